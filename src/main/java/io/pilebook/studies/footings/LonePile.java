package io.pilebook.studies.footings;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.Calculator;
import io.pilebook.methods.CheckedStructures;
import io.pilebook.model.Design;
import io.pilebook.model.Footing;
import io.pilebook.model.Loading;
import io.pilebook.model.keys.Problems;
import java.util.Optional;

/**
 * One pile in one borehole, which tells in what order to try boreholes and layouts.
 *
 * @param resistance in kN; beyond all loads if it cannot be calculated
 * @param strength equal in boreholes where the body and head can carry the same
 * @param bending the moment that a shear of 1 kN causes, which is largest in the softest ground
 */
record LonePile(double resistance, Object strength, double bending) {
  static LonePile of(Footing footing, Design site) {
    return new Problems()
        .attempt(
            () -> {
              Design pile = footing.lonePile(site);
              Calculation unloaded = Calculator.checksOnly(pile);
              Calculation pushed = Calculator.checksOnly(pile.under(Loading.UNIT_SHEAR));
              return new LonePile(
                  value(unloaded, "axial.design", Double.MAX_VALUE),
                  CheckedStructures.strengthOf(pile, unloaded),
                  value(pushed, "lateral.moment_max", 0));
            })
        .orElseGet(() -> new LonePile(Double.MAX_VALUE, new Object(), 0));
  }

  private static double value(Calculation calculation, String id, double otherwise) {
    return Optional.ofNullable(calculation.values().get(id)).map(Variable::value).orElse(otherwise);
  }
}
