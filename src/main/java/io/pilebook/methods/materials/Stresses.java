package io.pilebook.methods.materials;

import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;

/** Stresses that codes and catalogues give in MPa. */
public final class Stresses {
  /** The share of its specified strength that concrete reaches in a member. */
  public static final double CRUSHING = 0.85;

  /** The modulus of elasticity of steel, in MPa. */
  public static final double STEEL_MODULUS = 200_000;

  /** What a stress gains for each unit of distance across a section. */
  public static final Measure GRADIENT = Measure.of("MPa/m", "kgf/cm3", 0);

  private Stresses() {}

  /** What the mean strength of concrete has over the specified one, in MPa. */
  public static double meanMargin(Variable strength) {
    return Math.max(4, Math.min(6, strength.in(Unit.MPA).value() / 10));
  }

  /** The formula itself, or where it is negative, the larger of it and zero. */
  public static Expr notBelowZero(Expr stress) {
    return stress.value() >= 0 ? stress : Expr.max(stress, Expr.constant(0, Unit.MPA));
  }

  /** The shear stress that is as severe for steel as a normal one, by von Mises. */
  public static Expr inShear(Expr normal) {
    return normal.over(Expr.number(3).sqrt());
  }

  public static Variable tabulated(String symbol, String descriptionKey, double megapascals) {
    return Inputs.tabulated(
        symbol, descriptionKey, new Amount(Unit.MPA.of(megapascals), Measure.STRENGTH));
  }
}
