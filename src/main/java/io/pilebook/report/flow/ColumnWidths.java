package io.pilebook.report.flow;

import io.pilebook.drawing.font.Face;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringTokenizer;
import java.util.stream.IntStream;

/**
 * Shares the page's width among columns so that no number is broken and nothing passes the margin,
 * neither of which the PDF engine's own table layout promises.
 *
 * @param size the type size in points, smaller for a crowded table
 */
record ColumnWidths(double size, List<Double> widths) {
  record Column(String heading, List<String> cells) {}

  // These agree with .grid, .dense and .densest in report/content.css.
  static final double SIZE = 8;
  private static final double DENSE = 7;
  private static final double DENSEST = 6;
  private static final double PADDING_EM = 0.95;

  /** A longer word, such as a name without spaces, is broken rather than given its width. */
  private static final double LONGEST_WORD_EM = 11;

  private static final double BOLD = 1.06;

  static ColumnWidths of(List<Column> columns) {
    double longestKept = Math.max(LONGEST_WORD_EM, Flow.WIDTH / SIZE / (columns.size() + 1));
    double[] least =
        columns.stream().mapToDouble(column -> longestWord(column, longestKept)).toArray();
    double[] cells = columns.stream().mapToDouble(column -> longestLine(column.cells())).toArray();
    double[] whole = new double[least.length];
    for (int i = 0; i < least.length; i++) {
      cells[i] = Math.max(cells[i], least[i]);
      whole[i] = Math.max(cells[i], longestLine(List.of(columns.get(i).heading())));
    }
    double size =
        sum(least) * SIZE <= Flow.WIDTH ? SIZE : sum(least) * DENSE <= Flow.WIDTH ? DENSE : DENSEST;
    double room = Flow.WIDTH / size;
    double[] ems = widened(widened(least, cells, room), whole, room);
    double spare = Math.max(0, room - sum(ems)) / ems.length;
    double scale = Flow.WIDTH / (sum(ems) + spare * ems.length);
    return new ColumnWidths(size, Arrays.stream(ems).mapToObj(em -> (em + spare) * scale).toList());
  }

  /** Widens columns toward what they want, the least demanding first, while there is room. */
  private static double[] widened(double[] have, double[] want, double room) {
    double[] widths = have.clone();
    double spare = Math.max(0, room - sum(have));
    List<Integer> order =
        IntStream.range(0, have.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> want[i] - have[i]))
            .toList();
    for (int done = 0; done < order.size(); done++) {
      int column = order.get(done);
      double added = Math.min(want[column] - have[column], spare / (order.size() - done));
      widths[column] += added;
      spare -= added;
    }
    return widths;
  }

  /** A column's width as a CSS percentage. */
  String share(int column) {
    return Math.floor(widths.get(column) / Flow.WIDTH * 10_000) / 100 + "%";
  }

  /** The table's CSS classes. */
  String style(boolean keptWhole) {
    String density = size == SIZE ? "" : size == DENSE ? " dense" : " densest";
    return "grid" + density + (keptWhole ? " whole" : "");
  }

  private static double longestWord(Column column, double longestKept) {
    double longest = widest(column.heading(), " \n");
    for (String cell : column.cells()) {
      longest = Math.max(longest, widest(cell, " \n"));
    }
    return Math.min(longest, longestKept) + PADDING_EM;
  }

  private static double longestLine(List<String> texts) {
    return texts.stream().mapToDouble(text -> widest(text, "\n")).max().orElse(0) + PADDING_EM;
  }

  private static double widest(String text, String separators) {
    double widest = 0;
    StringTokenizer pieces = new StringTokenizer(text, separators);
    while (pieces.hasMoreTokens()) {
      widest = Math.max(widest, Face.TEXT.width(pieces.nextToken(), 1) * BOLD);
    }
    return widest;
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }
}
