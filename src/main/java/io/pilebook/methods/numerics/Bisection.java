package io.pilebook.methods.numerics;

import java.util.function.DoubleUnaryOperator;

/** Roots of functions that never fall but may be flat or kinked, to the last bit. */
public final class Bisection {
  private static final int HALVINGS = 52;

  private Bisection() {}

  /** Where the function reaches zero, or the nearer end if it does not. */
  public static double root(DoubleUnaryOperator rising, double from, double to) {
    double low = from;
    double high = to;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (rising.applyAsDouble(middle) < 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
