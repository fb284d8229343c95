/** KDS 41 12 00:2022, design loads of buildings. */
@NullMarked
package io.pilebook.methods.codes.kds411200_2022;

import org.jspecify.annotations.NullMarked;
