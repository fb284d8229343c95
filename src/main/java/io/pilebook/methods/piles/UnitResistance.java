package io.pilebook.methods.piles;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.contact.Blows;
import io.pilebook.methods.contact.Shaft;
import io.pilebook.methods.contact.Tip;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.AxialKeys;
import io.pilebook.model.Design;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Slice;
import io.pilebook.model.Soil;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import org.jspecify.annotations.Nullable;

/** The unit resistances by one formula, written on a sheet as they are asked for. */
public abstract class UnitResistance {
  /** The blow count of a test that meets refusal. */
  private static final double REFUSAL = 50;

  protected final Design design;
  protected final Sheet sheet;

  protected UnitResistance(Design design, Sheet sheet) {
    this.design = design;
    this.sheet = sheet;
  }

  /** Says what the formula rests on, and warns where the design leaves that. */
  protected abstract void introduce();

  /** The same formula for another design. */
  protected abstract UnitResistance on(Design other, Sheet page);

  protected abstract Variable shaft(Slice slice);

  protected abstract Variable tip();

  /** Where the sum of tip and shaft comes from, if from anywhere. */
  protected abstract @Nullable Citation sum();

  /** N as the pile type takes it. */
  protected Variable taken(Variable measured) {
    return Blows.at60(design.ground(), measured, sheet);
  }

  protected final Variable blows(Slice slice) {
    String index = "#" + slice.number();
    return untested(slice.layer())
        ? refusal("N_60" + index)
        : taken(Blows.of(design.ground(), slice, "N" + index));
  }

  protected final Variable tipBlows() {
    return untested(design.bearingLayer()) && !design.fields().has(AxialKeys.TIP_N)
        ? refusal("N_60")
        : taken(Tip.blows(design, sheet));
  }

  public static Variable strength(Slice slice) {
    return Inputs.required(slice.layer().fields(), LayerKeys.SU, "S_u#" + slice.number());
  }

  protected final Variable friction(Slice slice, Expr formula, Expr limit, Citation citation) {
    return Shaft.cappedUnit("f_s", slice, formula, limit, citation, sheet);
  }

  protected final Variable bearing(Expr formula, Expr limit, Citation citation) {
    return Tip.cappedUnit(formula, limit, citation, sheet);
  }

  protected final Variable bearing(Expr formula, Citation citation) {
    return sheet.step("q_p", "common.tip.unit", formula, Measure.STRESS, citation);
  }

  protected static Expr tonnes(double perSquareMetre) {
    return Expr.constant(perSquareMetre, Unit.TF_PER_M2);
  }

  /** Sound rock is cored, so that a log has no blow count for it. */
  private static boolean untested(Layer layer) {
    return (layer.soil() == Soil.SOFT_ROCK || layer.soil() == Soil.HARD_ROCK)
        && !layer.fields().has(LayerKeys.N);
  }

  private Variable refusal(String symbol) {
    sheet.note(text("augered.cored", REFUSAL));
    return Inputs.tabulated(symbol, "common.n60", Measure.NUMBER.base(REFUSAL));
  }
}
