package io.pilebook.input.table;

import io.pilebook.input.Limit;
import io.pilebook.input.table.BlockTables.Block;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the tables of a sheet among its titles and notes: one under another, side by side, or with
 * their headings down the side.
 */
public final class TableFinder {
  private static final Pattern REMARK =
      Pattern.compile(
          "(?i)[※*#]|(?:주 ?\\d?|비고|출처|notes?|source) ?[):.]|[(\\[]?(?:단 ?위|units?) ?:|.{0,20}(?:계속|continued)[)>\\] -]*$");
  private static final Pattern DITTO = Pattern.compile("[〃\"″”]|상동");

  /** The rows that tell what a column holds. */
  private static final int PREVIEW = 12;

  /** What trying a row as a heading down the side costs, counted in cells. */
  private static final int TURNING_A_ROW = 20;

  private final Grid grid;
  private final TableForm form;
  private final HeadingRows headings;
  private final List<Block> blocks = new ArrayList<>();
  private final BlockTables maker;
  private final List<Grid.Row> pending = new ArrayList<>();
  private @Nullable Block open;
  private int cellsTurned;

  private TableFinder(Grid grid, TableForm form) {
    this.grid = grid;
    this.form = form;
    headings = new HeadingRows(form);
    maker = new BlockTables(grid, form, headings, blocks);
  }

  /** Every table of a sheet, from the top. The ledger will name whatever is not read from it. */
  public static List<HeadedTable> find(Grid grid, TableForm form, CellLedger ledger) {
    TableFinder finder = new TableFinder(grid, form);
    finder.divide();
    List<HeadedTable> tables = finder.maker.tables();
    ledger.watch(grid, tables);
    return tables;
  }

  /** The rows of words and numbers that belong to no table, from the first table down. */
  public static List<Grid.Row> strayRows(Grid grid, List<HeadedTable> tables) {
    Set<ShownCell> held = new HashSet<>();
    for (HeadedTable table : tables) {
      table.rows().forEach(row -> row.filled().forEach(i -> held.add(row.at(i))));
    }
    int top = tables.get(0).position().line();
    return grid.rows().stream()
        .filter(row -> row.position(0).line() > top && row.filled().size() > 1)
        .filter(
            row ->
                row.filled().stream()
                    .map(row::at)
                    .anyMatch(
                        cell -> cell.isNumber() && !cell.isAccounted() && !held.contains(cell)))
        .toList();
  }

  private void divide() {
    List<Grid.Row> rows = grid.rows();
    int textRows = 0;
    for (int i = 0; i < rows.size(); i++) {
      Grid.Row row = rows.get(i);
      boolean words = headings.hasNoValue(row);
      boolean tried = words || isCorner(row);
      // Each row without a number has to be tried as a row of headings, which is slow.
      if (tried && ++textRows > Limit.TEXT_ROWS.most()) {
        throw Limit.TEXT_ROWS.exceededAt(row.position(0));
      }
      int taken = tried ? start(i) : 0;
      if (taken > 0) {
        i += taken - 1;
      } else if (open == null || isNote(row, words)) {
        pending.add(row);
      } else if (words && headsAnotherTable(i)) {
        closeOpen();
        pending.add(row);
      } else {
        addData(open, row);
      }
    }
    closeOpen();
  }

  private boolean isCorner(Grid.Row row) {
    String first = row.cell(row.first());
    return ShownCell.startsAsNumber(first)
        ? open == null && row.first() > 0
        : form.isCorner(headings.heading(List.of(first)).role());
  }

  /** Starts a table at a row if one starts there, and tells how many rows that took. */
  private int start(int at) {
    List<Grid.Row> top = headingsAt(at);
    if (!top.isEmpty()) {
      begin(new Block(top, pending, List.of(), false));
      return top.size();
    }
    List<Grid.Row> side = withHeadingsDownTheSide(at);
    List<Grid.Row> turned = side.size() < 2 ? List.of() : turn(side);
    top = turned.isEmpty() ? List.of() : headings.startingAt(turned, 0);
    if (top.isEmpty() || !isTable(top, turned.subList(top.size(), turned.size()), true)) {
      return 0;
    }
    begin(new Block(top, pending, turned.subList(top.size(), turned.size()), true));
    open = null;
    return side.size();
  }

