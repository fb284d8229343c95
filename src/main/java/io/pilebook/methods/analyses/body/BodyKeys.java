package io.pilebook.methods.analyses.body;

import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.Map;

/** The keys of the pile body, apart from those of its section. */
final class BodyKeys {
  static final Keys KEYS = new Keys("body");

  enum Joint {
    WELDED,
    BOLTED,
    FILLED
  }

  /** Whether concrete is cast under water or slurry. */
  enum Placement {
    WET,
    DRY
  }

  /** What an extreme load meets under limit state design, besides the design strength. */
  enum ExtremeLimit {
    ALLOWABLE_STRESS,
    STRENGTH
  }

  static final Key<Integer> JOINT_COUNT = KEYS.count("pile.joints.count", 0, 20, null);
  static final Key<Joint> JOINT_TYPE = KEYS.choice("pile.joints.type", Joint.class, "welded");
  static final Key<Placement> PLACEMENT = KEYS.choice("pile.placement", Placement.class, "wet");
  static final Key<Amount> ALLOWABLE_LOAD =
      KEYS.amount("pile.allowable_load", Measure.FORCE, "10 kN", "100 MN");
  static final Key<Amount> BAR_STRESS =
      KEYS.amount("pile.reinforcement.allowable_stress", Measure.STRENGTH, "50 MPa", "350 MPa");
  static final Key<Amount> GROUT_STRENGTH =
      KEYS.amount("pile.grout.strength", Measure.CONCRETE, "5 MPa", "100 MPa");
  static final Key<Amount> VOID_LENGTH =
      KEYS.amount("pile.void_length", Measure.LENGTH, "0 m", "100 m", "0 m");
  static final Key<Amount> SLENDERNESS_LIMIT =
      KEYS.amount("body.slenderness_limit", Measure.NUMBER, "10", "200");
  static final Key<Amount> JOINT_REDUCTION =
      KEYS.amount("body.joint_reduction", Measure.PERCENT, "0 %", "90 %");
  static final Key<Amount> BENDING_STRESS =
      KEYS.amount("body.allowable_bending_stress", Measure.STRENGTH, "1 MPa", "80 MPa");
  static final Key<Amount> SHEAR_STRESS =
      KEYS.amount("body.allowable_shear_stress", Measure.STRENGTH, "0.1 MPa", "400 MPa");
  static final Key<Amount> EXTREME_FACTOR =
      KEYS.amount("body.extreme_stress_factor", Measure.FACTOR, "1", "2");
  static final Key<Amount> EXTREME_TENSION =
      KEYS.amount("body.extreme_tensile_stress", Measure.STRENGTH, "0 MPa", "8 MPa");
  static final Key<Amount> RESISTANCE_FACTOR = KEYS.resistanceFactor("body.resistance_factor");
  static final Key<ExtremeLimit> EXTREME_LIMIT =
      KEYS.of(
          "body.extreme_limit",
          ChoiceType.of(ExtremeLimit.class)
              .withSynonyms(
                  Map.of("허용응력", ExtremeLimit.ALLOWABLE_STRESS, "설계강도", ExtremeLimit.STRENGTH)),
          "allowable_stress");
  static final Key<Boolean> HARD_DRIVING = KEYS.flag("body.hard_driving", "false");
  static final Key<Boolean> TIE_BEAMS = KEYS.flag("body.tie_beams", "false");
  static final Key<Amount> LENGTH_FACTOR =
      KEYS.amount("body.effective_length_factor", Measure.FACTOR, "0.5", "5");
  static final Key<Amount> SUSTAINED_RATIO =
      KEYS.amount("body.sustained_load_ratio", Measure.FACTOR, "0", "1", "1");
  static final Key<Amount> BUCKLING_FACTOR =
      KEYS.amount("body.buckling_factor", Measure.FACTOR, "0.1", "0.5", "0.47");
  static final Key<Amount> MODULUS_GROWTH =
      KEYS.amount("ground.layers[].nh", Measure.UNIT_WEIGHT, "50 kN/m3", "1000000 kN/m3");

  private BodyKeys() {}
}
