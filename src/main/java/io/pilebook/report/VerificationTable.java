package io.pilebook.report;

import io.pilebook.calc.Verification;
import io.pilebook.calc.Verification.Line;
import io.pilebook.report.flow.Flow;
import io.pilebook.report.flow.Markup;
import io.pilebook.report.flow.Phrases;
import io.pilebook.report.flow.WordedTable;
import io.pilebook.report.flow.WordedTable.Align;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Digits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** The published examples of a report in one table, with the worst figures of each. */
final class VerificationTable {
  private static final int PERCENT_DECIMALS = 2;

  private final Flow flow;
  private final Phrases phrases;
  private final List<Text> notes = new ArrayList<>();

  VerificationTable(Flow flow) {
    this.flow = flow;
    this.phrases = flow.phrases();
  }

  void write(List<Verification> examples) {
    // The parts of a volume may each have some figures of one example.
    Map<Text, List<Verification>> byTitle = new LinkedHashMap<>();
    examples.forEach(
        each -> byTitle.computeIfAbsent(each.title(), any -> new ArrayList<>()).add(each));
    List<WordedTable.Row> rows = new ArrayList<>();
    for (List<Verification> parts : byTitle.values()) {
      Markup name =
          phrases
              .of(parts.get(0).title())
              .plus(" [")
              .plus(phrases.of(parts.get(0).citation()))
              .plus("]");
      for (Line line : worst(parts)) {
        rows.add(row(name, line));
        name = Markup.of("〃");
      }
    }
    WordedTable table =
        new WordedTable(
            Stream.of(
                    "verification.column.example",
                    "report.column.quantity",
                    "report.column.printed",
                    "report.column.computed",
                    "report.column.difference",
                    "report.column.tolerance",
                    "verification.column.kind",
                    "report.column.agreement")
                .map(key -> phrases.of(key))
                .toList(),
            List.of(
                Align.LEFT,
                Align.LEFT,
                Align.NUMBER,
                Align.NUMBER,
                Align.NUMBER,
                Align.NUMBER,
                Align.AUTO,
                Align.AUTO),
            rows);
    Markup footnote = phrases.of("verification.key");
    for (Text note : notes) {
      footnote = footnote.plus(" " + mark(note) + "\u00a0").plus(phrases.of(note));
    }
    flow.table(phrases.of("verification.table"), table::variables, Markup.EMPTY, footnote);
  }

  /** Each reason for a difference keeps a row of its own. */
  private static List<Line> worst(List<Verification> parts) {
    Map<List<?>, Line> worst = new LinkedHashMap<>();
    Comparator<Line> bySize = Comparator.comparingDouble(line -> Math.abs(line.difference()));
    for (Line line : parts.stream().flatMap(part -> part.lines().stream()).toList()) {
      Text reason = line.outcome() == Verification.Outcome.AGREES ? null : line.note();
      worst.merge(
          Arrays.asList(line.kind(), line.outcome(), reason), line, BinaryOperator.maxBy(bySize));
    }
    return List.copyOf(worst.values());
  }

  private WordedTable.Row row(Markup example, Line line) {
    Digits difference = Digits.fixed(100 * line.difference(), PERCENT_DECIMALS);
    Markup outcome = phrases.of(line.outcome().label());
    if (line.outcome() == Verification.Outcome.FAILS) {
      outcome = outcome.inside("span", "verdict ng");
    }
    return new WordedTable.Row(
        List.of(
            example,
            phrases.of(line.label()),
            amount(line.printed()),
            amount(line.computed()),
            Markup.of((difference.value() > 0 ? "+" : "") + difference),
            Markup.of(Digits.fixed(100 * line.tolerance(), PERCENT_DECIMALS).toString()),
            phrases.of(line.kind().label()),
            line.note() == null ? outcome : outcome.plus("\u00a0" + mark(line.note()))),
        false);
  }

  private Markup amount(Amount amount) {
    return Markup.of(amount.print(phrases.units()).replace(' ', '\u00a0'));
  }

  private String mark(Text note) {
    if (!notes.contains(note)) {
      notes.add(note);
    }
    return (notes.indexOf(note) + 1) + ")";
  }
}
