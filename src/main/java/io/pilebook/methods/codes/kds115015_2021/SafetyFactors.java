package io.pilebook.methods.codes.kds115015_2021;

import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.AxialKeys;
import io.pilebook.model.keys.Fields;

/** 4.1.1.4 and 4.1.1.8: the safety factors on the ground's ultimate resistance. */
public final class SafetyFactors {
  private SafetyFactors() {}

  public static Variable usual(Fields fields) {
    return Inputs.defaulted(fields, AxialKeys.SAFETY_FACTOR, "F_s");
  }

  public static Variable extreme(Fields fields) {
    return Inputs.defaulted(fields, AxialKeys.EXTREME_SAFETY_FACTOR, "F_s,e");
  }

  public static Variable uplift(Fields fields) {
    return Inputs.override(fields, AxialKeys.UPLIFT_SAFETY_FACTOR, "F_su")
        .orElseGet(() -> usual(fields));
  }
}
