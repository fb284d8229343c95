package io.pilebook.drawing.figure;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.figure.BoreholeLog;
import io.pilebook.calc.figure.BoreholeLog.Stratum;
import io.pilebook.drawing.Pen;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Objects;

/** Lays out a borehole log in columns: depth, ground and pile, blow counts, layer names. */
final class LogPainter {
  private static final double LEFT = -32;
  private static final double SOIL = 132;
  private static final double BLOWS = 262;
  private static final double RIGHT = Figures.WIDTH + LEFT - 4;
  private static final double HEADER = 28;

  /** The air above the ground, pile or water, as a fraction of what is shown below. */
  private static final double HEADROOM = 0.035;

  /** How far below the tip a much deeper log is still shown, at the least, in m. */
  private static final double BELOW_TIP = 5;

  private LogPainter() {}

  static void paint(BoreholeLog log, Canvas canvas, double maxHeight) {
    BoreholeLog.Shaft pile = log.pile();
    double logged = log.strata().stream().mapToDouble(Stratum::bottom).max().orElse(0);
    double bottom = shownDepth(pile, logged);
    double water = Objects.requireNonNullElse(log.waterTable(), 0.0);
    double highest = Math.min(0, Math.min(pile.head(), Math.max(water, -bottom)));
    double top = highest - HEADROOM * (bottom - highest);
    List<Stratum> strata = log.strata().stream().filter(layer -> layer.top() < bottom).toList();
    boolean hasBlows =
        !log.readings().isEmpty() || strata.stream().anyMatch(layer -> !layer.blows().isEmpty());
    double soil = hasBlows ? SOIL : SOIL + 60;
    double names = hasBlows ? BLOWS : soil;
    Legend legend = new Legend(canvas.labels());
    ShaftPainter.explain(log, legend);
    BlowsPainter.explain(log, legend);
    if (bottom < logged) {
      legend.add(
          (on, x, y) -> breakLine(on, x, x + Legend.SAMPLE, y),
          text("figure.log.cut", Measure.LENGTH.base(logged)));
    }
    double natural =
        Math.max(260, Math.max(24.0 * strata.size(), Math.min(380, 10 * (bottom - top))));
    double height = Math.max(120, Math.min(natural, maxHeight - HEADER - legend.height() - 12));
    DepthScale depths = new DepthScale(top, bottom, height);
    for (Stratum layer : strata) {
      SoilPatterns.paint(
          layer.hatch(),
          Shapes.box(0, depths.at(layer.top()), soil, depths.at(layer.bottom())),
          canvas);
    }
    heading(canvas, "figure.log.depth", LEFT, 0, HEADER);
    heading(canvas, "figure.log.column", 0, soil, HEADER);
    heading(canvas, "figure.log.layers", names, RIGHT, HEADER);
    if (hasBlows) {
      heading(canvas, "figure.log.blows", soil, names, HEADER - 10);
      new BlowsPainter(log, depths, soil, names, canvas).paint();
    }
    for (Stratum layer : strata) {
      canvas.line(
          Pen.line(Palette.DARK, 0.8), 0, depths.at(layer.top()), soil, depths.at(layer.top()));
    }
    new LayerNames(depths, names, RIGHT, canvas).paint(strata);
    depths.paint(canvas, 0);
    canvas.line(Palette.FRAME, LEFT, 0, RIGHT, 0);
    canvas.draw(Shapes.box(LEFT, -HEADER, RIGHT, height), Pen.line(Palette.DARK, 0.8));
    for (double edge : new double[] {0, soil, names}) {
      canvas.line(Palette.FRAME, edge, -HEADER, edge, height);
    }
    if (bottom < logged) {
      breakLine(canvas, soil / 2 - 11, soil / 2 + 11, height);
    }
    new ShaftPainter(log, depths, soil, canvas).paint();
    legend.paint(canvas);
  }

  /** The whole log, unless that would leave the pile a sliver at its top. */
  private static double shownDepth(BoreholeLog.Shaft pile, double logged) {
    double below = Math.max(BELOW_TIP, Math.max(0.5 * pile.tip(), 4 * pile.bellWidth()));
    double enough = Math.ceil(Math.max(0, pile.tip()) + below);
    return logged > 1.4 * enough ? enough : Math.max(0.1, Math.max(logged, pile.tip()));
  }

  private static void heading(Canvas canvas, String key, double left, double right, double height) {
    canvas.draw(Shapes.box(left, -HEADER, right, 0), Pen.filled(Palette.PALE));
    List<Label> lines = canvas.labels().bold(true).wrapped(text(key), right - left - 5, 2);
    double top = -HEADER + (height - Label.height(lines)) / 2;
    canvas.write(lines, (left + right) / 2, top, Label.MIDDLE);
  }

  private static void breakLine(Canvas canvas, double left, double right, double y) {
    double x = (left + right) / 2;
    canvas.draw(Shapes.box(x - 5, y - 1, x + 5, y + 1), Pen.filled(Palette.WHITE));
    canvas.line(
        Pen.line(Palette.DARK, 0.8),
        left,
        y,
        x - 5,
        y,
        x - 2,
        y - 4,
        x + 2,
        y + 4,
        x + 5,
        y,
        right,
        y);
  }
}
