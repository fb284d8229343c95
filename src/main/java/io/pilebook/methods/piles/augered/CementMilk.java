package io.pilebook.methods.piles.augered;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.Optional;

/** The cement and water that fill the gap between each pile and its hole. */
final class CementMilk {
  private static final Measure CONTENT = Measure.of(Unit.parse("kg/m3"), 0);

  private CementMilk() {}

  static void write(Design design, Sheet sheet) {
    Fields fields = design.fields();
    Optional<Mix> mix = fields.given(AugeredKeys.WATER_CEMENT).flatMap(Mix::find);
    if (mix.isEmpty()) {
      return;
    }
    sheet.section(Chapter.STUDIES, text("augered.milk.title"));
    if (!fields.has(PileKeys.HOLE_DIAMETER)) {
      sheet.note(text("augered.milk.needs_hole.advice"));
      return;
    }
    sheet.note(text("augered.milk.basis"));
    Citation table = PaperFormula.PAPER.table("3");
    Variable volume =
        sheet.step("V_m", "augered.milk.volume", volume(design.pile()), Measure.VOLUME);
    Variable cement =
        sheet.step(
            "W_c",
            "augered.milk.cement",
            content("c_c", "cement", mix.get().cement()).times(volume),
            Measure.MASS,
            table);
    Variable water =
        sheet.step(
            "W_w",
            "augered.milk.water",
            content("c_w", "water", mix.get().water()).times(volume),
            Measure.MASS,
            table);
    sheet.publish("augered.milk", volume);
    sheet.publish("augered.cement", cement);
    sheet.publish("augered.water", water);
    if (design.group().isPresent()) {
      Variable piles =
          Variable.of("n", "augered.milk.piles", Measure.NUMBER.base(design.pileCount()));
      sheet.publish(
          "augered.group_milk",
          sheet.step("V_m,g", "augered.milk.volume.group", piles.times(volume), Measure.VOLUME));
      sheet.publish(
          "augered.group_cement",
          sheet.step("W_c,g", "augered.milk.cement.group", piles.times(cement), Measure.MASS));
      sheet.publish(
          "augered.group_water",
          sheet.step("W_w,g", "augered.milk.water.group", piles.times(water), Measure.MASS));
    }
  }

  /** Milk fills the whole hole around an H section, whose steel takes little of it. */
  private static Expr volume(Pile pile) {
    Variable hole =
        Inputs.required(pile.fields(), PileKeys.HOLE_DIAMETER, "D_h").printedAs(Measure.LENGTH);
    Expr gap = pile.isH() ? Outline.circle(hole) : Outline.ring(hole, Outline.width(pile));
    return gap.times(Inputs.length("L_e", "augered.milk.length", pile.embeddedLength()));
  }

  private static Variable content(String symbol, String material, double kilograms) {
    return Inputs.tabulated(symbol, "augered.milk.content." + material, CONTENT.base(kilograms));
  }
}
