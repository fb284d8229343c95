package io.pilebook.methods.analyses.lateral;

import io.pilebook.model.Design;
import io.pilebook.model.keys.AmountType;
import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Map;

/** The keys of lateral loading. */
public final class LateralKeys {
  static final Keys KEYS = new Keys("lateral");

  /** How displacements and moments are found. */
  public enum Springs {
    CHANG,
    PY,
    DISPLACEMENT
  }

  /** How a p–y analysis allows for the other piles of a group. */
  enum GroupEffect {
    EFFICIENCY,
    ROWS
  }

  /** Whether the heads' fixing moments are still to be added to the loads' moments. */
  enum Fixing {
    ADDED,
    INCLUDED
  }

  public static final Key<Springs> METHOD =
      KEYS.of(
          "lateral.method",
          ChoiceType.of(Springs.class).withSynonyms(Map.of("변위법", Springs.DISPLACEMENT)),
          "chang");
  public static final Key<Restraint> HEAD = KEYS.of("lateral.head", Restraint.TYPE, null);
  static final Key<Fixing> FIXING_MOMENTS =
      KEYS.of(
          "lateral.fixing_moments",
          ChoiceType.of(Fixing.class)
              .withSynonyms(Map.of("추가", Fixing.ADDED, "포함", Fixing.INCLUDED)),
          "added");
  static final Key<Amount> DISPLACEMENT_LIMIT =
      KEYS.amount("lateral.displacement_limit", Measure.SIZE, "1 mm", "500 mm");
  static final Key<Amount> EXTREME_DISPLACEMENT_LIMIT =
      KEYS.amount("lateral.extreme_displacement_limit", Measure.SIZE, "1 mm", "1000 mm");
  static final Key<Amount> SUBGRADE_MODULUS =
      KEYS.amount("lateral.subgrade_modulus", Measure.UNIT_WEIGHT, "50 kN/m3", "20000000 kN/m3");
  static final Key<Amount> SEISMIC_FACTOR =
      KEYS.amount("lateral.seismic_subgrade_factor", Measure.NUMBER, "1", "2");
  public static final Key<Amount> AXIAL_SPRING =
      KEYS.amount("lateral.axial_spring", AxialSpring.MEASURE, "100 kN/m", "100000000 kN/m");
  static final Key<AxialSpring.Installation> INSTALLATION =
      KEYS.of("lateral.installation", AxialSpring.Installation.TYPE, null);
  static final Key<GroupEffect> GROUP_EFFECT =
      KEYS.of(
          "lateral.group_effect",
          ChoiceType.of(GroupEffect.class)
              .withSynonyms(Map.of("효율", GroupEffect.EFFICIENCY, "열별", GroupEffect.ROWS)),
          null);
  static final Key<List<Amount>> ROW_MULTIPLIERS =
      KEYS.list("lateral.row_multipliers", new AmountType(Measure.FACTOR, "0.1", "1"), 10);
  static final Key<Boolean> SOIL_ABOVE_HEAD = KEYS.flag("lateral.soil_above_head", "false");
  public static final Key<Amount> GROUP_EFFICIENCY =
      KEYS.amount("lateral.group_efficiency", Measure.FACTOR, "0.1", "1");
  static final Key<Amount> RESISTANCE_FACTOR =
      KEYS.amount("lateral.resistance_factor", Measure.FACTOR, "0.01", "1", "1");
  public static final Key<Amount> SAFETY_FACTOR =
      KEYS.amount("lateral.safety_factor", Measure.NUMBER, "2", "10", "3");
  public static final Key<Amount> EXTREME_SAFETY_FACTOR =
      KEYS.amount("lateral.extreme_safety_factor", Measure.NUMBER, "1.5", "10", "2");
  static final Key<Amount> LAYER_SUBGRADE_MODULUS =
      KEYS.amount(
          "ground.layers[].subgrade_modulus", Measure.UNIT_WEIGHT, "50 kN/m3", "20000000 kN/m3");
  static final Key<Amount> STRAIN_50 =
      KEYS.amount("ground.layers[].strain_50", Measure.FACTOR, "0.001", "0.1").asFact();
  static final Key<Amount> PY_DEPTH_FACTOR =
      KEYS.amount("ground.layers[].py_depth_factor", Measure.FACTOR, "0.25", "0.5");
  static final Key<Amount> PY_MODULUS =
      KEYS.amount("ground.layers[].py_modulus", Measure.UNIT_WEIGHT, "100 kN/m3", "1000000 kN/m3");

  private LateralKeys() {}

  public static boolean byDisplacement(Design design) {
    return design.fields().get(METHOD) == Springs.DISPLACEMENT;
  }
}
