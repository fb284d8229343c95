package io.pilebook.methods.analyses.reactions;

import io.pilebook.calc.figure.Point;
import io.pilebook.model.Group;
import java.util.List;

/**
 * The piles as seen from their centroid, in m.
 *
 * @param offsets each pile's position from the centroid
 */
record Layout(Point centroid, List<Point> offsets, double sumXx, double sumYy, double sumXy) {
  /** Piles this close to one line, in m, are a row whose coordinates were rounded. */
  private static final double ROW_TOLERANCE = 0.01;

  static Layout of(Group group) {
    Point centroid =
        new Point(
            tidy(group.piles().stream().mapToDouble(Group.Position::x).sum() / group.count()),
            tidy(group.piles().stream().mapToDouble(Group.Position::y).sum() / group.count()));
    List<Point> offsets =
        group.piles().stream()
            .map(pile -> new Point(tidy(pile.x() - centroid.x()), tidy(pile.y() - centroid.y())))
            .toList();
    double product = offsets.stream().mapToDouble(pile -> pile.x() * pile.y()).sum();
    return new Layout(
        centroid,
        offsets,
        offsets.stream().mapToDouble(pile -> pile.x() * pile.x()).sum(),
        offsets.stream().mapToDouble(pile -> pile.y() * pile.y()).sum(),
        Math.abs(product) < 1e-6 ? 0 : product);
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
  boolean originAtEdge() {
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
    double sine = StrictMath.sin(Math.toRadians(direction()));
    double cosine = StrictMath.cos(Math.toRadians(direction()));
    return offsets.stream()
        .allMatch(pile -> Math.abs(pile.y() * cosine - pile.x() * sine) <= ROW_TOLERANCE);
  }
}
