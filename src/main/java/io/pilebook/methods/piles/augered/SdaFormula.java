package io.pilebook.methods.piles.augered;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.numerics.DataTable;
import io.pilebook.methods.piles.UnitResistance;
import io.pilebook.model.Design;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Pile;
import io.pilebook.model.Slice;
import io.pilebook.model.Soil;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;

/** The formulas that Hong, Lee and Chai fitted to dynamic tests (their tables 6 and 7). */
final class SdaFormula extends PaperFormula {
  private static final DataTable TIP = DataTable.load(SdaFormula.class, "tip.csv");
  private static final DataTable SHAFT = DataTable.load(SdaFormula.class, "shaft.csv");

  private static final Amount THINNEST = Measure.SIZE.base(0.4);
  private static final Amount THICKEST = Measure.SIZE.base(0.61);
  private static final Amount SHORTEST = Measure.LENGTH.base(4.6);
  private static final Amount LONGEST = Measure.LENGTH.base(33.9);
  private static final double STIFFEST_CLAY = 40;

  private final Mix mix;

  SdaFormula(Design design, Mix mix, Sheet sheet) {
    super(design, sheet);
    this.mix = mix;
  }

  @Override
  protected UnitResistance on(Design other, Sheet page) {
    return new SdaFormula(other, mix, page);
  }

  @Override
  protected void introduce() {
    Pile pile = design.pile();
    sheet.note(text("augered.sda.basis", mix.ratio()), PaperFormula.PAPER.table("7"));
    warnOutside("augered.range.diameter", Measure.SIZE.base(pile.diameter()), THINNEST, THICKEST);
    warnOutside(
        "augered.range.length", Measure.LENGTH.base(pile.embeddedLength()), SHORTEST, LONGEST);
    pile.material()
        .filter(made -> made != Pile.Material.PHC)
        .ifPresent(made -> sheet.warn(text("augered.range.material", made.label())));
    sheet.remark(text("augered.sda.remark"), PaperFormula.PAPER.section("3.1"));
  }

  @Override
  protected Variable shaft(Slice slice) {
    // The paper puts silt in its cohesive row, the lower one; only the engineer takes it out.
    boolean unstated = slice.soil() == Soil.SILT && !slice.layer().fields().has(LayerKeys.PLASTIC);
    String ground =
        slice.cohesive() || unstated ? "cohesive" : slice.soil().isRock() ? "rock" : "sandy";
    DataTable rows = SHAFT.where("ground", ground).where("mix", Integer.toString(mix.percent()));
    if (rows.rows().isEmpty()) {
      throw design.fields().refusal(AugeredKeys.WATER_CEMENT, "augered.mix.cohesive", mix.ratio());
    }
    DataTable.Row row = rows.only();
    return friction(
        slice,
        blows(slice).times(row.number("coefficient")).as(Unit.TF_PER_M2),
        tonnes(row.number("limit")),
        PaperFormula.PAPER.table("7"));
  }

  @Override
  protected Variable tip() {
    Soil soil = design.bearingLayer().soil();
    DataTable.Row row = TIP.where("soil", soil.id()).only();
    Citation table = PaperFormula.PAPER.table("6");
    if (soil == Soil.HARD_ROCK || soil == Soil.FRACTURED_ROCK) {
      Soil instead = soil == Soil.HARD_ROCK ? Soil.SOFT_ROCK : Soil.WEATHERED_ROCK;
      sheet.note(text("augered.sda.no_row", soil.label(), instead.label()));
    }
    if (row.word("coefficient").isEmpty()) {
      return bearing(tonnes(row.number("limit")), table);
    }
    Variable blows = tipBlows();
    if ((soil == Soil.CLAY || soil == Soil.SILT)
        && Relation.GREATER.holds(blows.value(), STIFFEST_CLAY)) {
      sheet.warn(text("augered.range.clay", blows.amount(), STIFFEST_CLAY));
    }
    return bearing(
        blows.times(row.number("coefficient")).as(Unit.TF_PER_M2),
        tonnes(row.number("limit")),
        table);
  }

  private void warnOutside(String message, Amount actual, Amount least, Amount most) {
    if (Relation.LESS.holds(actual.value(), least.value())
        || Relation.GREATER.holds(actual.value(), most.value())) {
      sheet.warn(text(message, actual, least, most));
    }
  }
}
