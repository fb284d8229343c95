package io.pilebook.model;

import static io.pilebook.text.Text.text;

import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Problem;
import io.pilebook.model.keys.Problems;
import io.pilebook.model.keys.Schema;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The engineer's list of combinations, with a factor for each case or family of cases by name. */
final class OwnCombinations implements CombinationRules {
  private final Optional<LoadCase> weight;

  /** The cap's {@code weight} takes the factor of the dead load, unless it is given its own. */
  OwnCombinations(Optional<LoadCase> weight) {
    this.weight = weight;
  }

  @Override
  public List<Line> lines(List<LoadCase> cases, Fields design) {
    Set<String> names = new HashSet<>();
    return Problems.each(
        design.items(LoadCaseKeys.COMBINATIONS),
        entry -> {
          entry.require(LoadCaseKeys.COMBINATION, LoadCaseKeys.LIMIT_STATE, LoadCaseKeys.FACTORS);
          String name = entry.get(LoadCaseKeys.COMBINATION);
          if (!names.add(name)) {
            throw entry.refusal(LoadCaseKeys.COMBINATION, "model.load.repeated", name);
          }
          return new Line(
              Text.literal(name), entry.get(LoadCaseKeys.LIMIT_STATE), sums(entry, cases));
        });
  }

  private SumChoices sums(Fields entry, List<LoadCase> cases) {
    Map<String, Amount> factors = new LinkedHashMap<>(entry.get(LoadCaseKeys.FACTORS));
    weight.ifPresent(
        cap -> factors.computeIfAbsent(cap.name(), unused -> deadFactor(entry, cases)));
    List<SumChoices> parts = new ArrayList<>();
    factors.forEach(
        (name, factor) -> {
          List<LoadCase> named = named(name, cases);
          if (named.isEmpty()) {
            throw new Problem(
                    Schema.join(entry.pathOf(LoadCaseKeys.FACTORS), name),
                    text("loads.own.no_case", entry.get(LoadCaseKeys.COMBINATION), name),
                    text(
                        "loads.own.no_case.hint",
                        cases.stream().map(LoadCase::family).distinct().toList()))
                .exception();
          }
          Predicate<LoadCase> reverses =
              each ->
                  each.isSpectrum() || each.fields().given(LoadCaseKeys.REVERSIBLE).orElse(false);
          String sign = reverses.test(named.get(0)) ? "± " : factor.value() < 0 ? "− " : "";
          parts.add(
              SumChoices.oneOf(named, factor.value(), reverses)
                  .reading(sign + Combination.times(Math.abs(factor.value()), name)));
        });
    SumChoices all = SumChoices.all(parts);
    if (all.equals(SumChoices.NOTHING)) {
      throw entry.missing(LoadCaseKeys.FACTORS).exception();
    }
    return all.reading(all.formula().replace("+ −", "−"));
  }

  private static List<LoadCase> named(String name, List<LoadCase> cases) {
    List<LoadCase> family = cases.stream().filter(each -> each.family().equals(name)).toList();
    return family.isEmpty()
        ? cases.stream().filter(each -> each.name().equals(name)).toList()
        : family;
  }

  private Amount deadFactor(Fields entry, List<LoadCase> cases) {
    return entry.get(LoadCaseKeys.FACTORS).entrySet().stream()
        .filter(
            factor ->
                named(factor.getKey(), cases).stream()
                    .anyMatch(each -> each.is(CaseType.D) || each.is(CaseType.DC)))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElseThrow(
            () ->
                entry.refusal(
                    LoadCaseKeys.FACTORS,
                    "loads.own.no_dead",
                    entry.get(LoadCaseKeys.COMBINATION)));
  }

  @Override
  public String name(Combination combination, int number, Fields design) {
    String name = (String) combination.rule().title().arguments().get(0);
    return number == 1 ? name : name + " (" + number + ")";
  }

  @Override
  public CaseType deadLoad() {
    return CaseType.D;
  }
}
