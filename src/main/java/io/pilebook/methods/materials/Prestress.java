package io.pilebook.methods.materials;

import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.Missing;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Optional;

/** The concrete of a PHC pile: its strength and its effective prestress. */
public record Prestress(Optional<Kind> kind, Variable strength, Variable effective) {
  /** The classes, with their effective prestress in MPa. */
  public enum Kind {
    A(3.92),
    B(7.85),
    C(9.81);

    private final double megapascals;

    Kind(double megapascals) {
      this.megapascals = megapascals;
    }
  }

  public static List<String> missing(Fields fields) {
    return fields.has(SectionKeys.PRESTRESS)
        ? List.of()
        : Missing.among(fields, SectionKeys.PRESTRESS_CLASS);
  }

  /** Needs that nothing is {@link #missing}. */
  public static Prestress of(Fields fields) {
    Optional<Kind> kind = fields.given(SectionKeys.PRESTRESS_CLASS);
    return new Prestress(
        kind,
        Inputs.optional(fields, PileKeys.CONCRETE_STRENGTH, "f_ck")
            .orElseGet(
                () ->
                    Stresses.tabulated("f_ck", "section.phc.strength", 80)
                        .printedAs(Measure.CONCRETE)),
        Inputs.override(fields, SectionKeys.PRESTRESS, "f_ce")
            .orElseGet(
                () ->
                    Stresses.tabulated(
                        "f_ce", "section.key.pile.prestress", kind.orElseThrow().megapascals)));
  }
}
