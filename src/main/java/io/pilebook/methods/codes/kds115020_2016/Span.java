package io.pilebook.methods.codes.kds115020_2016;

/** A length of a sounding, in m, over which a reading, in kPa, changes linearly. */
public record Span(double top, double bottom, double upper, double lower) {
  public static Span level(double top, double bottom, double value) {
    return new Span(top, bottom, value, value);
  }

  double length() {
    return bottom - top;
  }

  double at(double depth) {
    return upper + (lower - upper) * (depth - top) / length();
  }

  /** Where the reading has a value between its two ends. */
  double depthOf(double value) {
    return top + length() * (value - upper) / (lower - upper);
  }

  double area() {
    return length() * (upper + lower) / 2;
  }

  /** The first moment of the area about the ground surface. */
  double moment() {
    return length() * (upper * (2 * top + bottom) + lower * (top + 2 * bottom)) / 6;
  }

  Span between(double from, double to) {
    if (from <= top && to >= bottom) {
      return this;
    }
    double start = Math.max(top, from);
    double end = Math.min(bottom, to);
    return new Span(start, end, at(start), at(end));
  }
}
