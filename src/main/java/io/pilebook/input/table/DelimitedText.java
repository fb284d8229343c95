package io.pilebook.input.table;

import io.pilebook.input.BadFileException;
import io.pilebook.input.Limit;
import io.pilebook.input.Position;
import io.pilebook.input.decoding.SourceText;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV and its relatives. */
public final class DelimitedText {
  private static final List<Character> DELIMITERS = List.of(',', '\t', ';', '|');
  private static final int LINES_TRIED = 200;
  private static final int LONGEST_LINE = 100_000;

  private DelimitedText() {}

  static Grid read(SourceText text, String name, Predicate<String> isHeading) {
    char delimiter = delimiter(text, isHeading);
    List<Grid.Row> rows = new ArrayList<>();
    int[] cells = {0};
    forEachRow(
        text,
        delimiter,
        row -> {
          cells[0] += row.width();
          if (cells[0] > Limit.CELLS.most()) {
            throw Limit.CELLS.exceededAt(row.position(0));
          }
          rows.add(row);
        });
    return new Grid(
        name,
        rows,
        DecimalMark.of(rows, delimiter == ';' ? DecimalMark.UNKNOWN : DecimalMark.POINT),
        true);
  }

  /** Hands over each row that is not blank. A quoted cell may run over several lines. */
  public static void forEachRow(SourceText text, char delimiter, Consumer<Grid.Row> action) {
    refuseWideRows(text, delimiter);
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(delimiter != '\t')
            .setTrailingData(true)
            .get();
    int line = 1;
    try (CSVParser parser = format.parse(new StringReader(String.join("\n", text.lines())))) {
      for (Iterator<CSVRecord> records = parser.iterator(); records.hasNext(); ) {
        CSVRecord record = records.next();
        int start = line;
        if (record.size() > Limit.COLUMNS.most()) {
          throw Limit.COLUMNS.exceededAt(text.at(start, 0));
        }
        Grid.Row row =
            new Grid.Row(
                record.stream().map(Grid::tidy).toList(),
                column -> text.at(start, offset(text.lines().get(start - 1), delimiter, column)));
        line = Math.min((int) parser.getCurrentLineNumber() + 1, text.lines().size());
        if (!row.isBlank()) {
          action.accept(row);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw BadFileException.at(text.at(line, 0), "input.table.quote");
    }
  }

  /** Before the parser holds millions of cells of one row. */
  private static void refuseWideRows(SourceText text, char delimiter) {
    boolean quoted = false;
    int cells = 0;
    for (int number = 1; number <= text.lines().size(); number++) {
      String line = text.lines().get(number - 1);
      cells = quoted ? cells : 0;
      for (int i = 0; i < line.length(); i++) {
        quoted ^= line.charAt(i) == '"';
        cells += !quoted && line.charAt(i) == delimiter ? 1 : 0;
      }
      if (cells > LONGEST_LINE) {
        throw Limit.COLUMNS.exceededAt(new Position(text.file(), number, 1, ""));
      }
    }
  }

  /** The one that splits some line into the most known headings. */
  private static char delimiter(SourceText text, Predicate<String> isHeading) {
    List<String> opening =
        text.lines().stream()
            .filter(
                line -> line.length() < LONGEST_LINE && line.chars().anyMatch(Character::isLetter))
            .limit(LINES_TRIED)
            .toList();
    char best = ',';
    long most = 0;
    for (char delimiter : DELIMITERS) {
      for (String line : opening) {
        long known =
            line.indexOf(delimiter) < 0
                ? 0
                : Stream.of(line.split("[" + delimiter + "]", Limit.COLUMNS.most()))
                    .filter(cell -> isHeading.test(Grid.tidy(cell.replace("\"", ""))))
                    .count();
        if (known > most) {
          most = known;
          best = delimiter;
        }
      }
    }
    return best;
  }

  private static int offset(String line, char delimiter, int column) {
    boolean quoted = false;
    int offset = 0;
    for (int passed = 0; passed < column && offset < line.length(); offset++) {
      quoted ^= line.charAt(offset) == '"';
      passed += !quoted && line.charAt(offset) == delimiter ? 1 : 0;
    }
    return offset;
  }
}
