package io.pilebook.methods.analyses.head;

import static io.pilebook.methods.analyses.head.Joint.PAPER;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Point;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.steps.LoadChecks;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Optional;

/**
 * The bolts and support bars of a composite connection, which share its tension and moment.
 *
 * @param bolt the allowable force of one bolt
 * @param bars what the support bars alone allow
 * @param total what both allow together
 */
record Bolts(Joint joint, Variable bolt, Strength bars, Strength total) {
  static Optional<Bolts> of(Joint joint) {
    if (!joint.has(
        "connection",
        HeadKeys.BOLT_COUNT,
        HeadKeys.BOLT_DIAMETER,
        HeadKeys.BOLT_SHEAR,
        HeadKeys.SUPPORT_COUNT,
        HeadKeys.SUPPORT_SIZE,
        HeadKeys.SUPPORT_STRESS,
        HeadKeys.SUPPORT_ARM)) {
      return Optional.empty();
    }
    Sheet sheet = joint.sheet();
    Variable count = joint.count(HeadKeys.BOLT_COUNT, "n_bt");
    Expr shank = Outline.circle(joint.input(HeadKeys.BOLT_DIAMETER, "d_bt"));
    Variable bolt =
        sheet.step(
            "ρ_a",
            "head.bolt.force",
            joint.input(HeadKeys.BOLT_SHEAR, "τ_ba").times(shank),
            Measure.FORCE);
    Variable boltMoment =
        sheet.step(
            "M_1a",
            "head.bolt.moment",
            bolt.times(joint.width()).times(count.over(4)),
            Measure.MOMENT,
            PAPER.equation("1"));
    sheet.note(text("head.bolt.sum"));
    Strength bars = supportBars(joint);
    Citation citation = PAPER.section("4.1");
    Variable moment =
        sheet.step("M_ja", "head.moment", boltMoment.plus(bars.moment()), Measure.MOMENT, citation);
    Variable tension =
        sheet.step(
            "T_ja", "head.tension", count.times(bolt).plus(bars.axial()), Measure.FORCE, citation);
    sheet.publish("head.bolt_moment", boltMoment);
    sheet.publish("head.bar_moment", bars.moment());
    return Optional.of(new Bolts(joint, bolt, bars, new Strength(tension, moment)));
  }

  private static Strength supportBars(Joint joint) {
    Sheet sheet = joint.sheet();
    Variable count = joint.count(HeadKeys.SUPPORT_COUNT, "n_s");
    Expr force =
        joint
            .input(HeadKeys.SUPPORT_STRESS, "f_ssa")
            .times(joint.fields().get(HeadKeys.SUPPORT_SIZE).area("A_ss"));
    Variable bar = sheet.step("F_sa", "head.support.force", force, Measure.FORCE);
    Expr moment = bar.times(joint.input(HeadKeys.SUPPORT_ARM, "L_s")).times(count.over(4));
    return new Strength(
        sheet.step("T_2a", "head.support.tension", count.times(bar), Measure.FORCE),
        sheet.step("M_2a", "head.support.moment", moment, Measure.MOMENT, PAPER.equation("2")));
  }

  /** Compression relieves the bolts, so the pile with the least of it governs. */
  void check() {
    Citation citation = PAPER.figure("5");
    List<HeadForces> loads = joint.where(HeadForces::momentKnown);
    LoadChecks.write(
        loads,
        (under, page) -> {
          Expr base = joint.increase(under) == 1 ? Expr.number(1) : joint.increaseFactor();
          Expr allowed = total.moment().times(base.plus(under.smallest().over(total.axial())));
          Variable capacity =
              page.step("M′_ja", "head.moment.with_axial", allowed, Measure.MOMENT, citation);
          return Joint.checkOf("connection", under, under.moment(), capacity, citation);
        },
        joint.sheet());
    if (!loads.isEmpty() && loads.size() == joint.forces().size()) {
      leastCount(loads);
    }
  }

  private void leastCount(List<HeadForces> loads) {
    Sheet sheet = joint.sheet();
    for (int count = 4; count <= Proportions.mostBolts(joint.fields()); count += 2) {
      double moment = bolt.value() * joint.width().value() * count / 4 + bars.moment().value();
      double tension = bolt.value() * count + bars.axial().value();
      if (loads.stream()
          .allMatch(
              under ->
                  Relation.AT_MOST.holds(
                      under.moment().value(),
                      moment * (joint.increase(under) + under.smallest().value() / tension)))) {
        sheet.publish(
            "head.least_bolt_count",
            sheet.given(Variable.of("n_min", "head.bolt.least", Measure.NUMBER.base(count))));
        return;
      }
    }
    sheet.note(text("head.bolt.none"));
  }

  /** The line from pure tension, carried on into compression as far as {@code top}. */
  List<Point> envelope(double top) {
    double tension = total.axial().value();
    return List.of(
        new Point(0, -tension), new Point(total.moment().value() * (1 + top / tension), top));
  }
}
