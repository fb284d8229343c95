package io.pilebook.methods.codes;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Source;
import io.pilebook.model.CaseType;
import io.pilebook.model.Combination;
import io.pilebook.model.CombinationRules;
import io.pilebook.model.Load;
import io.pilebook.model.LoadCase;
import io.pilebook.model.LoadCaseKeys;
import io.pilebook.model.SumChoices;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Problems;
import io.pilebook.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The load cases by type, as the terms of a code's combinations. */
public final class CaseTable {
  private static final double OTHER_DIRECTION = 0.3;
  private static final int MOST_DIRECTIONS = 3;

  private final List<LoadCase> cases;

  /** Refuses a case that is not of a type that the code knows, and a table without dead load. */
  public CaseTable(List<LoadCase> cases, List<CaseType> known, Source code, Fields design) {
    this.cases = cases;
    Problems problems = new Problems();
    List<String> symbols = known.stream().map(CaseType::symbol).toList();
    for (LoadCase each : cases) {
      if (each.type().filter(known::contains).isEmpty()) {
        problems.add(
            each.fields()
                .problem(
                    LoadCaseKeys.TYPE,
                    text("loads.case.type", each.name(), code.shortName()),
                    text("loads.case.type.hint", symbols)));
      }
    }
    problems.throwIfAny();
    if (!has(known.get(0))) {
      throw design.refusal(LoadCaseKeys.CASES, "loads.no_dead", symbols.get(0));
    }
  }

  public static CombinationRules.Line line(Text title, Load.LimitState state, SumChoices... parts) {
    return new CombinationRules.Line(title, state, SumChoices.all(List.of(parts)));
  }

  public boolean has(CaseType... types) {
    return Stream.of(types).anyMatch(type -> !of(type).isEmpty());
  }

  /** Always there, with all its cases under the same one of these factors. */
  public SumChoices permanent(CaseType type, double... factors) {
    double[] distinct = Arrays.stream(factors).distinct().toArray();
    return SumChoices.any(
            Arrays.stream(distinct)
                .mapToObj(
                    factor ->
                        SumChoices.all(
                            families(type).stream()
                                .map(family -> SumChoices.oneOf(family, factor, LoadCase::reverses))
                                .toList()))
                .toList())
        .reading(reading(type, distinct));
  }

  /** The cases of each type add up, and each may be absent on its own. */
  public SumChoices variable(double factor, CaseType... types) {
    return SumChoices.all(
        Stream.of(types)
            .map(
                type ->
                    SumChoices.all(
                            families(type).stream()
                                .map(
                                    family ->
                                        SumChoices.oneOf(family, factor, LoadCase::reverses)
                                            .orAbsent())
                                .toList())
                        .reading(reading(type, factor)))
            .toList());
  }

  /** Each case adds or is absent; one that is always there takes {@code relieving} instead. */
  public SumChoices adverse(CaseType type, double factor, double relieving) {
    List<SumChoices> parts = new ArrayList<>();
    for (List<LoadCase> family : families(type)) {
      SumChoices full = SumChoices.oneOf(family, factor, LoadCase::reverses);
      parts.add(
          family.stream().allMatch(LoadCase::isAlwaysThere)
              ? SumChoices.any(
                  List.of(full, SumChoices.oneOf(family, relieving, LoadCase::reverses)))
              : full.orAbsent());
    }
    boolean relieves = of(type).stream().anyMatch(LoadCase::isAlwaysThere);
    return SumChoices.all(parts)
        .reading(relieves ? reading(type, factor, relieving) : reading(type, factor));
  }

  /** One case of the type at a time, or none. */
  public SumChoices alternative(double factor, CaseType type) {
    return oneOf(factor, type).orAbsent();
  }

  public SumChoices oneOf(double factor, CaseType type) {
    return SumChoices.oneOf(of(type), factor, LoadCase::reverses).reading(reading(type, factor));
  }

  /** One earthquake, and with {@code orthogonal} 30 % of one in each other direction. */
  public SumChoices earthquake(double factor, CaseType type, boolean orthogonal) {
    List<List<LoadCase>> directions = families(type);
    if (!orthogonal || directions.size() < 2) {
      return oneOf(factor, type);
    }
    if (directions.size() > MOST_DIRECTIONS) {
      throw directions
          .get(MOST_DIRECTIONS)
          .get(0)
          .fields()
          .refusal(LoadCaseKeys.FAMILY, "loads.case.directions", directions.size());
    }
    List<SumChoices> leading = new ArrayList<>();
    for (List<LoadCase> main : directions) {
      leading.add(
          SumChoices.all(
              directions.stream()
                  .map(
                      each ->
                          SumChoices.oneOf(
                              each,
                              each.equals(main) ? factor : factor * OTHER_DIRECTION,
                              LoadCase::reverses))
                  .toList()));
    }
    return SumChoices.any(leading)
        .reading(reading(type, factor) + " " + reading(type, factor * OTHER_DIRECTION) + "′");
  }

  private String reading(CaseType type, double... factors) {
    String sign = of(type).stream().anyMatch(LoadCase::reverses) ? "± " : "";
    return sign
        + (factors.length == 1
            ? Combination.times(factors[0], type.symbol())
            : Arrays.stream(factors)
                    .mapToObj(Combination::plain)
                    .collect(Collectors.joining(" / ", "(", ") "))
                + type.symbol());
  }

  private List<LoadCase> of(CaseType type) {
    return cases.stream().filter(each -> each.is(type)).toList();
  }

  private List<List<LoadCase>> families(CaseType type) {
    return List.copyOf(
        of(type).stream()
            .collect(
                Collectors.groupingBy(LoadCase::family, LinkedHashMap::new, Collectors.toList()))
            .values());
  }
}
