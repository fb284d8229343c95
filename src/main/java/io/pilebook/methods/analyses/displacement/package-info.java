/** The displacement method: a rigid cap on the linear springs of vertical and battered piles. */
@NullMarked
package io.pilebook.methods.analyses.displacement;

import org.jspecify.annotations.NullMarked;
