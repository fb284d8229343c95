package io.pilebook.methods.codes.kds115020_2016;

import static io.pilebook.methods.codes.Sources.KDS;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.model.Slice;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;

/** 2.3(3)② and 2.3(4)②: the unit friction on a driven pile. */
public final class DrivenFriction {

  private DrivenFriction() {}

  public static Variable byAlpha(Slice slice, Variable alpha, Variable strength, Sheet sheet) {
    return step(slice, alpha.times(strength), "2.3-5", sheet);
  }

  public static Variable byBeta(Slice slice, Variable beta, Variable stress, Sheet sheet) {
    return step(slice, beta.times(stress), "2.3-6", sheet);
  }

  public static Variable byLambda(
      Slice slice, Variable lambda, Variable stress, Variable strength, Sheet sheet) {
    return step(slice, lambda.times(stress.plus(strength.times(2))), "2.3-7", sheet);
  }

  /** {@code pressure} is Kδ·CF·σ′v. */
  public static Variable byNordlund(
      Slice slice, Expr pressure, Variable delta, Variable taper, Sheet sheet) {
    return step(slice, pressure.times(delta.plus(taper).sin().over(taper.cos())), "2.3-8", sheet);
  }

  public static Variable bySpt(Slice slice, Variable blows, boolean displaces, Sheet sheet) {
    return sheet.step(
        "q_s#" + slice.number(),
        displaces ? "driven.spt.displacement" : "driven.spt.non_displacement",
        blows.times(displaces ? 0.0019 : 0.00096).as(Unit.MPA),
        Measure.STRESS,
        KDS.equation(displaces ? "2.3-13" : "2.3-14"));
  }

  static Variable step(Slice slice, Expr formula, String equation, Sheet sheet) {
    return sheet.step(
        "q_s#" + slice.number(),
        "common.shaft.unit",
        formula,
        Measure.STRESS,
        KDS.equation(equation));
  }
}
