package io.pilebook.methods.analyses.settlement;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.Verification;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.group.EquivalentFooting;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.codes.kds115020_2016.SettlementInSand;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.List;
import java.util.Optional;

/** The settlement of a group from the SPT, from FHWA GEC-12, table D-23. */
final class SptExample {
  /** The source's formula in the units of KDS 2.2-1 has this coefficient in place of 30. */
  private static final double SOURCE_COEFFICIENT = 121.5;

  private static final double TOLERANCE = 0.01;

  private SptExample() {}

  static Verification recompute() {
    return new Verification(
        text("settlement.example"),
        Sources.FHWA_GEC_12.table("D-23"),
        List.of(
            line(20, 17, 2.63),
            line(22.5, 38, 1.11),
            line(0.5, 59, 1.13),
            line(5, 59, 1.04),
            line(10, 59, 0.95)),
        List.of(text("settlement.example.note")));
  }

  private static Verification.Line line(double embedmentFeet, double blows, double printedInches) {
    Sheet sheet = new Sheet();
    Variable embedment = feet("D′", embedmentFeet * 2 / 3);
    EquivalentFooting footing =
        new EquivalentFooting(feet("B_1", 5), feet("B_2", 41), embedment, embedment);
    Variable mean = Variable.of("N̄_corr", "settlement.blows", Measure.NUMBER.base(blows));
    Variable settlement =
        new SandSettlement(
                footing,
                SettlementInSand.influence(embedment, footing.width(), sheet),
                Optional.of(mean),
                Optional.empty(),
                Optional.empty())
            .settle(Expr.constant(1540, Unit.parse("kip")), sheet);
    return new Verification.Line(
        text(
            "settlement.example.line",
            embedmentFeet,
            blows,
            Measure.of(Unit.ONE, 2).base(printedInches)),
        new Amount(Unit.parse("in").of(printedInches * 30 / SOURCE_COEFFICIENT), Measure.SIZE),
        settlement.amount(),
        TOLERANCE);
  }

  private static Variable feet(String symbol, double feet) {
    return Variable.of(symbol, Text.EMPTY, new Amount(Unit.parse("ft").of(feet), Measure.LENGTH));
  }
}
