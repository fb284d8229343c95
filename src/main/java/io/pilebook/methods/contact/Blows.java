package io.pilebook.methods.contact;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.AxialKeys;
import io.pilebook.model.BlowCount;
import io.pilebook.model.Depths;
import io.pilebook.model.Design;
import io.pilebook.model.Ground;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Slice;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.Optional;
import java.util.function.Predicate;

/** SPT blow counts as variables, and their corrections. */
public final class Blows {

  private Blows() {}

  /** The measured N over a range of depth. */
  public static Variable of(Ground ground, Slice range, String symbol) {
    return Variable.of(symbol, "common.n", Measure.NUMBER.base(ground.blows(range)));
  }

  /** N at the tip: the engineer's, or the mean over {@link #aroundTip}. */
  public static Variable atTip(Design design) {
    Ground ground = design.ground();
    Text label = AxialKeys.TIP_N.label();
    Optional<BlowCount> given = design.fields().given(AxialKeys.TIP_N);
    if (given.isPresent()) {
      return Variable.of("N", label, Measure.NUMBER.base(given.get().n(ground.refusalCap())))
          .from(Variable.Origin.OVERRIDE);
    }
    Slice range = aroundTip(design);
    return Variable.of(
        "N",
        range.layer().profiled() ? text("common.tip.n.mean", Shaft.depths(range)) : label,
        Measure.NUMBER.base(loggedAtTip(design)));
  }

  /** What the log gives around the tip, whatever N the engineer has chosen for it. */
  public static double loggedAtTip(Design design) {
    Slice range = aroundTip(design);
    return design.ground().blows(range.top(), range.bottom());
  }

  public static boolean knownAtTip(Design design) {
    return design.fields().has(AxialKeys.TIP_N) || design.bearingLayer().fields().has(LayerKeys.N);
  }

  /** From one width above the tip to three below it, as far as the bearing layer continues. */
  private static Slice aroundTip(Design design) {
    Layer bearing = design.bearingLayer();
    Predicate<Layer> same = other -> Strata.continues(other, bearing);
    double tip = design.pile().tipDepth();
    double width = design.pile().groundWidth();
    return new Slice(
        0,
        bearing,
        Depths.snap(Math.max(tip - width, design.ground().topOfRun(bearing, same).top())),
        Depths.snap(
            Math.min(tip + 3 * width, design.ground().bottomOfRun(bearing, same).bottom())));
  }

  /** N corrected to 60 % energy; a step is written unless the hammer already has that. */
  public static Variable at60(Ground ground, Variable blows, Sheet sheet) {
    String symbol = blows.symbol().index().isEmpty() ? "N_60" : "N_60#" + blows.symbol().index();
    Variable efficiency = Inputs.required(ground.fields(), GroundKeys.HAMMER_EFFICIENCY, "ER");
    Expr standard = Expr.constant(60, Unit.PERCENT);
    if (Relation.EQUAL.holds(efficiency.quantity(), standard.quantity())) {
      return Variable.of(symbol, "common.n60", blows.amount()).from(blows.origin());
    }
    return sheet.step(symbol, "common.n60", blows.times(efficiency.over(standard)), Measure.NUMBER);
  }
}
