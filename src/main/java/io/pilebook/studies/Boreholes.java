package io.pilebook.studies;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Cell;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.Verdict;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.conditions.LayerTables;
import io.pilebook.model.Design;
import io.pilebook.model.GroundKeys;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/** One foundation checked in several boreholes: the report follows the worst, and tabulates all. */
public final class Boreholes {
  private static final List<String> RESISTANCES =
      List.of("axial.tip", "axial.shaft", "axial.design", "uplift.design", "granular.single");

  /** The calculation in one borehole. */
  public record Result(Design design, Calculation calculation) {
    String name() {
      return design.fields().given(GroundKeys.NAME).orElse("");
    }

    private double resistance() {
      Variable resistance =
          calculation
              .values()
              .getOrDefault("axial.design", calculation.values().get("granular.single"));
      return resistance == null ? 0 : resistance.value();
    }
  }

  private Boreholes() {}

  /**
   * The index of the borehole whose worst check is worst. Where the worst is the same in several,
   * as a check of the pile's body is, the one with the least resistance.
   */
  public static int governing(List<Result> results) {
    Comparator<Result> worse =
        Comparator.comparing((Result result) -> result.calculation.verdict() == Verdict.NG)
            .thenComparingDouble(
                result -> result.calculation.governing().map(Check::severity).orElse(0.0))
            .thenComparingDouble(result -> -result.resistance());
    return IntStream.range(0, results.size())
        .boxed()
        .max(Comparator.comparing(results::get, worse))
        .orElseThrow();
  }

  /**
   * Adds the tables to the governing calculation, with whatever the other boreholes warn of or
   * leave unchecked.
   */
  public static Calculation compare(List<Result> results, int governing, Calculation calculation) {
    if (results.size() < 2) {
      return calculation;
    }
    Sheet sheet = Sheet.continuing(calculation);
    sheet.section(Chapter.BOREHOLES, text("studies.boreholes.overview"));
    sheet.note(text("studies.boreholes.note", results.size(), results.get(governing).name()));
    sheet.add(overview(results, governing));
    for (int i = 0; i < results.size(); i++) {
      if (i != governing) {
        describe(results.get(i), calculation, sheet);
      }
    }
    return sheet.finish();
  }

  /** A borehole other than the one whose {@code calculation} the report follows. */
  private static void describe(Result result, Calculation calculation, Sheet sheet) {
    sheet.section(Chapter.BOREHOLES, text("studies.boreholes.one", result.name()));
    LayerTables.layers(result.design.ground(), sheet);
    hiddenFailures(result.calculation, calculation)
        .forEach(
            check ->
                sheet.warn(
                    text("studies.boreholes.fails", result.name(), Studies.describe(check))));
    result.calculation.warnings().stream()
        .filter(warning -> !calculation.warnings().contains(warning))
        .forEach(warning -> sheet.warn(text("studies.boreholes.in", result.name(), warning)));
    result.calculation.notChecked().stream()
        .filter(
            item -> calculation.notChecked().stream().noneMatch(own -> own.id().equals(item.id())))
        .forEach(
            item ->
                sheet.notChecked(
                    item.id(),
                    text("studies.boreholes.in", result.name(), item.text()),
                    item.keys().toArray(String[]::new)));
    worstChecks(result).ifPresent(sheet::add);
  }

  /** The worst of each kind of check that fails here, but not in the summary's borehole. */
  private static List<Check> hiddenFailures(Calculation other, Calculation governing) {
    return worstOfEachKind(other).stream()
        .filter(check -> !check.passes())
        .filter(
            check ->
                governing.checks().stream()
                    .noneMatch(shown -> shown.id().equals(check.id()) && !shown.passes()))
        .toList();
  }

  private static List<Check> worstOfEachKind(Calculation calculation) {
    Comparator<Check> worse =
        Comparator.comparing((Check check) -> !check.passes()).thenComparingDouble(Check::severity);
    Map<String, Check> worst = new LinkedHashMap<>();
    calculation
        .checks()
        .forEach(check -> worst.merge(check.id(), check, BinaryOperator.maxBy(worse)));
    return List.copyOf(worst.values());
  }

  private static Table overview(List<Result> results, int governing) {
    Map<String, Variable> sample = results.get(governing).calculation.values();
    List<String> shown = RESISTANCES.stream().filter(sample::containsKey).toList();
    Table.Builder table =
        Table.titled(text("studies.boreholes.overview"))
            .column(GroundKeys.NAME.label(), null)
            .column("studies.boreholes.bearing");
    shown.stream()
        .map(sample::get)
        .filter(Objects::nonNull)
        .forEach(value -> table.column(value.description(), value.amount().measure()));
    table.column("studies.governing").column("studies.result");
    for (int i = 0; i < results.size(); i++) {
      Result result = results.get(i);
      Optional<Check> worst = result.calculation.governing();
      List<Cell> cells =
          new ArrayList<>(List.of(cell(result.name()), cell(result.design.bearingLayer().label())));
      shown.forEach(
          id ->
              cells.add(
                  Optional.ofNullable(result.calculation.values().get(id))
                      .map(Cell::cell)
                      .orElse(Cell.NONE)));
      cells.add(worst.map(check -> cell(Studies.describe(check))).orElse(Cell.NONE));
      cells.add(worst.map(Cell::cell).orElse(Cell.NONE));
      table.row(cells, i == governing);
    }
    return table.build();
  }

  private static Optional<Table> worstChecks(Result result) {
    List<Check> worst = worstOfEachKind(result.calculation);
    Table.Builder table =
        Table.titled(text("studies.boreholes.checks", result.name()))
            .column("conditions.item")
            .column("studies.demand")
            .column("studies.capacity")
            .column("studies.result");
    worst.forEach(
        check ->
            table.row(
                cell(Studies.describe(check)),
                cell(check.demand()),
                cell(check.capacity()),
                cell(check)));
    return worst.isEmpty() ? Optional.empty() : Optional.of(table.build());
  }
}
