package io.pilebook.methods.basis;

import io.pilebook.calc.Citation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.model.Load;

/**
 * The design or allowable resistance of one pile to uplift, and the same for extreme loads.
 *
 * @param windAndEarthquake whether any load that holds one of these takes the second too
 */
public record UpliftResistance(
    Variable design, Variable extreme, boolean windAndEarthquake, Citation citation) {
  public Variable against(Load load) {
    return isBrief(load, windAndEarthquake) ? extreme : design;
  }

  static boolean isBrief(Load load, boolean windAndEarthquake) {
    return load.limitState() == Load.LimitState.EXTREME
        || (windAndEarthquake && (load.seismic() || load.holdsWind()));
  }
}
