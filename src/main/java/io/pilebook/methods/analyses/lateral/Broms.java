package io.pilebook.methods.analyses.lateral;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.numerics.Bracketing;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/**
 * Broms's mechanisms of failure, by limit equilibrium on layered ground. In uniform clay or sand
 * they are his closed forms.
 *
 * @param height of the shear above the ground, with any applied moment turned into height
 */
record Broms(LimitPressure pressure, Restraint head, Variable height, Variable yieldMoment) {
  enum Kind {
    SHORT,
    INTERMEDIATE,
    LONG;

    Text label() {
      return text("lateral.broms." + name().toLowerCase(Locale.ROOT));
    }
  }

  /** A mechanism with its shear in kN, and the depth in m of its hinge or pivot. */
  record Mechanism(Kind kind, double shear, double depth) {}

  /** Those that can form in this length of pile. */
  List<Mechanism> mechanisms() {
    double length = pressure.length();
    List<Mechanism> all = new ArrayList<>();
    if (head == Restraint.FREE) {
      all.add(rotation(Kind.SHORT, 0));
    } else {
      all.add(new Mechanism(Kind.SHORT, pressure.force(length), length));
      if (overturning(length) > yieldMoment.value()) {
        all.add(rotation(Kind.INTERMEDIATE, yieldMoment.value()));
      }
    }
    double hinges = hinges().value();
    if (overturning(length) > hinges) {
      double depth = Bracketing.root(z -> overturning(z) - hinges, 0, length);
      all.add(new Mechanism(Kind.LONG, pressure.force(depth), depth));
    }
    return all;
  }

  Mechanism weakest() {
    return Collections.min(mechanisms(), Comparator.comparingDouble(Mechanism::shear));
  }

  private Expr hinges() {
    return head == Restraint.FIXED ? yieldMoment.times(2) : yieldMoment;
  }

  /** The moment of the reactions above a depth about the line of the shear. */
  private double overturning(double depth) {
    return pressure.moment(depth) + height.value() * pressure.force(depth);
  }

  /** Broms turns a rigid pile about its tip in sand, and about a point on its shaft in clay. */
  private Mechanism rotation(Kind kind, double headMoment) {
    double length = pressure.length();
    double whole = pressure.force(length);
    if (pressure.turnsAboutTip()) {
      double resisting = whole * length - pressure.moment(length) + headMoment;
      return new Mechanism(kind, resisting / (height.value() + length), length);
    }
    double balance = overturning(length) + headMoment;
    double pivot = Bracketing.root(z -> 2 * overturning(z) - balance, 0, length);
    return new Mechanism(kind, 2 * pressure.force(pivot) - whole, pivot);
  }

  /** Writes each mechanism, and returns the least shear. */
  Variable write(Sheet sheet) {
    if (!sheet.isPrinted()) {
      // The steps only retrace this value.
      return Variable.of("H_u", Text.EMPTY, Measure.FORCE.base(weakest().shear));
    }
    List<Mechanism> all = mechanisms();
    Variable length = Inputs.length("L", "lateral.length", pressure.length());
    LimitPressure.Resultant whole = pressure.write(length, "L", sheet);
    List<Expr> shears = new ArrayList<>();
    for (Mechanism each : all) {
      Expr shear = shear(each, length, whole, sheet);
      shears.add(
          sheet.step("H_u" + (shears.size() + 1), describe(each.kind), shear, Measure.FORCE));
    }
    Mechanism weakest = Collections.min(all, Comparator.comparingDouble(Mechanism::shear));
    return sheet.step(
        "H_u",
        text("lateral.broms.ultimate", weakest.kind.label(), head.label()),
        shears.size() == 1 ? shears.get(0) : Expr.min(shears.toArray(Expr[]::new)),
        Measure.FORCE,
        LimitPressure.BROMS.whole());
  }

  private Text describe(Kind kind) {
    String name = kind.name() + "." + head.name();
    return text("lateral.broms." + name.toLowerCase(Locale.ROOT), kind.label());
  }

  private Expr shear(
      Mechanism mechanism, Variable length, LimitPressure.Resultant whole, Sheet sheet) {
    if (mechanism.kind == Kind.LONG) {
      Variable depth = Inputs.length("f", "lateral.broms.hinge", mechanism.depth);
      LimitPressure.Resultant above = pressure.write(depth, "f", sheet);
      sheet.solved(depth, overturning(above), hinges(), null);
      return above.force();
    }
    if (head == Restraint.FIXED && mechanism.kind == Kind.SHORT) {
      return whole.force();
    }
    UnaryOperator<Expr> withHinge =
        moment -> head == Restraint.FIXED ? moment.plus(yieldMoment) : moment;
    if (pressure.turnsAboutTip()) {
      return withHinge
          .apply(aboutTip(whole, length))
          .over(height.value() == 0 ? length : height.plus(length));
    }
    Variable pivot = Inputs.length("z_r", "lateral.broms.pivot", mechanism.depth);
    LimitPressure.Resultant above = pressure.write(pivot, "r", sheet);
    sheet.solved(pivot, overturning(above).times(2), withHinge.apply(overturning(whole)), null);
    return above.force().times(2).minus(whole.force());
  }

  private Expr overturning(LimitPressure.Resultant reactions) {
    return height.value() == 0
        ? reactions.moment()
        : reactions.moment().plus(height.times(reactions.force()));
  }

  private static Expr aboutTip(LimitPressure.Resultant whole, Variable length) {
    return whole.force().times(length).minus(whole.moment());
  }

  /** The moment that turns a rigid pile on which no shear acts. */
  static Variable turningMoment(LimitPressure pressure, Sheet sheet) {
    Variable length = Inputs.length("L", "lateral.length", pressure.length());
    LimitPressure.Resultant whole = pressure.write(length, "L", sheet);
    Expr moment = aboutTip(whole, length);
    if (!pressure.turnsAboutTip()) {
      double half = whole.force().value() / 2;
      double depth = Bracketing.root(z -> pressure.force(z) - half, 0, length.value());
      Variable pivot = Inputs.length("z_r", "lateral.broms.pivot", depth);
      LimitPressure.Resultant above = pressure.write(pivot, "r", sheet);
      sheet.solved(pivot, above.force().times(2), whole.force(), null);
      moment = whole.moment().minus(above.moment().times(2));
    }
    return sheet.step(
        "M_r", "lateral.broms.turning", moment, Measure.MOMENT, LimitPressure.BROMS.whole());
  }
}
