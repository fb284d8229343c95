package io.pilebook.studies.footings;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Cell;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.NotChecked;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.Verdict;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Point;
import io.pilebook.calc.figure.SitePlan;
import io.pilebook.model.FootingKeys;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.LoadKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.studies.Studies;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * All footings at a glance: their table, its copy for Excel, their plan and the totals of piles.
 */
public record Schedule(List<FootingResult> results) {
  /** The name of the file that the schedule is offered as. */
  private static final String FILE = "footings";

  public int piles() {
    return results.stream().mapToInt(FootingResult::piles).sum();
  }

  /** In m. */
  public double length() {
    return results.stream().mapToDouble(result -> result.piles() * result.length()).sum();
  }

  void publish(Sheet sheet) {
    sheet.publish(
        "footings.count",
        Variable.of("n_f", "footings.total.count", Measure.NUMBER.base(results.size())));
    sheet.publish(
        "footings.piles", Variable.of("n_p", "footings.total.piles", Measure.NUMBER.base(piles())));
    sheet.publish(
        "footings.length",
        Variable.of("L_p", "footings.total.length", Measure.LENGTH.base(length())));
  }

  void write(FootingResult governing, Sheet sheet) {
    sheet.section(Chapter.FOOTINGS, text("footings.schedule.title"));
    sheet.note(text("footings.schedule.note"));
    List<FootingResult> chosen =
        results.stream().filter(result -> result.footing().choosesPiles()).toList();
    if (!chosen.isEmpty()) {
      boolean allPass = chosen.stream().noneMatch(result -> result.verdict() == Verdict.NG);
      sheet.note(text(allPass ? "footings.schedule.auto" : "footings.schedule.auto_fails"));
    }
    sheet.add(table(governing));
    sums().ifPresent(sheet::add);
    sheet.offer(FILE, forExcel());
    plan(sheet);
    sheet.section(Chapter.FOOTINGS, text("footings.total.title"));
    if (results.stream().anyMatch(result -> result.governingByHole().size() > 1)) {
      sheet.note(text("footings.total.note"));
    }
    sheet.add(totals());
  }

  private Table table(FootingResult governing) {
    Table.Builder table =
        Table.titled(text("footings.schedule.title"))
            .column(FootingKeys.NAME.label(), null)
            .column("footings.column.piles")
            .column("footings.column.layout")
            .column(GroundKeys.NAME.label(), null)
            .column("footings.column.reaction", Measure.FORCE)
            .column("footings.column.resistance", Measure.FORCE)
            .column("studies.governing")
            .column("studies.result");
    for (FootingResult result : results) {
      table.row(
          List.of(
              cell(result.name()),
              cell(result.piles()),
              words(result.arrangement()),
              words(result.borehole()),
              of(result.bearing(), check -> cell(check.demand())),
              of(result.bearing(), check -> cell(check.capacity())),
              of(result.governing(), check -> cell(Studies.describe(check.at(null, null)))),
              of(result.governing(), Cell::cell)),
          result.footing().equals(governing.footing()));
    }
    return table.build().withoutEmptyColumns();
  }

  private Table forExcel() {
    Table.Builder table =
        Table.titled(text("footings.schedule.title"))
            .column(FootingKeys.NAME.label(), null)
            .column(FootingKeys.X.label(), Measure.LENGTH)
            .column(FootingKeys.Y.label(), Measure.LENGTH)
            .column("footings.column.piles")
            .column("footings.column.layout")
            .column("footings.column.length", Measure.LENGTH)
            .column("footings.total.length", Measure.LENGTH)
            .column(GroundKeys.NAME.label(), null)
            .column("footings.column.reaction", Measure.FORCE)
            .column("footings.column.resistance", Measure.FORCE)
            .column("studies.governing")
            .column(LoadKeys.NAME.label(), null)
            .column("footings.column.ratio")
            .column("footings.column.verdict")
            .column("footings.column.unchecked")
            .column("footings.column.warnings");
    for (FootingResult result : results) {
      Fields given = result.footing().fields();
      Calculation own = result.calculation();
      table.row(
          cell(result.name()),
          of(given.given(FootingKeys.X), Cell::cell),
          of(given.given(FootingKeys.Y), Cell::cell),
          cell(result.piles()),
          words(result.arrangement()),
          cell(Measure.LENGTH.base(result.length())),
          cell(Measure.LENGTH.base(result.piles() * result.length())),
          words(result.borehole()),
          of(result.bearing(), check -> cell(check.demand())),
          of(result.bearing(), check -> cell(check.capacity())),
          of(result.governing(), check -> cell(check.title())),
          of(result.governing().map(Check::load), Cell::cell),
          of(
              result.governing().filter(check -> check.ratio().isPresent()),
              check -> cell(Measure.FACTOR.base(check.severity()))),
          cell(text("site.verdict." + result.verdict())),
          sentences(own.notChecked().stream().map(NotChecked::text).toList()),
          sentences(own.warnings()));
    }
    return table.build();
  }

