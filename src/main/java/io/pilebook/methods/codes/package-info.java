/** The formulas, factors and limits of the codes: a package for each code and edition. */
@NullMarked
package io.pilebook.methods.codes;

import org.jspecify.annotations.NullMarked;
