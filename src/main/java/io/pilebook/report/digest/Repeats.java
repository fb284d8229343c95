package io.pilebook.report.digest;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Block;
import io.pilebook.calc.Cell;
import io.pilebook.calc.Check;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Node;
import io.pilebook.calc.expression.Symbol;
import io.pilebook.calc.expression.Variable;
import io.pilebook.report.flow.Operands;
import io.pilebook.text.Text;
import io.pilebook.text.Wording;
import io.pilebook.units.Amount;
import io.pilebook.units.Quantity;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works one slice or load of each kind, and leaves the others to a table. */
final class Repeats {
  private static final String SLICE = "common.slice";

  /** The headings of the runs that repeat, and the notes that serve as such. */
  private static final Set<String> OPENERS =
      Set.of(SLICE, "reactions.load", "lateral.trial", "granular.in_layer");

  private record Run(Text title, List<Block> blocks) {}

  private final List<Block> kept = new ArrayList<>();
  private final Set<List<Object>> worked = new HashSet<>();
  private final Predicate<Variable> inSection;
  private final List<Run> runs = new ArrayList<>();
  private final List<Run> left = new ArrayList<>();
  private int afterRuns;

  private Repeats(List<Block> section) {
    this.inSection = tabulated(section);
  }

  static List<Block> workedOnce(List<Block> section) {
    Repeats repeats = new Repeats(section);
    for (int at = 0; at < section.size(); ) {
      at = repeats.take(section, at);
    }
    repeats.tabulateWhatNoTableShows();
    return repeats.kept;
  }

  private int take(List<Block> section, int start) {
    Optional<Text> title = opener(section.get(start));
    if (title.isEmpty()) {
      if (!isTabulatedAgain(section.get(start))) {
        kept.add(section.get(start));
      }
      return start + 1;
    }
    int end = start + 1;
    while (end < section.size() && continues(section.get(start), section.get(end))) {
      end++;
    }
    List<Block> run = section.subList(start + 1, end);
    runs.add(new Run(title.get(), run));
    List<Object> shape = run.stream().flatMap(Repeats::shape).toList();
    if (worked.contains(shape) && run.stream().noneMatch(Check.class::isInstance)) {
      left.add(new Run(title.get(), run));
      run.stream().filter(block -> shape(block).findAny().isEmpty()).forEach(kept::add);
    } else {
      worked.add(shape);
      kept.addAll(section.subList(start, end));
    }
    afterRuns = kept.size();
    return end;
  }

  private static Optional<Text> opener(Block block) {
    Text title =
        block instanceof Block.Heading heading
            ? heading.title()
            : block instanceof Block.Note note ? note.text() : Text.EMPTY;
    return Optional.of(title).filter(text -> OPENERS.contains(text.key()));
  }

  /** No heading closes a run that a note opened, so it ends with the last value of its series. */
  private static boolean continues(Block opener, Block block) {
    if (block instanceof Block.Heading || block instanceof Table || opener(block).isPresent()) {
      return false;
    }
    return opener instanceof Block.Heading || Operands.result(block).allMatch(Repeats::isIndexed);
  }

  /** What makes two blocks the same kind of working. Figures and cautions are kept in any case. */
  private static Stream<Object> shape(Block block) {
    if (block instanceof Block.Step step) {
      return Stream.of(
          List.of(
              step.result().symbol().generic(),
              shape(step.formula()),
              Optional.ofNullable(step.citation())));
    } else if (block instanceof Block.Given given) {
      return Stream.of(
          List.of(
              given.value().symbol().generic(),
              given.value().origin(),
              Optional.ofNullable(given.citation())));
    } else if (block instanceof Block.Note note) {
      return note.kind() == Block.Note.Kind.PLAIN ? Stream.of(note.text().key()) : Stream.empty();
    }
    return block instanceof Block.Illustration ? Stream.empty() : Stream.of(block);
  }

  private static Object shape(Expr expr) {
    if (expr instanceof Variable variable) {
      return List.of(variable.symbol().generic(), variable.overridden());
    } else if (expr instanceof Node.Stripped stripped) {
      return shape(stripped.variable());
    }
    return List.of(Operands.operator(expr), expr.children().stream().map(Repeats::shape).toList());
  }

  /** Whether a table among these blocks shows a value. */
  private static Predicate<Variable> tabulated(List<Block> blocks) {
    Set<Quantity> numbers =
        blocks.stream()
            .filter(Table.class::isInstance)
            .flatMap(table -> ((Table) table).amounts())
            .map(Amount::quantity)
            .collect(Collectors.toSet());
    return value -> numbers.contains(value.quantity());
  }

  /** Whether a step is a later member of a series that a table shows whole. */
  private boolean isTabulatedAgain(Block block) {
    return block instanceof Block.Step step
        && isIndexed(step.result())
        && !worked.add(shape(block).toList())
        && values(new Run(Text.EMPTY, List.of(block))).allMatch(inSection);
  }

  private void tabulateWhatNoTableShows() {

    Map<Symbol, Variable> columns = new LinkedHashMap<>();
    left.stream()
        .flatMap(Repeats::values)
        .filter(inSection.negate())
        .forEach(value -> columns.putIfAbsent(value.symbol().generic(), value));
    if (columns.isEmpty()) {
      return;
    }
    for (int at = afterRuns; at < kept.size(); at++) {
      if (kept.get(at) instanceof Table slices
          && left.stream()
              .allMatch(run -> slices.rows().stream().anyMatch(row -> isRowOf(row, run)))) {
        kept.set(at, widened(slices, columns));
        return;
      }
    }
    Table.Builder names = Table.titled(text("report.digest.others")).column("report.digest.case");
    left.forEach(run -> names.row(cell(run.title())));
    kept.add(afterRuns, widened(names.build(), columns));
  }

  /** A table of slices starts with their numbers. */
  private static boolean isRowOf(Table.Row row, Run run) {
    Cell first = row.cells().get(0);
    return first.equals(cell(run.title()))
        || (run.title().key().equals(SLICE)
            && run.title().arguments().get(0) instanceof Integer number
            && first.equals(cell(number)));
  }

  /** The new columns go before the results, which end a table of slices. */
  private Table widened(Table table, Map<Symbol, Variable> added) {
    int at = Math.max(1, table.columns().size() - 2);
    List<Table.Column> columns = new ArrayList<>(table.columns());
    columns.addAll(
        at,
        added.entrySet().stream()
            .map(
                column ->
                    new Table.Column(
                        text("common.literal", new Wording.Span(column.getKey().written(), true)),
                        column.getValue().amount().measure()))
            .toList());
    List<Table.Row> rows = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      List<Variable> values =
          runs.stream().filter(run -> isRowOf(row, run)).flatMap(Repeats::values).toList();
      List<Cell> cells = new ArrayList<>(row.cells());
      cells.addAll(
          at,
          added.keySet().stream()
              .map(
                  symbol ->
                      values.stream()
                          .filter(value -> value.symbol().generic().equals(symbol))
                          .findFirst()
                          .map(Cell::cell)
                          .orElse(Cell.NONE))
              .toList());
      rows.add(new Table.Row(cells, row.emphasised()));
    }
    return new Table(table.caption(), columns, rows, table.citation());
  }

  /** A run's results and its own inputs. The rest come from the tables of layers and loads. */
  private static Stream<Variable> values(Run run) {
    return run.blocks().stream()
        .flatMap(
            block ->
                Stream.concat(
                    Operands.of(block).filter(Repeats::isIndexed), Operands.result(block)));
  }

  private static boolean isIndexed(Variable value) {
    return !value.symbol().index().isEmpty();
  }
}
