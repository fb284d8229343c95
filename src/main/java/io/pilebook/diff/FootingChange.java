package io.pilebook.diff;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Check;
import io.pilebook.calc.PrintedCheck;
import io.pilebook.calc.Verdict;
import io.pilebook.project.Outcome;
import io.pilebook.studies.footings.FootingResult;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import io.pilebook.units.UnitSystem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A footing whose piles, verdict or governing ratio moved, or that appeared or went. */
record FootingChange(String name, Optional<FootingResult> before, Optional<FootingResult> after) {
  static List<FootingChange> between(Outcome before, Outcome after) {
    Map<String, FootingResult> old = byName(before);
    Map<String, FootingResult> now = byName(after);
    return InputChanges.union(old.keySet(), now.keySet()).stream()
        .map(
            name ->
                new FootingChange(
                    name, Optional.ofNullable(old.get(name)), Optional.ofNullable(now.get(name))))
        .filter(FootingChange::moved)
        .toList();
  }

  private static Map<String, FootingResult> byName(Outcome outcome) {
    Map<String, FootingResult> footings = new LinkedHashMap<>();
    outcome.footings().forEach(footing -> footings.putIfAbsent(footing.name(), footing));
    return footings;
  }

  private boolean moved() {
    return before.isEmpty()
        || after.isEmpty()
        || flipped()
        || rebuilt()
        || !InputChanges.same(severity(before.get()), severity(after.get()));
  }

  private static double severity(FootingResult footing) {
    return footing.governing().map(Check::severity).orElse(0.0);
  }

  boolean flipped() {
    return before.isPresent()
        && after.isPresent()
        && before.get().verdict() != after.get().verdict();
  }

  /** Whether its drawing changes. */
  boolean rebuilt() {
    return !before.map(FootingChange::piles).equals(after.map(FootingChange::piles));
  }

  private static Text piles(FootingResult footing) {
    Stream<Object> facts =
        Stream.of(
            text("footings.piles", footing.piles()),
            footing.arrangement(),
            Measure.LENGTH.base(footing.length()));
    return text("common.literal", facts.filter(fact -> !fact.equals("")).toList());
  }

  /** One side in a few words: its piles, ratio and verdict. */
  static Text words(Optional<FootingResult> side) {
    return side.map(
            footing -> {
              Text verdict = text("site.verdict." + footing.verdict());
              String ratio =
                  footing
                      .governing()
                      .flatMap(check -> PrintedCheck.of(check, UnitSystem.SI).ratio())
                      .map(digits -> digits + " ")
                      .orElse("");
              return footing.verdict() == Verdict.ERROR
                  ? verdict
                  : text("footings.diff.side", piles(footing), ratio, verdict);
            })
        .orElse(Text.literal("–"));
  }
}
