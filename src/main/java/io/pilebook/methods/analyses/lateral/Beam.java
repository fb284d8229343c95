package io.pilebook.methods.analyses.lateral;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * A pile as equal cubic beam elements, from the head down, on springs at Gauss points. The points
 * are placed within each stratum, so that a thin layer needs no short element. Each node has a
 * deflection and a slope.
 */
final class Beam {
  private static final double GAUSS = 0.5 / Math.sqrt(3);

  /** A length of ground, in m below its surface, and its spring at any depth. */
  record Stratum(double top, double bottom, DoubleFunction<Spring> springs) {}

  /** A spring that stands for {@code weight} metres of ground, {@code position} below the head. */
  static final class Support {
    final int first;
    final double position;
    final double weight;
    final double[] shape;
    final Spring spring;

    private Support(int first, double position, double weight, double[] shape, Spring spring) {
      this.first = first;
      this.position = position;
      this.weight = weight;
      this.shape = shape;
      this.spring = spring;
    }

    double deflection(double[] state) {
      return shape[0] * state[first]
          + shape[1] * state[first + 1]
          + shape[2] * state[first + 2]
          + shape[3] * state[first + 3];
    }

    double force(double deflection) {
      return Math.copySign(weight * spring.reaction(Math.abs(deflection)), deflection);
    }
  }

  private final double stiffness;
  private final int elements;
  private final double size;
  private final List<Support> supports = new ArrayList<>();

  /** Every reaction is multiplied by {@code efficiency}. */
  Beam(double stiffness, double freeLength, List<Stratum> strata, double efficiency, int elements) {
    this.stiffness = stiffness;
    this.elements = elements;
    this.size = (freeLength + strata.get(strata.size() - 1).bottom()) / elements;
    for (Stratum stratum : strata) {
      for (int element = 0; element < elements; element++) {
        double from = Math.max(element * size, freeLength + stratum.top());
        double to = Math.min((element + 1) * size, freeLength + stratum.bottom());
        for (int side = -1; side <= 1 && to - from > 1e-9; side += 2) {
          double at = (from + to) / 2 + side * GAUSS * (to - from);
          supports.add(
              new Support(
                  2 * element,
                  at,
                  efficiency * (to - from) / 2,
                  shape(at / size - element),
                  stratum.springs().apply(at - freeLength)));
        }
      }
    }
  }

  /** Elements of half a width, but longer on a very slender pile and shorter on a stubby one. */
  static int elementsFor(Embedment ground) {
    double width = ground.width().value();
    double length = ground.design().pile().length();
    double size = Math.max(width / 2, Math.min(length / 80, width));
    return (int) Math.min(1_000, Math.ceil(length / Math.min(size, ground.length() / 24)));
  }

  private double[] shape(double t) {
    double rest = 1 - t;
    return new double[] {
      rest * rest * (1 + 2 * t), size * t * rest * rest, t * t * (3 - 2 * t), -size * t * t * rest
    };
  }

  int elements() {
    return elements;
  }

  double elementLength() {
    return size;
  }

  /** From the head down. */
  List<Support> supports() {
    return supports;
  }

  /** The stiffness of the pile alone, softened by an axial compression. */
  BandMatrix matrix(double axial) {
    double h = size;
    double bend = stiffness / (h * h * h);
    double sway = axial / (30 * h);
    double shear = 12 * bend - 36 * sway;
    double cross = h * (6 * bend - 3 * sway);
    double near = h * h * (4 * bend - 4 * sway);
    double far = h * h * (2 * bend + sway);
    double[][] upper = {
      {shear, cross, -shear, cross}, {near, -cross, far}, {shear, -cross}, {near}
    };
    BandMatrix matrix = new BandMatrix(2 * elements + 2);
    for (int first = 0; first < 2 * elements; first += 2) {
      for (int i = 0; i < upper.length; i++) {
        for (int j = 0; j < upper[i].length; j++) {
          matrix.add(first + i, first + i + j, upper[i][j]);
        }
      }
    }
    return matrix;
  }
}