  /** The rows of headings that start here, if they are enough for a table. */
  private List<Grid.Row> headingsAt(int at) {
    List<Grid.Row> rows = grid.rows();
    List<Grid.Row> top = headings.startingAt(rows, at);
    int below = at + top.size();
    return !top.isEmpty()
            && isTable(top, rows.subList(below, Math.min(rows.size(), below + PREVIEW)), false)
        ? top
        : List.of();
  }

  private void begin(Block block) {
    keepRemarks();
    pending.clear();
    blocks.add(block);
    open = block;
  }

  private void closeOpen() {
    keepRemarks();
    open = null;
  }

  /** A remark between two tables may speak of the one above. */
  private void keepRemarks() {
    if (!blocks.isEmpty()) {
      List<Grid.Row> remarks = blocks.get(blocks.size() - 1).remarks();
      pending.stream()
          .limit(BlockTables.MOST_NOTES)
          .filter(row -> remarks.size() < BlockTables.MOST_NOTES && !row.hasNumber())
          .forEach(remarks::add);
    }
  }

  private boolean isTable(List<Grid.Row> top, List<Grid.Row> data, boolean turned) {
    List<Grid.Row> preview =
        data.stream().takeWhile(row -> turned || !startsAgain(top, row)).toList();
    return !maker.recognised(new Block(top, pending, preview, turned), StatedUnits.NONE).isEmpty();
  }

  private static boolean startsAgain(List<Grid.Row> top, Grid.Row row) {
    return row.cells().equals(top.get(0).cells());
  }

  /** Whether a row starts as a note does, with ※ or the like. */
  public static boolean isRemark(Grid.Row row) {
    return REMARK.matcher(row.cell(row.first())).lookingAt();
  }

  private boolean isNote(Grid.Row row, boolean words) {
    String first = row.cell(row.first());
    if ((words || row.filled().size() == 1) && isRemark(row)) {
      return true;
    }
    return ShownCell.startsAsNumber(first)
        ? row.isNumberedTitle()
        : (words && row.filled().size() == 1) || form.isCaption(row);
  }

  /** Headings that are not enough for this form end the table, or their rows would join it. */
  private boolean headsAnotherTable(int at) {
    Grid.Row row = grid.rows().get(at);
    List<String> cells = row.filled().stream().map(row::cell).toList();
    List<String> roles =
        cells.stream().map(cell -> headings.heading(List.of(cell)).role()).toList();
    if (!form.isCorner(roles.get(0))
        && (cells.get(0).chars().anyMatch(Character::isDigit)
            || !cells.stream().allMatch(cell -> cell.chars().anyMatch(Character::isLetter))
            || cells.stream()
                .flatMap(cell -> headings.heading(List.of(cell)).terms().stream())
                .anyMatch(term -> form.isValue(term.role())))) {
      return false;
    }
    return !pending.isEmpty()
        || isApart(at)
        || form.isCorner(roles.get(0))
        || roles.stream().anyMatch(form::isNumeric);
  }

  /** A lone word among the data is a caption, or else a row whose values are missing. */
  private void addData(Block block, Grid.Row row) {
    Block current = block;
    if (pending.stream().anyMatch(form::isCaption)) {
      current =
          new Block(
              block.headings(),
              block.rows().isEmpty()
                  ? Stream.concat(block.captions().stream(), pending.stream()).toList()
                  : pending,
              List.of(),
              false);
      if (block.rows().isEmpty()) {
        blocks.remove(blocks.size() - 1);
      }
      begin(current);
    } else {
      for (Grid.Row note : pending) {
        (isRemark(note) ? block.remarks() : block.rows()).add(note);
      }
      pending.clear();
    }
    List<Grid.Row> rows = current.rows();
    rows.add(rows.isEmpty() ? row : withoutDitto(row, rows.get(rows.size() - 1)));
  }

