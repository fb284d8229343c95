package io.pilebook.methods.contact;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.AxialKeys;
import io.pilebook.model.Depths;
import io.pilebook.model.Design;
import io.pilebook.model.Layer;
import io.pilebook.model.Slice;
import io.pilebook.model.Soil;
import io.pilebook.model.keys.InputException;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * A tip that has barely entered its layer does not have that layer's resistance. Over the first
 * diameter the unit resistance rises linearly from that of the ground above, if that is less.
 */
public final class TipRamp {
  /** In m; it puts a trial's tip in the layer above a boundary. */
  private static final double JUST_ABOVE = 1e-6;

  private TipRamp() {}

  /**
   * The unit resistance that the tip may count.
   *
   * @param formula writes the unit resistance of a design's tip, whatever its embedment
   */
  public static Variable of(
      Design design, BiFunction<Design, Sheet, Variable> formula, Sheet sheet) {
    Variable full = formula.apply(design, sheet);
    Layer bearing = design.bearingLayer();
    Variable width = Outline.width(design.pile());
    double boundary =
        design.fields().has(AxialKeys.TIP_N) || !bearing.profiled()
            ? bearing.top()
            : design.ground().topOfRun(bearing, other -> Strata.continues(other, bearing)).top();
    double entered =
        design
            .fields()
            .given(AxialKeys.TIP_EMBEDMENT)
            .map(Amount::value)
            .orElse(Depths.snap(design.pile().tipDepth() - boundary));
    if (isSeat(bearing) || Relation.AT_LEAST.holds(entered, width.value())) {
      return full;
    }
    List<Expr> losses = new ArrayList<>();
    double from = Math.max(design.pile().shaftTop(), boundary - (width.value() - entered));
    for (Slice above : design.ground().slices(from, boundary)) {
      double unit = isSeat(above.layer()) ? full.value() : unitIn(above, design, formula);
      if (Relation.LESS.holds(unit, full.value())) {
        if (losses.isEmpty()) {
          sheet.note(text("common.tip.ramp", Measure.LENGTH.base(entered), width.amount()));
        }
        String index = "#" + above.number();
        Text description =
            text(unit > 0 ? "common.tip.above" : "common.tip.above.none", above.layer().label());
        Variable weaker =
            sheet.given(Variable.of("q_a" + index, description, Measure.STRESS.base(unit)));
        Variable length = Inputs.length("h" + index, "common.tip.above.length", above.length());
        losses.add(full.minus(weaker).times(length.over(width)));
      }
    }
    if (losses.isEmpty()) {
      return full;
    }
    return sheet.step(
        "q′_p", "common.tip.ramped", losses.stream().reduce(full, Expr::minus), Measure.STRESS);
  }

  /** A tip needs no embedment in soft or hard rock. */
  private static boolean isSeat(Layer layer) {
    return layer.soil() == Soil.SOFT_ROCK || layer.soil() == Soil.HARD_ROCK;
  }

  /** Zero where the layer's data give the formula no value. */
  private static double unitIn(
      Slice above, Design design, BiFunction<Design, Sheet, Variable> formula) {
    try {
      Design trial =
          Tip.movedTo(design, above.bottom() - JUST_ABOVE, Tip.fullEmbedment(design.pile()));
      return formula.apply(trial, Sheet.SCRAP).value();
    } catch (InputException noValue) {
      return 0;
    }
  }
}
