package io.pilebook.methods.analyses.reactions;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Axis;
import io.pilebook.calc.figure.Plot;
import io.pilebook.calc.figure.Point;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.materials.SectionKeys;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.LoadKeys;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Three micropiles that lean 120° apart from one pinned head; {@code pile} describes one leg. */
public final class Tripod {
  private Tripod() {}

  public static boolean applies(Design design) {
    return design.fields().get(SectionKeys.TRIPOD);
  }

  /**
   * The extreme forces in a leg over all directions of the shear, which the legs carry axially. For
   * any other pile, the forces on the heads as they are.
   */
  public static List<PileForces.Case> legForces(
      Design design, List<PileForces.Case> heads, Sheet sheet) {
    if (!applies(design)) {
      return heads;
    }
    Variable angle = angle(design);
    sheet.section(Chapter.REACTIONS, text("section.tripod.title"));
    sheet.note(text("section.tripod.basis"), Sources.MICROPILE_BOOK.clause("6.3.1"));
    List<PileForces.Case> legs = heads.stream().map(head -> leg(head, angle, Sheet.SCRAP)).toList();
    if (legs.isEmpty()) {
      return legs;
    }
    sheet.note(text("section.tripod.envelope"));
    Stream.of(
            Collections.max(legs, Comparator.comparingDouble(leg -> leg.largest().value())),
            Collections.min(legs, Comparator.comparingDouble(leg -> leg.smallest().value())))
        .map(legs::indexOf)
        .distinct()
        .forEach(
            index -> {
              PileForces.Case head = heads.get(index);
              sheet.heading(text("section.tripod.load", head.load().name()));
              leg(head, angle, sheet);
              if (head.shear().value() > 0) {
                sheet.figure(directions(head, angle), null);
              }
            });
    sheet.add(table(heads, legs));
    return legs;
  }

  private static Variable angle(Design design) {
    Fields fields = design.fields();
    if (!design.pile().grouted()) {
      throw fields.refusal(SectionKeys.TRIPOD, "section.tripod.type");
    }
    Variable angle = Inputs.required(fields, PileKeys.BATTER, "θ");
    if (angle.value() <= 0) {
      throw fields.refusal(PileKeys.BATTER, "section.tripod.upright");
    }
    return angle;
  }

  private static PileForces.Case leg(PileForces.Case head, Variable angle, Sheet sheet) {
    Expr sway = head.shear().times(2).over(angle.sin().times(3));
    Expr most = head.largest().over(angle.cos().times(3)).plus(sway);
    Expr least = head.smallest().over(angle.cos().times(3)).minus(sway);
    return new PileForces.Case(
        head.load(),
        sheet.step("P_max", "section.tripod.largest", most, Measure.FORCE),
        sheet.step("P_min", "section.tripod.smallest", least, Measure.FORCE),
        Variable.of("H", LoadKeys.SHEAR.label(), Measure.FORCE.base(0)),
        head.moment());
  }

  private static Plot directions(PileForces.Case head, Variable angle) {
    double mean = head.largest().value() / (3 * angle.cos().value());
    double sway = 2 * head.shear().value() / (3 * angle.sin().value());
    List<Plot.Series> legs = new ArrayList<>();
    for (int leg = 0; leg < 3; leg++) {
      List<Point> points = new ArrayList<>();
      for (int direction = 0; direction <= 360; direction += 5) {
        double offset = Math.toRadians(direction - 120.0 * leg);
        points.add(new Point(direction, mean + sway * StrictMath.cos(offset)));
      }
      legs.add(new Plot.Series(text("section.tripod.leg", leg + 1), points, Plot.Style.LINE));
    }
    return new Plot(
        text("section.tripod.plot", head.load().name()),
        Axis.of(text("section.tripod.direction"), Measure.ANGLE),
        Axis.of(text("section.tripod.force"), Measure.FORCE),
        legs,
        List.of());
  }

  private static Table table(List<PileForces.Case> heads, List<PileForces.Case> legs) {
    Table.Builder table =
        Table.titled(text("section.tripod.title"))
            .column(LoadKeys.NAME.label(), null)
            .column(LoadKeys.LIMIT_STATE.label(), null)
            .column(LoadKeys.SHEAR.label(), Measure.FORCE)
            .column("section.tripod.largest", Measure.FORCE)
            .column("section.tripod.smallest", Measure.FORCE);
    for (int i = 0; i < legs.size(); i++) {
      PileForces.Case leg = legs.get(i);
      table.row(
          cell(leg.load().name()),
          cell(leg.load().stateLabel()),
          cell(heads.get(i).shear()),
          cell(leg.largest()),
          cell(leg.smallest()));
    }
    return table.build();
  }
}
