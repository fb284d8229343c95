package io.pilebook.drawing.figure;

import io.pilebook.calc.figure.BoreholeLog;
import io.pilebook.calc.figure.BoreholeLog.Leg;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Fits the piles across a section. Slender ones are widened by a round factor, and a group that is
 * too wide loses its middle to a break.
 *
 * @param stretch the scale across, over that of the depths
 * @param legs those that are drawn
 * @param cutFrom where the part that is left out starts, in m
 * @param cut its length, or 0
 * @param origin the position on the canvas of 0 m
 */
record SectionLayout(
    double stretch, double scale, List<Leg> legs, double cutFrom, double cut, double origin) {
  /** In points: the width of a pile that shows a hatch, and the gap at a break. */
  private static final double LEGIBLE = 6;

  private static final double GAP = 12;
  private static final List<Double> STRETCHES =
      List.of(5.0, 4.0, 3.0, 2.0, 1.0, 0.8, 0.5, 0.3, 0.2, 0.1, 0.05, 0.02, 0.01);

  static SectionLayout of(BoreholeLog log, double perMetre, double left, double right) {
    // A batter keeps its true angle wherever it can.
    boolean leans = log.legs().stream().anyMatch(leg -> leg.lean() != 0);
    double wanted = leans ? 1 : Math.ceil(LEGIBLE / (perMetre * log.pile().width()));
    double width = perMetre * log.pile().width();
    List<Leg> legs = distinct(log);
    Stream<SectionLayout> whole =
        STRETCHES.stream()
            .filter(
                stretch -> stretch <= wanted && (stretch >= 1 || stretch * width >= LEGIBLE / 2))
            .map(stretch -> new SectionLayout(stretch, stretch * perMetre, legs, 0, 0, 0));
    Stream<SectionLayout> broken =
        STRETCHES.stream()
            .filter(stretch -> stretch <= Math.min(wanted, Math.ceil(LEGIBLE / 2 / width)))
            .map(stretch -> new SectionLayout(stretch, stretch * perMetre, legs, 0, 0, 0))
            .map(all -> all.within(right - left, log));
    SectionLayout layout =
        Stream.concat(whole, broken)
            .filter(each -> each.width(log) <= right - left)
            .findFirst()
            .orElseGet(() -> new SectionLayout(0.001, 0.001 * perMetre, legs, 0, 0, 0));
    double origin = (left + right - layout.left(log) - layout.right(log)) / 2;
    return new SectionLayout(
        layout.stretch, layout.scale, layout.legs, layout.cutFrom, layout.cut, origin);
  }

  /** Without piles that stand behind another, or nearly so. */
  private static List<Leg> distinct(BoreholeLog log) {
    List<Leg> legs = new ArrayList<>();
    Leg last = log.legs().get(log.legs().size() - 1);
    for (Leg leg : log.legs()) {
      if (leg.equals(last)
          || legs.stream()
              .noneMatch(
                  other ->
                      other.lean() == leg.lean() && leg.at() - other.at() < log.pile().width())) {
        legs.add(leg);
      }
    }
    return legs;
  }

  /** With as few of its middle piles left out as makes it fit, if any number does. */
  private SectionLayout within(double room, BoreholeLog log) {
    SectionLayout layout = this;
    for (int kept = (legs.size() - 1) / 2; kept > 0 && layout.width(log) > room; kept--) {
      layout = layout.keeping(legs, kept, log.pile().widest());
    }
    return layout;
  }

  /** With so many piles at each side. */
  private SectionLayout keeping(List<Leg> all, int kept, double width) {
    double from = all.get(kept - 1).at() + width / 2 + GAP / 2 / scale;
    double length = all.get(all.size() - kept).at() - width / 2 - GAP / 2 / scale - from;
    if (length <= 0) {
      return this;
    }
    List<Leg> outer = new ArrayList<>(all.subList(0, kept));
    outer.addAll(all.subList(all.size() - kept, all.size()));
    return new SectionLayout(stretch, scale, outer, from, length, 0);
  }

  /** The position on the canvas of a place across the cap. */
  double at(double across) {
    return origin + scale * (across - Math.max(0, Math.min(cut, across - cutFrom)));
  }

  /** From the outer piles' centres to the sides of the cap as drawn, in m. */
  static double overhang(BoreholeLog log) {
    Double edge = log.cap() == null ? null : log.cap().edge();
    return edge == null ? log.pile().width() : edge;
  }

  double left(BoreholeLog log) {
    return legs.stream().mapToDouble(leg -> at(leg.at()) - reach(log, -leg.lean())).min().orElse(0);
  }

  double right(BoreholeLog log) {
    return legs.stream().mapToDouble(leg -> at(leg.at()) + reach(log, leg.lean())).max().orElse(0);
  }

  private double width(BoreholeLog log) {
    return right(log) - left(log);
  }

  private double reach(BoreholeLog log, double lean) {
    BoreholeLog.Shaft pile = log.pile();
    return scale * Math.max(overhang(log), lean * (pile.tip() - pile.head()) + pile.widest() / 2);
  }
}
