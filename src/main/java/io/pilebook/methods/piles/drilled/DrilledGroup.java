package io.pilebook.methods.piles.drilled;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Point;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.codes.kds241451_2021.BlockFactors;
import io.pilebook.methods.contact.Blows;
import io.pilebook.methods.numerics.Curve;
import io.pilebook.methods.piles.EfficiencySteps;
import io.pilebook.methods.piles.GroupRules;
import io.pilebook.methods.piles.GroupingKeys;
import io.pilebook.methods.piles.PileSpacing;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.Group;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.PileKeys;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Optional;

/** Drilled shafts in a group, by KDS 3.1(6) and 3.3(9). */
final class DrilledGroup implements GroupRules {
  private static final Citation SPACING = KDS.clause("3.1(6)");
  private static final Curve DRILLED_IN_SAND =
      new Curve(List.of(new Point(2.5, 0.65), new Point(3, 0.8), new Point(4, 1)));

  @Override
  public Kind kindOf(Layer layer) {
    return layer.soil().isBedrock() ? Kind.ROCK : GroupRules.super.kindOf(layer);
  }

  @Override
  public Variable efficiency(Design design, Group group, Kind kind, Sheet sheet) {
    if (kind == Kind.COHESIVE) {
      return EfficiencySteps.inClay(design, group, sheet);
    }
    if (kind == Kind.ROCK) {
      return EfficiencySteps.full("group.full.rock", KDS.clause("3.3(9)①"), sheet);
    }
    sheet.note(text("group.drilled.sand"), KDS.clause("3.3(9)③"));
    return EfficiencySteps.read(DRILLED_IN_SAND, design, group, Sources.FHWA_GEC_10.whole(), sheet);
  }

  @Override
  public void checkSpacing(Design design, Group group, Sheet sheet) {
    PileSpacing.check(design, group, leastSpacing(design, group, sheet), SPACING, sheet);
  }

  /** Closer than 3D is allowed once the interaction is evaluated: by the engineer, or by η here. */
  private static Expr leastSpacing(Design design, Group group, Sheet sheet) {
    Variable width = PileSpacing.width(design.pile());
    Expr least = width.times(3);
    boolean ownEfficiency = design.fields().has(GroupingKeys.EFFICIENCY);
    if (Relation.LESS.holds(group.spacing(), least.value())) {
      boolean evaluated =
          ownEfficiency
              || (!design.bearingLayer().soil().isBedrock()
                  && Relation.AT_LEAST.holds(group.spacing(), 2.5 * width.value()));
      if (evaluated) {
        least = ownEfficiency ? width : width.times(2.5);
        sheet.warn(text("group.spacing.close"));
        sheet.remark(text("group.spacing.sequence"), SPACING);
      } else {
        sheet.note(text("group.spacing.unevaluated"), SPACING);
      }
    }
    Optional<Variable> bell = Inputs.optional(design.fields(), PileKeys.BELL_DIAMETER, "D_p");
    return bell.isPresent() ? Expr.max(least, bell.get().printedAs(Measure.LENGTH)) : least;
  }

  @Override
  public BlockFactors blockFactors() {
    return BlockFactors.DRILLED;
  }

  /** The tip changes formula above N60 = 50 and drops there, which is no weakness of the ground. */
  @Override
  public boolean isSoundBelow(Design design, Layer layer) {
    Layer bearing = design.bearingLayer();
    return !bearing.soil().isBedrock()
        && !bearing.cohesive()
        && !layer.cohesive()
        && !layer.soil().isBedrock()
        && layer.fields().has(LayerKeys.N)
        && layer.profile().least() >= Blows.atTip(design).value();
  }
}
