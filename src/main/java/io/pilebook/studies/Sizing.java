package io.pilebook.studies;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Check;
import io.pilebook.calc.Verdict;
import io.pilebook.model.Depths;
import io.pilebook.model.Design;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.InputException;
import io.pilebook.model.keys.Problem;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The shortest pile that passes every check. Resistance does not rise steadily with depth, so every
 * length is tried in turn.
 *
 * @param length the shortest that passes in all boreholes at once, in m
 * @param decisive the worst borehole at that length or, if there is none, at the length that came
 *     nearest; its governing check is the one that stops the pile
 * @param leftOut the given keys that the trials ignored, since they hold for one length only
 */
public record Sizing(
    Optional<Double> length,
    Optional<Trial> decisive,
    List<Borehole> boreholes,
    List<String> leftOut) {
  public static final double STEP = 0.5;

  private static final double LONGEST = 200;
  private static final Comparator<Trial> WORSE =
      Comparator.comparing((Trial trial) -> !trial.passes()).thenComparingDouble(Trial::severity);

  /** One length that could be calculated. */
  public record Trial(double length, Calculation calculation) {
    boolean passes() {
      return calculation.verdict() == Verdict.OK && calculation.bearsLoad();
    }

    private double severity() {
      return calculation.governing().map(Check::severity).orElse(Double.MAX_VALUE);
    }
  }

  /**
   * The search in one borehole.
   *
   * @param shortest the shortest that passes
   * @param closest if none passes, the length that came nearest; its governing check stops it
   * @param skipped what kept lengths from being calculated, each with the first such length
   */
  public record Borehole(
      String name,
      Optional<Trial> shortest,
      Optional<Trial> closest,
      Map<Problem, Double> skipped) {
    /** The problems that let no length at all be calculated. */
    public List<Problem> obstacles() {
      return shortest.isEmpty() && closest.isEmpty() ? List.copyOf(skipped.keySet()) : List.of();
    }
  }

  List<Problem> obstacles() {
    return boreholes.stream()
        .flatMap(borehole -> borehole.obstacles().stream())
        .distinct()
        .toList();
  }

  /** Whether no length passes only because no load reaches the bearing resistance. */
  public boolean lacksLoad() {
    return length.isEmpty() && decisive.filter(trial -> !trial.calculation.bearsLoad()).isPresent();
  }

  /** Sizes a design given once for each borehole. Its own length is ignored, and may be absent. */
  public static Sizing of(List<Fields> boreholes, Trials trials) {
    List<Search> searches =
        boreholes.stream().map(fields -> new Search(Trials.general(fields), trials)).toList();
    Trial best = null;
    for (int step = 1; step * STEP <= LONGEST && (best == null || !best.passes()); step++) {
      double length = step * STEP;
      List<Trial> results =
          searches.stream().flatMap(search -> search.tryLength(length).stream()).toList();
      if (results.size() == searches.size()) {
        best = nearer(best, Collections.max(results, WORSE));
      }
    }
    Optional<Trial> decisive = Optional.ofNullable(best);
    return new Sizing(
        decisive.filter(Trial::passes).map(Trial::length),
        decisive,
        searches.stream().map(Search::result).toList(),
        Trials.leftOut(boreholes.get(0)));
  }

  /**
   * The first trial that passes; until then the one that fails by least, and of equals the longer.
   */
  private static Trial nearer(@Nullable Trial best, Trial next) {
    return best != null && (best.passes() || WORSE.compare(next, best) > 0) ? best : next;
  }

  private static final class Search {
    private final Fields fields;
    private final Trials trials;
    private final Map<Problem, Double> skipped = new LinkedHashMap<>();
    private @Nullable Trial best;
    private @Nullable Design last;
    private boolean belowLog;

    Search(Fields fields, Trials trials) {
      this.fields = fields;
      this.trials = trials;
    }

    Optional<Trial> tryLength(double length) {
      if (belowLog) {
        return Optional.empty();
      }
      try {
        Design design = last == null ? Trials.atLength(fields, length) : last.withLength(length);
        last = design;
        belowLog = Depths.snap(design.pile().tipDepth() + STEP) >= design.ground().bottom();
        Trial trial = new Trial(length, trials.check(design));
        best = nearer(best, trial);
        return Optional.of(trial);
      } catch (InputException e) {
        // While no design can be made at all, passing the end of the log is no second fault.
        boolean stuck = last == null && !skipped.isEmpty();
        e.problems().stream()
            .filter(
                problem ->
                    !(stuck && problem.key().equals(PileKeys.LENGTH.path()))
                        && !problem.message().key().equals(Pile.AIRBORNE))
            .filter(
                problem ->
                    (best == null || !best.passes())
                        && skipped.keySet().stream()
                            .noneMatch(seen -> seen.key().equals(problem.key())))
            .forEach(problem -> skipped.put(problem, length));
        return Optional.empty();
      }
    }

    Borehole result() {
      Optional<Trial> found = Optional.ofNullable(best);
      return new Borehole(
          fields.given(GroundKeys.NAME).orElse(""),
          found.filter(Trial::passes),
          found.filter(trial -> !trial.passes()),
          Collections.unmodifiableMap(skipped));
    }
  }
}
