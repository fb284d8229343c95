package io.pilebook.model;

import io.pilebook.model.keys.AmountType;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.model.keys.NamedType;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Map;

/** The keys of unfactored load cases, and of the engineer's own combinations of them. */
public final class LoadCaseKeys {
  public static final Keys KEYS = new Keys("loads");
  public static final int MOST_CASES = 100;

  public static final Key<List<Fields>> CASES = KEYS.items("load_cases", MOST_CASES);
  public static final Key<String> NAME = KEYS.text("load_cases[].name");
  public static final Key<CaseType> TYPE = KEYS.of("load_cases[].type", CaseType.TYPE, null);
  public static final Key<Amount> AXIAL =
      KEYS.of("load_cases[].axial", LoadKeys.AXIAL.type(), LoadKeys.AXIAL.fallback());
  public static final Key<Amount> SHEAR =
      KEYS.of("load_cases[].shear", LoadKeys.SHEAR.type(), LoadKeys.SHEAR.fallback());
  public static final Key<Amount> SHEAR_X =
      KEYS.of("load_cases[].shear_x", LoadKeys.SHEAR_X.type(), LoadKeys.SHEAR_X.fallback());
  public static final Key<Amount> SHEAR_Y =
      KEYS.of("load_cases[].shear_y", LoadKeys.SHEAR_Y.type(), LoadKeys.SHEAR_Y.fallback());
  public static final Key<Amount> MOMENT_X =
      KEYS.of("load_cases[].moment_x", LoadKeys.MOMENT_X.type(), LoadKeys.MOMENT_X.fallback());
  public static final Key<Amount> MOMENT_Y =
      KEYS.of("load_cases[].moment_y", LoadKeys.MOMENT_Y.type(), LoadKeys.MOMENT_Y.fallback());

  public static final Key<List<Amount>> PILE_REACTIONS =
      KEYS.of("load_cases[].pile_reactions", LoadKeys.PILE_REACTIONS.type(), null);
  public static final Key<String> FAMILY = KEYS.text("load_cases[].family");
  public static final Key<Boolean> REVERSIBLE = KEYS.flag("load_cases[].reversible", null);
  public static final Key<Boolean> SPECTRUM = KEYS.flag("load_cases[].spectrum", "false");
  public static final Key<Boolean> PERMANENT = KEYS.flag("load_cases[].permanent", null);

  public static final Key<List<Fields>> COMBINATIONS = KEYS.items("combinations", 1_000);
  public static final Key<String> COMBINATION = KEYS.text("combinations[].name");
  public static final Key<Load.LimitState> LIMIT_STATE =
      KEYS.of("combinations[].limit_state", Load.LimitState.TYPE, null);
  public static final Key<Map<String, Amount>> FACTORS =
      KEYS.of(
          "combinations[].factors",
          new NamedType<>(new AmountType(Measure.FACTOR, "-10", "10"), MOST_CASES),
          null);

  private LoadCaseKeys() {}
}
