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

  /** The shear stress that is as severe for steel as a normal one, by von Mises. */
  public static Expr inShear(Expr normal) {
    return normal.over(Expr.number(3).sqrt());
  }

  public static Variable tabulated(String symbol, String descriptionKey, double megapascals) {
    return Inputs.tabulated(
        symbol, descriptionKey, new Amount(Unit.MPA.of(megapascals), Measure.STRENGTH));
  }
}
