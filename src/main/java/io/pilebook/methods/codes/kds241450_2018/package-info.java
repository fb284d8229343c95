/** KDS 24 14 50:2018, bridge substructures by allowable stress. */
@NullMarked
package io.pilebook.methods.codes.kds241450_2018;

import org.jspecify.annotations.NullMarked;
