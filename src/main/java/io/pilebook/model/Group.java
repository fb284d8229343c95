package io.pilebook.model;

import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Problems;
import io.pilebook.units.Amount;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Piles under one cap, in m. The loads act at the origin, which is the centre of a grid.
 *
 * @param grid absent when the piles are given by coordinates
 * @param spacing the least distance between two centres; infinite for one pile
 */
public record Group(List<Position> piles, Optional<Grid> grid, double spacing) {
  public static final Group ONE =
      new Group(List.of(new Position(0, 0)), Optional.empty(), Double.POSITIVE_INFINITY);

  public record Position(double x, double y) {}

  /** Rows follow one another along y, columns along x. */
  public record Grid(int rows, int columns, double spacingX, double spacingY) {}

  static Group from(Fields design) {
    if (!design.has(GroupKeys.PILES)) {
      return grid(design);
    }
    if (design.has(GroupKeys.ROWS)
        || design.has(GroupKeys.COLUMNS)
        || design.has(GroupKeys.SPACING)
        || design.hasSection(GroupKeys.SPACING.path())) {
      throw design.refusal(GroupKeys.PILES, "model.group.both");
    }
    List<Position> piles =
        Problems.each(
            design.get(GroupKeys.PILES),
            pile -> {
              pile.require(GroupKeys.X, GroupKeys.Y);
              return new Position(pile.get(GroupKeys.X).value(), pile.get(GroupKeys.Y).value());
            });
    if (piles.isEmpty()) {
      throw design.missing(GroupKeys.PILES).exception();
    }
    return new Group(piles, Optional.empty(), leastDistance(piles));
  }

  private static Group grid(Fields design) {
    boolean twoSpacings = design.hasSection(GroupKeys.SPACING.path());
    Key<Amount> alongX = twoSpacings ? GroupKeys.SPACING_X : GroupKeys.SPACING;
    Key<Amount> alongY = twoSpacings ? GroupKeys.SPACING_Y : GroupKeys.SPACING;
    design.require(GroupKeys.ROWS, GroupKeys.COLUMNS, alongX, alongY);
    Grid grid =
        new Grid(
            design.get(GroupKeys.ROWS),
            design.get(GroupKeys.COLUMNS),
            design.get(alongX).value(),
            design.get(alongY).value());
    if (grid.rows * grid.columns > GroupKeys.MOST_PILES) {
      throw design.refusal(GroupKeys.ROWS, "model.group.too_many", GroupKeys.MOST_PILES);
    }
    List<Position> piles = new ArrayList<>();
    for (int row = 0; row < grid.rows; row++) {
      for (int column = 0; column < grid.columns; column++) {
        piles.add(
            new Position(
                (column - (grid.columns - 1) / 2.0) * grid.spacingX,
                ((grid.rows - 1) / 2.0 - row) * grid.spacingY));
      }
    }
    double none = Double.POSITIVE_INFINITY;
    return new Group(
        List.copyOf(piles),
        Optional.of(grid),
        Math.min(grid.columns > 1 ? grid.spacingX : none, grid.rows > 1 ? grid.spacingY : none));
  }

  private static double leastDistance(List<Position> piles) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < piles.size(); i++) {
      for (Position other : piles.subList(0, i)) {
        double dx = piles.get(i).x - other.x;
        double dy = piles.get(i).y - other.y;
        least = Math.min(least, dx * dx + dy * dy);
      }
    }
    return Depths.snap(Math.sqrt(least));
  }

  public int count() {
    return piles.size();
  }

  /** Between the centres of the outermost piles, along x. */
  public double spanX() {
    return span(Position::x);
  }

  public double spanY() {
    return span(Position::y);
  }

  private double span(ToDoubleFunction<Position> axis) {
    DoubleSummaryStatistics range = piles.stream().mapToDouble(axis).summaryStatistics();
    return Depths.snap(range.getMax() - range.getMin());
  }
}
