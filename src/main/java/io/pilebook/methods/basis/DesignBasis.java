package io.pilebook.methods.basis;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Decides which loads meet the ground's resistance, and how a nominal resistance is reduced. */
public sealed interface DesignBasis permits LimitStateDesign, AllowableStressDesign {
  /**
   * What could reduce one resistance. A basis asks only for its own, so no other key counts as
   * read.
   */
  record Factors(
      Supplier<Variable> resistance, Supplier<Variable> safety, Supplier<Variable> extremeSafety) {}

  static DesignBasis of(Design design) {
    return switch (design.basis()) {
      case LIMIT_STATE -> new LimitStateDesign(design.fields());
      case ALLOWABLE_STRESS -> new AllowableStressDesign(design.fields(), design.loads());
    };
  }

  /** The loads that are checked besides the extreme ones. */
  Load.LimitState usualState();

  default boolean checks(Load load) {
    return load.limitState() == usualState() || load.limitState() == Load.LimitState.EXTREME;
  }

  /** Whether the loads that are checked carry load factors, so that a drag needs one too. */
  default boolean factorsLoads() {
    return usualState() == Load.LimitState.STRENGTH;
  }

  /** Writes the nominal and the design resistance. */
  AxialResistance compression(NominalResistance nominal, Sheet sheet);

  UpliftResistance uplift(NominalUplift nominal, Sheet sheet);

  /** The factor on any other resistance under a load. */
  Variable factor(Factors factors, Load load);

  /**
   * A nominal resistance reduced by its {@link #factor}; {@code share} puts any efficiency in
   * front.
   */
  Expr reduce(Expr nominal, Variable factor, UnaryOperator<Expr> share);

  /** Of two wordings, symbols or citations, the one that this basis uses. */
  <T> T term(T limitState, T allowableStress);

  /** A place in a limit state code, which no other basis may cite. */
  default @Nullable Citation cite(Citation limitState) {
    return factorsLoads() ? limitState : null;
  }
}
