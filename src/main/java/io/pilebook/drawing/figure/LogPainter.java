package io.pilebook.drawing.figure;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.figure.BoreholeLog;
import io.pilebook.calc.figure.BoreholeLog.Stratum;
import io.pilebook.drawing.Pen;
import io.pilebook.units.Measure;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Objects;

/** Lays out a foundation in columns: levels, depths, its section, the log, N, and layer names. */
final class LogPainter {
  static final Pen REMOVED = Pen.line(Palette.MUTED, 0.5, 3.0, 2.0);

  /** The widths of columns, and of what stands on each side of the piles. */
  private static final double SCALE = 25;

  private static final double LOG = 18;
  private static final double BLOWS = 84;
  private static final double NAMES = 112;
  private static final double LENGTHS = 33;
  private static final double LEVELS = 72;
  private static final double HEADER = 25;

  /** How far below the tip a much deeper log is still shown, at the least, in m. */
  private static final double BELOW_TIP = 5;

  private static final Texture LIQUEFIED = Texture.hatched(Pen.NONE, 0xE0938C, 5, 45);

  private final BoreholeLog log;
  private final Canvas canvas;
  private final List<Stratum> strata;
  private final double bottom;
  private final double left;
  private final double right;
  private final double names;
  private final double blows;
  private final double section;

  private LogPainter(BoreholeLog log, Canvas canvas) {
    this.log = log;
    this.canvas = canvas;
    bottom = shownDepth(log);
    strata = log.strata().stream().filter(layer -> layer.top() < bottom).toList();
    boolean hasBlows =
        !log.readings().isEmpty() || strata.stream().anyMatch(layer -> !layer.blows().isEmpty());
    left = log.surface().elevation() == null ? -SCALE : -2 * SCALE;
    right = Figures.WIDTH + left - 4;
    names = right - NAMES - (hasBlows ? 0 : BLOWS / 2);
    blows = hasBlows ? names - BLOWS : names;
    section = blows - LOG;
  }

  static void paint(BoreholeLog log, Canvas canvas, double maxHeight) {
    new LogPainter(log, canvas).paint(maxHeight);
  }

  /** The whole log, but for a long last layer or what would leave the pile a sliver at its top. */
  static double shownDepth(BoreholeLog log) {
    double tip = Math.max(0, log.pile().tip());
    double least = tip + Math.max(BELOW_TIP, 4 * log.pile().widest());
    double most = Math.max(least, 1.5 * tip);
    double last = log.strata().stream().mapToDouble(Stratum::top).max().orElse(0) + 2;
    double enough = Math.ceil(last > 1.4 * most ? most : Math.max(least, last));
    return log.logged() > 1.15 * enough ? enough : Math.max(0.1, Math.max(log.logged(), tip));
  }

  private void paint(double maxHeight) {
    Legend legend = legend();
    DepthScale depths = depths(maxHeight - HEADER - legend.height() - 24);
    // The figure of an edge distance stands beyond the cap.
    double beyond = log.cap() == null || log.cap().edge() == null ? 0 : 11;
    SectionLayout layout =
        SectionLayout.of(log, depths.perMetre(), LENGTHS, section - LEVELS - beyond);
    ground(depths);
    headings();
    if (blows < names) {
      new BlowsPainter(log, depths, blows, names, canvas).paint();
    }
    new LayerNames(depths, names, right, canvas).paint(strata);
    LevelMarks levels = new LevelMarks(log, depths, section - LEVELS + 2, section, canvas);
    levels.lines();
    new FoundationPainter(log, depths, layout, canvas).paint();
    levels.names(layout.right(log));
    frame(depths);
    legend.add(
        (on, x, y) -> {},
        layout.stretch() == 1
            ? text("figure.log.scale")
            : text("figure.log.stretched", layout.stretch()));
    legend.paint(canvas);
  }

  private Legend legend() {
    Legend legend = new Legend(canvas.labels().sized(7.5));
    FoundationPainter.explain(log, legend);
    if (strata.stream().anyMatch(Stratum::liquefies)) {
      legend.add(Legend.swatch(LIQUEFIED), text("figure.log.liquefied"));
    }
    BlowsPainter.explain(log, legend);
    if (bottom < log.logged()) {
      legend.add(
          (on, x, y) -> on.draw(Shapes.broken(x, y, x + Legend.SAMPLE, y), Palette.FRAME),
          text("figure.log.cut", Measure.LENGTH.base(log.logged())));
    }
    return legend;
  }

