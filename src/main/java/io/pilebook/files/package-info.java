/** A project's folders, and the names, order and hashes of the files in them. */
@NullMarked
package io.pilebook.files;

import org.jspecify.annotations.NullMarked;
