package io.pilebook.methods.piles.driven;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.kds115020_2016.DrivenOnRock;
import io.pilebook.methods.contact.Tip;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.AxialKeys;
import io.pilebook.model.Design;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Problems;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;

/** A tip on hard rock, whose joints must meet the conditions of KDS 2.3(5). */
final class RockTip {
  private static final Amount LEAST_SIZE = DrivenOnRock.LEAST_SIZE;

  private RockTip() {}

  static Variable unitResistance(Design design, Sheet sheet) {
    Fields rock = design.bearingLayer().fields();
    rock.require(LayerKeys.QU, DrivenKeys.JOINT_SPACING, DrivenKeys.JOINT_APERTURE);
    Variable width = Tip.width(design, sheet).printedAs(Measure.SIZE);
    Variable spacing = Inputs.required(rock, DrivenKeys.JOINT_SPACING, "s_d");
    Variable aperture = Inputs.required(rock, DrivenKeys.JOINT_APERTURE, "t_d");
    requireConditions(design, width, spacing, aperture, sheet);
    Variable unit = DrivenOnRock.unitTip(design, width, spacing, aperture, sheet);
    sheet.note(text("driven.rock.body"));
    return unit;
  }

  private static void requireConditions(
      Design design, Variable width, Variable spacing, Variable aperture, Sheet sheet) {
    Fields rock = design.bearingLayer().fields();
    Amount widest = DrivenOnRock.widestJoint(rock.get(DrivenKeys.JOINTS_FILLED));
    Text hint = text("driven.rock.hint");
    Problems problems = new Problems();
    if (!Relation.GREATER.holds(width.value(), LEAST_SIZE.value())) {
      Key<Amount> key = width.overridden() ? AxialKeys.TIP_WIDTH : PileKeys.DIAMETER;
      problems.add(design.fields().problem(key, text("driven.rock.narrow", LEAST_SIZE), hint));
    }
    if (!Relation.GREATER.holds(spacing.value(), LEAST_SIZE.value())) {
      problems.add(
          rock.problem(DrivenKeys.JOINT_SPACING, text("driven.rock.close", LEAST_SIZE), hint));
    }
    if (!Relation.LESS.holds(aperture.value(), widest.value())) {
      problems.add(rock.problem(DrivenKeys.JOINT_APERTURE, "driven.rock.wide", widest));
    }
    problems.throwIfAny();
    Citation clause = KDS.clause("2.3(5)");
    sheet.note(
        text(
            "driven.rock.conditions",
            width.amount(),
            spacing.amount(),
            LEAST_SIZE,
            aperture.amount(),
            widest),
        clause);
    sheet.departure(text("driven.rock.and"), clause);
  }
}
