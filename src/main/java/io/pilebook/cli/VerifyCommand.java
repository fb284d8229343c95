package io.pilebook.cli;

import io.pilebook.calc.Verdict;
import io.pilebook.calc.Verification;
import io.pilebook.calc.Verification.Kind;
import io.pilebook.calc.Verification.Line;
import io.pilebook.calc.Verification.Outcome;
import io.pilebook.project.Program;
import io.pilebook.project.Status;
import io.pilebook.results.Columns;
import io.pilebook.text.Text;
import io.pilebook.text.Wording;
import io.pilebook.units.Digits;
import io.pilebook.verification.Verifications;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Recomputes the published examples, as the verification appendix of a report does. */
final class VerifyCommand implements Command {
  @Override
  public Status run(Arguments arguments, Terminal terminal) {
    List<Verification> examples = Verifications.all();
    examples.forEach(example -> print(example, terminal));
    List<Line> lines = examples.stream().flatMap(example -> example.lines().stream()).toList();
    terminal.say("cli.verify.total", Program.VERSION, lines.size(), examples.size());
    for (Kind kind : Kind.values()) {
      terminal.say(
          "cli.verify.tally",
          kind.label(),
          count(lines, kind, Outcome.AGREES),
          count(lines, kind, Outcome.EXPLAINED),
          count(lines, kind, Outcome.FAILS));
    }
    terminal.say("verification.key");
    return examples.stream().allMatch(Verification::holds) ? Status.DONE : Status.FAILURE;
  }

  private static int count(List<Line> lines, Kind kind, Outcome outcome) {
    return (int)
        lines.stream().filter(line -> line.kind() == kind && line.outcome() == outcome).count();
  }

  private static void print(Verification example, Terminal terminal) {
    Wording wording = terminal.wording();
    String source = wording.plain(example.citation().label());
    terminal.out().line(wording.plain(example.title()) + " [" + source + "]");
    List<Text> notes = example.notes();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.of("item", "printed", "computed", "difference", "tolerance", "kind", "agreement")
            .map(name -> terminal.word("cli.verify." + name))
            .toList());
    example.lines().forEach(line -> rows.add(row(line, notes, terminal)));
    Columns.align(rows).forEach(line -> terminal.out().line("  " + line));
    for (int i = 0; i < notes.size(); i++) {
      terminal.out().line("  " + (i + 1) + ") " + wording.plain(notes.get(i)));
    }
    terminal.out().line("");
  }

  private static List<String> row(Line line, List<Text> notes, Terminal terminal) {
    Wording wording = terminal.wording();
    String outcome =
        switch (line.outcome()) {
          case AGREES -> VerdictText.word(Verdict.OK, terminal);
          case EXPLAINED -> wording.plain(line.outcome().label());
          case FAILS -> VerdictText.word(Verdict.NG, terminal);
        };
    return List.of(
        wording.plain(line.label()),
        line.printed().print(wording.units()),
        line.computed().print(wording.units()),
        Digits.fixed(100 * line.difference(), 2) + " %",
        "±" + Digits.fixed(100 * line.tolerance(), 2) + " %",
        wording.plain(line.kind().label()),
        line.note() == null ? outcome : outcome + " " + (notes.indexOf(line.note()) + 1) + ")");
  }
}
