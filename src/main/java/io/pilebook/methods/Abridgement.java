package io.pilebook.methods;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.NotChecked;
import io.pilebook.calc.Sheet;
import io.pilebook.methods.analyses.reactions.HeadEffects;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import io.pilebook.text.Text;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Keeps a report short under many loads. Every load is checked first; the report is then worked
 * with those that govern, and takes its verdict from the first calculation.
 *
 * @param everything the checks and values under every load
 */
record Abridgement(Design design, Calculation everything) {
  /** Up to this many loads are all printed. */
  private static final int MOST_SHOWN = 30;

  /** A code's combinations say little one by one, so fewer of them are. */
  private static final int MOST_COMBINED = 12;

  static boolean isNeeded(Design design) {
    return design.loads().size()
        > (design.loading().cases().isEmpty() ? MOST_SHOWN : MOST_COMBINED);
  }

  /** The design under the loads that govern a check, or give a limit state its extreme forces. */
  Design governing() {
    Map<Text, Check> worst = new HashMap<>();
    everything.checks().stream()
        .filter(check -> check.load() != null)
        .forEach(check -> worst.merge(check.title(), check, BinaryOperator.maxBy(Check.WORSE)));
    Set<String> names = new HashSet<>();
    worst.values().forEach(check -> names.add(Objects.requireNonNull(check.load())));
    HeadEffects.extremes(design).forEach(load -> names.add(load.name()));
    return design.under(design.loading().only(load -> names.contains(load.name())));
  }

  /**
   * The text of {@code worked}, with all that any load showed. The checks of a combination that
   * governs nothing are dropped; those of a load that was typed stay among the results.
   */
  Calculation behind(Calculation worked, Design shown) {
    // What seems to be missing among the loads that are shown need not be among all.
    Set<String> listed =
        everything.notChecked().stream().map(NotChecked::id).collect(Collectors.toSet());
    Sheet sheet = Sheet.continuing(worked.without(item -> !listed.contains(item.id())));
    sheet.section(Chapter.CONDITIONS, text("loads.conditions.title"));
    Set<List<String>> warned =
        worked.warnings().stream().map(Abridgement::keysOf).collect(Collectors.toSet());
    everything.warnings().stream()
        .filter(warning -> !warned.contains(keysOf(warning)))
        .forEach(sheet::warn);
    everything.notChecked().stream()
        .filter(item -> worked.notChecked().stream().noneMatch(own -> own.id().equals(item.id())))
        .forEach(item -> sheet.notChecked(item.id(), item.text(), item.keys()));
    everything.values().forEach(sheet::publish);
    Set<String> kept =
        Stream.concat(
                shown.loads().stream(), design.loads().stream().filter(load -> !load.isCombined()))
            .map(Load::name)
            .collect(Collectors.toSet());
    Calculation whole = sheet.finish();
    return whole.with(
        whole.values(),
        everything.checks().stream()
            .filter(check -> check.load() == null || kept.contains(check.load()))
            .toList());
  }

  /** What a warning says, whatever its numbers and load. A recheck's quotes another. */
  private static List<String> keysOf(Text warning) {
    return Stream.concat(
            Stream.of(warning.key()),
            warning.arguments().stream()
                .flatMap(
                    part -> part instanceof Text inner ? keysOf(inner).stream() : Stream.empty()))
        .toList();
  }
}
