package io.pilebook.studies.footings;

import io.pilebook.calc.Check;
import io.pilebook.calc.Verdict;
import io.pilebook.methods.Calculator;
import io.pilebook.methods.OtherHoles;
import io.pilebook.methods.analyses.reactions.HeadEffects;
import io.pilebook.model.CustomaryLayout;
import io.pilebook.model.Design;
import io.pilebook.model.Footing;
import io.pilebook.model.Loading;
import io.pilebook.model.keys.InputException;
import io.pilebook.studies.BoreholeComparison;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Checks one footing in its boreholes and, where its piles are to be chosen, finds the fewest. */
final class FootingCheck {
  /**
   * The search for a layout that passes stops once so many in a row have failed by rules alone, and
   * that for the nearest once so many have come no nearer.
   */
  private static final int PATIENCE = 8;

  /** What is listed as not checked when piles cannot be checked in bending. */
  private static final Set<String> BENDING =
      Set.of("lateral", "lateral.resistance", "lateral.moment", "body");

  /** One layout, in the boreholes that it was tried in. */
  private record Trial(
      Optional<CustomaryLayout> layout,
      Map<Integer, BoreholeComparison.Result> holes,
      OtherHoles others) {
    Trial(Optional<CustomaryLayout> layout, boolean verdictOnly) {
      this(layout, new TreeMap<>(), new OtherHoles(verdictOnly));
    }

    Stream<Check> failures() {
      return holes.values().stream()
          .flatMap(hole -> hole.calculation().checks().stream())
          .filter(check -> !check.passes());
    }

    /** 0 if it fails only rules that no load enters, which more piles seldom mend. */
    double shortfall() {
      return failures()
          .filter(check -> check.load() != null || check.engineersOwn())
          .mapToDouble(Check::severity)
          .max()
          .orElse(0);
    }
  }

  private final Footings site;
  private final Footing footing;
  private final Loading loading;

  /**
   * The softest borehole comes first, since its checks of body and head mostly cover the others'.
   * Next is the one in which the last layout failed.
   */
  private final List<Integer> holes;

  FootingCheck(Footings site, Footing footing, List<Integer> holes) {
    this.site = site;
    this.footing = footing;
    this.holes = new ArrayList<>(holes);
    this.loading = footing.loading(site.hole(holes.get(0)).fields());
  }

  FootingResult result() {
    softestFirst();
    List<CustomaryLayout> layouts = footing.layouts();
    return layouts.isEmpty() ? resultOf(Optional.empty()) : resultOf(fewest(layouts));
  }

  FootingResult resultOf(Optional<CustomaryLayout> layout) {
    return resultOf(new Trial(layout, false));
  }

  private FootingResult resultOf(Trial trial) {
    holes.forEach(hole -> trial.holes.computeIfAbsent(hole, unused -> check(trial, hole)));
    return FootingResult.of(footing, trial.layout, trial.holes, site.holeCount() > 1);
  }

  /**
   * The first layout that passes everywhere, or else the first that comes nearest. Mostly one soon
   * passes, and then it does not matter by how much those before it failed.
   */
  private Trial fewest(List<CustomaryLayout> layouts) {
    return search(layouts, true).or(() -> search(layouts, false)).orElseThrow();
  }

  private Optional<Trial> search(List<CustomaryLayout> layouts, boolean verdictOnly) {
    softestFirst();
    int weakest =
        Collections.min(
            holes, Comparator.comparingDouble(hole -> site.lonePile(footing, hole).resistance()));
    tryEarly(holes.indexOf(weakest));
    Trial nearest = null;
    int stalled = 0;
    for (int i = 0; i < layouts.size() && stalled < PATIENCE; i++) {
      Optional<CustomaryLayout> layout = Optional.of(layouts.get(i));
      boolean canGrow = layouts.get(i).count() < layouts.get(layouts.size() - 1).count();
      if (canGrow
          && Calculator.overloads(
              design(layout, weakest), site.lonePile(footing, weakest).resistance())) {
        continue;
      }
      Trial trial = untilItFails(new Trial(layout, verdictOnly));
      if (canGrow && leavesMomentUnchecked(trial)) {
        continue;
      }
      if (trial.failures().findAny().isEmpty()) {
        return Optional.of(trial);
      }
      boolean nearer =
          !verdictOnly && (nearest == null || trial.shortfall() < 0.99 * nearest.shortfall());
      nearest = nearer ? trial : nearest;
      // A ratio may rise with the piles before it falls, as a group's settlement does.
      boolean hopeful = verdictOnly ? trial.shortfall() > 0 : nearer;
      stalled = hopeful ? 0 : stalled + 1;
    }
    return Optional.ofNullable(nearest);
  }

  private Trial untilItFails(Trial trial) {
    for (int i = 0; i < holes.size(); i++) {
      BoreholeComparison.Result result = check(trial, holes.get(i));
      trial.holes.put(holes.get(i), result);
      if (result.calculation().verdict() == Verdict.NG) {
        tryEarly(i);
        break;
      }
    }
    return trial;
  }

  private void softestFirst() {
    holes.sort(
        Comparator.comparingDouble((Integer hole) -> -site.lonePile(footing, hole).bending())
            .thenComparingInt(hole -> hole));
  }

  private void tryEarly(int index) {
    holes.add(Math.min(index, 1), holes.remove(index));
  }

  /** One row passes a moment to its piles in bending. It must not win because that is unchecked. */
  private static boolean leavesMomentUnchecked(Trial trial) {
    return trial.holes.values().stream()
        .anyMatch(
            hole ->
                hole.calculation().notChecked().stream()
                        .anyMatch(item -> BENDING.contains(item.id()))
                    && HeadEffects.of(hole.design()).stream().anyMatch(each -> each.moment() > 0));
  }

  Design design(Optional<CustomaryLayout> layout, int hole) {
    return footing.in(site.hole(hole), loading, layout);
  }

  private BoreholeComparison.Result check(Trial trial, int hole) {
    try {
      Design design = design(trial.layout, hole);
      return new BoreholeComparison.Result(
          design,
          BorrowedInputs.warnedOf(
              footing,
              site.hole(hole).levels().given(),
              site.check(
                  design,
                  new OtherHoles.From(trial.others, site.lonePile(footing, hole).strength()))));
    } catch (InputException e) {
      throw new Footings.FaultInHole(hole, e);
    }
  }
}
