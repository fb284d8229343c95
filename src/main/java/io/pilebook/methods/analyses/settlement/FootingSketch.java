package io.pilebook.methods.analyses.settlement;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.figure.Point;
import io.pilebook.calc.figure.Sketch;
import io.pilebook.methods.analyses.group.EquivalentFooting;
import io.pilebook.model.Design;
import io.pilebook.model.Layer;
import io.pilebook.model.Pile;
import java.util.ArrayList;
import java.util.List;

/** A section across the group's width, with the equivalent footing and the spread of its load. */
final class FootingSketch {
  private FootingSketch() {}

  static Sketch of(Design design, EquivalentFooting footing) {
    Pile pile = design.pile();
    double half = footing.width().value() / 2;
    double level = -footing.depth().value();
    double bottom = Math.min(level - 2 * half, -pile.tipDepth() - half);
    double spread = half + (level - bottom) / 2;
    double reach = Math.max(spread * 1.3, -bottom * 0.4);
    List<Sketch.Shape> shapes = new ArrayList<>();
    shapes.add(
        new Sketch.Polygon(
            List.of(
                new Point(-half, level),
                new Point(half, level),
                new Point(spread, bottom),
                new Point(-spread, bottom)),
            Sketch.Fill.LIGHT));
    shapes.addAll(layers(design, reach, bottom));
    for (double left : List.of(-half, half - pile.groundWidth())) {
      shapes.add(pileAt(left, pile));
    }
    shapes.add(line(-half, half, level, Sketch.Stroke.THICK));
    double above = Math.max(0, -pile.headDepth()) - bottom / 25;
    shapes.add(
        new Sketch.Distance(
            new Point(-half, above),
            new Point(half, above),
            text("settlement.sketch.width", footing.width().amount())));
    shapes.add(
        new Sketch.Distance(
            new Point(-reach, level),
            new Point(-reach, 0),
            text("settlement.sketch.depth", footing.depth().amount())));
    return new Sketch(text("settlement.sketch"), List.copyOf(shapes));
  }

  private static Sketch.Shape line(double left, double right, double level, Sketch.Stroke stroke) {
    return new Sketch.Polyline(List.of(new Point(left, level), new Point(right, level)), stroke);
  }

  private static List<Sketch.Shape> layers(Design design, double reach, double bottom) {
    List<Sketch.Shape> shapes = new ArrayList<>();
    for (Layer layer : design.ground().layers()) {
      double height = Math.min(layer.bottom(), -bottom) - layer.top();
      if (height > 0) {
        shapes.add(
            line(
                -reach,
                reach,
                -layer.top(),
                layer.top() == 0 ? Sketch.Stroke.THIN : Sketch.Stroke.DASHED));
      }
      if (height > -bottom / 18) {
        shapes.add(
            new Sketch.Label(
                new Point(reach, -layer.top() - height / 2), layer.label(), Sketch.Anchor.START));
      }
    }
    return shapes;
  }

  private static Sketch.Shape pileAt(double left, Pile pile) {
    return Sketch.Polygon.box(
        left, left + pile.groundWidth(), -pile.headDepth(), -pile.tipDepth(), Sketch.Fill.DARK);
  }
}
