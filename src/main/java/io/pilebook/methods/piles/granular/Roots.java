package io.pilebook.methods.piles.granular;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Roots of a surplus that is positive at zero and runs out further on. */
final class Roots {
  private static final double ACCURACY = 1e-12;
  private static final int MOST_EVALUATIONS = 500;

  private Roots() {}

  /**
   * Brackets by doubling from {@code step}, then closes in by Brent's method. It is zero if there
   * is no surplus to begin with, and empty if the surplus outlasts {@code limit} or ceases to be
   * finite.
   */
  static OptionalDouble first(DoubleUnaryOperator surplus, double step, double limit) {
    if (surplus.applyAsDouble(0) <= 0) {
      return OptionalDouble.of(0);
    }
    double low = 0;
    for (double high = step; low < limit; high *= 2) {
      double left = surplus.applyAsDouble(high);
      if (!Double.isFinite(left)) {
        break;
      }
      if (left <= 0) {
        return OptionalDouble.of(
            new BrentSolver(ACCURACY, ACCURACY)
                .solve(MOST_EVALUATIONS, surplus::applyAsDouble, low, high));
      }
      low = high;
    }
    return OptionalDouble.empty();
  }
}
