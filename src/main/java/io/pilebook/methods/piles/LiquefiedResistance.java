package io.pilebook.methods.piles;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.basis.NominalResistance;
import io.pilebook.methods.contact.SliceResistance;
import io.pilebook.methods.contact.TipResistance;
import io.pilebook.model.Design;
import io.pilebook.model.Liquefied;
import io.pilebook.units.Measure;
import java.util.List;

/** What is left of a nominal resistance in liquefied ground, whatever formulas gave it. */
final class LiquefiedResistance {
  private LiquefiedResistance() {}

  static NominalResistance of(Design design, NominalResistance intact, Sheet sheet) {
    if (!design.fields().has(Liquefied.KEY)) {
      return intact;
    }
    List<SliceResistance> slices =
        intact.slices().stream()
            .map(row -> left(row, Liquefied.share(design, row.slice()), sheet))
            .toList();
    Variable shaft =
        slices.equals(intact.slices())
            ? intact.shaft()
            : sheet.step(
                "Q′_s",
                "seismic.kept.shaft",
                Expr.sum(slices.stream().map(SliceResistance::force).toList()),
                Measure.FORCE);
    TipResistance tip = intact.tip();
    double share = Liquefied.share(design, design.bearingLayer());
    if (share < 1) {
      tip =
          new TipResistance(
              scaled(tip.unit(), share),
              sheet.step(
                  "Q′_p", "seismic.kept.tip", factor(share).times(tip.force()), Measure.FORCE),
              tip.factor());
    }
    return new NominalResistance(tip, slices, shaft, intact.zones(), intact.clauses());
  }

  private static SliceResistance left(SliceResistance row, double share, Sheet sheet) {
    if (share == 1) {
      return row;
    }
    Variable force =
        sheet.step(
            "Q′_s#" + row.slice().number(),
            "seismic.kept.shaft",
            factor(share).times(row.force()),
            Measure.FORCE);
    return new SliceResistance(
        row.slice(), scaled(row.unit(), share), force, row.factor(), row.upliftFactor());
  }

  private static Variable factor(double share) {
    return Variable.of(
        "r_L", "seismic.key.ground.layers[].liquefied_factor", Measure.FACTOR.base(share));
  }

  private static Variable scaled(Variable unit, double share) {
    return new Variable(
        unit.symbol(),
        unit.description(),
        Measure.STRESS.base(share * unit.value()),
        unit.origin());
  }
}
