/** Drilled shafts, by chapter 3 of KDS 11 50 20. */
@NullMarked
package io.pilebook.methods.piles.drilled;

import org.jspecify.annotations.NullMarked;
