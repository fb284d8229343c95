package io.pilebook.methods.codes.kds115020_2016;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.contact.Strata;
import io.pilebook.methods.contact.Tip;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.Limits;
import io.pilebook.model.Design;
import io.pilebook.model.LayerKeys;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;

/** 2.3(5): the unit resistance of a tip on hard rock. */
public final class DrivenOnRock {
  /** The pile and the spacing of the joints must both exceed this. */
  public static final Amount LEAST_SIZE = Measure.SIZE.base(0.3);

  private DrivenOnRock() {}

  public static Amount widestJoint(boolean filled) {
    return Measure.SIZE.base(filled ? 0.025 : 0.0064);
  }

  public static Variable unitTip(
      Design design, Variable width, Variable spacing, Variable aperture, Sheet sheet) {
    Citation equation = KDS.equation("2.3-18");
    Expr joints = Expr.number(1).plus(aperture.over(spacing).times(300)).sqrt().times(10);
    Expr ratio = Expr.number(3).plus(spacing.over(width)).over(joints);
    Variable bearing = sheet.step("K_sp", "driven.rock.ksp", ratio, Measure.FACTOR, equation);
    Expr socket =
        Tip.embedment(design, Strata.entry(design), sheet).over(width.printedAs(Measure.LENGTH));
    Variable depth =
        Limits.capped(
            "d",
            text("driven.rock.depth_factor"),
            Expr.number(1).plus(socket.times(0.4)),
            Expr.number(3.4),
            Measure.FACTOR,
            equation,
            sheet);
    Variable strength = Inputs.required(design.bearingLayer().fields(), LayerKeys.QU, "q_u");
    Expr unit = strength.times(3).times(bearing).times(depth);
    return sheet.step("q_p", "common.tip.unit", unit, Measure.STRESS, KDS.equation("2.3-17"));
  }
}
