package io.pilebook.methods.loadtest;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Cell;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.basis.UpliftResistance;
import io.pilebook.methods.contact.SliceResistance;
import io.pilebook.methods.loadtest.TestResult.Kind;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.AxialKeys;
import io.pilebook.model.Design;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Puts measured resistance in place of the calculated (KDS 2.3(6) and 3.3(6)). */
record TestedResistance(Design design, TestRules rules) {
  AxialResistance compression(List<Evidence> all, AxialResistance calculated, Sheet sheet) {
    if (all.isEmpty()) {
      return calculated;
    }
    sheet.section(Chapter.AXIAL, text("loadtest.title"));
    tabulate(all, calculated.nominal(), sheet);
    sheet.publish("load_test.calculated", calculated.nominal());
    List<Evidence> statics =
        all.stream().filter(each -> each.test().kind() == Kind.STATIC).toList();
    List<Evidence> tests = statics.isEmpty() ? all : statics;
    Kind kind = tests.get(0).test().kind();
    Variable measured = lowest("Q_m", tests, sheet);
    sheet.publish("load_test.measured", measured);
    if (all.stream().anyMatch(each -> Relation.LESS.holds(each.resistance(), measured.value()))) {
      sheet.warn(text("loadtest.dynamic_lower"));
    }
    Variable factor = rules.factors().compression(design, kind, tests.size(), sheet);
    sheet.publish("load_test.factor", factor);
    Citation equation = rules.equation();
    Variable tested =
        sheet.step("Q_R,t", "loadtest.design", factor.times(measured), Measure.FORCE, equation);
    Variable extreme =
        Inputs.override(design.fields(), AxialKeys.EXTREME_FACTOR, "ϕ_e")
            .map(own -> own.times(measured))
            .map(
                force ->
                    sheet.step("Q_R,te", "common.design.extreme", force, Measure.FORCE, equation))
            .orElse(tested);
    boolean governs = explain(tests, tested, calculated.design(), sheet);
    if (governs && kind == Kind.DYNAMIC && rules.factors().dynamic().isPresent()) {
      checkCount(design, tests.size(), sheet);
    }
    return new AxialResistance(
        calculated.unitTip(),
        calculated.tip(),
        calculated.shaft(),
        governs ? measured : calculated.nominal(),
        choose(tests, tested, calculated.design()),
        choose(tests, extreme, calculated.extreme()),
        governs ? Optional.of(factor) : calculated.tipFactor(),
        governs ? withFactor(calculated.slices(), factor) : calculated.slices(),
        calculated.zones(),
        governs ? rules.clause() : calculated.citation());
  }

  UpliftResistance uplift(List<Evidence> tests, UpliftResistance calculated, Sheet sheet) {
    if (tests.isEmpty()) {
      return calculated;
    }
    sheet.section(Chapter.UPLIFT, text("loadtest.uplift.title"));
    tabulate(tests, null, sheet);
    Citation clause = rules.clause();
    Variable measured = lowest("Q_mu", tests, sheet);
    sheet.publish("load_test.uplift_measured", measured);
    Expr factored = rules.factors().uplift(design, sheet).times(measured);
    Variable tested =
        sheet.step("Q_Ru,t", "loadtest.uplift.design", factored, Measure.FORCE, clause);
    Variable extreme =
        Inputs.override(design.fields(), AxialKeys.UPLIFT_EXTREME_FACTOR, "ϕ_ue")
            .map(own -> own.times(measured))
            .map(
                force ->
                    sheet.step("Q_Ru,te", "common.uplift.extreme", force, Measure.FORCE, clause))
            .orElse(tested);
    boolean governs = explain(tests, tested, calculated.design(), sheet);
    return new UpliftResistance(
        choose(tests, tested, calculated.design()),
        choose(tests, extreme, calculated.extreme()),
        false,
        governs ? clause : calculated.citation());
  }

  /** Each limit state chooses for itself, since each has its own factors. */
  private static Variable choose(List<Evidence> tests, Variable tested, Variable calculated) {
    return tests.stream().allMatch(Evidence::speaks) || tested.value() < calculated.value()
        ? tested
        : calculated;
  }

  /** Says which value the checks use, and returns whether that is the tested one. */
  private static boolean explain(
      List<Evidence> tests, Variable tested, Variable calculated, Sheet sheet) {
    Variable chosen = choose(tests, tested, calculated);
    List<Text> unlike =
        tests.stream().filter(each -> !each.speaks()).map(each -> each.test().label()).toList();
    if (unlike.isEmpty()) {
      sheet.note(text("loadtest.governs", tested.amount(), calculated.amount()));
    } else {
      sheet.warn(text("loadtest.unlike", unlike, chosen.amount()));
    }
    return chosen.equals(tested);
  }

  private Variable lowest(String symbol, List<Evidence> tests, Sheet sheet) {
    return Collections.min(tests, Comparator.comparingDouble(Evidence::resistance))
        .credit(LoadTestKeys.RESISTANCE, symbol, rules.clause(), sheet);
  }

  private static void checkCount(Design design, int made, Sheet sheet) {
    Variable needed =
        sheet.given(TestFactors.dynamicTestsNeeded(design), TestFactors.countSource());
    sheet.publish("load_test.needed", needed);
    Variable count = Variable.of("n_t", "loadtest.made", Measure.NUMBER.base(made));
    sheet.add(
        Check.atLeast(
            "load_test.count", text("loadtest.count"), count, needed, TestFactors.countSource()));
  }

  /** Friction that is later taken off, as under downdrag, must go at the factor it came in with. */
  private static List<SliceResistance> withFactor(List<SliceResistance> slices, Variable factor) {
    return slices.stream().map(row -> row.withFactor(factor)).toList();
  }

  private static void tabulate(List<Evidence> tests, @Nullable Variable calculated, Sheet sheet) {
    boolean compares = calculated != null && calculated.value() > 0;
    Table.Builder table =
        Table.titled(text("loadtest.table"))
            .column(LoadTestKeys.NAME.label(), null)
            .column(LoadTestKeys.TYPE.label(), null)
            .column(LoadTestKeys.TIP_DEPTH.label(), Measure.LENGTH)
            .column(LoadTestKeys.RESISTANCE.label(), Measure.FORCE);
    if (compares) {
      table.column("loadtest.column.ratio");
    }
    for (Evidence each : tests) {
      TestResult test = each.test();
      List<Cell> cells =
          new ArrayList<>(
              List.of(
                  cell(test.label()),
                  cell(test.kind().label()),
                  cell(Measure.LENGTH.base(test.tipDepth())),
                  cell(test.resistance())));
      if (calculated != null && compares) {
        cells.add(cell(Measure.FACTOR.base(each.resistance() / calculated.value())));
      }
      table.row(cells, false);
    }
    sheet.add(table.build());
  }
}
