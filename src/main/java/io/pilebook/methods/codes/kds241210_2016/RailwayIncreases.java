package io.pilebook.methods.codes.kds241210_2016;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Source;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.materials.Stresses;
import io.pilebook.units.Unit;
import java.util.Optional;

/** Tables 4.2-3 and 4.2-4: what an earthquake adds to allowable stresses under a railway bridge. */
public final class RailwayIncreases {
  private static final Source CODE = new Source("strength.source.kds241210");
  public static final Citation FACTORS = CODE.table("4.2-3");
  public static final Citation TENSION = CODE.table("4.2-4");

  public static final double STEEL = 1.55;
  public static final double CONCRETE = 1.40;

  /** The table's 4 MPa, as a pile of class A has it. */
  private static final double LEAST_PRESTRESS = 3.92;

  private RailwayIncreases() {}

  /** The tension that bending may cause in a prestressed pile. */
  public static Optional<Variable> tension(Variable prestress) {
    double megapascals = prestress.in(Unit.MPA).value();
    return Relation.LESS.holds(megapascals, LEAST_PRESTRESS)
        ? Optional.empty()
        : Optional.of(
            Stresses.tabulated(
                "f_ta",
                "body.key.body.extreme_tensile_stress",
                Relation.LESS.holds(megapascals, 7) ? 3 : 5));
  }
}