  /** With room above the ground for the cap and its dimensions. */
  private DepthScale depths(double room) {
    BoreholeLog.Cap cap = log.cap();
    Double capHeight = cap == null ? null : cap.height();
    double water = Math.max(-bottom, Objects.requireNonNullElse(log.waterTable(), 0.0));
    double head = log.pile().head() - Objects.requireNonNullElse(capHeight, 0.0);
    double highest = Math.min(-log.surface().removed(), Math.min(head, water));
    double natural =
        Math.max(250, Math.max(24.0 * strata.size(), Math.min(360, 10 * (bottom - highest))));
    double height = Math.max(140, Math.min(natural, room));
    double air = cap == null && log.legs().size() == 1 ? 22 : FoundationPainter.DIMENSIONS;
    if (log.pile().head() < 0) {
      air += FoundationPainter.FIGURE - FoundationPainter.STUB;
    }
    double perMetre = (height - air) / (bottom - highest);
    if (cap != null && capHeight == null) {
      air += Math.max(0, FoundationPainter.STUB - perMetre * (head - highest));
    }
    return new DepthScale(bottom - (bottom - highest) * height / (height - air), bottom, height);
  }

  /** The section is only tinted, so that its dimensions stay clear; the log has the signs. */
  private void ground(DepthScale depths) {
    for (Stratum layer : strata) {
      double top = depths.at(layer.top());
      double base = depths.at(layer.bottom());
      Rectangle2D band = Shapes.box(0, top, section, base);
      canvas.draw(band, Pen.filled(SoilPatterns.tint(layer.hatch())));
      if (layer.liquefies()) {
        LIQUEFIED.fill(canvas, band);
      }
      SoilPatterns.paint(layer.hatch(), Shapes.box(section, top, blows, base), canvas);
      canvas.line(Pen.line(0x9AA3AF, 0.4), 0, top, section, top);
      canvas.line(Palette.FRAME, section, top, blows, top);
    }
    canvas.line(Pen.line(Palette.DARK, 1), 0, depths.at(0), blows, depths.at(0));
    if (log.surface().removed() > 0) {
      double original = depths.at(-log.surface().removed());
      canvas.line(REMOVED, 0, original, blows, original);
    }
  }

  private void headings() {
    if (log.surface().elevation() != null) {
      heading("figure.log.elevation", left, -SCALE, HEADER);
    }
    heading("figure.log.depth", -SCALE, 0, HEADER);
    heading("figure.log.column", 0, blows, HEADER);
    heading("figure.log.layers", names, right, HEADER);
    if (blows < names) {
      heading("figure.log.blows", blows, names, HEADER - 9);
    }
  }

  private void heading(String key, double from, double to, double height) {
    canvas.draw(Shapes.box(from, -HEADER, to, 0), Pen.filled(Palette.PALE));
    List<Label> lines =
        canvas.labels().sized(Palette.SMALL).bold(true).wrapped(text(key), to - from - 1, 2);
    double top = -HEADER + (height - Label.height(lines)) / 2;
    canvas.write(lines, (from + to) / 2, top, Label.MIDDLE);
  }

  private void frame(DepthScale depths) {
    double height = depths.height();
    depths.paint(canvas, 0);
    Double elevation = log.surface().elevation();
    if (elevation != null) {
      depths.paintLevels(canvas, -SCALE, elevation);
    }
    canvas.line(Palette.FRAME, left, 0, right, 0);
    canvas.draw(Shapes.box(left, -HEADER, right, height), Pen.line(Palette.DARK, 0.8));
    for (double edge : new double[] {-SCALE, 0, blows, names}) {
      canvas.line(Palette.FRAME, edge, -HEADER, edge, height);
    }
    canvas.line(Palette.FRAME, section, depths.at(0), section, height);
    if (bottom < log.logged()) {
      double x = section / 2;
      canvas.draw(Shapes.box(x - 4, height - 1, x + 4, height + 1), Pen.filled(Palette.WHITE));
      canvas.draw(Shapes.broken(x - 11, height, x + 11, height), Palette.FRAME);
    }
  }
}
