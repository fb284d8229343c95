/** The bases of design: which loads are checked, and how a nominal resistance is reduced. */
@NullMarked
package io.pilebook.methods.basis;

import org.jspecify.annotations.NullMarked;
