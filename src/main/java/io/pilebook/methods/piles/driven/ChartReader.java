package io.pilebook.methods.piles.driven;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Plot;
import io.pilebook.calc.figure.Point;
import io.pilebook.methods.numerics.Curve;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Slice;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.InputException;
import io.pilebook.model.keys.Key;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the charts for one design, and then draws each once with the points that were read. */
final class ChartReader {
  private static final int MOST_CURVES = 7;
  private static final int MOST_LABELS = 8;

  /**
   * A coefficient to be found.
   *
   * @param fields where the engineer may give it, under {@code key}
   * @param slice the slice that it is for, if it is not for the whole pile or its tip
   */
  record Coefficient(String symbol, Fields fields, Key<Amount> key, @Nullable Slice slice) {
    static Coefficient of(String symbol, Slice slice, Key<Amount> key) {
      return new Coefficient(symbol + "#" + slice.number(), slice.layer().fields(), key, slice);
    }
  }

  private final Sheet sheet;
  private final Map<Chart, Map<Point, List<Integer>>> marks = new EnumMap<>(Chart.class);

  ChartReader(Sheet sheet) {
    this.sheet = sheet;
  }

  /** The engineer's value, written down as theirs. */
  Optional<Variable> own(Coefficient wanted) {
    return Inputs.written(wanted.fields(), wanted.key(), wanted.symbol(), sheet);
  }

  /** Reads one named curve. */
  Variable read(Chart chart, String curve, double x, Coefficient wanted) {
    double y = along(chart, chart.curve(curve), x, wanted);
    return record(chart, new Point(x, y), chart.label(curve), wanted);
  }

  /** Reads between the curves of a family, holding the outer ones; see {@link #covers}. */
  Variable read(Chart chart, double parameter, double x, Coefficient wanted) {
    double y = between(chart, parameter, curve -> along(chart, curve, x, wanted));
    return record(chart, new Point(x, y), chart.label(parameter), wanted);
  }

  /** The same value, with nothing marked or warned of, for choosing among readings. */
  static double valueOf(Chart chart, double parameter, double x) {
    return between(chart, parameter, curve -> chart.at(curve, x));
  }

  private static double between(Chart chart, double parameter, ToDoubleFunction<Curve> reading) {
    NavigableMap<Double, Curve> family = family(chart);
    double held = Math.max(family.firstKey(), Math.min(family.lastKey(), parameter));
    Map.Entry<Double, Curve> low = family.floorEntry(held);
    Map.Entry<Double, Curve> high = family.ceilingEntry(held);
    double y = reading.applyAsDouble(low.getValue());
    if (high.getKey() > low.getKey()) {
      double share = (held - low.getKey()) / (high.getKey() - low.getKey());
      y += share * (reading.applyAsDouble(high.getValue()) - y);
    }
    return y;
  }

  /** For a family whose value rises with its parameter: refuses below it, and warns above it. */
  void covers(Chart chart, double parameter, Coefficient wanted) {
    NavigableMap<Double, Curve> family = family(chart);
    if (Relation.LESS.holds(parameter, family.firstKey())) {
      throw refusal(chart, chart.label(parameter), chart.label(family.firstKey()), wanted);
    }
    if (Relation.GREATER.holds(parameter, family.lastKey())) {
      sheet.warn(
          text(
              "driven.chart.held",
              chart.title(),
              chart.label(parameter),
              chart.label(family.lastKey())));
    }
  }

  void draw() {
    marks.forEach(
        (chart, points) -> {
          Text caption = text("driven.chart.caption", chart.title());
          sheet.figure(
              new Plot(
                  caption, chart.horizontal(), chart.vertical(), series(chart), markers(points)),
              chart.citation());
          sheet.departure(chart.provenance());
        });
  }

  private double along(Chart chart, Curve curve, double x, Coefficient wanted) {
    if (!curve.covers(x)) {
      Text asked = place(chart, x);
      Text end = place(chart, x < curve.first().x() ? curve.first().x() : curve.last().x());
      switch (chart.beyond(curve, x)) {
        case REFUSE -> throw refusal(chart, asked, end, wanted);
        case HOLD -> sheet.warn(text("driven.chart.held", chart.title(), asked, end));
        case HOLD_PRODUCT ->
            sheet.warn(text("driven.chart.held_friction", chart.title(), asked, end));
      }
    }
    return chart.at(curve, x);
  }

  private Variable record(Chart chart, Point point, Text curve, Coefficient wanted) {
    List<Integer> slices =
        marks
            .computeIfAbsent(chart, unused -> new LinkedHashMap<>())
            .computeIfAbsent(point, unused -> new ArrayList<>());
    if (wanted.slice() != null) {
      slices.add(wanted.slice().number());
    }
    List<Text> where =
        curve.equals(Text.EMPTY)
            ? List.of(place(chart, point.x()))
            : List.of(place(chart, point.x()), curve);
    Text name =
        chart == Chart.FRICTION_RATIO ? text("driven.nordlund.ratio") : wanted.key().label();
    Amount value = chart.vertical().measure().base(point.y());
    return sheet.given(
        Inputs.tabulated(wanted.symbol(), text("driven.chart.reading", name, where), value),
        chart.citation());
  }

  private static Text place(Chart chart, double x) {
    return text(
        "driven.chart.place", chart.horizontal().label(), chart.horizontal().measure().base(x));
  }

  private static InputException refusal(Chart chart, Text asked, Text end, Coefficient wanted) {
    return wanted
        .fields()
        .problem(
            wanted.key(),
            text("driven.chart.outside", chart.title(), asked, end),
            text("driven.chart.outside.hint", wanted.key().name(), wanted.key().label()))
        .exception();
  }

  private static NavigableMap<Double, Curve> family(Chart chart) {
    NavigableMap<Double, Curve> family = new TreeMap<>();
    chart.curves().forEach((name, curve) -> family.put(Double.parseDouble(name), curve));
    return family;
  }

  /** A crowded family is thinned to every fifth curve, as the code draws it. */
  private static List<Plot.Series> series(Chart chart) {
    List<String> names = List.copyOf(chart.curves().keySet());
    return IntStream.range(0, names.size())
        .filter(index -> names.size() <= MOST_CURVES || index % 5 == 0)
        .mapToObj(names::get)
        .map(
            name -> new Plot.Series(chart.label(name), chart.curve(name).points(), Plot.Style.LINE))
        .toList();
  }

  private static List<Plot.Marker> markers(Map<Point, List<Integer>> points) {
    List<Plot.Marker> markers = new ArrayList<>();
    points.forEach(
        (point, slices) -> {
          boolean named =
              !slices.isEmpty() && points.size() <= MOST_LABELS && slices.size() <= MOST_LABELS;
          markers.add(
              new Plot.Marker(named ? text("driven.chart.mark", slices) : Text.EMPTY, point));
        });
    return List.copyOf(markers);
  }
}
