package io.pilebook.input.table;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes tables of the blocks of rows that a sheet was divided into. */
record BlockTables(Grid grid, TableForm form, HeadingRows headings, List<Block> blocks) {
  /** Notes further from a table than this many rows are no longer about it. */
  static final int MOST_NOTES = 60;

  /** Rows of headings with the captions above them, and the data and remarks found so far. */
  record Block(
      List<Grid.Row> headings,
      List<Grid.Row> captions,
      List<Grid.Row> rows,
      List<Grid.Row> remarks,
      boolean turned) {
    Block(List<Grid.Row> headings, List<Grid.Row> captions, List<Grid.Row> rows, boolean turned) {
      this(
          headings,
          List.copyOf(captions.subList(Math.max(0, captions.size() - MOST_NOTES), captions.size())),
          new ArrayList<>(rows),
          new ArrayList<>(),
          turned);
    }
  }

  List<HeadedTable> tables() {
    List<HeadedTable> tables = new ArrayList<>();
    StatedUnits stated = StatedUnits.NONE;
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      // A note under a table counts only where it cannot be the next table's.
      List<Grid.Row> next = i + 1 < blocks.size() ? blocks.get(i + 1).captions() : List.of();
      List<Grid.Row> below = block.remarks().stream().filter(row -> !next.contains(row)).toList();
      stated =
          StatedUnits.of(Stream.concat(below.stream(), block.captions().stream()).toList())
              .orElse(stated);
      block.headings().forEach(CellLedger::settle);
      tables.addAll(recognised(block, stated));
    }
    return tables;
  }

  List<HeadedTable> recognised(Block block, StatedUnits stated) {
    int headed = block.headings().stream().mapToInt(Grid.Row::width).max().orElseThrow();
    boolean delimited = grid.delimited() && !block.turned();
    int width =
        delimited
            ? headed
            : block.rows().stream().mapToInt(Grid.Row::width).reduce(headed, Math::max);
    List<Grid.Row> notes = new ArrayList<>(block.remarks());
    notes.addAll(blocks.isEmpty() ? List.of() : blocks.get(0).captions());
    HeadedTable whole =
        new HeadedTable(
            grid.name(),
            headings.columns(block.headings(), block.rows(), grid.decimalMark(), stated, width),
            block.rows(),
            new HeadedTable.Surroundings(
                block.captions(), notes, delimited ? Optional.of(headed) : Optional.empty()),
            block.turned());
    List<Optional<HeadedTable>> sides = sideBySide(whole).stream().map(form::recognise).toList();
    return sides.size() > 1 && sides.stream().allMatch(Optional::isPresent)
        ? sides.stream().map(Optional::orElseThrow).toList()
        : form.recognise(whole).stream().toList();
  }

  /**
   * Cut where the first heading comes again, after a blank column or with the same others. Each
   * part keeps the captions that stand over it.
   */
  private static List<HeadedTable> sideBySide(HeadedTable whole) {
    List<Column> columns = whole.columns();
    String first = roles(columns).stream().findFirst().orElse("");
    int[] starts =
        IntStream.range(0, columns.size())
            .filter(i -> columns.get(i).role().equals(first))
            .toArray();
    List<HeadedTable> parts = new ArrayList<>();
    for (int k = 0; k < starts.length && starts.length > 1 && !first.isEmpty(); k++) {
      boolean last = k + 1 == starts.length;
      List<Column> own =
          columns.subList(k == 0 ? 0 : starts[k], last ? columns.size() : starts[k + 1]);
      boolean apart =
          k == 0 || !columns.get(starts[k] - 1).indexes().contains(own.get(0).index() - 1);
      if (!apart && !roles(own).equals(roles(parts.get(0).columns()))) {
        return List.of();
      }
      int from = k == 0 ? 0 : own.get(0).index();
      int to = last ? Integer.MAX_VALUE : columns.get(starts[k + 1]).index();
      HeadedTable.Surroundings around = whole.around();
      List<Grid.Row> captions =
          around.captions().stream()
              .map(row -> row.with(i -> i >= from && i < to ? row.at(i) : ShownCell.EMPTY))
              .filter(row -> !row.isBlank())
              .toList();
      parts.add(
          new HeadedTable(
              whole.name(),
              own,
              whole.rowsWith(own),
              new HeadedTable.Surroundings(captions, around.all(), around.width()),
              whole.turned()));
    }
    return parts;
  }

  private static Set<String> roles(List<Column> columns) {
    return columns.stream()
        .map(Column::role)
        .filter(role -> !role.isEmpty() && !role.equals(CellLedger.REMARK))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
