/** The form, generated from the key declarations. */
@NullMarked
package io.pilebook.editor.form;

import org.jspecify.annotations.NullMarked;
