package io.pilebook.calc;

import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A captioned table.
 *
 * <pre>{@code
 * Table.Builder table = Table.titled(text("x.table")).column("x.layer").column("x.friction", STRESS);
 * table.row(cell(layer.label()), cell(friction));
 * sheet.add(table.build());
 * }</pre>
 */
public record Table(Text caption, List<Column> columns, List<Row> rows, @Nullable Citation citation)
    implements Block {
  /** With a measure, the heading shows the unit and the cells show bare numbers. */
  public record Column(Text heading, @Nullable Measure measure) {}

  /** An emphasised row is a total, or the one that governs. */
  public record Row(List<Cell> cells, boolean emphasised) {
    public Stream<Check> checks() {
      return cells.stream()
          .flatMap(
              cell ->
                  cell instanceof Cell.Outcome outcome
                      ? Stream.of(outcome.check())
                      : Stream.empty());
    }
  }

  public static Builder titled(Text caption) {
    return new Builder(caption);
  }

  public Stream<Amount> amounts() {
    return rows.stream()
        .flatMap(row -> row.cells().stream())
        .flatMap(
            cell -> cell instanceof Cell.Value value ? Stream.of(value.amount()) : Stream.empty());
  }

  /** The checks whose outcome it shows. */
  public Stream<Check> checks() {
    return rows.stream().flatMap(Row::checks);
  }

  /** The same table without the columns that hold only dashes. */
  public Table withoutEmptyColumns() {
    List<Integer> kept =
        IntStream.range(0, columns.size())
            .filter(i -> rows.stream().anyMatch(row -> !row.cells.get(i).equals(Cell.NONE)))
            .boxed()
            .toList();
    return new Table(
        caption,
        kept.stream().map(columns::get).toList(),
        rows.stream()
            .map(row -> new Row(kept.stream().map(row.cells::get).toList(), row.emphasised))
            .toList(),
        citation);
  }

  /** Takes the columns, then the rows. */
  public static final class Builder {
    private final Text caption;
    private final List<Column> columns = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    private Builder(Text caption) {
      this.caption = caption;
    }

    public Builder column(String headingKey) {
      return column(Text.text(headingKey), null);
    }

    public Builder column(String headingKey, Measure measure) {
      return column(Text.text(headingKey), measure);
    }

    public Builder column(Text heading, @Nullable Measure measure) {
      columns.add(new Column(heading, measure));
      return this;
    }

    public Builder row(Cell... cells) {
      return row(List.of(cells), false);
    }

    public Builder row(List<Cell> cells, boolean emphasised) {
      if (cells.size() != columns.size()) {
        throw new IllegalArgumentException(caption.key() + " has " + columns.size() + " columns");
      }
      rows.add(new Row(List.copyOf(cells), emphasised));
      return this;
    }

    public Builder total(Cell... cells) {
      return row(List.of(cells), true);
    }

    public Table build() {
      return build(null);
    }

    public Table build(@Nullable Citation citation) {
      return new Table(caption, List.copyOf(columns), List.copyOf(rows), citation);
    }
  }
}
