package io.pilebook.cli;

import static io.pilebook.text.Text.text;

import io.pilebook.files.Folders;
import io.pilebook.input.DiskFiles;
import io.pilebook.input.FileNote;
import io.pilebook.model.DocumentKeys;
import io.pilebook.model.Footing;
import io.pilebook.project.Evaluator;
import io.pilebook.project.SizingOutcome;
import io.pilebook.project.Status;
import io.pilebook.results.Json;
import io.pilebook.results.SizingJson;
import io.pilebook.studies.Sizing;
import io.pilebook.studies.Studies;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Finds the shortest pile that passes. */
final class SizeCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax.parameter("FILE", "1").flag("json");
  }

  @Override
  public Status run(Arguments arguments, Terminal terminal) throws IOException {
    Path file = terminal.requireFile(terminal.resolve(arguments.required(0)));
    Path folder = Folders.parentOf(file);
    Path project = Folders.projectOf(folder).orElse(folder);
    SizingOutcome outcome =
        new Evaluator(project, new DiskFiles(project)).size(file, Folders.nameOf(folder, file));
    FileNoteText.print(outcome.fileNotes(), terminal);
    terminal.warn(FileNote.warnings(outcome.fileNotes()));
    terminal.complain(outcome.errors());
    if (arguments.has("json")) {
      terminal.out().data(Json.line(SizingJson.of(outcome, folder)));
    } else {
      outcome.sizing().ifPresent(sizing -> print(sizing, outcome, terminal));
    }
    return outcome
        .sizing()
        .map(sizing -> sizing.length().isPresent() ? Status.DONE : Status.NOT_GOOD)
        .orElse(Status.BAD_INPUT);
  }

  private static void print(Sizing sizing, SizingOutcome outcome, Terminal terminal) {
    terminal
        .out()
        .line(
            terminal.show(outcome.file())
                + ": "
                + terminal.wording().plain(finding(sizing.length(), sizing.decisive())));
    sizing
        .decisive()
        .ifPresent(
            trial ->
                VerdictText.print(
                    trial.calculation(), outcome.fields().get(DocumentKeys.UNITS), terminal));
    for (Sizing.Borehole hole : sizing.boreholes()) {
      if (sizing.boreholes().size() > 1) {
        terminal.say(
            "cli.size.borehole",
            hole.name(),
            finding(hole.shortest().map(Sizing.Trial::length), hole.closest()));
      }
      hole.skipped()
          .forEach(
              (problem, from) ->
                  terminal.say(
                      "cli.size.skipped",
                      Measure.LENGTH.base(from),
                      problem.key(),
                      problem.message()));
    }
    if (Footing.of(outcome.fields()).stream().anyMatch(Footing::choosesPiles)) {
      terminal.say("footings.size.layouts");
    }
    if (!sizing.leftOut().isEmpty()) {
      terminal.say("cli.size.leftout", sizing.leftOut());
    }
  }

  private static Text finding(Optional<Double> length, Optional<Sizing.Trial> closest) {
    if (length.isPresent()) {
      return text("cli.size.found", Measure.LENGTH.base(length.get()));
    }
    return closest
        .flatMap(
            trial ->
                trial
                    .calculation()
                    .governing()
                    .map(
                        check ->
                            text(
                                "cli.size.closest",
                                Measure.LENGTH.base(trial.length()),
                                Studies.describe(check))))
        .orElse(text("cli.size.none"));
  }
}
