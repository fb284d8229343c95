package io.pilebook.methods.analyses.lateral;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.MathFunction;
import io.pilebook.calc.expression.Variable;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;

/** Chang's closed forms for a long pile in uniform ground. */
record LongPile(Embedment ground, Variable stiffness, Variable beta) {
  private static final Expr HALF_TURN = Expr.constant(180, Unit.DEGREE);

  LateralResponse.Case respond(Trial trial, Sheet sheet) {
    return trial.head() == Restraint.FIXED ? fixed(trial, sheet) : free(trial, sheet);
  }

  private boolean standsFree() {
    return ground.freeLength().value() > 0;
  }

  /** 1 + βh. */
  private Expr rise() {
    return Expr.number(1).plus(beta.times(ground.freeLength()));
  }

  private Expr spring(double coefficient, int power) {
    return stiffness.times(coefficient).times(beta.pow(power));
  }

  private LateralResponse.Case fixed(Trial trial, Sheet sheet) {
    Variable shear = trial.shear();
    Expr sway =
        standsFree()
            ? shear.times(rise().pow(3).plus(2)).over(spring(12, 3))
            : shear.over(spring(4, 3));
    Variable displacement = step("y_0", "lateral.displacement", sway, Measure.SIZE, sheet);
    Expr fixing = (standsFree() ? shear.times(rise()) : shear).over(beta.times(2));
    Variable moment = step("M_0", "lateral.head_moment", fixing, Measure.MOMENT, sheet);
    Expr atGround = shear.times(ground.freeLength()).minus(moment);
    return new LateralResponse.Case(
        trial.load(), moment, moment, shear, largestShear(shear, atGround, sheet), displacement);
  }

  private LateralResponse.Case free(Trial trial, Sheet sheet) {
    Variable shear = trial.shear();
    Variable applied = trial.moment();
    Expr sway =
        standsFree()
            ? shear.times(rise().pow(3).plus(0.5)).over(spring(3, 3))
            : shear.over(spring(2, 3));
    if (applied.value() > 0) {
      sway =
          sway.plus((standsFree() ? applied.times(rise().squared()) : applied).over(spring(2, 2)));
    }
    Variable displacement = step("y_0", "lateral.displacement", sway, Measure.SIZE, sheet);
    Expr atGround = standsFree() ? applied.plus(shear.times(ground.freeLength())) : applied;
    return new LateralResponse.Case(
        trial.load(),
        applied,
        largestMoment(shear, atGround, sheet),
        shear,
        largestShear(shear, atGround, sheet),
        displacement);
  }

  private Variable largestMoment(Variable shear, Expr atGround, Sheet sheet) {
    if (atGround.value() == 0) {
      Expr peak = shear.times(0.3224).over(beta);
      return step("M_max", "lateral.largest_moment", peak, Measure.MOMENT, sheet);
    }
    Expr raised = shear.plus(beta.times(2).times(atGround));
    Variable depth = depthOf("z_m", "lateral.chang.moment_depth", shear.over(raised), sheet);
    Expr peak =
        raised.squared().plus(shear.squared()).sqrt().over(beta.times(2)).times(decay(depth));
    return step("M_max", "lateral.largest_moment", peak, Measure.MOMENT, sheet);
  }

  /** A large moment at the ground turns into a shear below it that exceeds the applied one. */
  private Variable largestShear(Variable shear, Expr atGround, Sheet sheet) {
    if (atGround.value() <= 0
        || reversedShear(shear, atGround, Sheet.SCRAP).value() <= shear.value()) {
      return shear;
    }
    return reversedShear(shear, atGround, sheet);
  }

  private Variable reversedShear(Variable shear, Expr atGround, Sheet sheet) {
    Expr couple = beta.times(atGround);
    Expr sum = shear.plus(couple);
    Variable depth = depthOf("z_v", "lateral.chang.shear_depth", sum.over(couple), sheet);
    Expr peak = sum.squared().plus(couple.squared()).sqrt().times(decay(depth));
    return step("V_max", "lateral.largest_shear", peak, Measure.FORCE, sheet);
  }

  private Variable depthOf(String symbol, String description, Expr tangent, Sheet sheet) {
    Expr radians = Expr.pi().times(tangent.apply(MathFunction.ATAN)).over(HALF_TURN.times(beta));
    return step(symbol, description, radians, Measure.LENGTH, sheet);
  }

  private Expr decay(Variable depth) {
    return beta.times(depth).negated().apply(MathFunction.EXP);
  }

  private static Variable step(
      String symbol, String description, Expr formula, Measure measure, Sheet sheet) {
    return sheet.step(symbol, description, formula, measure, Chang.SOURCE.whole());
  }
}
