/** What changed in a design between two revisions: inputs, results and verdicts. */
@NullMarked
package io.pilebook.diff;

import org.jspecify.annotations.NullMarked;
