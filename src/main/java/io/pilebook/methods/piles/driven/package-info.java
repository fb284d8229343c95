/** One driven pile by chapter 2 of KDS 11 50 20. */
@NullMarked
package io.pilebook.methods.piles.driven;

import org.jspecify.annotations.NullMarked;
