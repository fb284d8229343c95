package io.pilebook.methods.analyses.section;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.MathFunction;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.materials.Stresses;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;

/** Writes how a cracked section balances its forces, so that a calculator can follow. */
public record CrackedWorking(Variable diameter, Expr ringRadius, Variable steel, Variable ratio) {
  /**
   * The concrete's stress at the centre were it to take tension, and its gain across the section.
   */
  public record Plane(Variable centre, Variable gradient) {
    public static Plane of(CrackedSection.State state) {
      return new Plane(
          Variable.of("f_0", "section.cracked.centre", Measure.STRENGTH.base(state.centre())),
          Variable.of("g", "section.cracked.gradient", Stresses.GRADIENT.base(state.gradient())));
    }
  }

  private record Zone(Variable area, Variable first, Variable second) {}

  public CrackedSection section() {
    return new CrackedSection(
        diameter.value() / 2, ringRadius.value(), steel.value(), ratio.value());
  }

  /** The compression at the edge, or zero. */
  public Expr concrete(Plane plane) {
    return Stresses.notBelowZero(plane.centre.plus(plane.gradient.times(width()).over(2)));
  }

  /** The tension in the furthest bar, or zero. */
  public Expr bars(Plane plane) {
    return Stresses.notBelowZero(ratio.times(plane.gradient.times(ringRadius).minus(plane.centre)));
  }

  private Variable width() {
    return diameter.printedAs(Measure.LENGTH);
  }

  public void write(CrackedSection.State state, Variable axial, Variable moment, Sheet sheet) {
    Plane plane = Plane.of(state);
    if (moment.value() == 0
        || Math.abs(state.centre()) >= state.gradient() * diameter.value() / 2) {
      writeWithoutAxis(plane, axial, moment, sheet);
      return;
    }
    Variable depth =
        Variable.of(
            "x",
            "section.cracked.depth",
            Measure.LENGTH.base(diameter.value() / 2 + state.centre() / state.gradient()));
    Expr height = width().over(2).minus(depth);
    sheet.note(text("section.cracked.basis"));
    sheet.given(depth);
    Zone zone = zone(depth, sheet);
    Expr lever = zone.second.minus(height.times(zone.first));
    Variable gradient =
        sheet.step("g", plane.gradient.description(), moment.over(lever), Stresses.GRADIENT);
    Variable centre =
        sheet.step(
            "f_0",
            plane.centre.description(),
            gradient.times(depth.minus(width().over(2))),
            Measure.STRENGTH);
    sheet.solved(depth, gradient.times(zone.first), axial.minus(centre.times(zone.area)), null);
  }

  private Zone zone(Variable depth, Sheet sheet) {
    Expr cosine = Expr.number(1).minus(depth.times(2).over(width()));
    Variable angle =
        sheet.step("θ_x", "section.cracked.angle", cosine.apply(MathFunction.ACOS), Measure.ANGLE);
    Expr radians = Expr.pi().times(angle).over(Expr.constant(180, Unit.DEGREE));
    Expr segment = width().squared().over(4).times(radians.minus(angle.sin().times(angle.cos())));
    return new Zone(
        area(segment.plus(barArea()), sheet),
        sheet.step(
            "S_t",
            "section.cracked.first",
            width().times(angle.sin()).pow(3).over(12),
            Measure.VOLUME),
        inertia(
            width()
                .pow(4)
                .over(64)
                .times(radians.minus(angle.times(4).sin().over(4)))
                .plus(barInertia()),
            sheet));
  }

  /** All of the concrete is compressed, or none of it. */
  private void writeWithoutAxis(Plane plane, Variable axial, Variable moment, Sheet sheet) {
    boolean compressed = axial.value() >= 0;
    sheet.note(text(compressed ? "section.cracked.compressed" : "section.cracked.stretched"));
    Variable area = area(compressed ? Outline.circle(width()).plus(barArea()) : barArea(), sheet);
    sheet.step("f_0", plane.centre.description(), axial.over(area), Measure.STRENGTH);
    if (moment.value() > 0) {
      Variable inertia =
          inertia(
              compressed
                  ? Expr.pi().times(width().pow(4)).over(64).plus(barInertia())
                  : barInertia(),
              sheet);
      sheet.step("g", plane.gradient.description(), moment.over(inertia), Stresses.GRADIENT);
    }
  }

  private Expr barArea() {
    return ratio.times(steel.printedAs(Measure.AREA));
  }

  private Expr barInertia() {
    return barArea().times(ringRadius.squared()).over(2);
  }

  private static Variable area(Expr formula, Sheet sheet) {
    return sheet.step("A_t", "section.cracked.area", formula, Measure.AREA);
  }

  private static Variable inertia(Expr formula, Sheet sheet) {
    return sheet.step("I_t", "section.cracked.second", formula, Measure.INERTIA);
  }
}
