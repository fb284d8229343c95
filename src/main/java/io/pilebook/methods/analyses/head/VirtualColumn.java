package io.pilebook.methods.analyses.head;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Point;
import io.pilebook.methods.analyses.head.Joint.Comparison;
import io.pilebook.methods.analyses.section.CrackedSection;
import io.pilebook.methods.analyses.section.CrackedSection.Forces;
import io.pilebook.methods.analyses.section.CrackedSection.State;
import io.pilebook.methods.analyses.section.CrackedSection.Transformed;
import io.pilebook.methods.analyses.section.SectionProperties;
import io.pilebook.methods.codes.kds241420_2018.ConcreteStresses;
import io.pilebook.methods.materials.Stresses;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * The anchor bars and the cap's concrete above the pile, as a round column with cracks in tension.
 */
final class VirtualColumn {
  private static final int ENVELOPE_STEPS = 90;

  private final Joint joint;
  private final Variable diameter;
  private final Variable circle;
  private final Variable steel;
  private final Variable ratio;
  private final Variable concreteLimit;
  private final Variable steelLimit;
  private final CrackedSection section;

  /** Concrete and bars often share their governing load, which is then solved once in print. */
  private final Set<State> written = new HashSet<>();

  private VirtualColumn(Joint joint) {
    this.joint = joint;
    Sheet sheet = joint.sheet();
    diameter =
        Inputs.written(joint.fields(), HeadKeys.VIRTUAL_DIAMETER, "D_v", sheet)
            .orElseGet(
                () ->
                    sheet.step(
                        "D_v",
                        HeadKeys.VIRTUAL_DIAMETER.label(),
                        customaryDiameter(joint),
                        Measure.SIZE));
    circle = sheet.given(joint.input(HeadKeys.ANCHOR_CIRCLE, "D_r"));
    Expr bars =
        joint
            .count(HeadKeys.ANCHOR_COUNT, "n_r")
            .times(joint.fields().get(HeadKeys.ANCHOR_SIZE).area("A_b"));
    steel = sheet.step("A_s", "head.virtual.steel", bars, Measure.SECTION_AREA);
    ratio =
        Inputs.written(joint.fields(), HeadKeys.MODULAR_RATIO, "n", sheet)
            .orElseGet(() -> modularRatio(joint));
    concreteLimit = joint.allowable(HeadKeys.BENDING, "f_ca", ConcreteStresses::bending);
    steelLimit = joint.input(HeadKeys.ANCHOR_STRESS, "f_sa");
    section =
        new CrackedSection(diameter.value() / 2, circle.value() / 2, steel.value(), ratio.value());
  }

  static Optional<VirtualColumn> of(Joint joint) {
    if (!joint.has(
        "virtual_column",
        HeadKeys.CAP_STRENGTH,
        HeadKeys.ANCHOR_COUNT,
        HeadKeys.ANCHOR_SIZE,
        HeadKeys.ANCHOR_STRESS,
        HeadKeys.ANCHOR_CIRCLE)) {
      return Optional.empty();
    }
    joint.sheet().section(Chapter.HEAD, text("head.virtual.title"));
    joint.sheet().note(text("head.virtual.basis"));
    return Optional.of(new VirtualColumn(joint));
  }

  private static Expr customaryDiameter(Joint joint) {
    Expr widened = joint.width().plus(Expr.constant(200, Unit.MM));
    return joint
        .edge()
        .map(edge -> edge.times(2))
        .filter(cap -> cap.value() < widened.value())
        .map(cap -> Expr.min(widened, cap))
        .orElse(widened);
  }

  private static Variable modularRatio(Joint joint) {
    Variable concrete =
        SectionProperties.concreteModulus(
            "E_c", joint.input(HeadKeys.CAP_STRENGTH, "f_ck"), joint.sheet());
    return joint
        .sheet()
        .step(
            "n",
            HeadKeys.MODULAR_RATIO.label(),
            Expr.constant(Stresses.STEEL_MODULUS, Unit.MPA).over(concrete),
            Measure.FACTOR);
  }

  /** Checks the loads, and returns the allowable moment with no axial force. */
  Variable check() {
    Amount pure = Measure.MOMENT.base(1 / usage(section.under(0, 1)));
    Variable moment = joint.sheet().given(Variable.of("M_rc", "head.virtual.moment", pure));
    joint.sheet().publish("head.column_moment", moment);
    List<HeadForces> loads = joint.where(HeadForces::momentKnown);
    joint.compare("column_concrete", loads, Joint.CODE, this::concrete);
    joint.compare("column_steel", loads, Joint.CODE, this::bars);
    return moment;
  }

