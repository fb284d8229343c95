package io.pilebook.studies;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Block;
import io.pilebook.calc.Calculation;
import io.pilebook.calc.Cell;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.Verdict;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.BoreholeRow;
import io.pilebook.methods.conditions.LayerTables;
import io.pilebook.methods.conditions.LogFigure;
import io.pilebook.model.Depths;
import io.pilebook.model.Design;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.Levels;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/** One foundation checked in several boreholes: the report follows the worst, and tabulates all. */
public final class BoreholeComparison {
  private static final List<String> RESISTANCES =
      List.of("axial.tip", "axial.shaft", "axial.design", "uplift.design", "granular.single");

  /** In m; surveys round their levels. */
  private static final double SAME_LEVEL = 0.05;

  /** The calculation in one borehole. */
  public record Result(Design design, Calculation calculation) {
    public String name() {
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

  private BoreholeComparison() {}

  /**
   * The index of the borehole whose worst check is worst. Where the worst is the same in several,
   * as a check of the pile's body is, the one with the least resistance.
   */
  public static int governing(List<Result> results) {
    record Standing(int index, boolean fails, double severity, double resistance) {}
    return IntStream.range(0, results.size())
        .mapToObj(
            i -> {
              Calculation calculation = results.get(i).calculation;
              return new Standing(
                  i,
                  calculation.verdict() == Verdict.NG,
                  calculation.governing().map(Check::severity).orElse(0.0),
                  results.get(i).resistance());
            })
        .max(
            Comparator.comparing(Standing::fails)
                .thenComparingDouble(Standing::severity)
                .thenComparingDouble(each -> -each.resistance))
        .orElseThrow()
        .index;
  }

  /**
   * Adds the tables to the governing calculation, with whatever the other boreholes warn of or
   * leave unchecked.
   */
  public static Calculation compare(List<Result> results, int governing, Calculation calculation) {
    if (results.size() < 2) {
      return calculation;
    }
    Sheet sheet =
        Sheet.continuing(
            calculation.with(
                calculation.values(), WorstOfBoreholes.checks(results, governing, calculation)));
    int weakest = WorstOfBoreholes.weakest(results, governing);
    sheet.section(Chapter.BOREHOLES, text("studies.boreholes.overview"));
    sheet.note(text("studies.boreholes.note", results.size(), results.get(governing).name()));
    sideBySide(results, governing).forEach(row -> sheet.figure(row, null));
    sheet.add(overview(results, governing));
    warnOfLevels(results, sheet);
    for (int i = 0; i < results.size(); i++) {
      if (i != governing) {
        describe(results.get(i), calculation, i == weakest, sheet);
      }
    }
    return sheet.finish();
  }

  private static List<BoreholeRow> sideBySide(List<Result> results, int governing) {
    return BoreholeRow.of(
        IntStream.range(0, results.size())
            .mapToObj(
                i ->
                    new BoreholeRow.Hole(
                        results.get(i).name(),
                        LogFigure.of(results.get(i).design, LogFigure.Found.NOTHING),
                        i == governing))
            .toList());
  }

  /** A borehole other than the one whose {@code calculation} the report follows. */
  private static void describe(
      Result result, Calculation calculation, boolean weakest, Sheet sheet) {
    sheet.section(Chapter.BOREHOLES, text("studies.boreholes.one", result.name()));
    LayerTables.layers(result.design.ground(), sheet);
    if (weakest) {
      workResistance(result, sheet);
    } else {
      result
          .calculation
          .blocks()
          .filter(
              block ->
                  block instanceof Table table
                      && table.caption().key().equals("common.shaft.table"))
          .limit(1)
          .forEach(sheet::add);
    }
    result.calculation.warnings().stream()
        .filter(warning -> !calculation.warnings().contains(warning))
        .forEach(warning -> sheet.warn(text("studies.boreholes.in", result.name(), warning)));
    result.calculation.notChecked().stream()
        .filter(
            item ->
                calculation.notChecked().stream()
                    .noneMatch(
                        own ->
                            own.id().equals(item.id())
                                && (own.text().equals(item.text())
                                    || own.keys().containsAll(item.keys()))))
        .forEach(
            item ->
                sheet.notChecked(
                    item.id(),
                    text("studies.boreholes.in", result.name(), item.text()),
                    item.keys().toArray(String[]::new)));
    worstChecks(result).ifPresent(sheet::add);
  }

  /** The least resistance is the headline, so its steps are printed, up to the first check. */
  private static void workResistance(Result result, Sheet sheet) {
    sheet.note(text("studies.boreholes.weakest"));
    result.calculation.sections().stream()
        .filter(section -> section.chapter() == Chapter.AXIAL)
        .takeWhile(section -> section.blocks().stream().noneMatch(Check.class::isInstance))
        .filter(section -> !section.blocks().stream().allMatch(Block.Note.class::isInstance))
        .forEach(
            section -> {
              sheet.heading(section.title());
              section.blocks().stream()
                  .filter(
                      block ->
                          !(block instanceof Block.Illustration) && !(block instanceof Block.Note))
                  .forEach(sheet::add);
            });
  }

  /** One depth below surfaces at different levels is several levels, which one cap cannot have. */
  private static void warnOfLevels(List<Result> results, Sheet sheet) {
    DoubleSummaryStatistics heads =
        results.stream()
            .flatMap(result -> result.design.levels().head().stream())
            .mapToDouble(level -> level)
            .summaryStatistics();
    if (results.get(0).design.levels().headByDepth()
        && Depths.snap(heads.getMax() - heads.getMin()) > SAME_LEVEL) {
      sheet.warn(
          text(
              "studies.boreholes.levels",
              Measure.LENGTH.base(heads.getMin()),
              Measure.LENGTH.base(heads.getMax())));
    }
  }

  private static List<Check> worstOfEachKind(Calculation calculation) {
    Map<String, Check> worst = new LinkedHashMap<>();
    calculation
        .checks()
        .forEach(check -> worst.merge(check.id(), check, BinaryOperator.maxBy(Check.WORSE)));
    return List.copyOf(worst.values());
  }

  private static Table overview(List<Result> results, int governing) {
    Map<String, Variable> sample = results.get(governing).calculation.values();
    List<String> shown = RESISTANCES.stream().filter(sample::containsKey).toList();
    Table.Builder table =
        Table.titled(text("studies.boreholes.overview"))
            .column(GroundKeys.NAME.label(), null)
            .column("studies.boreholes.bearing")
            .column("levels.column.length", Measure.LENGTH)
            .column("levels.column.tip", Measure.LENGTH);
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
      Levels levels = result.design.levels();
      cells.add(cell(Measure.LENGTH.base(result.design.pile().length())));
      cells.add(levels.tip().map(level -> cell(Measure.LENGTH.base(level))).orElse(Cell.NONE));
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
    return table.build().withoutEmptyColumns();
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
                cell(check.in(result.name()))));
    return worst.isEmpty() ? Optional.empty() : Optional.of(table.build());
  }
}
