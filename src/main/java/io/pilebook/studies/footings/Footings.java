package io.pilebook.studies.footings;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Check;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Verdict;
import io.pilebook.methods.Calculator;
import io.pilebook.methods.OtherHoles;
import io.pilebook.model.Design;
import io.pilebook.model.Footing;
import io.pilebook.model.FootingKeys;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.keys.InputException;
import io.pilebook.model.keys.Problem;
import io.pilebook.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinTask;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The footings of one design, over its boreholes. */
public final class Footings {
  /** A fault of a footing's inputs, as found in the borehole of that index. */
  public record Fault(Footing footing, int hole, Problem problem) {}

  /** Every footing's result, in the design's order, and the faults of those that have none. */
  public record Checked(List<FootingResult> results, List<Fault> faults) {}

  static final class FaultInHole extends RuntimeException {
    private final int hole;
    private final transient List<Problem> problems;

    FaultInHole(int hole, InputException cause) {
      super(cause);
      this.hole = hole;
      this.problems = cause.problems();
    }
  }

  /** Up to this many footings are all checked in a trial, even after one has failed. */
  private static final int FEW = 10;

  private final List<String> names;
  private final List<Optional<Design>> holes;
  private final Optional<BiFunction<Design, Calculation, Calculation>> ownChecks;
  private final Map<List<Object>, LonePile> piles = new ConcurrentHashMap<>();

  /**
   * @param holes the design in each of the named boreholes; absent where it is at fault
   * @param ownChecks adds the engineer's calc blocks to a calculation, if there are any
   */
  public Footings(
      List<String> names,
      List<Optional<Design>> holes,
      Optional<BiFunction<Design, Calculation, Calculation>> ownChecks) {
    this.names = names;
    this.holes = holes;
    this.ownChecks = ownChecks;
  }

  /** Checks those that are {@code readable}, on every core. A fault stops only its own footing. */
  public Checked check(List<Footing> footings, Predicate<Footing> readable) {
    Map<String, Footing> byName = new HashMap<>();
    footings.forEach(footing -> byName.putIfAbsent(footing.name(), footing));
    // A stream would deal them out in a few large shares, and a core would wait for the last.
    List<ForkJoinTask<Checked>> tasks =
        footings.stream()
            .map(
                footing ->
                    ForkJoinTask.adapt(
                        () ->
                            readable.test(footing)
                                ? check(footing, footing.equals(byName.get(footing.name())))
                                : failed(footing, 0, List.of())))
            .toList();
    List<Checked> each = ForkJoinTask.invokeAll(tasks).stream().map(ForkJoinTask::join).toList();
    return new Checked(
        each.stream().flatMap(one -> one.results.stream()).toList(),
        each.stream().flatMap(one -> one.faults.stream()).toList());
  }

  private Checked check(Footing footing, boolean firstOfItsName) {
    try {
      if (!firstOfItsName) {
        throw footing.fields().refusal(FootingKeys.NAME, "footings.repeated");
      }
      List<Integer> own = holesOf(footing);
      return own.stream().allMatch(hole -> holes.get(hole).isPresent())
          ? new Checked(List.of(new FootingCheck(this, footing, own).result()), List.of())
          : failed(footing, 0, List.of());
    } catch (FaultInHole e) {
      return failed(footing, e.hole, e.problems);
    } catch (InputException e) {
      return failed(footing, 0, e.problems());
    } catch (ArithmeticException e) {
      return failed(
          footing, 0, List.of(footing.fields().problem(FootingKeys.NAME, "project.no_value")));
    }
  }

  private static Checked failed(Footing footing, int hole, List<Problem> problems) {
    return new Checked(
        List.of(FootingResult.failed(footing)),
        problems.stream().map(problem -> new Fault(footing, hole, problem)).toList());
  }

  private List<Integer> holesOf(Footing footing) {
    List<String> named = footing.fields().items(FootingKeys.BOREHOLE);
    for (String name : named) {
      if (!names.contains(name)) {
        throw footing.fields().refusal(FootingKeys.BOREHOLE, "footings.no_hole", name, names);
      }
    }
    return IntStream.range(0, names.size())
        .filter(hole -> named.isEmpty() || named.contains(names.get(hole)))
        .boxed()
        .toList();
  }

  /** A footing as it was checked, in one of its boreholes. */
  public Design design(FootingResult result, int hole) {
    return new FootingCheck(this, result.footing(), List.of(hole)).design(result.layout(), hole);
  }

  /**
   * The worst checks of the footings that stand in the borehole of {@code trial}, with the layouts
   * that they have. Among many it stops at the first that fails, so the worst should come first.
   */
  public Calculation tried(Design trial, List<FootingResult> results) {
    String name = trial.fields().given(GroundKeys.NAME).orElse("");
    Footings there = new Footings(List.of(name), List.of(Optional.of(trial)), ownChecks);
    List<FootingResult> again = new ArrayList<>();
    for (FootingResult result : results) {
      if (result.governingByHole().containsKey(names.indexOf(name))) {
        try {
          again.add(
              new FootingCheck(there, result.footing(), List.of(0)).resultOf(result.layout()));
        } catch (FaultInHole e) {
          throw new InputException(e.problems);
        }
        if (results.size() > FEW && again.get(again.size() - 1).verdict() == Verdict.NG) {
          break;
        }
      }
    }
    return worstOf(again);
  }

  /** The worst footings first. */
  public static List<FootingResult> ranked(List<FootingResult> results) {
    return results.stream().sorted(FootingResult.WORSE_FOOTING.reversed()).toList();
  }

  /** Each check at its worst over the footings, and all that any of them warns of or leaves out. */
  static Calculation worstOf(List<FootingResult> results) {
    Map<Text, Check> checks = new LinkedHashMap<>();
    Findings findings = new Findings();
    for (FootingResult result : ranked(results)) {
      result
          .calculation()
          .checks()
          .forEach(check -> checks.merge(check.title(), check, BinaryOperator.maxBy(Check.WORSE)));
    }
    results.forEach(result -> findings.add(result.name(), result.calculation()));
    Sheet sheet = new Sheet();
    checks.values().forEach(sheet::count);
    findings.write("footings.in", sheet);
    return sheet.finish();
  }

  int holeCount() {
    return holes.size();
  }

  Design hole(int index) {
    return holes.get(index).orElseThrow();
  }

  /** The engineer's formulas may quote any result, so with them no check is spared. */
  Calculation check(Design design, OtherHoles.From elsewhere) {
    Calculation calculation =
        Calculator.worstOnly(design, Optional.of(elsewhere).filter(unused -> ownChecks.isEmpty()));
    return ownChecks.map(own -> own.apply(design, calculation)).orElse(calculation);
  }

  /** A lone pile without loads, calculated once for each pile and borehole. */
  LonePile lonePile(Footing footing, int hole) {
    return piles.computeIfAbsent(
        List.of(footing.ownPile(), hole), unused -> LonePile.of(footing, hole(hole)));
  }
}
