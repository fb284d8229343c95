package io.pilebook.calc.figure;

import io.pilebook.text.Text;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Boreholes side by side, with the pile in each.
 *
 * @param all every borehole of the design, which fixes the scale of each row
 * @param shown those in this row
 */
public record BoreholeRow(Text caption, List<Hole> all, List<Hole> shown) implements Figure {
  /** More would leave no room for a level under each. */
  private static final int MOST = 13;

  public record Hole(String name, BoreholeLog log, boolean governing) {}

  /** As few rows as hold the boreholes, of about the same length. */
  public static List<BoreholeRow> of(List<Hole> holes) {
    int rows = (holes.size() + MOST - 1) / MOST;
    Text caption = Text.text(levelled(holes) ? "figure.holes.levels" : "figure.holes.depths");
    return IntStream.range(0, rows)
        .mapToObj(
            row ->
                new BoreholeRow(
                    rows == 1 ? caption : Text.text("figure.holes.part", caption, row + 1, rows),
                    holes,
                    holes.subList(row * holes.size() / rows, (row + 1) * holes.size() / rows)))
        .toList();
  }

  /** Whether all have a level; otherwise their tops are drawn on one line. */
  public boolean levelled() {
    return levelled(all);
  }

  private static boolean levelled(List<Hole> holes) {
    return holes.stream().allMatch(hole -> hole.log().surface().elevation() != null);
  }
}
