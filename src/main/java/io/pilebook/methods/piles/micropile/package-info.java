/** Micropiles: bond from the source's table, grout widening, and an optional tip. */
@NullMarked
package io.pilebook.methods.piles.micropile;

import org.jspecify.annotations.NullMarked;
