package io.pilebook.methods.codes.kds115020_2016;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.contact.Blows;
import io.pilebook.methods.contact.Overburden;
import io.pilebook.methods.contact.Shaft;
import io.pilebook.methods.contact.Tip;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.Limits;
import io.pilebook.model.AxialKeys;
import io.pilebook.model.Design;
import io.pilebook.model.Ground;
import io.pilebook.model.Slice;
import io.pilebook.model.Soil;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;

/** 3.3(4): the unit resistances of a drilled shaft in granular soil. */
public final class DrilledInSand {
  private static final double DENSE_BLOWS = 15;

  private DrilledInSand() {}

  public static Variable friction(Slice slice, Variable beta, Variable stress, Sheet sheet) {
    return Shaft.cappedUnit(
        "q_s",
        slice,
        beta.times(stress),
        Expr.constant(0.19, Unit.MPA),
        KDS.equation("3.3-6"),
        sheet);
  }

  public static Variable beta(Ground ground, Slice slice, Sheet sheet) {
    Variable blows = Blows.at60(ground, Blows.of(ground, slice, "N#" + slice.number()), sheet);
    Expr depth = Inputs.length("z#" + slice.number(), "drilled.middle", slice.middle()).in(Unit.MM);
    Expr formula = Expr.number(1.5).minus(depth.sqrt().times(0.0077));
    String equation = "3.3-7";
    String description = "drilled.beta.dense";
    if (Relation.LESS.holds(blows.value(), DENSE_BLOWS)) {
      formula = blows.over(DENSE_BLOWS).times(formula);
      equation = "3.3-8";
      description = "drilled.beta.loose";
    } else if (slice.soil() == Soil.GRAVEL) {
      formula = Expr.number(2.0).minus(depth.pow(0.75).times(0.00082));
      equation = "3.3-9";
      description = "drilled.beta.gravel";
    }
    return Limits.clamped(
        "β#" + slice.number(),
        text(description, blows.amount()),
        formula,
        Expr.number(0.25),
        Expr.number(1.2),
        Measure.FACTOR,
        KDS.equation(equation),
        sheet);
  }

  public static boolean isIntermediate(Variable blows) {
    return Relation.GREATER.holds(blows.value(), 50);
  }

  public static Variable unitTip(Variable blows, Sheet sheet) {
    Citation equation = KDS.equation("3.3-10");
    Variable unit =
        Tip.cappedUnit(
            blows.times(0.057).as(Unit.MPA), Expr.constant(3, Unit.MPA), equation, sheet);
    sheet.departure(text("drilled.departure.sand"), equation);
    return unit;
  }

  public static Variable intermediateTip(Design design, Variable blows, Sheet sheet) {
    Citation equation = KDS.equation("3.3-11");
    sheet.note(text("drilled.intermediate"), KDS.clause("3.3(4)③"));
    Variable limited =
        Limits.capped(
            "N′_60",
            text("drilled.blows.limited"),
            blows,
            Expr.number(100),
            Measure.NUMBER,
            equation,
            sheet);
    Variable stress = Overburden.atTip(design, sheet);
    if (stress.value() <= 0) {
      throw design.fields().refusal(AxialKeys.TIP_STRESS, "drilled.stress.zero");
    }
    return sheet.step(
        "q_p",
        "common.tip.unit",
        limited.times(Overburden.atmosphere().over(stress)).pow(0.8).times(0.59).times(stress),
        Measure.STRESS,
        equation);
  }
}
