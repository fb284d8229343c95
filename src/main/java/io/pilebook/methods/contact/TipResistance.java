package io.pilebook.methods.contact;

import io.pilebook.calc.expression.Variable;
import io.pilebook.units.Measure;
import java.util.Optional;

/** The nominal tip resistance, and its default factor where the tables hold one. */
public record TipResistance(Variable unit, Variable force, Optional<Variable> factor) {
  public static TipResistance none() {
    return new TipResistance(
        Variable.of("q_p", "common.tip.unit", Measure.STRESS.base(0)),
        Variable.of("Q_p", "common.tip", Measure.FORCE.base(0)),
        Optional.empty());
  }
}
