package io.pilebook.studies.footings;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Block;
import io.pilebook.calc.Calculation;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.NotChecked;
import io.pilebook.calc.Section;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.conditions.LoadTables;
import io.pilebook.model.Design;
import io.pilebook.model.FootingKeys;
import io.pilebook.model.GroupKeys;
import io.pilebook.model.Load;
import io.pilebook.studies.BoreholeComparison;
import io.pilebook.studies.Studies;
import io.pilebook.studies.WorstOfBoreholes;
import io.pilebook.text.Text;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One calculation of all footings. It follows the worst of them from the ground to the head, which
 * shows the pile's capacity once, and adds the schedule, the few others that govern, and the holes.
 */
public final class FootingsReport {
  /** Besides the worst, those of another pile and those that are asked for. */
  private static final int MOST_OTHERS = 2;

  private static final int MOST_LISTED = 4;

  /** A check that uses less than this of its resistance earns no footing a section. */
  private static final double NOTABLE = 0.5;

  /** The same, for the checks other than bearing and uplift. */
  private static final double CRITICAL = 0.8;

  private static final List<String> LEADING_CHECKS = List.of(NotChecked.BEARING, "uplift");

  /** A footing's whole calculation in one borehole. */
  public interface Working {
    BoreholeComparison.Result of(FootingResult footing, int hole);
  }

  private final Footings site;
  private final List<FootingResult> results;
  private final List<FootingResult> ranked;
  private final Working working;
  private final Calculation worst;
  private final FootingResult followed;

  /** The worst footing of each borehole that has any, by the borehole's index. */
  private final Map<Integer, FootingResult> byHole = new TreeMap<>();

  public FootingsReport(Footings site, List<FootingResult> results, Working working) {
    this.site = site;
    this.results = results;
    this.working = working;
    ranked = Footings.ranked(results);
    followed = ranked.get(0);
    worst = Footings.worstOf(results);
    for (FootingResult result : ranked) {
      result
          .governingByHole()
          .keySet()
          .forEach(
              hole ->
                  byHole.merge(
                      hole,
                      result,
                      BinaryOperator.maxBy(
                          Comparator.comparingDouble(
                              each -> each.governingByHole().getOrDefault(hole, 0.0)))));
    }
    byHole.put(followed.hole(), followed);
  }

  /** The footing that the report follows, in its governing borehole. */
  public FootingResult followed() {
    return followed;
  }

  /** The worst footing of each borehole, worked in full. */
  public List<BoreholeComparison.Result> boreholes() {
    return byHole.entrySet().stream()
        .map(entry -> working.of(entry.getValue(), entry.getKey()))
        .toList();
  }

  /** Those that govern any check. Between them they use whatever input any footing does. */
  public List<FootingResult> governing() {
    Set<String> names = worst.checks().stream().map(Check::footing).collect(Collectors.toSet());
    return ranked.stream().filter(result -> names.contains(result.name())).toList();
  }

  /** The followed footing's calculation, with the totals and the worst results of all footings. */
  public Calculation values(Calculation calculation) {
    Sheet sheet =
        Sheet.continuing(WorstOfBoreholes.values(boreholes(), followedIndex(), calculation));
    Map<String, Variable> forces = new TreeMap<>();
    Comparator<Variable> bySize = Comparator.comparingDouble(Variable::value);
    for (FootingResult result : ranked) {
      result
          .calculation()
          .values()
          .forEach(
              (id, value) -> {
                if (id.startsWith("load.")
                    || id.matches("settlement\\.(pile|group)|lateral\\.displacement")) {
                  forces.merge(
                      id,
                      value,
                      id.endsWith("_min")
                          ? BinaryOperator.minBy(bySize)
                          : BinaryOperator.maxBy(bySize));
                }
              });
    }
    forces.forEach(sheet::publish);
    new Schedule(results).publish(sheet);
    return sheet.finish();
  }

  private int followedIndex() {
    return List.copyOf(byHole.keySet()).indexOf(followed.hole());
  }

