package io.pilebook.model;

import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;

/** The keys of a load. */
public final class LoadKeys {
  public static final Keys KEYS = new Keys("model");

  public static final Key<List<Fields>> LOADS = KEYS.items("loads", 1_000).asFact();
  public static final Key<String> NAME = KEYS.text("loads[].name").asFact();
  public static final Key<Load.LimitState> LIMIT_STATE =
      KEYS.of("loads[].limit_state", Load.LimitState.TYPE, null).asFact();
  public static final Key<Amount> AXIAL =
      KEYS.amount("loads[].axial", Measure.FORCE, "-5000 MN", "5000 MN").asFact();
  public static final Key<Amount> SHEAR =
      KEYS.amount("loads[].shear", Measure.FORCE, "-1000 MN", "1000 MN", "0 kN").asFact();
  public static final Key<Amount> SHEAR_X =
      KEYS.amount("loads[].shear_x", Measure.FORCE, "-1000 MN", "1000 MN", "0 kN").asFact();
  public static final Key<Amount> SHEAR_Y =
      KEYS.amount("loads[].shear_y", Measure.FORCE, "-1000 MN", "1000 MN", "0 kN").asFact();
  public static final Key<Amount> MOMENT_X =
      KEYS.amount("loads[].moment_x", Measure.MOMENT, "-50000 MN*m", "50000 MN*m", "0 kN*m")
          .asFact();
  public static final Key<Amount> MOMENT_Y =
      KEYS.amount("loads[].moment_y", Measure.MOMENT, "-50000 MN*m", "50000 MN*m", "0 kN*m")
          .asFact();
  public static final Key<Amount> PERMANENT_AXIAL =
      KEYS.amount("loads[].permanent_axial", Measure.FORCE, "0 kN", "5000 MN").asFact();

  public static final Key<List<Amount>> PILE_REACTIONS =
      KEYS.list("loads[].pile_reactions", AXIAL.type(), GroupKeys.MOST_PILES);
  public static final Key<Amount> PILE_MAX = KEYS.of("loads[].pile_max", AXIAL.type(), null);
  public static final Key<Amount> PILE_MIN = KEYS.of("loads[].pile_min", AXIAL.type(), null);

  public static final Key<Boolean> SEISMIC = KEYS.flag("loads[].seismic", "false");

  private LoadKeys() {}
}
