package io.pilebook.methods.codes.kds115020_2016;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.contact.Overburden;
import io.pilebook.methods.contact.Tip;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.Limits;
import io.pilebook.model.Slice;
import io.pilebook.model.keys.Problem;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.function.Function;

/** 3.3(3): the unit resistances of a drilled shaft in clay. */
public final class DrilledInClay {
  /** The strength, in kPa, up to which the tip's factor is lowered. */
  private static final double SOFT = 24;

  private DrilledInClay() {}

  public static Variable friction(Slice slice, Variable alpha, Variable strength, Sheet sheet) {
    return DrivenFriction.step(slice, alpha.times(strength), "3.3-1", sheet);
  }

  /** {@code beyond} words the fault of a strength, in atmospheres, that has no α. */
  public static Variable alpha(
      String symbol, Variable strength, Function<Double, Problem> beyond, Sheet sheet) {
    Expr ratio = strength.over(Overburden.atmosphere());
    if (Relation.GREATER.holds(ratio.value(), 2.5)) {
      throw beyond.apply(ratio.value()).exception();
    }
    if (Relation.AT_MOST.holds(ratio.value(), 1.5)) {
      return sheet.given(
          Inputs.tabulated(
              symbol, text("drilled.alpha.constant", ratio.value()), Measure.FACTOR.base(0.55)),
          KDS.equation("3.3-2"));
    }
    return sheet.step(
        symbol,
        "drilled.alpha",
        Expr.number(0.55).minus(ratio.minus(1.5).times(0.1)),
        Measure.FACTOR,
        KDS.equation("3.3-3"));
  }

  public static Variable unitTip(Variable strength, Variable depth, Variable width, Sheet sheet) {
    Variable factor =
        Limits.capped(
            "N_c",
            text("drilled.nc"),
            Expr.number(1).plus(depth.over(width).times(0.2)).times(6),
            Expr.number(9),
            Measure.FACTOR,
            KDS.equation("3.3-5"),
            sheet);
    if (Relation.AT_MOST.holds(strength.value(), SOFT)) {
      factor =
          sheet.step(
              "N′_c", "drilled.nc.soft", factor.times(0.67), Measure.FACTOR, KDS.clause("3.3(3)②"));
    }
    return Tip.cappedUnit(
        factor.times(strength), Expr.constant(4, Unit.MPA), KDS.equation("3.3-4"), sheet);
  }
}
