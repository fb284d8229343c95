package io.pilebook.methods.analyses.lateral;

import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.Map;

/** The keys of lateral loading. */
final class LateralKeys {
  static final Keys KEYS = new Keys("lateral");

  /** How displacements and moments are found. */
  enum Springs {
    CHANG,
    PY
  }

  /** Whether the heads' fixing moments are still to be added to the loads' moments. */
  enum Fixing {
    ADDED,
    INCLUDED
  }

  static final Key<Springs> METHOD = KEYS.choice("lateral.method", Springs.class, "chang");
  static final Key<Restraint> HEAD = KEYS.choice("lateral.head", Restraint.class, null);
  static final Key<Fixing> FIXING_MOMENTS =
      KEYS.of(
          "lateral.fixing_moments",
          ChoiceType.of(Fixing.class)
              .withSynonyms(Map.of("추가", Fixing.ADDED, "포함", Fixing.INCLUDED)),
          "added");
  static final Key<Amount> DISPLACEMENT_LIMIT =
      KEYS.amount("lateral.displacement_limit", Measure.SIZE, "1 mm", "500 mm");
  static final Key<Amount> SUBGRADE_MODULUS =
      KEYS.amount("lateral.subgrade_modulus", Measure.UNIT_WEIGHT, "50 kN/m3", "20000000 kN/m3");
  static final Key<Amount> GROUP_EFFICIENCY =
      KEYS.amount("lateral.group_efficiency", Measure.FACTOR, "0.1", "1");
  static final Key<Amount> RESISTANCE_FACTOR =
      KEYS.amount("lateral.resistance_factor", Measure.FACTOR, "0.01", "1", "1");
  static final Key<Amount> SAFETY_FACTOR =
      KEYS.amount("lateral.safety_factor", Measure.NUMBER, "2", "10", "3");
  static final Key<Amount> EXTREME_SAFETY_FACTOR =
      KEYS.amount("lateral.extreme_safety_factor", Measure.NUMBER, "1.5", "10", "2");
  static final Key<Amount> STRAIN_50 =
      KEYS.amount("ground.layers[].strain_50", Measure.FACTOR, "0.001", "0.1").asFact();
  static final Key<Amount> PY_DEPTH_FACTOR =
      KEYS.amount("ground.layers[].py_depth_factor", Measure.FACTOR, "0.25", "0.5");
  static final Key<Amount> PY_MODULUS =
      KEYS.amount("ground.layers[].py_modulus", Measure.UNIT_WEIGHT, "100 kN/m3", "1000000 kN/m3");

  private LateralKeys() {}
}
