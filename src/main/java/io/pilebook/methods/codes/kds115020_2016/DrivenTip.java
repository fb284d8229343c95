package io.pilebook.methods.codes.kds115020_2016;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.contact.Tip;
import io.pilebook.methods.steps.Limits;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;

/** 2.3(3)③: the unit tip resistance of a driven pile by static analysis. */
public final class DrivenTip {

  private DrivenTip() {}

  public static Variable inClay(Variable strength, Sheet sheet) {
    return sheet.step(
        "q_p", "common.tip.unit", strength.times(9), Measure.STRESS, KDS.equation("2.3-10"));
  }

  /** {@code factors} is αt·N′q. */
  public static Variable byNordlund(Expr factors, Variable stress, Variable limit, Sheet sheet) {
    Citation equation = KDS.equation("2.3-9");
    Expr most = Expr.constant(0.15, Unit.MPA);
    Variable held =
        Limits.capped(
            "σ′_vp",
            text("driven.nordlund.tip_stress"),
            stress,
            most,
            Measure.STRESS,
            equation,
            sheet);
    return Tip.cappedUnit(factors.times(held), limit, equation, sheet);
  }
}
