package io.pilebook.model;

import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;

/** The keys that lay out a group of piles. */
public final class GroupKeys {
  public static final Keys KEYS = new Keys("model");

  public static final int MOST_PILES = 2_500;

  public static final Key<Integer> ROWS = KEYS.count("group.rows", 1, 500, null);
  public static final Key<Integer> COLUMNS = KEYS.count("group.columns", 1, 500, null);
  public static final Key<Amount> SPACING =
      KEYS.amount("group.spacing", Measure.LENGTH, "0.05 m", "50 m");
  public static final Key<Amount> SPACING_X =
      KEYS.amount("group.spacing.x", Measure.LENGTH, "0.05 m", "50 m");
  public static final Key<Amount> SPACING_Y =
      KEYS.amount("group.spacing.y", Measure.LENGTH, "0.05 m", "50 m");
  public static final Key<List<Fields>> PILES = KEYS.items("group.piles", MOST_PILES);
  public static final Key<Amount> X =
      KEYS.amount("group.piles[].x", Measure.LENGTH, "-500 m", "500 m");
  public static final Key<Amount> Y =
      KEYS.amount("group.piles[].y", Measure.LENGTH, "-500 m", "500 m");
  public static final Key<List<Amount>> BATTER_X =
      KEYS.list("group.batter_x", new SlopeType(), 500);
  public static final Key<List<Amount>> BATTER_Y =
      KEYS.list("group.batter_y", new SlopeType(), 500);
  public static final Key<Amount> PILE_BATTER_X =
      KEYS.of("group.piles[].batter_x", new SlopeType(), "0");
  public static final Key<Amount> PILE_BATTER_Y =
      KEYS.of("group.piles[].batter_y", new SlopeType(), "0");
  public static final Key<Amount> EDGE_DISTANCE =
      KEYS.amount("group.edge_distance", Measure.LENGTH, "0.05 m", "20 m").asFact();
  public static final Key<Boolean> CAP_CONTACT = KEYS.flag("group.cap_contact", null).asFact();
  public static final Key<Amount> CAP_WEIGHT =
      KEYS.amount("group.cap_weight", Measure.FORCE, "0 kN", "5000 MN", "0 kN").asFact();

  private GroupKeys() {}
}
