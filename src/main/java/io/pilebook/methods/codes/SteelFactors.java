package io.pilebook.methods.codes;

import io.pilebook.calc.Citation;

/**
 * The resistance factors of a steel pile.
 *
 * @param axial on compression alone, in the part that driving may damage
 * @param combined on compression that acts with bending
 */
public record SteelFactors(
    double axial,
    double combined,
    double bending,
    double tension,
    double shear,
    Citation citation) {
  public static SteelFactors uniform(double factor, Citation citation) {
    return new SteelFactors(factor, factor, factor, factor, factor, citation);
  }

  /** The lesser of each. */
  public SteelFactors least(SteelFactors other) {
    return new SteelFactors(
        Math.min(axial, other.axial),
        Math.min(combined, other.combined),
        Math.min(bending, other.bending),
        Math.min(tension, other.tension),
        Math.min(shear, other.shear),
        axial <= other.axial ? citation : other.citation);
  }
}
