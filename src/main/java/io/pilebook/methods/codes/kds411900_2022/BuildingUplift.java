package io.pilebook.methods.codes.kds411900_2022;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.units.Measure;

/**
 * 4.5.3.3.1(4): a calculated uplift resistance takes a safety factor of 3, or of 2 under wind or
 * earthquake.
 */
public final class BuildingUplift {
  public static final Citation CLAUSE = Sources.KDS_BUILDINGS.clause("4.5.3.3.1(4)");

  private BuildingUplift() {}

  /** Only a factor that is too low needs a line. */
  public static void check(Variable factor, Sheet sheet) {
    Variable least = Inputs.tabulated("F_s,min", "allowable.uplift.least", Measure.NUMBER.base(3));
    if (factor.value() < least.value()) {
      sheet.add(
          Check.atLeast(
              "uplift.safety_factor",
              text("model.key.uplift.safety_factor"),
              factor,
              least,
              CLAUSE));
    }
  }
}
