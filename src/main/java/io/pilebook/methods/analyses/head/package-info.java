/** The connection of a pile to its cap, by allowable stresses. */
@NullMarked
package io.pilebook.methods.analyses.head;

import org.jspecify.annotations.NullMarked;