  private void plan(Sheet sheet) {
    List<SitePlan.Spot> spots =
        results.stream()
            .filter(result -> result.footing().fields().has(FootingKeys.X))
            .map(
                result ->
                    new SitePlan.Spot(
                        result.name(),
                        new Point(
                            result.footing().fields().get(FootingKeys.X).value(),
                            result.footing().fields().get(FootingKeys.Y).value()),
                        result.piles(),
                        FootingResult.severity(result.calculation()),
                        result.verdict() != Verdict.NG))
            .toList();
    if (spots.size() > 1) {
      sheet.figure(
          new SitePlan(
              spots.size() == results.size()
                  ? text("footings.plan")
                  : text("footings.plan.partial", results.size() - spots.size()),
              spots),
          null);
    }
  }

  /** One row for each layout and length, as a bill of quantities has them. */
  private Table totals() {
    Table.Builder table =
        Table.titled(text("footings.total.title"))
            .column("footings.column.layout")
            .column("footings.column.piles")
            .column("footings.column.length", Measure.LENGTH)
            .column("footings.total.count")
            .column("footings.total.piles")
            .column("footings.total.length", Measure.LENGTH);
    results.stream()
        .sorted(
            Comparator.comparingInt(FootingResult::piles)
                .thenComparing(FootingResult::arrangement)
                .thenComparingDouble(FootingResult::length))
        .collect(
            Collectors.groupingBy(
                result -> List.of(result.piles(), result.arrangement(), result.length()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .forEach(
            alike ->
                table.row(
                    words(alike.get(0).arrangement()),
                    cell(alike.get(0).piles()),
                    cell(Measure.LENGTH.base(alike.get(0).length())),
                    cell(alike.size()),
                    cell(new Schedule(alike).piles()),
                    cell(Measure.LENGTH.base(new Schedule(alike).length()))));
    return table
        .total(
            cell(text("common.total")),
            Cell.NONE,
            Cell.NONE,
            cell(results.size()),
            cell(piles()),
            cell(Measure.LENGTH.base(length())))
        .build();
  }

  private static <T> Cell of(Optional<T> value, Function<T, Cell> cell) {
    return value.map(cell).orElse(Cell.NONE);
  }

  private static Cell words(String words) {
    return words.isEmpty() ? Cell.NONE : cell(words);
  }

  private static Cell sentences(List<Text> all) {
    return of(
        all.stream().reduce((first, next) -> text("footings.sentences", first, next)), Cell::cell);
  }

  /** Spells out the combinations that the schedule only numbers. */
  private Optional<Table> sums() {
    Map<List<String>, List<String>> users = new LinkedHashMap<>();
    for (FootingResult result : results) {
      result
          .governing()
          .map(Check::load)
          .ifPresent(
              load ->
                  Optional.ofNullable(result.sums().get(load))
                      .ifPresent(
                          formula ->
                              users
                                  .computeIfAbsent(
                                      List.of(load, formula), unused -> new ArrayList<>())
                                  .add(result.name())));
    }
    Table.Builder table =
        Table.titled(text("loads.governing.sums"))
            .column(LoadKeys.NAME.label(), null)
            .column("loads.column.formula")
            .column(FootingKeys.NAME.label(), null);
    users.forEach(
        (sum, names) -> table.row(cell(sum.get(0)), cell(sum.get(1)), cell(Text.some(names))));
    return users.isEmpty() ? Optional.empty() : Optional.of(table.build());
  }
}
