package io.pilebook.calc.figure;

import io.pilebook.text.Text;
import java.util.List;

/** Footings in plan, in m with y upward, each shaded by its governing ratio. */
public record SitePlan(Text caption, List<Spot> footings) implements Figure {
  public record Spot(String name, Point centre, int piles, double ratio, boolean passes) {}
}
