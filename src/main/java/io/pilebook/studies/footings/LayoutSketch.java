package io.pilebook.studies.footings;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.figure.Point;
import io.pilebook.calc.figure.Sketch;
import io.pilebook.model.Design;
import io.pilebook.model.Group;
import io.pilebook.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * The customary layouts that a design uses, side by side and to one scale, for setting them out.
 */
final class LayoutSketch {
  private static final int IN_A_ROW = 5;

  private LayoutSketch() {}

  /** {@code layouts} has a design for each name. */
  static Sketch of(Map<String, Design> layouts) {
    List<Sketch.Shape> shapes = new ArrayList<>();
    List<Map.Entry<String, Design>> all = List.copyOf(layouts.entrySet());
    double width =
        all.stream()
            .mapToDouble(each -> group(each).spanX() + 3.2 * each.getValue().pile().diameter())
            .max()
            .orElseThrow();
    double gap = Math.max(width, 7 * all.get(0).getValue().pile().diameter());
    // A full row's width is kept, so that two layouts are drawn no larger than five.
    double spare = (IN_A_ROW - Math.min(IN_A_ROW, all.size())) / 2.0;
    DoubleStream.of(-spare - 0.4, IN_A_ROW - spare - 0.6)
        .forEach(
            end ->
                shapes.add(
                    new Sketch.Label(new Point(end * gap, 0), Text.EMPTY, Sketch.Anchor.MIDDLE)));
    double top = 0;
    for (int first = 0; first < all.size(); first += IN_A_ROW) {
      List<Map.Entry<String, Design>> row =
          all.subList(first, Math.min(all.size(), first + IN_A_ROW));
      double height =
          row.stream()
              .mapToDouble(each -> 1.35 * group(each).spanY() + each.getValue().pile().diameter())
              .max()
              .orElseThrow();
      for (int i = 0; i < row.size(); i++) {
        Group group = group(row.get(i));
        for (Group.Position pile : group.piles()) {
          shapes.add(
              new Sketch.Circle(
                  new Point(i * gap + pile.x(), top - height / 2 + pile.y()),
                  row.get(i).getValue().pile().diameter() / 2,
                  Sketch.Fill.LIGHT));
        }
        String name = row.get(i).getKey();
        shapes.add(
            new Sketch.Label(
                new Point(i * gap, top - height - 0.06 * gap),
                group.count() == 1
                    ? Text.literal(name)
                    : text("footings.layouts.label", name, group.spanX(), group.spanY()),
                Sketch.Anchor.MIDDLE));
      }
      top -= height + 0.25 * gap;
    }
    return new Sketch(text("footings.layouts"), shapes);
  }

  private static Group group(Map.Entry<String, Design> layout) {
    return layout.getValue().group().orElseThrow();
  }
}
