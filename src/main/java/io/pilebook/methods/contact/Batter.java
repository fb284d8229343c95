package io.pilebook.methods.contact;

import io.pilebook.calc.expression.Variable;
import io.pilebook.model.Design;
import io.pilebook.model.Group;
import io.pilebook.model.PileKeys;
import io.pilebook.units.Measure;

/** How far piles lean. */
public final class Batter {
  private Batter() {}

  /** The largest angle from the vertical, whether given for the pile or in its group. */
  public static Variable steepest(Design design) {
    double inGroup = design.group().map(Group::batter).orElse(0.0);
    double angle = Math.max(inGroup, design.fields().get(PileKeys.BATTER).value());
    return Variable.of("θ", PileKeys.BATTER.label(), Measure.ANGLE.base(angle));
  }
}
