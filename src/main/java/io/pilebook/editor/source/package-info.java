/** A design's Markdown file as values, and new values written back into the fewest characters. */
@NullMarked
package io.pilebook.editor.source;

import org.jspecify.annotations.NullMarked;
