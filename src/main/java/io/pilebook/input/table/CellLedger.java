package io.pilebook.input.table;

import static io.pilebook.text.Text.text;

import io.pilebook.input.BadFileException;
import io.pilebook.input.FileNote;
import io.pilebook.input.Limit;
import io.pilebook.input.Position;
import io.pilebook.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Accounts for every cell. A cell that a {@link Column} reads is marked, and {@link #close} names
 * all that no reader took, so a reader cannot drop one unseen.
 */
public final class CellLedger {
  /** The role of columns, such as notes and serial numbers, that nobody expects to be used. */
  public static final String REMARK = "remark";

  private static final int MOST_LISTED = 12;

  private record Sheet(Grid grid, List<HeadedTable> tables) {}

  private record Reason(Column column, String message, Text cause) {}

  private final Set<FileNote> notes = new LinkedHashSet<>();
  private final Map<Reason, List<Position>> cells = new LinkedHashMap<>();
  private final List<Sheet> sheets = new ArrayList<>();

  public void warn(Position position, String message, Object... arguments) {
    notes.add(FileNote.at(position, message, arguments));
  }

  public void say(Position position, String message, Object... arguments) {
    notes.add(FileNote.plain(position, message, arguments));
  }

  /** The message takes the column's heading and the numbers of the rows. */
  public void leaveOut(Column column, Grid.Row row, String message) {
    leaveOut(new Reason(column, message, Text.EMPTY), row);
  }

  /** For a cell that cannot be read, and that a design can do without. */
  public void leaveOut(Column column, Grid.Row row, BadFileException fault) {
    leaveOut(new Reason(column, "input.left.unreadable", fault.errors().get(0).message()), row);
  }

  private void leaveOut(Reason reason, Grid.Row row) {
    reason.column().indexes().forEach(row::account);
    cells.computeIfAbsent(reason, unused -> new ArrayList<>()).add(reason.column().at(row));
  }

  /** For rows of minima, means and the like, which repeat what the others hold. */
  public void leaveOutSummaries(HeadedTable table, List<Grid.Row> rows) {
    if (!rows.isEmpty()) {
      rows.forEach(CellLedger::settle);
      List<String> labels =
          rows.stream()
              .flatMap(row -> row.cells().stream())
              .filter(HeadedTable::isSummary)
              .distinct()
              .toList();
      say(rows.get(0).position(rows.get(0).first()), "input.left.summary", table.name(), labels);
    }
  }

  /** The message takes the numbers of the rows. */
  public void leaveOut(List<Grid.Row> rows, String message) {
    if (!rows.isEmpty()) {
      rows.forEach(CellLedger::settle);
      List<Position> places = rows.stream().map(row -> row.position(row.first())).toList();
      warn(places.get(0), message, lines(places));
    }
  }

  /** For a whole table, which the message names by the place of its headings. */
  public void leaveOut(HeadedTable table, String message) {
    table.rows().forEach(CellLedger::settle);
    warn(table.position(), message);
  }

  /**
   * The cells of all sheets that hold words which nothing has read, by their places. A heading or a
   * layer that was named as absent is not among them.
   */
  public Map<Position, String> unreadWords(Predicate<String> wanted) {
    Map<Position, String> words = new LinkedHashMap<>();
    Set<ShownCell> met = new HashSet<>();
    for (Sheet sheet : sheets) {
      for (Grid.Row row : sheet.grid().rows()) {
        for (int i = 0; i < row.width(); i++) {
          ShownCell cell = row.at(i);
          if (!cell.isRead()
              && (!cell.isAccounted() || cell.text.chars().anyMatch(Character::isDigit))
              && wanted.test(cell.text)
              && met.add(cell)) {
            words.put(row.position(i), cell.text);
          }
        }
      }
    }
    return words;
  }

  /** Says what a table has just been read as, and from which of its columns. */
  public void read(HeadedTable table, Text what) {
    List<Column> used =
        table.columns().stream()
            .filter(
                column -> table.rows().stream().anyMatch(row -> row.at(column.index()).isRead()))
            .toList();
    List<Position> places =
        table.turned()
            ? used.stream().map(Column::position).toList()
            : table.rows().stream()
                .filter(row -> used.stream().anyMatch(column -> row.at(column.index()).isRead()))
                .map(row -> row.position(0))
                .toList();
    if (!used.isEmpty()) {
      List<String> labels = used.stream().map(Column::label).limit(2 * MOST_LISTED).toList();
      say(table.position(), "input.read.table", what, table.name(), lines(places), labels);
    }
  }

  static void settle(Grid.Row row) {
    IntStream.range(0, row.width()).forEach(row::account);
  }

  void watch(Grid grid, List<HeadedTable> found) {
    if (!grid.rows().isEmpty()) {
      sheets.add(new Sheet(grid, found));
    }
  }

  /** All that there is to say, once the tables have been read. */
  public List<FileNote> close() {
    cells.forEach(
        (reason, places) ->
            warn(
                places.get(0),
                reason.message(),
                reason.column().label(),
                lines(places),
                reason.cause()));
    for (Sheet sheet : sheets) {
      Grid grid = sheet.grid();
      Grid.Row top = grid.rows().get(0);
      List<HeadedTable> found = sheet.tables();
      found.forEach(table -> table.columns().forEach(column -> nameUnread(table, column)));
      List<Grid.Row> outside = grid.rows().stream().filter(CellLedger::hasUnreadNumber).toList();
      if (found.isEmpty() && !outside.isEmpty()) {
        warn(top.position(top.first()), "input.left.sheet", grid.name());
      } else {
        leaveOut(outside, "input.left.outside");
      }
    }
    List<FileNote> all =
        new ArrayList<>(
            notes.stream().sorted(Comparator.comparing(note -> !note.warning())).toList());
    int most = Limit.ERRORS.most();
    if (all.size() > most) {
      FileNote next = all.get(most);
      FileNote rest =
          new FileNote(next.position(), text("input.left.more", all.size() - most), next.warning());
      all.subList(most, all.size()).clear();
      all.add(rest);
    }
    return List.copyOf(all);
  }

  private static boolean hasUnreadNumber(Grid.Row row) {
    for (int i = 0; i < row.width(); i++) {
      if (!row.at(i).isAccounted() && row.at(i).isNumber()) {
        return !row.isNumberedTitle();
      }
    }
    return false;
  }

  private void nameUnread(HeadedTable table, Column column) {
    List<Grid.Row> unread = table.rows().stream().filter(column::isUnread).toList();
    if (unread.isEmpty()) {
      return;
    }
    if (unread.size() < table.rows().stream().filter(column::isGiven).count()
        && !column.role().isEmpty()
        && !column.role().equals(REMARK)) {
      List<Position> places = unread.stream().map(column::at).toList();
      warn(places.get(0), "input.left.cells", column.label(), lines(places));
    } else {
      notes.add(
          new FileNote(
              column.position(),
              text("input.left.column", column.label()),
              !column.role().equals(REMARK)));
    }
    unread.forEach(row -> column.indexes().forEach(row::account));
  }

  /** Such as 3, 7-9. */
  private static List<String> lines(List<Position> places) {
    int[] lines = places.stream().mapToInt(Position::line).sorted().distinct().toArray();
    List<String> runs = new ArrayList<>();
    for (int start = 0, end = 0; start < lines.length; start = ++end) {
      while (end + 1 < lines.length && lines[end + 1] == lines[end] + 1) {
        end++;
      }
      if (runs.size() == MOST_LISTED) {
        runs.add("…");
        break;
      }
      runs.add(lines[start] + (end == start ? "" : "-" + lines[end]));
    }
    return runs;
  }
}
