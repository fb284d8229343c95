package io.pilebook.calc;

import io.pilebook.calc.expression.Variable;
import io.pilebook.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Everything that was worked out for one design.
 *
 * @param sections in chapter order
 * @param values the results that programs and the engineer's text may quote, sorted by id
 * @param remarks what the report lists under special notes, such as load tests to be made
 * @param tables those that are offered as files, sorted by name
 */
public record Calculation(
    List<Section> sections,
    Map<String, Variable> values,
    List<Check> checks,
    List<NotChecked> notChecked,
    List<Text> warnings,
    List<Block.Note> remarks,
    Map<String, Table> tables) {
  public static final Calculation EMPTY = new Sheet().finish();

  /**
   * Passing rules do not make a design O.K, nor does a passing settlement while no load has met the
   * bearing resistance. A check of the engineer's own does.
   */
  public Verdict verdict() {
    for (Check check : checks) {
      if (!check.passes()) {
        return Verdict.NG;
      }
    }
    return bearsLoad() || checks.stream().anyMatch(Check::engineersOwn) ? Verdict.OK : Verdict.NONE;
  }

  /** Whether a load was checked, and the bearing resistance was not left out. */
  public boolean bearsLoad() {
    return checks.stream().anyMatch(check -> check.load() != null)
        && notChecked.stream().noneMatch(item -> item.id().equals(NotChecked.BEARING));
  }

  /** The worst check among those that fail or, when all pass, among those that judge a load. */
  public Optional<Check> governing() {
    boolean fails = verdict() == Verdict.NG;
    Check worst = null;
    for (Check check : checks) {
      if ((fails ? !check.passes() : judgesLoad(check))
          && (worst == null || check.severity() > worst.severity())) {
        worst = check;
      }
    }
    return Optional.ofNullable(worst);
  }

  /** The same text, with other results and checks behind its summary and verdict. */
  public Calculation with(Map<String, Variable> otherValues, List<Check> otherChecks) {
    return new Calculation(
        sections, otherValues, otherChecks, notChecked, warnings, remarks, tables);
  }

  /** The same calculation, with what is said of its unchecked items. */
  public Calculation declaring(Function<NotChecked, Optional<NotChecked.Declaration>> statements) {
    List<NotChecked> items =
        notChecked.stream()
            .map(item -> statements.apply(item).map(item::declaring).orElse(item))
            .toList();
    return new Calculation(sections, values, checks, items, warnings, remarks, tables);
  }

  /** The unchecked items that no declaration answers. */
  public List<NotChecked> outstanding() {
    return notChecked.stream().filter(item -> item.declared() == null).toList();
  }

  public Calculation without(Predicate<NotChecked> dropped) {
    return new Calculation(
        sections,
        values,
        checks,
        notChecked.stream().filter(dropped.negate()).toList(),
        warnings,
        remarks,
        tables);
  }

  public Stream<Block> blocks() {
    return sections.stream().flatMap(section -> section.blocks().stream());
  }

  /** The sources that were cited, in order of first use. */
  public List<Source> sources() {
    return Stream.concat(blocks(), remarks.stream())
        .map(Block::citation)
        .filter(Objects::nonNull)
        .map(Citation::source)
        .distinct()
        .toList();
  }

  private static boolean judgesLoad(Check check) {
    return check.load() != null || check.engineersOwn();
  }

  /** The same results under another text. */
  public Calculation withSections(List<Section> other) {
    return new Calculation(other, values, checks, notChecked, warnings, remarks, tables);
  }

  /** The same text and results, with the checks, omissions and warnings of {@code other}. */
  public Calculation judgedBy(Calculation other) {
    return new Calculation(
        sections, values, other.checks, other.notChecked, other.warnings, remarks, tables);
  }
}
