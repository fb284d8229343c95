package io.pilebook.methods.codes.kds171000_2024;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.MathFunction;
import io.pilebook.calc.expression.Variable;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;

/**
 * 4.7(6)①: the cyclic stress ratio from the surface's acceleration. The code prints no rd, so that
 * of Idriss is taken.
 */
public record CyclicStress(Variable reduction, Variable ratio) {
  private static final Source IDRISS = new Source("seismic.source.idriss");

  /** The magnitude that the code's own scaling factor stands for. */
  private static final double MAGNITUDE = 6.5;

  public static CyclicStress at(
      Variable depth, Variable acceleration, Variable total, Variable effective, Sheet sheet) {
    Expr z = depth.in(Unit.M);
    Expr first = Expr.number(-1.012).minus(sine(z.over(11.73).plus(5.133)).times(1.126));
    Expr second = Expr.number(0.106).plus(sine(z.over(11.28).plus(5.142)).times(0.118));
    Variable reduction =
        sheet.step(
            "r_d",
            "seismic.reduction",
            first.plus(second.times(MAGNITUDE)).apply(MathFunction.EXP),
            Measure.FACTOR,
            IDRISS.whole());
    Expr ratio = acceleration.times(0.65).times(total.over(effective)).times(reduction);
    return new CyclicStress(
        reduction,
        sheet.step(
            "CSR",
            "seismic.stress",
            ratio,
            Measure.FACTOR,
            SurfaceAcceleration.CODE.clause("4.7(6)①")));
  }

  private static Expr sine(Expr radians) {
    return radians.times(Expr.constant(180, Unit.DEGREE).over(Expr.pi())).sin();
  }
}
