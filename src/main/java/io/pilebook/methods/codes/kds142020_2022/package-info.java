/**
 * KDS 14 20 20:2022, with the factors of 14 20 10 and the shear of 14 20 22: concrete buildings.
 */
@NullMarked
package io.pilebook.methods.codes.kds142020_2022;

import org.jspecify.annotations.NullMarked;
