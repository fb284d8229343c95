package io.pilebook.drawing.figure;

import io.pilebook.calc.figure.Plot;
import io.pilebook.calc.figure.Point;
import io.pilebook.drawing.Pen;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Paints the inside of one plot: grid, curves and marked points. */
final class Panel {
  static final double LEVEL_NAME_WIDTH = 58;

  private static final double RING = 3.2;
  private static final double END_LABEL_GAP = 9.5;

  /** With more marked points than these, guide lines and then labels would hide the curves. */
  private static final int MOST_GUIDED = 3;

  private static final int MOST_LABELLED = 12;

  private final Plot plot;
  private final Ruler x;
  private final Ruler y;
  private final Canvas canvas;
  private final Rectangle2D frame;
  private final LabelPlacer placer;

  Panel(Plot plot, Ruler x, Ruler y, Canvas canvas) {
    this.plot = plot;
    this.x = x;
    this.y = y;
    this.canvas = canvas;
    frame = Shapes.box(x.start(), y.start(), x.end(), y.end());
    placer = new LabelPlacer(frame);
  }

  /** Every point that its axes can show. */
  static Stream<Point> points(Plot plot) {
    return Stream.concat(
            plot.series().stream().flatMap(series -> series.points().stream()),
            plot.markers().stream().map(Plot.Marker::point))
        .filter(point -> shows(plot, point));
  }

  /** The rightmost point of a curve. */
  static Optional<Point> last(Plot plot, Plot.Series series) {
    return series.points().stream()
        .filter(point -> shows(plot, point))
        .max(Comparator.comparingDouble(Point::x));
  }

  /**
   * The grid, and the levels over it; names go to the right, where there is room between levels.
   */
  void backdrop(List<Plot.Level> levels, boolean named) {
    x.grid(canvas, true, y.start(), y.end());
    y.grid(canvas, false, x.start(), x.end());
    Labeller labels = canvas.labels().sized(Palette.SMALL).coloured(Palette.MUTED);
    for (int i = 0; i < levels.size(); i++) {
      double down = y.at(levels.get(i).y());
      canvas.line(Palette.CENTRE_LINE, x.start(), down, x.end(), down);
      double next = i + 1 < levels.size() ? y.at(levels.get(i + 1).y()) : frame.getMaxY();
      List<Label> name =
          labels.wrapped(
              levels.get(i).label(), LEVEL_NAME_WIDTH - 4, next - down > 3 * labels.size() ? 2 : 1);
      if (named && next - down >= Label.height(name)) {
        canvas.write(name, x.end() + 4, (down + next - Label.height(name)) / 2, Label.START);
      }
    }
  }

  void paint(SeriesLooks looks) {
    canvas.draw(frame, Palette.FRAME);
    // Thin curves go over the heavy ones, which would hide them where they coincide.
    plot.series().stream()
        .sorted(Comparator.comparing(Plot.Series::style))
        .forEach(series -> series(series, looks));
    List<Plot.Marker> markers =
        plot.markers().stream().filter(marker -> isShown(marker.point())).toList();
    markers.forEach(marker -> ring(marker.point(), markers.size() <= MOST_GUIDED));
    if (markers.size() <= MOST_LABELLED) {
      markers.forEach(this::label);
    }
  }

  private void label(Plot.Marker marker) {
    double width = Math.min(170, frame.getWidth() - 12);
    List<Label> lines = canvas.labels().bold(true).wrapped(marker.label(), width, 3);
    placer.place(lines, x.at(marker.point().x()), y.at(marker.point().y()), canvas);
  }

  void nameEnds(List<Plot.Series> family) {
    ToDoubleFunction<Plot.Series> end = series -> y.at(last(plot, series).orElseThrow().y());
    List<Plot.Series> sorted = family.stream().sorted(Comparator.comparingDouble(end)).toList();
    double[] wanted = sorted.stream().mapToDouble(end).toArray();
    double[] gaps = sorted.stream().mapToDouble(series -> END_LABEL_GAP).toArray();
    double[] placed = Spread.apart(wanted, gaps, frame.getMinY(), frame.getMaxY());
    for (int i = 0; i < placed.length; i++) {
      double from = x.at(last(plot, sorted.get(i)).orElseThrow().x());
      canvas.line(
          Pen.line(0x9AA3AF, 0.3),
          from + 1,
          wanted[i],
          x.end() + 2,
          wanted[i],
          x.end() + 8,
          placed[i]);
      canvas.write(canvas.labels().of(sorted.get(i).label()), x.end() + 10, placed[i], Label.START);
    }
  }

  private void series(Plot.Series series, SeriesLooks looks) {
    Path2D path = new Path2D.Double();
    List<Point> points = series.points();
    for (int i = 0; i < points.size(); i++) {
      if (!isShown(points.get(i))) {
        continue;
      }
      double across = x.at(points.get(i).x());
      double down = y.at(points.get(i).y());
      boolean joined = i > 0 && isShown(points.get(i - 1));
      boolean alone = !joined && (i == points.size() - 1 || !isShown(points.get(i + 1)));
      if (series.style() == Plot.Style.DOTS || alone) {
        looks.sign(series, canvas, across, down);
        placer.avoid(Shapes.square(across, down, RING).getBounds2D());
      } else if (joined) {
        placer.avoidLine(
            path.getCurrentPoint().getX(), path.getCurrentPoint().getY(), across, down);
        path.lineTo(across, down);
      } else {
        path.moveTo(across, down);
      }
    }
    canvas.draw(path, looks.pen(series));
  }

  private void ring(Point point, boolean guided) {
    double across = x.at(point.x());
    double down = y.at(point.y());
    if (guided) {
      canvas.line(Palette.GUIDE, x.start(), down, across, down, across, y.start());
      placer.avoidLine(x.start(), down, across, down);
      placer.avoidLine(across, down, across, y.start());
    }
    canvas.draw(
        Shapes.circle(across, down, RING), Pen.line(Palette.RED, 1).withFill(Palette.WHITE));
    canvas.draw(Shapes.circle(across, down, RING / 2), Pen.filled(Palette.RED));
    placer.avoidPoint(across, down);
    placer.avoid(Shapes.square(across, down, RING).getBounds2D());
  }

  private boolean isShown(Point point) {
    return shows(plot, point) && Ruler.canShow(y.axis(), point.y());
  }

  private static boolean shows(Plot plot, Point point) {
    return Ruler.canShow(plot.x(), point.x()) && Ruler.canShow(plot.y(), point.y());
  }
}
