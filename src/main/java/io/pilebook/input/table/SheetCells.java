package io.pilebook.input.table;

import io.pilebook.input.Limit;
import io.pilebook.input.Position;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;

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
    BitSet named = new BitSet();
    rows.forEach(
        (number, cells) -> {
          Grid.Row row =
              new Grid.Row(
                  cells.toArray(ShownCell[]::new),
                  column ->
                      position(
                          number, column, column < cells.size() ? cells.get(column).text : ""));
          for (int i = hiddenColumns.nextSetBit(0);
              i >= 0 && i < row.width();
              i = hiddenColumns.nextSetBit(i + 1)) {
            if (!named.get(i) && ShownCell.startsAsNumber(row.cell(i))) {
              named.set(i);
              ledger.warn(row.position(i), "input.left.hidden_column", letters(i));
            }
          }
          (hiddenRows.get(number) ? hidden : shown)
              .add(hiddenColumns.isEmpty() ? row : withoutHidden(row));
        });
    ledger.leaveOut(hidden.stream().filter(Grid.Row::hasNumber).toList(), "input.left.hidden_rows");
    // A row that only merged cells reach is part of the row above.
    List<Grid.Row> filled = new ArrayList<>();
    for (Grid.Row row : shown) {
      if (!row.isBlank()
          && (filled.isEmpty()
              || !row.filled().stream()
                  .allMatch(i -> row.sharesCell(i, filled.get(filled.size() - 1), i)))) {
        filled.add(row);
      }
    }
    return new Grid(name, filled, DecimalMark.ofWorkbook(filled), false);
  }

  /** The columns close up as they do on the screen, and keep their addresses. */
  private Grid.Row withoutHidden(Grid.Row row) {
    List<ShownCell> cells = new ArrayList<>();
    for (int i = hiddenColumns.nextClearBit(0);
        i < row.width();
        i = hiddenColumns.nextClearBit(i + 1)) {
      cells.add(row.at(i));
    }
    return new Grid.Row(
        cells.toArray(ShownCell[]::new),
        shown -> {
          int column = hiddenColumns.nextClearBit(0);
          for (int passed = 0; passed < shown; passed++) {
            column = hiddenColumns.nextClearBit(column + 1);
          }
          return row.position(column);
        });
  }

  Position position(int row, int column, String content) {
    return new Position(
        file, row + 1, column + 1, name + "!" + letters(column) + (row + 1) + " = " + content);
  }

  private static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
