package io.pilebook.methods.laws;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Check;
import io.pilebook.calc.NotChecked;
import io.pilebook.methods.Calculator;
import io.pilebook.model.keys.InputException;
import io.pilebook.model.keys.Problem;
import io.pilebook.model.keys.Schema;
import io.pilebook.testing.Designs;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A draft and what became of it.
 *
 * @param read the keys that the methods asked for, given or not
 */
record Trial(Draft draft, Calculation result, Set<String> read, List<Problem> problems) {
  static Trial of(Draft draft) {
    Set<String> read = new HashSet<>();
    try {
      Calculation result = Calculator.checksOnly(Designs.design(draft.toString()).recording(read));
      return new Trial(
          draft,
          result,
          read.stream().map(Schema::declared).collect(Collectors.toCollection(TreeSet::new)),
          List.of());
    } catch (InputException e) {
      return new Trial(draft, Calculation.EMPTY, Set.of(), e.problems());
    } catch (RuntimeException e) {
      throw new AssertionError("The calculation broke down:\n" + draft, e);
    }
  }

  /** The trial of a changed copy. */
  Trial after(Consumer<Draft> change) {
    Draft changed = draft.copy();
    change.accept(changed);
    return of(changed);
  }

  boolean refused() {
    return !problems.isEmpty();
  }

  String type() {
    return draft.get("pile.type");
  }

  Set<String> unchecked() {
    return result.notChecked().stream()
        .map(NotChecked::id)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Demand over capacity, within the range where a change of it could matter. */
  static double use(@Nullable Check check) {
    return Math.max(0.05, check == null ? 0 : Math.min(check.severity(), 10));
  }

  /** A published value; not a number if there is none. */
  double value(String id) {
    return result.values().containsKey(id) ? result.values().get(id).value() : Double.NaN;
  }

  /** The id of a check, whichever situation it was made in. */
  static String stem(Check check) {
    return check.id().replaceAll("\\.(fixing|scour|liquefied|unsupported|after_liquefaction)", "");
  }

  Set<String> failedRules() {
    return result.checks().stream()
        .filter(check -> check.load() == null && !check.passes())
        .map(Trial::stem)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** All that the engineer is told: results, checks, warnings and what is unchecked. */
  List<Object> summary() {
    return List.of(
        result.values().keySet().stream().map(this::value).toList(),
        result.checks().stream()
            .map(check -> List.of(check.id(), check.demand().value(), check.capacity().value()))
            .toList(),
        result.warnings(),
        result.remarks(),
        result.notChecked());
  }

  /** Demand over capacity, at its worst for each part under each load. Rules are left out. */
  Map<Part, Check> worstOfEachPart() {
    Map<Part, Check> worst = new TreeMap<>();
    for (Check check : result.checks()) {
      if (check.load() != null) {
        worst.merge(
            Part.of(check.id()),
            check,
            (one, other) -> other.severity() > one.severity() ? other : one);
      }
    }
    return worst;
  }
}
