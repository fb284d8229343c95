package io.pilebook.methods.analyses.body;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.reactions.Tripod;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.LoadChecks;
import io.pilebook.model.Design;
import io.pilebook.model.Group;
import io.pilebook.model.LoadKeys;
import io.pilebook.units.Measure;
import java.util.List;

/** KDS 41 19 00 4.5.3.1③: piles that all stand 75 mm out of place, in the worst direction. */
record Mislocation(Design design) {
  static final Citation CLAUSE = Sources.KDS_BUILDINGS.clause("4.5.3.1");

  /** In m. */
  static final double OFFSET = 0.075;

  private static final String ID = "body.mislocation";
  private static final double OVERLOAD = 1.1;

  void check(List<BodyForces> all, Variable allowable, Sheet sheet) {
    List<BodyForces> loads =
        all.stream()
            .filter(each -> each.load().axial() > 0 && !each.load().givesPileReactions())
            .toList();
    if (loads.isEmpty() || Tripod.applies(design)) {
      return;
    }
    sheet.section(Chapter.BODY, text(ID));
    if (design.fields().get(BodyKeys.TIE_BEAMS)) {
      sheet.remark(text("body.mislocation.beams"), CLAUSE);
      return;
    }
    List<Group.Position> piles = design.group().map(Group::piles).orElse(List.of());
    Spread spread = Spread.of(piles);
    if (!spread.bracesBothWays()) {
      sheet.notChecked(ID, text("body.mislocation.unbraced"), BodyKeys.TIE_BEAMS.path());
      return;
    }
    sheet.note(text("body.mislocation.basis"), CLAUSE);
    Variable offset =
        Inputs.tabulated("e_m", "body.mislocation.offset", Measure.LENGTH.base(OFFSET));
    double arm = 1 / piles.stream().mapToDouble(spread::forceOfUnitMoment).max().orElseThrow();
    Variable lever = sheet.given(Inputs.length("z_g", "body.mislocation.lever", arm));
    Variable limit =
        sheet.step(
            "P_a,m", "body.mislocation.limit", allowable.times(OVERLOAD), Measure.FORCE, CLAUSE);
    LoadChecks.write(
        loads,
        (each, page) -> {
          Variable total =
              Variable.of("P", LoadKeys.AXIAL.label(), Measure.FORCE.base(each.load().axial()));
          Expr force = each.largest().plus(total.times(offset).over(lever));
          return each.check(
              ID,
              page.step("P_max,m", "body.mislocation.force", force, Measure.FORCE),
              limit,
              CLAUSE);
        },
        sheet);
  }

  /** The centroid of the piles, and their second moments about it. */
  private record Spread(double x, double y, double xx, double yy, double xy) {
    static Spread of(List<Group.Position> piles) {
      double x = piles.stream().mapToDouble(Group.Position::x).average().orElse(0);
      double y = piles.stream().mapToDouble(Group.Position::y).average().orElse(0);
      return new Spread(
          x,
          y,
          piles.stream().mapToDouble(pile -> (pile.x() - x) * (pile.x() - x)).sum(),
          piles.stream().mapToDouble(pile -> (pile.y() - y) * (pile.y() - y)).sum(),
          piles.stream().mapToDouble(pile -> (pile.x() - x) * (pile.y() - y)).sum());
    }

    /** Piles that lie closer to one line than they may be out of place are a row. */
    boolean bracesBothWays() {
      return (xx + yy) / 2 - StrictMath.hypot((xx - yy) / 2, xy) > 4 * OFFSET * OFFSET;
    }

    double forceOfUnitMoment(Group.Position pile) {
      double dx = pile.x() - x;
      double dy = pile.y() - y;
      return StrictMath.hypot(yy * dx - xy * dy, xx * dy - xy * dx) / (xx * yy - xy * xy);
    }
  }
}
