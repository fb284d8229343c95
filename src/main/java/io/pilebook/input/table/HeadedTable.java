package io.pilebook.input.table;

import io.pilebook.input.BadFileException;
import io.pilebook.input.Diagnostics;
import io.pilebook.input.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Headings and the rows of data under them.
 *
 * @param name the sheet's
 * @param turned whether the sheet has these headings down its side, and each row as a column
 */
public record HeadedTable(
    String name, List<Column> columns, List<Grid.Row> rows, Surroundings around, boolean turned) {
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?:전체)?(?:최소|최대|평균)(?:n|두께|층후|심도)?[값치]?(?:\\([^()]*\\))?|표준편차|(?:구성비|비율)(?:\\(%\\))?"
              + "|[합소총]?계|범위|min(?:imum)?|max(?:imum)?|mean|average|avg|total|sum");

  /**
   * What stands around a table.
   *
   * @param captions the rows between the table above and this one
   * @param notes those that open the sheet, and the remarks within and under this table
   * @param width the cells in the line of headings of a delimited file; absent for a sheet
   */
  public record Surroundings(
      List<Grid.Row> captions, List<Grid.Row> notes, Optional<Integer> width) {
    public List<Grid.Row> all() {
      return Stream.concat(captions.stream(), notes.stream()).toList();
    }
  }

  /** Whether a label says that its row is a minimum, maximum, mean or total. */
  public static boolean isSummary(String label) {
    return !label.isEmpty()
        && Character.isLetter(label.charAt(0))
        && SUMMARY.matcher(Heading.fold(label)).matches();
  }

  /** The one column of a role. */
  public Optional<Column> find(String role) {
    List<Column> found = all(role);
    if (found.size() > 1) {
      throw BadFileException.at(
          found.get(1).position(),
          "input.table.two_columns",
          found.get(0).label(),
          found.get(1).label());
    }
    return found.stream().findFirst();
  }

  /** The column of a role that the table was recognised by. */
  public Column get(String role) {
    return find(role).orElseThrow();
  }

  public List<Column> all(String role) {
    return columns.stream().filter(column -> column.role().equals(role)).toList();
  }

  /** Whether it has a column of any of these roles. */
  public boolean has(String... roles) {
    return columns.stream().anyMatch(column -> List.of(roles).contains(column.role()));
  }

  /** Where the headings start. */
  public Position position() {
    return columns.get(0).position();
  }

  public HeadedTable withColumns(List<Column> others) {
    return new HeadedTable(name, others, rows, around, turned);
  }

  public HeadedTable mapColumns(UnaryOperator<Column> change) {
    return withColumns(columns.stream().map(change).toList());
  }

  public HeadedTable withRows(List<Grid.Row> others) {
    return new HeadedTable(name, columns, others, around, turned);
  }

  /**
   * One table for each hole or state that the headings name in words of this role. Each has the
   * columns that name none, and the rows in which its own hold something.
   */
  public Map<String, HeadedTable> splitBy(String role) {
    Map<String, List<Column>> groups = new LinkedHashMap<>();
    columns.forEach(
        column ->
            groups
                .computeIfAbsent(column.heading().words(role), unused -> new ArrayList<>())
                .add(column));
    List<Column> shared = groups.getOrDefault("", List.of());
    Map<String, HeadedTable> tables = new LinkedHashMap<>();
    groups.forEach(
        (words, own) -> {
          if (!words.isEmpty()) {
            tables.put(
                words,
                withColumns(Stream.concat(shared.stream(), own.stream()).toList())
                    .withRows(rowsWith(own)));
          }
        });
    return tables;
  }

  List<Grid.Row> rowsWith(List<Column> own) {
    return rows.stream()
        .filter(row -> own.stream().anyMatch(column -> column.isGiven(row)))
        .toList();
  }

  /** Reads every row, and then throws the errors of all that were bad. */
  public void forEachRow(Consumer<Grid.Row> action) {
    Diagnostics errors = new Diagnostics();
    for (int i = 0; i < rows.size() && !errors.isFull(); i++) {
      Grid.Row row = rows.get(i);
      errors.run(
          () -> {
            requireWidth(row);
            action.accept(row);
          });
    }
    errors.throwIfAny();
  }

  /** An unquoted 1,200 is two cells, and pushes the rest of its row under the wrong headings. */
  public void requireWidth(Grid.Row row) {
    for (int i = around.width().orElse(row.width()); i < row.width(); i++) {
      if (!row.cell(i).isEmpty() || holdsSplitNumber(row)) {
        throw BadFileException.at(row.position(i), "input.table.too_wide");
      }
    }
  }

  private static boolean holdsSplitNumber(Grid.Row row) {
    return IntStream.range(1, row.width())
        .anyMatch(
            i ->
                row.cell(i - 1).matches("-?[1-9]\\d{0,2}")
                    && row.cell(i).matches("\\d{3}(\\.\\d+)?"));
  }
}
