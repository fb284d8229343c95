package io.pilebook.cli;

import io.pilebook.calc.Verdict;
import io.pilebook.calc.Verification;
import io.pilebook.methods.Registry;
import io.pilebook.project.Program;
import io.pilebook.project.Status;
import io.pilebook.results.Columns;
import io.pilebook.text.Wording;
import io.pilebook.units.Digits;
import io.pilebook.units.UnitSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Recomputes the published examples, as the verification appendix of a report does. */
final class VerifyCommand implements Command {
  @Override
  public Status run(Arguments arguments, Terminal terminal) {
    Wording wording = terminal.wording();
    List<Verification> examples =
        Registry.examples().stream().map(example -> example.recompute().get()).toList();
    for (Verification example : examples) {
      terminal
          .out()
          .line(
              wording.plain(example.title())
                  + " ["
                  + wording.plain(example.citation().label())
                  + "]");
      List<List<String>> rows = new ArrayList<>();
      rows.add(
          Stream.of("item", "printed", "computed", "difference", "tolerance", "agreement")
              .map(name -> terminal.word("cli.verify." + name))
              .toList());
      example.lines().forEach(line -> rows.add(row(line, terminal)));
      Columns.align(rows).forEach(line -> terminal.out().line("  " + line));
      example.notes().forEach(note -> terminal.out().line("  " + wording.plain(note)));
      terminal.out().line("");
    }
    long agreeing = examples.stream().filter(Verification::agrees).count();
    terminal.say("cli.verify.total", Program.VERSION, agreeing, examples.size());
    return agreeing == examples.size() ? Status.DONE : Status.FAILURE;
  }

  private static List<String> row(Verification.Line line, Terminal terminal) {
    UnitSystem units = terminal.wording().units();
    return List.of(
        terminal.wording().plain(line.label()),
        line.printed().print(units),
        line.computed().print(units),
        Digits.fixed(100 * line.difference(), 2) + " %",
        "±" + Digits.of(100 * line.tolerance(), 0) + " %",
        VerdictText.word(line.agrees() ? Verdict.OK : Verdict.NG, terminal));
  }
}
