package io.pilebook.methods.analyses.site;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.figure.Axis;
import io.pilebook.calc.figure.Plot;
import io.pilebook.calc.figure.Point;
import io.pilebook.methods.analyses.site.TestPoint.Assessed;
import io.pilebook.methods.codes.kds171000_2024.CyclicResistance;
import io.pilebook.methods.codes.kds171000_2024.SurfaceAcceleration;
import io.pilebook.model.Depths;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** The factor of safety against depth, as a table for each kind of test and as a plot. */
final class LiquefactionTables {
  /** A dense reading's factor runs to hundreds, and would flatten the rest. */
  private static final double PLOTTED_FACTOR = 3;

  private LiquefactionTables() {}

  static void write(List<Assessed> all, Sheet sheet) {
    List<Assessed> blows = all.stream().filter(each -> !each.point().cone()).toList();
    List<Assessed> cones = all.stream().filter(each -> each.point().cone()).toList();
    List<Plot.Series> series = new ArrayList<>();
    if (!blows.isEmpty()) {
      sheet.add(table("spt", Measure.NUMBER, blows));
      series.add(series("SPT", blows, Plot.Style.DOTS));
    }
    if (!cones.isEmpty()) {
      sheet.add(table("cpt", Measure.STRENGTH, leastInEach(cones, 1)));
      series.add(series("CPT", leastInEach(cones, 0.1), Plot.Style.MAIN));
    }
    double deepest = all.stream().mapToDouble(each -> each.point().depth()).max().orElseThrow();
    series.add(
        new Plot.Series(
            text("seismic.plot.limit"),
            List.of(new Point(1, 0), new Point(1, deepest)),
            Plot.Style.LIMIT));
    sheet.figure(
        new Plot(
            text("seismic.plot", PLOTTED_FACTOR),
            Axis.of(text("seismic.factor"), Measure.FACTOR),
            Axis.depth(),
            series,
            List.of()),
        null);
  }

  private static List<Assessed> leastInEach(List<Assessed> all, double metres) {
    Map<Double, Assessed> least = new TreeMap<>();
    all.forEach(
        each ->
            least.merge(
                Math.floor(Depths.snap(each.point().depth() / metres)),
                each,
                BinaryOperator.minBy(Liquefaction.BY_FACTOR)));
    return List.copyOf(least.values());
  }

  private static Plot.Series series(String label, List<Assessed> all, Plot.Style style) {
    return new Plot.Series(
        Text.literal(label),
        all.stream()
            .map(
                each ->
                    new Point(
                        Math.min(PLOTTED_FACTOR, each.factor().value()), each.point().depth()))
            .toList(),
        style);
  }

  private static Table table(String test, Measure measure, List<Assessed> all) {
    Table.Builder table =
        Table.titled(text("seismic.table." + test))
            .column("common.depth", Measure.LENGTH)
            .column(text("seismic.column." + test), measure.equals(Measure.NUMBER) ? null : measure)
            .column("seismic.column.effective", Measure.STRESS)
            .column("seismic.column.correction")
            .column("seismic.column.clean." + test);
    Stream.of("basic", "overburden", "magnitude", "reduction", "stress", "factor")
        .forEach(name -> table.column("seismic.column." + name));
    for (Assessed each : all) {
      CyclicResistance resistance = each.resistance();
      table.row(
          List.of(
              cell(Measure.LENGTH.base(each.point().depth())),
              cell(measure.base(each.point().measured())),
              cell(each.effective()),
              cell(resistance.correction()),
              cell(resistance.cleanSand()),
              cell(resistance.basic()),
              cell(resistance.overburden()),
              cell(resistance.magnitude()),
              cell(each.stress().reduction()),
              cell(each.stress().ratio()),
              cell(each.factor())),
          each.liquefies());
    }
    return table.build(SurfaceAcceleration.CODE.clause("4.7(6)"));
  }
}
