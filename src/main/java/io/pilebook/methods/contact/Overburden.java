package io.pilebook.methods.contact;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Block;
import io.pilebook.calc.Calculation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.AxialKeys;
import io.pilebook.model.Depths;
import io.pilebook.model.Design;
import io.pilebook.model.Ground;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Slice;
import io.pilebook.units.Measure;

/** Vertical effective stress as a step that a reader can retrace from the table of stresses. */
public final class Overburden {
  /** In m; a depth on a boundary adds to the stress in the layer above it. */
  private static final double JUST_ABOVE = 1e-6;

  private Overburden() {}

  /** The stress at the middle of a slice, as σ′v with the slice's number. */
  public static Variable atMiddle(Ground ground, Slice slice, Sheet sheet) {
    return at(ground, slice.middle(), "σ′_v#" + slice.number(), sheet);
  }

  /** The stress at the tip: the engineer's, or calculated. */
  public static Variable atTip(Design design, Sheet sheet) {
    return Inputs.written(design.fields(), AxialKeys.TIP_STRESS, "σ′_v", sheet)
        .orElseGet(() -> at(design.ground(), design.pile().tipDepth(), "σ′_v", sheet));
  }

  /** Adds to the stress at the nearest layer boundary or water table above the depth. */
  public static Variable at(Ground ground, double depth, String symbol, Sheet sheet) {
    Layer layer = ground.layerAt(depth - JUST_ABOVE);
    boolean submerged = depth > ground.waterTable();
    double from = submerged ? Math.max(layer.top(), ground.waterTable()) : layer.top();
    Expr weight = Inputs.required(layer.fields(), LayerKeys.UNIT_WEIGHT, "γ_t");
    if (submerged) {
      weight = weight.minus(Inputs.required(ground.fields(), GroundKeys.WATER_UNIT_WEIGHT, "γ_w"));
    }
    Expr stress =
        weight.times(Inputs.length("Δz", "common.stress.depth", Depths.snap(depth - from)));
    if (from > 0) {
      stress =
          Variable.of(
                  "σ′_v0", "common.stress.above", Measure.STRESS.base(ground.effectiveStress(from)))
              .plus(stress);
    }
    return sheet.step(
        symbol, text("common.stress", Measure.LENGTH.base(depth)), stress, Measure.STRESS);
  }

  public static Variable atmosphere() {
    return Inputs.tabulated("p_a", "drilled.atmosphere", Measure.STRESS.base(101));
  }

  /** The stress under which an N was measured, which holds the ground that is later removed. */
  public static Variable asMeasured(Ground ground, Variable stress, Sheet sheet) {
    if (ground.removedStress() == 0) {
      return stress;
    }
    Expr sum =
        stress.plus(
            Variable.of(
                "σ′_r", "levels.stress.removed", Measure.STRESS.base(ground.removedStress())));
    return sheet.step("σ′_vm", "levels.stress.measured", sum, Measure.STRESS);
  }

  /** Whether a calculation has a step of {@link #at}. */
  public static boolean isUsedIn(Calculation calculation) {
    return calculation
        .blocks()
        .anyMatch(
            block ->
                block instanceof Block.Step step
                    && step.result().description().key().equals("common.stress"));
  }
}
