package io.pilebook.report;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Block;
import io.pilebook.calc.Calculation;
import io.pilebook.calc.Check;
import io.pilebook.calc.PrintedCheck;
import io.pilebook.calc.Verdict;
import io.pilebook.calc.expression.Variable;
import io.pilebook.report.flow.Flow;
import io.pilebook.report.flow.Markup;
import io.pilebook.report.flow.Operands;
import io.pilebook.report.flow.Phrases;
import io.pilebook.report.flow.WordedTable;
import io.pilebook.text.Text;
import io.pilebook.text.Wording;
import io.pilebook.units.Digits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The first chapter: the verdict, the checks, and whatever a reviewer must not miss. */
final class SummaryChapter {
  /** Each check shows its worst load and a few that fail, unless a full report has room for all. */
  private static final int MOST_ROWS = 28;

  private static final int MOST_FAILING = 5;
  private static final int MOST_OVERRIDES_IN_A_SENTENCE = 6;
  private static final int MOST_RULES = 3;

  private static final List<String> RESISTANCES =
      List.of(
          "axial.tip",
          "axial.shaft",
          "axial.nominal",
          "axial.design",
          "body.governing",
          "uplift.design",
          "granular.single",
          "granular.group_mean",
          "granular.mat_load",
          "head.compression",
          "head.tension",
          "head.moment");

  private final Report report;
  private final Calculation calculation;
  private final Flow flow;
  private final Phrases phrases;

  SummaryChapter(Report report, Flow flow) {
    this.report = report;
    this.calculation = report.calculation();
    this.flow = flow;
    this.phrases = flow.phrases();
  }

  void write() {
    flow.add(Judgement.banner(report, flow));
    if (calculation.verdict() == Verdict.NONE) {
      flow.lead(text("report.conclusion.none"));
    }
    if (!calculation.bearsLoad()) {
      values(
          "report.summary.resistances",
          RESISTANCES.stream().map(calculation.values()::get).filter(Objects::nonNull).toList());
    }
    if (!calculation.checks().isEmpty()) {
      checks();
    }
    for (Text warning : calculation.warnings()) {
      flow.add(new Block.Note(Block.Note.Kind.WARNING, warning, null));
    }
    List<Variable> overrides = overrides();
    if (report.isFull() || overrides.size() > MOST_OVERRIDES_IN_A_SENTENCE) {
      values("report.summary.overrides", overrides);
    } else if (!overrides.isEmpty()) {
      flow.paragraph(
          phrases.of(
              "report.summary.overrides.list",
              overrides.stream()
                  .map(
                      value ->
                          text(
                              "report.summary.override",
                              value.description(),
                              new Wording.Span(value.symbol().written(), true),
                              value.amount()))
                  .toList()));
    }
  }

  private void checks() {
    List<Check> shown = Judgement.items(calculation).stream().flatMap(this::shown).toList();
    List<Markup> notes = new ArrayList<>(List.of(phrases.of("report.summary.ratio")));
    if (shown.size() < calculation.checks().size()) {
      notes.add(phrases.of("report.summary.abridged"));
    }
    if (shown.stream()
        .anyMatch(check -> check.demand().overridden() || check.capacity().overridden())) {
      notes.add(Phrases.starred(phrases.of("report.override"), true));
    }
    flow.table(
        phrases.of("report.summary.checks"),
        () -> grid(shown).variables(),
        Markup.EMPTY,
        Markup.join(notes, " "));
  }

  private Stream<Check> shown(List<Check> kind) {
    Check worst = Collections.max(kind, Check.WORSE);
    boolean all =
        (report.isFull() && calculation.checks().size() <= MOST_ROWS) || worst.load() == null;
    Set<Check> failing =
        kind.stream()
            .filter(check -> !check.passes())
            .sorted(Comparator.comparingDouble(Check::severity).reversed())
            .limit(MOST_FAILING)
            .collect(Collectors.toSet());
    return kind.stream().filter(check -> all || check.equals(worst) || failing.contains(check));
  }

