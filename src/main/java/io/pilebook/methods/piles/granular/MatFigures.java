package io.pilebook.methods.piles.granular;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.figure.PilePlan;
import io.pilebook.calc.figure.Point;
import io.pilebook.calc.figure.Sketch;
import io.pilebook.methods.piles.granular.MatSolver.Result;
import io.pilebook.model.Group;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * The plan of a group, and the section along its diagonal, which cuts the cone through its apex.
 */
final class MatFigures {
  private MatFigures() {}

  static PilePlan plan(GranularColumn column, MatLayout layout, Group group, List<Result> results) {
    Map<MatLayout.Place, Result> byPlace =
        results.stream().collect(Collectors.toMap(Result::place, result -> result));
    List<PilePlan.Mark> marks = new ArrayList<>();
    for (Group.Position position : group.piles()) {
      double stress = Objects.requireNonNull(byPlace.get(layout.placeOf(position))).ultimate();
      marks.add(
          new PilePlan.Mark(
              marks.size() + 1,
              new Point(position.x(), position.y()),
              Measure.STRESS.base(stress),
              false));
    }
    return new PilePlan(
        text("granular.plan"),
        column.diameter().value(),
        false,
        List.copyOf(marks),
        layout.spacing() / 2);
  }

  static Sketch section(GranularColumn column, MatLayout layout, List<Result> results) {
    List<Point> bulges = diagonal(layout, results);
    double diameter = column.diameter().value();
    double edge = layout.cornerRadius() + layout.spacing() / Math.sqrt(2);
    double length = column.length();
    List<Sketch.Shape> shapes = new ArrayList<>();
    shapes.add(Sketch.Polygon.box(-edge, edge, 0, diameter, Sketch.Fill.LIGHT));
    shapes.add(
        new Sketch.Label(
            new Point(0, 1.5 * diameter), text("granular.section.mat"), Sketch.Anchor.MIDDLE));
    for (Cavity soil : column.soils()) {
      double top = Math.min(0, column.head() - soil.layer.top());
      double bottom = Math.max(-length, column.head() - soil.layer.bottom());
      shapes.add(
          new Sketch.Polyline(
              List.of(new Point(-edge - diameter, top), new Point(edge + diameter, top)),
              Sketch.Stroke.THIN));
      shapes.add(
          new Sketch.Label(
              new Point(edge + diameter, (top + bottom) / 2),
              soil.layer.label(),
              Sketch.Anchor.START));
    }
    for (Point bulge : bulges) {
      shapes.add(
          Sketch.Polygon.box(
              bulge.x() - diameter / 2, bulge.x() + diameter / 2, -length, 0, Sketch.Fill.DOTTED));
      shapes.add(new Sketch.Circle(bulge, 0.7 * diameter, Sketch.Fill.LIGHT));
    }
    if (bulges.size() > 1) {
      shapes.add(new Sketch.Polyline(bulges, Sketch.Stroke.DASHED));
    }
    Amount atCorner = Measure.LENGTH.base(-bulges.get(0).y());
    shapes.add(
        new Sketch.Distance(
            new Point(-edge, 0),
            new Point(-edge, -atCorner.value()),
            text("granular.section.depth", atCorner)));
    Text caption = text("granular.section", atCorner, Measure.LENGTH.base(results.get(0).depth()));
    return new Sketch(caption, List.copyOf(shapes));
  }

  /** The centres of the bulges from one corner to the opposite one. */
  private static List<Point> diagonal(MatLayout layout, List<Result> results) {
    List<Point> points = new ArrayList<>();
    for (Result result : results) {
      double radius = layout.radius(result.place());
      if (result.place().across() == result.place().along()) {
        points.add(new Point(radius, -result.depth()));
        if (radius > 0) {
          points.add(0, new Point(-radius, -result.depth()));
        }
      }
    }
    return List.copyOf(points);
  }
}
