package io.pilebook.methods.analyses.group;

import static io.pilebook.methods.codes.Sources.KDS;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.downdrag.Downdrag;
import io.pilebook.methods.contact.Strata;
import io.pilebook.methods.contact.Tip;
import io.pilebook.methods.piles.GroupingKeys;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Depths;
import io.pilebook.model.Design;
import io.pilebook.model.Pile;
import io.pilebook.units.Measure;
import java.util.Optional;

/**
 * The footing that stands in for a group, two thirds of the way down the piles' length in the
 * bearing layer. Its load spreads at 2 vertical to 1 horizontal.
 *
 * @param embedment D′, from the top of the bearing length to the footing
 */
public record EquivalentFooting(
    Variable width, Variable length, Variable embedment, Variable depth) {
  public static EquivalentFooting of(
      Design design, Footprint footprint, Optional<Downdrag> downdrag, Sheet sheet) {
    Variable bearing = bearingLength(design, downdrag, sheet);
    Variable embedment =
        sheet.step(
            "D′",
            "group.footing.embedment",
            bearing.times(2).over(3),
            Measure.LENGTH,
            KDS.clause("2.2(3)③"));
    Variable tip = Tip.depth(design.pile());
    Variable depth =
        sheet.step(
            "z_f",
            "group.footing.depth",
            tip.minus(bearing.over(3)),
            Measure.LENGTH,
            KDS.clause("2.2(1)"));
    return new EquivalentFooting(footprint.width(), footprint.length(), embedment, depth);
  }

  /** Ground that drags the piles down does not bear them, so Db,g ends at the neutral plane. */
  private static Variable bearingLength(Design design, Optional<Downdrag> downdrag, Sheet sheet) {
    Pile pile = design.pile();
    Variable length =
        Inputs.written(design.fields(), GroupingKeys.BEARING_LENGTH, "D_b,g", sheet)
            .orElseGet(() -> Tip.embedment(design, "D_b,g", Strata.footingEntry(design), sheet));
    double most =
        Depths.snap(pile.tipDepth() - downdrag.map(Downdrag::depth).orElse(pile.shaftTop()));
    if (Relation.AT_MOST.holds(length.value(), most)) {
      return length;
    }
    return sheet.given(
        Inputs.length(
            "D′_b,g",
            downdrag.isPresent() ? "group.footing.below_plane" : "group.footing.embedded",
            most));
  }

  /** The area that the load has spread over, a distance {@code below} the footing. */
  public Expr areaAt(Variable below) {
    return width.plus(below).times(length.plus(below));
  }

  /** The same footing where its load reaches a greater depth. */
  public EquivalentFooting spreadTo(double deeper, Sheet sheet) {
    Variable level = Inputs.length("z_t", "group.footing.level", deeper);
    Variable below = sheet.step("z", "group.footing.below", level.minus(depth), Measure.LENGTH);
    return new EquivalentFooting(
        sheet.step("B_1z", "group.footing.width", width.plus(below), Measure.LENGTH),
        sheet.step("B_2z", "group.footing.length", length.plus(below), Measure.LENGTH),
        embedment,
        level);
  }
}
