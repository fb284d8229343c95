package io.pilebook.methods.piles.driven;

import static io.pilebook.methods.codes.Sources.KDS;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.piles.EfficiencySteps;
import io.pilebook.methods.piles.GroupRules;
import io.pilebook.methods.piles.PileSpacing;
import io.pilebook.model.Design;
import io.pilebook.model.Group;
import io.pilebook.units.Unit;

/** Driven piles in a group, by KDS 2.1(4) and 2.3(10). */
final class DrivenGroup implements GroupRules {
  @Override
  public Variable efficiency(Design design, Group group, Kind kind, Sheet sheet) {
    return kind == Kind.COHESIVE
        ? EfficiencySteps.inClay(design, group, sheet)
        : EfficiencySteps.full("group.full.sand", KDS.clause("2.3(10)③"), sheet);
  }

  @Override
  public void checkSpacing(Design design, Group group, Sheet sheet) {
    Citation clause = KDS.clause("2.1(4)");
    Variable width = PileSpacing.width(design.pile());
    PileSpacing.check(
        design, group, Expr.max(Expr.constant(0.75, Unit.M), width.times(2.5)), clause, sheet);
    PileSpacing.checkEdge(design, width.over(2).plus(Expr.constant(0.225, Unit.M)), clause, sheet);
  }
}
