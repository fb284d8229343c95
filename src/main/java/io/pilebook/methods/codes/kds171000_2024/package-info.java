/** KDS 17 10 00:2024, seismic design in general. */
@NullMarked
package io.pilebook.methods.codes.kds171000_2024;

import org.jspecify.annotations.NullMarked;
