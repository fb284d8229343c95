package io.pilebook.input.ground;

import io.pilebook.input.BadFileException;
import io.pilebook.input.table.Column;
import io.pilebook.input.table.Datum;
import io.pilebook.input.table.Grid;
import io.pilebook.input.table.Heading;
import io.pilebook.input.yaml.Tree;
import io.pilebook.model.Depths;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads what any ground table may say of a hole: the level of its top, and its water table. */
final class HoleLevels {
  /** Levels are often rounded to the decimetre, where depths are not. */
  static final double ROUNDING = 0.1;

  private static final Pattern NO_WATER = Pattern.compile("(?:시추|굴진)?심도이하|없음|none|dry");

  private HoleLevels() {}

  /** A 표고 that changes down a hole is that of each row, and waits for the row's depth. */
  static void readElevations(HoleTable holes) {
    for (Column column : columns(holes)) {
      if (column.role().equals("surface") || !varies(holes, column)) {
        holes
            .rows()
            .forEach(
                (id, rows) ->
                    rows.forEach(
                        row ->
                            level(holes, column, row)
                                .ifPresent(
                                    level ->
                                        GroundLevel.add(
                                            holes.survey(), id, level, column.at(row)))));
      }
    }
  }

  /** The level of a hole whose rows each give their own, at their top or at their bottom. */
  static void deriveElevation(HoleTable holes, String id, Map<Grid.Row, Extents.Span> spans) {
    for (Column column : holes.table().all("elevation")) {
      List<Grid.Row> rows = spans.keySet().stream().filter(column::isGiven).toList();
      if (rows.stream().map(column::peek).distinct().count() < 2) {
        continue;
      }
      Stream.<ToDoubleFunction<Extents.Span>>of(Extents.Span::top, Extents.Span::bottom)
          .map(
              end ->
                  spans.entrySet().stream()
                      .flatMap(
                          span ->
                              level(holes, column, span.getKey()).stream()
                                  .map(level -> level + end.applyAsDouble(span.getValue())))
                      .toList())
          .filter(
              tops ->
                  tops.size() > 1
                      && tops.stream().allMatch(top -> Math.abs(top - tops.get(0)) < ROUNDING))
          .findFirst()
          .ifPresentOrElse(
              tops ->
                  GroundLevel.add(
                      holes.survey(),
                      id,
                      holes
                          .survey()
                          .elevation(id)
                          .filter(known -> Math.abs(known - tops.get(0)) < ROUNDING)
                          .orElse(Depths.snap(tops.get(0))),
                      column.at(rows.get(0))),
              () -> rows.forEach(row -> holes.ledger().leaveOut(column, row, "input.left.levels")));
    }
  }

  /** The row's own, since a table with one row a hole may hold two holes of one name. */
  static Optional<Double> elevation(HoleTable holes, String id, Grid.Row row) {
    return columns(holes).stream()
        .flatMap(column -> level(holes, column, row).stream())
        .findFirst()
        .or(() -> holes.survey().elevation(id));
  }

  /** Depths are used where a table has both, and levels only where the hole's own is known. */
  static void readWaterTables(HoleTable holes) {
    List<Column> all = holes.table().all("water_table");
    List<Column> depths =
        all.stream()
            .filter(column -> !DepthCell.isLevel(column) && column.heading().unknown().isEmpty())
            .toList();
    for (Column column : depths.isEmpty() ? all : depths) {
      holes.forEachRow((id, row) -> waterTable(holes, id, column, row));
    }
  }

  private static void waterTable(HoleTable holes, String id, Column column, Grid.Row row) {
    if (column.isGiven(row) && NO_WATER.matcher(Heading.fold(column.peek(row))).matches()) {
      column.in(row);
      holes.survey().addWaterTable(id, new Tree.Scalar("none", column.at(row)));
    } else if (column.hasNumber(row)) {
      DepthCell.End end;
      try {
        end = DepthCell.single(column, row);
      } catch (BadFileException fault) {
        if (!column.heading().unknown().isEmpty()) {
          throw fault;
        }
        // The design is then asked for it.
        holes.ledger().leaveOut(column, row, fault);
        return;
      }
      Optional<Double> ground = holes.survey().elevation(id);
      // Under GL.-m or no datum at all, a negative number may be above the ground or below it.
      boolean unclear =
          end.isLevel()
              ? ground.filter(level -> level >= end.metres()).isEmpty()
              : end.isAboveGround()
                  || (end.metres() < 0
                      && end.datum() != Datum.GROUND
                      && end.datum() != Datum.ABOVE_GROUND);
      if (unclear) {
        holes.ledger().leaveOut(column, row, "input.left.water");
      } else {
        holes
            .survey()
            .addWaterTable(
                id, new Tree.Scalar(Numbers.plain(end.depth(ground)) + " m", column.at(row)));
      }
    }
  }

  private static List<Column> columns(HoleTable holes) {
    return Stream.of("surface", "elevation")
        .flatMap(role -> holes.table().all(role).stream())
        .toList();
  }

  private static boolean varies(HoleTable holes, Column column) {
    // With one row to a hole nothing shows it, but a log puts a row's level after its depth.
    boolean afterDepth =
        holes.table().columns().stream()
            .anyMatch(
                other ->
                    other.index() < column.index()
                        && other.role().matches("(?:test_)?depth|top|bottom"));
    return !holes.table().has(GroundHeadings.STRATUM)
        && ((afterDepth && holes.rows().values().stream().allMatch(rows -> rows.size() == 1))
            || holes.rows().values().stream()
                .anyMatch(
                    rows ->
                        rows.stream().filter(column::isGiven).map(column::peek).distinct().count()
                            > 1));
  }

  /** Few designs need the level, and those that do ask for it, so a bad one refuses no hole. */
  private static Optional<Double> level(HoleTable holes, Column column, Grid.Row row) {
    try {
      return column.isGiven(row)
          ? Optional.of(DepthCell.single(column, row).metres())
          : Optional.empty();
    } catch (BadFileException fault) {
      holes.ledger().leaveOut(column, row, fault);
      return Optional.empty();
    }
  }
}
