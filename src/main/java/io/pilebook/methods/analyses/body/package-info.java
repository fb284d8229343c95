/** The strength of the pile itself: stresses, buckling, and the legs of a tripod. */
@NullMarked
package io.pilebook.methods.analyses.body;

import org.jspecify.annotations.NullMarked;
