/** Precast piles set in a pre-bored hole with cement milk, by allowable stress. */
@NullMarked
package io.pilebook.methods.piles.augered;

import org.jspecify.annotations.NullMarked;
