package io.pilebook.methods.materials;

import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.keys.Fields;
import java.util.Optional;

/** The hoops or spiral of a concrete pile. Two legs of each cross a shear crack. */
public record Hoops(Variable bar, Variable spacing, Variable strength) {
  /** Empty if the design has none; half a description is refused. */
  public static Optional<Hoops> of(Fields fields) {
    if (!fields.hasSection("pile.reinforcement.hoops")) {
      return Optional.empty();
    }
    fields.require(SectionKeys.HOOP_SIZE, SectionKeys.HOOP_SPACING);
    return Optional.of(
        new Hoops(
            fields.get(SectionKeys.HOOP_SIZE).area("A_h"),
            Inputs.required(fields, SectionKeys.HOOP_SPACING, "s_h"),
            Inputs.defaulted(fields, SectionKeys.HOOP_YIELD, "f_yh")));
  }

  public Expr legs() {
    return bar.times(2);
  }

  /** The share of a section along the pile that the legs take. */
  public double ratio(Expr width) {
    return legs().value() / (width.value() * spacing.value());
  }
}
