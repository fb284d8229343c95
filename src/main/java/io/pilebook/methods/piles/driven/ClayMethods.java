package io.pilebook.methods.piles.driven;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.kds115020_2016.DrivenFriction;
import io.pilebook.methods.codes.kds115020_2016.DrivenTip;
import io.pilebook.methods.contact.Overburden;
import io.pilebook.methods.piles.driven.ChartReader.Coefficient;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Pile;
import io.pilebook.model.Slice;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Measure;
import org.jspecify.annotations.Nullable;

/** The α, β and λ methods and the tip in clay (KDS 2.3-5 to -7, and -10). */
final class ClayMethods {
  private static final double SHORTEST_CURVE = 10;

  /** Sand thinner than this many widths is only a seam. The bound is ours, and only warns. */
  private static final double THINNEST_COVER = 3;

  private final Design design;
  private final DrivenShape shape;
  private final ChartReader charts;
  private final Sheet sheet;
  private @Nullable Variable lambda;

  ClayMethods(Design design, ChartReader charts, Sheet sheet) {
    this.design = design;
    this.shape = new DrivenShape(design.pile());
    this.charts = charts;
    this.sheet = sheet;
  }

  Variable byAlpha(Slice slice) {
    Variable strength = strength(slice.layer(), "S_u#" + slice.number());
    Coefficient wanted = Coefficient.of("α", slice, DrivenKeys.ALPHA);
    Variable alpha = charts.own(wanted).orElseGet(() -> adhesionFactor(slice, strength, wanted));
    return DrivenFriction.byAlpha(slice, alpha, strength, sheet);
  }

  Variable byBeta(Slice slice) {
    Coefficient wanted = Coefficient.of("β", slice, DrivenKeys.BETA);
    Variable beta = charts.own(wanted).orElseGet(() -> betaFromOcr(wanted));
    return DrivenFriction.byBeta(
        slice, beta, Overburden.atMiddle(design.ground(), slice, sheet), sheet);
  }

  Variable byLambda(Slice slice) {
    Variable strength = strength(slice.layer(), "S_u#" + slice.number());
    if (lambda == null) {
      Coefficient wanted = new Coefficient("λ", design.fields(), DrivenKeys.LAMBDA, null);
      lambda = charts.own(wanted).orElseGet(() -> lambdaFromPenetration(wanted));
      sheet.note(text("driven.lambda.slices"));
    }
    Variable stress = Overburden.atMiddle(design.ground(), slice, sheet);
    return DrivenFriction.byLambda(slice, lambda, stress, strength, sheet);
  }

  Variable tip() {
    return DrivenTip.inClay(strength(design.bearingLayer(), "S_u"), sheet);
  }

  private Variable adhesionFactor(Slice slice, Variable strength, Coefficient wanted) {
    TomlinsonCase situation = TomlinsonCase.of(design, slice.layer());
    boolean own = wanted.fields().has(DrivenKeys.TOMLINSON_CASE);
    boolean softer = situation.strength() < strength.value();
    String reason = own ? "own" : softer ? "softer" : "read";
    Chart chart = situation.chart();
    sheet.note(
        text(
            "driven.alpha.case." + reason,
            text("driven.alpha.case." + situation.number()),
            Measure.STRESS.base(situation.strength()),
            Measure.LENGTH.base(situation.penetration())));
    double relative = situation.penetration() / design.pile().diameter();
    if (situation.stiff()
        && situation.number() != 1
        && Relation.LESS.holds(relative, SHORTEST_CURVE)) {
      sheet.warn(text("driven.alpha.short", slice.layer().label(), relative));
    }
    double sand = TomlinsonCase.sandAbove(design, slice.layer());
    if (situation.number() == 1
        && situation.stiff()
        && !own
        && Relation.LESS.holds(sand, THINNEST_COVER * design.pile().diameter())) {
      sheet.warn(text("driven.alpha.seam", slice.layer().label(), Measure.LENGTH.base(sand)));
    }
    if (!softer) {
      return charts.read(chart, relative, strength.value(), wanted);
    }
    Variable read =
        charts.read(
            chart, relative, situation.strength(), Coefficient.of("α_w", slice, DrivenKeys.ALPHA));
    Variable above =
        Variable.of("S_uw", "driven.alpha.softer", Measure.STRESS.base(situation.strength()));
    return sheet.step(
        wanted.symbol(),
        DrivenKeys.ALPHA.label(),
        read.times(above.over(strength)),
        Measure.FACTOR);
  }

  private Variable betaFromOcr(Coefficient wanted) {
    Fields layer = wanted.fields();
    if (!layer.has(LayerKeys.OCR)) {
      throw layer
          .problem(LayerKeys.OCR, layer.missing(LayerKeys.OCR).message(), text("driven.beta.hint"))
          .exception();
    }
    if (!shape.displaces()) {
      sheet.warn(text("driven.beta.non_displacement"));
    }
    return charts.read(Chart.BETA, Chart.ONLY_CURVE, layer.get(LayerKeys.OCR).value(), wanted);
  }

  /** The penetration counts from the ground surface, as the stress that λ multiplies does. */
  private Variable lambdaFromPenetration(Coefficient wanted) {
    if (design.pile().material().filter(made -> made != Pile.Material.STEEL_PIPE).isPresent()) {
      sheet.warn(text("driven.lambda.not_pipe"));
    }
    return charts.read(Chart.LAMBDA, Chart.ONLY_CURVE, design.pile().tipDepth(), wanted);
  }

  private Variable strength(Layer layer, String symbol) {
    Fields fields = layer.fields();
    if (!fields.has(LayerKeys.SU) && !design.ground().cpt().isEmpty()) {
      throw fields
          .problem(LayerKeys.SU, fields.missing(LayerKeys.SU).message(), text("driven.su.hint"))
          .exception();
    }
    return Inputs.required(fields, LayerKeys.SU, symbol);
  }
}
