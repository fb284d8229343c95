package io.pilebook.methods.piles.micropile;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.MathFunction;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.codes.kds241451_2021.BlockFactors;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.piles.EfficiencySteps;
import io.pilebook.methods.piles.GroupRules;
import io.pilebook.methods.piles.PileSpacing;
import io.pilebook.model.Design;
import io.pilebook.model.Group;
import io.pilebook.model.GroupKeys;
import io.pilebook.model.Layer;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;

/** Micropiles in a group, by 6.4.4 of the source. */
final class MicropileGroup implements GroupRules {
  private static final Citation MICROPILES = Sources.MICROPILE_BOOK.clause("6.4.4");

  @Override
  public Kind kindOf(Layer layer) {
    return layer.soil().isRock() ? Kind.ROCK : GroupRules.super.kindOf(layer);
  }

  @Override
  public Variable efficiency(Design design, Group group, Kind kind, Sheet sheet) {
    if (kind == Kind.ROCK) {
      return EfficiencySteps.full("group.full.micropile.rock", MICROPILES, sheet);
    }
    if (design.fields().get(MicropileKeys.GROUT_TYPE) != MicropileKeys.GroutType.A) {
      return EfficiencySteps.full("group.full.micropile.grout", MICROPILES, sheet);
    }
    Variable ratio = EfficiencySteps.spacingRatio(design, group, sheet);
    if (Relation.AT_LEAST.holds(ratio.value(), 3)) {
      return EfficiencySteps.full("group.full.micropile.wide", MICROPILES, sheet);
    }
    if (kind == Kind.COHESIVE) {
      return EfficiencySteps.step(Expr.number(1).plus(ratio).over(4), MICROPILES, sheet);
    }
    if (group.grid().isEmpty()) {
      sheet.note(text("group.micropile.square"));
    }
    int side = (int) Math.ceil(Math.sqrt(group.count()));
    Expr bracket =
        Expr.number(2)
            .minus(
                reciprocal(
                    "n_c",
                    GroupKeys.COLUMNS.label(),
                    group.grid().map(Group.Grid::columns).orElse(side)))
            .minus(
                reciprocal(
                    "n_r",
                    GroupKeys.ROWS.label(),
                    group.grid().map(Group.Grid::rows).orElse(side)));
    Expr angle =
        Outline.width(design.pile()).over(PileSpacing.least(group)).apply(MathFunction.ATAN);
    Variable factor =
        EfficiencySteps.step(
            Expr.number(1).minus(angle.over(Expr.constant(90, Unit.DEGREE)).times(bracket)),
            MICROPILES,
            sheet);
    sheet.departure(text("group.micropile.departure"), MICROPILES);
    return factor;
  }

  private static Expr reciprocal(String symbol, Text description, int count) {
    return Expr.number(1).over(Variable.of(symbol, description, Measure.NUMBER.base(count)));
  }

  @Override
  public void checkSpacing(Design design, Group group, Sheet sheet) {
    sheet.note(text("group.spacing.micropile"));
    PileSpacing.check(design, group, PileSpacing.width(design.pile()), null, sheet);
  }

  @Override
  public Citation blockClause() {
    return MICROPILES;
  }

  @Override
  public BlockFactors blockFactors() {
    return BlockFactors.DRIVEN.borrowed(text("group.factor.micropile"));
  }
}
