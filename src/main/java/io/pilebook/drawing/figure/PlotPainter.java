package io.pilebook.drawing.figure;

import io.pilebook.calc.figure.Axis;
import io.pilebook.calc.figure.Plot;
import io.pilebook.calc.figure.Point;
import io.pilebook.units.UnitSystem;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Lays out one plot, or several side by side on one vertical axis, with their legend. */
final class PlotPainter {
  private static final double RIGHT_MARGIN = 20;
  private static final double PANEL_GAP = 34;
  private static final double AXIS_HEIGHT = 34;
  private static final double LEAST_HEIGHT = 90;

  /** A family of at least this many curves is named at the curves' ends, not in a legend. */
  private static final int FAMILY = 4;

  private static final double WIDEST_END_LABEL = 80;

  /** As a fraction of the height. */
  private static final double LEAST_END_GAP = 0.02;

  private PlotPainter() {}

  static void paint(List<Plot> plots, List<Plot.Level> levels, Canvas canvas, double maxHeight) {
    if (plots.isEmpty()) {
      return;
    }
    Labeller labels = canvas.labels();
    SeriesLooks looks = new SeriesLooks(plots);
    List<Plot.Series> family = plots.size() == 1 ? family(plots.get(0), labels) : List.of();
    Legend legend = looks.legend(labels, family);
    Axis vertical = plots.get(0).y();
    boolean downward = vertical.scale() == Axis.Scale.DOWNWARD;
    double natural = (plots.size() == 1 ? 200 : 150) + (downward ? 55 : 0);
    double height =
        Math.max(LEAST_HEIGHT, Math.min(natural, maxHeight - legend.height() - AXIS_HEIGHT - 20));
    DoubleStream heights = heights(plots);
    Ruler y =
        Ruler.of(vertical, heights, labels.units(), (int) Math.min(11, height / 22))
            .from(downward ? 0 : height, downward ? height : 0);
    double ends = Label.widest(family.stream().map(each -> labels.of(each.label())).toList());
    double room =
        Figures.WIDTH
            - (plots.size() == 1 ? 24 : 4)
            - y.widthBeside(labels)
            - Math.max(levels.isEmpty() ? RIGHT_MARGIN : Panel.LEVEL_NAME_WIDTH, ends);
    double width = Math.max(50, (room - PANEL_GAP * (plots.size() - 1)) / plots.size());
    for (int i = 0; i < plots.size(); i++) {
      Plot plot = plots.get(i);
      double left = i * (width + PANEL_GAP);
      Ruler x =
          Ruler.across(
              plot.x(), () -> Panel.points(plot).mapToDouble(Point::x), labels, left, left + width);
      Panel panel = new Panel(plot, x, y, canvas);
      panel.backdrop(levels, i == plots.size() - 1);
      panel.paint(looks);
      panel.nameEnds(family);
      x.labelAcross(canvas, downward ? 0 : height, downward ? -1 : 1);
    }
    y.labelBeside(canvas, 0);
    legend.paint(canvas);
  }

  /** With a little to spare, because a curve that ran along the frame's top would be lost in it. */
  private static DoubleStream heights(List<Plot> plots) {
    DoubleSummaryStatistics range =
        plots.stream().flatMap(Panel::points).mapToDouble(Point::y).summaryStatistics();
    boolean downward = plots.get(0).y().scale() == Axis.Scale.DOWNWARD;
    double spare = downward || range.getMax() == 0 ? 0 : (range.getMax() - range.getMin()) / 200;
    return DoubleStream.of(range.getMin(), range.getMax() + spare);
  }

  /** Whether a reader can tell which curve ends where. */
  private static boolean endApart(Plot plot, List<Plot.Series> curves, UnitSystem units) {
    Ruler y = Ruler.of(plot.y(), heights(List.of(plot)), units, 10);
    double[] ends =
        curves.stream()
            .mapToDouble(each -> y.at(Panel.last(plot, each).orElseThrow().y()))
            .sorted()
            .toArray();
    return IntStream.range(1, ends.length).allMatch(i -> ends[i] - ends[i - 1] > LEAST_END_GAP);
  }

  /** The curves to name at their ends: many, briefly named, and all reaching the right side. */
  private static List<Plot.Series> family(Plot plot, Labeller labels) {
    double right = Panel.points(plot).mapToDouble(Point::x).max().orElse(0);
    List<Plot.Series> curves =
        plot.series().stream()
            .filter(each -> each.style() == Plot.Style.LINE && !labels.isBlank(each.label()))
            .toList();
    boolean suits =
        curves.size() >= FAMILY
            && plot.y().scale() != Axis.Scale.DOWNWARD
            && curves.stream()
                .allMatch(
                    each ->
                        labels.of(each.label()).width() <= WIDEST_END_LABEL
                            && Panel.last(plot, each).filter(end -> end.x() >= right).isPresent());
    return suits && endApart(plot, curves, labels.units()) ? curves : List.of();
  }
}
