package io.pilebook.methods.steps;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Check;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.model.LoadKeys;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;

/** What every check of several loads has in common. */
public final class LoadChecks {
  private LoadChecks() {}

  /**
   * Counts a check for each item. The worst is written out step by step, and all are tabulated.
   *
   * @param work writes the steps for one item, and returns its check without adding it
   */
  public static <T> List<Check> write(
      List<T> items, BiFunction<T, Sheet, Check> work, Sheet sheet) {
    List<Check> checks = new ArrayList<>(items.size());
    for (T item : items) {
      checks.add(work.apply(item, Sheet.SCRAP));
    }
    if (checks.isEmpty()) {
      return checks;
    }
    int governing = 0;
    for (int i = 1; i < checks.size(); i++) {
      governing = checks.get(i).severity() > checks.get(governing).severity() ? i : governing;
    }
    Check worst = checks.get(governing);
    sheet.heading(
        text(checks.size() == 1 ? "reactions.only" : "reactions.governing", loadOf(worst)));
    for (int i = 0; i < checks.size(); i++) {
      if (i == governing) {
        sheet.add(work.apply(items.get(i), sheet));
      } else {
        sheet.count(checks.get(i));
      }
    }
    if (checks.size() > 1 && sheet.isPrinted()) {
      sheet.add(table(checks, governing));
    }
    return checks;
  }

  private static Table table(List<Check> checks, int governing) {
    Check worst = checks.get(governing);
    Measure measure = worst.capacity().amount().measure();
    Table.Builder table =
        Table.titled(text("reactions.checks", worst.title()))
            .column(LoadKeys.NAME.label(), null)
            .column("reactions.column.demand", measure)
            .column("reactions.column.capacity", measure)
            .column("reactions.column.verdict");
    for (int i = 0; i < checks.size(); i++) {
      Check check = checks.get(i);
      table.row(
          List.of(cell(loadOf(check)), cell(check.demand()), cell(check.capacity()), cell(check)),
          i == governing);
    }
    return table.build();
  }

  private static String loadOf(Check check) {
    return Objects.requireNonNull(check.load(), "the check judges no load");
  }
}
