package io.pilebook.methods.piles.drilled;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.contact.Shaft;
import io.pilebook.methods.contact.SliceResistance;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Slice;
import io.pilebook.model.Soil;
import io.pilebook.model.keys.Problems;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Optional;

/** The friction along a shaft, slice by slice. */
final class Friction {
  private Friction() {}

  static List<SliceResistance> along(ShaftGeometry shaft, Exclusions exclusions, Sheet sheet) {
    exclusions.tabulate(sheet);
    List<Slice> slices = exclusions.countedSlices();
    if (!shaft.socketed() && slices.stream().anyMatch(slice -> slice.soil().isBedrock())) {
      sheet.warn(text("drilled.rock.passed"));
    }
    slices.stream()
        .filter(slice -> slice.soil() == Soil.SILT)
        .map(Slice::cohesive)
        .distinct()
        .forEach(
            plastic -> sheet.note(text(plastic ? "common.silt.plastic" : "common.silt.granular")));
    return Problems.each(slices, slice -> on(slice, shaft, sheet));
  }

  private static SliceResistance on(Slice slice, ShaftGeometry shaft, Sheet sheet) {
    Shaft.heading(slice, sheet);
    Variable unit = SideResistance.unit(shaft.design(), slice, sheet);
    if (shaft.cased(slice.middle())) {
      Variable ratio =
          Inputs.defaulted(shaft.design().fields(), DrilledKeys.CASING_FRICTION, "r_c");
      unit =
          sheet.step(
              "q_sc#" + slice.number(),
              "drilled.cased",
              ratio.times(unit),
              Measure.STRESS,
              KDS.clause(slice.cohesive() ? "3.3(3)①" : "3.3(4)②"));
    }
    Variable force =
        Shaft.force(
            slice, unit, Expr.pi().times(shaft.diameterAt(slice)), KDS.equation("2.3-4"), sheet);
    return new SliceResistance(
        slice,
        unit,
        force,
        Optional.of(SideResistance.factor(slice)),
        Optional.of(Geomaterial.of(slice.layer()).upliftFactor()));
  }

  /**
   * The mean undrained strength of some slices, weighted by length; soil other than clay has none.
   */
  static Variable meanStrength(
      List<Slice> slices, Text description, Citation citation, Sheet sheet) {
    List<Expr> terms =
        Problems.each(
            slices.stream().filter(slice -> slice.cohesive()).toList(),
            slice ->
                Inputs.required(slice.layer().fields(), LayerKeys.SU, "S_u#" + slice.number())
                    .times(Shaft.length(slice)));
    Variable length =
        Inputs.length(
            "L_m", "drilled.mean.length", slices.stream().mapToDouble(Slice::length).sum());
    return terms.isEmpty()
        ? sheet.given(Variable.of("S̄_u", description, Measure.STRESS.base(0)))
        : sheet.step("S̄_u", description, Expr.sum(terms).over(length), Measure.STRESS, citation);
  }
}
