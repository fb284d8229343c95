package io.pilebook.report;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Block;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Section;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Symbol;
import io.pilebook.calc.expression.Variable;
import io.pilebook.report.flow.Flow;
import io.pilebook.report.flow.Operands;
import io.pilebook.text.Text;
import io.pilebook.text.Wording;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The factors, limits and materials that the calculation adopts, in one table. */
final class Criteria {
  private static final Set<String> FACTORS = Set.of("φ", "ϕ", "γ");
  private static final Set<String> MATERIALS = Set.of("f", "F", "E", "τ", "σ");
  private static final Set<Chapter> STRUCTURAL = Set.of(Chapter.PILE, Chapter.BODY, Chapter.HEAD);

  private enum Kind {
    FACTOR,
    LIMIT,
    MATERIAL
  }

  private record Criterion(Kind kind, Variable value, Optional<Check> use) {}

  private final Map<List<Object>, Criterion> found = new LinkedHashMap<>();
  private final Flow flow;

  Criteria(List<Section> sections, Flow flow) {
    this.flow = flow;
    for (Section section : sections) {
      if (section.chapter() != Chapter.STUDIES && section.chapter() != Chapter.BOREHOLES) {
        List<Block> blocks = section.blocks();
        for (int at = 0; at < blocks.size(); at++) {
          Optional<Check> use =
              blocks.stream()
                  .skip(at)
                  .filter(Check.class::isInstance)
                  .map(Check.class::cast)
                  .findFirst();
          collect(section.chapter(), blocks.get(at), use);
        }
      }
    }
  }

  private void collect(Chapter chapter, Block block, Optional<Check> use) {

    Operands.of(block)
        .filter(value -> value.origin() != Variable.Origin.CALCULATED)
        .forEach(
            value ->
                kind(chapter, block, value)
                    .ifPresent(
                        kind ->
                            found.putIfAbsent(
                                List.of(flow.phrases().of(value.description()), value.quantity()),
                                new Criterion(kind, value, use))));
  }

  /** The field's symbols tell what a value is: φ and Fs are factors, f and E those of materials. */
  private static Optional<Kind> kind(Chapter chapter, Block block, Variable value) {
    Symbol symbol = value.symbol();
    Measure measure = value.amount().measure();
    if (measure.si().equals(Unit.ONE)
        && (FACTORS.contains(symbol.base()) || symbol.written().startsWith("F_s"))
        && chapter != Chapter.CONDITIONS) {
      return Optional.of(Kind.FACTOR);
    } else if (block instanceof Check check
        && check.load() != null
        && check.capacity().equals(value)
        && measure.equals(Measure.SIZE)) {
      return Optional.of(Kind.LIMIT);
    }
    return Optional.of(Kind.MATERIAL)
        .filter(
            unused ->
                STRUCTURAL.contains(chapter)
                    && measure.si().equals(Unit.MPA)
                    && MATERIALS.contains(symbol.base())
                    && isSpecified(value));
  }

  /** Given by key or read from a table, unlike a stress that a solver found. */
  private static boolean isSpecified(Variable value) {
    return value.origin() != Variable.Origin.GIVEN || value.description().key().contains(".key.");
  }

  void write() {
    if (found.isEmpty()) {
      return;
    }
    Table.Builder table =
        Table.titled(text("report.criteria"))
            .column("report.column.quantity")
            .column("report.column.value");
    found.values().stream()
        .sorted(Comparator.comparing(Criterion::kind))
        .forEach(criterion -> table.row(cell(name(criterion)), cell(criterion.value())));
    flow.section(text("report.criteria"));
    flow.add(table.build());
  }

  /** Values of one name and symbol are told apart by the checks and loads that differ. */
  private Text name(Criterion criterion) {
    Variable value = criterion.value();
    List<Check> uses =
        found.values().stream()
            .filter(
                other ->
                    other.value().description().equals(value.description())
                        && other.value().symbol().equals(value.symbol()))
            .flatMap(other -> other.use().stream())
            .toList();
    boolean byLoad =
        uses.stream().map(Check::load).filter(Objects::nonNull).distinct().count() == uses.size();
    boolean byCheck = uses.stream().map(Check::subject).distinct().count() > 1;
    Text name =
        criterion
            .use()
            .filter(unused -> uses.size() > 1)
            .map(
                check ->
                    text(
                        "report.check.load",
                        value.description(),
                        tellingApart(check, byCheck, byLoad)))
            .orElse(value.description());
    return text("report.criteria.row", name, new Wording.Span(value.symbol().written(), true));
  }

  private static List<Object> tellingApart(Check check, boolean byCheck, boolean byLoad) {
    if (!byLoad) {
      return List.of(check.subject());
    }
    String load = Objects.requireNonNull(check.load());
    return byCheck ? List.of(check.subject(), load) : List.of(load);
  }
}
