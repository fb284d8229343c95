package io.pilebook.methods.piles.augered;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Cell;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.loadtest.LoadTestKeys;
import io.pilebook.methods.loadtest.TestResult;
import io.pilebook.model.Design;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Problems;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The engineer's load tests beside what the formula predicts for each tested length. */
final class TestComparison {
  private final Design design;
  private final Sheet sheet;
  private final List<Double> ratios = new ArrayList<>();
  private final Set<Text> fallingShort = new LinkedHashSet<>();
  private final Table.Builder table =
      Table.titled(text("augered.tests.title"))
          .column("augered.tests.name")
          .column("augered.tests.kind")
          .column(LoadTestKeys.TIP_DEPTH.label(), Measure.LENGTH)
          .column("augered.tests.part")
          .column("augered.tests.measured", Measure.FORCE)
          .column("augered.tests.predicted", Measure.FORCE)
          .column("augered.tests.ratio");

  TestComparison(Design design, Sheet sheet) {
    this.design = design;
    this.sheet = sheet;
  }

  void write() {
    List<TestResult> tests = TestResult.of(design, true);
    if (tests.isEmpty()) {
      return;
    }
    sheet.section(Chapter.AXIAL, text("augered.tests.title"));
    sheet.note(text("augered.tests.basis"));
    for (TestResult test : tests) {
      Optional<AxialResistance> predicted = predict(test);
      row(test, LoadTestKeys.TIP, "common.tip.title", predicted.map(AxialResistance::tip));
      row(test, LoadTestKeys.SHAFT, "common.shaft.title", predicted.map(AxialResistance::shaft));
      boolean uplift = test.kind() == TestResult.Kind.UPLIFT;
      row(
          test,
          LoadTestKeys.RESISTANCE,
          "common.ultimate",
          predicted.map(axial -> uplift ? axial.shaft() : axial.nominal()));
    }
    sheet.add(table.build());
    ratios.stream()
        .min(Double::compare)
        .ifPresent(
            lowest ->
                sheet.publish(
                    "augered.test_ratio",
                    Variable.of("r_min", "augered.tests.lowest", Measure.FACTOR.base(lowest))));
    if (!fallingShort.isEmpty()) {
      sheet.warn(text("augered.tests.short", List.copyOf(fallingShort)));
    }
  }

  private Optional<AxialResistance> predict(TestResult test) {
    Optional<AxialResistance> predicted =
        test.tipDepth() <= design.pile().shaftTop()
            ? Optional.empty()
            : new Problems()
                .attempt(
                    () ->
                        new AugeredMethod()
                            .compression(
                                design.withLength(test.tipDepth() - design.pile().headDepth()),
                                new Sheet()));
    if (predicted.isEmpty()) {
      sheet.warn(text("augered.tests.unpredicted", test.label()));
    }
    return predicted;
  }

  private void row(TestResult test, Key<Amount> key, String part, Optional<Variable> predicted) {
    Optional<Amount> measured = test.fields().given(key);
    if (measured.isEmpty()) {
      return;
    }
    Optional<Double> ratio =
        predicted
            .filter(force -> force.value() > 0)
            .map(force -> measured.get().value() / force.value());
    ratio.ifPresent(ratios::add);
    if (ratio.filter(share -> Relation.LESS.holds(share, 1)).isPresent()) {
      fallingShort.add(text("augered.tests.item", test.label(), text(part)));
    }
    table.row(
        cell(test.label()),
        cell(test.kind().label()),
        cell(Measure.LENGTH.base(test.tipDepth())),
        cell(text(part)),
        cell(measured.get()),
        predicted.map(Cell::cell).orElse(Cell.NONE),
        ratio.map(share -> cell(Measure.FACTOR.base(share))).orElse(Cell.NONE));
  }
}
