package io.pilebook.methods.contact;

import io.pilebook.calc.expression.Variable;
import io.pilebook.model.Slice;
import java.util.Optional;

/**
 * The nominal friction on one slice.
 *
 * @param factor its resistance factor in compression; absent for allowable-stress methods
 * @param upliftFactor its default resistance factor in uplift, where the tables hold one
 */
public record SliceResistance(
    Slice slice,
    Variable unit,
    Variable force,
    Optional<Variable> factor,
    Optional<Variable> upliftFactor) {
  public SliceResistance withFactor(Variable other) {
    return new SliceResistance(slice, unit, force, Optional.of(other), upliftFactor);
  }

  /**
   * Under allowable stress one safety factor serves all, and no slice keeps a factor of its own.
   */
  public SliceResistance withoutFactor() {
    return new SliceResistance(slice, unit, force, Optional.empty(), upliftFactor);
  }
}
