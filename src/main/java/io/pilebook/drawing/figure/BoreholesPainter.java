package io.pilebook.drawing.figure;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.figure.BoreholeLog;
import io.pilebook.calc.figure.BoreholeLog.Stratum;
import io.pilebook.calc.figure.BoreholeRow;
import io.pilebook.calc.figure.BoreholeRow.Hole;
import io.pilebook.drawing.Pen;
import io.pilebook.text.Text;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** Paints boreholes side by side, over a band that gives the levels of the pile in each. */
final class BoreholesPainter {
  /** The width of the scale, which also holds the names of the band's lines. */
  private static final double SCALE = 50;

  private static final double WIDEST = 110;
  private static final double LINE = 11;

  /** The width of a borehole from which it has room for its N, and the N at that scale's end. */
  private static final double WITH_BLOWS = 62;

  private static final double MOST_BLOWS = 50;
  private static final Pen BLOWS = Pen.line(Palette.BLUE, 0.8);
  private static final Texture GOVERNING = Texture.plain(Palette.BLUE);

  private final BoreholeRow row;
  private final Canvas canvas;
  private final double pitch;
  private final double right;

  private BoreholesPainter(BoreholeRow row, Canvas canvas) {
    this.row = row;
    this.canvas = canvas;
    pitch = Math.min(WIDEST, (Figures.WIDTH - SCALE - 4) / row.shown().size());
    right = pitch * row.shown().size();
  }

  static void paint(BoreholeRow row, Canvas canvas, double maxHeight) {
    new BoreholesPainter(row, canvas).paint(maxHeight);
  }

  private void paint(double maxHeight) {
    List<List<Label>> names = row.shown().stream().map(this::name).toList();
    double header = 5 + names.stream().mapToDouble(Label::height).max().orElse(0);
    Legend legend = legend();
    double natural = row.shown().size() < row.all().size() ? 150 : 190;
    double room = maxHeight - header - 4 * LINE - legend.height() - 6;
    DepthScale depths = depths(Math.max(100, Math.min(natural, room)));
    canvas.draw(Shapes.box(-SCALE, -header, right, 0), Pen.filled(Palette.PALE));
    Text scale = text(row.levelled() ? "figure.log.elevation" : "figure.log.depth");
    canvas.write(small().bold(true).of(scale), -SCALE / 2, -header / 2, Label.MIDDLE);
    for (int i = 0; i < names.size(); i++) {
      double top = -(header + Label.height(names.get(i))) / 2;
      canvas.write(names.get(i), (i + 0.5) * pitch, top, Label.MIDDLE);
      hole(row.shown().get(i), i * pitch, depths);
    }
    if (row.levelled()) {
      depths.paintLevels(canvas, 0, 0);
    } else {
      depths.paint(canvas, 0);
    }
    double base = band(depths.height());
    for (int i = 0; i < names.size(); i++) {
      canvas.line(i == 0 ? Palette.FRAME : Palette.THIN, i * pitch, -header, i * pitch, base);
    }
    canvas.line(Palette.FRAME, -SCALE, 0, right, 0);
    canvas.draw(Shapes.box(-SCALE, -header, right, base), Pen.line(Palette.DARK, 0.8));
    legend.paint(canvas);
  }

  private List<Label> name(Hole hole) {
    return small().bold(true).wrapped(Text.literal(hole.name()), pitch - 3, 6);
  }

  private Labeller small() {
    return canvas.labels().sized(pitch < 40 ? 6.2 : Palette.SMALL);
  }

  /** The depth of a hole's design surface on the common scale, which is 0 at EL. 0 or the tops. */
  private double surface(Hole hole) {
    BoreholeLog.Surface surface = hole.log().surface();
    return row.levelled() ? -Objects.requireNonNull(surface.elevation()) : surface.removed();
  }

  private DepthScale depths(double height) {
    double top = Double.MAX_VALUE;
    double bottom = -Double.MAX_VALUE;
    for (Hole hole : row.all()) {
      BoreholeLog log = hole.log();
      top = Math.min(top, surface(hole) + Math.min(-log.surface().removed(), log.pile().head()));
      bottom = Math.max(bottom, surface(hole) + LogPainter.shownDepth(log));
    }
    return new DepthScale(top - 0.07 * (bottom - top), bottom + 0.02 * (bottom - top), height);
  }

