package io.pilebook.methods.analyses.head;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.head.Joint.Comparison;
import io.pilebook.methods.codes.kds241420_2018.ConcreteStresses;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.GroupKeys;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Bearing and punching of the cap around one pile, each as a force over the area that resists it.
 */
final class Cap {
  private static final double METHOD_B_EMBEDMENT = 0.1;

  private final Joint joint;
  private final Sheet sheet;
  private final Fields fields;
  private final Variable width;
  private final boolean embedded;
  private final CapConcrete concrete;

  Cap(Joint joint, CapConcrete concrete) {
    this.joint = joint;
    this.concrete = concrete;
    sheet = joint.sheet();
    fields = joint.fields();
    width = joint.width();
    embedded = joint.kind() == HeadKeys.Kind.METHOD_A;
  }

  void check() {
    section("bearing", this::verticalBearing);
    section("punching", this::verticalPunching);
    section("pullout", this::pullOut);
    section("side_bearing", this::sideBearing);
    section("edge_punching", this::edgePunching);
    sheet.remark(text("head.cap.remark"), null);
  }

  private void section(String check, Runnable work) {
    sheet.section(Chapter.HEAD, text("head.check." + check));
    work.run();
  }

  void checkEmbedment() {
    if (embedded && !joint.has("embedment", HeadKeys.EMBEDMENT)) {
      return;
    }
    Amount least = embedded ? fields.get(PileKeys.DIAMETER) : Measure.SIZE.base(METHOD_B_EMBEDMENT);
    Variable required =
        Inputs.tabulated("l_min", embedded ? "head.embedment.a" : "head.embedment.b", least);
    if (fields.has(HeadKeys.EMBEDMENT)) {
      sheet.add(
          Check.atLeast(
              "head.embedment", text("head.check.embedment"), embedment(), required, Joint.CODE));
    } else {
      sheet.given(embedment(), Joint.CODE);
    }
  }

  private void verticalBearing() {
    List<HeadForces> loads = joint.where(HeadForces::compressed);
    Key<?> areaKey = concrete.bearsOnPlate() ? HeadKeys.PLATE_AREA : PileKeys.DIAMETER;
    if (loads.isEmpty() || !joint.has("bearing", joint.sourceOf(HeadKeys.BEARING), areaKey)) {
      return;
    }
    Expr whole = Outline.within(joint.design().pile(), width);
    Variable area =
        concrete.bearsOnPlate()
            ? joint.input(HeadKeys.PLATE_AREA, "A_pl")
            : sheet.step("A_1", "head.bearing.area", whole, Measure.SECTION_AREA);
    stress("bearing", "f_cv", loads, under -> under.largest().over(area), concrete.bearing());
  }

  private void verticalPunching() {
    List<HeadForces> loads = joint.where(HeadForces::compressed);
    if (loads.isEmpty()
        || !joint.has("punching", joint.sourceOf(HeadKeys.PUNCHING), HeadKeys.CAP_ABOVE)) {
      return;
    }
    Variable perimeter = perimeter("b_0", concrete.above());
    stress(
        "punching",
        "τ_v",
        loads,
        under -> under.largest().over(perimeter.times(concrete.above())),
        concrete.punching());
  }

  private void pullOut() {
    List<HeadForces> loads = joint.where(HeadForces::pulled);
    if (!embedded
        || loads.isEmpty()
        || !joint.has("pullout", joint.sourceOf(HeadKeys.PUNCHING), HeadKeys.PULLOUT_DEPTH)) {
      return;
    }
    Variable depth = joint.input(HeadKeys.PULLOUT_DEPTH, "h_t");
    Variable perimeter = perimeter("b_t", depth);
    stress(
        "pullout",
        "τ_t",
        loads,
        under -> under.tension().over(perimeter.times(depth)),
        concrete.punching());
    sheet.remark(text("head.pullout.remark"), null);
  }

  /** Half the depth out from the pile: a circle, or at a corner of the cap an arc and two lines. */
  private Variable perimeter(String symbol, Variable depth) {
    Expr circle = Expr.pi().times(width.plus(depth));
    Optional<Expr> least =
        joint.edge().map(edge -> Expr.min(circle, circle.over(4).plus(edge.times(2))));
    return sheet.step(
        symbol,
        least.isPresent() ? "head.perimeter.corner" : "head.perimeter",
        least.orElse(circle),
        Measure.SIZE);
  }

  private void sideBearing() {
    List<HeadForces> loads =
        joint.where(
            under ->
                embedded
                    ? under.momentKnown() && (under.sheared() || under.moment().value() > 0)
                    : under.sheared());
    if (loads.isEmpty()
        || !joint.has("side_bearing", joint.sourceOf(HeadKeys.SIDE_BEARING), embedmentKey())) {
      return;
    }
    Variable allowable = joint.allowable(HeadKeys.SIDE_BEARING, "f_ha", ConcreteStresses::bearing);
    if (embedded) {
      sheet.note(text("head.side_bearing.a"));
    }
    stress("side_bearing", "f_ch", loads, this::sideStress, allowable);
  }

  private Expr sideStress(HeadForces under) {
    Variable length = embedment();
    Expr uniform = under.shear().over(width.times(length));
    if (!embedded) {
      return uniform;
    }
    Expr aboutMiddle = under.moment().plus(under.shear().times(length).over(2));
    return uniform.plus(aboutMiddle.times(6).over(width.times(length.squared())));
  }

  private void edgePunching() {
    List<HeadForces> loads = joint.where(HeadForces::sheared);
    Key<?> edgeKey =
        fields.has(HeadKeys.CAP_EDGE) || joint.design().group().isEmpty()
            ? HeadKeys.CAP_EDGE
            : GroupKeys.EDGE_DISTANCE;
    if (loads.isEmpty()
        || !joint.has(
            "edge_punching", joint.sourceOf(HeadKeys.PUNCHING), edgeKey, embedmentKey())) {
      return;
    }
    Expr radius = joint.input(PileKeys.DIAMETER, "D").over(2);
    Variable cover =
        sheet.step("h′", "head.side_cover", joint.edge().orElseThrow().minus(radius), Measure.SIZE);
    Expr area = cover.times(embedment().times(2).plus(width).plus(cover.times(2)));
    stress("edge_punching", "τ_h", loads, under -> under.shear().over(area), concrete.punching());
  }

  private void stress(
      String check,
      String symbol,
      List<HeadForces> loads,
      Function<HeadForces, Expr> formula,
      Variable allowable) {
    joint.compare(
        check,
        loads,
        Joint.CODE,
        (under, page) ->
            new Comparison(
                page.step(symbol, "head.stress." + check, formula.apply(under), Measure.STRENGTH),
                allowable));
  }

  /** Method B has a standard embedment, so it needs no key that is not there anyway. */
  private Key<?> embedmentKey() {
    return embedded ? HeadKeys.EMBEDMENT : HeadKeys.METHOD;
  }

  private Variable embedment() {
    return Inputs.optional(fields, HeadKeys.EMBEDMENT, "l")
        .orElseGet(
            () -> Inputs.tabulated("l", "head.embedment.b", Measure.SIZE.base(METHOD_B_EMBEDMENT)));
  }
}
