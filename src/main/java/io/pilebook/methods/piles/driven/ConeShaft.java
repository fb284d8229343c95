package io.pilebook.methods.piles.driven;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.kds115020_2016.ConeTip;
import io.pilebook.methods.codes.kds115020_2016.Trace;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.contact.Shaft;
import io.pilebook.methods.piles.driven.ChartReader.Coefficient;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Depths;
import io.pilebook.model.Design;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.Pile;
import io.pilebook.model.Slice;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Measure;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Nottingham and Schmertmann's shaft friction from the CPT sleeve (KDS 2.3-16). */
final class ConeShaft {
  /** Friction builds up over this many widths from the ground surface. */
  private static final double RAMP = 8;

  private final Design design;
  private final ChartReader charts;
  private final Sheet sheet;
  private @Nullable Trace sleeve;

  ConeShaft(Design design, ChartReader charts, Sheet sheet) {
    this.design = design;
    this.charts = charts;
    this.sheet = sheet;
  }

  /** The depth at which the shaft must be cut, since the formula changes there. */
  static double rampEnd(Pile pile) {
    return Depths.snap(RAMP * pile.diameter());
  }

  /** The sum over the readings, written as their mean and the depth of its resultant. */
  Variable friction(Slice slice) {
    String index = "#" + slice.number();
    Citation equation = KDS.equation("2.3-16");
    Trace part = sleeve().between(slice.top(), slice.bottom());
    double measured = Depths.snap(part.length());
    if (Depths.snap(slice.length() - measured) > Trace.LONGEST_GAP) {
      sheet.warn(
          text(
              "driven.cpt.gap",
              Shaft.depths(slice),
              Measure.LENGTH.base(slice.length() - measured)));
    }
    Variable mean =
        sheet.given(
            Variable.of(
                    "f̄_s" + index,
                    "driven.cpt.sleeve",
                    Measure.STRESS.base(measured > 0 ? part.area() / measured : 0))
                .from(Variable.Origin.CALCULATED));
    Expr friction = factor(slice, mean);
    if (slice.bottom() > rampEnd(design.pile())) {
      sheet.departure(text("driven.cpt.second_sum"), equation);
    } else {
      double centre = mean.value() > 0 ? part.centroid() : slice.middle();
      Variable depth = sheet.given(Inputs.length("z̄" + index, "driven.cpt.centroid", centre));
      friction = friction.times(depth.over(Outline.width(design.pile()).times(RAMP)));
    }
    friction = friction.times(mean);
    if (measured < slice.length()) {
      friction =
          friction.times(
              Inputs.length("L_m" + index, "driven.cpt.length", measured)
                  .over(Shaft.length(slice)));
    }
    return sheet.step("q_s" + index, "common.shaft.unit", friction, Measure.STRESS, equation);
  }

  private Variable factor(Slice slice, Variable mean) {
    boolean clay = slice.cohesive();
    Coefficient wanted = Coefficient.of(clay ? "K_c" : "K_s", slice, DrivenKeys.CPT_FACTOR);
    return charts.own(wanted).orElseGet(() -> clay ? inClay(mean, wanted) : inSand(wanted));
  }

  private Variable inClay(Variable mean, Coefficient wanted) {
    return charts.read(Chart.CONE_CLAY, surface(), mean.value(), wanted);
  }

  /** One Ks serves the whole pile, by the depth of its tip. */
  private Variable inSand(Coefficient wanted) {
    Pile pile = design.pile();
    String cone = design.fields().get(DrivenKeys.CONE).name().toLowerCase(Locale.ROOT);
    return charts.read(
        Chart.CONE_SAND, surface() + "_" + cone, pile.tipDepth() / pile.diameter(), wanted);
  }

  private String surface() {
    return new DrivenShape(design.pile()).material().isSteel() ? "steel" : "concrete";
  }

  private Trace sleeve() {
    if (sleeve == null) {
      sleeve = Trace.sleeveFriction(design.ground());
    }
    Fields fields = design.fields();
    if (design.ground().cpt().size() < 2) {
      throw ConeTip.noSounding(fields).exception();
    }
    if (sleeve.isEmpty()) {
      throw fields.refusal(GroundKeys.CPT, "driven.cpt.no_sleeve");
    }
    return sleeve;
  }
}
