package io.pilebook.methods.piles.driven;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.figure.Axis;
import io.pilebook.calc.figure.Plot;
import io.pilebook.calc.figure.Point;
import io.pilebook.methods.codes.kds115020_2016.Trace;
import io.pilebook.model.Design;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;

/** The CPT as it was measured, with the pile's tip on it. */
final class SoundingFigure {
  private SoundingFigure() {}

  static void write(Design design, Sheet sheet) {
    Trace cone = Trace.coneResistance(design.ground());
    if (cone.isEmpty()) {
      return;
    }
    Trace sleeve = Trace.sleeveFriction(design.ground());
    List<Plot> panels = new ArrayList<>(List.of(panel("cone", Measure.STRENGTH, cone, design)));
    if (!sleeve.isEmpty()) {
      panels.add(panel("sleeve", Measure.STRESS, sleeve, design));
    }
    Text title = text("driven.sounding");
    sheet.section(Chapter.GROUND, title);
    sheet.note(
        text(
            "driven.sounding.extent",
            design.ground().cpt().size(),
            Measure.LENGTH.base(cone.top()),
            Measure.LENGTH.base(cone.bottom())));
    sheet.figure(new Plot.Panels(title, List.copyOf(panels)), null);
  }

  private static Plot panel(String channel, Measure measure, Trace trace, Design design) {
    List<Point> readings = trace.outline();
    double highest = readings.stream().mapToDouble(Point::x).max().orElseThrow();
    double tip = design.pile().tipDepth();
    return new Plot(
        Text.EMPTY,
        Axis.of(text("driven.axis." + channel), measure),
        Axis.depth(),
        List.of(
            new Plot.Series(Text.EMPTY, readings, Plot.Style.MAIN),
            new Plot.Series(
                text("common.tip.depth"),
                List.of(new Point(0, tip), new Point(highest, tip)),
                Plot.Style.LIMIT)),
        List.of());
  }
}
