package io.pilebook.methods.laws;

import io.pilebook.calc.Check;
import io.pilebook.model.Levels;
import io.pilebook.model.PileKeys;
import io.pilebook.testing.Designs;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Law 1: the same site gives the same answer, however it is written. */
class SameSiteTest {
  private static final double CUT = 0.03;
  private static final double EXACT = 1e-4;

  @Test
  void cuttingTheLayersChangesNothing() {
    holds(CUT, SameSiteTest::mayBeCut, (draft, random) -> cut(draft, 0, random));
  }

  @Test
  void norDoSlightlyDifferentValuesInTheParts() {
    holds(CUT, SameSiteTest::mayBeCut, (draft, random) -> cut(draft, 0.004, random));
  }

  @Test
  void theOrderOfAListChangesNothing() {
    holds(
        EXACT,
        trial -> !hasReactions(trial.draft()),
        (draft, random) ->
            List.of(
                    "group.piles",
                    "loads",
                    "load_cases",
                    "combinations",
                    "load_tests.results",
                    "ground.spt",
                    "ground.cpt")
                .forEach(list -> Collections.shuffle(draft.list(list), random)));
  }

  @Test
  void norDoesTheNamingOfTheAxes() {
    holds(EXACT, trial -> !hasReactions(trial.draft()), (draft, random) -> swapAxes(draft));
  }

  @Test
  void aGridIsItsListOfPiles() {
    holds(EXACT, trial -> isPlainGrid(trial.draft()), (draft, random) -> listPiles(draft));
  }

  /**
   * The exceptions, which docs/methods/strata.md lists: a given N or embedment at the tip means the
   * tip's layer alone, and a layer liquefies as a whole.
   */
  private static boolean mayBeCut(Trial trial) {
    return !trial.draft().has("axial.tip.n")
        && !trial.draft().has("axial.tip.embedment")
        && !(trial.value("liquefaction.factor") <= 1);
  }

  /** A slice takes the mean of its readings, and these formulas bend at some N. */
  private static boolean averagesAcrossLimit(Trial trial) {
    return trial.draft().has("ground.spt") && trial.type().matches("micropile|drilled");
  }

  /** Batters by row, p-multipliers and granular columns are for grids alone. */
  private static boolean isPlainGrid(Draft draft) {
    return draft.has("group.rows")
        && !draft.is("pile.type", "granular")
        && !draft.is("lateral.group_effect", "rows")
        && Stream.of("group.batter_x", "group.batter_y", "lateral.row_multipliers")
            .noneMatch(draft::has);
  }

  private static boolean hasReactions(Draft draft) {
    return draft.toString().contains("pile_reactions");
  }

  private static void holds(
      double tolerance, Predicate<Trial> applies, BiConsumer<Draft, Random> rewrite) {
    Breaches breaches = new Breaches();
    for (Trial trial : Specimens.ALL) {
      if (applies.test(trial)) {
        Trial again = trial.after(draft -> rewrite.accept(draft, Specimens.randomFor(trial)));
        breaches.count();
        compare(
            trial,
            again,
            tolerance == CUT && averagesAcrossLimit(trial) ? 3 * CUT : tolerance,
            breaches);
      }
    }
    breaches.assertNone(Specimens.ALL.size() / 8);
  }

  private static void compare(Trial one, Trial other, double tolerance, Breaches breaches) {
    if (other.refused()) {
      breaches.add(
          "refused for "
              + other.problems().get(0).key()
              + " "
              + other.problems().get(0).message().key(),
          one,
          other);
      return;
    }
    // The part of a layer that holds no reading cannot be judged for liquefaction.
    Set<String> listed = other.unchecked();
    listed.removeIf(id -> id.equals("liquefaction") && !one.unchecked().contains(id));
    if (!one.unchecked().equals(listed)) {
      breaches.add("unchecked " + one.unchecked() + " or " + other.unchecked(), one, other);
    }
    Map<Part, Check> before = one.worstOfEachPart();
    Map<Part, Check> after = other.worstOfEachPart();
    if (!before.keySet().equals(after.keySet()) || !one.failedRules().equals(other.failedRules())) {
      breaches.add(
          "other checks "
              + before.keySet()
              + after.keySet()
              + one.failedRules()
              + other.failedRules(),
          one,
          other);
      return;
    }
    before.forEach(
        (part, check) -> {
          double first = Trial.use(check);
          double second = Trial.use(after.get(part));
          if (Math.abs(first - second) > tolerance * Math.max(first, second)) {
            breaches.add(
                "%s %.3f or %s %.3f".formatted(check.id(), first, after.get(part).id(), second),
                one,
                other);
          }
        });
  }

  /** Cuts each layer in two, and the bearing layer also just above or below the tip. */
  private static void cut(Draft draft, double scatter, Random random) {
    List<Draft> layers = draft.list("ground.layers");
    double tip = tipDepth(draft);
    for (int i = layers.size() - 1; i >= 0; i--) {
      Draft lower = layers.get(i).remove("thickness");
      double top = i == 0 ? 0 : layers.get(i - 1).number("bottom");
      double bottom = lower.number("bottom");
      double depth = top + (0.1 + 0.8 * random.nextDouble()) * (bottom - top);
      if (top < tip && tip < bottom) {
        depth = tip + (random.nextDouble() - 0.6) * 4 * draft.number("pile.diameter");
      }
      boolean profiled = draft.has("ground.spt") && !lower.has("n");
      if (profiled) {
        // Halfway between two readings, so that each holds where it did.
        depth = 1.5 * Math.floor(depth / 1.5) + 0.75;
      }
      double margin = profiled ? 0.8 : 0.02;
      if (depth > top + margin && depth < bottom - margin) {
        Draft upper = lower.copy().with("bottom: %s m", depth);
        Draft other = random.nextBoolean() ? upper : lower;
        double factor = 1 + (random.nextBoolean() ? scatter : -scatter);
        List.of("n", "su", "qu", "modulus")
            .forEach(key -> other.change(key, value -> factor * value));
        layers.add(i, upper);
      }
    }
  }

  static double tipDepth(Draft draft) {
    Levels levels = Designs.design(draft.toString()).levels();
    return Levels.headDepth(levels.given()) + levels.placed().get(PileKeys.LENGTH).value();
  }

  /** A mirror image about the line x = y. */
  private static void swapAxes(Draft draft) {
    swap(draft, "group.rows", "group.columns");
    swap(draft, "group.spacing.x", "group.spacing.y");
    swap(draft, "group.batter_x", "group.batter_y");
    for (String list : List.of("group.piles", "loads", "load_cases")) {
      for (Draft item : draft.list(list)) {
        for (String stem : List.of("", "batter_", "shear_", "moment_")) {
          swap(item, stem + "x", stem + "y");
        }
      }
    }
  }

  private static void swap(Draft draft, String one, String other) {
    Draft old = draft.copy();
    draft.remove(one, other);
    if (old.has(one)) {
      draft.put(other, old.get(one));
    }
    if (old.has(other)) {
      draft.put(one, old.get(other));
    }
  }

  private static void listPiles(Draft draft) {
    double rows = draft.number("group.rows");
    double columns = draft.number("group.columns");
    double alongX = draft.number("group.spacing") + draft.number("group.spacing.x");
    double alongY = draft.number("group.spacing") + draft.number("group.spacing.y");
    draft.remove("group.rows", "group.columns", "group.spacing");
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        double x = (column - (columns - 1) / 2) * alongX;
        draft.add("group.piles", Draft.of("x: %s m; y: %s m", x, ((rows - 1) / 2 - row) * alongY));
      }
    }
  }
}
