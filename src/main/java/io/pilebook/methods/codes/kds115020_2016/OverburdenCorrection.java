package io.pilebook.methods.codes.kds115020_2016;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.model.keys.Problem;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;

/** 2.3-12 and its twin 2.2-4: N corrected for overburden. */
public final class OverburdenCorrection {
  /** The effective stress, in MPa, at which the overburden correction falls to zero. */
  private static final double LIMIT_STRESS = 1.92;

  private static final double USUAL_CORRECTION = 2;

  private OverburdenCorrection() {}

  /**
   * Writes the corrected N.
   *
   * @param key the input to blame when the stress is outside the formula's range
   */
  public static Variable of(
      String symbol, Variable blows, Variable stress, Citation citation, String key, Sheet sheet) {
    if (stress.value() <= 0 || stress.in(Unit.MPA).value() >= LIMIT_STRESS) {
      throw new Problem(
              key, text("common.ncorr.range", stress.amount()), text("common.ncorr.range.hint"))
          .exception();
    }
    Expr correction = Expr.number(LIMIT_STRESS).over(stress.in(Unit.MPA)).log10().times(0.77);
    Variable corrected =
        sheet.step(symbol, "common.ncorr", correction.times(blows), Measure.NUMBER, citation);
    if (correction.value() > USUAL_CORRECTION) {
      sheet.warn(text("common.ncorr.large", correction.value()));
    }
    return corrected;
  }
}
