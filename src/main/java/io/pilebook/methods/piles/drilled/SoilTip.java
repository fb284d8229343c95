package io.pilebook.methods.piles.drilled;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.kds115020_2016.DrilledInClay;
import io.pilebook.methods.codes.kds115020_2016.DrilledInSand;
import io.pilebook.methods.contact.Blows;
import io.pilebook.methods.contact.Tip;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.AxialKeys;
import io.pilebook.model.Design;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Slice;
import io.pilebook.units.Measure;
import java.util.List;

/** The tip resistance in clay, granular soil and intermediate geomaterial. */
final class SoilTip {

  private SoilTip() {}

  static Variable inClay(ShaftGeometry shaft, Sheet sheet) {
    Design design = shaft.design();
    Variable strength = strength(shaft, sheet);
    Variable depth = Inputs.length("Z", "common.tip.depth", design.pile().tipDepth());
    Variable width =
        design.fields().has(AxialKeys.TIP_WIDTH) ? Tip.width(design, sheet) : shaft.baseDiameter();
    return DrilledInClay.unitTip(strength, depth, width, sheet);
  }

  /** Softer clay within two diameters lowers the strength; stiffer clay does not raise it. */
  private static Variable strength(ShaftGeometry shaft, Sheet sheet) {
    Layer bearing = shaft.design().bearingLayer();
    Variable own = Inputs.required(bearing.fields(), LayerKeys.SU, "S_u");
    List<Slice> clay = shaft.belowTip(sheet).stream().filter(slice -> slice.cohesive()).toList();
    if (clay.stream().allMatch(slice -> slice.layer().number() == bearing.number())) {
      return sheet.given(own);
    }
    Citation clause = KDS.clause("3.3(3)②");
    Variable mean = Friction.meanStrength(clay, text("drilled.tip.mean"), clause, sheet);
    return sheet.step("S_up", "drilled.tip.strength", Expr.min(own, mean), Measure.STRESS, clause);
  }

  static Variable inSand(Design design, Sheet sheet) {
    Variable blows = blows(design, sheet);
    return DrilledInSand.isIntermediate(blows)
        ? DrilledInSand.intermediateTip(design, blows, sheet)
        : DrilledInSand.unitTip(blows, sheet);
  }

  static boolean isIntermediate(Design design) {
    return DrilledInSand.isIntermediate(blows(design, Sheet.SCRAP));
  }

  private static Variable blows(Design design, Sheet sheet) {
    return Blows.at60(design.ground(), Tip.blows(design, sheet), sheet);
  }
}
