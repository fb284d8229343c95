package io.pilebook.methods.analyses.head;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Point;
import io.pilebook.calc.figure.Sketch;
import io.pilebook.methods.materials.PhcCatalogue;
import io.pilebook.methods.steps.Missing;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The connection in section, to scale. The underside of the cap is at zero. */
final class HeadSketch {
  /** The most of the pile that is drawn, in its widths. */
  private static final double LONGEST = 3;

  private final Joint joint;
  private final Fields fields;
  private final List<Sketch.Shape> shapes = new ArrayList<>();
  private final double half;
  private final double head;
  private final double top;
  private final double bottom;
  private final double right;

  private HeadSketch(Joint joint, Variable embedment) {
    this.joint = joint;
    fields = joint.fields().unrecorded();
    half = joint.width().value() / 2;
    head = embedment.value();
    top = head + fields.get(HeadKeys.CAP_ABOVE).value();
    double inPile = Math.max(size(HeadKeys.ANCHOR_IN_PILE, 0), size(HeadKeys.SUPPORT_LENGTH, 0));
    bottom = -Math.min(2 * half * LONGEST, Math.max(2 * half, inPile - head + half / 2));
    right = 3 * half;
  }

  /** Empty until the cap and the embedment are known. */
  static Optional<Sketch> of(Joint joint, Cap cap) {
    return Missing.among(joint.fields(), HeadKeys.CAP_ABOVE, cap.embedmentKey()).isEmpty()
        ? Optional.of(new HeadSketch(joint, cap.embedment()).draw())
        : Optional.empty();
  }

  private double size(Key<Amount> key, double otherwise) {
    return fields.given(key).map(Amount::value).orElse(otherwise);
  }

  private Sketch draw() {
    double left = -joint.edge().map(Variable::value).orElse(right);
    shapes.add(Sketch.Polygon.box(left, right, 0, top, Sketch.Fill.LIGHT));
    name(
        right - half / 2,
        top - (top - head) / 16,
        fields
            .given(HeadKeys.CAP_STRENGTH)
            .map(strength -> text("head.sketch.cap.strength", strength))
            .orElse(text("head.sketch.cap")));
    pile();
    if (joint.kind() != HeadKeys.Kind.METHOD_A) {
      anchors();
    }
    if (joint.kind().composite()) {
      connector();
    }
    double side = left - half / 3;
    distance(side, 0, side, head, "l");
    distance(side, head, side, top, "h_c");
    distance(-half, bottom - half / 3, half, bottom - half / 3, "D");
    if (joint.edge().isPresent()) {
      distance(left, top + half / 3, 0, top + half / 3, "e");
    }
    shapes.add(
        new Sketch.Polyline(
            List.of(new Point(0, bottom), new Point(0, top + half / 3)), Sketch.Stroke.DASHED));
    return new Sketch(
        text("head.sketch", HeadKeys.METHOD.choiceLabel(joint.kind())), List.copyOf(shapes));
  }

  private void pile() {
    Pile pile = joint.design().pile();
    double wall =
        pile.material().equals(Optional.of(Pile.Material.PHC))
            ? PhcCatalogue.thickness(pile).map(Variable::value).orElse(0.0)
            : size(PileKeys.THICKNESS, 0);
    boolean hollow =
        wall > 0 && !pile.isH() && !pile.material().equals(Optional.of(Pile.Material.CONCRETE));
    shapes.add(Sketch.Polygon.box(-half, half, bottom, head, Sketch.Fill.DOTTED));
    if (hollow) {
      Sketch.Fill fill =
          pile.material().filter(Pile.Material::isSteel).isPresent()
              ? Sketch.Fill.DARK
              : Sketch.Fill.HATCHED;
      shapes.add(Sketch.Polygon.box(-half, wall - half, bottom, head, fill));
      shapes.add(Sketch.Polygon.box(half - wall, half, bottom, head, fill));
    }
    name(half, 0.9 * bottom, text(hollow ? "head.sketch.filled" : "head.sketch.pile"));
  }

