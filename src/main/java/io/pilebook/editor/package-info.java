/** The editor in the browser: what its page may ask for, and the one way that it writes files. */
@NullMarked
package io.pilebook.editor;

import org.jspecify.annotations.NullMarked;
