package io.pilebook.methods.piles.micropile;

import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;

/** The keys of micropiles. */
final class MicropileKeys {
  static final Keys KEYS = new Keys("micropile");

  /** A by gravity, B under pressure, C and D post-grouted. */
  enum GroutType {
    A,
    B,
    C,
    D
  }

  /** Which value of the table's range is taken. */
  enum BondLevel {
    MINIMUM,
    MEAN,
    MAXIMUM
  }

  static final Key<GroutType> GROUT_TYPE =
      KEYS.of("pile.grout.type", ChoiceType.of(List.of(GroutType.values()), GroutType::name), "A");
  static final Key<Amount> GROUT_PRESSURE =
      KEYS.amount("pile.grout.pressure", Measure.STRENGTH, "0 MPa", "15 MPa");
  static final Key<Boolean> END_BEARING = KEYS.flag("axial.end_bearing", "false");
  static final Key<BondLevel> BOND_LEVEL = KEYS.choice("axial.bond", BondLevel.class, "minimum");
  static final Key<Amount> UNBONDED_LENGTH =
      KEYS.amount("pile.unbonded_length", Measure.LENGTH, "0 m", "200 m", "0 m");
  static final Key<Amount> BOND =
      KEYS.amount("ground.layers[].bond", Measure.STRESS, "0 kPa", "5 MPa");
  static final Key<Amount> WIDENING =
      KEYS.amount("ground.layers[].grout_widening", Measure.FACTOR, "1", "2");

  /** Those that replace a value which the method would find. */
  static final List<Key<?>> OVERRIDES = List.of(BOND, WIDENING);

  private MicropileKeys() {}
}