  /** A bar that is longer than the cap is deep is drawn bent outward. */
  private void anchors() {
    if (!Missing.among(
            fields,
            HeadKeys.ANCHOR_COUNT,
            HeadKeys.ANCHOR_SIZE,
            HeadKeys.ANCHOR_CIRCLE,
            HeadKeys.ANCHOR_IN_CAP)
        .isEmpty()) {
      return;
    }
    double radius = size(HeadKeys.ANCHOR_CIRCLE, 0) / 2;
    double length = size(HeadKeys.ANCHOR_IN_CAP, 0);
    double straight = Math.min(length, top - head);
    double bent = Math.min(length - straight, half);
    double foot =
        joint.kind().composite() ? head : Math.max(bottom, head - size(HeadKeys.ANCHOR_IN_PILE, 0));
    for (int side = -1; side <= 1; side += 2) {
      shapes.add(
          new Sketch.Polyline(
              List.of(
                  new Point(side * radius, foot),
                  new Point(side * radius, head + straight),
                  new Point(side * (radius + bent), head + straight)),
              Sketch.Stroke.THICK));
    }
    name(
        radius,
        head + 0.75 * straight,
        text(
            "head.sketch.anchors",
            fields.get(HeadKeys.ANCHOR_COUNT),
            fields.get(HeadKeys.ANCHOR_SIZE).name(),
            fields.get(HeadKeys.ANCHOR_CIRCLE)));
    name(
        radius,
        head + 0.3 * straight,
        text("head.sketch.in_cap", fields.get(HeadKeys.ANCHOR_IN_CAP)));
    if (foot < head) {
      name(
          radius,
          (head + foot) / 2,
          text("head.sketch.in_pile", fields.get(HeadKeys.ANCHOR_IN_PILE)));
    }
  }

  private void connector() {
    shapes.add(
        new Sketch.Polyline(
            List.of(new Point(-half, head), new Point(half, head)), Sketch.Stroke.THICK));
    if (joint.kind() == HeadKeys.Kind.COMPOSITE_WELDED) {
      name(half, head, text("head.sketch.weld"));
    } else if (fields.has(HeadKeys.BOLT_COUNT) && fields.has(HeadKeys.BOLT_DIAMETER)) {
      double shank = size(HeadKeys.BOLT_DIAMETER, 0);
      for (int side = -1; side <= 1; side += 2) {
        shapes.add(
            Sketch.Polygon.box(
                side * half - 2 * shank,
                side * half + 2 * shank,
                (head - shank) / 2,
                (head + shank) / 2,
                Sketch.Fill.DARK));
      }
      name(
          half,
          head / 2,
          text(
              "head.sketch.bolts",
              fields.get(HeadKeys.BOLT_COUNT),
              fields.get(HeadKeys.BOLT_DIAMETER)));
    }
    if (Missing.among(
            fields,
            HeadKeys.SUPPORT_COUNT,
            HeadKeys.SUPPORT_SIZE,
            HeadKeys.SUPPORT_ARM,
            HeadKeys.SUPPORT_LENGTH)
        .isEmpty()) {
      double radius = size(HeadKeys.SUPPORT_ARM, 0) / 2;
      double foot = Math.max(bottom, head - size(HeadKeys.SUPPORT_LENGTH, 0));
      for (int side = -1; side <= 1; side += 2) {
        shapes.add(
            new Sketch.Polyline(
                List.of(new Point(side * radius, foot), new Point(side * radius, head)),
                Sketch.Stroke.THICK));
      }
      name(
          radius,
          (head + foot) / 2,
          text(
              "head.sketch.support",
              fields.get(HeadKeys.SUPPORT_COUNT),
              fields.get(HeadKeys.SUPPORT_SIZE).name(),
              fields.get(HeadKeys.SUPPORT_LENGTH)));
    }
  }

  private void name(double x, double y, Text name) {
    shapes.add(
        new Sketch.Polyline(
            List.of(new Point(x, y), new Point(right + half / 4, y)), Sketch.Stroke.THIN));
    shapes.add(new Sketch.Label(new Point(right + half / 3, y), name, Sketch.Anchor.START));
  }

  private void distance(double fromX, double fromY, double toX, double toY, String symbol) {
    Amount length = Measure.SIZE.base(toX - fromX + toY - fromY);
    shapes.add(
        new Sketch.Distance(
            new Point(fromX, fromY),
            new Point(toX, toY),
            text("head.sketch.size." + symbol, length)));
  }
}
