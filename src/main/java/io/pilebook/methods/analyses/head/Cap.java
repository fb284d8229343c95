package io.pilebook.methods.analyses.head;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.head.Joint.Comparison;
import io.pilebook.methods.analyses.section.GoverningCode;
import io.pilebook.methods.codes.Sources;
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
  static final Citation BUILDINGS = Sources.KDS_BUILDINGS.clause("4.5.3.11");

  private static final double METHOD_B_EMBEDMENT = 0.1;
  private static final double BUILDING_EMBEDMENT = 0.075;
  private static final double BUILDING_OVERHANG = 0.1;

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
    boolean building = GoverningCode.ofBuildings(fields);
    if (building) {
      joint.edge().ifPresent(this::checkOverhang);
    }
    if (building && !embedded) {
      Variable least =
          Inputs.tabulated("l_min", "head.embedment.least", Measure.SIZE.base(BUILDING_EMBEDMENT));
      sheet.add(
          Check.atLeast(
              "head.embedment", text("head.check.embedment"), embedment(), least, BUILDINGS));
      return;
    }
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

  private void checkOverhang(Variable edge) {
    Variable least =
        Inputs.tabulated("h′_min", "head.check.overhang", Measure.SIZE.base(BUILDING_OVERHANG));
    sheet.add(
        Check.atLeast(
            "head.overhang", text("head.check.overhang"), cover(edge, sheet), least, BUILDINGS));
  }

  Variable cover(Variable edge, Sheet page) {
    return page.step(
        "h′",
        "head.side_cover",
        edge.minus(joint.input(PileKeys.DIAMETER, "D").over(2)),
        Measure.SIZE);
  }

  /** The length of the three faces along which the pile would push the cap's side out. */
  Expr wedge(Variable cover) {
    return embedment().times(2).plus(width).plus(cover.times(2));
  }

  Key<?> areaKey() {
    return concrete.bearsOnPlate() ? HeadKeys.PLATE_AREA : PileKeys.DIAMETER;
  }

  Variable bearingArea() {
    return concrete.bearsOnPlate()
        ? joint.input(HeadKeys.PLATE_AREA, "A_pl")
        : sheet.step(
            "A_1", "head.bearing.area", Outline.within(joint.design().pile(), width), Measure.AREA);
  }

  Key<?> edgeKey() {
    return fields.has(HeadKeys.CAP_EDGE) || joint.design().group().isEmpty()
        ? HeadKeys.CAP_EDGE
        : GroupKeys.EDGE_DISTANCE;
  }

  boolean bearsSideways(HeadForces under) {
    return under.sheared() || (embedded && under.leastMoment().value() > 0);
  }

  private void verticalBearing() {
    List<HeadForces> loads = joint.where(HeadForces::compressed);

    if (loads.isEmpty() || !joint.has("bearing", joint.sourceOf(HeadKeys.BEARING), areaKey())) {
      return;
    }
    Variable area = bearingArea();
    stress("bearing", "f_cv", loads, under -> under.largest().over(area), concrete.bearing());
  }

  private void verticalPunching() {
    List<HeadForces> loads = joint.where(HeadForces::compressed);
    if (loads.isEmpty()
        || !joint.has("punching", joint.sourceOf(HeadKeys.PUNCHING), HeadKeys.CAP_ABOVE)) {
      return;
    }
    Variable perimeter = perimeter("b_0", concrete.above(), sheet);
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
    Variable perimeter = perimeter("b_t", depth, sheet);
    stress(
        "pullout",
        "τ_t",
        loads,
        under -> under.tension().over(perimeter.times(depth)),
        concrete.punching());
    sheet.remark(text("head.pullout.remark"), null);
  }

  /**
   * Around the pile made wider by {@code growth}: a circle, or at a corner of the cap an arc and
   * two lines.
   */
  Variable perimeter(String symbol, Expr growth, Sheet page) {
    Expr circle = Expr.pi().times(width.plus(growth));
    Optional<Expr> least =
        joint.edge().map(edge -> Expr.min(circle, circle.over(4).plus(edge.times(2))));
    return page.step(
        symbol,
        least.isPresent() ? "head.perimeter.corner" : "head.perimeter",
        least.orElse(circle),
        Measure.SIZE);
  }

  private void sideBearing() {
    List<HeadForces> loads =
        joint.where(under -> bearsSideways(under) && (!embedded || under.momentKnown()));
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

  Expr sideStress(HeadForces under) {
    Variable length = embedment();
    Expr uniform = under.shear().over(width.times(length));
    if (!embedded) {
      return uniform;
    }
    Expr aboutMiddle = under.leastMoment().plus(under.shear().times(length).over(2));
    return uniform.plus(aboutMiddle.times(6).over(width.times(length.squared())));
  }

  private void edgePunching() {
    List<HeadForces> loads = joint.where(HeadForces::sheared);
    if (loads.isEmpty()
        || !joint.has(
            "edge_punching", joint.sourceOf(HeadKeys.PUNCHING), edgeKey(), embedmentKey())) {
      return;
    }
    Variable cover = cover(joint.edge().orElseThrow(), sheet);
    Expr area = cover.times(wedge(cover));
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
  Key<?> embedmentKey() {
    return embedded ? HeadKeys.EMBEDMENT : HeadKeys.METHOD;
  }

  Variable embedment() {
    return Inputs.optional(fields, HeadKeys.EMBEDMENT, "l")
        .orElseGet(
            () -> Inputs.tabulated("l", "head.embedment.b", Measure.SIZE.base(METHOD_B_EMBEDMENT)));
  }
}
