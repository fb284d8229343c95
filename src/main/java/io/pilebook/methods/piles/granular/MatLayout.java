package io.pilebook.methods.piles.granular;

import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.model.Design;
import io.pilebook.model.Group;
import io.pilebook.model.GroupKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A square group of {@code side} × {@code side} columns; the spacing is in m. */
record MatLayout(int side, double spacing) {
  /** The diameter of the circle with the area of one cell, in spacings (equation 25). */
  static final double CELL_DIAMETER = 1.128;

  /**
   * Columns that are alike by symmetry.
   *
   * @param across half-spacings from the nearer axis, and {@code along} from the farther
   */
  record Place(int across, int along) {
    int count() {
      return along == 0 ? 1 : across == 0 || across == along ? 4 : 8;
    }
  }

  static MatLayout of(Design design, Group group) {
    Optional<Group.Grid> square =
        group
            .grid()
            .filter(
                grid ->
                    grid.rows() == grid.columns()
                        && Relation.EQUAL.holds(grid.spacingX(), grid.spacingY()));
    Fields fields = design.fields();
    if (square.isEmpty()) {
      Key<?> cause =
          group
              .grid()
              .<Key<?>>map(
                  grid -> grid.rows() == grid.columns() ? GroupKeys.SPACING_Y : GroupKeys.COLUMNS)
              .orElse(GroupKeys.PILES);
      throw fields.refusal(cause, "granular.not_square");
    }
    Amount spacing = Measure.LENGTH.base(square.get().spacingX());
    if (Relation.LESS.holds(spacing.value(), design.pile().diameter())) {
      throw fields.refusal(GroupKeys.SPACING, "model.group.overlap", spacing);
    }
    return new MatLayout(square.get().rows(), spacing.value());
  }

  /** The spacing, for a formula. */
  Variable pitch() {
    return Variable.of("s", GroupKeys.SPACING.label(), Measure.LENGTH.base(spacing));
  }

  /** From the centre outward, ending at a corner. */
  List<Place> places() {
    List<Place> places = new ArrayList<>();
    for (int along = (side - 1) % 2; along < side; along += 2) {
      for (int across = along % 2; across <= along; across += 2) {
        places.add(new Place(across, along));
      }
    }
    return places;
  }

  Place placeOf(Group.Position position) {
    int x = (int) Math.round(Math.abs(2 * position.x() / spacing));
    int y = (int) Math.round(Math.abs(2 * position.y() / spacing));
    return new Place(Math.min(x, y), Math.max(x, y));
  }

  int neighbours(Place place) {
    return side == 1
        ? 0
        : 4 - (place.across == side - 1 ? 1 : 0) - (place.along == side - 1 ? 1 : 0);
  }

  double radius(Place place) {
    return StrictMath.hypot(place.across, place.along) * spacing / 2;
  }

  double cornerRadius() {
    return radius(new Place(side - 1, side - 1));
  }
}
