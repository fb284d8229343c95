package io.pilebook.calc.figure;

/** A position, in base units. */
public record Point(double x, double y) {
  public double dot(Point other) {
    return x * other.x + y * other.y;
  }

  public double length() {
    return Math.sqrt(dot(this));
  }
}
