package io.pilebook.methods.analyses.axial;

import io.pilebook.calc.Sheet;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.basis.UpliftResistance;
import io.pilebook.methods.piles.PileMethod;
import io.pilebook.methods.steps.Finding;
import io.pilebook.model.Design;

/** Finds the ground's resistance to one pile, and names it among the results. */
public final class PileResistance {
  private PileResistance() {}

  public static AxialResistance compression(Design design, PileMethod pile, Sheet sheet) {
    AxialResistance axial = pile.compression(design, sheet);
    sheet.publish("axial.tip_unit", axial.unitTip());
    sheet.publish("axial.tip", axial.tip());
    sheet.publish("axial.shaft", axial.shaft());
    sheet.publish("axial.nominal", axial.nominal());
    sheet.publish("axial.design", axial.design());
    return axial;
  }

  /** It applies when a pile is pulled, or the engineer asks for it. */
  public static Finding<UpliftResistance> uplift(
      Design design, PileMethod pile, AxialResistance axial, PileForces forces, Sheet sheet) {
    if (!design.fields().hasSection("uplift") && !forces.anyTension()) {
      return Finding.notApplicable();
    }
    UpliftResistance uplift = pile.uplift(design, axial, sheet);
    sheet.publish("uplift.design", uplift.design());
    return Finding.done(uplift);
  }
}
