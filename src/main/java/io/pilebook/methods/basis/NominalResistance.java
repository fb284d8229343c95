package io.pilebook.methods.basis;

import io.pilebook.calc.Block;
import io.pilebook.calc.Citation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.BoreholeLog;
import io.pilebook.methods.contact.SliceResistance;
import io.pilebook.methods.contact.TipResistance;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the ground gives one pile in compression, before any factor.
 *
 * @param zones lengths of the shaft that are left out
 */
public record NominalResistance(
    TipResistance tip,
    List<SliceResistance> slices,
    Variable shaft,
    List<BoreholeLog.Zone> zones,
    Clauses clauses) {
  /**
   * @param sum where tip and shaft are added, if the source has that formula
   * @param factors where the default resistance factors come from
   * @param check what a factored load is checked by
   * @param caveat what a reader should know of those factors
   */
  public record Clauses(
      @Nullable Citation sum, Citation factors, Citation check, Optional<Block.Note> caveat) {
    public Clauses(Citation factors, Citation check) {
      this(null, factors, check, Optional.empty());
    }
  }

  /** In kN. */
  public double total() {
    return tip.force().value() + shaft.value();
  }
}
