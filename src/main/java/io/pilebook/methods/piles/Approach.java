package io.pilebook.methods.piles;

import io.pilebook.model.Depths;
import io.pilebook.model.Group;

/**
 * Where the axes of two piles come closest, in m.
 *
 * @param first the place of one of them among the group's piles
 * @param depth below the heads
 * @param distance horizontal, as between the heads
 */
record Approach(int first, int second, double depth, double distance) {

  /** Of any two piles in a group of several, down to {@code length} below their heads. */
  static Approach closest(Group group, double length) {
    double[] leanX = group.piles().stream().mapToDouble(Group.Position::slopeX).toArray();
    double[] leanY = group.piles().stream().mapToDouble(Group.Position::slopeY).toArray();
    Approach closest = new Approach(0, 0, 0, Double.POSITIVE_INFINITY);
    for (int i = 0; i < group.count(); i++) {
      for (int j = i + 1; j < group.count(); j++) {
        double x = group.piles().get(j).x() - group.piles().get(i).x();
        double y = group.piles().get(j).y() - group.piles().get(i).y();
        double driftX = leanX[j] - leanX[i];
        double driftY = leanY[j] - leanY[i];
        double closing = -(x * driftX + y * driftY);
        double depth =
            closing > 0 ? Math.min(length, closing / (driftX * driftX + driftY * driftY)) : 0;
        double apartX = x + driftX * depth;
        double apartY = y + driftY * depth;
        double distance = Depths.snap(Math.sqrt(apartX * apartX + apartY * apartY));
        if (distance < closest.distance) {
          closest = new Approach(i, j, depth, distance);
        }
      }
    }
    return closest;
  }
}
