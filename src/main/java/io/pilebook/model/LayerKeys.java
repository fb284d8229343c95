package io.pilebook.model;

import io.pilebook.model.keys.CountType;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;

/** The keys of a layer that several methods read. A method declares the ones it alone needs. */
public final class LayerKeys {
  public static final Keys KEYS = new Keys("model");

  public static final Key<String> NAME = KEYS.text("ground.layers[].name");
  public static final Key<Soil> SOIL = KEYS.of("ground.layers[].soil", Soil.TYPE, null);
  public static final Key<Amount> THICKNESS =
      KEYS.amount("ground.layers[].thickness", Measure.LENGTH, "0.01 m", "300 m");
  public static final Key<Amount> BOTTOM =
      KEYS.amount("ground.layers[].bottom", Measure.LENGTH, "0.01 m", "500 m");
  public static final Key<Amount> UNIT_WEIGHT =
      KEYS.amount("ground.layers[].unit_weight", Measure.UNIT_WEIGHT, "5 kN/m3", "35 kN/m3");
  public static final Key<BlowCount> N = KEYS.of("ground.layers[].n", BlowCount.TYPE, null);
  public static final Key<Amount> SU =
      KEYS.amount("ground.layers[].su", Measure.STRESS, "1 kPa", "2000 kPa");
  public static final Key<Boolean> PLASTIC = KEYS.flag("ground.layers[].plastic", null);
  public static final Key<Amount> FRICTION_ANGLE =
      KEYS.amount("ground.layers[].friction_angle", Measure.ANGLE, "0 deg", "55 deg");
  public static final Key<Amount> OCR =
      KEYS.amount("ground.layers[].ocr", Measure.NUMBER, "1", "100");
  public static final Key<Amount> MODULUS =
      KEYS.amount("ground.layers[].modulus", Measure.STRESS, "50 kPa", "150 GPa");
  public static final Key<Amount> POISSON =
      KEYS.amount("ground.layers[].poisson", Measure.FACTOR, "0", "0.5");
  public static final Key<Amount> K0 =
      KEYS.amount("ground.layers[].k0", Measure.FACTOR, "0.1", "4");
  public static final Key<Amount> QU =
      KEYS.amount("ground.layers[].qu", Measure.STRENGTH, "0.25 MPa", "400 MPa");

  /**
   * Never typed: the reader sets it to the number of SPT readings in a layer that gave no {@link
   * #N}. They make its {@link BlowProfile}.
   */
  public static final Key<Integer> N_READINGS =
      new Key<>("model", "ground.layers[].n_readings", new CountType(1, 2_000), null);

  private LayerKeys() {}
}
