package io.pilebook.methods.piles.drilled;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.kds241451_2021.ResistanceFactors;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Layer;
import io.pilebook.units.Measure;
import java.util.Locale;

/** The kinds of ground that chapter 3 tells apart, with their default resistance factors. */
enum Geomaterial {
  CLAY,
  SAND,
  /** Only at the tip: along the shaft it takes the β method, and so the factor of sand. */
  INTERMEDIATE,
  ROCK;

  static Geomaterial of(Layer layer) {
    return layer.soil().isBedrock() ? ROCK : layer.cohesive() ? CLAY : SAND;
  }

  Variable sideFactor() {
    return factor("side");
  }

  Variable tipFactor() {
    return factor("tip");
  }

  Variable upliftFactor() {
    return factor("uplift");
  }

  private Variable factor(String column) {
    String id = name().toLowerCase(Locale.ROOT);
    return Inputs.tabulated(
        "ϕ",
        text("drilled.factor." + column, text("drilled.ground." + id)),
        Measure.FACTOR.base(ResistanceFactors.drilled(id, column)));
  }
}
