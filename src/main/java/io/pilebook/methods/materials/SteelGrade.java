package io.pilebook.methods.materials;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.Optional;

/** Pile steels: KS F 4602 pipes (STP, formerly SKK), STKT590, and KS F 4603 H sections (SHP). */
public enum SteelGrade {
  STP275(275),
  STP355(355),
  STP380(380),
  STP450(450),
  STP550(550),
  SKK400(235),
  SKK490(315),
  STKT590(440),
  SHP275(275),
  SHP275W(275),
  SHP355W(355),
  SHP450W(450);

  private final double megapascals;

  SteelGrade(double megapascals) {
    this.megapascals = megapascals;
  }

  public Amount yieldStrength() {
    return new Amount(Unit.MPA.of(megapascals), Measure.STRENGTH);
  }

  /** The engineer's yield strength, or else that of the pile's grade. */
  public static Optional<Variable> yieldOf(Fields fields) {
    Optional<Variable> tabulated =
        fields
            .given(SectionKeys.GRADE)
            .map(
                grade ->
                    Inputs.tabulated(
                        "F_y", text("section.yield", grade.name()), grade.yieldStrength()));
    return tabulated.isEmpty()
        ? Inputs.optional(fields, SectionKeys.YIELD_STRENGTH, "F_y")
        : Inputs.override(fields, SectionKeys.YIELD_STRENGTH, "F_y").or(() -> tabulated);
  }
}
