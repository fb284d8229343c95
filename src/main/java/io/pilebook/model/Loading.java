package io.pilebook.model;

import static io.pilebook.text.Text.text;

import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Problems;
import io.pilebook.model.keys.Untyped;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * All that loads one foundation.
 *
 * @param loads those that were typed, and then the combinations of the cases
 * @param unusedCases the names of the cases that no combination holds
 */
public record Loading(List<LoadCase> cases, List<Load> loads, List<String> unusedCases) {
  public static final Loading NONE = new Loading(List.of(), List.of(), List.of());

  /** A service load of 1 kN each way, for comparing boreholes. */
  public static final Loading UNIT_SHEAR =
      new Loading(
          List.of(),
          List.of(
              Load.of(
                  Fields.builder("loads[0]")
                      .put(LoadKeys.NAME, "1 kN")
                      .put(LoadKeys.LIMIT_STATE, Load.LimitState.SERVICE)
                      .put(LoadKeys.AXIAL, Measure.FORCE.base(1))
                      .put(LoadKeys.SHEAR, Measure.FORCE.base(1))
                      .build(),
                  false,
                  Optional.empty())),
          List.of());

  /** Once set, it stands for the design's own loads in every design that is derived from it. */
  static final Key<Loading> KEY = new Key<>("loads", "loading", new Untyped<>(), null);

  static Loading from(Fields design) {
    return design.given(KEY).orElseGet(() -> read(design, Optional.empty(), 0));
  }

  /** The same cases, with only some of the loads. */
  public Loading only(Predicate<Load> kept) {
    return new Loading(cases, loads.stream().filter(kept).toList(), unusedCases);
  }

  private static Loading read(Fields design, Optional<Amount> weight, double height) {
    Problems problems = new Problems();
    List<Load> loads =
        new ArrayList<>(
            problems
                .attempt(() -> Problems.each(Load.from(design), load -> load.lowered(height)))
                .orElse(List.of()));
    List<LoadCase> cases =
        new ArrayList<>(problems.attempt(() -> LoadCase.from(design, height)).orElse(List.of()));
    problems.throwIfAny();
    if (!cases.isEmpty()) {
      Optional<LoadCase> cap = weight.map(given -> capWeight(given, cases, design));
      cap.ifPresent(cases::add);
      combine(cases, rules(design, cap), design, loads);
    }
    return of(List.copyOf(cases), loads);
  }

  /** The loads of one footing, whose inputs are {@code design}. */
  static Loading of(Fields design, Footing footing) {
    Fields own = footing.fields();
    Optional<Amount> weight = own.given(FootingKeys.WEIGHT).filter(given -> given.value() > 0);
    if (weight.isPresent() && !design.items(LoadKeys.LOADS).isEmpty()) {
      throw own.refusal(FootingKeys.WEIGHT, "footings.weight_combined");
    }
    return read(design, weight, own.given(FootingKeys.HEIGHT).map(Amount::value).orElse(0.0));
  }

  /** A dead load, which piles with given reactions share equally. */
  private static LoadCase capWeight(Amount weight, List<LoadCase> cases, Fields design) {
    String name = Load.named(text("footings.weight"), design);
    while (cases.stream().map(LoadCase::family).anyMatch(name::equals)) {
      name += "′";
    }
    Fields.Builder fields =
        Fields.builder(LoadCaseKeys.CASES.path() + "[" + cases.size() + "]")
            .put(LoadCaseKeys.NAME, name)
            .put(LoadCaseKeys.TYPE, rules(design, Optional.empty()).deadLoad())
            .put(LoadCaseKeys.AXIAL, weight);
    int piles = cases.get(0).pileReactions().size();
    if (piles > 0) {
      fields.put(
          LoadCaseKeys.PILE_REACTIONS,
          Collections.nCopies(piles, Measure.FORCE.base(weight.value() / piles)));
    }
    return LoadCase.of(fields.build(), 0);
  }

