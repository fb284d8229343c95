/** KDS 24 12 10:2016, the load combinations of railway bridges by allowable stress. */
@NullMarked
package io.pilebook.methods.codes.kds241210_2016;

import org.jspecify.annotations.NullMarked;
