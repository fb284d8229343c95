package io.pilebook.methods.piles.driven;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.kds115020_2016.DrivenFriction;
import io.pilebook.methods.codes.kds115020_2016.DrivenTip;
import io.pilebook.methods.contact.Overburden;
import io.pilebook.methods.contact.Tip;
import io.pilebook.methods.piles.driven.ChartReader.Coefficient;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Depths;
import io.pilebook.model.Design;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Slice;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Problems;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The Nordlund/Thurman method (KDS 2.3-8 and -9). */
final class Nordlund {
  static final Source PAPER = new Source("driven.source.nordlund");

  private static final double LONGEST_CURVE = 45;

  /** From this friction angle on, the curves of αt coincide. */
  private static final double CURVES_MEET = 37;

  private final Design design;
  private final DrivenShape shape;
  private final ChartReader charts;
  private final Sheet sheet;
  private @Nullable Variable volume;
  private @Nullable Variable frictionRatio;

  Nordlund(Design design, ChartReader charts, Sheet sheet) {
    this.design = design;
    this.shape = new DrivenShape(design.pile());
    this.charts = charts;
    this.sheet = sheet;
  }

  Variable shaft(Slice slice) {
    if (shape.tapered()) {
      requireOwnCoefficients(slice.layer().fields());
    }
    Variable delta = wallFriction(slice);
    Variable pressure = earthPressure(slice);
    Variable correction = correction(slice, delta);
    Variable stress = Overburden.atMiddle(design.ground(), slice, sheet);
    return DrivenFriction.byNordlund(
        slice, pressure.times(correction).times(stress), delta, shape.taper(), sheet);
  }

  Variable tip() {

    Fields layer = design.bearingLayer().fields();
    Inputs.override(layer, DrivenKeys.TIP_FRICTION_ANGLE, "φ_f").ifPresent(own -> sheet.given(own));
    List<Variable> factors =
        Problems.each(
            List.<Supplier<Variable>>of(
                this::depthFactor,
                () -> byTipAngle(Chart.BEARING_FACTOR, "N′_q", DrivenKeys.BEARING_FACTOR),
                () -> byTipAngle(Chart.TIP_LIMIT, "q_L", DrivenKeys.TIP_LIMIT)),
            Supplier::get);
    return DrivenTip.byNordlund(
        factors.get(0).times(factors.get(1)),
        Overburden.atTip(design, sheet),
        factors.get(2),
        sheet);
  }

  private static void requireOwnCoefficients(Fields layer) {
    Problems problems = new Problems();
    Stream.of(DrivenKeys.K_DELTA, DrivenKeys.DELTA)
        .filter(key -> !layer.has(key))
        .forEach(
            key ->
                problems.add(
                    layer.problem(
                        key, layer.missing(key).message(), text("driven.taper.coefficients"))));
    problems.throwIfAny();
  }

  private Variable wallFriction(Slice slice) {
    Coefficient wanted = Coefficient.of("δ", slice, DrivenKeys.DELTA);
    return charts
        .own(wanted)
        .orElseGet(
            () -> {
              Variable angle = angle(slice);
              return sheet.step(
                  wanted.symbol(),
                  DrivenKeys.DELTA.label(),
                  frictionRatio(wanted).times(angle),
                  Measure.ANGLE);
            });
  }

  private Variable frictionRatio(Coefficient delta) {
    if (frictionRatio == null) {
      String curve =
          switch (shape.material()) {
            case STEEL_PIPE -> "pipe";
            case STEEL_H -> "h";
            case PHC, CONCRETE -> "concrete";
          };
      if (!shape.displaces() && !design.pile().isH()) {
        sheet.warn(text("driven.nordlund.open"));
      }
      frictionRatio =
          charts.read(
              Chart.FRICTION_RATIO,
              curve,
              volume(),
              new Coefficient("r_δ", delta.fields(), delta.key(), null));
    }
    return frictionRatio;
  }

  private Variable earthPressure(Slice slice) {
    Coefficient wanted = Coefficient.of("K_δ", slice, DrivenKeys.K_DELTA);
    return charts
        .own(wanted)
        .orElseGet(
            () -> {
              double angle = angle(slice).value();
              charts.covers(Chart.K_DELTA, angle, wanted);
              return charts.read(Chart.K_DELTA, angle, volume(), wanted);
            });
  }

  private Variable correction(Slice slice, Variable delta) {
    Coefficient wanted = Coefficient.of("C_F", slice, DrivenKeys.CORRECTION);
    return charts
        .own(wanted)
        .orElseGet(
            () -> {
              double angle = angle(slice).value();
              // A friction angle of zero is refused below, as being off the chart.
              double ratio = angle > 0 ? Depths.snap(delta.value() / angle) : 1;
              charts.covers(Chart.CORRECTION, ratio, wanted);
              return charts.read(Chart.CORRECTION, ratio, angle, wanted);
            });
  }

  private Variable depthFactor() {
    Coefficient wanted = atTip("α_t", DrivenKeys.ALPHA_T);
    return charts
        .own(wanted)
        .orElseGet(
            () -> {
              double relative = design.pile().embeddedLength() / Tip.width(design, sheet).value();
              if (Relation.GREATER.holds(relative, LONGEST_CURVE) && tipAngle() < CURVES_MEET) {
                Chart chart = Chart.TIP_FACTOR;
                sheet.warn(
                    text(
                        "driven.chart.held",
                        chart.title(),
                        chart.label(relative),
                        chart.label(LONGEST_CURVE)));
              }
              return charts.read(Chart.TIP_FACTOR, relative, tipAngle(), wanted);
            });
  }

  private Variable byTipAngle(Chart chart, String symbol, Key<Amount> key) {
    Coefficient wanted = atTip(symbol, key);
    return charts
        .own(wanted)
        .orElseGet(() -> charts.read(chart, Chart.ONLY_CURVE, tipAngle(), wanted));
  }

  private Coefficient atTip(String symbol, Key<Amount> key) {
    return new Coefficient(symbol, design.bearingLayer().fields(), key, null);
  }

  private double tipAngle() {
    Fields layer = design.bearingLayer().fields();
    return layer
        .given(DrivenKeys.TIP_FRICTION_ANGLE)
        .orElseGet(() -> layer.get(LayerKeys.FRICTION_ANGLE))
        .value();
  }

  private static Variable angle(Slice slice) {
    return Inputs.required(
        slice.layer().fields(), LayerKeys.FRICTION_ANGLE, "φ_f#" + slice.number());
  }

  private double volume() {
    if (volume == null) {
      volume = shape.displacedVolume(sheet);
    }
    return volume.value();
  }
}
