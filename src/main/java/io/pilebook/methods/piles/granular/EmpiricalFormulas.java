package io.pilebook.methods.piles.granular;

import static io.pilebook.methods.piles.granular.GranularAnalysis.PAPER;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Axis;
import io.pilebook.calc.figure.BarChart;
import io.pilebook.methods.contact.Overburden;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.keys.Fields;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.List;

/** Two earlier formulas for a lone column, for comparison alone. */
final class EmpiricalFormulas {
  private EmpiricalFormulas() {}

  static void write(GranularColumn column, LoneColumn lone, Sheet sheet) {
    if (lone.soil().cohesion.value() == 0) {
      return;
    }
    sheet.section(Chapter.AXIAL, text("granular.empirical.title"));
    sheet.note(text("granular.empirical.note"));
    Variable hughes = hughesWithers(column, lone, sheet);
    Variable overburden =
        Overburden.at(column.design().ground(), column.design().pile().tipDepth(), "σ′_vp", sheet);
    Expr pressure = overburden.times(0.5).plus(lone.soil().cohesion.times(5));
    Variable mori =
        sheet.step(
            "q_M",
            "granular.mori",
            column.passive().times(pressure),
            Measure.STRESS,
            PAPER.equation("29"));
    sheet.publish("granular.hughes_withers", hughes);
    sheet.publish("granular.mori", mori);
    List<BarChart.Bar> bars =
        List.of(
            new BarChart.Bar(text("granular.adopted"), List.of(lone.ultimate().value()), true),
            new BarChart.Bar(
                Text.literal("Hughes & Withers (1974)"), List.of(hughes.value()), false),
            new BarChart.Bar(Text.literal("Mori (1979)"), List.of(mori.value()), false));
    Text quantity = lone.ultimate().description();
    sheet.figure(
        new BarChart(
            text("granular.empirical.title"),
            Axis.of(quantity, Measure.STRESS),
            List.of(quantity),
            bars,
            null),
        null);
  }

  private static Variable hughesWithers(GranularColumn column, LoneColumn lone, Sheet sheet) {
    Fields fields = column.design().fields();
    Cavity soil = lone.soil();
    Citation equation = PAPER.equation("28");
    Variable stress =
        Inputs.written(fields, GranularKeys.LATERAL_STRESS, "σ_h0", sheet)
            .orElseGet(
                () ->
                    sheet.step(
                        "σ_h0",
                        "granular.lateral_stress",
                        soil.atRest.times(lone.overburden()),
                        Measure.STRESS,
                        equation));
    Expr usual = Expr.number(1).plus(soil.modulus.over(soil.cohesion.times(3)).ln());
    Variable factor =
        Inputs.written(fields, GranularKeys.CAVITY_FACTOR, "k", sheet)
            .orElseGet(() -> sheet.step("k", "granular.fc", usual, Measure.FACTOR, equation));
    Expr pressure = stress.plus(factor.times(soil.cohesion));
    return sheet.step(
        "q_HW",
        "granular.hughes_withers",
        column.passive().times(pressure),
        Measure.STRESS,
        equation);
  }
}
