package io.pilebook.methods.codes.kds115020_2016;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Axis;
import io.pilebook.calc.figure.Plot;
import io.pilebook.calc.figure.Point;
import io.pilebook.methods.contact.Tip;
import io.pilebook.model.Depths;
import io.pilebook.model.Design;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Problem;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The unit tip resistance from the CPT, by the minimum-path rule (KDS 2.3-15). */
public final class ConeTip {
  private static final double NEAREST = 0.7;
  private static final double FARTHEST = 4;
  private static final double ABOVE = 8;

  /** Besides every reading, y is tried at this many equal steps, of 0.05 each. */
  private static final int STEPS = 66;

  private final Design design;
  private final Sheet sheet;
  private final double tip;
  private final Variable width;
  private final Trace cone;

  private ConeTip(Design design, Sheet sheet) {
    this.design = design;
    this.sheet = sheet;
    this.tip = design.pile().tipDepth();
    this.width = Tip.width(design, sheet);
    this.cone = Trace.coneResistance(design.ground());
  }

  public static Variable unitResistance(Design design, Sheet sheet) {
    return new ConeTip(design, sheet).write();
  }

  private Variable write() {
    requireReach();
    Citation equation = KDS.equation("2.3-15");
    Citation figure = KDS.figure("2.3-13");
    double end = governingDepth();
    Trace below = cone.between(tip, end);
    MinimumPath climb = MinimumPath.of(below);
    sheet.note(
        text("driven.cpt.search", (end - tip) / width.value(), Measure.LENGTH.base(end)), figure);
    Variable down = sheet.given(mean("q_c,ab", "driven.cpt.down", below.area() / (end - tip)));
    Variable up = sheet.given(mean("q_c,bc", "driven.cpt.up", climb.area() / (end - tip)));
    Variable first =
        sheet.step("q_c1", "driven.cpt.first", down.plus(up).over(2), Measure.STRESS, figure);
    MinimumPath above = MinimumPath.of(cone.between(depth(-ABOVE), tip));
    above.limitTo(climb.least());
    Variable second =
        sheet.given(
            mean("q_c2", "driven.cpt.second", above.area() / (ABOVE * width.value())), figure);
    if (Depths.snap(cone.top() - depth(-ABOVE)) > 0) {
      sheet.note(text("driven.cpt.shallow", Measure.LENGTH.base(cone.top())));
    }
    sheet.departure(text("driven.cpt.second.departure"), equation);
    sheet.departure(text("driven.cpt.dips"), equation);
    Variable unit =
        sheet.step("q_p", "common.tip.unit", first.plus(second).over(2), Measure.STRESS, equation);

    sheet.figure(plot(above, climb, unit), figure);
    return unit;
  }

  private void requireReach() {
    Fields fields = design.fields();
    if (cone.isEmpty()) {
      throw noSounding(fields).exception();
    }
    if (cone.top() > tip || cone.bottom() < depth(NEAREST)) {
      Text message =
          text(
              "driven.cpt.short",
              Measure.LENGTH.base(cone.top()),
              Measure.LENGTH.base(cone.bottom()),
              Measure.LENGTH.base(tip),
              Measure.LENGTH.base(depth(NEAREST)));
      throw fields.problem(GroundKeys.CPT, message, text("driven.cpt.short.hint")).exception();
    }
    if (cone.bottom() < depth(FARTHEST)) {
      sheet.warn(
          text(
              "driven.cpt.partial",
              Measure.LENGTH.base(cone.bottom()),
              Measure.LENGTH.base(depth(FARTHEST))));
    }
  }

  /** The depth of the point b that gives the lowest qc1. */
  private double governingDepth() {
    Trace window = cone.between(tip, depth(FARTHEST));
    TreeSet<Double> steps = new TreeSet<>();
    IntStream.rangeClosed(0, STEPS)
        .forEach(step -> steps.add(depth(NEAREST + (FARTHEST - NEAREST) * step / STEPS)));
    MinimumPath path = new MinimumPath();
    double down = 0;
    double least = Double.POSITIVE_INFINITY;
    double governing = window.bottom();
    for (Span span : window.spans()) {
      double from = span.top();
      while (from < span.bottom()) {
        double to =
            Math.min(span.bottom(), Objects.requireNonNullElse(steps.higher(from), span.bottom()));
        Span part = span.between(from, to);
        down += part.area();
        path.extend(part);
        double mean = (down + path.area()) / (2 * (to - tip));
        if (to >= steps.first() && (Double.isInfinite(least) || Relation.LESS.holds(mean, least))) {
          least = mean;
          governing = to;
        }
        from = to;
      }
    }
    return governing;
  }

  private Plot plot(MinimumPath above, MinimumPath below, Variable unit) {
    List<Point> measured = fromTip(Stream.of(cone.between(depth(-ABOVE), depth(FARTHEST))));
    List<Point> path = fromTip(Stream.of(above.trace(), below.trace()));
    return new Plot(
        text("driven.cpt.figure"),
        Axis.of(text("driven.axis.cone"), Measure.STRENGTH),
        new Axis(text("driven.cpt.below_tip"), Measure.LENGTH, Axis.Scale.DOWNWARD),
        List.of(
            new Plot.Series(text("driven.cpt.measured"), measured, Plot.Style.LINE),
            new Plot.Series(text("driven.cpt.path"), path, Plot.Style.MAIN)),
        List.of(new Plot.Marker(text("driven.cpt.mark"), new Point(unit.value(), 0))));
  }

  private List<Point> fromTip(Stream<Trace> traces) {
    return traces
        .flatMap(trace -> trace.outline().stream())
        .map(point -> new Point(point.x(), point.y() - tip))
        .toList();
  }

  /** The depth that lies so many widths below the tip. */
  private double depth(double widths) {
    return Depths.snap(tip + widths * width.value());
  }

  private static Variable mean(String symbol, String description, double value) {
    return Variable.of(symbol, description, Measure.STRESS.base(value))
        .from(Variable.Origin.CALCULATED);
  }

  public static Problem noSounding(Fields design) {
    return design.problem(GroundKeys.CPT, "driven.cpt.missing");
  }
}
