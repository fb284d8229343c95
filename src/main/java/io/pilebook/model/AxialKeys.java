package io.pilebook.model;

import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;

/** The keys of {@code axial} and {@code uplift} that several pile types read. */
public final class AxialKeys {
  public static final Keys KEYS = new Keys("model");

  public static final Key<Amount> RESISTANCE_FACTOR =
      KEYS.resistanceFactor("axial.resistance_factor");
  public static final Key<Amount> TIP_FACTOR = KEYS.resistanceFactor("axial.resistance_factor.tip");
  public static final Key<Amount> SHAFT_FACTOR =
      KEYS.resistanceFactor("axial.resistance_factor.shaft");
  public static final Key<Amount> EXTREME_FACTOR =
      KEYS.resistanceFactor("axial.extreme_resistance_factor");
  public static final Key<Amount> SAFETY_FACTOR =
      KEYS.amount("axial.safety_factor", Measure.NUMBER, "2", "10", "3");
  public static final Key<Amount> EXTREME_SAFETY_FACTOR =
      KEYS.amount("axial.extreme_safety_factor", Measure.NUMBER, "2", "10", "2");
  public static final Key<Amount> TIP_STRESS =
      KEYS.amount("axial.tip.effective_stress", Measure.STRESS, "0 kPa", "5 MPa");
  public static final Key<Amount> TIP_EMBEDMENT =
      KEYS.amount("axial.tip.embedment", Measure.LENGTH, "0 m", "200 m");
  public static final Key<Amount> TIP_WIDTH =
      KEYS.amount("axial.tip.width", Measure.SIZE, "25 mm", "12 m");
  public static final Key<BlowCount> TIP_N = KEYS.of("axial.tip.n", BlowCount.TYPE, null);
  public static final Key<Amount> TIP_AREA =
      KEYS.amount("axial.tip.area", Measure.AREA, "1 cm2", "120 m2");
  public static final Key<Amount> UPLIFT_FACTOR = KEYS.resistanceFactor("uplift.resistance_factor");
  public static final Key<Amount> UPLIFT_EXTREME_FACTOR =
      KEYS.resistanceFactor("uplift.extreme_resistance_factor");

  public static final Key<Amount> UPLIFT_SAFETY_FACTOR =
      KEYS.amount("uplift.safety_factor", Measure.NUMBER, "2", "10");

  public static final Key<Amount> PILE_WEIGHT =
      KEYS.amount("uplift.pile_weight", Measure.FORCE, "0 kN", "100 MN");
  public static final Key<Amount> ADOPTED =
      KEYS.amount("axial.adopted", Measure.FORCE, "1 kN", "500 MN");

  private AxialKeys() {}
}
