package io.pilebook.drawing.figure;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.figure.BoreholeLog;
import io.pilebook.drawing.Pen;
import io.pilebook.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Draws the levels of a section, and names them between {@code left} and {@code right}. */
record LevelMarks(BoreholeLog log, DepthScale depths, double left, double right, Canvas canvas) {
  static final Pen WATER = Pen.line(0x1565C0, 0.8, 4.0, 2.0);
  private static final Pen PLANE = Pen.line(Palette.RED, 0.8, 7.0, 1.5, 1.0, 1.5);

  private record Named(double depth, Text name, int colour) {}

  /** What runs across the whole section, behind the piles. */
  void lines() {
    Double water = log.waterTable();
    if (water != null && depths.shows(water)) {
      canvas.line(WATER, 0, depths.at(water), left, depths.at(water));
      waterSign(canvas, left - 4, depths.at(water));
    }
    for (BoreholeLog.Plane plane : log.planes()) {
      if (depths.shows(plane.depth())) {
        canvas.line(PLANE, 0, depths.at(plane.depth()), left, depths.at(plane.depth()));
      }
    }
  }

  static void waterSign(Canvas canvas, double x, double y) {
    canvas.draw(Shapes.polygon(x, y, x - 3, y - 5, x + 3, y - 5), Pen.filled(WATER.stroke()));
  }

  /** The leaders of the head and the tip start at {@code from}. */
  void names(double from) {
    for (double end : new double[] {log.pile().head(), log.pile().tip()}) {
      canvas.line(Palette.THIN, from + 2, depths.at(end), left, depths.at(end));
    }
    List<Named> levels = levels();
    List<List<Label>> labels = levels.stream().map(this::label).toList();
    double[] gaps =
        labels.stream().skip(1).mapToDouble(lines -> Label.height(lines) + 1.5).toArray();
    double[] wanted = levels.stream().mapToDouble(level -> depths.at(level.depth())).toArray();
    double[] placed = Spread.apart(wanted, gaps, Label.height(labels.get(0)) + 2, depths.height());
    for (int i = 0; i < placed.length; i++) {
      // Each stands on its own line, as a level is written on a drawing.
      double top = placed[i] - Label.height(labels.get(i)) - 0.3;
      canvas.draw(
          Shapes.box(right - 4 - Label.widest(labels.get(i)), top, right - 1, placed[i]),
          Pen.filled(Palette.WHITE));
      canvas.write(labels.get(i), right - 2.5, top, Label.END);
      canvas.line(
          Pen.line(levels.get(i).colour(), 0.4),
          left,
          wanted[i],
          left + 6,
          placed[i],
          right - 1,
          placed[i]);
    }
  }

  private List<Named> levels() {
    List<Named> levels = new ArrayList<>();
    double removed = log.surface().removed();
    if (removed > 0) {
      levels.add(new Named(-removed, text("figure.log.original"), Palette.DARK));
      levels.add(new Named(0, text("figure.log.surface"), Palette.DARK));
    } else if (log.surface().elevation() != null) {
      levels.add(new Named(0, text("figure.log.ground"), Palette.DARK));
    }
    levels.add(new Named(log.pile().head(), text("figure.log.head"), Palette.DARK));
    levels.add(new Named(log.pile().tip(), text("figure.log.tip"), Palette.DARK));
    if (log.waterTable() != null) {
      Text name = text(log.waterTable() < 0 ? "figure.log.water.open" : "figure.log.water");
      levels.add(new Named(log.waterTable(), name, WATER.stroke()));
    }
    log.planes().forEach(plane -> levels.add(new Named(plane.depth(), plane.name(), Palette.RED)));
    return levels.stream()
        .filter(level -> depths.shows(level.depth()))
        .sorted(Comparator.comparingDouble(Named::depth))
        .toList();
  }

  /** With its elevation where that is known, and else its height from the design surface. */
  private List<Label> label(Named level) {
    Double elevation = log.surface().elevation();
    double height = (elevation == null ? 0 : elevation) - level.depth();
    String sign = height > 0 ? "+" : height == 0 ? "±" : "";
    Text value =
        text(
            elevation == null ? "figure.log.gl" : "figure.log.el", sign + DepthScale.print(height));
    Labeller labels = canvas.labels().sized(6.5).coloured(level.colour());
    Label whole = labels.of(text("figure.log.level", level.name(), value));
    double room = right - left - 9;
    if (whole.width() <= room) {
      return List.of(whole);
    }
    List<Label> lines = new ArrayList<>(labels.wrapped(level.name(), room, 2));
    lines.add(labels.of(value));
    return lines;
  }
}
