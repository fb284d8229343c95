package io.pilebook.methods.numerics;

import io.pilebook.calc.figure.Point;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Chart or table data packaged with a method: plain CSV, after # lines that give its provenance.
 */
public record DataTable(List<Row> rows) {
  /** One line of the table, by column name. */
  public record Row(Map<String, String> cells) {
    public String word(String column) {
      return Objects.requireNonNull(cells.get(column), column);
    }

    public double number(String column) {
      return Double.parseDouble(word(column));
    }
  }

  /** Loads a resource that lies beside {@code owner}; keep the result in a constant. */
  public static DataTable load(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      List<String[]> lines =
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .filter(line -> !line.isBlank() && !line.startsWith("#"))
              .map(line -> line.split(",", -1))
              .toList();
      List<Row> rows = new ArrayList<>();
      for (String[] line : lines.subList(1, lines.size())) {
        Map<String, String> cells = new HashMap<>();
        for (int i = 0; i < line.length; i++) {
          cells.put(lines.get(0)[i], line[i]);
        }
        rows.add(new Row(cells));
      }
      return new DataTable(List.copyOf(rows));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public DataTable where(String column, String word) {
    return new DataTable(rows.stream().filter(row -> row.word(column).equals(word)).toList());
  }

  /** The one row that a selection has left. */
  public Row only() {
    if (rows.size() != 1) {
      throw new IllegalStateException(rows.size() + " rows where one is needed");
    }
    return rows.get(0);
  }

  public Curve curve(String x, String y) {
    return new Curve(
        rows.stream()
            .map(row -> new Point(row.number(x), row.number(y)))
            .sorted(Comparator.comparingDouble(Point::x))
            .toList());
  }
}
