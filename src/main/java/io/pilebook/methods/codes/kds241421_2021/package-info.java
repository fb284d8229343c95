/** KDS 24 14 21:2021, concrete bridges by limit states. */
@NullMarked
package io.pilebook.methods.codes.kds241421_2021;

import org.jspecify.annotations.NullMarked;
