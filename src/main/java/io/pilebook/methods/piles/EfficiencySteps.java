package io.pilebook.methods.piles;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Point;
import io.pilebook.methods.numerics.Curve;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.Group;
import io.pilebook.model.GroupKeys;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The steps toward a group's efficiency η that several types of pile share. */
public final class EfficiencySteps {
  /** The undrained strength, in kPa, from which the ground under the cap counts as stiff. */
  private static final double STIFF = 95;

  private static final Source AASHTO = new Source("group.source.aashto");
  private static final Citation IN_CLAY = KDS.clause("2.3(10)②");
  private static final Curve SOFT_CLAY = new Curve(List.of(new Point(2.5, 0.65), new Point(6, 1)));

  private EfficiencySteps() {}

  /** KDS 2.3(10)② and 3.3(9)②. */
  public static Variable inClay(Design design, Group group, Sheet sheet) {
    Layer top = design.ground().layerAt(design.pile().shaftTop());
    Optional<Boolean> contact = design.fields().given(GroupKeys.CAP_CONTACT);
    if (!isSoft(top)) {
      double firm = design.ground().bottomOfRun(top, layer -> !isSoft(layer)).bottom();
      double crust = firm - design.pile().shaftTop();
      if (!contact.orElse(false)
          && crust < group.spacing()
          && isSoft(design.ground().layerAt(firm))) {
        sheet.warn(text("group.crust", Measure.LENGTH.base(crust)));
      }
      return full("group.full.stiff", IN_CLAY, sheet);
    }
    boolean raised = design.pile().freeLength() > 0;
    if (contact.orElse(false)) {
      if (!raised) {
        return full("group.full.contact", IN_CLAY, sheet);
      }
      sheet.warn(text("group.contact.raised"));
    } else if (contact.isEmpty() && !raised) {
      sheet.warn(text("group.contact.unknown"));
    }
    sheet.note(text("group.clay.soft"), IN_CLAY);
    return read(SOFT_CLAY, design, group, AASHTO.whole(), sheet);
  }

  private static boolean isSoft(Layer layer) {
    return layer
        .fields()
        .given(LayerKeys.SU)
        .map(strength -> Relation.LESS.holds(strength.value(), STIFF))
        .orElse(layer.cohesive());
  }

  public static Variable read(
      Curve curve, Design design, Group group, Citation citation, Sheet sheet) {
    Variable ratio = spacingRatio(design, group, sheet);
    if (Relation.LESS.holds(ratio.value(), curve.first().x())) {
      sheet.warn(text("group.too_close"));
    }
    return step(curve.at(ratio, Unit.ONE, Unit.ONE), citation, sheet);
  }

  public static Variable spacingRatio(Design design, Group group, Sheet sheet) {
    return sheet.step(
        "r_s",
        "group.ratio",
        PileSpacing.least(group).over(PileSpacing.width(design.pile())),
        Measure.FACTOR);
  }

  public static Variable step(Expr formula, Citation citation, Sheet sheet) {
    return sheet.step("η", GroupingKeys.EFFICIENCY.label(), formula, Measure.FACTOR, citation);
  }

  public static Variable full(String reason, @Nullable Citation citation, Sheet sheet) {
    sheet.note(text(reason), citation);
    return sheet.given(whole());
  }

  public static Variable whole() {
    return Inputs.tabulated("η", GroupingKeys.EFFICIENCY.label(), Measure.FACTOR.base(1));
  }
}
