package io.pilebook.methods.piles.drilled;

import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;

/** The keys of drilled shafts. */
final class DrilledKeys {
  static final Keys KEYS = new Keys("drilled");

  /** Which resistances of a rock socket are counted. */
  enum RockResistance {
    SIDE,
    TIP,
    BOTH
  }

  enum RockType {
    A,
    B,
    C,
    D,
    E
  }

  enum Joints {
    CLOSED,
    OPEN
  }

  static final Key<RockResistance> ROCK = KEYS.choice("axial.rock", RockResistance.class, "side");

  static final Key<Amount> ALPHA =
      KEYS.amount("ground.layers[].drilled_alpha", Measure.FACTOR, "0", "1");
  static final Key<Amount> BETA =
      KEYS.amount("ground.layers[].drilled_beta", Measure.FACTOR, "0", "4");
  static final Key<Amount> MODULUS_RATIO =
      KEYS.amount("ground.layers[].modulus_ratio", Measure.FACTOR, "0.001", "1").asFact();
  static final Key<Amount> JOINT_REDUCTION =
      KEYS.amount("ground.layers[].joint_reduction", Measure.FACTOR, "0", "1");
  static final Key<Joints> JOINTS =
      KEYS.choice("ground.layers[].joints", Joints.class, "open").asFact();
  static final Key<Amount> RMR =
      KEYS.amount("ground.layers[].rmr", Measure.NUMBER, "0", "100").asFact();
  static final Key<RockType> ROCK_TYPE =
      KEYS.of(
              "ground.layers[].rock_type",
              ChoiceType.of(List.of(RockType.values()), RockType::name),
              null)
          .asFact();
  static final Key<Amount> HOEK_BROWN_M =
      KEYS.amount("ground.layers[].hoek_brown_m", Measure.FACTOR, "0", "35");
  static final Key<Amount> HOEK_BROWN_S =
      KEYS.amount("ground.layers[].hoek_brown_s", Measure.FACTOR, "0", "1");
  static final Key<Boolean> EXPANSIVE = KEYS.flag("ground.layers[].expansive", "false").asFact();

  static final Key<Amount> SOCKET_DIAMETER =
      KEYS.amount("pile.socket_diameter", Measure.SIZE, "200 mm", "6 m");
  static final Key<Boolean> CASING_PERMANENT = KEYS.flag("pile.casing.permanent", "true");
  static final Key<Amount> CASING_LENGTH =
      KEYS.amount("pile.casing.length", Measure.LENGTH, "0.1 m", "200 m");
  static final Key<Amount> CASING_FRICTION =
      KEYS.amount("pile.casing.friction_ratio", Measure.FACTOR, "0", "1", "0");
  static final Key<Amount> CASING_BORE =
      KEYS.amount("pile.casing.inner_diameter", Measure.SIZE, "200 mm", "7 m");
  static final Key<Amount> CASING_THICKNESS =
      KEYS.amount("pile.casing.thickness", Measure.SIZE, "0.5 mm", "100 mm");
  static final Key<Boolean> CASING_SHARES_LOAD = KEYS.flag("pile.casing.shares_load", "false");
  static final Key<Amount> BELL_TOE =
      KEYS.amount("pile.bell.toe_thickness", Measure.SIZE, "0 mm", "2 m");
  static final Key<Boolean> MANUAL_INSPECTION = KEYS.flag("pile.manual_inspection", "false");
  static final Key<Amount> COLUMN_DIAMETER =
      KEYS.amount("pile.column_diameter", Measure.SIZE, "100 mm", "12 m");
  static final Key<Amount> AGGREGATE_SIZE =
      KEYS.amount("pile.aggregate_size", Measure.SIZE, "5 mm", "150 mm");
  static final Key<Amount> BAR_CLEARANCE =
      KEYS.amount("pile.clear_bar_spacing", Measure.SIZE, "10 mm", "1 m");
  static final Key<Amount> SEASONAL_DEPTH =
      KEYS.amount("uplift.seasonal_depth", Measure.LENGTH, "0 m", "30 m", "0 m");

  /** Those that replace a value which the method would find. */
  static final List<Key<?>> OVERRIDES =
      List.of(ALPHA, BETA, JOINT_REDUCTION, HOEK_BROWN_M, HOEK_BROWN_S);

  private DrilledKeys() {}
}
