package io.pilebook.methods.analyses.displacement;

import io.pilebook.calc.figure.Point;
import io.pilebook.model.Group;
import java.util.Arrays;

/**
 * One pile under the cap, and how its head follows each of the cap's movements. Its axis leans by θ
 * in the x–z plane and then by φ out of it; its first transverse axis lies in that plane.
 */
final class Leg {
  /** The forces on a head in its own axes. A plain fixing moment is against the shear. */
  record Forces(double axial, Point shear, Point moment) {
    boolean bends() {
      return shear.x() != 0 || shear.y() != 0 || moment.x() != 0 || moment.y() != 0;
    }

    boolean bendsAs(Forces other) {
      return shear.equals(other.shear) && moment.equals(other.moment);
    }
  }

  final Group.Position position;

  /** φ, in degrees. */
  final double outward;

  private final double[] along;
  private final double[][] across;
  private final double[][] turn;

  Leg(Group.Position position) {
    this.position = position;
    double theta = Math.toRadians(position.batterX());
    double sin = StrictMath.sin(theta);
    double cos = StrictMath.cos(theta);
    double phi = StrictMath.atan(StrictMath.tan(Math.toRadians(position.batterY())) * cos);
    double sinOut = StrictMath.sin(phi);
    double cosOut = StrictMath.cos(phi);
    outward = Math.toDegrees(phi);
    double[] u = {1, 0, 0, 0, 0, -position.y()};
    double[] v = {0, 1, 0, 0, 0, position.x()};
    double[] w = {0, 0, 1, position.x(), position.y(), 0};
    double[] inPlane = sum(sin, u, cos, w);
    along = sum(cosOut, inPlane, sinOut, v);
    across = new double[][] {sum(cos, u, -sin, w), sum(cosOut, v, -sinOut, inPlane)};
    turn = new double[][] {{0, 0, 0, cosOut, sin * sinOut, cos * sinOut}, {0, 0, 0, 0, cos, -sin}};
  }

  /** What this pile adds to an entry of the cap's matrix. */
  double stiffness(HeadSprings springs, int i, int j) {
    double sum = springs.axial() * along[i] * along[j];
    for (int plane = 0; plane < 2; plane++) {
      double[] t = across[plane];
      double[] r = turn[plane];
      sum +=
          springs.k1() * t[i] * t[j]
              - springs.k2() * (t[i] * r[j] + r[i] * t[j])
              + springs.k4() * r[i] * r[j];
    }
    return sum;
  }

  /** How far the head moves along the pile. */
  double shortening(double[] movement) {
    return dot(along, movement);
  }

  /** How far it moves horizontally. */
  double sway(double[] movement) {
    double twist = movement[Freedom.OMEGA.at()];
    double x = movement[Freedom.X.at()] - twist * position.y();
    double y = movement[Freedom.Y.at()] + twist * position.x();
    return Math.sqrt(x * x + y * y);
  }

  Forces forces(HeadSprings springs, double[] movement) {
    double t1 = dot(across[0], movement);
    double t2 = dot(across[1], movement);
    double r1 = dot(turn[0], movement);
    double r2 = dot(turn[1], movement);
    return new Forces(
        tidy(springs.axial() * shortening(movement)),
        new Point(
            tidy(springs.k1() * t1 - springs.k2() * r1),
            tidy(springs.k1() * t2 - springs.k2() * r2)),
        new Point(
            tidy(springs.k4() * r1 - springs.k2() * t1),
            tidy(springs.k4() * r2 - springs.k2() * t2)));
  }

  /** The part of one of the cap's loads that these forces balance. */
  double carries(Forces forces, Freedom freedom) {
    int i = freedom.at();
    return forces.axial * along[i]
        + forces.shear.x() * across[0][i]
        + forces.shear.y() * across[1][i]
        + forces.moment.x() * turn[0][i]
        + forces.moment.y() * turn[1][i];
  }

  /** Rounding noise must count neither as tension nor as a difference between equal piles. */
  private static double tidy(double force) {
    return Math.rint(force * 1e6) / 1e6 + 0.0;
  }

  private static double[] sum(double times, double[] first, double andTimes, double[] second) {
    double[] sum = new double[first.length];
    Arrays.setAll(sum, i -> times * first[i] + andTimes * second[i]);
    return sum;
  }

  static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
