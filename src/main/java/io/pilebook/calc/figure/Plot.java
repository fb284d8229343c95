package io.pilebook.calc.figure;

import io.pilebook.text.Text;
import java.util.List;

/** Curves on two axes, with marked points such as the one that the design uses. */
public record Plot(Text caption, Axis x, Axis y, List<Series> series, List<Marker> markers)
    implements Figure {
  /** A curve; {@link Text#EMPTY} as its label keeps it out of the legend. */
  public record Series(Text label, List<Point> points, Style style) {}

  /** {@code LINE}s get distinct dashes; {@code LIMIT} is for a demand or a limit. */
  public enum Style {
    MAIN,
    LINE,
    LIMIT,
    DOTS
  }

  public record Marker(Text label, Point point) {}

  /** Narrow plots side by side on one vertical axis, such as deflection, moment and shear. */
  public record Panels(Text caption, List<Plot> plots, List<Level> levels) implements Figure {
    public Panels(Text caption, List<Plot> plots) {
      this(caption, plots, List.of());
    }
  }

  /** A line across the panels, with the name of what lies below it, such as the top of a layer. */
  public record Level(Text label, double y) {}
}
