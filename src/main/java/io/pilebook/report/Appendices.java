package io.pilebook.report;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Block;
import io.pilebook.calc.Verification;
import io.pilebook.model.DocumentKeys;
import io.pilebook.report.flow.Flow;
import io.pilebook.report.flow.Markup;
import io.pilebook.report.flow.Phrases;
import io.pilebook.report.flow.WordedTable;
import io.pilebook.text.Text;
import io.pilebook.units.Digits;
import java.util.List;
import java.util.stream.Stream;

/** What follows the references: the program's verification, and the changes since a revision. */
final class Appendices {
  private static final int PERCENT_DECIMALS = 2;

  private final Flow flow;
  private final Phrases phrases;
  private char letter = 'A';

  Appendices(Flow flow) {
    this.flow = flow;
    this.phrases = flow.phrases();
  }

  /** The published examples that a report prints. */
  static List<Verification> verifications(Report report) {
    return report.fields().get(DocumentKeys.VERIFICATION) ? report.verifications() : List.of();
  }

  void caveats() {
    List<Markup> caveats = flow.caveats().all();
    if (!caveats.isEmpty()) {
      open("limits", text("report.limits"));
      flow.list(caveats, "(", ")");
    }
  }

  void changes(List<Block> changes) {
    if (!changes.isEmpty()) {
      open("changes", text("report.changes"));
      changes.forEach(flow::add);
    }
  }

  void verification(List<Verification> examples, String version) {
    open("verification", text("report.verification"));
    flow.lead(text("report.verification.lead", version));
    for (Verification example : examples) {
      WordedTable grid =
          new WordedTable(
              Stream.of("quantity", "printed", "computed", "difference", "tolerance", "agreement")
                  .map(column -> phrases.of("report.column." + column))
                  .toList(),
              List.of(
                  WordedTable.Align.LEFT,
                  WordedTable.Align.NUMBER,
                  WordedTable.Align.NUMBER,
                  WordedTable.Align.NUMBER,
                  WordedTable.Align.NUMBER,
                  WordedTable.Align.AUTO),
              example.lines().stream().map(this::row).toList());
      Markup notes = Markup.join(example.notes().stream().map(phrases::of).toList(), " ");
      flow.table(
          phrases.of(example.title()), grid::variables, phrases.of(example.citation()), notes);
    }
  }

  private WordedTable.Row row(Verification.Line line) {
    Digits difference = Digits.fixed(100 * line.difference(), PERCENT_DECIMALS);
    return new WordedTable.Row(
        List.of(
            phrases.of(line.label()),
            Markup.of(line.printed().print(phrases.units()).replace(' ', '\u00a0')),
            Markup.of(line.computed().print(phrases.units()).replace(' ', '\u00a0')),
            Markup.of((difference.value() > 0 ? "+" : "") + difference),
            Markup.of(Digits.fixed(100 * line.tolerance(), PERCENT_DECIMALS).toString()),
            line.agrees()
                ? phrases.of("report.verification.agrees")
                : phrases.of("report.verification.differs").inside("span", "verdict ng")),
        false);
  }

  private void open(String name, Text title) {
    flow.appendix(name, String.valueOf(letter++), title);
  }
}
