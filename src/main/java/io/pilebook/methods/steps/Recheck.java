package io.pilebook.methods.steps;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Block;
import io.pilebook.calc.Calculation;
import io.pilebook.calc.Cell;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.NotChecked;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.model.LoadKeys;
import io.pilebook.model.keys.InputException;
import io.pilebook.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes checks again under other forces. Each that comes out worse than before counts as a check of
 * its own; the results that were published stay as they are.
 *
 * @param name what the ids of those checks end in
 * @param condition the words that their titles gain
 */
public record Recheck(String name, Text condition, Sheet sheet) {
  private record Subject(String id, Text title, @Nullable String load) {
    Subject(Check check) {
      this(check.id(), check.title(), check.load());
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Subject that
          && id.equals(that.id)
          && Objects.equals(load, that.load)
          && title.equals(that.title);
    }

    /** The title seldom tells more than the id, and is slow to hash. */
    @Override
    public int hashCode() {
      return 31 * id.hashCode() + Objects.hashCode(load);
    }
  }

  /** A value, whatever symbol and unit it is printed with. */
  private record Result(Text description, float value) {
    Result(Variable variable) {
      // A solver's value and the step that retraces it differ in their last bits.
      this(variable.description(), (float) variable.value());
    }
  }

  /**
   * Writes the worst check step by step, and tabulates the worst load of each.
   *
   * @return all that was worked out
   */
  public Calculation write(Chapter chapter, Consumer<Sheet> checks) {
    Sheet scratch = sheet.blank();
    try {
      checks.accept(scratch);
    } catch (InputException e) {
      sheet.notChecked(chapter.id() + "." + name, titled(chapter.title()), e.keys());
      return Calculation.EMPTY;
    }
    Calculation before = sheet.finish();
    Calculation again = scratch.finish();
    Set<String> listed =
        before.notChecked().stream().map(NotChecked::id).collect(Collectors.toSet());
    again.notChecked().stream()
        .filter(item -> !listed.contains(item.id()))
        .forEach(item -> sheet.notChecked(item.id(), item.text(), item.keys()));
    sheet.section(chapter, text("reactions.recheck.title", condition));
    again.warnings().stream()
        .filter(warning -> !before.warnings().contains(warning))
        .map(warning -> text("reactions.recheck.warning", condition, warning))
        .forEach(sheet::warn);
    List<Check> worse = worse(before.checks(), again.checks());
    if (worse.isEmpty()) {
      return again;
    }
    if (!sheet.isPrinted()) {
      worse.forEach(sheet::count);
      return again;
    }
    Check worst = Collections.max(worse, Comparator.comparingDouble(Check::severity));
    List<Check> worked = worked(worse, worst, before);
    for (Check check : worked) {
      if (check.load() != null) {
        sheet.heading(text("reactions.governing", check.load()));
      }
      working(check, again, sheet.finish()).forEach(sheet::add);
      sheet.add(check);
    }
    worse.stream().filter(check -> !worked.contains(check)).forEach(sheet::count);
    if (worse.stream().anyMatch(check -> !check.title().equals(worst.title()))) {
      sheet.add(table(worse, worst));
    }
    return again;
  }

  private List<Check> worse(List<Check> before, List<Check> again) {
    Map<Subject, Double> known = new HashMap<>();
    for (Check check : before) {
      known.merge(new Subject(check), check.severity(), Math::max);
    }
    List<Check> worse = new ArrayList<>();
    for (Check check : again) {
      Double earlier = known.get(new Subject(check));
      if ((check.load() != null || !check.passes())
          && (earlier == null || Relation.GREATER.holds(check.severity(), earlier))) {
        worse.add(
            new Check(
                check.id() + "." + name,
                titled(check.title()),
                check.load(),
                check.demand(),
                check.capacity(),
                check.form(),
                check.engineersOwn(),
                check.citation()));
      }
    }
    return worse;
  }

  /** The worst, and the worst of each kind that has no working yet, being made only here. */
  private static List<Check> worked(List<Check> worse, Check worst, Calculation before) {
    Map<Text, Check> worked = new LinkedHashMap<>(Map.of(worst.subject(), worst));
    worse.stream()
        .filter(
            check ->
                before.checks().stream()
                    .noneMatch(earlier -> earlier.subject().equals(check.subject())))
        .forEach(check -> worked.merge(check.subject(), check, BinaryOperator.maxBy(Check.WORSE)));
    return List.copyOf(worked.values());
  }

  private Text titled(Text title) {
    return text(Check.REPEATED, title, condition);
  }

  /** The steps that a check rests on, without those that the report has already. */
  private static List<Block> working(Check check, Calculation again, Calculation before) {
    Set<Result> printed =
        before.blocks().flatMap(Recheck::resultOf).map(Result::new).collect(Collectors.toSet());
    Set<Result> wanted =
        new HashSet<>(List.of(new Result(check.demand()), new Result(check.capacity())));
    List<Block> blocks = again.blocks().toList();
    List<Block> steps = new ArrayList<>();
    for (int i = blocks.size() - 1; i >= 0; i--) {
      Block block = blocks.get(i);
      if (resultOf(block)
          .map(Result::new)
          .anyMatch(each -> wanted.contains(each) && printed.add(each))) {
        steps.add(0, block);
        operandsOf(block).map(Result::new).forEach(wanted::add);
      }
    }
    return steps;
  }

  private static Stream<Variable> resultOf(Block block) {
    if (block instanceof Block.Step step) {
      return Stream.of(step.result());
    }
    if (block instanceof Block.Solved solved) {
      return Stream.of(solved.result());
    }
    return block instanceof Block.Given given ? Stream.of(given.value()) : Stream.empty();
  }

  private static Stream<Variable> operandsOf(Block block) {
    if (block instanceof Block.Solved solved) {
      return Stream.of(solved.left(), solved.right()).flatMap(Recheck::variables);
    }
    return block instanceof Block.Step step ? variables(step.formula()) : Stream.empty();
  }

  private static Stream<Variable> variables(Expr formula) {
    return formula instanceof Variable variable
        ? Stream.of(variable)
        : formula.children().stream().flatMap(Recheck::variables);
  }

  private Table table(List<Check> checks, Check worst) {
    Map<Text, Check> governing = new LinkedHashMap<>();
    checks.forEach(
        check ->
            governing.merge(
                check.title(),
                check,
                (first, next) -> next.severity() > first.severity() ? next : first));
    Table.Builder table =
        Table.titled(text("reactions.recheck.title", condition))
            .column("reactions.column.check")
            .column(LoadKeys.NAME.label(), null)
            .column("reactions.column.demand")
            .column("reactions.column.capacity")
            .column("reactions.column.verdict");
    for (Check check : governing.values()) {
      table.row(
          List.of(
              cell(check.title()),
              check.load() == null ? Cell.NONE : cell(check.load()),
              cell(check.demand()),
              cell(check.capacity()),
              cell(check)),
          check.equals(worst));
    }
    return table.build();
  }
}
