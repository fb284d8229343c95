package io.pilebook.report.flow;

import java.util.regex.Pattern;

/**
 * The whole points that a step's formula has, without and with the clause's column, and that
 * column.
 */
public record StepColumns(int narrow, int wide, int source) {
  private static final int LEAST = 100;

  /** From the last width in per cent that the style sheet gives each {@code col}. */
  public static StepColumns of(String css) {
    double source = width(css, "source");
    // A point is kept for the engine's rounding, and four for a check's padding.
    double wide =
        Math.max(LEAST + source, Flow.WIDTH - width(css, "what") - width(css, "mark") - 1);
    return new StepColumns((int) (wide - source), (int) wide, (int) source - 4);
  }

  private static double width(String css, String column) {
    return Pattern.compile("col\\." + column + "\\b[^}]*[\\s{;]width\\s*:\\s*(\\d+\\.?\\d*)%")
        .matcher(css)
        .results()
        .mapToDouble(found -> Flow.WIDTH * Double.parseDouble(found.group(1)) / 100)
        .reduce(0, (earlier, later) -> later);
  }
}
