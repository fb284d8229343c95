package io.pilebook.methods.contact;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.AxialKeys;
import io.pilebook.model.Design;
import io.pilebook.model.Ground;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.Slice;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;

/** SPT blow counts as variables, and their corrections. */
public final class Blows {

  private Blows() {}

  /** The measured N over a range of depth. */
  public static Variable of(Ground ground, Slice range, String symbol) {
    return Variable.of(symbol, "common.n", Measure.NUMBER.base(ground.blows(range)));
  }

  /** N at the tip: the engineer's, or the bearing layer's. */
  public static Variable atTip(Design design) {
    return design
        .fields()
        .given(AxialKeys.TIP_N)
        .map(
            count ->
                Variable.of(
                        "N",
                        AxialKeys.TIP_N.label(),
                        Measure.NUMBER.base(count.n(design.ground().refusalCap())))
                    .from(Variable.Origin.OVERRIDE))
        .orElseGet(
            () ->
                Variable.of(
                    "N",
                    AxialKeys.TIP_N.label(),
                    of(design.ground(), design.bearingLayer().whole(), "N").amount()));
  }

  /** N corrected to 60 % energy; a step is written unless the hammer already has that. */
  public static Variable at60(Ground ground, Variable blows, Sheet sheet) {
    String symbol = blows.symbol().index().isEmpty() ? "N_60" : "N_60#" + blows.symbol().index();
    Variable efficiency = Inputs.required(ground.fields(), GroundKeys.HAMMER_EFFICIENCY, "ER");
    Expr standard = Expr.constant(60, Unit.PERCENT);
    if (Relation.EQUAL.holds(efficiency.quantity(), standard.quantity())) {
      return Variable.of(symbol, "common.n60", blows.amount()).from(blows.origin());
    }
    return sheet.step(symbol, "common.n60", blows.times(efficiency.over(standard)), Measure.NUMBER);
  }
}
