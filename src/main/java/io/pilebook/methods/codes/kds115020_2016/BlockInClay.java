package io.pilebook.methods.codes.kds115020_2016;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.units.Measure;

/** 2.3(10)②: the base of a group that fails as one block. */
public final class BlockInClay {

  private BlockInClay() {}

  /** Nc·Su under a rectangle at a depth, with Skempton's factor. */
  public static Expr bearing(
      Layer clay, Variable width, Variable length, Variable depth, Sheet sheet) {
    Expr shape = Expr.number(1).plus(width.over(length).times(0.2));
    Expr embedment = Expr.number(1).plus(Expr.min(depth.over(width), Expr.number(2.5)).times(0.2));
    Variable factor =
        sheet.step("N_c", "group.nc", shape.times(5).times(embedment), Measure.FACTOR);
    return factor.times(Inputs.required(clay.fields(), LayerKeys.SU, "S_u"));
  }
}
