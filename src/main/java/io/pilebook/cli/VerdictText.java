package io.pilebook.cli;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.NotChecked;
import io.pilebook.calc.PrintedCheck;
import io.pilebook.calc.Verdict;
import io.pilebook.model.GroundKeys;
import io.pilebook.project.Outcome;
import io.pilebook.results.Columns;
import io.pilebook.studies.Studies;
import io.pilebook.studies.footings.FootingResult;
import io.pilebook.studies.footings.Schedule;
import io.pilebook.text.Text;
import io.pilebook.text.Wording;
import io.pilebook.units.Measure;
import io.pilebook.units.UnitSystem;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A design's verdict and checks, for the terminal, in the design's own units. */
final class VerdictText {
  private VerdictText() {}

  static void print(Outcome outcome, Terminal terminal) {

    String title = outcome.title().equals(outcome.source()) ? "" : "  " + outcome.title();
    terminal
        .out()
        .line(terminal.show(outcome.file()) + ": " + word(outcome.verdict(), terminal) + title);
    if (outcome.calculation().sections().stream()
        .anyMatch(section -> section.chapter() == Chapter.BOREHOLES)) {
      String name = outcome.fields().given(GroundKeys.NAME).orElse("");
      terminal.out().line("  " + terminal.word("cli.check.borehole", name));
    }
    Wording wording = new Wording(terminal.language(), outcome.wording().units());
    Columns.align(
            outcome.footings().stream().map(footing -> row(footing, wording, terminal)).toList())
        .forEach(line -> terminal.out().line("  " + line));
    if (outcome.errors().isEmpty() && !outcome.footings().isEmpty()) {
      Schedule schedule = new Schedule(outcome.footings());
      terminal
          .out()
          .line(
              "  "
                  + terminal.word(
                      "footings.total",
                      outcome.footings().size(),
                      schedule.piles(),
                      Measure.LENGTH.base(schedule.length())));
    }
    print(outcome.calculation(), outcome.ownWarnings(), outcome.wording().units(), terminal);
  }

  private static List<String> row(FootingResult footing, Wording wording, Terminal terminal) {
    Optional<Check> governing = footing.governing().map(check -> check.at(null, null));
    return List.of(
        word(footing.verdict(), terminal),
        footing.name(),
        footing.piles() == 0 ? "" : wording.plain(Text.text("footings.piles", footing.piles())),
        footing.arrangement(),
        footing.borehole(),
        governing.map(Studies::describe).map(wording::plain).orElse(""),
        governing
            .flatMap(check -> PrintedCheck.of(check, wording.units()).ratio())
            .map(ratio -> "= " + ratio)
            .orElse(""));
  }

  static void print(Calculation calculation, UnitSystem units, Terminal terminal) {
    print(calculation, calculation.warnings(), units, terminal);
  }

  private static void print(
      Calculation calculation, List<Text> warnings, UnitSystem units, Terminal terminal) {
    Wording wording = new Wording(terminal.language(), units);
    List<List<String>> rows =
        calculation.checks().stream().map(check -> row(check, wording, terminal)).toList();
    Columns.align(rows).forEach(line -> terminal.out().line("  " + line));
    for (NotChecked item : calculation.notChecked()) {
      terminal.out().line("  " + unchecked(item, wording, terminal));
    }
    for (Text warning : warnings) {
      terminal.out().line("  " + terminal.word("cli.check.warning", wording.advised(warning)));
    }
  }

  private static String unchecked(NotChecked item, Wording wording, Terminal terminal) {
    NotChecked.Declaration declared = item.declared();
    if (declared != null) {
      return wording.plain(text("declarations.line", item.text(), declared.sentence()));
    }
    String keys = item.keys().isEmpty() ? "" : " [" + String.join(", ", item.keys()) + "]";
    return terminal.word("cli.check.notchecked", wording.advised(item.text()))
        + keys
        + " (id: "
        + item.id()
        + ")";
  }

  static String word(Verdict verdict, Terminal terminal) {
    return terminal.word("site.verdict." + verdict);
  }

  private static List<String> row(Check check, Wording wording, Terminal terminal) {
    PrintedCheck printed = PrintedCheck.of(check, wording.units());
    return List.of(
        word(check.verdict(), terminal),
        wording.plain(check.placedTitle()),
        Objects.requireNonNullElse(check.load(), ""),
        printed.demand() + " / " + printed.capacity() + printed.unit().suffix(),
        printed.ratio().map(ratio -> "= " + ratio).orElse(""));
  }
}
