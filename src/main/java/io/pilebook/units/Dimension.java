package io.pilebook.units;

import java.util.StringJoiner;

/** Powers of force, length, angle and mass, held in sixtieths so that roots stay exact. */
public record Dimension(int force, int length, int angle, int mass) {
  private static final int WHOLE = 60;
  private static final int LARGEST_POWER = 40 * WHOLE;

  public static final Dimension NONE = new Dimension(0, 0, 0, 0);
  public static final Dimension FORCE = new Dimension(WHOLE, 0, 0, 0);
  public static final Dimension LENGTH = new Dimension(0, WHOLE, 0, 0);
  public static final Dimension ANGLE = new Dimension(0, 0, WHOLE, 0);
  public static final Dimension MASS = new Dimension(0, 0, 0, WHOLE);
  public static final Dimension STRESS = new Dimension(WHOLE, -2 * WHOLE, 0, 0);

  public Dimension times(Dimension other) {
    if (other.equals(NONE)) {
      return this;
    } else if (equals(NONE)) {
      return other;
    }
    return new Dimension(
        force + other.force, length + other.length, angle + other.angle, mass + other.mass);
  }

  public Dimension over(Dimension other) {
    if (other.equals(NONE)) {
      return this;
    }
    return new Dimension(
        force - other.force, length - other.length, angle - other.angle, mass - other.mass);
  }

  public Dimension pow(double exponent) {
    return new Dimension(
        scale(force, exponent),
        scale(length, exponent),
        scale(angle, exponent),
        scale(mass, exponent));
  }

  private int scale(int power, double exponent) {
    double scaled = power * exponent;
    if (Math.abs(scaled - Math.rint(scaled)) > 1e-9 || Math.abs(scaled) > LARGEST_POWER) {
      throw new DimensionException(this, NONE);
    }
    return (int) Math.rint(scaled);
  }

  /** The unit that values of this dimension are stored in, made of kN, m, degrees and kg. */
  public Unit baseUnit() {
    return new Unit(equals(STRESS) ? "kPa" : symbol("kN"), this, 1);
  }

  /** As {@link #baseUnit}, with tf for kN. */
  public Unit gravitationalUnit() {
    return new Unit(symbol("tf"), this, Math.pow(Unit.GRAVITY, (double) force / WHOLE));
  }

  private String symbol(String forceSymbol) {
    String[] names = {forceSymbol, "kg", "m", "°"};
    int[] powers = {force, mass, length, angle};
    StringJoiner above = new StringJoiner("·");
    StringJoiner below = new StringJoiner("·");
    for (int i = 0; i < names.length; i++) {
      if (powers[i] != 0) {
        (powers[i] > 0 ? above : below).add(names[i] + exponent(Math.abs(powers[i])));
      }
    }
    if (below.length() == 0) {
      return above.toString();
    }
    String divisor = below.toString().contains("·") ? "(" + below + ")" : below.toString();
    return (above.length() == 0 ? "1" : above.toString()) + "/" + divisor;
  }

  private static String exponent(int power) {
    if (power % WHOLE != 0) {
      return "^" + Digits.of((double) power / WHOLE, 0);
    }
    return power == WHOLE ? "" : Digits.superscript(power / WHOLE);
  }

  /**
   * Every sum and comparison asks this, and a record's own method is slow until it is optimised.
   */
  @Override
  public boolean equals(Object other) {
    return other instanceof Dimension that
        && force == that.force
        && length == that.length
        && angle == that.angle
        && mass == that.mass;
  }

  @Override
  public int hashCode() {
    return ((force * 31 + length) * 31 + angle) * 31 + mass;
  }
}
