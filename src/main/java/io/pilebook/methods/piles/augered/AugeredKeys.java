package io.pilebook.methods.piles.augered;

import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;

/** The keys of augered piles. */
final class AugeredKeys {
  static final Keys KEYS = new Keys("augered");

  static final Key<Amount> WATER_CEMENT =
      KEYS.amount("pile.water_cement", Measure.PERCENT, "30 %", "150 %").asFact();
  static final Key<Amount> TIP_COEFFICIENT =
      KEYS.amount("axial.tip_coefficient", Measure.NUMBER, "10", "15", "10");

  static final Key<Amount> FRICTION =
      KEYS.amount("ground.layers[].augered_shaft", Measure.STRESS, "0 kPa", "1 MPa");
  static final Key<Amount> TIP =
      KEYS.amount("ground.layers[].augered_tip", Measure.STRESS, "0 kPa", "30 MPa");

  /** Those that replace a value which the method would find. */
  static final List<Key<?>> OVERRIDES = List.of(FRICTION, TIP);

  private AugeredKeys() {}
}