  /** Adds the rest to the followed footing's calculation, whose verdict becomes that of all. */
  public Calculation around(Calculation calculation) {
    Sheet sheet = new Sheet();
    sheet.section(Chapter.CONDITIONS, text("footings.scope.title"));
    Schedule schedule = new Schedule(results);
    sheet.note(text("footings.scope", results.size(), schedule.piles(), place(followed)));
    List<BoreholeComparison.Result> holes = boreholes();
    List<String> owners = byHole.values().stream().map(FootingResult::name).toList();
    sheet.include(
        retitled(
            BoreholeComparison.compare(
                IntStream.range(0, holes.size())
                    .mapToObj(i -> owned(holes.get(i), owners.get(i)))
                    .toList(),
                followedIndex(),
                calculation)));
    schedule.write(followed, sheet);
    layouts(sheet);
    List<FootingResult> others = others();
    others.forEach(other -> work(other, sheet));
    Calculation whole = sheet.finish();
    // What the footings warn of is in `worst`; the report's own parts may warn of more.
    Sheet judged = Sheet.continuing(worst);
    whole.warnings().stream()
        .filter(
            warning ->
                worst.warnings().stream()
                    .noneMatch(known -> Findings.quotes(known, Findings.core(warning))))
        .forEach(judged::warn);
    return whole.judgedBy(judged.finish());
  }

  /** The tables of a borehole name the footing that they are about. */
  private static BoreholeComparison.Result owned(BoreholeComparison.Result hole, String footing) {
    Calculation calculation = hole.calculation();
    return new BoreholeComparison.Result(
        hole.design(),
        calculation.with(
            calculation.values(),
            mostCritical(calculation.checks()).stream()
                .map(check -> check.at(footing, null))
                .toList()));
  }

  /** The worst of each check that fails, and of the few that come nearest to failing. */
  private static List<Check> mostCritical(List<Check> checks) {
    Set<Text> seen = new HashSet<>();
    List<Check> ranked =
        checks.stream()
            .filter(check -> check.load() != null || check.engineersOwn() || !check.passes())
            .sorted(Check.WORSE.reversed())
            .filter(check -> seen.add(check.title()))
            .toList();
    return IntStream.range(0, ranked.size())
        .filter(i -> i < MOST_LISTED || !ranked.get(i).passes())
        .mapToObj(ranked::get)
        .toList();
  }

  /** The loads and the group that are printed are those of one footing, and say so. */
  private Calculation retitled(Calculation calculation) {
    return calculation.withSections(
        calculation.sections().stream()
            .map(
                section ->
                    isLoads(section)
                            || section.chapter() == Chapter.REACTIONS
                            || section.chapter() == Chapter.PILE
                            || judgesLoads(section)
                        ? new Section(
                            section.chapter(),
                            text(
                                "studies.boreholes.named",
                                section.title(),
                                text("footings.named", followed.name())),
                            section.blocks())
                        : section)
            .toList());
  }

  private static boolean isLoads(Section section) {
    return section.title().equals(LoadTables.TITLE);
  }

  private static boolean judgesLoads(Section section) {
    return section.blocks().stream()
        .anyMatch(block -> block instanceof Check check && check.load() != null);
  }

  private void layouts(Sheet sheet) {
    Map<String, Design> layouts = new LinkedHashMap<>();
    results.stream()
        .filter(result -> result.layout().isPresent())
        .sorted(
            Comparator.comparingInt(FootingResult::piles).thenComparing(FootingResult::arrangement))
        .filter(
            result ->
                result.footing().ownPile().isEmpty()
                    && !result.footing().gives(GroupKeys.SPACING.path()))
        .forEach(
            result ->
                layouts.computeIfAbsent(
                    result.arrangement(), unused -> site.design(result, result.hole())));
    if (!layouts.isEmpty()) {
      sheet.figure(LayoutSketch.of(layouts), null);
    }
  }

