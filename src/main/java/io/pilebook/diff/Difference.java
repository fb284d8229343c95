package io.pilebook.diff;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Check;
import io.pilebook.calc.Verdict;
import io.pilebook.calc.expression.Variable;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Digits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What changed from one revision of a design to another. */
public record Difference(
    Revision before,
    Revision after,
    List<InputChange> inputs,
    List<ValueChange> values,
    List<CheckChange> checks) {
  /** A result that moved, appeared or went; {@code latest} is whichever side is there. */
  record ValueChange(String id, Variable latest, Optional<Amount> before, Optional<Amount> after) {
    OptionalDouble change() {
      return before.isPresent()
              && after.isPresent()
              && before.get().quantity().dimension().equals(after.get().quantity().dimension())
          ? OptionalDouble.of(after.get().value() - before.get().value())
          : OptionalDouble.empty();
    }

    OptionalDouble relativeChange() {
      return change().stream()
          .map(change -> change / Math.abs(before.orElseThrow().value()))
          .filter(Double::isFinite)
          .findFirst();
    }

    /** Such as +12.5 %; empty when there is nothing to divide by. */
    String percentage() {
      return relativeChange().stream()
          .mapToObj(
              change -> (change > 0 ? "+" : "−") + Digits.fixed(Math.abs(100 * change), 1) + " %")
          .findFirst()
          .orElse("");
    }
  }

  /** A check whose numbers moved, or that appeared or went. */
  record CheckChange(Check latest, Optional<Check> before, Optional<Check> after) {
    boolean flipped() {
      return before.isPresent()
          && after.isPresent()
          && before.get().passes() != after.get().passes();
    }
  }

  /** A load may be checked more than once under one id. */
  private record CheckName(String id, @Nullable String load, int occurrence) {}

  /** Results are compared only when both revisions could be calculated. */
  public static Difference between(Revision before, Revision after) {
    List<InputChange> inputs = InputChanges.between(before.file(), after.file());
    Difference inputsOnly = new Difference(before, after, inputs, List.of(), List.of());
    Calculation old = before.outcome().calculation();
    Calculation now = after.outcome().calculation();
    return inputsOnly.hasErrors()
        ? inputsOnly
        : new Difference(before, after, inputs, values(old, now), checks(old, now));
  }

  /** Also where some footings have errors, since the others still have results. */
  List<FootingChange> footings() {
    return FootingChange.between(before.outcome(), after.outcome());
  }

  boolean hasErrors() {
    return !before.outcome().errors().isEmpty() || !after.outcome().errors().isEmpty();
  }

  boolean textChanged() {
    return !before.file().body().strip().equals(after.file().body().strip());
  }

  Text verdicts() {
    Verdict old = before.outcome().verdict();
    Verdict now = after.outcome().verdict();
    return text(
        old == now ? "diff.verdict.same" : "diff.verdict.changed",
        text("site.verdict." + old),
        text("site.verdict." + now));
  }

  private static List<ValueChange> values(Calculation before, Calculation after) {
    List<ValueChange> changes = new ArrayList<>();
    for (String id :
        new TreeSet<>(InputChanges.union(before.values().keySet(), after.values().keySet()))) {
      Optional<Variable> old = Optional.ofNullable(before.values().get(id));
      Optional<Variable> now = Optional.ofNullable(after.values().get(id));
      if (old.isEmpty() || now.isEmpty() || moved(old.get(), now.get())) {
        changes.add(
            new ValueChange(
                id,
                now.or(() -> old).orElseThrow(),
                old.map(Variable::amount),
                now.map(Variable::amount)));
      }
    }
    return changes;
  }

  private static List<CheckChange> checks(Calculation before, Calculation after) {
    Map<CheckName, Check> olds = named(before.checks());
    Map<CheckName, Check> nows = named(after.checks());
    List<CheckChange> changes = new ArrayList<>();
    for (CheckName name : InputChanges.union(olds.keySet(), nows.keySet())) {
      Optional<Check> old = Optional.ofNullable(olds.get(name));
      Optional<Check> now = Optional.ofNullable(nows.get(name));
      if (old.isEmpty() || now.isEmpty() || moved(old.get(), now.get())) {
        changes.add(new CheckChange(now.or(() -> old).orElseThrow(), old, now));
      }
    }
    return changes;
  }

  private static Map<CheckName, Check> named(List<Check> checks) {
    Map<CheckName, Check> named = new LinkedHashMap<>();
    Map<CheckName, Integer> seen = new HashMap<>();
    for (Check check : checks) {
      int occurrence = seen.merge(new CheckName(check.id(), check.load(), 0), 1, Integer::sum);
      named.put(new CheckName(check.id(), check.load(), occurrence), check);
    }
    return named;
  }

  private static boolean moved(Check before, Check after) {
    return before.passes() != after.passes()
        || moved(before.demand(), after.demand())
        || moved(before.capacity(), after.capacity());
  }

  private static boolean moved(Variable before, Variable after) {
    return !InputChanges.same(before.value(), after.value());
  }
}
