package io.pilebook.methods.analyses.reactions;

import io.pilebook.calc.figure.Point;
import io.pilebook.model.Group;
import java.util.ArrayList;
import java.util.List;

/**
 * The piles as seen from their centroid, in m.
 *
 * @param offsets each pile's position from the centroid
 */
public record Layout(
    Point centroid, List<Point> offsets, double sumXx, double sumYy, double sumXy) {
  /** Piles this close to one line, in m, are a row whose coordinates were rounded. */
  private static final double ROW_TOLERANCE = 0.01;

  public static Layout of(Group group) {
    double sumX = 0;
    double sumY = 0;
    for (Group.Position pile : group.piles()) {
      sumX += pile.x();
      sumY += pile.y();
    }
    Point centroid = new Point(tidy(sumX / group.count()), tidy(sumY / group.count()));
    List<Point> offsets = new ArrayList<>();
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (Group.Position pile : group.piles()) {
      Point offset = new Point(tidy(pile.x() - centroid.x()), tidy(pile.y() - centroid.y()));
      offsets.add(offset);
      xx += offset.x() * offset.x();
      yy += offset.y() * offset.y();
      xy += offset.x() * offset.y();
    }
    return new Layout(centroid, List.copyOf(offsets), xx, yy, Math.abs(xy) < 1e-6 ? 0 : xy);
  }

  /** Rounding noise must not make a centred or straight layout look otherwise. */
  private static double tidy(double distance) {
    return Math.abs(distance) < 1e-9 ? 0 : distance;
  }

  /** The angle from the x axis to the line that the piles spread along most, in degrees. */
  double direction() {
    return Math.toDegrees(StrictMath.atan2(2 * sumXy, sumXx - sumYy) / 2);
  }

  /** Whether no pile lies beyond the origin, as when coordinates are measured from a corner. */
  public boolean originAtEdge() {
    return StrictMath.hypot(centroid.x(), centroid.y()) > ROW_TOLERANCE
        && offsets.stream()
            .allMatch(
                pile ->
                    tidy(
                            (pile.x() + centroid.x()) * centroid.x()
                                + (pile.y() + centroid.y()) * centroid.y())
                        >= 0);
  }

  /** Whether every pile lies on one line; a lone pile does. */
  boolean isRow() {
    return stray() <= ROW_TOLERANCE;
  }

  /**
   * Whether the piles hold the cap against rotation about every axis. Those that stray from their
   * principal axis by a quarter of their spacing or less still act as one row.
   */
  public static boolean spreadsBothWays(Group group) {
    return of(group).stray() > group.spacing() / 4;
  }

  private double stray() {
    Point axis = axis();
    return offsets.stream()
        .mapToDouble(pile -> Math.abs(pile.y() * axis.x() - pile.x() * axis.y()))
        .max()
        .orElseThrow();
  }

  /** The unit vector of the principal axis. */
  public Point axis() {
    double angle = Math.toRadians(direction());
    return new Point(tidy(StrictMath.cos(angle)), tidy(StrictMath.sin(angle)));
  }

  /**
   * How the axial force grows along x and y, in kN/m, under moments that press the +x and the +y
   * side. The piles must not be a row.
   */
  public Point gradient(double pressingX, double pressingY) {
    double determinant = sumXx * sumYy - sumXy * sumXy;
    return new Point(
        (pressingX * sumYy - pressingY * sumXy) / determinant,
        (pressingY * sumXx - pressingX * sumXy) / determinant);
  }

  /** The force in each pile, in kN, from 1 kN·m that presses the +x side, and the +y side. */
  public List<Point> influence(boolean asRow) {
    Point axis = axis();
    double sum = sumAlongAxis();
    return offsets.stream()
        .map(
            pile -> {
              double along = sum == 0 ? 0 : pile.dot(axis) / sum;
              return asRow
                  ? new Point(along * axis.x(), along * axis.y())
                  : gradient(pile.x(), pile.y());
            })
        .toList();
  }

  /** Of the squares of the piles' distances along the principal axis, in m². */
  public double sumAlongAxis() {
    Point axis = axis();
    return offsets.stream().mapToDouble(pile -> pile.dot(axis) * pile.dot(axis)).sum();
  }
}
