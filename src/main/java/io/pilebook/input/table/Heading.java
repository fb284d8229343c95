package io.pilebook.input.table;

import io.pilebook.units.QuantityFormatException;
import io.pilebook.units.QuantityParser;
import io.pilebook.units.Unit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A column's heading, of one row or several, with every word of it sorted: {@code 두께(m)}, {@code qc
 * [MPa]}, {@code depth_m}, or {@code 심도(GL.-m)} over {@code 하단}.
 *
 * @param role what the vocabulary takes it for; empty if it is unknown
 * @param unit as it was typed, which may be a way of counting such as 회/cm
 * @param unknown the words that were not understood, any of which may change what the numbers mean
 */
public record Heading(
    String typed, String role, List<Term> terms, String unit, Datum datum, List<String> unknown) {
  private static final Pattern PUNCTUATION = Pattern.compile("[\\s_.,:/·'-]");

  /** Known words, and the row of the heading that they stand in, from 0. */
  public record Term(String role, String typed, int row) {}

  /** A heading of one name, with its unit. */
  public Heading(String typed, String name, String unit) {
    this(typed, name, List.of(), unit, Datum.UNSTATED, List.of());
  }

  /** Parts a heading by the caller's own names, which the predicate gets folded. */
  public static Heading of(String typed, Predicate<String> isKnown) {
    return new Vocabulary(words -> Optional.of(fold(words)).filter(isKnown)).heading(typed);
  }

  /** Its role, or else its words outside brackets. */
  public String name() {
    return role.isEmpty() ? fold(typed.replaceAll("[(\\[].*", "")) : role;
  }

  /** What it says beside its name, which is a unit only if it says nothing else. */
  public String note() {
    return String.join(
        ", ",
        Stream.of(unknown, List.of(datum == Datum.LEVEL ? "EL" : "", unit))
            .flatMap(List::stream)
            .filter(words -> !words.isEmpty())
            .toList());
  }

  /** The spelling by which names are compared. */
  public static String fold(String name) {
    return PUNCTUATION
        .matcher(QuantityParser.normalise(name).toLowerCase(Locale.ROOT))
        .replaceAll("");
  }

  /**
   * Where an underscore stands for a sign, {@code kN_m} is a moment and {@code kN_m3} a quotient.
   */
  static Optional<Unit> unitOf(String typed) {
    if (typed.isEmpty()) {
      return Optional.empty();
    }
    String signed = typed.replaceAll("(?i)_(?=c?m[23])", "/").replace('_', '*');
    // A heading in title case has K Pa for kPa.
    return parse(signed).or(() -> parse(signed.replaceFirst("(?i)^k ", "k")));
  }

  private static Optional<Unit> parse(String unit) {
    try {
      return Optional.of(Unit.parse(unit));
    } catch (QuantityFormatException e) {
      return Optional.empty();
    }
  }

  public boolean has(String role) {
    return terms.stream().anyMatch(term -> term.role().equals(role));
  }

  /** Its words of one role, such as the name of a hole; empty if it has none. */
  public String words(String role) {
    return String.join(
        " ", terms.stream().filter(term -> term.role().equals(role)).map(Term::typed).toList());
  }

  public boolean isKorean() {
    return typed.chars().anyMatch(Heading::isHangul);
  }

  static boolean isHangul(int character) {
    return character >= '가' && character <= '힣';
  }
}
