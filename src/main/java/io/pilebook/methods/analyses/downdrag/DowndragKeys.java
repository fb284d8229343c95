package io.pilebook.methods.analyses.downdrag;

import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Map;

/** The keys of downdrag. */
public final class DowndragKeys {
  static final Keys KEYS = new Keys("downdrag");

  static final Key<String> NONE =
      KEYS.of(
          "downdrag",
          ChoiceType.of(List.of("none"), word -> word).withSynonyms(Map.of("없음", "none")),
          null);
  public static final Key<Amount> NEUTRAL_PLANE =
      KEYS.amount("downdrag.neutral_plane", Measure.LENGTH, "0 m", "300 m");
  static final Key<Amount> LOAD_FACTOR =
      KEYS.amount("downdrag.load_factor", Measure.FACTOR, "1", "5");
  static final Key<Amount> BETA =
      KEYS.amount("ground.layers[].downdrag_beta", Measure.FACTOR, "0", "2");

  private DowndragKeys() {}
}
