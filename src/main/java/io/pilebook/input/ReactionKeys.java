package io.pilebook.input;

import io.pilebook.model.CaseType;
import io.pilebook.model.FootingKeys;
import io.pilebook.model.Load;
import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.model.keys.NamedType;
import io.pilebook.model.keys.TextType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The keys that turn a table of support reactions into footings. */
public final class ReactionKeys {
  public static final Keys KEYS = new Keys("footings");

  /** What a case of the file is: a type of load case, a limit state, or no load. */
  public static final String NO_LOAD = "none";

  public static final ChoiceType<String> USE = use();

  public static final Key<String> SHEET = KEYS.text("footings[].sheet");
  public static final Key<Map<String, String>> CASES =
      KEYS.of("footings[].cases", new NamedType<>(USE, 1_000), null);
  public static final Key<List<String>> SUPPORTS =
      KEYS.list("footings[].supports", new TextType(), FootingKeys.MOST);
  public static final Key<String> COORDINATES = KEYS.text("footings[].coordinates");
  public static final Key<Boolean> MAT = KEYS.flag("footings[].mat", "false");

  static {
    // One file needs no list around it.
    Stream.of(
            FootingKeys.FILE,
            SHEET,
            CASES,
            SUPPORTS,
            COORDINATES,
            FootingKeys.BOREHOLE,
            FootingKeys.PILES,
            FootingKeys.LEAST_PILES,
            FootingKeys.WEIGHT,
            FootingKeys.HEIGHT)
        .forEach(key -> KEYS.add(key.at("footings." + key.name())));
  }

  private ReactionKeys() {}

  private static ChoiceType<String> use() {
    Map<String, String> synonyms = new HashMap<>(Map.of("제외", NO_LOAD));
    CaseType.TYPE.synonyms().forEach((word, type) -> synonyms.put(word, type.symbol()));
    Load.LimitState.TYPE
        .synonyms()
        .forEach((word, state) -> synonyms.put(word, Load.LimitState.TYPE.spelling(state)));
    List<String> words =
        Stream.of(
                CaseType.TYPE.choices().keySet(),
                Load.LimitState.TYPE.choices().keySet(),
                Set.of(NO_LOAD))
            .flatMap(Set::stream)
            .toList();
    return ChoiceType.of(words, word -> word).withSynonyms(synonyms);
  }
}
