package io.pilebook.methods.loadtest;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Cell;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.model.keys.Key;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The engineer's load tests beside what the formulas predict for each tested pile. */
final class TestComparison {
  private final List<Double> ratios = new ArrayList<>();
  private final Set<Text> fallingShort = new LinkedHashSet<>();
  private final Table.Builder table =
      Table.titled(text("loadtest.compare.title"))
          .column("loadtest.compare.name")
          .column("loadtest.compare.kind")
          .column(LoadTestKeys.TIP_DEPTH.label(), Measure.LENGTH)
          .column("loadtest.compare.part")
          .column("loadtest.compare.measured", Measure.FORCE)
          .column("loadtest.compare.predicted", Measure.FORCE)
          .column("loadtest.compare.ratio");

  private TestComparison() {}

  static void write(List<Evidence> tests, Sheet sheet) {
    if (!tests.isEmpty()) {
      new TestComparison().tabulate(tests, sheet);
    }
  }

  private void tabulate(List<Evidence> tests, Sheet sheet) {
    sheet.section(Chapter.AXIAL, text("loadtest.compare.title"));
    sheet.note(text("loadtest.compare.basis"));
    for (Evidence each : tests) {
      TestResult test = each.test();
      if (each.predicted().isEmpty()) {
        sheet.warn(text("loadtest.compare.unpredicted", test.label()));
      }
      row(
          test,
          LoadTestKeys.TIP,
          text("common.tip.title"),
          each.predicted().map(found -> found.tip().force().value()));
      row(
          test,
          LoadTestKeys.SHAFT,
          text("common.shaft.title"),
          each.predicted().map(found -> found.shaft().value()));
      row(test, LoadTestKeys.YIELD, LoadTestKeys.YIELD.label(), Optional.empty());
      row(test, LoadTestKeys.RESISTANCE, text("common.ultimate"), each.expected());
    }
    sheet.add(table.build());
    ratios.stream()
        .min(Double::compare)
        .map(lowest -> Variable.of("r_min", "loadtest.compare.lowest", Measure.FACTOR.base(lowest)))
        .ifPresent(lowest -> sheet.publish("augered.test_ratio", lowest));
    if (!fallingShort.isEmpty()) {
      sheet.warn(text("loadtest.compare.short", List.copyOf(fallingShort)));
    }
  }

  private void row(TestResult test, Key<Amount> key, Text part, Optional<Double> predicted) {
    Optional<Amount> measured = test.fields().given(key);
    if (measured.isEmpty()) {
      return;
    }
    Optional<Double> ratio =
        predicted.filter(force -> force > 0).map(force -> measured.get().value() / force);
    ratio.ifPresent(ratios::add);
    if (ratio.filter(share -> Relation.LESS.holds(share, 1)).isPresent()) {
      fallingShort.add(text("loadtest.compare.item", test.label(), part));
    }
    table.row(
        cell(test.label()),
        cell(test.kind().label()),
        cell(Measure.LENGTH.base(test.tipDepth())),
        cell(part),
        cell(measured.get()),
        predicted.map(force -> cell(Measure.FORCE.base(force))).orElse(Cell.NONE),
        ratio.map(share -> cell(Measure.FACTOR.base(share))).orElse(Cell.NONE));
  }
}
