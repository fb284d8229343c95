/** KDS 24 12 11:2021, load combinations of bridges by limit states. */
@NullMarked
package io.pilebook.methods.codes.kds241211_2021;

import org.jspecify.annotations.NullMarked;
