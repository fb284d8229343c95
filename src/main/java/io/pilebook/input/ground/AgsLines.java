package io.pilebook.input.ground;

import io.pilebook.input.Limit;
import io.pilebook.input.Position;
import io.pilebook.input.decoding.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Splits an AGS file into rows. Real files hold bare inch marks, at which a CSV parser swallows the
 * rows that follow; here a quote that is left open never reaches past the start of the next row.
 */
final class AgsLines {
  private static final int LONGEST_CELL = 4_000;
  private static final Pattern STARTS_ROW =
      Pattern.compile("\\s*+(?:\"[^\",]++\"\\s*+,|\"\\*\\*|(?:GROUP|HEADING|UNIT|TYPE|DATA),)");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Zs}]++");

  /**
   * One row.
   *
   * @param typed its cells with their outer spaces, which tell where AGS 3 cut a word in two
   * @param whole false if it ends inside a quoted cell, as a file that was cut short does
   */
  record Row(List<String> typed, List<Integer> offsets, boolean whole, SourceText text, int line) {
    String cell(int column) {
      return column < typed.size() ? typed.get(column).strip() : "";
    }

    Position position(int column) {
      return text.at(line, column < offsets.size() ? offsets.get(column) : 0);
    }

    /** The number of cells up to the last that holds something. */
    int filled() {
      int filled = typed.size();
      while (filled > 0 && typed.get(filled - 1).isBlank()) {
        filled--;
      }
      return filled;
    }

    boolean endsInComma() {
      return text.lines().get(line - 1).stripTrailing().endsWith(",");
    }
  }

  private final SourceText text;
  private final List<String> cells = new ArrayList<>();
  private final List<Integer> offsets = new ArrayList<>(List.of(0));
  private final StringBuilder cell = new StringBuilder();
  private boolean quoted;

  private AgsLines(SourceText text) {
    this.text = text;
  }

  /** Hands over each row that is not blank. */
  static void forEachRow(SourceText text, Consumer<Row> action) {
    List<String> lines = text.lines();
    for (int next = 0; next < lines.size(); ) {
      int first = next + 1;
      AgsLines reader = new AgsLines(text);
      do {
        reader.scan(lines.get(next++), first, next == first);
      } while (reader.quoted
          && next < lines.size()
          && !STARTS_ROW.matcher(lines.get(next)).lookingAt());
      Row row = reader.finish(first);
      if (row.filled() > 0) {
        action.accept(row);
      }
    }
  }

  private void scan(String line, int start, boolean isFirst) {
    if (!isFirst) {
      append(' ');
    }
    boolean fresh = isFirst;
    for (int at = 0; at < line.length(); at++) {
      char next = line.charAt(at);
      if (next == ',' && !quoted) {
        if (cells.size() >= Limit.COLUMNS.most()) {
          throw Limit.COLUMNS.exceededAt(new Position(text.file(), start, 1, ""));
        }
        endCell();
        offsets.add(isFirst ? at + 1 : 0);
        fresh = true;
      } else if (next == '"' && fresh) {
        quoted = true;
        fresh = false;
      } else if (next == '"' && quoted && line.startsWith("\"", at + 1)) {
        append(line.charAt(at++));
      } else if (next == '"' && quoted && endsCell(line, at + 1)) {
        quoted = false;
      } else if (!(fresh && Character.isWhitespace(next))) {
        append(next);
        fresh = false;
      }
    }
  }

  private static boolean endsCell(String line, int from) {
    int at = from;
    while (at < line.length() && Character.isWhitespace(line.charAt(at))) {
      at++;
    }
    return at == line.length() || line.charAt(at) == ',';
  }

  private void append(char next) {
    if (cell.length() < LONGEST_CELL) {
      cell.append(next);
    }
  }

  private void endCell() {
    cells.add(SPACES.matcher(cell).replaceAll(" "));
    cell.setLength(0);
  }

  private Row finish(int line) {
    boolean whole = !quoted || cell.toString().stripTrailing().endsWith("\"");
    endCell();
    return new Row(cells, offsets, whole, text, line);
  }
}