  /** The worst of each other pile, those that govern the ground's checks, and those asked for. */
  private List<FootingResult> others() {
    Set<FootingResult> chosen = Collections.newSetFromMap(new IdentityHashMap<>());
    Stream<Check> leading =
        worst.checks().stream().filter(FootingsReport::leads).sorted(Check.WORSE.reversed());
    leading
        .map(Check::footing)
        .distinct()
        .filter(name -> !followed.name().equals(name))
        .limit(MOST_OTHERS)
        .forEach(
            name ->
                results.stream().filter(result -> result.name().equals(name)).forEach(chosen::add));
    Set<Map<String, Object>> piles = new HashSet<>();
    ranked.stream().filter(result -> piles.add(result.footing().ownPile())).forEach(chosen::add);
    return results.stream()
        .filter(result -> !result.footing().equals(followed.footing()))
        .filter(
            result -> chosen.contains(result) || result.footing().fields().get(FootingKeys.WORKED))
        .toList();
  }

  private static boolean hasExtremeLoads(BoreholeComparison.Result hole) {
    return !hole.design().loads(Load.LimitState.EXTREME).isEmpty();
  }

  private static boolean isExtremeResistance(Block block) {
    return block instanceof Block.Step step
        && step.result().description().key().equals("common.allowable.extreme");
  }

  private static boolean leads(Check check) {
    return !check.passes()
        || (check.load() != null
            && check.severity() > (LEADING_CHECKS.contains(check.id()) ? NOTABLE : CRITICAL));
  }

  /** Its loads, its reactions and the steps of the checks that it governs, or of all if asked. */
  private void work(FootingResult other, Sheet sheet) {
    Set<Text> governed =
        Stream.of(
                worst.checks().stream()
                    .filter(check -> other.name().equals(check.footing()) && leads(check)),
                other.governing().stream())
            .flatMap(checks -> checks)
            .map(Check::title)
            .collect(Collectors.toSet());
    boolean all = other.footing().fields().get(FootingKeys.WORKED);
    boolean otherPile = !other.footing().ownPile().equals(followed.footing().ownPile());
    BoreholeComparison.Result hole = working.of(other, other.hole());
    // The resistance to extreme loads is worked out only where there are any.
    boolean otherResistance =
        hasExtremeLoads(hole) && !hasExtremeLoads(working.of(followed, followed.hole()));
    sheet.section(Chapter.OTHER_FOOTINGS, place(other));
    sheet.note(text("footings.other", place(other), other.piles()));
    hole.calculation().sections().stream()
        .filter(FootingsReport::isLoads)
        .flatMap(section -> section.blocks().stream())
        .filter(LoadTables::statesForces)
        .forEach(sheet::add);
    for (Section section : hole.calculation().sections()) {
      boolean wanted =
          (all && section.chapter() == Chapter.REACTIONS)
              || (otherPile
                  && (section.chapter() == Chapter.PILE || section.chapter() == Chapter.AXIAL))
              || (otherResistance
                  && section.chapter() == Chapter.AXIAL
                  && section.blocks().stream().anyMatch(FootingsReport::isExtremeResistance))
              || (all && judgesLoads(section))
              || section.blocks().stream()
                  .anyMatch(
                      block -> block instanceof Check check && governed.contains(check.title()));
      if (!wanted && section.chapter() == Chapter.REACTIONS) {
        section.blocks().stream().filter(Table.class::isInstance).forEach(sheet::add);
      } else if (wanted) {
        sheet.heading(section.title());
        section.blocks().stream()
            .filter(
                block ->
                    all || !(block instanceof Block.Note || block instanceof Block.Illustration))
            .forEach(sheet::add);
      }
    }
    Table.Builder table =
        Table.titled(text("footings.checks", other.name()))
            .column("conditions.item")
            .column("studies.demand")
            .column("studies.capacity")
            .column("studies.result");
    (all ? other.calculation().checks() : mostCritical(other.calculation().checks()))
        .forEach(
            check ->
                table.row(
                    cell(Studies.describe(check.at(null, null))),
                    cell(check.demand()),
                    cell(check.capacity()),
                    cell(check)));
    sheet.add(table.build());
  }

  private Text place(FootingResult result) {
    Text footing = text("footings.named", result.name());
    return site.holeCount() > 1
        ? text("studies.boreholes.named", footing, result.borehole())
        : footing;
  }
}
