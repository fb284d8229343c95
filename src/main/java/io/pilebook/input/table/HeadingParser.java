package io.pilebook.input.table;

import io.pilebook.units.QuantityParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sorts each word of one heading into a known term, a unit, a datum or an unknown word. */
final class HeadingParser {
  static final Pattern COUNTING =
      Pattern.compile(
          "(?i)(?:회|타|blows?)(?: ?/ ?(?:30 ?|300 ?|0\\.3 ?)?(?:cm|mm|m|in|inch|ft))?|(?:N ?)?/ ?30 ?cm|무차원");

  private static final int LONGEST = 100;
  private static final int MOST_CUTS = 24;
  private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]");
  private static final Pattern EDGES =
      Pattern.compile("^(?:[-.,*※ ]|단위 ?:)+|(?:[-.,*※ ]|주?\\d\\))+$");
  private static final String SEPARATORS = " _/,·&~\\";

  private final Vocabulary vocabulary;
  private final List<Heading.Term> terms = new ArrayList<>();
  private final List<String> units = new ArrayList<>();
  private final List<String> unknown = new ArrayList<>();
  private Datum datum = Datum.UNSTATED;
  private boolean nameless;

  HeadingParser(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  Heading parse(List<String> rows) {
    String typed = String.join(" ", rows);
    for (int row = 0; row < rows.size(); row++) {
      if (rows.get(row).length() > LONGEST) {
        return new Heading(typed, "", List.of(), "", Datum.UNSTATED, List.of(typed));
      }
      String plain = QuantityParser.normalise(rows.get(row));
      datum = Datum.of(plain).or(datum);
      Datum.NEGATED.matcher(plain).results().forEach(mark -> unknown.add(mark.group()));
      plain = Datum.removeFrom(plain);
      name(trim(BRACKETS.matcher(plain).replaceAll(" ")), row);
      for (Matcher bracket = BRACKETS.matcher(plain); bracket.find(); ) {
        remark(trim(bracket.group(1)), row, typed);
      }
    }
    List<Heading.Term> meant =
        terms.stream().filter(term -> !term.role().equals(Vocabulary.FILLER)).toList();
    // Of two units that disagree, neither can be trusted.
    if (units.stream()
            .map(unit -> Heading.unitOf(unit).map(Object::toString).orElse(unit))
            .distinct()
            .count()
        > 1) {
      units.removeIf(unit -> unit.matches("N|회"));
      unknown.addAll(units.size() > 1 ? units : List.of());
    }
    return new Heading(
        typed,
        nameless ? "" : vocabulary.roleOf(meant),
        meant,
        units.isEmpty() ? "" : units.get(units.size() - 1),
        datum,
        List.copyOf(unknown));
  }

  static boolean isUnit(String words) {
    return COUNTING.matcher(words).matches() || Heading.unitOf(words).isPresent();
  }

  private static String trim(String words) {
    return EDGES.matcher(words).replaceAll("");
  }

  /** The words outside brackets. The lowest row that has any names the column. */
  private void name(String words, int row) {
    if (words.isEmpty()) {
      return;
    }
    // Under another heading m is a unit, where M is a moment and N a blow count.
    if (row > 0 && isUnit(words) && (words.equals("m") || vocabulary.roleOf(words).isEmpty())) {
      units.add(words);
    } else {
      nameless = !split(words, row);
      if (nameless) {
        unknown.add(words);
      }
    }
  }

  /** In a Korean heading, the N of 축력(N) is as likely the force's symbol as newtons. */
  private void remark(String words, int row, String whole) {
    boolean symbol =
        words.matches("[A-Z]")
            && vocabulary.roleOf(words).isPresent()
            && (!words.equals("N") || whole.chars().anyMatch(Heading::isHangul));
    if (words.isEmpty() || words.matches("[+±]")) {
      return;
    }
    String unsigned = words.replaceFirst("^[+±] ?", "");
    if (!symbol && isUnit(unsigned)) {
      units.add(unsigned);
    } else if (!split(words, row)) {
      unknown.add(words);
    }
  }

  /** Covers the words with the fewest known terms, which a unit may follow, or takes none. */
  private boolean split(String words, int row) {
    Optional<String> whole = vocabulary.roleOf(words);
    if (whole.isPresent()) {
      return terms.add(new Heading.Term(whole.get(), words, row));
    }
    List<Integer> cuts = cuts(words);
    List<Optional<List<Heading.Term>>> covers = new ArrayList<>(List.of(Optional.of(List.of())));
    for (int end = 1; end < cuts.size() && cuts.size() <= MOST_CUTS; end++) {
      Optional<List<Heading.Term>> best = Optional.empty();
      for (int start = 0; start < end; start++) {
        List<Heading.Term> before = covers.get(start).orElse(null);
        if (before != null && (best.isEmpty() || before.size() < best.get().size())) {
          String part =
              words.substring(cuts.get(start), cuts.get(end)).replaceAll("[ _/,·&~\\\\]+$", "");
          Optional<String> role = vocabulary.roleOf(part);
          if (role.isPresent()) {
            List<Heading.Term> longer = new ArrayList<>(before);
            longer.add(new Heading.Term(role.get(), part, row));
            best = Optional.of(longer);
          }
        }
      }
      covers.add(best);
    }
    // A unit comes first, so that the m of moment_x_kN_m is not taken for a moment.
    for (int cut = 1; cut < covers.size(); cut++) {
      String rest = words.substring(cuts.get(cut));
      if (covers.get(cut).isPresent()
          && (rest.isEmpty()
              || (!rest.equals("N")
                  && isUnit(rest)
                  && (rest.length() > 1
                      || rest.equals("m")
                      || vocabulary.roleOf(rest).isEmpty())))) {
        terms.addAll(covers.get(cut).get());
        if (!rest.isEmpty()) {
          units.add(rest);
        }
        return true;
      }
    }
    return false;
  }

  /** Where a word may start: after a separator, and anywhere in Korean, which needs none. */
  private static List<Integer> cuts(String words) {
    List<Integer> cuts = new ArrayList<>(List.of(0));
    for (int i = 1; i < words.length(); i++) {
      char before = words.charAt(i - 1);
      char here = words.charAt(i);
      if (SEPARATORS.indexOf(here) < 0
          && (SEPARATORS.indexOf(before) >= 0
              || Heading.isHangul(before)
              || Heading.isHangul(here))) {
        cuts.add(i);
      }
    }
    cuts.add(words.length());
    return cuts;
  }
}
