package io.pilebook.methods.codes;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.materials.Stresses;
import io.pilebook.units.Measure;

/**
 * The long-term allowable stresses of a steel pile.
 *
 * @param normal in compression, tension and bending
 */
public record AllowableSteel(Variable normal, Variable shear) {

  public static AllowableSteel withShear(Variable normal, Sheet sheet) {
    Expr mises = Stresses.inShear(normal);
    return new AllowableSteel(
        normal, sheet.step("τ_a", "section.allowable.shear", mises, Measure.STRENGTH));
  }
}
