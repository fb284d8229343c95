/** KDS 11 50 20:2016, deep foundations by limit states. A class holds one clause. */
@NullMarked
package io.pilebook.methods.codes.kds115020_2016;

import org.jspecify.annotations.NullMarked;
