package io.pilebook.methods.analyses.reactions;

import io.pilebook.calc.expression.Variable;
import io.pilebook.model.Load;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What each load puts on the head of one pile.
 *
 * @param onEachPile the axial forces under a load, in kN and in the order of the group's piles
 */
public record PileForces(List<Case> cases, Function<Load, List<Double>> onEachPile) {
  /**
   * The forces under one load; compression is positive.
   *
   * @param shear the magnitude on one pile
   * @param moment the magnitude that the cap does not turn into axial forces: all of it on a single
   *     pile, and that about the line of a single row
   * @param lasting the largest without the transient axial force, where the cap was solved for it
   */
  public record Case(
      Load load,
      Variable largest,
      Variable smallest,
      Variable shear,
      Variable moment,
      Optional<Variable> lasting) {
    public Case(Load load, Variable largest, Variable smallest, Variable shear, Variable moment) {
      this(load, largest, smallest, shear, moment, Optional.empty());
    }
  }

  public boolean anyTension() {
    return cases.stream().anyMatch(forces -> forces.smallest().value() < 0);
  }
}
