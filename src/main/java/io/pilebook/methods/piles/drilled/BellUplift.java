package io.pilebook.methods.piles.drilled;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.basis.NominalUplift;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.contact.Strata;
import io.pilebook.methods.contact.Tip;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.Limits;
import io.pilebook.model.AxialKeys;
import io.pilebook.model.Design;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.model.Slice;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Problem;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Optional;

/** A bell in clay as an anchor, with no friction on the shaft above it (3.3-15 and 3.3-16). */
final class BellUplift {
  private static final Citation CLAUSE = KDS.clause("3.3(7)②");
  private static final Citation EQUATION = KDS.equation("3.3-16");

  private BellUplift() {}

  static NominalUplift of(ShaftGeometry shaft, ShaftGeometry.Bell bell, Sheet sheet) {
    Design design = shaft.design();
    Fields fields = design.fields();
    if (!design.bearingLayer().cohesive()) {
      throw fields.refusal(PileKeys.BELL_DIAMETER, "drilled.uplift.not_clay");
    }

    sheet.section(Chapter.UPLIFT, text("common.uplift.title"));
    sheet.note(text("drilled.uplift.bell"), CLAUSE);
    Problem unfactored = fields.problem(AxialKeys.UPLIFT_FACTOR, "drilled.uplift.factor");
    return new NominalUplift(
        nominal(shaft, bell, sheet),
        List.of(),
        Sources.DRILLED_FACTORS,
        KDS.equation("3.3-15"),
        Optional.of(unfactored));
  }

  private static Variable nominal(ShaftGeometry shaft, ShaftGeometry.Bell bell, Sheet sheet) {
    Variable embedment = embedment(shaft.design(), sheet);
    Variable adhesion =
        Limits.clamped(
            "N_u",
            text("drilled.uplift.nu"),
            embedment.over(bell.diameter()).minus(0.75).over(Expr.number(2.5).minus(0.75)).times(8),
            Expr.number(0),
            Expr.number(8),
            Measure.FACTOR,
            CLAUSE,
            sheet);
    if (adhesion.value() == 0) {
      sheet.warn(text("drilled.uplift.shallow"));
    }
    Variable strength = strength(shaft.design(), bell, embedment, sheet);
    Variable area =
        sheet.step(
            "A_u",
            "drilled.uplift.area",
            Outline.ring(bell.diameter(), shaft.diameter()),
            Measure.AREA,
            EQUATION);
    Variable unit =
        sheet.step(
            "q_s,bell", "drilled.uplift.unit", adhesion.times(strength), Measure.STRESS, EQUATION);
    return sheet.step(
        "Q_s,bell", "drilled.uplift.nominal", unit.times(area), Measure.FORCE, EQUATION);
  }

  private static Variable embedment(Design design, Sheet sheet) {
    Pile pile = design.pile();
    double seasonal = design.fields().get(DrilledKeys.SEASONAL_DEPTH).value();
    double top = Math.max(Strata.entry(design), Math.min(seasonal, pile.tipDepth()));
    return sheet.step(
        "D_b",
        AxialKeys.TIP_EMBEDMENT.label(),
        Tip.depth(pile).minus(Inputs.length("z_b", "drilled.uplift.top", top)),
        Measure.LENGTH,
        CLAUSE);
  }

  private static Variable strength(
      Design design, ShaftGeometry.Bell bell, Variable embedment, Sheet sheet) {
    Pile pile = design.pile();
    boolean expansive = Details.passesExpansiveSoil(design);
    double reach =
        Math.min(
            2 * bell.diameter().value(), expansive ? embedment.value() : pile.embeddedLength());
    List<Slice> slices = design.ground().slices(pile.tipDepth() - reach, pile.tipDepth());
    if (slices.stream().anyMatch(slice -> !slice.cohesive())) {
      sheet.warn(text("drilled.uplift.mixed"));
    }
    Text description =
        text(
            expansive ? "drilled.uplift.mean.expansive" : "drilled.uplift.mean",
            Measure.LENGTH.base(reach));
    return Friction.meanStrength(slices, description, CLAUSE, sheet);
  }
}
