package io.pilebook.methods.basis;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.contact.SliceResistance;
import io.pilebook.model.keys.Problem;
import java.util.List;
import java.util.Optional;

/**
 * What holds one pile down, before any factor.
 *
 * @param slices those whose friction it is; none for an anchor such as a bell
 * @param unfactored why the tables hold no resistance factor, so that the engineer must give one
 */
public record NominalUplift(
    Variable force,
    List<SliceResistance> slices,
    Citation factors,
    Citation clause,
    Optional<Problem> unfactored) {
  /** Starts the section on uplift by shaft friction alone. */
  public static NominalUplift byFriction(
      List<SliceResistance> slices,
      Variable shaft,
      Citation factors,
      Citation clause,
      Sheet sheet) {
    sheet.section(Chapter.UPLIFT, text("common.uplift.title"));

    return new NominalUplift(shaft, slices, factors, clause, Optional.empty());
  }

  public NominalUplift withoutFactor(Problem reason) {
    return new NominalUplift(force, slices, factors, clause, Optional.of(reason));
  }
}
