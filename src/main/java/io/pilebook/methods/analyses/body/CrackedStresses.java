package io.pilebook.methods.analyses.body;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.section.CrackedSection;
import io.pilebook.methods.analyses.section.CrackedWorking;
import io.pilebook.methods.analyses.section.Reinforcement;
import io.pilebook.units.Measure;
import java.util.HashSet;
import java.util.Set;

/** The stresses of a cracked section; the report shows each balance of forces once. */
final class CrackedStresses {
  private final CrackedWorking working;
  private final Sheet report;
  private final Set<CrackedSection.State> written = new HashSet<>();

  CrackedStresses(Reinforcement bars, Sheet report) {
    working = bars.cracked();
    this.report = report;
  }

  /** A smaller compression opens the crack further, and may squeeze the edge the harder. */
  Variable inConcrete(BodyForces forces, Sheet sheet) {
    CrackedSection.State least = under(forces.smallest(), forces);
    CrackedSection.State most = under(forces.largest(), forces);
    CrackedWorking.Plane plane =
        most.concrete() >= least.concrete()
            ? plane(most, forces.largest(), forces, sheet)
            : plane(least, forces.smallest(), forces, sheet);
    return sheet.step("f_c", "body.concrete.edge", working.concrete(plane), Measure.STRENGTH);
  }

  Variable inBars(BodyForces forces, Sheet sheet) {
    CrackedWorking.Plane plane =
        plane(under(forces.smallest(), forces), forces.smallest(), forces, sheet);
    return sheet.step("f_s", "body.cracked.bars", working.bars(plane), Measure.STRENGTH);
  }

  private CrackedSection.State under(Variable axial, BodyForces forces) {
    return working.section().under(axial.value(), forces.moment().value());
  }

  private CrackedWorking.Plane plane(
      CrackedSection.State state, Variable axial, BodyForces forces, Sheet sheet) {
    if (sheet.equals(report) && written.add(state)) {
      working.write(state, axial, forces.moment(), sheet);
    }
    return CrackedWorking.Plane.of(state);
  }
}
