/** KDS 11 50 15:2021, deep foundations by allowable stress. A class holds one clause. */
@NullMarked
package io.pilebook.methods.codes.kds115015_2021;

import org.jspecify.annotations.NullMarked;
