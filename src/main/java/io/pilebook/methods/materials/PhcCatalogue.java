package io.pilebook.methods.materials;

import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.numerics.DataTable;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.units.Measure;
import java.util.Optional;

/** The usual sizes of PHC piles. */
public final class PhcCatalogue {
  private static final DataTable SIZES = DataTable.load(PhcCatalogue.class, "phc.csv");

  private PhcCatalogue() {}

  /** The engineer's wall thickness, or else the catalogue's for this diameter. */
  public static Optional<Variable> thickness(Pile pile) {
    return Inputs.optional(pile.fields(), PileKeys.THICKNESS, "t")
        .or(
            () ->
                row(pile)
                    .map(
                        row ->
                            Inputs.tabulated(
                                "t", "section.phc.thickness", Measure.SIZE.base(wall(row)))));
  }

  /** The allowable axial load in kN of class A, B or C, if the section is a catalogue one. */
  public static Optional<Double> allowableLoad(Pile pile, String prestressClass) {
    return row(pile)
        .filter(row -> Relation.EQUAL.holds(wall(row), thickness(pile).orElseThrow().value()))
        .map(row -> row.number(prestressClass));
  }

  private static double wall(DataTable.Row row) {
    return row.number("thickness_mm") / 1000;
  }

  private static Optional<DataTable.Row> row(Pile pile) {
    return SIZES.rows().stream()
        .filter(row -> Relation.EQUAL.holds(row.number("diameter_mm") / 1000, pile.diameter()))
        .findFirst();
  }
}
