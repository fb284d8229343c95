package io.pilebook.methods.codes.kds115020_2016;

import io.pilebook.calc.figure.Point;
import io.pilebook.model.Depths;
import io.pilebook.model.Ground;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.keys.Fields;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * One channel of a CPT as straight lines between its readings, top down. Two readings at one depth
 * make a step. Where nothing was measured there is no span.
 */
public record Trace(List<Span> spans) {
  /** Missing readings are bridged over at most this length, in m. */
  public static final double LONGEST_GAP = 0.2;

  private static final int MOST_DRAWN = 300;

  public static Trace coneResistance(Ground ground) {
    return of(ground, cone -> true, Ground.Cone::qc);
  }

  public static Trace sleeveFriction(Ground ground) {
    return of(ground, cone -> cone.fs() != null, cone -> Objects.requireNonNull(cone.fs()));
  }

  private static Trace of(
      Ground ground, Predicate<Ground.Cone> measured, ToDoubleFunction<Ground.Cone> channel) {
    List<Ground.Cone> readings = ground.cpt();
    boolean steps = hasDuplicates(readings) && listedTopDown(ground);
    List<Span> spans = new ArrayList<>(readings.size());
    Point before = null;
    boolean gap = false;
    int next = 0;
    while (next < readings.size()) {
      double depth = readings.get(next).depth();
      double upper = Double.NaN;
      double lower = Double.NaN;
      for (; next < readings.size() && readings.get(next).depth() == depth; next++) {
        if (measured.test(readings.get(next))) {
          double value = channel.applyAsDouble(readings.get(next));
          // Out of order, nothing says which side of a step a reading is on; the lowest is safe.
          upper = Double.isNaN(upper) ? value : steps ? upper : Math.min(upper, value);
          lower = steps ? value : upper;
        }
      }
      if (Double.isNaN(upper)) {
        gap = true;
        continue;
      }
      if (before != null && (!gap || Depths.snap(depth - before.y()) <= LONGEST_GAP)) {
        spans.add(new Span(before.y(), depth, before.x(), upper));
      }
      before = new Point(lower, depth);
      gap = false;
    }
    return new Trace(spans);
  }

  private static boolean hasDuplicates(List<Ground.Cone> sorted) {
    for (int i = 1; i < sorted.size(); i++) {
      if (sorted.get(i).depth() == sorted.get(i - 1).depth()) {
        return true;
      }
    }
    return false;
  }

  private static boolean listedTopDown(Ground ground) {
    double last = 0;
    for (Fields row : ground.fields().items(GroundKeys.CPT)) {
      double depth = Depths.snap(row.get(GroundKeys.CPT_DEPTH).value());
      if (depth < last) {
        return false;
      }
      last = depth;
    }
    return true;
  }

  public boolean isEmpty() {
    return spans.isEmpty();
  }

  public double top() {
    return spans.get(0).top();
  }

  public double bottom() {
    return spans.get(spans.size() - 1).bottom();
  }

  public Trace between(double from, double to) {
    List<Span> within = new ArrayList<>();
    for (int i = firstBelow(from); i < spans.size() && spans.get(i).top() < to; i++) {
      within.add(spans.get(i).between(from, to));
    }
    return new Trace(within);
  }

  /** The first span that reaches below a depth. */
  private int firstBelow(double depth) {
    int found =
        Collections.binarySearch(
            spans, Span.level(depth, depth, 0), Comparator.comparingDouble(Span::bottom));
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The length that was measured. */
  public double length() {
    return spans.stream().mapToDouble(Span::length).sum();
  }

  public double area() {
    return spans.stream().mapToDouble(Span::area).sum();
  }

  /** The depth of the centre of the area, which must not be zero. */
  public double centroid() {
    return spans.stream().mapToDouble(Span::moment).sum() / area();
  }

  /** The reading against depth. A long trace keeps the lowest and highest point of each stretch. */
  public List<Point> outline() {
    List<Point> all = new ArrayList<>();
    for (Span span : spans) {
      Point start = new Point(span.upper(), span.top());
      if (all.isEmpty() || !all.get(all.size() - 1).equals(start)) {
        all.add(start);
      }
      all.add(new Point(span.lower(), span.bottom()));
    }
    int stretch = (all.size() + MOST_DRAWN - 1) / MOST_DRAWN;
    if (stretch <= 2) {
      return all;
    }
    List<Point> kept = new ArrayList<>();
    for (int from = 0; from < all.size(); from += stretch) {
      List<Point> part = all.subList(from, Math.min(all.size(), from + stretch));
      Comparator<Point> byValue = Comparator.comparingDouble(Point::x);
      Stream.of(Collections.min(part, byValue), Collections.max(part, byValue))
          .sorted(Comparator.comparingDouble(Point::y))
          .forEach(kept::add);
    }
    return kept;
  }
}
