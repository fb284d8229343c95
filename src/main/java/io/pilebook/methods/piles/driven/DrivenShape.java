package io.pilebook.methods.piles.driven;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.AxialKeys;
import io.pilebook.model.Depths;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.model.Slice;
import io.pilebook.model.keys.Key;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.stream.Stream;

/** What the shape of a driven pile means to the ground: its taper, and the soil it displaces. */
record DrivenShape(Pile pile) {
  /** From this depth on, in m, a rolled H pile has about the steel that the Kδ chart starts at. */
  private static final double SMALLEST_CHARTED_H = 0.25;

  /** As the engineer says; otherwise every pile but an H section displaces the soil. */
  boolean displaces() {
    return pile.fields().given(DrivenKeys.DISPLACEMENT).orElse(!pile.isH());
  }

  Variable taper() {
    return Inputs.required(pile.fields(), DrivenKeys.TAPER, "ω");
  }

  boolean tapered() {
    return taper().value() > 0;
  }

  Pile.Material material() {
    return pile.fields().get(PileKeys.MATERIAL);
  }

  /** Refuses a taper that no pile of this section and length can have. */
  void validate() {
    if (tapered() && (pile.isH() || widthAt(pile.length()).value() <= 0)) {
      throw pile.fields()
          .problem(
              DrivenKeys.TAPER,
              text(pile.isH() ? "driven.taper.h" : "driven.taper.point"),
              text("driven.taper.hint"))
          .exception();
    }
  }

  /** The perimeter of a tapered pile at the middle of a slice. */
  Variable perimeter(Slice slice, Sheet sheet) {
    Expr width = widthAt(slice.middle() - pile.headDepth());
    return sheet.step(
        "U#" + slice.number(), "common.perimeter", Outline.around(pile, width), Measure.LENGTH);
  }

  /** The area within the outline at the tip. */
  Expr tipArea(Sheet sheet) {
    if (!tapered()) {
      return Outline.area(pile);
    }
    Variable width = sheet.step("D_p", "driven.taper.tip", widthAt(pile.length()), Measure.LENGTH);
    return Outline.within(pile, width);
  }

  /** The volume of soil displaced by a unit length, before any corrosion. */
  Variable displacedVolume(Sheet sheet) {
    if (isHOfUnknownSection()) {
      return leastChartedVolume(sheet);
    }
    return Inputs.written(pile.fields(), DrivenKeys.DISPLACED_VOLUME, "V", sheet)
        .orElseGet(
            () ->
                sheet.step(
                    "V",
                    DrivenKeys.DISPLACED_VOLUME.label(),
                    solidArea(),
                    DrivenKeys.VOLUME_PER_LENGTH));
  }

  private boolean isHOfUnknownSection() {
    return pile.isH()
        && Relation.AT_LEAST.holds(pile.diameter(), SMALLEST_CHARTED_H)
        && Stream.of(DrivenKeys.DISPLACED_VOLUME, PileKeys.FLANGE_THICKNESS, PileKeys.WEB_THICKNESS)
            .noneMatch(pile.fields()::has);
  }

  /** Friction rises with the volume, so the start of the chart is the safe side. */
  private static Variable leastChartedVolume(Sheet sheet) {
    Amount least =
        DrivenKeys.VOLUME_PER_LENGTH.base(
            Chart.K_DELTA.curves().values().iterator().next().first().x());
    sheet.warn(text("driven.nordlund.unknown_h", least));
    return sheet.given(
        Inputs.tabulated("V", DrivenKeys.DISPLACED_VOLUME.label(), least),
        Chart.K_DELTA.citation());
  }

  private Expr solidArea() {
    Variable width = Outline.width(pile);
    if (pile.isH()) {
      pile.fields()
          .require(PileKeys.FLANGE_WIDTH, PileKeys.FLANGE_THICKNESS, PileKeys.WEB_THICKNESS);
      Variable flange = size(PileKeys.FLANGE_THICKNESS, "t_f");
      return size(PileKeys.FLANGE_WIDTH, "b_f")
          .times(2)
          .times(flange)
          .plus(width.minus(flange.times(2)).times(size(PileKeys.WEB_THICKNESS, "t_w")));
    }
    if (displaces() || pile.isSquare()) {
      return Outline.area(pile);
    }
    Variable wall = size(PileKeys.THICKNESS, "t");
    return Expr.pi().times(width.minus(wall)).times(wall);
  }

  private Expr widthAt(double belowHead) {
    Variable distance = Inputs.length("l", "driven.taper.distance", Depths.snap(belowHead));
    return Outline.width(pile).minus(distance.times(2).times(taper().tan()));
  }

  private Variable size(Key<Amount> key, String symbol) {
    return Inputs.required(pile.fields(), key, symbol).printedAs(Measure.LENGTH);
  }

  /** Says that a hollow or open tip is counted whole. */
  void explainTipArea(boolean onRock, Sheet sheet) {
    if (pile.fields().has(AxialKeys.TIP_AREA)) {
      return;
    }
    if (pile.isH() || !displaces()) {
      sheet.warn(text(onRock ? "driven.plugged.rock" : "driven.plugged"));
    } else if (pile.material().filter(made -> made != Pile.Material.CONCRETE).isPresent()) {
      sheet.note(text("driven.closed"));
    }
  }
}
