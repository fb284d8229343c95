package io.pilebook.methods.codes.kds143110_2024;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.SteelFactors;
import io.pilebook.units.Measure;
import java.util.Optional;

/** 4.2 to 4.4: the nominal strengths of a steel pipe, and of an H section about its weak axis. */
public record SteelMembers(Variable strength, Variable modulus) {
  public static final Source CODE = new Source("strength.source.kds143110");

  /** The factors wherever the bridge code does not give its own. */
  public static final SteelFactors FACTORS = SteelFactors.uniform(0.9, CODE.clause("4.5.3.3"));

  /** Below this share of the axial strength, the second equation of interaction holds. */
  public static final double KNEE = 0.2;

  private double stiffness() {
    return modulus.value() / strength.value();
  }

  /** The largest ratio of diameter to wall that the formulas of a pipe cover. */
  public Expr thinnestPipe() {
    return modulus.times(0.45).over(strength);
  }

  /** The area of a pipe that does not wrinkle. */
  public Variable pipeArea(Variable area, Variable slenderness, Sheet sheet) {
    Expr share =
        modulus.times(0.038).over(strength.times(slenderness)).plus(Expr.number(2).over(3));
    return share.value() >= 1
        ? area
        : sheet.step(
            "A_e",
            "strength.steel.area",
            share.times(area),
            area.amount().measure(),
            CODE.equation("4.2-24"));
  }

  /** The width that a flange's outstand, or else a web, loses to buckling at the yield stress. */
  public Optional<Variable> lostWidth(
      Expr width, Variable thickness, boolean outstand, Sheet sheet) {
    Expr limit = modulus.over(strength).sqrt().times(outstand ? 0.56 : 1.49);
    if (width.value() / thickness.value() <= limit.value()) {
      return Optional.empty();
    }
    String part = outstand ? "f" : "w";
    Variable root =
        sheet.step(
            "r_" + part,
            "strength.steel.plate",
            limit.times(thickness).times(outstand ? 1.49 : 1.31).over(width),
            Measure.FACTOR,
            CODE.equation("4.2-22"));
    Expr kept = Expr.number(1).minus(root.times(outstand ? 0.22 : 0.18)).times(root);
    return kept.value() >= 1
        ? Optional.empty()
        : Optional.of(
            sheet.step(
                "Δb_" + part,
                "strength.steel.lost",
                Expr.number(1).minus(kept).times(width),
                Measure.SIZE,
                CODE.equation("4.2-20")));
  }

  /** The column curve, on a section that carries {@code squash} if it cannot buckle. */
  public static Variable column(Variable squash, Variable critical, Sheet sheet) {
    boolean stocky = squash.value() <= 2.25 * critical.value();
    Expr load =
        stocky
            ? Expr.number(0.658).pow(squash.over(critical)).times(squash)
            : critical.times(0.877);
    return sheet.step(
        "P_nb",
        "strength.steel.column",
        load,
        Measure.FORCE,
        CODE.equation(stocky ? "4.2-2" : "4.2-3"));
  }

  /** Among the members of a {@code bridge}, all but a thick pipe stop at first yield. */
  public Variable pipeMoment(
      Expr plastic, Variable elastic, Variable slenderness, boolean bridge, Sheet sheet) {
    double ratio = slenderness.value();
    if (ratio > 0.31 * stiffness()) {
      Expr stress = modulus.times(0.33).over(slenderness);
      return moment((bridge ? Expr.min(stress, strength) : stress).times(elastic), "4.3-48", sheet);
    }
    if (bridge && ratio >= 2 * Math.sqrt(stiffness())) {
      return moment(strength.times(elastic), "4.3-291", sheet);
    }
    Expr full = strength.times(plastic(plastic, sheet));
    // Without this, a weaker steel would carry more than one just past the code's step.
    Expr step = modulus.times(4).over(slenderness.squared()).times(elastic);
    if (bridge && step.value() < full.value()) {
      sheet.note(text("strength.steel.transition"));
      full = Expr.min(full, step);
    }
    return ratio <= 0.07 * stiffness()
        ? moment(full, "4.3-46", sheet)
        : moment(
            Expr.min(full, modulus.times(0.021).over(slenderness).plus(strength).times(elastic)),
            "4.3-47",
            sheet);
  }

  /** {@code slenderness} is that of a flange's outstand. */
  public Variable weakAxisMoment(
      Expr plastic, Variable elastic, Variable slenderness, Sheet sheet) {
    Expr root = modulus.over(strength).sqrt();
    if (slenderness.value() > root.value()) {
      return moment(
          modulus.times(0.69).over(slenderness.squared()).times(elastic), "4.3-39", sheet);
    }
    Expr full = strength.times(Expr.min(plastic(plastic, sheet), elastic.times(1.6)));
    if (slenderness.value() <= 0.38 * root.value()) {
      return moment(full, "4.3-37", sheet);
    }
    Variable most = sheet.step("M_p", "strength.steel.plastic_moment", full, Measure.MOMENT);
    Expr share = slenderness.over(root).minus(0.38).over(0.62);
    return moment(
        most.minus(most.minus(strength.times(0.7).times(elastic)).times(share)), "4.3-38", sheet);
  }

  private static Variable plastic(Expr formula, Sheet sheet) {
    return sheet.step("Z_p", "strength.steel.plastic", formula, Measure.VOLUME);
  }

  private static Variable moment(Expr formula, String equation, Sheet sheet) {
    return sheet.step(
        "M_n", "strength.steel.moment", formula, Measure.MOMENT, CODE.equation(equation));
  }

  /** That of a long pipe, which is the lesser. */
  public Variable pipeShear(Variable area, Variable slenderness, Sheet sheet) {
    Expr stress = Expr.min(strength.times(0.6), modulus.times(0.78).over(slenderness.pow(1.5)));
    return sheet.step(
        "V_n",
        "strength.steel.shear",
        stress.times(area).over(2),
        Measure.FORCE,
        CODE.equation("4.3-98"));
  }

  /** Eqs. 4.4-1 and 4.4-2, from the shares of the axial and the bending strength. */
  public static Expr interaction(Expr axial, Expr bending) {
    if (axial.value() <= 0) {
      return bending;
    }
    return axial.value() >= KNEE
        ? axial.plus(Expr.number(8).over(9).times(bending))
        : axial.over(2).plus(bending);
  }
}
