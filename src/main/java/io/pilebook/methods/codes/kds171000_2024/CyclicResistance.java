package io.pilebook.methods.codes.kds171000_2024;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.MathFunction;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.numerics.Bracketing;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.function.UnaryOperator;

/**
 * 4.7(6)②: the cyclic resistance ratio at one reading, from the SPT or the CPT.
 *
 * <p>The code does not limit the clean-sand value, whose equations have poles in dense sand. It is
 * held at 46 blows and at a cone value of 254, and Cσ at its own limit of 0.3.
 *
 * @param correction C_N
 * @param cleanSand (N1)60cs or qc1Ncs
 * @param basic the ratio at magnitude 7.5 under one atmosphere
 * @param overburden Kσ
 * @param magnitude MSF
 */
public record CyclicResistance(
    Variable correction,
    Variable cleanSand,
    Variable basic,
    Variable overburden,
    Variable magnitude,
    Variable ratio) {
  private static final Source CODE = SurfaceAcceleration.CODE;
  private static final Variable ATMOSPHERE =
      Inputs.tabulated("P_a", "drilled.atmosphere", Measure.STRESS.base(101.3));
  private static final double MOST_BLOWS = 46;
  private static final double MOST_CONE = 254;

  /**
   * @param measured the effective stress when the test was made
   * @param acting that during the earthquake
   */
  public static CyclicResistance bySpt(
      Variable blows, Variable fines, Variable measured, Variable acting, Sheet sheet) {
    Expr content = fines.in(Unit.PERCENT).plus(0.01);
    Expr power =
        Expr.number(1.63)
            .plus(Expr.number(9.7).over(content))
            .minus(Expr.number(15.7).over(content).squared());
    Variable added =
        sheet.step(
            "ΔN",
            "seismic.fines.blows",
            power.apply(MathFunction.EXP),
            Measure.NUMBER,
            CODE.equation("4.7-6"));
    Normalised found =
        normalise(
            "N_1,60cs",
            "4.7-4",
            measured,
            n -> Expr.number(0.784).minus(held(n, MOST_BLOWS).sqrt().times(0.0768)),
            factor -> factor.times(blows).plus(added),
            sheet);
    Expr n = held(found.value, MOST_BLOWS);
    return finish(
        found,
        series(n, 14.1, 126, 23.6, 25.4),
        "4.7-3",
        Expr.number(18.9).minus(n.sqrt().times(2.55)),
        n.over(31.5).squared(),
        acting,
        sheet);
  }

  public static CyclicResistance byCpt(
      Variable cone, Variable fines, Variable measured, Variable acting, Sheet sheet) {
    Expr content = fines.in(Unit.PERCENT).plus(2);
    Expr power =
        Expr.number(1.63)
            .minus(Expr.number(9.7).over(content))
            .minus(Expr.number(15.7).over(content).squared());
    Variable weight =
        sheet.step(
            "k_F",
            "seismic.fines.cone",
            power.apply(MathFunction.EXP),
            Measure.FACTOR,
            CODE.equation("4.7-12"));
    Variable plain =
        sheet.step(
            "q_cN", "seismic.cone", cone.over(ATMOSPHERE), Measure.NUMBER, CODE.equation("4.7-11"));
    Normalised found =
        normalise(
            "q_c1Ncs",
            "4.7-10",
            measured,
            q -> Expr.number(1.338).minus(held(q, MOST_CONE).pow(0.264).times(0.249)),
            factor ->
                factor
                    .times(plain)
                    .plus(Expr.number(11.9).plus(factor.times(plain).over(14.6)).times(weight)),
            sheet);
    Expr q = held(found.value, MOST_CONE);
    return finish(
        found,
        series(q, 113, 1000, 140, 137),
        "4.7-9",
        Expr.number(37.3).minus(q.pow(0.264).times(8.27)),
        q.over(180).pow(3),
        acting,
        sheet);
  }

  private record Normalised(Variable correction, Variable value) {}

  /**
   * C_N depends on the clean-sand value, and that on C_N, which lies between 0 and its limit of
   * 1.7.
   */
  private static Normalised normalise(
      String symbol,
      String equation,
      Variable stress,
      UnaryOperator<Expr> exponent,
      UnaryOperator<Expr> cleanSand,
      Sheet sheet) {
    UnaryOperator<Expr> correction =
        value -> Expr.min(ATMOSPHERE.over(stress).pow(exponent.apply(value)), Expr.number(1.7));
    double root =
        Bracketing.root(
            factor -> factor - correction.apply(cleanSand.apply(Expr.number(factor))).value(),
            0,
            1.7);
    Variable factor = Variable.of("C_N", "seismic.correction", Measure.FACTOR.base(root));
    Variable value =
        sheet.step(
            symbol,
            "seismic.clean_sand",
            cleanSand.apply(factor),
            Measure.NUMBER,
            CODE.equation(equation));
    return new Normalised(
        sheet.solved(factor, factor, correction.apply(value), CODE.equation("4.7-7")), value);
  }

  private static Expr held(Expr value, double most) {
    return value.value() > most ? Expr.min(value, Expr.number(most)) : value;
  }

  private static Expr series(Expr x, double first, double second, double third, double fourth) {
    return x.over(first)
        .plus(x.over(second).squared())
        .minus(x.over(third).pow(3))
        .plus(x.over(fourth).pow(4))
        .minus(2.8)
        .apply(MathFunction.EXP);
  }

  private static CyclicResistance finish(
      Normalised found,
      Expr resistance,
      String equation,
      Expr denominator,
      Expr density,
      Variable stress,
      Sheet sheet) {
    Citation clause = CODE.clause("4.7(6)②");
    Variable basic =
        sheet.step("CRR_7.5", "seismic.basic", resistance, Measure.FACTOR, CODE.equation(equation));
    Expr inverse =
        denominator.value() > 1 / 0.3 ? Expr.number(1).over(denominator) : Expr.number(0.3);
    Variable slope = sheet.step("C_σ", "seismic.slope", inverse, Measure.FACTOR, clause);
    Expr pressed = Expr.number(1).minus(slope.times(stress.over(ATMOSPHERE).ln()));
    Variable overburden =
        sheet.step("K_σ", "seismic.overburden", held(pressed, 1.1), Measure.FACTOR, clause);
    Expr most = held(Expr.number(1.09).plus(density), 2.2);
    Variable magnitude =
        sheet.step(
            "MSF",
            "seismic.magnitude",
            Expr.number(1).plus(most.minus(1).times(0.376)),
            Measure.FACTOR,
            CODE.equation("4.7-8"));
    Variable ratio =
        sheet.step(
            "CRR",
            "seismic.resistance",
            basic.times(overburden).times(magnitude),
            Measure.FACTOR,
            clause);
    return new CyclicResistance(found.correction, found.value, basic, overburden, magnitude, ratio);
  }
}
