package io.pilebook.studies.footings;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Check;
import io.pilebook.calc.NotChecked;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Verdict;
import io.pilebook.methods.conditions.LoadTables;
import io.pilebook.model.CustomaryLayout;
import io.pilebook.model.Design;
import io.pilebook.model.Footing;
import io.pilebook.model.FootingKeys;
import io.pilebook.model.Group;
import io.pilebook.model.keys.Fields;
import io.pilebook.studies.BoreholeComparison;
import io.pilebook.studies.WorstOfBoreholes;
import io.pilebook.text.Text;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One footing, checked in each borehole that it may stand in. It keeps no steps, since most are
 * only tabulated.
 *
 * @param layout the customary one that was chosen; absent if the group was given
 * @param hole the index of the borehole that governs
 * @param length the longest of its piles over those boreholes, in m
 * @param calculation the worst of each check over those boreholes, and all that any left unchecked
 * @param governingByHole by the index of the borehole
 * @param sums the formulas of the combinations that its checks name, where the name is not one
 */
public record FootingResult(
    Footing footing,
    Optional<CustomaryLayout> layout,
    String arrangement,
    int piles,
    int hole,
    String borehole,
    double length,
    Calculation calculation,
    Map<Integer, Double> governingByHole,
    Map<String, String> sums) {

  static final Comparator<FootingResult> WORSE_FOOTING =
      Comparator.comparing((FootingResult result) -> result.verdict() == Verdict.NG)
          .thenComparingDouble(result -> severity(result.calculation));

  /** A footing whose inputs are at fault, or that stands in a borehole whose inputs are. */
  public static FootingResult failed(Footing footing) {
    return new FootingResult(
        footing, Optional.empty(), "", 0, 0, "", 0, Calculation.EMPTY, Map.of(), Map.of());
  }

  /** {@code holes} has the calculation in each borehole by its index, in their order. */
  static FootingResult of(
      Footing footing,
      Optional<CustomaryLayout> layout,
      Map<Integer, BoreholeComparison.Result> holes,
      boolean several) {
    List<BoreholeComparison.Result> results = List.copyOf(holes.values());
    int worst = BoreholeComparison.governing(results);
    BoreholeComparison.Result followed = results.get(worst);
    Design design = followed.design();
    Sheet sheet = new Sheet();
    WorstOfBoreholes.values(results, worst, followed.calculation())
        .values()
        .forEach(sheet::publish);
    Map<Text, Check> checks = new LinkedHashMap<>();
    Findings findings = new Findings();
    for (BoreholeComparison.Result hole :
        Stream.concat(
                Stream.of(followed),
                IntStream.range(0, results.size()).filter(i -> i != worst).mapToObj(results::get))
            .toList()) {
      for (Check check : hole.calculation().checks()) {
        Check known = checks.get(check.title());
        if (known == null || Check.WORSE.compare(check, known) > 0) {
          checks.put(check.title(), check.at(footing.name(), several ? hole.name() : null));
        }
      }
      findings.add(hole.name(), hole.calculation());
    }
    checks.values().forEach(sheet::count);
    findings.write(Findings.IN_BOREHOLE, sheet);
    listOmissions(footing, design, sheet);
    Map<Integer, Double> byHole = new TreeMap<>();
    holes.forEach((index, hole) -> byHole.put(index, severity(hole.calculation())));
    return new FootingResult(
        footing,
        layout,
        layout
            .map(CustomaryLayout::name)
            .or(
                () ->
                    design
                        .group()
                        .flatMap(Group::grid)
                        .map(grid -> grid.rows() + "×" + grid.columns()))
            .orElse(""),
        design.pileCount(),
        List.copyOf(holes.keySet()).get(worst),
        followed.name(),
        results.stream().mapToDouble(hole -> hole.design().pile().length()).max().orElseThrow(),
        sheet.finish(),
        byHole,
        LoadTables.sums(design.loads(), checks.values()));
  }

  /** A model with point supports holds neither the cap nor its depth. */
  private static void listOmissions(Footing footing, Design design, Sheet sheet) {
    Fields given = footing.fields();
    if (given.has(FootingKeys.FILE) && !given.has(FootingKeys.WEIGHT)) {
      sheet.notChecked(
          "footings.weight", text("footings.unchecked.weight"), FootingKeys.WEIGHT.path());
    }
    if (given.has(FootingKeys.FILE)
        && !given.has(FootingKeys.HEIGHT)
        && design.loads().stream()
            .anyMatch(load -> load.shear() != 0 && !load.givesPileReactions())) {
      sheet.notChecked(
          "footings.height", text("footings.unchecked.height"), FootingKeys.HEIGHT.path());
    }
  }

  static double severity(Calculation calculation) {
    return calculation.governing().map(Check::severity).orElse(0.0);
  }

  public String name() {
    return footing.name();
  }

  public Verdict verdict() {
    return governingByHole.isEmpty() ? Verdict.ERROR : calculation.verdict();
  }

  /** The check that the schedule shows. */
  public Optional<Check> governing() {
    return calculation.governing();
  }

  /** Its check of the most loaded pile against the bearing resistance. */
  Optional<Check> bearing() {
    return calculation.checks().stream()
        .filter(
            check ->
                check.id().equals(NotChecked.BEARING)
                    || (check.condition().isPresent()
                        && check.id().matches(NotChecked.BEARING + "\\.\\w+")))
        .max(Check.WORSE);
  }
}
