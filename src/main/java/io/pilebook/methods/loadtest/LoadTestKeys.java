package io.pilebook.methods.loadtest;

import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Locale;

/** The keys of {@code load_tests}. */
public final class LoadTestKeys {
  public static final Keys KEYS = new Keys("loadtest");

  /** Low is a coefficient of variation under 25 %, and high one of 40 % or more. */
  enum Variability {
    LOW,
    MEDIUM,
    HIGH;

    String column() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static final Key<Variability> VARIABILITY =
      KEYS.choice("load_tests.site_variability", Variability.class, "high");
  static final Key<Boolean> ADOPT = KEYS.flag("load_tests.adopt", "false");
  static final Key<Integer> SITE_PILES = KEYS.count("load_tests.site_piles", 1, 100_000, null);
  static final Key<Amount> FACTOR = KEYS.resistanceFactor("load_tests.resistance_factor");
  static final Key<Amount> UPLIFT_FACTOR =
      KEYS.resistanceFactor("load_tests.uplift_resistance_factor");

  public static final Key<List<Fields>> RESULTS = KEYS.items("load_tests.results", 200);
  static final Key<String> NAME = KEYS.text("load_tests.results[].name").asFact();
  static final Key<String> BOREHOLE = KEYS.text("load_tests.results[].borehole");
  static final Key<TestResult.Kind> TYPE =
      KEYS.choice("load_tests.results[].type", TestResult.Kind.class, null);
  public static final Key<Amount> TIP_DEPTH =
      KEYS.amount("load_tests.results[].tip_depth", Measure.LENGTH, "0.5 m", "300 m");
  public static final Key<Amount> RESISTANCE =
      KEYS.amount("load_tests.results[].resistance", Measure.FORCE, "1 kN", "500 MN");
  static final Key<Amount> YIELD =
      KEYS.amount("load_tests.results[].yield", Measure.FORCE, "1 kN", "500 MN");
  public static final Key<Amount> TIP =
      KEYS.amount("load_tests.results[].tip", Measure.FORCE, "0 kN", "500 MN");
  public static final Key<Amount> SHAFT =
      KEYS.amount("load_tests.results[].shaft", Measure.FORCE, "0 kN", "500 MN");

  private LoadTestKeys() {}
}
