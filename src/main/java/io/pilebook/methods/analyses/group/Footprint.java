package io.pilebook.methods.analyses.group;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Point;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Depths;
import io.pilebook.model.Design;
import io.pilebook.model.Group;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;

/** The outer dimensions of a group to the pile faces, the shorter first. */
public record Footprint(Variable width, Variable length) {
  /** An outline whose rectangle shrinks to no less than this share is that rectangle. */
  private static final double RECTANGULAR = 0.999;

  /** The sides of a rectangle through the outermost centres, in m. */
  private record Spans(double shorter, double longer, boolean exact) {}

  static Footprint of(Design design, Group group, Sheet sheet) {
    Spans spans =
        group.grid().isPresent()
            ? new Spans(
                Math.min(group.spanX(), group.spanY()),
                Math.max(group.spanX(), group.spanY()),
                true)
            : around(hull(group.piles()));
    if (!spans.exact()) {
      sheet.note(text("group.footprint.irregular"));
    }
    Variable pile = Outline.width(design.pile());
    return new Footprint(
        sheet.step(
            "B_1",
            "group.width",
            Inputs.length("b_1", "group.span.short", spans.shorter()).plus(pile),
            Measure.LENGTH),
        sheet.step(
            "B_2",
            "group.length",
            Inputs.length("b_2", "group.span.long", spans.longer()).plus(pile),
            Measure.LENGTH));
  }

  /**
   * The smallest rectangle around the outline, at any angle, shrunk until it has no more area or
   * perimeter than the outline itself.
   */
  private static Spans around(List<Point> hull) {
    double area = 0;
    double perimeter = 0;
    Spans best = null;
    for (int i = 0; i < hull.size(); i++) {
      Point from = hull.get(i);
      Point to = hull.get((i + 1) % hull.size());
      double edge = StrictMath.hypot(to.x() - from.x(), to.y() - from.y());
      area += turn(hull.get(0), from, to) / 2;
      perimeter += edge;
      double cosine = (to.x() - from.x()) / edge;
      double sine = (to.y() - from.y()) / edge;
      double along = extent(hull, cosine, sine);
      double across = extent(hull, -sine, cosine);
      if (best == null || along * across < best.shorter() * best.longer()) {
        best = new Spans(Math.min(along, across), Math.max(along, across), true);
      }
    }
    Spans box = Objects.requireNonNull(best);
    if (box.shorter() == 0) {
      return box;
    }
    double scale =
        Math.min(
            Math.sqrt(area / (box.shorter() * box.longer())),
            perimeter / (2 * (box.shorter() + box.longer())));
    return new Spans(
        Depths.snap(box.shorter() * scale), Depths.snap(box.longer() * scale), scale > RECTANGULAR);
  }

  private static double extent(List<Point> points, double dx, double dy) {
    DoubleSummaryStatistics range =
        points.stream().mapToDouble(point -> point.x() * dx + point.y() * dy).summaryStatistics();
    return Depths.snap(range.getMax() - range.getMin());
  }

  /** The convex outline, anticlockwise, by Andrew's monotone chain. */
  private static List<Point> hull(List<Group.Position> piles) {
    List<Point> points =
        new ArrayList<>(
            piles.stream()
                .map(pile -> new Point(pile.x(), pile.y()))
                .sorted(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y))
                .toList());
    List<Point> hull = new ArrayList<>();
    for (int side = 0; side < 2; side++) {
      int start = hull.size();
      for (Point point : points) {
        while (hull.size() >= start + 2
            && turn(hull.get(hull.size() - 2), hull.get(hull.size() - 1), point) <= 0) {
          hull.remove(hull.size() - 1);
        }
        hull.add(point);
      }
      hull.remove(hull.size() - 1);
      Collections.reverse(points);
    }
    return hull;
  }

  private static double turn(Point a, Point b, Point c) {
    return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
  }
}
