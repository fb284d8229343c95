package io.pilebook.input.links;

import io.pilebook.model.Load.LimitState;
import io.pilebook.units.QuantityParser;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds a limit state in the words by which tables name their loads: 극한 I, 평상시, 지진시. */
final class LimitStates {
  private static final Map<LimitState, Pattern> WORDS =
      Map.of(
          LimitState.STRENGTH,
              Pattern.compile("극한(?! ?(?:지지|저항|선단|주면))|(?<![a-z])(?:strength|uls)(?![a-hj-uw-z])"),
          LimitState.SERVICE,
              Pattern.compile(
                  "(?<![가-힣])(?:사용(?! ?(?:말뚝|파일|재료))|평?상시|장기)|(?<![a-z])(?:service|sls)(?![a-hj-uw-z])"),
          LimitState.EXTREME,
              Pattern.compile("극단|지진시|(?<![가-힣])단기|(?<![a-z])extreme(?![a-hj-uw-z])"));
  private static final Pattern NAME =
      Pattern.compile("(?:극한|사용|극단상황)(?:한계상태)?|평?상시|장기|지진시|단기|strength|service|extreme");

  private LimitStates() {}

  static boolean isName(String words) {
    return NAME.matcher(plain(words).replace(" ", "")).matches();
  }

  /** The one state that the words name. Factored loads are no service loads, even at 상시. */
  static Optional<LimitState> in(String words) {
    String plain = plain(words);
    String joined = plain.matches("[가-힣](?: [가-힣])+") ? plain.replace(" ", "") : plain;
    List<LimitState> named =
        WORDS.entrySet().stream()
            .filter(state -> state.getValue().matcher(joined).find())
            .map(Map.Entry::getKey)
            .toList();
    return named.stream()
        .findFirst()
        .filter(
            state ->
                named.size() == 1
                    && (state != LimitState.SERVICE || !joined.matches(".*(?<!비)계수.*")));
  }

  private static String plain(String words) {
    return QuantityParser.normalise(words).toLowerCase(Locale.ROOT);
  }
}
