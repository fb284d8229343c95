package io.pilebook.methods.analyses.displacement;

import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import java.util.Optional;

/**
 * A sum that leaves out its zero terms and unit factors, so that a formula prints only what acts.
 */
record Terms(Optional<Expr> sum) {
  static final Terms NONE = new Terms(Optional.empty());

  static Terms of(Variable value) {
    return value.value() == 0 ? NONE : new Terms(Optional.of(value));
  }

  Terms plus(Terms other) {
    return other
        .sum
        .map(term -> new Terms(Optional.of(sum.map(first -> first.plus(term)).orElse(term))))
        .orElse(this);
  }

  Terms minus(Terms other) {
    return other
        .sum
        .map(
            term ->
                new Terms(
                    Optional.of(sum.map(first -> first.minus(term)).orElseGet(term::negated))))
        .orElse(this);
  }

  Terms times(Expr factor) {
    return factor.value() == 0 ? NONE : new Terms(sum.map(all -> all.times(factor)));
  }

  /** With the factor in front. */
  Terms by(Expr factor) {
    return factor.value() == 0 ? NONE : new Terms(sum.map(factor::times));
  }

  Terms sin(Variable angle) {
    return times(angle.sin());
  }

  Terms cos(Variable angle) {
    return angle.value() == 0 ? this : times(angle.cos());
  }
}
