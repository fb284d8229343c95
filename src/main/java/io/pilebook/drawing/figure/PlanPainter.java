package io.pilebook.drawing.figure;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.figure.PilePlan;
import io.pilebook.calc.figure.Point;
import io.pilebook.drawing.Pen;
import io.pilebook.text.Text;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Paints piles in plan with the cap, axes and dimensions, and numbers and values where they fit.
 */
final class PlanPainter {
  private static final double ROOM_ACROSS = Figures.WIDTH - 84;
  private static final double LARGEST_PILE = 30;
  private static final double ROW_HEIGHT = 36;
  private static final double SMALLEST_TYPE = 5;
  private static final int MOST_NOTED = 4;
  private static final Pen PLAIN = Pen.line(Palette.DARK, 0.6).withFill(Palette.WHITE);
  private static final Pen EMPHASISED = Pen.line(Palette.DARK, 0.6).withFill(Palette.BLUE);

  private record Placed(Label label, double x, double y) {}

  private final List<Placed> labels = new ArrayList<>();
  private final PilePlan plan;
  private final Canvas canvas;
  private final double scale;
  private final double radius;
  private final double pitch;
  private final double edge;
  private final Rectangle2D area;

  private PlanPainter(PilePlan plan, Canvas canvas, double maxHeight) {
    this.plan = plan;
    this.canvas = canvas;
    edge = Objects.requireNonNullElse(plan.edgeDistance(), 0.0);
    double margin = Math.max(edge, plan.edgeDistance() == null ? plan.width() : plan.width() / 2);
    double left = Arrays.stream(coordinates(Point::x)).min().orElseThrow() - margin;
    double right = Arrays.stream(coordinates(Point::x)).max().orElseThrow() + margin;
    double low = Arrays.stream(coordinates(Point::y)).min().orElseThrow() - margin;
    double high = Arrays.stream(coordinates(Point::y)).max().orElseThrow() + margin;
    double natural = Math.min(ROOM_ACROSS, 100 + 28 * Math.sqrt(plan.piles().size()));
    double tall = Math.min(Math.max(natural, ROW_HEIGHT * rows()), Math.max(60, maxHeight - 100));
    double fitting = Math.min(ROOM_ACROSS / (right - left), tall / (high - low));
    scale = Math.min(fitting, LARGEST_PILE / plan.width());
    radius = Math.max(0.8, scale * plan.width() / 2);
    pitch = scale * leastSpacing();
    area = Shapes.box(scale * left, -scale * low, scale * right, -scale * high);
  }

  static void paint(PilePlan plan, Canvas canvas, double maxHeight) {
    if (!plan.piles().isEmpty() && plan.width() > 0) {
      new PlanPainter(plan, canvas, maxHeight).paint();
    }
  }

  private void paint() {
    boolean numbered = numbers();
    boolean valued = values(numbered && insideSize() < SMALLEST_TYPE);
    cap().ifPresent(this::outline);
    axes();
    for (boolean emphasised : List.of(false, true)) {
      Path2D piles = new Path2D.Double();
      plan.piles().stream()
          .filter(pile -> pile.emphasised() == emphasised)
          .forEach(pile -> piles.append(shape(x(pile), y(pile), radius), false));
      canvas.draw(piles, emphasised ? EMPHASISED : PLAIN);
    }
    labels.forEach(each -> canvas.write(each.label(), each.x(), each.y(), Label.MIDDLE));
    new Dimensions(canvas, true, x -> scale * x)
        .paint(coordinates(Point::x), edge, area.getMaxY() + 24, 16);
    new Dimensions(canvas, false, y -> -scale * y)
        .paint(coordinates(Point::y), edge, area.getMinX() - 15, -16);
    legend(numbered, valued).paint(canvas);
  }

  private Optional<Rectangle2D> cap() {
    double inset = scale * Math.max(0, plan.width() / 2 - edge);
    return edge > 0
        ? Optional.of(
            Shapes.box(
                area.getMinX() + inset,
                area.getMinY() + inset,
                area.getMaxX() - inset,
                area.getMaxY() - inset))
        : Optional.empty();
  }

