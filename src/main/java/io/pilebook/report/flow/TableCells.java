package io.pilebook.report.flow;

import io.pilebook.calc.Cell;
import io.pilebook.calc.Check;
import io.pilebook.calc.PrintedCheck;
import io.pilebook.calc.Table;
import io.pilebook.units.Amount;
import io.pilebook.units.Digits;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Words the cells of a calculation's table. */
final class TableCells {
  private final Table table;
  private final Phrases phrases;
  private final List<Optional<NumberColumn>> numbers = new ArrayList<>();

  TableCells(Table table, Phrases phrases) {
    this.table = table;
    this.phrases = phrases;
    for (int column = 0; column < table.columns().size(); column++) {
      numbers.add(numbers(column));
    }
  }

  WordedTable grid() {
    return new WordedTable(
        table.columns().stream().map(this::heading).toList(),
        numbers.stream()
            .map(column -> column.isPresent() ? WordedTable.Align.NUMBER : WordedTable.Align.AUTO)
            .toList(),
        table.rows().stream().map(this::row).toList());
  }

  boolean hasOverride() {
    return table.rows().stream()
        .flatMap(row -> row.cells().stream())
        .anyMatch(cell -> cell instanceof Cell.Value value && value.overridden());
  }

  /** A column is one of numbers if all its values are of one kind. */
  private Optional<NumberColumn> numbers(int column) {
    List<Amount> amounts = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      if (row.cells().get(column) instanceof Cell.Value value) {
        amounts.add(amount(value, column));
      }
    }
    boolean alike = amounts.stream().map(Amount::measure).distinct().count() == 1;
    boolean mostly =
        table.columns().get(column).measure() != null
            || (table.columns().size() > 2 && amounts.size() * 2 > table.rows().size())
            || amounts.size() == table.rows().size();
    return alike && mostly
        ? Optional.of(new NumberColumn(amounts, phrases.units()))
        : Optional.empty();
  }

  private Markup heading(Table.Column column) {
    String unit = column.measure() == null ? "" : column.measure().unit(phrases.units()).symbol();
    Markup heading = phrases.of(column.heading());
    return unit.isEmpty() ? heading : heading.plus(" (" + unit + ")");
  }

  private WordedTable.Row row(Table.Row row) {
    List<Markup> cells = new ArrayList<>();
    for (int column = 0; column < row.cells().size(); column++) {
      Cell cell = row.cells().get(column);
      if (cell instanceof Cell.Value value) {
        Amount amount = amount(value, column);
        String unit =
            amount.measure().equals(table.columns().get(column).measure())
                ? ""
                : amount.measure().unit(phrases.units()).suffix().replace(' ', '\u00a0');
        cells.add(
            Phrases.starred(Markup.of(agreeing(row, column, amount) + unit), value.overridden()));
      } else if (cell instanceof Cell.Outcome outcome) {
        cells.add(outcome(outcome));
      } else {
        cells.add(phrases.of(((Cell.Words) cell).text()));
      }
    }
    return new WordedTable.Row(cells, row.emphasised());
  }

  private Markup outcome(Cell.Outcome outcome) {
    Markup verdict = phrases.of(outcome.check().verdict());
    return PrintedCheck.of(outcome.check(), phrases.units())
        .ratio()
        .filter(unused -> outcome.withRatio())
        .map(ratio -> Markup.of(ratio + "\u00a0\u00a0").plus(verdict))
        .orElse(verdict);
  }

  /** The column's rounding, unless that would contradict a verdict in the same row. */
  private Digits agreeing(Table.Row row, int column, Amount amount) {
    for (Cell cell : row.cells()) {
      if (cell instanceof Cell.Outcome outcome) {
        Check check = outcome.check();
        boolean isDemand = amount.equals(check.demand().amount());
        if ((isDemand || amount.equals(check.capacity().amount())) && contradicts(row, check)) {
          PrintedCheck printed = PrintedCheck.of(check, phrases.units());
          return isDemand ? printed.demand() : printed.capacity();
        }
      }
    }
    return rounded(column, amount);
  }

  private boolean contradicts(Table.Row row, Check check) {
    return check.passes()
        != check
            .form()
            .passes(shown(row, check.demand().amount()), shown(row, check.capacity().amount()));
  }

  private double shown(Table.Row row, Amount amount) {
    for (int column = 0; column < row.cells().size(); column++) {
      if (row.cells().get(column) instanceof Cell.Value value
          && amount(value, column).equals(amount)) {
        return rounded(column, amount).value();
      }
    }
    return amount.digits(phrases.units()).value();
  }

  private Digits rounded(int column, Amount amount) {
    return numbers
        .get(column)
        .map(rounding -> rounding.digits(amount))
        .orElseGet(() -> amount.digits(phrases.units()));
  }

  private Amount amount(Cell.Value value, int column) {
    Measure measure = table.columns().get(column).measure();
    return measure != null && measure.dimension().equals(value.amount().measure().dimension())
        ? new Amount(value.amount().quantity(), measure)
        : value.amount();
  }
}
