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
import io.pilebook.methods.analyses.section.CrackedWorking;
import io.pilebook.methods.analyses.section.CrackedWorking.Plane;
import io.pilebook.methods.analyses.section.SectionProperties;
import io.pilebook.methods.codes.kds241420_2018.ConcreteStresses;
import io.pilebook.methods.materials.Stresses;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.ArrayList;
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

  private final Variable circle;

  private final Variable ratio;
  private final Variable concreteLimit;
  private final Variable steelLimit;
  private final CrackedWorking working;
  private final CrackedSection section;

  /** Concrete and bars often share their governing load, which is then solved once in print. */
  private final Set<State> written = new HashSet<>();

  private VirtualColumn(Joint joint) {
    this.joint = joint;
    Sheet sheet = joint.sheet();
    Variable diameter = diameter(joint, sheet);
    circle = sheet.given(joint.input(HeadKeys.ANCHOR_CIRCLE, "D_r"));
    Variable steel = steel(joint, sheet);
    ratio =
        Inputs.written(joint.fields(), HeadKeys.MODULAR_RATIO, "n_Ec", sheet)
            .orElseGet(() -> modularRatio(joint));
    concreteLimit = joint.allowable(HeadKeys.BENDING, "f_ca", ConcreteStresses::bending);
    steelLimit = joint.input(HeadKeys.ANCHOR_STRESS, "f_sa");
    working = new CrackedWorking(diameter, circle.printedAs(Measure.LENGTH).over(2), steel, ratio);
    section = working.section();
  }

  static Variable diameter(Joint joint, Sheet sheet) {
    return Inputs.written(joint.fields(), HeadKeys.VIRTUAL_DIAMETER, "D_v", sheet)
        .orElseGet(
            () ->
                sheet.step(
                    "D_v",
                    HeadKeys.VIRTUAL_DIAMETER.label(),
                    customaryDiameter(joint),
                    Measure.SIZE));
  }

  static Variable steel(Joint joint, Sheet sheet) {
    Expr bars =
        joint
            .count(HeadKeys.ANCHOR_COUNT, "n_r")
            .times(joint.fields().get(HeadKeys.ANCHOR_SIZE).area("A_b"));
    return sheet.step("A_sr", "head.virtual.steel", bars, Measure.SECTION_AREA);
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
            "n_Ec",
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
      double centre = StrictMath.cos(angle);
      double gradient = StrictMath.sin(angle) / section.radius();
      double usage = usage(new State(centre + gradient * section.radius(), 0, centre, gradient));
      points.add(new Point(forces.moment() / usage, forces.axial() / usage));
    }
    return List.copyOf(points);
  }

  private Comparison concrete(HeadForces under, Sheet page) {
    Plane plane = worstPlane(under, State::concrete, page);
    Expr stress = working.concrete(plane);
    return new Comparison(
        page.step("f_c", "head.virtual.concrete", stress, Measure.STRENGTH), concreteLimit);
  }

  private Comparison bars(HeadForces under, Sheet page) {
    Plane plane = worstPlane(under, this::barStress, page);
    Expr stress =
        ratio.times(plane.centre().abs().plus(plane.gradient().times(working.ringRadius())));
    String description =
        plane.centre().value() > 0 ? "head.virtual.bars.compression" : "head.virtual.bars.tension";
    return new Comparison(page.step("f_s", description, stress, Measure.STRENGTH), steelLimit);
  }

  /** Solves for whichever of the largest and the smallest axial force gives the greater stress. */
  private Plane worstPlane(HeadForces under, ToDoubleFunction<State> stress, Sheet page) {
    State most = section.under(under.largest().value(), under.moment().value());
    State least =
        under.smallest().value() == under.largest().value()
            ? most
            : section.under(under.smallest().value(), under.moment().value());
    boolean largest = stress.applyAsDouble(most) >= stress.applyAsDouble(least);
    State solved = largest ? most : least;
    if (page.equals(joint.sheet()) && written.add(solved)) {
      working.write(solved, largest ? under.largest() : under.smallest(), under.moment(), page);
    }
    return Plane.of(solved);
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
