package io.pilebook.methods.basis;

import io.pilebook.calc.Citation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.model.Load;

/** The design or allowable resistance of one pile to uplift, and the same for extreme loads. */
public record UpliftResistance(Variable design, Variable extreme, Citation citation) {
  public Variable against(Load load) {
    return load.limitState() == Load.LimitState.EXTREME ? extreme : design;
  }
}
