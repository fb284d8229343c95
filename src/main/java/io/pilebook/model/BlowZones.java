package io.pilebook.model;

import io.pilebook.model.BlowProfile.Band;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Divides a stratum where its readings differ, and gives each part its mean N. Only the readings
 * decide, so it does not matter where the log is cut. The bounds are ours.
 */
final class BlowZones {
  /** Two parts of two readings or more differ if one has less than this share of the other's N. */
  private static final double SHARE = 0.75;

  /** The same for a single reading, which scatters more. */
  private static final double SHARE_OF_ONE = 0.5;

  /** The test cannot tell fewer blows apart. */
  private static final double RESOLUTION = 3;

  private BlowZones() {}

  /** The zones of some adjoining readings, top down. */
  static List<Band> of(List<Band> readings) {
    int cut = 0;
    double sharpest = 0;
    for (int i = 1; i < readings.size(); i++) {
      double contrast = contrast(readings.subList(0, i), readings.subList(i, readings.size()));
      if (contrast > sharpest) {
        sharpest = contrast;
        cut = i;
      }
    }
    if (cut > 0) {
      return Stream.of(readings.subList(0, cut), readings.subList(cut, readings.size()))
          .flatMap(part -> of(part).stream())
          .toList();
    }
    double top = readings.get(0).top();
    double bottom = readings.get(readings.size() - 1).bottom();
    double mean = new BlowProfile(readings).mean(top, bottom);
    return List.of(new Band(top, bottom, Math.min(mean, Correlation.MOST_N)));
  }

  /** How much of the scatter a division explains; zero if the parts do not differ. */
  private static double contrast(List<Band> upper, List<Band> lower) {
    int fewest = Math.min(upper.size(), lower.size());
    double above = mean(upper);
    double below = mean(lower);
    boolean differs =
        differ(above, below, fewest > 1 ? SHARE : SHARE_OF_ONE)
            || differ(upper.get(upper.size() - 1).n(), lower.get(0).n(), SHARE_OF_ONE);
    return differs ? 1 + (above - below) * (above - below) * upper.size() * lower.size() : 0;
  }

  private static boolean differ(double one, double other, double share) {
    double less = Math.min(Math.min(one, other), Correlation.MOST_N);
    double more = Math.min(Math.max(one, other), Correlation.MOST_N);
    return less < share * more && more - less > RESOLUTION;
  }

  private static double mean(List<Band> readings) {
    return readings.stream().mapToDouble(Band::n).average().orElseThrow();
  }

  /** The parts of some bands between two depths. */
  static List<Band> within(List<Band> bands, double top, double bottom) {
    List<Band> parts = new ArrayList<>();
    for (Band band : bands) {
      if (band.bottom() > top && band.top() < bottom) {
        parts.add(new Band(Math.max(top, band.top()), Math.min(bottom, band.bottom()), band.n()));
      }
    }
    return List.copyOf(parts);
  }
}
