package io.pilebook.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** A number rounded for print, half up, with thousands commas and a true minus sign. */
public record Digits(BigDecimal rounded) {
  /** KDS 24 14 50 asks for three in compared values; one more lets a reader retrace a step. */
  private static final int SIGNIFICANT = 4;

  /** Drops the binary noise of a double, so that 2.675 rounds up as it does on paper. */
  private static final MathContext DENOISED = new MathContext(14, RoundingMode.HALF_EVEN);

  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  /** Four significant digits or {@code decimals}, whichever shows more. */
  public static Digits of(double value, int decimals) {
    return of(value, decimals, 0);
  }

  /**
   * With {@code extra} more digits. A value that is exact sheds the zeros beyond {@code decimals}.
   */
  public static Digits of(double value, int decimals, int extra) {
    BigDecimal exact = new BigDecimal(value, DENOISED).stripTrailingZeros();
    if (exact.signum() == 0) {
      return new Digits(BigDecimal.ZERO.setScale(decimals));
    }
    boolean largeAndWhole = magnitude(exact) >= 5 && exact.scale() <= 0;
    int least = needsExponent(exact) ? Integer.MIN_VALUE : largeAndWhole ? 0 : decimals;
    int scale = Math.max(least, SIGNIFICANT - 1 - magnitude(exact)) + extra;
    return new Digits(
        exact.setScale(Math.max(least, Math.min(scale, exact.scale())), RoundingMode.HALF_UP));
  }

  /** Exactly this many decimals. */
  public static Digits fixed(double value, int decimals) {
    return new Digits(new BigDecimal(value, DENOISED).setScale(decimals, RoundingMode.HALF_UP));
  }

  /** Every digit of a number that was typed or is a coefficient. */
  public static Digits exact(double value) {
    return of(value, 0, DENOISED.getPrecision());
  }

  public double value() {
    return rounded.doubleValue();
  }

  public int decimals() {
    return rounded.scale();
  }

  /** The power of ten that follows the {@link #mantissa}; 0 for ordinary magnitudes. */
  public int exponent() {
    return needsExponent(rounded) ? magnitude(rounded) : 0;
  }

  public String mantissa() {
    StringBuilder plain =
        new StringBuilder(rounded.abs().scaleByPowerOfTen(-exponent()).toPlainString());
    int point = plain.indexOf(".");
    for (int at = (point < 0 ? plain.length() : point) - 3; at > 0; at -= 3) {
      plain.insert(at, ',');
    }
    return (rounded.signum() < 0 ? "−" : "") + plain;
  }

  @Override
  public String toString() {
    return exponent() == 0 ? mantissa() : mantissa() + "×10" + superscript(exponent());
  }

  static String superscript(int number) {
    StringBuilder raised = new StringBuilder();
    for (char digit : Integer.toString(number).toCharArray()) {
      raised.append(digit == '-' ? '⁻' : RAISED.charAt(digit - '0'));
    }
    return raised.toString();
  }

  private static boolean needsExponent(BigDecimal number) {
    return number.signum() != 0 && (magnitude(number) < -4 || magnitude(number) > 8);
  }

  private static int magnitude(BigDecimal number) {
    return number.precision() - number.scale() - 1;
  }
}
