/** Curves, packaged tables and root finding, on plain numbers. */
@NullMarked
package io.pilebook.methods.numerics;

import org.jspecify.annotations.NullMarked;
