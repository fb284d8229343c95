package io.pilebook.input.links;

import io.pilebook.input.BadFileException;
import io.pilebook.input.Diagnostics;
import io.pilebook.input.InputKeys;
import io.pilebook.input.LinkedFile;
import io.pilebook.input.Position;
import io.pilebook.input.table.Column;
import io.pilebook.input.table.Grid;
import io.pilebook.input.table.HeadedTable;
import io.pilebook.input.table.TableFinder;
import io.pilebook.input.table.Vocabulary;
import io.pilebook.input.yaml.Tree;
import io.pilebook.model.LoadKeys;
import io.pilebook.model.keys.AmountType;
import io.pilebook.model.keys.ItemsType;
import io.pilebook.model.keys.Key;
import io.pilebook.units.Amount;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads a table of loads. Every column must be understood, since a lost one would be a lost force.
 */
final class LoadRows {
  private static final Vocabulary HEADINGS =
      new Vocabulary("load-headings.properties", name -> Optional.empty());
  private static final List<Key<Amount>> FORCES =
      List.of(
          LoadKeys.AXIAL,
          LoadKeys.SHEAR,
          LoadKeys.SHEAR_X,
          LoadKeys.SHEAR_Y,
          LoadKeys.MOMENT_X,
          LoadKeys.MOMENT_Y);

  private static final int MOST = ((ItemsType) LoadKeys.LOADS.type()).most();

  private LoadRows() {}

  static Tree read(Tree written, Links links) {
    Tree.Mapping reference = Links.reference(written, InputKeys.LOADS_FILE, InputKeys.LOADS_SHEET);
    LinkedFile file = links.file(reference.get("file").orElseThrow());
    List<Tree> loads = new ArrayList<>();
    for (HeadedTable table : tables(file, reference)) {
      checkColumns(table);
      if (loads.size() + table.rows().size() > MOST) {
        throw BadFileException.at(
            table.rows().get(MOST - loads.size()).position(0),
            "input.value.too_many",
            LoadKeys.LOADS.path(),
            MOST);
      }
      table.forEachRow(row -> loads.add(load(table, row)));
    }
    if (loads.isEmpty()) {
      throw BadFileException.at(Position.startOf(file.path()), "input.loads.no_table");
    }
    return new Tree.Sequence(loads, written.position());
  }

  private static List<HeadedTable> tables(LinkedFile file, Tree.Mapping reference) {
    List<Grid> sheets = Grid.read(file, HEADINGS::knows);
    Optional<Tree> sheet = reference.get("sheet");
    List<Grid> chosen =
        sheets.stream()
            .filter(grid -> sheet.isEmpty() || grid.name().equals(Links.words(sheet.get())))
            .toList();
    if (sheet.isPresent() && chosen.isEmpty()) {
      throw BadFileException.at(
          sheet.get().position(),
          "input.loads.no_sheet",
          Links.words(sheet.get()),
          sheets.stream().map(Grid::name).toList());
    }
    List<HeadedTable> tables = chosen.stream().flatMap(grid -> tablesOf(grid).stream()).toList();
    List<String> names = tables.stream().map(HeadedTable::name).distinct().toList();
    if (names.size() > 1) {
      throw BadFileException.at(reference.position(), "input.loads.which_sheet", names);
    }
    return tables;
  }

  /** A line of text that stops before its last force may have been cut short. */
  private static List<HeadedTable> tablesOf(Grid grid) {
    List<HeadedTable> tables =
        TableFinder.find(grid, HEADINGS, LoadRows::isComplete, LoadRows::isSummary);
    for (HeadedTable table : grid.delimited() ? tables : List.<HeadedTable>of()) {
      int needed =
          1
              + FORCES.stream()
                  .flatMap(key -> table.all(key.name()).stream())
                  .mapToInt(Column::index)
                  .max()
                  .orElseThrow();
      table.forEachRow(
          row -> {
            if (row.cells().size() < needed) {
              throw BadFileException.at(
                  row.position(0), "input.ground.row_width", row.cells().size(), needed);
            }
          });
    }
    return tables;
  }

  private static boolean isComplete(HeadedTable table) {
    return Stream.of("name", "limit_state", "axial").allMatch(table::has);
  }

  /** A row named Max that has a limit state is a load. */
  private static boolean isSummary(HeadedTable table, Grid.Row row) {
    return !table.get("limit_state").isGiven(row);
  }

  private static void checkColumns(HeadedTable table) {
    Diagnostics errors = new Diagnostics();
    for (Column column : table.all("")) {
      if (table.rows().stream().anyMatch(column::isGiven)) {
        errors.add(column.position(), "", "input.loads.column", column.heading().typed());
      }
    }
    errors.throwIfAny();
  }

  private static Tree load(HeadedTable table, Grid.Row row) {
    Tree.Mapping load = Tree.Mapping.empty(row.position(0));
    for (String name : List.of("name", "limit_state")) {
      load = load.with(name, new Tree.Scalar(table.get(name).in(row), table.get(name).at(row)));
    }
    for (Key<Amount> key : FORCES) {
      Optional<Column> column = table.find(key.name());
      // A dash or a blank is no force; NaN and the like are failed calculations.
      if (column.isPresent() && !column.get().in(row).matches("[-–—]?")) {
        load =
            load.with(key.name(), column.get().quantity(row, ((AmountType) key.type()).measure()));
      }
    }
    return load;
  }
}
