package io.pilebook.methods.analyses.head;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Point;
import io.pilebook.methods.analyses.section.SectionProperties;
import io.pilebook.methods.contact.Outline;
import io.pilebook.model.PileKeys;
import io.pilebook.units.Measure;
import java.util.List;

/** The allowable axial force and moment of a steel section, joined by straight lines. */
record Strength(Variable axial, Variable moment) {
  static final double WELD_EFFICIENCY = 0.95;

  static Strength ofPipe(SectionProperties section, Variable stress, Sheet sheet) {
    Citation citation = Joint.PAPER.section("4.1");
    Strength pipe =
        new Strength(
            sheet.step(
                "P_pa", "head.pipe.axial", stress.times(section.area()), Measure.FORCE, citation),
            sheet.step(
                "M_pa",
                "head.pipe.moment",
                stress.times(section.sectionModulus()),
                Measure.MOMENT,
                citation));
    sheet.publish("head.pipe_moment", pipe.moment);
    return pipe;
  }

  /** The weld lies inside the cap, where the pipe does not corrode. */
  record Weld(Variable area, Variable sectionModulus) {
    static Weld of(Joint joint) {
      Variable outside = joint.width();
      Expr bore = outside.minus(joint.input(PileKeys.THICKNESS, "t").times(2));
      Expr modulus = Expr.pi().times(outside.pow(4).minus(bore.pow(4))).over(outside.times(32));
      return new Weld(
          joint
              .sheet()
              .step("A_0", "head.weld.area", Outline.ring(outside, bore), Measure.SECTION_AREA),
          joint.sheet().step("Z_0", "head.weld.modulus", modulus, Measure.VOLUME));
    }
  }

  static Strength ofWeld(Joint joint, Variable stress) {
    Sheet sheet = joint.sheet();
    Citation citation = Joint.PAPER.section("4.1");
    Weld weld = Weld.of(joint);
    return new Strength(
        sheet.step(
            "T_ja",
            "head.tension",
            stress.times(WELD_EFFICIENCY).times(weld.area),
            Measure.FORCE,
            citation),
        sheet.step(
            "M_ja",
            "head.moment",
            stress.times(WELD_EFFICIENCY).times(weld.sectionModulus),
            Measure.MOMENT,
            citation));
  }

  void check(String check, Joint joint) {
    Variable limit = Variable.of("u_a", "head.interaction.limit", Measure.FACTOR.base(1));
    joint.compare(
        check,
        joint.where(HeadForces::momentKnown),
        Joint.PAPER.section("4.1"),
        (under, page) -> {
          Expr used = under.strongest().abs().over(axial).plus(under.moment().over(moment));
          return new Joint.Comparison(
              page.step("u", "head.interaction", used, Measure.FACTOR), limit);
        });
  }

  /** Moment across and axial force upward. */
  List<Point> envelope() {
    return List.of(
        new Point(0, axial.value()), new Point(moment.value(), 0), new Point(0, -axial.value()));
  }
}
