package io.pilebook.methods.codes.kds241431_2018;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Source;
import io.pilebook.methods.codes.SteelFactors;

/** 4.1.4.2 and 4.1.5: the resistance factors of steel in a bridge. */
public final class BridgeSteel {
  public static final Source CODE = new Source("strength.source.kds241431");
  public static final Citation FACTORS = CODE.clause("4.1.4.2");

  /** On an ordinary bolt in shear, which is less than on a high-strength one. */
  public static final double BOLT = 0.65;

  /** On the metal of a fillet weld. */
  public static final double WELD = 0.80;

  /** What the pile goes through on its way down. */
  public enum Driving {
    NONE,
    GOOD,
    HARD
  }

  private BridgeSteel() {}

  public static SteelFactors ofPile(boolean pipe, Driving driving, boolean extreme) {
    if (extreme) {
      return SteelFactors.uniform(1, CODE.clause("4.1.5"));
    }
    double combined = pipe ? 0.8 : 0.7;
    double axial =
        switch (driving) {
          case NONE -> combined;
          case GOOD -> pipe ? 0.7 : 0.6;
          case HARD -> pipe ? 0.6 : 0.5;
        };
    return new SteelFactors(axial, combined, 1, 0.95, 1, FACTORS);
  }
}
