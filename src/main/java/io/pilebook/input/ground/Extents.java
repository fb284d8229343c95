package io.pilebook.input.ground;

import io.pilebook.input.BadFileException;
import io.pilebook.input.table.Column;
import io.pilebook.input.table.Grid;
import io.pilebook.input.table.HeadedTable;
import io.pilebook.model.Depths;
import java.util.List;
import java.util.Optional;

/** The columns that say where a layer lies: its ends as depths or levels, a range, a thickness. */
final class Extents {
  /** Logs round their depths to the centimetre. */
  static final double ROUNDING = 0.0101;

  private static final List<String> ENDS = List.of("top", "bottom", "depth");

  /** A layer's top and bottom, in m. */
  record Span(double top, double bottom) {}

  /** The level of one hole's top, which a log in levels may itself be the first to give. */
  static final class Ground {
    private final Survey survey;
    private final String id;
    private Optional<Double> level;

    Ground(Survey survey, String id, Optional<Double> level) {
      this.survey = survey;
      this.id = id;
      this.level = level;
    }

    double depth(DepthCell.End end) {
      return end.depth(level);
    }

    /**
     * Takes note that a level lies at a depth, and tells whether that agrees with what is known.
     */
    boolean place(DepthCell.End end, double depth) {
      if (level.isEmpty()) {
        level = Optional.of(Depths.snap(end.metres() + depth));
        GroundLevel.add(survey, id, level.get(), end.position());
      }
      return Math.abs(level.get() - depth - end.metres()) < HoleLevels.ROUNDING;
    }
  }

  private final HeadedTable own;
  private final List<Column> spare;
  private final Optional<Column> top;
  private final Optional<Column> bottom;
  private final Optional<Column> depth;
  private final Optional<Column> thickness;

  /** Where a table has both, depths count and levels are checked against them. */
  Extents(HeadedTable table) {
    List<Column> ends =
        table.columns().stream().filter(column -> ENDS.contains(column.role())).toList();
    boolean byDepth = ends.stream().anyMatch(column -> !DepthCell.isLevel(column));
    spare = ends.stream().filter(column -> byDepth && DepthCell.isLevel(column)).toList();
    own =
        table.withColumns(
            table.columns().stream()
                .filter(
                    column ->
                        (ends.contains(column) && !spare.contains(column))
                            || column.role().equals("thickness"))
                .toList());
    top = own.find("top");
    bottom = own.find("bottom");
    depth = own.find("depth");
    thickness = own.find("thickness");
  }

  List<Column> columns() {
    return own.columns();
  }

  boolean isGiven(Grid.Row row) {
    return columns().stream().anyMatch(column -> column.isGiven(row));
  }

  /** A table may list every layer for every hole, with dashes for those that it lacks. */
  boolean isAbsent(Grid.Row row) {
    return !isGiven(row)
        && columns().stream().allMatch(column -> row.cell(column.index()).matches("[-–—―－]+"));
  }

  /** Such as 9.0~ or 9.0 이하, with no thickness. */
  boolean isOpenBelow(Grid.Row row) {
    return thickness.filter(column -> column.isGiven(row)).isEmpty()
        && depth
            .filter(column -> column.peek(row).matches("[\\d.]+ ?m? ?(?:[~∼〜～]|이하|이심)"))
            .isPresent();
  }

  /** Whether a layer ends only where the next one starts. */
  boolean givesOnlyTop() {
    return top.isPresent() && columns().size() == 1;
  }

  double top(Grid.Row row, Ground ground, boolean first) {
    DepthCell.End end = DepthCell.single(top.orElseThrow(), row);
    if (first && end.isLevel()) {
      ground.place(end, 0);
    }
    return ground.depth(end);
  }

  /** The layer of a row, below one that reached some depth. */
  Span span(Grid.Row row, Ground ground, double reached) {
    Optional<Double> thick =
        thickness
            .filter(column -> column.isGiven(row))
            .map(column -> DepthCell.thickness(column, row));
    Optional<DepthCell> cell =
        depth.filter(column -> column.isGiven(row)).map(column -> DepthCell.read(column, row));
    Span span;
    if (cell.isPresent() && cell.get().isRange()) {
      if (reached == 0 && cell.get().first().isLevel()) {
        ground.place(cell.get().first(), 0);
      }
      span = new Span(ground.depth(cell.get().first()), ground.depth(cell.get().ends().get(1)));
      cell.get()
          .thickness()
          .ifPresent(beside -> requireThickness(span, beside, depth.orElseThrow(), row));
    } else if (cell.isPresent() && DepthCell.isBottom(depth.orElseThrow().peek(row))) {
      span = new Span(reached, ground.depth(cell.get().first()));
    } else {
      span = byEnds(row, ground, reached, thick, cell.map(DepthCell::first));
    }
    thick.ifPresent(given -> requireThickness(span, given, thickness.orElseThrow(), row));
    return span;
  }

  /** The levels beside the depths that disagree with them. */
  List<Column> disagreeing(Grid.Row row, Ground ground, Span span) {
    return spare.stream()
        .filter(column -> column.isGiven(row) && column.heading().unknown().isEmpty())
        .filter(column -> !column.role().equals("depth") || DepthCell.isRange(column.peek(row)))
        .filter(
            column ->
                !ground.place(
                    DepthCell.read(column, row).first(),
                    column.role().equals("bottom") ? span.bottom() : span.top()))
        .toList();
  }

  private Span byEnds(
      Grid.Row row,
      Ground ground,
      double reached,
      Optional<Double> thick,
      Optional<DepthCell.End> lone) {
    double start = top.isPresent() ? top(row, ground, reached == 0) : reached;
    if (bottom.isPresent() && (bottom.get().isGiven(row) || thick.isEmpty())) {
      DepthCell.End end = DepthCell.single(bottom.get(), row);
      if (reached == 0 && end.isLevel() && thick.isPresent()) {
        ground.place(end, start + thick.get());
      }
      return new Span(start, ground.depth(end));
    }
    if (thick.isEmpty()) {
      throw thickness.isPresent() || lone.isEmpty()
          ? HoleTable.blank(thickness.or(() -> depth).orElseThrow(), row)
          : BadFileException.at(depth.orElseThrow().position(), "input.ground.which_depth");
    }
    // A lone depth could be the top or the bottom; beside a thickness, that is checked.
    Optional<Double> other =
        lone.filter(unused -> top.isEmpty() && bottom.isEmpty())
            .map(ground::depth)
            .filter(given -> Math.abs(given - start) > ROUNDING);
    return new Span(start, other.orElse(Depths.snap(start + thick.get())));
  }

  private static void requireThickness(Span span, double given, Column column, Grid.Row row) {
    if (Math.abs(span.bottom() - span.top() - given) > ROUNDING) {
      throw BadFileException.at(
          column.at(row),
          "input.ground.thickness",
          Numbers.plain(span.top()),
          Numbers.plain(span.bottom()));
    }
  }
}
