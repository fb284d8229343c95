package io.pilebook.methods.piles.driven;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.kds241451_2021.ResistanceFactors;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Layer;
import io.pilebook.model.Soil;
import io.pilebook.model.keys.Fields;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A way to find the resistance of one kind of ground, with its default resistance factors. */
enum Technique {
  ALPHA,
  BETA,
  LAMBDA,
  SPT,
  NORDLUND,
  CPT,
  ROCK;

  static final List<Technique> FOR_CLAY = List.of(ALPHA, BETA, LAMBDA, CPT);
  static final List<Technique> FOR_SAND = List.of(SPT, NORDLUND, CPT);

  /** Weak rock counts as sand, as 2.3(5) orders. */
  static Technique of(Layer layer, Fields design) {
    if (layer.soil() == Soil.HARD_ROCK) {
      return ROCK;
    }
    return design.get(layer.cohesive() ? DrivenKeys.CLAY : DrivenKeys.SAND);
  }

  /** Whether the tip's formula itself allows for the ground above the tip. */
  boolean looksAboveTip() {
    return this == SPT || this == CPT;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  Text label() {
    return text("driven.technique." + id());
  }

  Citation clause() {
    return KDS.clause(
        switch (this) {
          case ALPHA, BETA, LAMBDA, NORDLUND -> "2.3(3)②";
          case SPT -> "2.3(4)②";
          case CPT -> "2.3(4)③";
          case ROCK -> "2.3(5)";
        });
  }

  Variable compressionFactor() {
    return factor("compression");
  }

  Optional<Variable> upliftFactor() {
    return this == ROCK ? Optional.empty() : Optional.of(factor("uplift"));
  }

  private Variable factor(String mode) {
    double factor = ResistanceFactors.driven(id(), mode);
    return Inputs.tabulated(
        "ϕ", text("driven.factor." + mode, label()), Measure.FACTOR.base(factor));
  }
}