  private static Loading of(List<LoadCase> cases, List<Load> loads) {
    Set<Fields> used = new HashSet<>();
    loads.forEach(
        load ->
            load.combination()
                .ifPresent(sum -> sum.terms().forEach(term -> used.add(term.of().fields()))));
    return new Loading(
        cases,
        List.copyOf(loads),
        cases.stream().filter(each -> !used.contains(each.fields())).map(LoadCase::name).toList());
  }

  /** The engineer's list comes first, so that it wins over a project's default code. */
  private static CombinationRules rules(Fields design, Optional<LoadCase> weight) {
    if (!design.items(LoadCaseKeys.COMBINATIONS).isEmpty()) {
      return new OwnCombinations(weight);
    }
    if (design.values().get(CombinationRules.CODE) instanceof CombinationRules code) {
      return code;
    }
    throw design.refusal(LoadCaseKeys.COMBINATIONS, "loads.no_rules");
  }

  private static void combine(
      List<LoadCase> cases, CombinationRules rules, Fields design, List<Load> loads) {
    for (LoadCase each : cases) {
      if (each.pileReactions().size() != cases.get(0).pileReactions().size()) {
        throw each.fields()
            .refusal(
                LoadCaseKeys.PILE_REACTIONS,
                "loads.reactions.some",
                each.name(),
                cases.get(0).name());
      }
    }
    Set<String> names =
        loads.stream().map(Load::name).collect(Collectors.toCollection(HashSet::new));
    Set<List<Object>> seen = new HashSet<>();
    for (CombinationRules.Line line : rules.lines(cases, design)) {
      Combination.Rule rule =
          new Combination.Rule(
              line.title(),
              line.limitState(),
              line.choices().formula(),
              !(rules instanceof OwnCombinations));
      int number = 0;
      for (List<Combination.Term> sum : line.choices().sums()) {
        if (!sum.isEmpty()
            && (!rule.byCode() || seen.add(List.of(line.limitState(), Set.copyOf(sum))))) {
          Combination combination = new Combination(rule, sum);
          String name = rules.name(combination, ++number, design);
          while (!names.add(name)) {
            name += "′";
          }
          loads.add(combination.load(name, LoadKeys.LOADS.path() + "[" + loads.size() + "]"));
          SumChoices.requireAtMost(loads.size());
        }
      }
    }
  }

  /** Refuses given pile reactions that cannot be those of so many piles. */
  void requireReactionsFit(int piles) {
    for (Load load : loads) {
      if (load.givesPileReactions()) {
        requireFit(load, piles);
      }
    }
  }

  private static void requireFit(Load load, int piles) {
    Fields given =
        load.combination().map(sum -> sum.terms().get(0).of().fields()).orElse(load.fields());
    String name = load.isCombined() ? given.get(LoadCaseKeys.NAME) : load.name();
    Key<?> key = load.isCombined() ? LoadCaseKeys.PILE_REACTIONS : LoadKeys.PILE_REACTIONS;
    int count = load.fields().items(LoadKeys.PILE_REACTIONS).size();
    if (piles == 1) {
      throw given.refusal(key, "loads.reactions.group", name);
    } else if (load.moment() != 0) {
      throw given.refusal(key, "loads.reactions.moment", load.name());
    } else if (count > 0
        && (load.fields().has(LoadKeys.PILE_MAX) || load.fields().has(LoadKeys.PILE_MIN))) {
      throw given.refusal(key, "loads.reactions.both", name);
    } else if (count > 0 && count != piles) {
      throw given.refusal(key, "loads.reactions.count", name, count, piles);
    } else if (count == 0) {
      given.require(LoadKeys.PILE_MAX, LoadKeys.PILE_MIN);
      double mean = load.axial() / piles;
      double slack = 0.001 * Math.abs(mean);
      if (mean > given.get(LoadKeys.PILE_MAX).value() + slack
          || mean < given.get(LoadKeys.PILE_MIN).value() - slack) {
        throw given.refusal(
            LoadKeys.PILE_MAX, "loads.reactions.range", name, Measure.FORCE.base(mean));
      }
    }
  }
}
