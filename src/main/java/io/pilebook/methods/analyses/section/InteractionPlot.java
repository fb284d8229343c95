package io.pilebook.methods.analyses.section;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Check;
import io.pilebook.calc.figure.Axis;
import io.pilebook.calc.figure.Plot;
import io.pilebook.calc.figure.Point;
import io.pilebook.methods.codes.ConcreteDesign;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A P–M diagram. Every load is a dot, and only one is named, so that no labels crowd. */
public final class InteractionPlot {
  /** A load's moment, at its largest and its smallest axial force. */
  public record Demand(String load, double moment, double largest, double smallest) {
    private Stream<Point> points() {
      return Stream.of(largest, smallest).distinct().map(axial -> new Point(moment, axial));
    }
  }

  private InteractionPlot() {}

  public static Plot of(
      Text caption, List<Plot.Series> envelopes, List<Demand> loads, Optional<Demand> named) {
    List<Plot.Series> series = new ArrayList<>(envelopes);
    if (!loads.isEmpty()) {
      series.add(
          new Plot.Series(
              text("strength.diagram.loads"),
              loads.stream().flatMap(Demand::points).toList(),
              Plot.Style.DOTS));
    }
    return new Plot(
        caption,
        Axis.of(text("head.column.moment"), Measure.MOMENT),
        Axis.of(text("head.diagram.axial"), Measure.FORCE),
        List.copyOf(series),
        named
            .map(
                load ->
                    new Plot.Marker(
                        Text.literal(load.load()), new Point(load.moment(), load.smallest())))
            .stream()
            .toList());
  }

  /** Names the load of the worst check. */
  public static Plot ofStrength(
      List<Plot.Series> envelopes, List<Demand> loads, List<Check> checks) {
    Check worst = Collections.max(checks, Comparator.comparingDouble(Check::severity));
    return of(
        text("strength.diagram"),
        envelopes,
        loads,
        loads.stream().filter(load -> load.load().equals(worst.load())).findFirst());
  }

  /** The curves of a concrete section, by each code that one of the loads meets. */
  public static List<Plot.Series> curves(
      Design design,
      List<Load> loads,
      Function<ConcreteDesign, ColumnStrength> strength,
      ToDoubleFunction<ColumnStrength> most) {
    List<ConcreteDesign> usual = StrengthCodes.concrete(design, false);
    List<ConcreteDesign> codes =
        loads.stream()
            .map(StrengthCodes::isExtreme)
            .distinct()
            .sorted()
            .flatMap(extreme -> StrengthCodes.concrete(design, extreme).stream())
            .distinct()
            .toList();
    List<Plot.Series> curves = new ArrayList<>();
    for (ConcreteDesign code : codes) {
      ColumnStrength column = strength.apply(code);
      curves.add(
          column.series(most.applyAsDouble(column), !usual.contains(code), curves.isEmpty()));
    }
    return curves;
  }
}
