package io.pilebook.methods.piles.granular;

import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;

/** The keys of granular piles. */
final class GranularKeys {
  static final Keys KEYS = new Keys("granular");

  static final Key<Amount> FRICTION_ANGLE =
      KEYS.amount("pile.friction_angle", Measure.ANGLE, "20 deg", "55 deg");
  static final Key<Amount> VOLUMETRIC_STRAIN =
      KEYS.amount("ground.layers[].volumetric_strain", Measure.FACTOR, "0", "0.1", "0");
  static final Key<Amount> LATERAL_STRESS =
      KEYS.amount("axial.hughes_withers.lateral_stress", Measure.STRESS, "0 kPa", "2000 kPa");
  static final Key<Amount> CAVITY_FACTOR =
      KEYS.amount("axial.hughes_withers.cavity_factor", Measure.FACTOR, "1", "12");

  private GranularKeys() {}
}