  private void hole(Hole hole, double from, DepthScale depths) {
    BoreholeLog log = hole.log();
    double zero = surface(hole);
    boolean roomy = pitch >= WITH_BLOWS;
    double pile = from + (roomy ? 8 : (pitch - 25) / 2);
    double left = pile + 8;
    double end = left + 17;
    for (Stratum layer : log.strata()) {
      if (zero + layer.top() < depths.bottom()) {
        var band =
            Shapes.box(left, depths.at(zero + layer.top()), end, depths.at(zero + layer.bottom()));
        SoilPatterns.paint(layer.hatch(), band, canvas);
        canvas.draw(band, Palette.THIN);
      }
    }
    double ground = depths.at(zero);
    if (log.surface().removed() > 0) {
      double original = depths.at(zero - log.surface().removed());
      canvas.draw(Shapes.box(left, original, end, ground), LogPainter.REMOVED);
    }
    canvas.line(Pen.line(Palette.DARK, 0.9), from + 2, ground, from + pitch - 2, ground);
    if (roomy) {
      blows(log, zero, end, from + pitch - 8, depths);
    }
    double tip = depths.at(zero + log.pile().tip());
    canvas.line(Palette.GUIDE, pile, tip, from + pitch - 2, tip);
    (hole.governing() ? GOVERNING : FoundationPainter.BODY)
        .paint(canvas, Shapes.box(pile, depths.at(zero + log.pile().head()), pile + 5, tip));
    Double water = log.waterTable();
    if (water != null && depths.shows(zero + water)) {
      double y = depths.at(zero + water);
      canvas.line(LevelMarks.WATER, left, y, end, y);
      LevelMarks.waterSign(canvas, (left + end) / 2, y);
    }
  }

  private void blows(BoreholeLog log, double zero, double left, double end, DepthScale depths) {
    Path2D profile = new Path2D.Double();
    boolean joined = false;
    for (Stratum layer : log.strata()) {
      joined &= !layer.blows().isEmpty();
      for (BoreholeLog.Band band : layer.blows()) {
        if (zero + band.top() < depths.bottom()) {
          double x = left + (end - left) * Math.min(1, band.n() / MOST_BLOWS);
          double top = depths.at(zero + band.top());
          double bottom = depths.at(zero + band.bottom());
          canvas.draw(Shapes.box(left + 0.3, top, x, bottom), Pen.filled(Palette.PALE_BLUE));
          profile.append(Shapes.line(x, top, x, bottom), joined);
          joined = true;
        }
      }
    }
    canvas.draw(profile, BLOWS);
    if (profile.getCurrentPoint() != null) {
      canvas.line(Palette.THIN, left, 3, left, 0, end, 0, end, 3);
      Labeller tiny = canvas.labels().sized(6).coloured(Palette.MUTED);
      canvas.write(tiny.of("0"), left + 2, 5, Label.START);
      canvas.write(tiny.of(Integer.toString((int) MOST_BLOWS)), end - 1.5, 5, Label.END);
    }
  }

  /** Returns its lower edge. */
  private double band(double top) {
    int sign = row.levelled() ? -1 : 1;
    double y = top;
    if (row.levelled()) {
      y = line("top", hole -> hole.log().surface().removed() - surface(hole), y);
    }
    y = line("head", hole -> sign * (surface(hole) + hole.log().pile().head()), y);
    y = line("tip", hole -> sign * (surface(hole) + hole.log().pile().tip()), y);
    return line("length", hole -> hole.log().pile().tip() - hole.log().pile().head(), y);
  }

  private double line(String name, ToDoubleFunction<Hole> value, double top) {
    canvas.line(Palette.THIN, -SCALE, top, right, top);
    double middle = top + LINE / 2;
    canvas.write(small().of(text("figure.holes." + name)), -SCALE / 2, middle, Label.MIDDLE);
    for (int i = 0; i < row.shown().size(); i++) {
      Hole hole = row.shown().get(i);
      Label number = small().bold(hole.governing()).of(DepthScale.print(value.applyAsDouble(hole)));
      canvas.write(number, (i + 0.5) * pitch, middle, Label.MIDDLE);
    }
    return top + LINE;
  }

  private Legend legend() {
    Legend legend = new Legend(canvas.labels().sized(Palette.SMALL));
    List<BoreholeLog> logs = row.shown().stream().map(Hole::log).toList();
    logs.stream()
        .flatMap(log -> log.strata().stream())
        .map(Stratum::hatch)
        .distinct()
        .sorted()
        .forEach(
            soil ->
                legend.add(
                    (on, x, y) -> {
                      var swatch = Shapes.box(x + 5, y - 4, x + Legend.SAMPLE, y + 4);
                      SoilPatterns.paint(soil, swatch, on);
                      on.draw(swatch, Palette.THIN);
                    },
                    text("model.soil." + soil.name().toLowerCase(Locale.ROOT))));
    legend.add(Legend.swatch(FoundationPainter.BODY), text("figure.holes.pile"));
    if (row.shown().stream().anyMatch(Hole::governing)) {
      legend.add(Legend.swatch(GOVERNING), text("figure.holes.governing"));
    }
    if (logs.stream().anyMatch(log -> log.waterTable() != null)) {
      legend.add(
          (on, x, y) -> LevelMarks.waterSign(on, x + Legend.SAMPLE - 4, y + 2.5),
          text("figure.log.water"));
    }
    if (logs.stream().anyMatch(log -> log.surface().removed() > 0)) {
      legend.add(Legend.line(LogPainter.REMOVED), text("figure.holes.removed"));
    }
    if (pitch >= WITH_BLOWS
        && logs.stream()
            .flatMap(log -> log.strata().stream())
            .anyMatch(layer -> !layer.blows().isEmpty())) {
      legend.add(Legend.line(BLOWS), text("figure.log.design"));
    }
    return legend;
  }
}
