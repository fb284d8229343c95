package io.pilebook.methods.analyses.axial;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Relation;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.basis.UpliftResistance;
import io.pilebook.methods.piles.PileMethod;
import io.pilebook.methods.steps.Finding;
import io.pilebook.model.Depths;
import io.pilebook.model.Design;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.units.Measure;

/** Finds the ground's resistance to one pile, and names it among the results. */
public final class PileResistance {
  /** In m. */
  private static final double SHORT_SOCKET = 3;

  private static final double SHORT_SOCKET_WIDTHS = 3;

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
    listShortSocket(design, sheet);
    return Finding.done(uplift);
  }

  /** A short socket may lift a cone of rock before its side shears. The bounds are ours. */
  private static void listShortSocket(Design design, Sheet sheet) {
    Pile pile = design.pile();
    double socket =
        Depths.snap(pile.tipDepth() - design.entryInto(layer -> layer.soil().isBedrock()));
    double least = Math.max(SHORT_SOCKET, SHORT_SOCKET_WIDTHS * pile.groundWidth());
    if ((pile.castInPlace() || pile.grouted())
        && design.bearingLayer().soil().isBedrock()
        && Relation.LESS.holds(socket, least)) {
      sheet.notChecked(
          "uplift.rock_cone",
          text("axial.uplift.cone", Measure.LENGTH.base(socket), Measure.LENGTH.base(least)),
          PileKeys.LENGTH.path());
    }
  }
}
