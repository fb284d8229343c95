/** KDS 24 14 20:2018, whose allowable stresses of concrete serve the body and the cap. */
@NullMarked
package io.pilebook.methods.codes.kds241420_2018;

import org.jspecify.annotations.NullMarked;
