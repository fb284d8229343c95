package io.pilebook.methods.analyses.axial;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.AxialKeys;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import io.pilebook.units.Measure;
import java.util.Optional;

/**
 * The design load a pile that the drawings state. It may not exceed what was calculated, and no
 * load may exceed it.
 */
public final class AdoptedLoad {
  private AdoptedLoad() {}

  private static Optional<Variable> of(Design design) {
    return Inputs.optional(design.fields(), AxialKeys.ADOPTED, "Q_d");
  }

  static void checkAgainstGround(Design design, AxialResistance axial, Sheet sheet) {
    of(design)
        .ifPresent(
            adopted -> {
              sheet.publish("axial.adopted", adopted);
              sheet.add(
                  Check.atMost(
                      "axial.adopted",
                      text("allowable.adopted.ground"),
                      adopted,
                      axial.design(),
                      axial.citation()));
            });
  }

  public static void checkAgainstBody(
      Design design, Variable allowable, Citation clause, Sheet sheet) {
    of(design)
        .ifPresent(
            adopted ->
                sheet.add(
                    Check.atMost(
                        "body.adopted",
                        text("allowable.adopted.body"),
                        adopted,
                        allowable,
                        clause)));
  }

  /**
   * The lesser of a resistance and the adopted load, which an extreme load raises as it does the
   * calculated one.
   */
  static Variable limit(
      Design design, AxialResistance axial, Load load, Variable resistance, Sheet sheet) {
    Variable calculated = axial.against(load);
    return of(design)
        .map(
            adopted ->
                calculated.value() == axial.design().value() || axial.design().value() <= 0
                    ? adopted
                    : adopted.times(calculated.over(axial.design())))
        .map(
            adopted ->
                sheet.step(
                    "Q_min",
                    "allowable.adopted.limit",
                    Expr.min(resistance, adopted),
                    Measure.FORCE))
        .orElse(resistance);
  }
}