  /** The forces at which concrete or bars reach their limit, from compression round to tension. */
  List<Point> envelope() {
    List<Point> points = new ArrayList<>();
    for (int step = 0; step <= ENVELOPE_STEPS; step++) {
      double angle = Math.PI * step / ENVELOPE_STEPS;
      Forces forces =
          section.resultant(StrictMath.cos(angle), StrictMath.sin(angle) / section.radius());
      double usage = usage(section.under(forces.axial(), forces.moment()));
      points.add(new Point(forces.moment() / usage, forces.axial() / usage));
    }
    return List.copyOf(points);
  }

  private Comparison concrete(HeadForces under, Sheet page) {
    Plane plane = worstPlane(under, State::concrete, page);
    Expr edge = plane.centre().plus(plane.gradient().times(diameter).over(2));
    Expr stress = edge.value() < 0 ? Expr.max(edge, Expr.constant(0, Unit.MPA)) : edge;
    return new Comparison(
        page.step("f_c", "head.virtual.concrete", stress, Measure.STRENGTH), concreteLimit);
  }

  private Comparison bars(HeadForces under, Sheet page) {
    Plane plane = worstPlane(under, this::barStress, page);
    Expr stress = ratio.times(plane.centre().abs().plus(plane.gradient().times(circle).over(2)));
    String description =
        plane.centre().value() > 0 ? "head.virtual.bars.compression" : "head.virtual.bars.tension";
    return new Comparison(page.step("f_s", description, stress, Measure.STRENGTH), steelLimit);
  }

  /**
   * The concrete's stress at the centre were it to take tension, and its gain across the section.
   */
  private record Plane(Variable centre, Variable gradient) {}

  /** Solves for whichever of the largest and the smallest axial force gives the greater stress. */
  private Plane worstPlane(HeadForces under, ToDoubleFunction<State> stress, Sheet page) {
    double moment = under.moment().value();
    Variable axial =
        Collections.max(
            List.of(under.largest(), under.smallest()),
            Comparator.comparingDouble(
                force -> stress.applyAsDouble(section.under(force.value(), moment))));
    State solved = section.under(axial.value(), moment);
    Variable centre =
        Variable.of("f_0", "head.virtual.centre", Measure.STRENGTH.base(solved.centre()));
    Variable gradient =
        Variable.of(
            "g",
            "head.virtual.gradient",
            Stresses.GRADIENT.base(moment == 0 ? 0 : solved.gradient()));
    Plane plane = new Plane(centre, gradient);
    if (page.equals(joint.sheet()) && written.add(solved)) {
      writeEquilibrium(plane, axial, under.moment());
    }
    return plane;
  }

  private void writeEquilibrium(Plane plane, Variable axial, Variable moment) {
    Sheet sheet = joint.sheet();
    Variable centre = plane.centre();
    Variable gradient = plane.gradient();
    Transformed zone =
        new CrackedSection(section.radius(), section.ringRadius(), 0, 0)
            .transformed(centre.value(), gradient.value());
    Variable area =
        Variable.of("A_c", "head.virtual.zone.area", Measure.SECTION_AREA.base(zone.area()));
    Variable first =
        Variable.of(
            "S_c", "head.virtual.zone.first", Measure.SECTION_MODULUS.base(zone.firstMoment()));
    Variable second =
        Variable.of("I_c", "head.virtual.zone.second", Measure.INERTIA.base(zone.secondMoment()));
    Expr bars = ratio.times(steel);
    sheet.given(area);
    if (moment.value() == 0) {
      sheet.solved(centre, axial, centre.times(area.plus(bars)), null);
      return;
    }
    sheet.given(first);
    sheet.given(second);
    Expr inertia = second.plus(bars.times(circle.squared()).over(8));
    sheet.solved(centre, axial.minus(gradient.times(first)), centre.times(area.plus(bars)), null);
    sheet.solved(gradient, moment, centre.times(first).plus(gradient.times(inertia)), null);
  }

  private double barStress(State stresses) {
    return ratio.value()
        * (Math.abs(stresses.centre()) + stresses.gradient() * section.ringRadius());
  }

  private double usage(State stresses) {
    return Math.max(
        stresses.concrete() / concreteLimit.value(), barStress(stresses) / steelLimit.value());
  }
}
