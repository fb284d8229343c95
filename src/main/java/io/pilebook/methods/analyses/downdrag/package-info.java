/** Negative skin friction, as a load on the pile. */
@NullMarked
package io.pilebook.methods.analyses.downdrag;

import org.jspecify.annotations.NullMarked;
