package io.pilebook.input.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells which rows are headings, and makes the columns that they head. */
final class HeadingRows {
  private static final int MOST_ROWS = 4;
  private static final Pattern UNITS_NOTE = Pattern.compile("(?i)[(\\[※* ]*(?:단 ?위|units?) ?:");

  private final TableForm form;
  private final Map<List<String>, Heading> parsed = new HashMap<>();

  HeadingRows(TableForm form) {
    this.form = form;
  }

  Heading heading(List<String> rows) {
    return parsed.computeIfAbsent(rows, form.vocabulary()::heading);
  }

  boolean knows(String cell) {
    return !cell.isEmpty() && !heading(List.of(cell)).terms().isEmpty();
  }

  /** A heading may itself start with a digit, as the 15cm of a blow count does. */
  boolean hasNoValue(Grid.Row row) {
    for (int i = 0; i < row.width(); i++) {
      ShownCell cell = row.at(i);
      if (cell.isNumber() && (isBareNumber(cell.text) || !knows(cell.text))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isBareNumber(String text) {
    return text.chars().allMatch(c -> Character.isDigit(c) || c == '.' || c == '-');
  }

  /** The rows of headings that start at one row, if any do. */
  List<Grid.Row> startingAt(List<Grid.Row> rows, int start) {
    Grid.Row top = rows.get(start);
    if (!hasNoValue(top)
        || top.cells().stream().noneMatch(this::knows)
        || top.cells().stream().anyMatch(cell -> UNITS_NOTE.matcher(cell).lookingAt())) {
      return List.of();
    }
    int end = start + 1;
    while (end < rows.size()
        && end - start < MOST_ROWS
        && continues(top, rows.get(end - 1), rows.get(end))) {
      end++;
    }
    // One cell is a title, unless it stands over only some of the columns.
    boolean title =
        top.filled().size() == 1
            && (end == start + 1 || rows.get(start + 1).first() >= top.first());
    return title ? List.of() : rows.subList(start, end);
  }

  private boolean continues(Grid.Row top, Grid.Row upper, Grid.Row lower) {
    if (!hasNoValue(lower)) {
      return false;
    }
    List<String> own =
        lower.filled().stream()
            .filter(i -> !lower.sharesCell(i, upper, i))
            .map(lower::cell)
            .toList();
    long understood = own.stream().filter(cell -> knows(cell) || isAside(cell)).count();
    int corner = top.first();
    if (lower.first() > corner || lower.sharesCell(corner, upper, corner)) {
      return understood > 0;
    }
    if (understood == own.size() && isAside(lower.cell(corner))) {
      return true;
    }
    // The upper row names groups of columns, and must not be a title or a list of particulars.
    return 2 * understood > own.size()
        && (lower.first() < corner || upper.cell(corner + 1).isEmpty())
        && upper.filled().stream()
            .allMatch(i -> heading(List.of(upper.cell(i))).unknown().isEmpty());
  }

  /** A unit, a datum or something in brackets, which only makes sense under another heading. */
  private boolean isAside(String cell) {
    Heading under = heading(List.of("", cell));
    return cell.matches("[(\\[].*[)\\]]|(?i)단 ?위|units?")
        || (!cell.isEmpty() && under.terms().isEmpty() && under.unknown().isEmpty());
  }

  List<Column> columns(
      List<Grid.Row> headings,
      List<Grid.Row> data,
      DecimalMark mark,
      StatedUnits stated,
      int width) {
    List<Column> columns = new ArrayList<>();
    String[] spanning = new String[headings.size()];
    for (int index = 0; index < width; index++) {
      int i = index;
      Heading heading = headingOf(headings, i, spanning);
      Column last = columns.isEmpty() ? null : columns.get(columns.size() - 1);
      boolean headed = headings.stream().anyMatch(row -> !row.cell(i).isEmpty());
      if (last != null
          && !headed
          && last.indexes().contains(i - 1)
          && belongs(last, heading, data, i)) {
        List<Integer> wider = new ArrayList<>(last.indexes());
        wider.add(i);
        columns.set(
            columns.size() - 1,
            new Column(wider, last.heading(), last.role(), last.position(), mark, stated));
      } else if (headed || data.stream().anyMatch(row -> !row.cell(i).isEmpty())) {
        Grid.Row lowest =
            headings.stream()
                .filter(row -> !row.cell(i).isEmpty() && !isAside(row.cell(i)))
                .reduce((upper, lower) -> lower.sharesCell(i, upper, i) ? upper : lower)
                .orElse(headings.get(0));
        columns.add(
            new Column(List.of(i), heading, heading.role(), lowest.position(i), mark, stated));
      }
    }
    return columns;
  }

  /** Cells under a merged heading, or numbers with no heading beside a column of numbers. */
  private boolean belongs(Column left, Heading merged, List<Grid.Row> data, int index) {
    return !merged.typed().isEmpty()
        ? merged.equals(left.heading())
        : form.isNumeric(left.role())
            && data.stream()
                .anyMatch(
                    row ->
                        row.at(index).isNumber()
                            || Column.JOINER.matcher(row.cell(index)).matches());
  }

  /**
   * A delimited file has lost its merged cells, so there a heading spans the blank cells to its
   * right for as long as that makes sense.
   */
  private Heading headingOf(List<Grid.Row> headings, int index, String[] spanning) {
    List<String> own = new ArrayList<>();
    List<String> spanned = new ArrayList<>();
    for (int r = 0; r < headings.size(); r++) {
      Grid.Row row = headings.get(r);
      String text = row.at(index).text;
      boolean parent =
          IntStream.range(r + 1, headings.size())
              .mapToObj(headings::get)
              .anyMatch(
                  lower -> !lower.cell(index).isEmpty() && !lower.sharesCell(index, row, index));
      if (text.isEmpty()
          && parent
          && spanning[r] != null
          && !spanning[r].isEmpty()
          && own.isEmpty()) {
        spanned.add(spanning[r]);
        continue;
      }
      spanning[r] = parent && !row.isMergedLeft(index) ? text : "";
      if (!text.isEmpty()
          && !(r > 0
              && (row.sharesCell(index, headings.get(r - 1), index)
                  || text.matches("(?i)단 ?위|units?")))) {
        own.add(text);
        spanned.add(text);
      }
    }
    Heading whole = heading(spanned);
    return whole.role().isEmpty() && !heading(own).role().isEmpty() ? heading(own) : whole;
  }
}
