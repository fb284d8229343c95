package io.pilebook.results;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Cell;
import io.pilebook.calc.Table;
import io.pilebook.text.Wording;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables that a calculation offers to other programs, as CSV files and as JSON. */
public final class OfferedTables {
  private static final MathContext DIGITS = new MathContext(8);

  private OfferedTables() {}

  /** In the design's language and units, by file name. */
  public static Map<String, byte[]> files(Calculation calculation, Wording wording) {
    Map<String, byte[]> files = new TreeMap<>();
    calculation.tables().forEach((name, table) -> files.put(fileName(name), csv(table, wording)));
    return files;
  }

  public static List<String> fileNames(Calculation calculation) {
    return calculation.tables().keySet().stream().map(OfferedTables::fileName).toList();
  }

  private static String fileName(String table) {
    return table + ".csv";
  }

  /** Numbers stand alone, so a column without a unit of its own is followed by one of units. */
  private static byte[] csv(Table table, Wording wording) {
    List<List<String>> lines = new ArrayList<>();
    Stream.generate(ArrayList<String>::new).limit(table.rows().size() + 1L).forEach(lines::add);
    for (int i = 0; i < table.columns().size(); i++) {
      int at = i;
      Table.Column column = table.columns().get(i);
      Measure measure = column.measure();
      List<Cell> cells = table.rows().stream().map(row -> row.cells().get(at)).toList();
      String unit = measure == null ? "" : measure.unit(wording.units()).symbol();
      String heading = wording.plain(column.heading()) + (unit.isEmpty() ? "" : " (" + unit + ")");
      append(
          lines,
          Csv.asText(heading),
          cells.stream().map(cell -> word(cell, measure, wording)).toList());
      List<String> units =
          cells.stream()
              .map(
                  cell ->
                      cell instanceof Cell.Value value
                          ? value.amount().measure().unit(wording.units()).symbol()
                          : "")
              .toList();
      if (measure == null && !units.stream().allMatch(String::isEmpty)) {
        append(lines, wording.plain(text("archive.column.unit")), units);
      }
    }
    return Csv.of(lines);
  }

  private static void append(List<List<String>> lines, String heading, List<String> column) {
    lines.get(0).add(heading);
    for (int row = 0; row < column.size(); row++) {
      lines.get(row + 1).add(column.get(row));
    }
  }

  private static String word(Cell cell, @Nullable Measure measure, Wording wording) {
    if (cell instanceof Cell.Value value) {
      Amount amount =
          measure == null ? value.amount() : new Amount(value.amount().quantity(), measure);
      return new BigDecimal(amount.in(wording.units()), DIGITS)
          .stripTrailingZeros()
          .toPlainString();
    }
    if (cell instanceof Cell.Outcome outcome) {
      return outcome.check().passes() ? "O.K" : "N.G";
    }
    return cell instanceof Cell.Words words && !cell.equals(Cell.NONE)
        ? Csv.asText(wording.plain(words.text()))
        : "";
  }

  /** A cell is words, an amount as in {@code values}, a verdict, or null. */
  static Json.Members json(Calculation calculation, Wording wording) {
    Json.Members tables = Json.object();
    calculation
        .tables()
        .forEach(
            (name, table) ->
                tables.put(
                    name,
                    Json.object()
                        .put("title", wording.plain(table.caption()))
                        .put(
                            "columns",
                            table.columns().stream()
                                .map(column -> wording.plain(column.heading()))
                                .toList())
                        .put(
                            "rows",
                            table.rows().stream().map(row -> json(row, wording)).toList())));
    return tables;
  }

  private static List<@Nullable Object> json(Table.Row row, Wording wording) {
    List<@Nullable Object> cells = new ArrayList<>();
    for (Cell cell : row.cells()) {
      if (cell instanceof Cell.Value value) {
        cells.add(ResultsJson.amount(value.amount()));
      } else if (cell instanceof Cell.Outcome outcome) {
        cells.add(outcome.check().verdict());
      } else {
        cells.add(
            cell instanceof Cell.Words words && !cell.equals(Cell.NONE)
                ? wording.plain(words.text())
                : null);
      }
    }
    return cells;
  }
}
