package io.pilebook.methods.analyses.body;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.section.CrackedSection;
import io.pilebook.methods.analyses.section.Reinforcement;
import io.pilebook.methods.materials.Stresses;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes the stresses of a cracked section, with the two equations of its equilibrium. */
final class CrackedStresses {

  private record Plane(Variable centre, Variable gradient) {}

  private record Forces(Sheet sheet, double axial, double moment) {}

  private final Reinforcement bars;
  private final Variable diameter;

  /** The concrete and the bars often share a plane, which a sheet then shows once. */
  private final Map<Forces, Plane> solved = new HashMap<>();

  CrackedStresses(Reinforcement bars, Variable diameter) {
    this.bars = bars;
    this.diameter = diameter;
  }

  /** A smaller compression opens the crack further, and may squeeze the edge the harder. */
  Variable inConcrete(BodyForces forces, Sheet sheet) {
    double moment = forces.moment().value();
    Variable axial =
        Collections.max(
            List.of(forces.largest(), forces.smallest()),
            Comparator.comparingDouble(
                force -> bars.cracked().under(force.value(), moment).concrete()));
    Plane plane = plane(axial, forces.moment(), sheet);
    Expr edge = plane.centre.plus(plane.gradient.times(diameter.printedAs(Measure.LENGTH)).over(2));
    return sheet.step("f_c", "body.concrete.edge", notBelowZero(edge), Measure.STRENGTH);
  }

  Variable inBars(BodyForces forces, Sheet sheet) {
    Plane plane = plane(forces.smallest(), forces.moment(), sheet);
    Expr stretch =
        plane.gradient.times(bars.radius().printedAs(Measure.LENGTH)).minus(plane.centre);
    Expr stress = notBelowZero(bars.modularRatio().times(stretch));
    return sheet.step("f_s", "body.cracked.bars", stress, Measure.STRENGTH);
  }

  private static Expr notBelowZero(Expr stress) {
    return stress.value() >= 0 ? stress : Expr.max(stress, Expr.constant(0, Unit.MPA));
  }

  private Plane plane(Variable axial, Variable moment, Sheet sheet) {
    return solved.computeIfAbsent(
        new Forces(sheet, axial.value(), moment.value()), unused -> solve(axial, moment, sheet));
  }

  private Plane solve(Variable axial, Variable moment, Sheet sheet) {
    CrackedSection.State stresses = bars.cracked().under(axial.value(), moment.value());
    CrackedSection.Transformed left =
        bars.cracked().transformed(stresses.centre(), stresses.gradient());
    sheet.note(text("body.cracked.basis"));
    Variable area =
        sheet.given(Variable.of("A_t", "body.cracked.area", Measure.AREA.base(left.area())));
    Variable first =
        sheet.given(
            Variable.of("S_t", "body.cracked.first", Measure.VOLUME.base(left.firstMoment())));
    Variable second =
        sheet.given(
            Variable.of("I_t", "body.cracked.second", Measure.INERTIA.base(left.secondMoment())));
    Variable centre =
        Variable.of("f_0", "body.cracked.centre", Measure.STRENGTH.base(stresses.centre()));
    Variable gradient =
        Variable.of("κ", "body.cracked.gradient", Stresses.GRADIENT.base(stresses.gradient()));
    sheet.solved(centre, gradient.times(first), axial.minus(centre.times(area)), null);
    sheet.solved(gradient, centre.times(first).plus(gradient.times(second)), moment, null);
    return new Plane(centre, gradient);
  }
}
