package io.pilebook.methods.analyses.section;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Point;
import io.pilebook.calc.figure.Sketch;
import io.pilebook.methods.materials.BarSize;
import io.pilebook.methods.materials.Hoops;
import io.pilebook.methods.materials.SectionKeys;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The reinforced section, to scale. */
final class SectionSketch {
  private static final int HOOP_SIDES = 72;

  private SectionSketch() {}

  static Sketch of(Fields fields, Variable diameter, Variable ring) {
    double half = diameter.value() / 2;
    BarSize size = fields.get(SectionKeys.BAR_SIZE);
    double bar = size.diameter("d_b").value();
    int count = fields.get(SectionKeys.BAR_COUNT);
    List<Sketch.Shape> shapes = new ArrayList<>();
    shapes.add(
        fields.get(PileKeys.SHAPE) == Pile.Shape.SQUARE
            ? Sketch.Polygon.box(-half, half, -half, half, Sketch.Fill.LIGHT)
            : new Sketch.Circle(new Point(0, 0), half, Sketch.Fill.LIGHT));
    for (int i = 0; i < count; i++) {
      shapes.add(
          new Sketch.Circle(around(ring.value(), (double) i / count), bar / 2, Sketch.Fill.DARK));
    }
    double side = 1.25 * half;
    Point named = around(ring.value(), Math.floor(count / 8.0) / count);
    name(named, side, text("section.sketch.bars", count, size.name()), shapes);
    Hoops.of(fields)
        .ifPresent(
            hoops -> {
              BarSize hoop = fields.get(SectionKeys.HOOP_SIZE);
              double radius = ring.value() + (bar + hoop.diameter("d_h").value()) / 2;
              shapes.add(
                  new Sketch.Polyline(
                      IntStream.rangeClosed(0, HOOP_SIDES)
                          .mapToObj(i -> around(radius, (double) i / HOOP_SIDES))
                          .toList(),
                      Sketch.Stroke.THICK));
              name(
                  around(radius, -0.1),
                  side,
                  text("section.sketch.hoops", hoop.name(), hoops.spacing().amount()),
                  shapes);
            });
    shapes.add(
        new Sketch.Distance(
            new Point(-half, -side),
            new Point(half, -side),
            text("section.sketch.size", diameter.amount())));
    shapes.add(
        new Sketch.Distance(
            new Point(-side, ring.value()),
            new Point(-side, half),
            text("section.sketch.cover", fields.get(SectionKeys.BAR_COVER))));
    shapes.add(
        new Sketch.Distance(
            new Point(-side, 0),
            new Point(-side, ring.value()),
            text("section.sketch.radius", ring.amount())));
    return new Sketch(text("section.sketch"), List.copyOf(shapes));
  }

  private static void name(Point part, double side, Text name, List<Sketch.Shape> shapes) {
    shapes.add(new Sketch.Polyline(List.of(part, new Point(side, part.y())), Sketch.Stroke.THIN));
    shapes.add(new Sketch.Label(new Point(1.03 * side, part.y()), name, Sketch.Anchor.START));
  }

  private static Point around(double radius, double turns) {
    return new Point(
        radius * StrictMath.cos(2 * Math.PI * turns), radius * StrictMath.sin(2 * Math.PI * turns));
  }
}
