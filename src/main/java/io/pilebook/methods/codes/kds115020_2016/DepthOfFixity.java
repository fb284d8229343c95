package io.pilebook.methods.codes.kds115020_2016;

import static io.pilebook.methods.codes.Sources.KDS;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.units.Measure;

/** 2.4(2): the depth at which a pile that stands free counts as fixed. */
public final class DepthOfFixity {

  private DepthOfFixity() {}

  /** The depth in characteristic lengths of the pile. */
  public static double coefficient(boolean clay) {
    return clay ? 1.4 : 1.8;
  }

  /** {@code soil} is the modulus of a clay, or the growth of a sand's with depth. */
  public static Variable of(Variable stiffness, Variable soil, boolean clay, Sheet sheet) {
    Expr depth = stiffness.over(soil).pow(clay ? 0.25 : 0.2).times(coefficient(clay));
    return sheet.step(
        "L_f", "body.fixity", depth, Measure.LENGTH, KDS.equation(clay ? "2.4-1" : "2.4-2"));
  }

  public static Variable clayModulus(Layer layer, Sheet sheet) {
    Expr modulus = Inputs.required(layer.fields(), LayerKeys.SU, "S_u").times(67);
    return sheet.step("E_s", "body.fixity.clay", modulus, Measure.STRESS, KDS.clause("2.4(2)"));
  }
}