  private void outline(Rectangle2D cap) {
    canvas.draw(cap, Pen.filled(Palette.PALE));
    Pen pen = Pen.line(Palette.DARK, 0.9);
    for (double y : new double[] {cap.getMinY(), cap.getMaxY()}) {
      clearOfLabels(pen, new Line2D.Double(cap.getMinX(), y, cap.getMaxX(), y));
    }
    for (double x : new double[] {cap.getMinX(), cap.getMaxX()}) {
      clearOfLabels(pen, new Line2D.Double(x, cap.getMinY(), x, cap.getMaxY()));
    }
  }

  /** Through the origin where that is in the picture; else only their directions, at a corner. */
  private void axes() {
    boolean through = area.contains(0, 0);
    double right = area.getMaxX() + (through ? 20 : 30);
    double top = area.getMinY() - (through ? 18 : 28);
    double x = through ? 0 : right - 22;
    double y = through ? 0 : top + 22;
    Pen pen = through ? Palette.CENTRE_LINE : Palette.THIN;
    clearOfLabels(pen, new Line2D.Double(through ? area.getMinX() - 6 : x, y, right, y));
    clearOfLabels(pen, new Line2D.Double(x, top, x, through ? area.getMaxY() + 6 : y));
    canvas.draw(Shapes.arrowhead(right - 1, y, right, y, 6), Pen.filled(Palette.DARK));
    canvas.draw(Shapes.arrowhead(x, top + 1, x, top, 6), Pen.filled(Palette.DARK));
    Labeller names = canvas.labels().sized(9);
    canvas.write(names.of(text("figure.plan.x")), right + 3, y - 1, Label.START);
    canvas.write(names.of(text("figure.plan.y")), x + 5, top + 1, Label.START);
  }

  /** A line that runs right or down, and stops short of each label in its way. */
  private void clearOfLabels(Pen pen, Line2D line) {
    boolean level = line.getY1() == line.getY2();
    List<Rectangle2D> crossed =
        labels.stream()
            .map(each -> each.label().area(each.x(), each.y(), Label.MIDDLE))
            .filter(line::intersects)
            .sorted(Comparator.comparingDouble(level ? Rectangle2D::getX : Rectangle2D::getY))
            .toList();
    Path2D path = new Path2D.Double();
    double x = line.getX1();
    double y = line.getY1();
    for (Rectangle2D gap : crossed) {
      if (level ? gap.getX() > x : gap.getY() > y) {
        Shapes.extend(path, x, y, level ? gap.getX() : x, level ? y : gap.getY());
      }
      x = level ? gap.getMaxX() : x;
      y = level ? y : gap.getMaxY();
    }
    if (level ? line.getX2() > x : line.getY2() > y) {
      Shapes.extend(path, x, y, line.getX2(), line.getY2());
    }
    canvas.draw(path, pen);
  }

  /** Inside the piles if they are large enough, else above them, else not at all. */
  private boolean numbers() {
    double inside = insideSize();
    double above =
        Math.min(Palette.SMALL, Math.min((pitch - 2 * radius) / 2, 0.9 * pitch / numberWidth()));
    boolean within = inside >= SMALLEST_TYPE;
    if (!within && above < SMALLEST_TYPE) {
      return false;
    }
    for (PilePlan.Mark pile : plan.piles()) {
      Label number =
          canvas
              .labels()
              .sized(within ? inside : above)
              .bold(pile.emphasised())
              .coloured(within && pile.emphasised() ? Palette.WHITE : Palette.DARK)
              .of(Integer.toString(pile.number()));
      labels.add(new Placed(number, x(pile), y(pile) - (within ? 0 : radius + 0.65 * above)));
    }
    return true;
  }

  private double insideSize() {
    return Math.min(Palette.NORMAL, Math.min(1.5 * radius, 1.7 * radius / numberWidth()));
  }

