package io.pilebook.model;

import io.pilebook.model.keys.Fields;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One of the usual arrangements of piles under a column, centred on it.
 *
 * @param rows the piles in each row; unequal rows are staggered
 * @param turned whether the rows run along y, and not along x
 */
public record CustomaryLayout(List<Integer> rows, boolean turned) {
  public static final int MOST_PILES = 100;

  private static final List<Integer> QUINCUNX = List.of(2, 1, 2);

  /** By their number of piles. */
  public static final List<CustomaryLayout> ALL = all();

  private static List<CustomaryLayout> all() {
    List<CustomaryLayout> all = new ArrayList<>(List.of(new CustomaryLayout(QUINCUNX, false)));
    for (int rows = 1; rows * rows <= MOST_PILES; rows++) {
      for (int columns = rows;
          columns <= rows + Math.min(2, rows) && rows * columns <= MOST_PILES;
          columns++) {
        all.add(new CustomaryLayout(Collections.nCopies(rows, columns), false));
        if (columns > rows) {
          all.add(new CustomaryLayout(Collections.nCopies(columns, rows), false));
        }
      }
    }
    for (List<Integer> rows :
        List.of(
            List.of(1, 2),
            List.of(2, 3, 2),
            List.of(3, 2, 3),
            List.of(3, 4, 3),
            List.of(4, 3, 4),
            List.of(4, 5, 4),
            List.of(5, 4, 5))) {
      all.add(new CustomaryLayout(rows, false));
      all.add(new CustomaryLayout(rows, true));
    }
    return all.stream().sorted(Comparator.comparingInt(CustomaryLayout::count)).toList();
  }

  public int count() {
    return rows.stream().mapToInt(row -> row).sum();
  }

  private boolean isGrid() {
    return rows.stream().distinct().count() == 1;
  }

  /** Such as 2×3 for a grid of two rows, and 2-3-2 x for staggered rows that run along x. */
  public String name() {
    if (isGrid()) {
      return rows.size() + "×" + rows.get(0);
    }
    return rows.stream().map(String::valueOf).collect(Collectors.joining("-"))
        + (rows.equals(QUINCUNX) ? "" : turned ? " y" : " x");
  }

  /** Writes it as a design's group, with no two piles nearer than {@code spacing}, in m. */
  void write(double spacing, Fields.Builder design) {
    if (isGrid()) {
      design
          .put(GroupKeys.ROWS, rows.size())
          .put(GroupKeys.COLUMNS, rows.get(0))
          .put(GroupKeys.SPACING, Measure.LENGTH.base(spacing));
      return;
    }
    // Rounded up to what can be set out, and so that a triangle's centroid is a whole millimetre.
    double pitch = rows.equals(QUINCUNX) ? roundUp(spacing * Math.sqrt(2), 0.01) : spacing;
    double between = rows.equals(QUINCUNX) ? pitch / 2 : roundUp(spacing * Math.sqrt(3) / 2, 0.015);
    double centre =
        IntStream.range(0, rows.size()).map(row -> row * rows.get(row)).sum() / (double) count();
    for (int row = 0; row < rows.size(); row++) {
      for (int place = 0; place < rows.get(row); place++) {
        Amount along =
            Measure.LENGTH.base(Depths.snap((place - (rows.get(row) - 1) / 2.0) * pitch));
        Amount across = Measure.LENGTH.base(Depths.snap((centre - row) * between));
        design.item(
            GroupKeys.PILES,
            pile ->
                pile.put(GroupKeys.X, turned ? across : along)
                    .put(GroupKeys.Y, turned ? along : across));
      }
    }
  }

  static double roundUp(double length, double step) {
    return Depths.snap(Math.ceil(length / step - 1e-9) * step);
  }
}
