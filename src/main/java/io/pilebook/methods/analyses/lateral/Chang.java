package io.pilebook.methods.analyses.lateral;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.MathFunction;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.List;
import java.util.Optional;

/** A pile on uniform linear springs: Chang's closed forms if it is long, else a finite beam. */
record Chang(Embedment ground, Variable stiffness, Variable beta, Beam beam, boolean isLong)
    implements Bending {
  static final Source SOURCE = new Source("lateral.source.chang");
  private static final double LONG = 3;
  private static final Expr HALF_TURN = Expr.constant(180, Unit.DEGREE);

  static Chang write(Embedment ground, Variable stiffness, Sheet sheet) {
    sheet.section(Chapter.LATERAL, text("lateral.subgrade.title"));
    Subgrade subgrade = Subgrade.write(ground, stiffness, sheet);
    sheet.publish("lateral.subgrade_modulus", subgrade.modulus());
    sheet.publish("lateral.beta", subgrade.beta());
    Expr relative = subgrade.beta().times(Inputs.length("L", "lateral.length", ground.length()));
    boolean isLong =
        Relation.AT_LEAST.holds(
            sheet.step("λ_L", "lateral.chang.relative", relative, Measure.FACTOR).value(), LONG);
    sheet.note(text(isLong ? "lateral.chang.long" : "lateral.chang.finite"));
    sheet.section(Chapter.LATERAL, text("lateral.chang.title"));
    Spring spring =
        new Spring.Linear(ground.inGroup(subgrade.modulus()).value() * ground.width().value());
    Beam beam =
        new Beam(
            stiffness.value(),
            ground.freeLength().value(),
            List.of(new Beam.Stratum(0, ground.length(), depth -> spring)),
            1,
            Beam.elementsFor(ground));
    return new Chang(ground, stiffness, subgrade.beta(), beam, isLong);
  }

  @Override
  public Optional<Deflected> shape(Trial trial, double share) {
    BeamSolver.Loading loading =
        new BeamSolver.Loading(trial.head(), trial.shear().value(), trial.moment().value(), 0);
    return BeamSolver.solve(beam, loading.times(share), Double.POSITIVE_INFINITY);
  }

  @Override
  public Optional<LateralResponse.Case> respond(Trial trial, Sheet sheet) {
    if (!isLong) {
      return shape(trial, 1).map(pile -> pile.write(trial, sheet));
    }
    return Optional.of(trial.head() == Restraint.FIXED ? fixed(trial, sheet) : free(trial, sheet));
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
        || reversedShear(shear, atGround, new Sheet()).value() <= shear.value()) {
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
    return sheet.step(symbol, description, formula, measure, SOURCE.whole());
  }
}
