package io.pilebook.methods.analyses.displacement;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.lateral.AxialSpring;
import io.pilebook.methods.analyses.lateral.ElasticPile;
import io.pilebook.units.Measure;

/** The springs of one head: Kv, and K1, K2 = K3 and K4 across the pile. */
record HeadSprings(Variable kv, Variable sway, Variable coupled, Variable rotational) {
  static final Measure COUPLED = Measure.of("kN", "tf", 0);
  static final Measure ROTATIONAL = Measure.of("kN*m", "tf*m", 0);

  /** Those of a rigid joint: closed forms for a long pile in uniform ground, else the beam's. */
  static HeadSprings rigid(Variable kv, ElasticPile pile, Variable freeLength, Sheet sheet) {
    Variable beta = pile.longIn(sheet).orElse(null);
    if (beta == null) {
      double determinant =
          pile.swayByShear() * pile.turnByMoment() - pile.swayByMoment() * pile.swayByMoment();
      return new HeadSprings(
          kv,
          solved(1, AxialSpring.MEASURE, pile.turnByMoment() / determinant, sheet),
          solved(2, COUPLED, pile.swayByMoment() / determinant, sheet),
          solved(4, ROTATIONAL, pile.swayByShear() / determinant, sheet));
    }
    Variable stiffness = pile.stiffness();
    if (freeLength.value() == 0) {
      return new HeadSprings(
          kv,
          step(1, AxialSpring.MEASURE, stiffness.times(4).times(beta.pow(3)), sheet),
          step(2, COUPLED, stiffness.times(2).times(beta.squared()), sheet),
          step(4, ROTATIONAL, stiffness.times(2).times(beta), sheet));
    }
    Variable rise =
        sheet.step(
            "b", "displacement.rise", Expr.number(1).plus(beta.times(freeLength)), Measure.FACTOR);
    Expr cube = rise.pow(3);
    Variable sway =
        step(
            1,
            AxialSpring.MEASURE,
            stiffness.times(12).times(beta.pow(3)).over(cube.plus(2)),
            sheet);
    return new HeadSprings(
        kv,
        sway,
        step(2, COUPLED, sway.times(rise).over(beta.times(2)), sheet),
        step(
            4,
            ROTATIONAL,
            stiffness.times(4).times(beta).times(cube.plus(0.5)).over(rise.times(cube.plus(2))),
            sheet));
  }

  private static Variable step(int number, Measure measure, Expr formula, Sheet sheet) {
    return sheet.step(
        "K_" + number, "displacement.k" + number, formula, measure, AxialSpring.PRACTICE.whole());
  }

  private static Variable solved(int number, Measure measure, double value, Sheet sheet) {
    return sheet.given(
        Variable.of("K_" + number, "displacement.k" + number, measure.base(value))
            .from(Variable.Origin.CALCULATED));
  }

  HeadSprings hinged(Sheet sheet) {
    return new HeadSprings(
        kv,
        sheet.step(
            "K_1h",
            "displacement.k1.hinged",
            sway.minus(coupled.squared().over(rotational)),
            AxialSpring.MEASURE),
        Variable.of("K_2", coupled.description(), COUPLED.base(0)),
        Variable.of("K_4", rotational.description(), ROTATIONAL.base(0)));
  }

  double axial() {
    return kv.value();
  }

  double k1() {
    return sway.value();
  }

  double k2() {
    return coupled.value();
  }

  double k4() {
    return rotational.value();
  }
}
