package io.pilebook.drawing.figure;

import io.pilebook.drawing.Pen;
import io.pilebook.units.Digits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Dimension lines with their values. */
final class Dimensions {
  /** Positions closer than this, in m, are one line of piles. */
  private static final double SAME = 0.0005;

  private static final double TICK = 2;

  private final Canvas canvas;
  private final boolean across;
  private final DoubleUnaryOperator position;
  private final Labeller labels;

  /** For lengths across the page or up it; {@code position} maps metres onto the canvas. */
  Dimensions(Canvas canvas, boolean across, DoubleUnaryOperator position) {
    this.canvas = canvas;
    this.across = across;
    this.position = position;
    labels = canvas.labels().sized(Palette.SMALL);
  }

  /**
   * Dimensions the rows of piles and the edges beyond them, at a level that is on the canvas, and
   * the whole one step further out.
   */
  void paint(double[] centres, double edge, double level, double outward) {
    List<Double> stops = new ArrayList<>();
    Arrays.stream(centres)
        .sorted()
        .filter(next -> stops.isEmpty() || next - stops.get(stops.size() - 1) > SAME)
        .forEachOrdered(stops::add);
    double first = stops.get(0);
    double last = stops.get(stops.size() - 1);
    List<Label> spans = spans(stops);
    if (!fit(stops, spans)) {
      spans = new ArrayList<>(List.of(labels.of(summary(stops))));
      stops.subList(1, stops.size() - 1).clear();
    }
    if (spans.size() == 1 && edge > 0 && !fits(stops, spans, 0)) {
      spans.set(0, labels.of(length(last - first)));
    }
    if (edge > 0) {
      stops.add(0, first - edge);
      stops.add(last + edge);
      spans.add(0, labels.of(length(edge)));
      spans.add(labels.of(length(edge)));
    }
    chains(stops, spans, level, outward, 0);
  }

  /** Dimensions each part between ascending stops, and the whole one step further out. */
  void paintParts(List<Double> stops, double level, double outward) {
    // Above the first stop, the cap's own dimensions are in the way.
    chains(stops, spans(stops), level, outward, outward);
  }

  private void chains(
      List<Double> stops, List<Label> spans, double level, double outward, double aside) {
    chain(stops, spans, level, aside);
    if (spans.size() > 1) {
      List<Double> ends = List.of(stops.get(0), stops.get(stops.size() - 1));
      chain(ends, spans(ends), level + outward, 0);
    }
  }

  private List<Label> spans(List<Double> stops) {
    List<Label> spans = new ArrayList<>();
    for (int i = 1; i < stops.size(); i++) {
      spans.add(labels.of(length(stops.get(i) - stops.get(i - 1))));
    }
    return spans;
  }

  private boolean fit(List<Double> stops, List<Label> spans) {
    return spans.size() <= 1
        || IntStream.range(0, spans.size()).allMatch(i -> fits(stops, spans, i));
  }

  private boolean fits(List<Double> stops, List<Label> spans, int index) {
    return spans.get(index).width() + 4 <= Math.abs(at(stops, index + 1) - at(stops, index));
  }

  /** Such as 9 @ 1.50 = 13.50 for even rows, and else their extent alone. */
  private static String summary(List<Double> stops) {
    int count = stops.size() - 1;
    double extent = stops.get(count) - stops.get(0);
    boolean even =
        IntStream.range(0, count)
            .allMatch(i -> Math.abs(stops.get(i + 1) - stops.get(i) - extent / count) < SAME);
    return (even ? count + " @ " + length(extent / count) + " = " : "") + length(extent);
  }

  /** A first value that does not fit in an upright chain is moved {@code aside}. */
  private void chain(List<Double> stops, List<Label> spans, double level, double aside) {
    if (spans.isEmpty()) {
      return;
    }
    line(Palette.THIN, at(stops, 0), level, at(stops, spans.size()), level);
    for (int i = 0; i < stops.size(); i++) {
      double at = at(stops, i);
      line(Palette.THIN, at, level - 2 * TICK, at, level + 2 * TICK);
      line(Pen.line(Palette.DARK, 0.7), at - TICK, level + TICK, at + TICK, level - TICK);
    }
    for (int i = 0; i < spans.size(); i++) {
      double middle = (at(stops, i) + at(stops, i + 1)) / 2;
      boolean outside =
          spans.size() > 1 && !fits(stops, spans, i) && (i == 0 || i == spans.size() - 1);
      if (outside) {
        double end = at(stops, i == 0 ? 0 : i + 1);
        middle = end + Math.signum(end - middle) * (spans.get(i).width() / 2 + 3);
      }
      if (across) {
        canvas.write(spans.get(i), middle, level + (outside ? 4 : -5.5), Label.MIDDLE);
      } else {
        double beside = outside && i == 0 ? level + aside : level;
        double half = spans.get(i).width() / 2 + 1;
        canvas.draw(
            Shapes.box(beside - 9.5, middle - half, beside - 2, middle + half),
            Pen.filled(Palette.WHITE));
        canvas.writeUpward(spans.get(i), beside - 5.5, middle);
      }
    }
  }

  private void line(Pen pen, double along, double level, double otherAlong, double otherLevel) {
    canvas.draw(
        across
            ? Shapes.line(along, level, otherAlong, otherLevel)
            : Shapes.line(level, along, otherLevel, otherAlong),
        pen);
  }

  private double at(List<Double> stops, int index) {
    return position.applyAsDouble(stops.get(index));
  }

  /** To the millimetre, where centimetres would not say it all. */
  private static String length(double metres) {
    double millimetres = Math.rint(1000 * metres);
    return Digits.fixed(metres, millimetres % 10 == 0 ? 2 : 3).toString();
  }
}
