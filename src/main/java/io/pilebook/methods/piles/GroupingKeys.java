package io.pilebook.methods.piles;

import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;

/** The keys of a group's resistance; those of its layout belong to the model. */
public final class GroupingKeys {
  public static final Keys KEYS = new Keys("group");

  public static final Key<Amount> EFFICIENCY =
      KEYS.amount("group.efficiency", Measure.FACTOR, "0.1", "1");
  public static final Key<Amount> BLOCK_FACTOR =
      KEYS.resistanceFactor("group.block_resistance_factor");
  public static final Key<Amount> UPLIFT_FACTOR =
      KEYS.resistanceFactor("group.uplift_resistance_factor");

  public static final Key<Amount> BEARING_LENGTH =
      KEYS.amount("group.bearing_length", Measure.LENGTH, "0 m", "200 m");

  private GroupingKeys() {}
}
