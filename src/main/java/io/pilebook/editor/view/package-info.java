/** Outcomes, errors and data files in the words and shapes that the page shows. */
@NullMarked
package io.pilebook.editor.view;

import org.jspecify.annotations.NullMarked;
