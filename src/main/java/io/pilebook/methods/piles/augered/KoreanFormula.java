package io.pilebook.methods.piles.augered;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.piles.Formula;
import io.pilebook.methods.piles.UnitResistance;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Slice;
import io.pilebook.units.Unit;

/** The Korean Geotechnical Society's (2003) and the Architectural Institute's (2005) formulas. */
final class KoreanFormula extends PaperFormula {
  private static final Citation TABLE = PaperFormula.PAPER.table("1");
  private static final double MOST_BLOWS = 50;

  private final Formula formula;

  KoreanFormula(Design design, Formula formula, Sheet sheet) {
    super(design, sheet);
    this.formula = formula;
  }

  @Override
  protected UnitResistance on(Design other, Sheet page) {
    return new KoreanFormula(other, formula, page);
  }

  @Override
  protected void introduce() {
    sheet.note(text("augered.basis", formula.label()), TABLE);
  }

  @Override
  protected Variable shaft(Slice slice) {
    if (formula == Formula.KGS2003) {
      return friction(slice, blows(slice).times(0.1).as(Unit.TF_PER_M2), tonnes(5), TABLE);
    }
    return slice.cohesive()
        ? friction(slice, strength(slice).times(0.8), tonnes(10), TABLE)
        : friction(slice, blows(slice).times(0.25).as(Unit.TF_PER_M2), tonnes(12.5), TABLE);
  }

  @Override
  protected Variable tip() {
    if (formula == Formula.KGS2003) {
      Variable coefficient =
          sheet.given(Inputs.defaulted(design.fields(), AugeredKeys.TIP_COEFFICIENT, "m"), TABLE);
      return bearing(
          coefficient.times(tipBlows()).as(Unit.TF_PER_M2),
          coefficient.times(Expr.number(MOST_BLOWS)).as(Unit.TF_PER_M2),
          TABLE);
    }
    Layer layer = design.bearingLayer();
    return layer.cohesive()
        ? bearing(Inputs.required(layer.fields(), LayerKeys.SU, "S_u").times(6), TABLE)
        : bearing(tipBlows().times(20).as(Unit.TF_PER_M2), tonnes(1200), TABLE);
  }
}
