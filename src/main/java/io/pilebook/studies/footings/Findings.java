package io.pilebook.studies.footings;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.NotChecked;
import io.pilebook.calc.Sheet;
import io.pilebook.text.Text;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The warnings and unchecked items of several boreholes or footings. Each is said once, with those
 * that it concerns; where only its numbers differ, in the words of the first.
 */
final class Findings {
  static final String IN_BOREHOLE = "studies.boreholes.in";

  private record Finding<T>(T first, Set<String> owners, Set<String> keys, Set<Text> wordings) {
    Finding(T first) {
      this(first, new LinkedHashSet<>(), new LinkedHashSet<>(), new HashSet<>());
    }
  }

  private final Map<Object, Finding<Text>> warnings = new LinkedHashMap<>();
  private final Map<Object, Finding<NotChecked>> unchecked = new LinkedHashMap<>();
  private final Set<String> owners = new HashSet<>();

  void add(String owner, Calculation calculation) {
    owners.add(owner);
    for (Text warning : calculation.warnings()) {
      Finding<Text> finding =
          warnings.computeIfAbsent(subject(warning), unused -> new Finding<>(warning));
      finding.owners.add(owner);
      finding.wordings.add(warning);
    }
    for (NotChecked item : calculation.notChecked()) {
      Finding<NotChecked> finding =
          unchecked.computeIfAbsent(
              List.of(item.id(), subject(item.text())), unused -> new Finding<>(item));
      finding.owners.add(owner);
      finding.keys.addAll(item.keys());
      finding.wordings.add(item.text());
    }
  }

  /** The message takes the owners and the finding. One that all share word for word stays bare. */
  void write(String message, Sheet sheet) {
    warnings.values().forEach(finding -> sheet.warn(placed(message, finding, finding.first)));
    unchecked
        .values()
        .forEach(
            finding ->
                sheet.notChecked(
                    finding.first.id(),
                    placed(message, finding, finding.first.text()),
                    List.copyOf(finding.keys)));
  }

  private Text placed(String message, Finding<?> finding, Text words) {
    boolean alike = finding.wordings.size() == 1;
    if (alike && finding.owners.size() == owners.size()) {
      return words;
    }
    List<String> names = List.copyOf(finding.owners);
    return text(
        message,
        Text.some(names),
        alike ? words : text("footings.for_instance", words, names.get(0)));
  }

  /** What a sentence is about: all of it but its numbers, and its lists of loads or holes. */
  private static Object subject(Object words) {
    if (words instanceof Text text) {
      return Stream.concat(Stream.of(text.key()), text.arguments().stream().map(Findings::subject))
          .toList();
    }
    if (words instanceof List<?> items) {
      return items.stream().filter(Text.class::isInstance).map(Findings::subject).toList();
    }
    return words instanceof String ? words : "";
  }

  /** A warning without the borehole that it was given in. */
  static Text core(Text warning) {
    return warning.key().equals(IN_BOREHOLE) ? (Text) warning.arguments().get(1) : warning;
  }

  /** Whether a finding is, or passes on, one of the same kind as {@code words}. */
  static boolean quotes(Text finding, Text words) {
    return finding.key().equals(words.key())
        || finding.arguments().stream()
            .anyMatch(part -> part instanceof Text inner && quotes(inner, words));
  }
}
