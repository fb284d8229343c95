package io.pilebook.model;

import static io.pilebook.text.Text.text;

import io.pilebook.model.keys.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * One line of a table of combinations, or a part of one: every sum of cases that it allows, and how
 * it reads. Both are built together, so the rule that is printed is the rule that was applied.
 */
public record SumChoices(String formula, List<List<Combination.Term>> sums) {
  /** The most combinations that one foundation may have. */
  public static final int MOST = 50_000;

  public static final SumChoices NOTHING = new SumChoices("", List.of(List.of()));

  /** One of these cases, times a factor. */
  public static SumChoices oneOf(
      List<LoadCase> cases, double factor, Predicate<LoadCase> reverses) {
    List<List<Combination.Term>> sums = new ArrayList<>();
    for (LoadCase each : cases) {
      for (LoadCase pattern : each.patterns()) {
        sums.add(List.of(new Combination.Term(pattern, factor)));
        if (reverses.test(each)) {
          sums.add(List.of(new Combination.Term(pattern, -factor)));
        }
      }
    }
    return sums.isEmpty() || factor == 0 ? NOTHING : new SumChoices("", sums);
  }

  /** Each part with every choice of the others. */
  public static SumChoices all(List<SumChoices> parts) {
    List<List<Combination.Term>> sums = NOTHING.sums;
    for (SumChoices part : parts) {
      requireAtMost((long) sums.size() * part.sums.size());
      List<List<Combination.Term>> longer = new ArrayList<>();
      for (List<Combination.Term> sum : sums) {
        for (List<Combination.Term> more : part.sums) {
          List<Combination.Term> both = new ArrayList<>(sum);
          both.addAll(more);
          longer.add(both);
        }
      }
      sums = longer;
    }
    return new SumChoices(String.join(" + ", formulas(parts)).replace("+ ±", "±"), sums);
  }

  /** One part at a time. */
  public static SumChoices any(List<SumChoices> parts) {
    List<SumChoices> present = parts.stream().filter(part -> !part.equals(NOTHING)).toList();
    if (present.size() < 2) {
      return present.isEmpty() ? NOTHING : present.get(0);
    }
    requireAtMost(present.stream().mapToLong(part -> part.sums.size()).sum());
    List<String> formulas = formulas(present);
    return new SumChoices(
        formulas.isEmpty() ? "" : "(" + String.join(" / ", formulas) + ")",
        present.stream().flatMap(part -> part.sums.stream()).distinct().toList());
  }

  public SumChoices orAbsent() {
    return new SumChoices(
        formula, Stream.concat(sums.stream(), NOTHING.sums.stream()).distinct().toList());
  }

  public SumChoices reading(String other) {
    return equals(NOTHING) ? this : new SumChoices(other, sums);
  }

  static void requireAtMost(long count) {
    if (count > MOST) {
      throw new Problem(
              LoadCaseKeys.CASES.path(), text("loads.too_many", MOST), text("loads.too_many.hint"))
          .exception();
    }
  }

  private static List<String> formulas(List<SumChoices> parts) {
    return parts.stream().map(SumChoices::formula).filter(formula -> !formula.isEmpty()).toList();
  }
}
