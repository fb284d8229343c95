/** KDS 24 14 31:2018, steel bridges by limit states. */
@NullMarked
package io.pilebook.methods.codes.kds241431_2018;

import org.jspecify.annotations.NullMarked;
