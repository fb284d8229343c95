package io.pilebook.input.table;

import io.pilebook.input.Limit;
import io.pilebook.input.Position;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Gathers a sheet's cells, and gives the rows that show. Rows and columns count from 0. */
final class SheetCells {
  private final Path file;
  private final String name;
  private final AtomicInteger cellsOfFile;
  private final NavigableMap<Integer, List<ShownCell>> rows = new TreeMap<>();
  private final BitSet hiddenRows = new BitSet();
  private final BitSet hiddenColumns = new BitSet();

  SheetCells(Path file, String name, AtomicInteger cellsOfFile) {
    this.file = file;
    this.name = name;
    this.cellsOfFile = cellsOfFile;
  }

  void put(int row, int column, ShownCell cell) {
    if (cell.text.isEmpty()) {
      return;
    }
    if (column >= Limit.COLUMNS.most()) {
      throw Limit.COLUMNS.exceededAt(position(row, column, ""));
    }
    List<ShownCell> cells = rows.computeIfAbsent(row, unused -> new ArrayList<>());
    if (cellsOfFile.addAndGet(Math.max(1, column + 1 - cells.size())) > Limit.CELLS.most()) {
      throw Limit.CELLS.exceededAt(position(row, column, ""));
    }
    while (cells.size() <= column) {
      cells.add(ShownCell.EMPTY);
    }
    cells.set(column, cell);
  }

  /** The first cell covers the range, and whatever else the file holds there does not show. */
  void merge(int top, int left, int bottom, int right) {
    List<ShownCell> first = rows.getOrDefault(top, List.of());
    ShownCell shown = left < first.size() ? first.get(left) : ShownCell.EMPTY;
    for (Map.Entry<Integer, List<ShownCell>> row :
        rows.subMap(top, true, bottom, true).entrySet()) {
      List<ShownCell> cells = row.getValue();
      int end = Math.min(right + 1, shown.text.isEmpty() ? cells.size() : Limit.COLUMNS.most());
      if (cellsOfFile.incrementAndGet() > Limit.CELLS.most()) {
        throw Limit.CELLS.exceededAt(position(top, left, ""));
      }
      for (int column = left; column < end; column++) {
        if (shown.text.isEmpty()) {
          cells.set(column, shown);
        } else {
          put(row.getKey(), column, shown);
        }
      }
    }
  }

  void hideRow(int row) {
    hiddenRows.set(row);
  }

  void hideColumns(int first, int last) {
    hiddenColumns.set(
        Math.min(first, Limit.COLUMNS.most()), Math.min(last + 1, Limit.COLUMNS.most()));
  }

  Grid grid(CellLedger ledger) {
    List<Grid.Row> shown = new ArrayList<>();
    List<Grid.Row> hidden = new ArrayList<>();
    int[] unseen = hiddenColumns.stream().toArray();
    int[] seen =
        IntStream.range(0, Limit.COLUMNS.most()).filter(i -> !hiddenColumns.get(i)).toArray();
    int passed = 0;
    for (Map.Entry<Integer, List<ShownCell>> line : rows.entrySet()) {
      Grid.Row row = row(line.getKey(), line.getValue(), seen);
      if (unseen.length > 0) {
        row.hideBeside(row(line.getKey(), line.getValue(), unseen));
      }
      if (hiddenRows.get(line.getKey())) {
        hidden.add(row);
      } else if (!row.isBlank()
          && (shown.isEmpty() || !isPartOf(shown.get(shown.size() - 1), row))) {
        row.hideAbove(
            hidden.subList(passed, hidden.size()).stream()
                .filter(other -> !other.isBlank())
                .toList());
        passed = hidden.size();
        shown.add(row);
      }
    }
    if (unseen.length > 0 || !hidden.isEmpty()) {
      nameHidden(shown, hidden, ledger);
    }
    return new Grid(name, shown, DecimalMark.ofWorkbook(shown), false);
  }

  /** A row that only merged cells reach is part of the row above. */
  private static boolean isPartOf(Grid.Row above, Grid.Row row) {
    return row.filled().stream().allMatch(i -> row.sharesCell(i, above, i));
  }

  /** Some of a row's columns, which close up as they do on the screen and keep their addresses. */
  private Grid.Row row(int number, List<ShownCell> cells, int[] columns) {
    int found = Arrays.binarySearch(columns, cells.size());
    ShownCell[] own = new ShownCell[found < 0 ? -found - 1 : found];
    Arrays.setAll(own, i -> cells.get(columns[i]));
    return new Grid.Row(
        own,
        i ->
            position(
                number, i < columns.length ? columns[i] : i, i < own.length ? own[i].text : ""));
  }

  /** Words count as numbers do, since a name or a title says what the numbers beside it are. */
  private void nameHidden(List<Grid.Row> shown, List<Grid.Row> hidden, CellLedger ledger) {
    Set<ShownCell> visible = new HashSet<>(Set.of(ShownCell.EMPTY));
    shown.forEach(row -> row.filled().forEach(i -> visible.add(row.at(i))));
    BitSet named = new BitSet();
    rows.forEach(
        (number, cells) -> {
          for (int i = hiddenColumns.nextSetBit(0);
              i >= 0 && i < cells.size();
              i = hiddenColumns.nextSetBit(i + 1)) {
            if (!named.get(i) && !visible.contains(cells.get(i))) {
              named.set(i);
              ledger.warn(
                  position(number, i, cells.get(i).text), "input.left.hidden_column", letters(i));
            }
          }
        });
    ledger.leaveOut(
        hidden.stream()
            .filter(row -> row.filled().stream().anyMatch(i -> !visible.contains(row.at(i))))
            .toList(),
        "input.left.hidden_rows");
  }

  Position position(int row, int column, String content) {
    return new Position(
        file, row + 1, column + 1, name + "!" + letters(column) + (row + 1) + " = " + content);
  }

  private static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
