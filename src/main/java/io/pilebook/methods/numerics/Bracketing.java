package io.pilebook.methods.numerics;

import java.util.function.DoubleUnaryOperator;

/**
 * Roots of functions that never fall but may be flat or kinked, to the last bit. False position
 * (the Illinois rule) closes in on a smooth root in a few steps; halving finishes any other.
 */
public final class Bracketing {
  private static final int INTERPOLATIONS = 24;
  private static final int HALVINGS = 52;

  private Bracketing() {}

  /** Where the function reaches zero, or the nearer end if it does not. Neither end is tried. */
  public static double root(DoubleUnaryOperator rising, double from, double to) {
    double tolerance = Math.scalb(to - from, -HALVINGS);
    double low = from;
    double high = to;
    double atLow = Double.NaN;
    double atHigh = Double.NaN;
    double margin = tolerance;
    boolean wasBelow = false;
    for (int i = 0; i < INTERPOLATIONS + HALVINGS && high - low > tolerance; i++) {
      double next = low + (high - low) * atLow / (atLow - atHigh);
      if (i >= INTERPOLATIONS || Double.isNaN(next) || 2 * margin >= high - low) {
        next = (low + high) / 2;
      } else if (next < low + margin || next > high - margin) {
        // One end has arrived. A step just past it brings the other end in.
        next = Math.max(low + margin, Math.min(high - margin, next));
        margin *= 4;
      }
      double value = rising.applyAsDouble(next);
      if (value < 0) {
        low = next;
        atLow = value;
        atHigh /= wasBelow ? 2 : 1;
      } else {
        high = next;
        atHigh = value;
        atLow /= wasBelow ? 1 : 2;
      }
      wasBelow = value < 0;
    }
    return low;
  }
}
