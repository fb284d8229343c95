package io.pilebook.methods.analyses.lateral;

import java.util.Arrays;
import java.util.Optional;

/** The symmetric stiffness of a beam, in which an unknown meets only the three after it. */
final class BandMatrix {
  private static final int BAND = 4;

  private final int size;
  private final double[] entries;

  BandMatrix(int size) {
    this(size, new double[size * BAND]);
  }

  private BandMatrix(int size, double[] entries) {
    this.size = size;
    this.entries = entries;
  }

  BandMatrix copy() {
    return new BandMatrix(size, entries.clone());
  }

  /** Adds on or above the diagonal. */
  void add(int row, int column, double value) {
    entries[row * BAND + column - row] += value;
  }

  /** Holds an unknown at zero, provided that its load is zero too. */
  void hold(int index) {
    for (int row = Math.max(0, index - BAND + 1); row < index; row++) {
      entries[row * BAND + index - row] = 0;
    }
    Arrays.fill(entries, index * BAND + 1, (index + 1) * BAND, 0);
    entries[index * BAND] = 1;
  }

  double[] times(double[] vector) {
    double[] product = new double[size];
    for (int row = 0; row < size; row++) {
      product[row] += entries[row * BAND] * vector[row];
      for (int j = 1; j < reach(row); j++) {
        product[row] += entries[row * BAND + j] * vector[row + j];
        product[row + j] += entries[row * BAND + j] * vector[row];
      }
    }
    return product;
  }

  /** Solves by elimination, which uses the matrix up; empty unless it is positive definite. */
  Optional<double[]> solve(double[] loads) {
    double[] x = loads.clone();
    for (int row = 0; row < size; row++) {
      double pivot = entries[row * BAND];
      if (pivot <= 0 || Double.isNaN(pivot)) {
        return Optional.empty();
      }
      for (int j = 1; j < reach(row); j++) {
        double factor = entries[row * BAND + j] / pivot;
        for (int k = j; k < BAND; k++) {
          entries[(row + j) * BAND + k - j] -= factor * entries[row * BAND + k];
        }
        x[row + j] -= factor * x[row];
      }
    }
    for (int row = size - 1; row >= 0; row--) {
      for (int j = 1; j < reach(row); j++) {
        x[row] -= entries[row * BAND + j] * x[row + j];
      }
      x[row] /= entries[row * BAND];
    }
    return Optional.of(x);
  }

  private int reach(int row) {
    return Math.min(BAND, size - row);
  }
}
