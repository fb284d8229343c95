/** KDS 41 19 00:2022, building foundations. */
@NullMarked
package io.pilebook.methods.codes.kds411900_2022;

import org.jspecify.annotations.NullMarked;
