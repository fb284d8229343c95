package io.pilebook.studies;

import io.pilebook.calc.Calculation;
import io.pilebook.methods.Calculator;
import io.pilebook.model.Design;
import io.pilebook.model.LevelKeys;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.function.BiFunction;

/** Designs that differ from the engineer's, and their checks. */
public final class Trials {
  /** The tip's values belong to one depth, and would be unsafe at another. */
  private static final String TIP_OVERRIDES = "axial.tip";

  private final BiFunction<Design, Calculation, Calculation> ownChecks;

  /** {@code ownChecks} adds the engineer's calc blocks to a calculation. */
  public Trials(BiFunction<Design, Calculation, Calculation> ownChecks) {
    this.ownChecks = ownChecks;
  }

  /**
   * The given inputs that hold only at the pile's own length, and that trials therefore leave out.
   */
  static List<String> leftOut(Fields fields) {
    return fields.hasSection(TIP_OVERRIDES) ? List.of(TIP_OVERRIDES) : List.of();
  }

  static Fields general(Fields fields) {
    Fields.Builder builder = fields.toBuilder();
    leftOut(fields).forEach(builder::removeAll);
    return builder.build();
  }

  static Design atLength(Fields fields, double length) {
    return Design.from(
        fields.toBuilder()
            .removeAll(LevelKeys.EMBEDMENT)
            .put(PileKeys.LENGTH, Measure.LENGTH.base(length))
            .build());
  }

  /** Every check of a design, the engineer's own included. */
  Calculation check(Design design) {
    return ownChecks.apply(design, Calculator.checksOnly(design));
  }
}
