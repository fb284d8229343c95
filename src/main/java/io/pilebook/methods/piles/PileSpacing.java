package io.pilebook.methods.piles;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.Group;
import io.pilebook.model.GroupKeys;
import io.pilebook.model.Pile;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks spacing and edge distance against what a type of pile requires. */
public final class PileSpacing {

  private PileSpacing() {}

  public static Variable least(Group group) {
    return Inputs.length("s", "group.spacing.least", group.spacing());
  }

  /** The width that spacing is measured in: for an H section, its larger side. */
  public static Variable width(Pile pile) {
    Variable width = Outline.width(pile);
    return Outline.givenFlange(pile)
        .filter(flange -> flange.value() > width.value())
        .map(flange -> flange.printedAs(Measure.LENGTH))
        .orElse(width);
  }

  public static void check(
      Design design, Group group, Expr formula, @Nullable Citation citation, Sheet sheet) {
    if (group.count() == 1) {
      return;
    }
    Variable required =
        sheet.step("s_min", "group.spacing.required", formula, Measure.LENGTH, citation);
    sheet.add(
        Check.atLeast("group.spacing", text("group.spacing"), least(group), required, citation));
    if (group.batter() > 0) {
      checkBelowHeads(design.pile(), group, required, citation, sheet);
    }
  }

  /** Piles that lean toward each other come closer than their heads, and may even meet. */
  private static void checkBelowHeads(
      Pile pile, Group group, Variable required, @Nullable Citation citation, Sheet sheet) {
    Approach closest = Approach.closest(group, pile.length());
    if (Relation.LESS.holds(closest.distance(), group.spacing())) {
      Text where =
          text(
              "displacement.spacing.closest",
              closest.first() + 1,
              closest.second() + 1,
              Measure.LENGTH.base(closest.depth()));
      Variable distance =
          sheet.given(Variable.of("s_z", where, Measure.LENGTH.base(closest.distance())));
      sheet.add(
          Check.atLeast(
              "group.spacing_at_depth",
              text("displacement.spacing"),
              distance,
              required,
              citation));
      sheet.warn(text("displacement.converging"));
    }
  }

  public static void checkEdge(Design design, Expr formula, Citation citation, Sheet sheet) {
    Optional<Variable> distance = Inputs.optional(design.fields(), GroupKeys.EDGE_DISTANCE, "e");
    if (distance.isEmpty()) {
      sheet.notChecked(
          "group.edge_distance", text("group.edge.missing"), GroupKeys.EDGE_DISTANCE.path());
      return;
    }
    Variable required =
        sheet.step("e_min", "group.edge.required", formula, Measure.LENGTH, citation);
    sheet.add(
        Check.atLeast(
            "group.edge_distance", text("group.edge"), distance.get(), required, citation));
  }

  /**
   * KDS 11 50 15 4.1.5.2, which holds for every pile under allowable stress. Bells may not overlap.
   */
  public static void checkGeneral(Design design, Group group, Sheet sheet) {
    Citation clause = Sources.KDS_ALLOWABLE.clause("4.1.5.2");
    Variable width = width(design.pile());
    Variable base = Outline.baseWidth(design.pile());
    Expr least = width.times(2.5);
    check(design, group, base.value() > least.value() ? base : least, clause, sheet);
    checkEdge(design, width.times(1.25), clause, sheet);
  }
}
