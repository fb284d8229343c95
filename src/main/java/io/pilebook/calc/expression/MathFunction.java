package io.pilebook.calc.expression;

import io.pilebook.units.Dimension;
import io.pilebook.units.Quantity;
import io.pilebook.units.Unit;

/** The functions of a formula. Trigonometry takes and gives angles, never bare numbers. */
public enum MathFunction {
  MIN,
  MAX,
  ABS,
  LN,
  LOG10,
  EXP,
  SIN,
  COS,
  TAN,
  ASIN,
  ACOS,
  ATAN,
  CEIL,
  FLOOR;

  /** A whole number that arithmetic left a hair off must not jump to the next. */
  private static final double NOISE = 1e-11;

  Quantity apply(Quantity[] operands) {
    Quantity x = operands[0];
    return switch (this) {
      case MIN -> extreme(operands, 1);
      case MAX -> extreme(operands, -1);
      case ABS -> x.times(Math.signum(x.value()));
      case LN -> Quantity.number(StrictMath.log(pure(x)));
      case LOG10 -> Quantity.number(StrictMath.log10(pure(x)));
      case EXP -> Quantity.number(StrictMath.exp(pure(x)));
      case SIN -> Quantity.number(sine(x.in(Unit.DEGREE)));
      case COS -> Quantity.number(sine(90 - x.in(Unit.DEGREE)));
      case TAN -> Quantity.number(sine(x.in(Unit.DEGREE)) / sine(90 - x.in(Unit.DEGREE)));
      case ASIN -> Unit.DEGREE.of(Math.toDegrees(StrictMath.asin(pure(x))));
      case ACOS -> Unit.DEGREE.of(Math.toDegrees(StrictMath.acos(pure(x))));
      case ATAN -> Unit.DEGREE.of(Math.toDegrees(StrictMath.atan(pure(x))));
      case CEIL -> Quantity.number(Math.ceil(pure(x) - NOISE));
      case FLOOR -> Quantity.number(Math.floor(pure(x) + NOISE));
    };
  }

  private static double pure(Quantity x) {
    return x.as(Dimension.NONE);
  }

  /** Exactly zero at multiples of 180°, so that tan 90° is an error and not 1.6e16. */
  private static double sine(double degrees) {
    return degrees % 180 == 0 ? 0 : StrictMath.sin(Math.toRadians(degrees));
  }

  private static Quantity extreme(Quantity[] operands, int sign) {
    Quantity best = operands[0];
    for (Quantity operand : operands) {
      if (sign * operand.as(best.dimension()) < sign * best.value()) {
        best = operand;
      }
    }
    return best;
  }
}
