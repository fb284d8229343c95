package io.pilebook.methods.piles.driven;

import io.pilebook.calc.Block;
import io.pilebook.calc.Calculation;
import io.pilebook.calc.expression.Symbol;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Plot;
import io.pilebook.testing.Designs;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Short design files for one driven pile. */
final class Piles {
  static final String PIPE = "material: steel_pipe, diameter: 500 mm";
  static final double PERIMETER = Math.PI * 0.5;
  static final double AREA = Math.PI * 0.25 / 4;

  private Piles() {}

  /** Dry ground of 20 kN/m³, so that σ′v is 20 z; {@code rest} goes on under {@code ground}. */
  static String design(String pile, String rest, String... layers) {
    return "pile: { type: driven, "
        + pile
        + " }\nground:\n  water_table: none\n  layers:\n"
        + Stream.of(layers)
            .map(layer -> "    - { unit_weight: 20 kN/m3, " + layer + " }\n")
            .collect(Collectors.joining())
        + rest;
  }

  static String pipe(double length, String rest, String... layers) {
    return design(PIPE + ", length: " + length + " m", rest, layers);
  }

  /** The result of the first line with this symbol, written like {@code q_s#2}. */
  static Variable line(Calculation calculation, String symbol) {
    return calculation
        .blocks()
        .flatMap(
            block ->
                block instanceof Block.Step step
                    ? Stream.of(step.result())
                    : block instanceof Block.Given given
                        ? Stream.of(given.value())
                        : Stream.empty())
        .filter(variable -> variable.symbol().equals(Symbol.parse(symbol)))
        .findFirst()
        .orElseThrow();
  }

  static List<Plot> plots(Calculation calculation) {
    return Designs.figures(calculation, Plot.class);
  }
}
