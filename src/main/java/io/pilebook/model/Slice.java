package io.pilebook.model;

/**
 * A length of ground within one layer and on one side of the water table; {@code number} counts
 * from 1.
 */
public record Slice(int number, Layer layer, double top, double bottom) {
  public double length() {
    return Depths.snap(bottom - top);
  }

  public double middle() {
    return Depths.snap((top + bottom) / 2);
  }

  public boolean cohesive() {
    return layer.cohesive();
  }

  public Soil soil() {
    return layer.soil();
  }
}
