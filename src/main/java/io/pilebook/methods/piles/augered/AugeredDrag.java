package io.pilebook.methods.piles.augered;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.codes.kds115020_2016.Adhesion;
import io.pilebook.methods.piles.DragRules;
import io.pilebook.methods.piles.UnitResistance;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.Slice;
import io.pilebook.units.Measure;
import java.util.Optional;

/** A friction from N is safely small as a resistance in soft clay, and unsafely small as a load. */
final class AugeredDrag implements DragRules {
  @Override
  public Optional<UnitDrag> leastDrag(Slice slice) {
    return slice.cohesive() ? Optional.of(AugeredDrag::byAdhesion) : Optional.empty();
  }

  private static Variable byAdhesion(Design design, Slice slice, Sheet sheet) {
    Variable strength = UnitResistance.strength(slice);
    Variable alpha =
        Inputs.tabulated(
            "α#" + slice.number(),
            "downdrag.adhesion",
            Measure.FACTOR.base(Adhesion.ofLongPile(strength.value())));
    return sheet.step(
        "q_n#" + slice.number(),
        "downdrag.least",
        sheet.given(alpha, Sources.KDS.figure("2.3-1")).times(strength),
        Measure.STRESS,
        Sources.KDS.clause("2.1(3)"));
  }
}
