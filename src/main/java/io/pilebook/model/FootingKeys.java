package io.pilebook.model;

import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.model.keys.TextType;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.regex.Pattern;

/** The keys of one footing among many. It may also repeat the keys of {@link #repeated}. */
public final class FootingKeys {
  public static final Keys KEYS = new Keys("footings");
  public static final int MOST = 5_000;

  public static final Key<List<Fields>> FOOTINGS = KEYS.items("footings", MOST);
  public static final Key<String> NAME = KEYS.text("footings[].name");
  public static final Key<List<String>> BOREHOLE =
      KEYS.list("footings[].borehole", new TextType(), 50);
  public static final Key<PileCount> PILES = KEYS.of("footings[].piles", PileCount.TYPE, null);
  public static final Key<Integer> LEAST_PILES =
      KEYS.count("footings[].least_piles", 1, CustomaryLayout.MOST_PILES, "1");
  public static final Key<Amount> WEIGHT =
      KEYS.amount("footings[].weight", Measure.FORCE, "0 kN", "5000 MN");
  public static final Key<Amount> HEIGHT =
      KEYS.amount("footings[].height", Measure.LENGTH, "0 m", "20 m");
  public static final Key<Amount> X =
      KEYS.amount("footings[].x", Measure.LENGTH, "-5000000 m", "5000000 m");
  public static final Key<Amount> Y =
      KEYS.amount("footings[].y", Measure.LENGTH, "-5000000 m", "5000000 m");
  public static final Key<Boolean> WORKED = KEYS.flag("footings[].worked", "false");
  public static final Key<String> FILE = KEYS.text("footings[].file");

  private static final Pattern REPEATED =
      Pattern.compile("(?:pile|group|loads|load_cases|combinations)(?:[.\\[].*)?");

  private FootingKeys() {}

  /** Those of a design's keys that a footing may give for itself. */
  public static List<Key<?>> repeated(List<Key<?>> keys) {
    return keys.stream()
        .filter(key -> isRepeated(key.path()))
        .<Key<?>>map(key -> key.within(FOOTINGS))
        .toList();
  }

  static boolean isRepeated(String path) {
    return REPEATED.matcher(path).matches();
  }
}
