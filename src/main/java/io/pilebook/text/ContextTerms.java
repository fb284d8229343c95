package io.pilebook.text;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The terms that a context has in place of the usual ones, such as a building's 기초판 for 확대기초. They
 * are listed in the message {@code terms.CONTEXT}, and replace the words of messages, never those
 * of their arguments.
 */
final class ContextTerms {
  private static final Map<String, ContextTerms> LOADED = new ConcurrentHashMap<>();

  /** Each Korean particle after a consonant, then after a vowel. */
  private static final List<String> PARTICLES =
      List.of("은", "는", "을", "를", "이", "가", "과", "와", "으로", "로");

  private static final int FINALS = 28;
  private static final int RIEUL = 8;

  private final Map<String, String> terms = new LinkedHashMap<>();
  private final Pattern usual;

  private ContextTerms(String listed) {
    listed
        .lines()
        .map(line -> line.split(">", 2))
        .forEach(pair -> terms.put(pair[0].strip(), pair[1].strip()));
    String any =
        terms.keySet().stream()
            .sorted(Comparator.comparing(String::length).reversed())
            .map(Pattern::quote)
            .collect(Collectors.joining("|"));
    usual = Pattern.compile("(" + any + ")(?:(" + String.join("|", PARTICLES) + ")(?![가-힣]))?");
  }

  static String apply(String pattern, Context context, Language language) {
    String key = "terms." + context.id();
    return Bundles.has(key, language)
        ? LOADED
            .computeIfAbsent(
                key + language.code(), unused -> new ContextTerms(Bundles.pattern(key, language)))
            .replace(pattern)
        : pattern;
  }

  private String replace(String pattern) {
    return usual
        .matcher(pattern)
        .replaceAll(
            found -> {
              String term = Objects.requireNonNull(terms.get(found.group(1)));
              return Matcher.quoteReplacement(
                  found.group(2) == null ? term : term + particle(term, found.group(2)));
            });
  }

  /** The form of a particle that follows this term, whatever brackets close it. */
  private static String particle(String term, String given) {
    String spoken = term.replaceAll("[^가-힣]", "");
    int last = spoken.isEmpty() ? 0 : (spoken.charAt(spoken.length() - 1) - '가') % FINALS;
    boolean open = last == 0 || (last == RIEUL && given.endsWith("로"));
    return PARTICLES.get(PARTICLES.indexOf(given) / 2 * 2 + (open ? 1 : 0));
  }
}
