/** KDS 24 14 51:2021, whose tables give the default resistance factors. */
@NullMarked
package io.pilebook.methods.codes.kds241451_2021;

import org.jspecify.annotations.NullMarked;