  private static Grid.Row withoutDitto(Grid.Row row, Grid.Row above) {
    for (int column = 0; column < row.width(); column++) {
      if (isDitto(row.cell(column))) {
        return row.with(i -> isDitto(row.cell(i)) ? repeated(row, above, i) : row.at(i));
      }
    }
    return row;
  }

  /** Under a hidden row that says something else, a ditto mark may stand for either. */
  private static ShownCell repeated(Grid.Row row, Grid.Row above, int column) {
    String shown = above.cell(column);
    return row.hiddenAbove().stream()
        .map(hidden -> hidden.cell(column))
        .filter(cell -> !cell.isEmpty() && !isDitto(cell))
        .reduce((upper, lower) -> lower)
        .filter(cell -> !cell.equals(shown))
        .map(cell -> new ShownCell(cell, "input.cell.ditto"))
        .orElseGet(
            () -> shown.isEmpty() ? row.at(column) : new ShownCell(shown, above.at(column).doubt));
  }

  private static boolean isDitto(String cell) {
    return !cell.isEmpty()
        && cell.length() <= 2
        && !Character.isDigit(cell.charAt(0))
        && DITTO.matcher(cell).matches();
  }

  /** This row, and those below it for as long as they could be labelled at the side. */
  private List<Grid.Row> withHeadingsDownTheSide(int at) {
    List<Grid.Row> rows = grid.rows();
    Grid.Row top = rows.get(at);
    if (at + 1 == rows.size() || isRemark(top)) {
      return List.of();
    }
    // A title is not the top row, even where the corner above the labels is blank.
    Grid.Row next = rows.get(at + 1);
    if (top.filled().size() == 2
        && next.sharesCell(top.first(), top, top.first())
        && next.hasNumber()) {
      // Nor is a heading that is merged over the numbers that head the columns.
      return List.of();
    }
    boolean cornered =
        top.filled().size() > 1
            && !headings.heading(List.of(top.cell(top.first()))).role().isEmpty();
    boolean blankCorner =
        top.first() > next.first()
            && top.filled().size() + 2 >= next.filled().size()
            && (top.filled().size() > 1 || next.hasNumber());
    if (!(cornered || blankCorner)
        || next.cells().stream().limit(next.first() + 2L).noneMatch(headings::knows)) {
      return List.of();
    }
    int end = at + 1;
    while (end < rows.size() && end - at < Limit.COLUMNS.most() && isLabelled(end)) {
      cellsTurned += TURNING_A_ROW + rows.get(end++).width();
      if (cellsTurned > Limit.CELLS.most()) {
        throw Limit.CELLS.exceededAt(top.position(0));
      }
    }
    return rows.subList(at, end);
  }

  /** A row without numbers must follow at once, and not start something of its own. */
  private boolean isLabelled(int at) {
    Grid.Row row = grid.rows().get(at);
    String label = row.cell(row.first());
    if (row.hasNumber()) {
      return !ShownCell.startsAsNumber(label) && !(isApart(at) && isCorner(row));
    }
    return row.filled().size() > 1
        && headings.knows(label)
        && !isApart(at)
        && headingsAt(at).isEmpty()
        && !(isCorner(row) && grid.rows().get(at - 1).hasNumber());
  }

  private boolean isApart(int at) {
    return grid.rows().get(at).position(0).line() > grid.rows().get(at - 1).position(0).line() + 1;
  }

  private static List<Grid.Row> turn(List<Grid.Row> rows) {
    return IntStream.range(0, rows.stream().mapToInt(Grid.Row::width).max().orElse(0))
        .mapToObj(
            column ->
                new Grid.Row(
                    rows.stream().map(row -> row.at(column)).toArray(ShownCell[]::new),
                    i -> rows.get(Math.min(i, rows.size() - 1)).position(column)))
        .filter(row -> !row.isBlank())
        .toList();
  }
}
