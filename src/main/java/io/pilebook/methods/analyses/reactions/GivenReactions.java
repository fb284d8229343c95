package io.pilebook.methods.analyses.reactions;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Point;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Load;
import io.pilebook.model.LoadKeys;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.Collections;
import java.util.List;

/** The piles' forces as an analysis of the mat found them, in place of a rigid cap's. */
final class GivenReactions {
  private GivenReactions() {}

  static RigidCap.Shares share(Load load, Layout layout, Variable count, Sheet sheet) {
    List<Double> forces = onEachPile(load, layout);
    Expr shear = Inputs.required(load.fields(), LoadKeys.SHEAR, "H").abs().over(count);
    return new RigidCap.Shares(
        new PileForces.Case(
            load,
            sheet.given(
                Variable.of(
                    "P_max",
                    "loads.reactions.largest",
                    Measure.FORCE.base(Collections.max(forces)))),
            sheet.given(
                Variable.of(
                    "P_min",
                    "loads.reactions.smallest",
                    Measure.FORCE.base(Collections.min(forces)))),
            (load.shear() == 0 ? Sheet.SCRAP : sheet)
                .step("H_p", "reactions.shear", shear, Measure.FORCE),
            Variable.of("M_p", "reactions.moment", Measure.MOMENT.base(0))),
        forces);
  }

  /**
   * Where only the range is known, the half of the piles that the shear presses takes the largest
   * force and the other half the least. That is the safe side for fixing moments and for uplift.
   */
  static List<Double> onEachPile(Load load, Layout layout) {
    if (load.fields().has(LoadKeys.PILE_REACTIONS)) {
      return load.fields().items(LoadKeys.PILE_REACTIONS).stream().map(Amount::value).toList();
    }
    Point shear = new Point(load.shearX(), load.shearY());
    boolean across = layout.offsets().stream().allMatch(pile -> along(pile, shear) == 0);
    Point toward = across ? layout.axis() : shear;
    return layout.offsets().stream()
        .map(
            pile ->
                load.fields()
                    .get(along(pile, toward) >= 0 ? LoadKeys.PILE_MAX : LoadKeys.PILE_MIN)
                    .value())
        .toList();
  }

  private static double along(Point pile, Point direction) {
    return pile.x() * direction.x() + pile.y() * direction.y();
  }
}
