package io.pilebook.model;

import io.pilebook.model.keys.CountType;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;

/** The keys of a layer that several methods read. A method declares the ones it alone needs. */
public final class LayerKeys {
  public static final Keys KEYS = new Keys("model");

  public static final Key<String> NAME = KEYS.text("ground.layers[].name").asFact();
  public static final Key<Soil> SOIL = KEYS.of("ground.layers[].soil", Soil.TYPE, null).asFact();
  public static final Key<Amount> THICKNESS =
      KEYS.amount("ground.layers[].thickness", Measure.LENGTH, "0.01 m", "300 m").asFact();
  public static final Key<Amount> BOTTOM =
      KEYS.amount("ground.layers[].bottom", Measure.LENGTH, "0.01 m", "500 m").asFact();
  public static final Key<Amount> UNIT_WEIGHT =
      KEYS.amount("ground.layers[].unit_weight", Measure.UNIT_WEIGHT, "5 kN/m3", "35 kN/m3")
          .asFact();
  public static final Key<BlowCount> N =
      KEYS.of("ground.layers[].n", BlowCount.TYPE, null).asFact();
  public static final Key<Amount> SU =
      KEYS.amount("ground.layers[].su", Measure.STRESS, "1 kPa", "2000 kPa").asFact();
  public static final Key<Boolean> PLASTIC = KEYS.flag("ground.layers[].plastic", null).asFact();
  public static final Key<Amount> FRICTION_ANGLE =
      KEYS.amount("ground.layers[].friction_angle", Measure.ANGLE, "0 deg", "55 deg").asFact();
  public static final Key<Amount> OCR =
      KEYS.amount("ground.layers[].ocr", Measure.NUMBER, "1", "100").asFact();
  public static final Key<Amount> COMPRESSION_INDEX =
      KEYS.amount("ground.layers[].compression_index", Measure.FACTOR, "0", "15").asFact();
  public static final Key<Amount> MODULUS =
      KEYS.amount("ground.layers[].modulus", Measure.STRESS, "50 kPa", "150 GPa").asFact();
  public static final Key<Amount> POISSON =
      KEYS.amount("ground.layers[].poisson", Measure.FACTOR, "0", "0.5").asFact();
  public static final Key<Amount> K0 =
      KEYS.amount("ground.layers[].k0", Measure.FACTOR, "0.1", "4").asFact();
  public static final Key<Amount> QU =
      KEYS.amount("ground.layers[].qu", Measure.STRENGTH, "0.25 MPa", "400 MPa").asFact();

  /**
   * Never typed: the reader sets it to the number of SPT readings in a layer that gave no {@link
   * #N}. They make its {@link BlowProfile}.
   */
  public static final Key<Integer> N_READINGS =
      new Key<>("model", "ground.layers[].n_readings", new CountType(1, 2_000), null);

  private LayerKeys() {}
}
