package io.pilebook.input.ground;

import io.pilebook.input.BadFileException;
import io.pilebook.input.Position;
import io.pilebook.input.table.Column;
import io.pilebook.input.table.Grid;
import io.pilebook.input.table.HeadedTable;
import io.pilebook.input.table.TableFinder;
import io.pilebook.units.QuantityParser;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The names of holes that a sheet hides. The rows that such a name heads still show, and would pass
 * for those of the hole above.
 */
final class HiddenHoles {
  /** A hole's name, where it is hidden. */
  record Name(String id, Position position) {
    BadFileException fault() {
      return BadFileException.at(position, "input.ground.hidden_name", id);
    }
  }

  private final NavigableMap<Integer, Grid.Row> hiddenRows = new TreeMap<>();

  /**
   * By line, the names in hidden titles and hidden columns. A title that shows ends their reach.
   */
  private final NavigableMap<Integer, Optional<Name>> names = new TreeMap<>();

  HiddenHoles(Grid grid, List<HeadedTable> tables) {
    grid.rows()
        .forEach(row -> row.hiddenAbove().forEach(hidden -> hiddenRows.put(line(hidden), hidden)));
    hiddenRows.forEach(
        (line, row) -> titled(row).ifPresent(name -> names.put(line, Optional.of(name))));
    readHiddenColumn(grid);
    if (!names.isEmpty() && !tables.isEmpty()) {
      weighAgainstTitles(tables);
    }
  }

  /**
   * The hidden name that heads a row whose own cell names no hole.
   *
   * @param since the line of the row above it in its table, or else {@link #start}
   */
  Optional<Name> over(HeadedTable table, Grid.Row row, int since) {
    if (hiddenRows.isEmpty() && names.isEmpty()) {
      return Optional.empty();
    }
    Optional<Column> holes = table.find("hole");
    if (holes.isEmpty()) {
      return Optional.ofNullable(names.floorEntry(line(row)))
          .flatMap(Map.Entry::getValue)
          .filter(name -> HoleNames.isOfOneHole(table));
    }
    return hiddenRows.subMap(Math.min(since, line(row)), line(row)).values().stream()
        .flatMap(
            hidden ->
                named(holes.get().peek(hidden), holes.get().at(hidden))
                    .or(() -> titled(hidden))
                    .stream())
        .reduce((upper, lower) -> lower);
  }

  /** The line of a table's headings, or of a title under them that names its hole. */
  static int start(HeadedTable table) {
    return table.around().captions().stream()
        .filter(row -> titled(row).isPresent())
        .mapToInt(HiddenHoles::line)
        .reduce(table.position().line(), Math::max);
  }

  private void readHiddenColumn(Grid grid) {
    int column = -1;
    List<Grid.Row> beside =
        grid.rows().stream()
            .flatMap(shown -> Stream.concat(shown.hiddenAbove().stream(), Stream.of(shown)))
            .flatMap(row -> row.hiddenBeside().stream())
            .toList();
    for (Grid.Row row : beside) {
      if (column < 0) {
        column = row.filled().stream().filter(i -> isHeading(row.cell(i))).findFirst().orElse(-1);
      } else {
        named(row.cell(column), row.position(column))
            .ifPresent(name -> names.put(line(row), Optional.of(name)));
      }
    }
  }

  /** Nothing is joined where the hidden name repeats a title, or is that of the whole sheet. */
  private void weighAgainstTitles(List<HeadedTable> tables) {
    NavigableMap<Integer, String> titles = new TreeMap<>();
    tables.stream()
        .flatMap(table -> table.around().captions().stream())
        .forEach(row -> titled(row).ifPresent(name -> titles.put(line(row), name.id())));
    Set<String> ids = new HashSet<>(titles.values());
    names.values().forEach(name -> ids.add(name.orElseThrow().id()));
    int top = tables.get(0).rows().stream().mapToInt(HiddenHoles::line).min().orElse(0);
    if (ids.size() == 1 && names.firstKey() <= top) {
      names.clear();
    }
    names.replaceAll(
        (line, name) -> {
          Map.Entry<Integer, String> title = titles.floorEntry(line);
          return name.filter(hidden -> title == null || !title.getValue().equals(hidden.id()));
        });
    titles.keySet().forEach(line -> names.put(line, Optional.empty()));
  }

  /** Blocks that stand side by side have several names in one title. */
  private static Optional<Name> titled(Grid.Row row) {
    if (TableFinder.isRemark(row) || (row.hasNumber() && !HoleCaptions.isCaption(row))) {
      return Optional.empty();
    }
    String id =
        HoleCaptions.holeIn(row).orElseGet(() -> String.join(", ", HoleNames.in(row.words())));
    return named(id, row.position(row.first()));
  }

  private static Optional<Name> named(String cell, Position position) {
    return Optional.of(QuantityParser.normalise(cell))
        .filter(id -> id.codePoints().anyMatch(Character::isLetterOrDigit))
        .filter(id -> !id.equals("상동") && !HeadedTable.isSummary(id) && !isHeading(id))
        .map(id -> new Name(id, position));
  }

  private static boolean isHeading(String cell) {
    return cell.chars().noneMatch(Character::isDigit)
        && GroundHeadings.VOCABULARY.heading(cell).role().matches("hole|hole_code");
  }

  static int line(Grid.Row row) {
    return row.position(0).line();
  }
}
