package io.pilebook.report.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table whose cells have been worded, to be fitted to the page. */
public record WordedTable(List<Markup> headings, List<Align> alignments, List<Row> rows) {
  /** How a column's cells stand in it; {@code AUTO} centres them unless some are long. */
  public enum Align {
    AUTO,
    LEFT,
    NUMBER
  }

  public record Row(List<Markup> cells, boolean emphasised) {}

  private static final int FOLDED_FROM = 4;
  private static final int KEPT_WHOLE = 5;
  private static final double LONG_CELL = 110;

  /** The paddings, in points, that report/content.css has a class for. */
  private static final List<Integer> INSETS = List.of(100, 85, 70, 57, 45, 37, 30, 20, 14, 8);

  /** A long list of names and values is set in two halves, side by side. */
  WordedTable folded() {
    if (headings.size() != 2
        || rows.size() < FOLDED_FROM
        || rows.stream().anyMatch(Row::emphasised)
        || widest(0, ColumnWidths.SIZE) + widest(1, ColumnWidths.SIZE) > Flow.WIDTH / 2 - 20) {
      return this;
    }
    int half = (rows.size() + 1) / 2;
    List<Row> pairs = new ArrayList<>();
    for (int i = 0; i < half; i++) {
      List<Markup> right =
          i + half < rows.size() ? rows.get(i + half).cells() : List.of(Markup.EMPTY, Markup.EMPTY);
      pairs.add(new Row(joined(rows.get(i).cells(), right), false));
    }
    List<Align> each = List.of(Align.LEFT, alignments.get(1));
    return new WordedTable(joined(headings, headings), joined(each, each), pairs);
  }

  public Variables variables() {
    ColumnWidths fit =
        ColumnWidths.of(IntStream.range(0, headings.size()).mapToObj(this::column).toList());
    List<String> styles = new ArrayList<>();
    List<Map<String, Object>> columns = new ArrayList<>();
    for (int i = 0; i < headings.size(); i++) {
      styles.add(style(i, fit));
      columns.add(
          new Variables().with("heading", headings.get(i)).with("width", fit.share(i)).map());
    }
    return Variables.block("table")
        .with("style", fit.style(rows.size() <= KEPT_WHOLE))
        .with("long", rows.size() > KEPT_WHOLE)
        .with("columns", columns)
        .with("rows", rows.stream().map(row -> variables(row, styles)).toList());
  }

  private static Map<String, Object> variables(Row row, List<String> styles) {
    List<Map<String, String>> cells = new ArrayList<>();
    for (int i = 0; i < styles.size(); i++) {
      cells.add(Map.of("html", row.cells().get(i).html(), "style", styles.get(i)));
    }
    return new Variables()
        .with("cells", cells)
        .with("style", row.emphasised() ? "total" : null)
        .map();
  }

  /** Numbers are set flush right, and inset so that together they stand under their heading. */
  private String style(int column, ColumnWidths fit) {
    double widest = widest(column, fit.size());
    if (alignments.get(column) == Align.NUMBER) {
      double margin = (fit.widths().get(column) - widest) / 2;
      return INSETS.stream()
          .filter(inset -> inset <= margin)
          .findFirst()
          .map(inset -> "number inset" + inset)
          .orElse("number");
    }
    return alignments.get(column) == Align.LEFT || widest > LONG_CELL ? "left" : "";
  }

  private double widest(int column, double size) {
    return rows.stream().mapToDouble(row -> row.cells().get(column).width(size)).max().orElse(0);
  }

  private ColumnWidths.Column column(int index) {
    return new ColumnWidths.Column(
        headings.get(index).plain(),
        rows.stream().map(row -> row.cells().get(index).plain()).toList());
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
