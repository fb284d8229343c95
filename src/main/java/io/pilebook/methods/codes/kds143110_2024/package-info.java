/** KDS 14 31 10:2024, steel members by load and resistance factors. */
@NullMarked
package io.pilebook.methods.codes.kds143110_2024;

import org.jspecify.annotations.NullMarked;
