package io.pilebook.methods.analyses.lateral;

import io.pilebook.calc.Sheet;
import java.util.Optional;

/** A way to find how a pile bends. */
interface Bending {
  /** Writes the steps; empty if the ground cannot carry the load. */
  Optional<LateralResponse.Case> respond(Trial trial, Sheet sheet);

  /** The whole pile under a share of the shear and moment; empty if the ground cannot carry it. */
  Optional<Deflected> shape(Trial trial, double share);

  /** The soil's largest reaction over its ultimate, where the springs themselves have no limit. */
  default double pressure(Trial trial) {
    return 0;
  }
}
