package io.pilebook.methods.codes.kds241420_2018;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;

/** 4.15.3: the allowable stresses of concrete. */
public final class ConcreteStresses {
  public static final Citation CLAUSE = new Source("common.source.kds241420").clause("4.15.3");

  private ConcreteStresses() {}

  /** What the concrete alone carries in shear. */
  public static Variable shear(String symbol, Variable strength, Sheet sheet) {
    Expr stress = strength.in(Unit.MPA).sqrt().times(0.08).as(Unit.MPA);
    return sheet.step(symbol, "body.concrete.shear", stress, Measure.STRENGTH, CLAUSE);
  }

  /** What hoops may add to that. */
  public static Expr mostFromHoops(Variable strength) {
    return strength.in(Unit.MPA).sqrt().times(0.32).as(Unit.MPA);
  }

  public static Expr bending(Variable strength) {
    return strength.times(0.4);
  }

  public static Expr bearing(Variable strength) {
    return strength.times(0.25);
  }

  public static Expr punching(Variable strength) {
    return strength.in(Unit.MPA).sqrt().times(0.16).as(Unit.MPA);
  }
}
