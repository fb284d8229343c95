package io.pilebook.input.ground;

import io.pilebook.input.BadFileException;
import io.pilebook.input.table.Column;
import io.pilebook.input.table.Grid;
import io.pilebook.input.table.HeadedTable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a table with one row for each standard penetration test. */
final class SptRows {
  private static final Pattern NO_TEST = Pattern.compile("(?i)U[./]?D\\.?|자연시료|미실시");

  /** Below this, a count with decimals is a fraction that a spreadsheet worked out. */
  private static final double LEAST_SCALED = 10;

  private SptRows() {}

  static void read(HoleTable holes) {
    HeadedTable table = holes.table();
    HeadedTable byDepth =
        table.withColumns(
            table.columns().stream().filter(column -> !DepthCell.isLevel(column)).toList());
    Column depth =
        Stream.of("test_depth", "depth", "top")
            .flatMap(role -> byDepth.find(role).or(() -> table.find(role)).stream())
            .findFirst()
            .orElseThrow();
    BlowCells blows = new BlowCells(table, holes.ledger());
    if (blows.count().isEmpty() && !table.has("increment")) {
      holes.forEachHole(
          (id, rows) -> {
            throw BadFileException.at(table.position(), "input.spt.corrected");
          });
      return;
    }
    holes.forEachHole((id, rows) -> hole(holes, id, rows, depth, blows));
  }

  private static void hole(
      HoleTable holes, String id, List<Grid.Row> rows, Column depth, BlowCells blows) {
    Map<Grid.Row, Extents.Span> spans = new LinkedHashMap<>();
    Optional<Double> above =
        holes.table().has("hole") ? Optional.empty() : holes.survey().lastTest(id);
    Optional<Grid.Row> last = Optional.empty();
    for (Grid.Row row : rows) {
      boolean sameTest =
          last.filter(
                  other ->
                      depth.isMerged(row, other)
                          && blows.count().map(count -> count.isMerged(row, other)).orElse(false))
              .isPresent();
      if (sameTest
          || !blows.isGiven(row)
          || blows
              .count()
              .filter(count -> NO_TEST.matcher(count.peek(row)).matches())
              .isPresent()) {
        if (depth.isGiven(row) && !depth.hasNumber(row)) {
          // The words may head something else, so the ledger is left to name them.
          last = Optional.empty();
        } else {
          row.account(depth.index());
        }
        continue;
      }
      if (blows.leavesOutCore(row, Optional.empty())) {
        continue;
      }
      DepthCell.End end = DepthCell.read(depth, row).first();
      double top = end.depth(holes.survey().elevation(id));
      // Levels that rise are depths under a wrong note; a block that starts again is another hole.
      if (above.filter(other -> top < other).isPresent()
          && (end.isLevel()
              || last.isEmpty()
              || holes.table().find("hole").filter(hole -> hole.peek(row).isEmpty()).isPresent())) {
        throw BadFileException.at(
            end.position(), end.isLevel() ? "input.spt.rising" : "input.spt.restarts");
      }
      SptReading reading = blows.reading(row, top);
      double count = reading.count().blows();
      if (count < LEAST_SCALED && count != Math.rint(count)) {
        throw BadFileException.at(reading.position(), "input.spt.divided", Numbers.plain(count));
      }
      holes.survey().add(id, reading);
      spans.put(row, new Extents.Span(top, top));
      above = Optional.of(top);
      last = Optional.of(row);
    }
    HoleLevels.deriveElevation(holes, id, spans);
  }
}
