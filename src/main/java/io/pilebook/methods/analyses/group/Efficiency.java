package io.pilebook.methods.analyses.group;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.piles.EfficiencySteps;
import io.pilebook.methods.piles.GroupRules;
import io.pilebook.methods.piles.GroupingKeys;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.Group;
import io.pilebook.units.Measure;

/** The group efficiency η, by which each pile's resistance in compression is reduced. */
public record Efficiency(Variable factor) {

  /** The resistance of one pile in the group: η times {@code single}, written unless η is 1. */
  public Variable reduce(Variable single, Sheet sheet) {
    return factor.value() == 1
        ? single
        : sheet.step("Q_g1", "group.reduced", factor.times(single), Measure.FORCE);
  }

  static Efficiency of(Design design, GroupRules rules, Group group, Sheet sheet) {
    if (group.count() == 1) {
      return none();
    }
    return new Efficiency(
        Inputs.written(design.fields(), GroupingKeys.EFFICIENCY, "η", sheet)
            .orElseGet(() -> rules.efficiency(design, group, sheet)));
  }

  /** No reduction, as for a pile on its own. */
  public static Efficiency none() {
    return new Efficiency(EfficiencySteps.whole());
  }
}
