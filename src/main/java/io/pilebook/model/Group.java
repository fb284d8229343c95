package io.pilebook.model;

import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Problems;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Collections;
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
      new Group(List.of(new Position(0, 0, 0, 0)), Optional.empty(), Double.POSITIVE_INFINITY);

  /** A head. The batters are in degrees, positive where the tip lies toward +x or +y. */
  public record Position(double x, double y, double batterX, double batterY) {
    /** The angle from the vertical, in degrees. */
    public double batter() {
      return Math.toDegrees(StrictMath.atan(StrictMath.hypot(slopeX(), slopeY())));
    }

    /** How far it runs along x for each metre down. */
    public double slopeX() {
      return StrictMath.tan(Math.toRadians(batterX));
    }

    public double slopeY() {
      return StrictMath.tan(Math.toRadians(batterY));
    }
  }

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
    for (Key<?> key : List.of(GroupKeys.BATTER_X, GroupKeys.BATTER_Y)) {
      if (design.has(key)) {
        throw design.refusal(key, "displacement.batter.listed");
      }
    }
    List<Position> piles =
        Problems.each(
            design.get(GroupKeys.PILES),
            pile -> {
              pile.require(GroupKeys.X, GroupKeys.Y);
              return new Position(
                  pile.get(GroupKeys.X).value(),
                  pile.get(GroupKeys.Y).value(),
                  pile.get(GroupKeys.PILE_BATTER_X).value(),
                  pile.get(GroupKeys.PILE_BATTER_Y).value());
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
    List<Double> batterX = batters(design, GroupKeys.BATTER_X, grid.columns, GroupKeys.COLUMNS);
    List<Double> batterY = batters(design, GroupKeys.BATTER_Y, grid.rows, GroupKeys.ROWS);
    List<Position> piles = new ArrayList<>();
    for (int row = 0; row < grid.rows; row++) {
      for (int column = 0; column < grid.columns; column++) {
        piles.add(
            new Position(
                (column - (grid.columns - 1) / 2.0) * grid.spacingX,
                ((grid.rows - 1) / 2.0 - row) * grid.spacingY,
                batterX.get(column),
                batterY.get(grid.rows - 1 - row)));
      }
    }
    double none = Double.POSITIVE_INFINITY;
    return new Group(
        List.copyOf(piles),
        Optional.of(grid),
        Math.min(grid.columns > 1 ? grid.spacingX : none, grid.rows > 1 ? grid.spacingY : none));
  }

  /** One for each column or row, from the negative side. */
  private static List<Double> batters(
      Fields design, Key<List<Amount>> key, int lines, Key<Integer> counted) {
    List<Amount> given =
        design.given(key).orElse(Collections.nCopies(lines, Measure.ANGLE.base(0)));
    if (given.size() != lines) {
      throw design.refusal(key, "displacement.batter.count", given.size(), counted.path(), lines);
    }
    return given.stream().map(Amount::value).toList();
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

  /** The largest angle of a pile from the vertical, in degrees. */
  public double batter() {
    return piles.stream().mapToDouble(Position::batter).max().orElse(0);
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
