package io.pilebook.methods.piles.augered;

import static io.pilebook.methods.codes.Sources.KDS;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.piles.EfficiencySteps;
import io.pilebook.methods.piles.GroupRules;
import io.pilebook.methods.piles.PileSpacing;
import io.pilebook.model.Design;
import io.pilebook.model.Group;

/** Augered piles in a group, by KDS 11 50 15 4.1.5.2. */
final class AugeredGroup implements GroupRules {
  @Override
  public Variable efficiency(Design design, Group group, Kind kind, Sheet sheet) {
    return kind == Kind.COHESIVE
        ? EfficiencySteps.inClay(design, group, sheet)
        : EfficiencySteps.full("group.full.augered", KDS.clause("2.3(10)③"), sheet);
  }

  @Override
  public void checkSpacing(Design design, Group group, Sheet sheet) {
    PileSpacing.checkGeneral(design, group, sheet);
  }
}
