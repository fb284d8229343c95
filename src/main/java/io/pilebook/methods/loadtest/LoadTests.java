package io.pilebook.methods.loadtest;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Cell;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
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
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Puts measured resistance in place of the calculated (KDS 2.3(6) and 3.3(6)).
 *
 * @param equation what the factored resistance cites
 */
public record LoadTests(Design design, Citation clause, Citation equation, TestFactors factors) {

  /** Returns {@code calculated} itself when there is no compression test. */
  public AxialResistance compression(AxialResistance calculated, Sheet sheet) {
    List<TestResult> all = select(TestResult.of(design), kind -> kind != Kind.UPLIFT);
    if (all.isEmpty()) {
      return calculated;
    }
    sheet.section(Chapter.AXIAL, text("loadtest.title"));
    tabulate(all, calculated.nominal(), sheet);
    sheet.publish("load_test.calculated", calculated.nominal());
    List<TestResult> statics = select(all, kind -> kind == Kind.STATIC);
    List<TestResult> tests = statics.isEmpty() ? all : statics;
    Kind kind = tests.get(0).kind();

    Variable measured = lowest("Q_m", tests, clause, sheet);
    sheet.publish("load_test.measured", measured);
    if (all.stream().anyMatch(test -> test.resistance().value() < measured.value())) {
      sheet.warn(text("loadtest.dynamic_lower"));
    }

    Variable factor = factors.compression(design, kind, tests.size(), sheet);
    sheet.publish("load_test.factor", factor);

    Variable tested =
        sheet.step("Q_R,t", "loadtest.design", factor.times(measured), Measure.FORCE, equation);

    Variable extreme =
        Inputs.override(design.fields(), AxialKeys.EXTREME_FACTOR, "ϕ_e")
            .map(
                own ->
                    sheet.step(
                        "Q_R,te",
                        "common.design.extreme",
                        own.times(measured),
                        Measure.FORCE,
                        equation))
            .orElse(tested);
    Evidence evidence = new Evidence(design, tests);
    evidence.explain(tested, calculated.design(), sheet);
    boolean governs = evidence.prefers(tested, calculated.design());
    if (governs && kind == Kind.DYNAMIC && factors.dynamic().isPresent()) {
      checkCount(design, tests.size(), sheet);
    }
    return new AxialResistance(
        calculated.unitTip(),
        calculated.tip(),
        calculated.shaft(),
        governs ? measured : calculated.nominal(),
        evidence.choose(tested, calculated.design()),
        evidence.choose(extreme, calculated.extreme()),
        governs ? Optional.of(factor) : calculated.tipFactor(),
        governs ? withFactor(calculated.slices(), factor) : calculated.slices(),
        calculated.zones(),
        governs ? clause : calculated.citation());
  }

  /** Returns {@code calculated} itself when there is no uplift test. */
  public UpliftResistance uplift(UpliftResistance calculated, Sheet sheet) {
    List<TestResult> tests = select(TestResult.of(design), kind -> kind == Kind.UPLIFT);
    if (tests.isEmpty()) {
      return calculated;
    }
    sheet.section(Chapter.UPLIFT, text("loadtest.uplift.title"));
    tabulate(tests, null, sheet);

    Variable measured = lowest("Q_mu", tests, clause, sheet);
    sheet.publish("load_test.uplift_measured", measured);
    Variable tested =
        sheet.step(
            "Q_Ru,t",
            "loadtest.uplift.design",
            factors.uplift(design, sheet).times(measured),
            Measure.FORCE,
            clause);

    Variable extreme =
        Inputs.override(design.fields(), AxialKeys.UPLIFT_EXTREME_FACTOR, "ϕ_ue")
            .map(
                own ->
                    sheet.step(
                        "Q_Ru,te",
                        "common.uplift.extreme",
                        own.times(measured),
                        Measure.FORCE,
                        clause))
            .orElse(tested);
    Evidence evidence = new Evidence(design, tests);
    evidence.explain(tested, calculated.design(), sheet);
    return new UpliftResistance(
        evidence.choose(tested, calculated.design()),
        evidence.choose(extreme, calculated.extreme()),
        evidence.prefers(tested, calculated.design()) ? clause : calculated.citation());
  }

  /** For driven piles not yet tested, notes how many dynamic tests the site would need. */
  public static void advise(Design design, Sheet sheet) {
    if (design.fields().items(LoadTestKeys.RESULTS).isEmpty()) {
      Variable needed = TestFactors.dynamicTestsNeeded(design);
      sheet.publish("load_test.needed", needed);
      sheet.remark(
          text("loadtest.advice", needed.description(), needed.amount()),
          TestFactors.countSource());
    }
  }

  /** For a pile type that the tables hold no test factors for. */
  public static void warnIfUnused(Design design, Sheet sheet) {
    if (!design.fields().items(LoadTestKeys.RESULTS).isEmpty()) {
      sheet.warn(text("loadtest.unused"));
    }
  }

  private static List<TestResult> select(List<TestResult> tests, Predicate<Kind> wanted) {
    return tests.stream().filter(test -> wanted.test(test.kind())).toList();
  }

  private static Variable lowest(
      String symbol, List<TestResult> tests, Citation clause, Sheet sheet) {
    TestResult weakest =
        tests.stream()
            .min(Comparator.comparingDouble(test -> test.resistance().value()))
            .orElseThrow();
    Text description = text("loadtest.measured", weakest.kind().label(), weakest.label());
    return sheet.given(Variable.of(symbol, description, weakest.resistance().amount()), clause);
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

  private static void tabulate(List<TestResult> tests, @Nullable Variable calculated, Sheet sheet) {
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
    for (TestResult test : tests) {
      List<Cell> cells =
          new ArrayList<>(
              List.of(
                  cell(test.label()),
                  cell(test.kind().label()),
                  cell(Measure.LENGTH.base(test.tipDepth())),
                  cell(test.resistance())));
      if (calculated != null && compares) {
        cells.add(cell(Measure.FACTOR.base(test.resistance().over(calculated).value())));
      }
      table.row(cells, false);
    }
    sheet.add(table.build());
  }
}
