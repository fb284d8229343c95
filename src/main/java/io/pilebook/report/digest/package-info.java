/** Chooses what a standard report prints of the whole calculation. No result changes. */
@NullMarked
package io.pilebook.report.digest;

import org.jspecify.annotations.NullMarked;
