package io.pilebook.drawing.figure;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.figure.SitePlan;
import io.pilebook.drawing.Pen;
import io.pilebook.text.Text;
import io.pilebook.units.Digits;
import io.pilebook.units.Measure;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** Draws each footing as a box that darkens with its ratio, and has words where there is room. */
final class SitePainter {
  private static final double ROOM_ACROSS = 400;
  private static final double LARGEST_BOX = 38;

  /** Smaller boxes than this hold no words; smaller than the second, not even a name. */
  private static final double WITH_RATIO = 26;

  private static final double WITH_NAME = 14;

  private record Shade(double upTo, int fill, int ink, String label) {}

  private static final List<Shade> SHADES =
      List.of(
          new Shade(0.7, Palette.WHITE, Palette.DARK, "≤ 0.70"),
          new Shade(0.8, Palette.PALE_BLUE, Palette.DARK, "≤ 0.80"),
          new Shade(0.9, 0x9DBBE0, Palette.DARK, "≤ 0.90"),
          new Shade(Double.MAX_VALUE, Palette.BLUE, Palette.WHITE, "≤ 1.00"));
  private static final Shade FAILING = new Shade(0, Palette.RED, Palette.WHITE, "N.G");

  private SitePainter() {}

  static void paint(SitePlan plan, Canvas canvas, double maxHeight) {
    DoubleSummaryStatistics across =
        plan.footings().stream().mapToDouble(spot -> spot.centre().x()).summaryStatistics();
    DoubleSummaryStatistics along =
        plan.footings().stream().mapToDouble(spot -> spot.centre().y()).summaryStatistics();
    double width = across.getMax() - across.getMin();
    double depth = along.getMax() - along.getMin();
    double nearest = nearest(plan.footings());
    double scale =
        Math.min(
            2 * LARGEST_BOX / nearest,
            Math.min(
                ROOM_ACROSS / Math.max(width, 1),
                Math.max(60, Math.min(320, maxHeight - 110)) / Math.max(depth, 1)));
    double box = Math.max(4, Math.min(LARGEST_BOX, 0.92 * scale * nearest));
    // The worst is drawn last, so that no neighbour hides it.
    for (SitePlan.Spot spot :
        plan.footings().stream()
            .sorted(Comparator.comparingDouble(SitePlan.Spot::ratio))
            .toList()) {
      spot(
          spot,
          scale * (spot.centre().x() - across.getMin()),
          -scale * (spot.centre().y() - along.getMin()),
          box,
          canvas);
    }
    Rectangle2D area = canvas.bounds();
    Labeller small = canvas.labels().sized(Palette.SMALL).coloured(Palette.MUTED);
    if (width > 0) {
      canvas.line(Palette.THIN, 0, area.getMaxY() + 10, scale * width, area.getMaxY() + 10);
      canvas.writeOver(
          small.of(text("footings.plan.span", "x", Measure.LENGTH.base(width))),
          scale * width / 2,
          area.getMaxY() + 10,
          Label.MIDDLE);
    }
    if (depth > 0) {
      canvas.line(Palette.THIN, area.getMinX() - 8, 0, area.getMinX() - 8, -scale * depth);
      canvas.writeUpward(
          small.of(text("footings.plan.span", "y", Measure.LENGTH.base(depth))),
          area.getMinX() - 15,
          -scale * depth / 2);
    }
    Legend legend = new Legend(canvas.labels());
    Stream.concat(SHADES.stream(), Stream.of(FAILING))
        .forEach(
            shade ->
                legend.add(
                    (page, x, y) ->
                        page.draw(Shapes.square(x + Legend.SAMPLE - 5, y, 4.5), pen(shade)),
                    Text.literal(shade.label)));
    legend.paint(canvas);
  }

  private static void spot(SitePlan.Spot spot, double x, double y, double box, Canvas canvas) {
    Shade shade =
        spot.passes()
            ? SHADES.stream().filter(each -> spot.ratio() <= each.upTo).findFirst().orElseThrow()
            : FAILING;
    canvas.draw(Shapes.square(x, y, box / 2), pen(shade));
    if (box < WITH_NAME) {
      return;
    }
    Labeller words =
        canvas
            .labels()
            .sized(Math.min(Palette.SMALL, box / (box < WITH_RATIO ? 2.5 : 4.4)))
            .coloured(shade.ink);
    List<Label> lines =
        new ArrayList<>(words.bold(true).wrapped(Text.literal(spot.name()), box - 2, 1));
    if (box >= WITH_RATIO) {
      lines.add(words.of(text("footings.piles", spot.piles())));
      lines.add(
          words.of(spot.ratio() < 100 ? Digits.fixed(spot.ratio(), 2).toString() : FAILING.label));
    }
    canvas.write(lines, x, y - Label.height(lines) / 2, Label.MIDDLE);
  }

  private static Pen pen(Shade shade) {
    return Pen.line(Palette.DARK, shade.equals(FAILING) ? 1.6 : 0.5).withFill(shade.fill);
  }

  /** The side of the largest squares that keep clear of each other, in m. */
  private static double nearest(List<SitePlan.Spot> spots) {
    double least = Double.MAX_VALUE;
    for (int i = 0; i < spots.size(); i++) {
      for (int j = 0; j < i; j++) {
        double apart =
            Math.max(
                Math.abs(spots.get(i).centre().x() - spots.get(j).centre().x()),
                Math.abs(spots.get(i).centre().y() - spots.get(j).centre().y()));
        least = apart > 0 ? Math.min(least, apart) : least;
      }
    }
    return least == Double.MAX_VALUE ? 1 : least;
  }
}
