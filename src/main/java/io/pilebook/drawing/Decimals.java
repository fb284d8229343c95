package io.pilebook.drawing;

/** Writes coordinates briefly, and the same in every locale and on every Java version. */
final class Decimals {
  private Decimals() {}

  /** Appends a number to a hundredth. */
  static StringBuilder append(StringBuilder out, double value) {
    return append(out, value, 100);
  }

  /** Appends a number to one part in {@code parts}, a power of ten. */
  static StringBuilder append(StringBuilder out, double value, int parts) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("a coordinate is " + value);
    }
    long scaled = Math.round(Math.abs(value) * parts);
    if (value < 0 && scaled != 0) {
      out.append('-');
    }
    out.append(scaled / parts);
    long rest = scaled % parts;
    if (rest != 0) {
      out.append('.');
    }
    for (int place = parts / 10; rest != 0; place /= 10) {
      out.append((char) ('0' + rest / place));
      rest %= place;
    }
    return out;
  }
}
