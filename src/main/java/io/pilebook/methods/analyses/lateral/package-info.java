/** Piles under shear and moment: Broms resistance, Chang displacement and p–y analysis. */
@NullMarked
package io.pilebook.methods.analyses.lateral;

import org.jspecify.annotations.NullMarked;