  private WordedTable grid(List<Check> checks) {
    Check governing = calculation.governing().orElse(null);
    Map<Check, Integer> positions = new HashMap<>();
    checks.forEach(check -> positions.put(check, position(check)));
    List<Check> rules = checks.stream().filter(check -> !ranks(check)).toList();
    boolean gathered = !report.isFull() && rules.size() > MOST_RULES;
    List<WordedTable.Row> rows = new ArrayList<>();
    checks.stream()
        .filter(check -> !gathered || ranks(check))
        .sorted(
            Comparator.<Check, Integer>comparing(positions::get).thenComparing(this::ownPosition))
        .forEach(check -> rows.add(new WordedTable.Row(cells(check), check.equals(governing))));
    if (gathered) {
      rows.add(together(rules));
    }
    return new WordedTable(
        Stream.of("item", "load", "demand", "capacity", "ratio", "verdict", "section")
            .map(column -> phrases.of("report.column." + column))
            .toList(),
        List.of(
            WordedTable.Align.LEFT,
            WordedTable.Align.AUTO,
            WordedTable.Align.NUMBER,
            WordedTable.Align.NUMBER,
            WordedTable.Align.NUMBER,
            WordedTable.Align.AUTO,
            WordedTable.Align.AUTO),
        rows);
  }

  /** One row for the detailing rules that are met; each has its line in the text. */
  private WordedTable.Row together(List<Check> rules) {
    Markup dash = Markup.of(Phrases.DASH);
    return new WordedTable.Row(
        List.of(
            phrases.of(
                "report.summary.rules", rules.stream().map(Check::subject).distinct().count()),
            dash,
            dash,
            dash,
            dash,
            phrases.of(Verdict.OK),
            dash),
        false);
  }

  private int ownPosition(Check check) {
    return flow.placeOf(check).map(flow.numbering().outline()::indexOf).orElse(Integer.MAX_VALUE);
  }

  /** Where its subject is first checked, so that a repeated check stands beside the first. */
  private int position(Check check) {
    return calculation.checks().stream()
        .filter(other -> other.subject().equals(check.subject()))
        .mapToInt(this::ownPosition)
        .min()
        .orElse(Integer.MAX_VALUE);
  }

  private List<Markup> cells(Check check) {
    PrintedCheck printed = PrintedCheck.of(check, phrases.units());
    String unit = printed.unit().suffix().replace(' ', '\u00a0');
    return List.of(
        phrases.of(phrases.title(check)),
        Markup.of(Objects.requireNonNullElse(check.load(), Phrases.DASH)),
        Phrases.starred(Markup.of(printed.demand() + unit), check.demand().overridden()),
        Phrases.starred(Markup.of(printed.capacity() + unit), check.capacity().overridden()),
        Markup.of(
            printed
                .ratio()
                .filter(unused -> ranks(check))
                .map(Digits::toString)
                .orElse(Phrases.DASH)),
        phrases.of(check.verdict()),
        flow.placeOf(check)
            .map(place -> Markup.of(place.reference()).linkedTo(place.id()))
            .orElse(Markup.of(Phrases.DASH)));
  }

  /** A detailing rule that is met cannot govern, so its ratio would only mislead. */
  private static boolean ranks(Check check) {
    return check.load() != null || check.engineersOwn() || !check.passes();
  }

  /** Each value that the engineer gave in place of the program's, once. */
  private List<Variable> overrides() {
    Map<List<Object>, Variable> found = new LinkedHashMap<>();
    calculation
        .blocks()
        .flatMap(Operands::of)
        .filter(Variable::overridden)
        .forEach(value -> found.putIfAbsent(List.of(value.description(), value.quantity()), value));
    return List.copyOf(found.values());
  }

  private void values(String caption, List<Variable> values) {
    if (values.isEmpty()) {
      return;
    }
    WordedTable grid =
        new WordedTable(
            Stream.of("quantity", "symbol", "value")
                .map(column -> phrases.of("report.column." + column))
                .toList(),
            List.of(WordedTable.Align.LEFT, WordedTable.Align.AUTO, WordedTable.Align.AUTO),
            values.stream().map(this::row).toList());
    flow.table(phrases.of(caption), grid::variables, Markup.EMPTY, Markup.EMPTY);
  }

  /** The symbol tells apart values of one name, such as a factor in each layer. */
  private WordedTable.Row row(Variable value) {
    return new WordedTable.Row(
        List.of(
            phrases.of(value.description()),
            Markup.of(value.symbol()),
            phrases.of("common.literal", value.amount())),
        false);
  }
}
