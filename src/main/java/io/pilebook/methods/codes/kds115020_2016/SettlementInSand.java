package io.pilebook.methods.codes.kds115020_2016;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.steps.Limits;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;

/** 2.2(3)③: the settlement of an equivalent footing in sand, from the SPT or the CPT. */
public final class SettlementInSand {

  private SettlementInSand() {}

  public static Variable influence(Variable embedment, Variable width, Sheet sheet) {
    Expr formula = Expr.number(1).minus(embedment.over(width).times(0.125));
    return Limits.floored(
        "I",
        text("settlement.influence"),
        formula,
        Expr.number(0.5),
        Measure.FACTOR,
        KDS.equation("2.2-3"),
        sheet);
  }

  public static Variable bySpt(
      Variable pressure, Variable width, Variable influence, Variable mean, Sheet sheet) {
    Expr formula =
        pressure
            .in(Unit.MPA)
            .times(30)
            .times(influence)
            .times(width.in(Unit.MM).sqrt())
            .over(mean)
            .as(Unit.MM);
    Variable settlement =
        sheet.step("ρ_SPT", "settlement.spt", formula, Measure.SIZE, KDS.equation("2.2-1"));
    sheet.departure(text("settlement.spt.compared"), Sources.FHWA_GEC_12.whole());
    sheet.publish("settlement.group_spt", settlement);
    return settlement;
  }

  public static Variable byCpt(
      Variable pressure, Variable width, Variable influence, Variable mean, Sheet sheet) {
    Expr above = pressure.times(width).times(influence);
    Variable settlement =
        sheet.step(
            "ρ_CPT",
            "settlement.cpt",
            above.over(mean.times(2)),
            Measure.SIZE,
            KDS.equation("2.2-2"));
    sheet.departure(text("settlement.cpt.departure"), KDS.equation("2.2-2"));
    sheet.publish("settlement.group_cpt", settlement);
    sheet.publish(
        "settlement.group_cpt_literal",
        sheet.step(
            "ρ_24",
            "settlement.cpt.literal",
            above.over(mean.times(24)),
            Measure.SIZE,
            KDS.equation("2.2-2")));
    return settlement;
  }
}