  /** Of the longest number, in em. */
  private double numberWidth() {
    int highest = plan.piles().stream().mapToInt(PilePlan.Mark::number).max().orElse(0);
    return canvas.labels().sized(1).of(Integer.toString(highest)).width();
  }

  private boolean values(boolean numbersAbove) {
    double perLine = (pitch - 2 * radius) / (numbersAbove ? 3.6 : 1.6);
    double perPoint = Label.widest(plan.piles().stream().map(pile -> value(pile, 1)).toList());
    double size = Math.min(7.5, Math.min(perLine, 0.85 * pitch / perPoint));
    if (perPoint == 0 || size < SMALLEST_TYPE) {
      return false;
    }
    for (PilePlan.Mark pile : plan.piles()) {
      Label value = value(pile, size);
      double y = y(pile) + radius + 0.75 * size + 0.5;
      double half = value.height() / 2 + 0.5;
      // One that would lie on the cap's edge goes below it.
      double side = cap().map(Rectangle2D::getMaxY).orElse(Double.POSITIVE_INFINITY);
      labels.add(new Placed(value, x(pile), y + half > side ? Math.max(y, side + half + 0.5) : y));
    }
    return true;
  }

  private Label value(PilePlan.Mark pile, double size) {
    Labeller type = canvas.labels().sized(size).bold(pile.emphasised());
    return type.of(pile.value() == null ? "" : pile.value().digits(type.units()).toString());
  }

  /** Names the units, and the emphasised piles if the plan is too crowded to. */
  private Legend legend(boolean numbered, boolean valued) {
    Legend legend = new Legend(canvas.labels().sized(7.5));
    Text key = text("figure.plan.piles", plan.piles().size());
    Optional<String> unit =
        plan.piles().stream()
            .map(PilePlan.Mark::value)
            .filter(Objects::nonNull)
            .map(value -> value.measure().unit(canvas.labels().units()).symbol())
            .findFirst()
            .filter(symbol -> valued && !symbol.isEmpty());
    legend.add(
        sample(PLAIN), unit.map(symbol -> text("figure.plan.values", key, symbol)).orElse(key));
    if (plan.piles().stream().anyMatch(PilePlan.Mark::emphasised)) {
      legend.add(sample(EMPHASISED), text("figure.plan.emphasised"));
    }
    plan.piles().stream()
        .filter(pile -> pile.emphasised() && (!numbered || (!valued && pile.value() != null)))
        .limit(MOST_NOTED)
        .forEach(pile -> legend.add(sample(EMPHASISED), note(pile)));
    return legend;
  }

  private static Text note(PilePlan.Mark pile) {
    Text number = text("figure.plan.pile", Integer.toString(pile.number()));
    return pile.value() == null ? number : text("figure.plan.value", number, pile.value());
  }

  private Legend.Sample sample(Pen pen) {
    return (on, x, y) -> on.draw(shape(x + Legend.SAMPLE - 4, y, 3.5), pen);
  }

  private Shape shape(double x, double y, double half) {
    return plan.square() ? Shapes.square(x, y, half) : Shapes.circle(x, y, half);
  }

  /** In m, as the larger of the distances along the two axes, which is what labels need. */
  private double leastSpacing() {
    double[] xs = coordinates(Point::x);
    double[] ys = coordinates(Point::y);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < xs.length; i++) {
      for (int j = 0; j < i; j++) {
        least = Math.min(least, Math.max(Math.abs(xs[i] - xs[j]), Math.abs(ys[i] - ys[j])));
      }
    }
    return least;
  }

  private long rows() {
    return Arrays.stream(coordinates(Point::y))
        .mapToLong(y -> Math.round(y / plan.width()))
        .distinct()
        .count();
  }

  private double[] coordinates(ToDoubleFunction<Point> axis) {
    return plan.piles().stream().map(PilePlan.Mark::centre).mapToDouble(axis).toArray();
  }

  private double x(PilePlan.Mark pile) {
    return scale * pile.centre().x();
  }

  private double y(PilePlan.Mark pile) {
    return -scale * pile.centre().y();
  }
}
