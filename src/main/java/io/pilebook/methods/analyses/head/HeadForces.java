package io.pilebook.methods.analyses.head;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Cell;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.lateral.LateralResponse;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.methods.analyses.section.InteractionPlot;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import io.pilebook.model.LoadKeys;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Optional;

/**
 * What one load puts on the connection; compression is positive.
 *
 * @param bending absent when a fixed head takes a moment that nothing has worked out
 * @param unrestrained whether the lateral analysis let the head rotate under a shear
 */
record HeadForces(
    Load load,
    Variable largest,
    Variable smallest,
    Variable shear,
    Optional<Variable> bending,
    boolean unrestrained) {
  static List<HeadForces> of(Design design, PileForces all, Optional<LateralResponse> lateral) {
    return all.cases().stream()
        .map(forces -> of(design, forces, lateral.flatMap(bent -> bent.under(forces.load()))))
        .toList();
  }

  private static HeadForces of(
      Design design, PileForces.Case forces, Optional<LateralResponse.Case> response) {
    // Without ground, the loads on a single pile are the forces at its head, moment and all.
    boolean complete =
        forces.shear().value() == 0 || (!design.hasGround() && design.pileCount() == 1);
    double applied = forces.moment().value();
    Optional<Double> moment =
        response
            .map(bent -> Math.max(applied, bent.headMoment().value()))
            .or(() -> complete ? Optional.of(applied) : Optional.empty());
    double shear =
        Math.max(forces.shear().value(), response.map(bent -> bent.shear().value()).orElse(0.0));
    return new HeadForces(
        forces.load(),
        Variable.of("P_max", "head.force.largest", forces.largest().amount()),
        Variable.of("P_min", "head.force.smallest", forces.smallest().amount()),
        Variable.of("H", "head.force.shear", Measure.FORCE.base(shear)),
        moment.map(value -> Variable.of("M", "head.force.moment", Measure.MOMENT.base(value))),
        shear > 0
            && response
                .filter(bent -> Relation.AT_MOST.holds(bent.headMoment().value(), applied))
                .isPresent());
  }

  static Table table(List<HeadForces> all) {
    Table.Builder table =
        Table.titled(text("head.forces"))
            .column(LoadKeys.NAME.label(), null)
            .column(LoadKeys.LIMIT_STATE.label(), null)
            .column("head.column.largest", Measure.FORCE)
            .column("head.column.smallest", Measure.FORCE)
            .column("head.column.shear", Measure.FORCE)
            .column("head.column.moment", Measure.MOMENT);
    for (HeadForces forces : all) {
      table.row(
          cell(forces.load.name()),
          cell(forces.load.stateLabel()),
          cell(forces.largest),
          cell(forces.smallest),
          cell(forces.shear),
          forces.bending.map(Cell::cell).orElse(Cell.NONE));
    }
    return table.build();
  }

  boolean momentKnown() {
    return bending.isPresent();
  }

  Variable moment() {
    return bending.orElseThrow();
  }

  /** The moment, or none where that is not known, for what can be checked all the same. */
  Variable leastMoment() {
    return bending.orElse(Variable.of("M", "head.force.moment", Measure.MOMENT.base(0)));
  }

  InteractionPlot.Demand plotted(double increase) {
    return new InteractionPlot.Demand(
        load.name(),
        leastMoment().value() / increase,
        largest.value() / increase,
        smallest.value() / increase);
  }

  boolean compressed() {
    return largest.value() > 0;
  }

  boolean pulled() {
    return smallest.value() < 0;
  }

  boolean sheared() {
    return shear.value() > 0;
  }

  Variable tension() {
    return Variable.of("T", "head.force.tension", Measure.FORCE.base(-smallest.value()));
  }

  /** The larger axial force, whatever its sign. */
  Variable strongest() {
    return largest.value() >= -smallest.value() ? largest : smallest;
  }
}
