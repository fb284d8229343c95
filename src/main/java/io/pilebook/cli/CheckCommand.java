package io.pilebook.cli;

import io.pilebook.files.Folders;
import io.pilebook.input.Diagnostic;
import io.pilebook.input.DiskFiles;
import io.pilebook.input.RefusedFileException;
import io.pilebook.input.decoding.SourceText;
import io.pilebook.project.Attempt;
import io.pilebook.project.Outcome;
import io.pilebook.project.RefusalException;
import io.pilebook.project.Status;
import io.pilebook.project.StrayDesigns;
import io.pilebook.results.Json;
import io.pilebook.results.ResultsJson;
import io.pilebook.site.build.SiteBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Calculates designs and prints their verdicts. */
final class CheckCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax.parameter("PATH", "1..*").flag("json");
  }

  @Override
  public Status run(Arguments arguments, Terminal terminal) throws IOException {
    Status status = Status.DONE;
    for (String typed : arguments.all()) {
      try {
        status = status.worst(checkPath(terminal.resolve(typed), arguments.has("json"), terminal));
      } catch (RefusalException e) {
        terminal.complain(e);
        status = status.worst(Status.BAD_INPUT);
      }
    }
    return status;
  }

  private static Status checkPath(Path path, boolean json, Terminal terminal) throws IOException {
    if (!Files.exists(path)) {
      throw new RefusalException("cli.nofile", terminal.show(path));
    }
    boolean isFolder = Files.isDirectory(path);
    Path folder = isFolder ? path : Folders.parentOf(path);
    List<Path> files = isFolder ? Folders.markdownIn(path) : List.of(path);
    List<Diagnostic> strays =
        isFolder
            ? StrayDesigns.in(path).stream().filter(CheckCommand::isAmongDesigns).toList()
            : List.of();
    terminal.warn(strays);
    if (files.isEmpty()) {
      throw new RefusalException("cli.nodesigns", terminal.show(path));
    }

    Status status = strays.isEmpty() ? Status.DONE : Status.BAD_INPUT;
    for (Path file : files) {
      Path project = Folders.projectOf(Folders.parentOf(file)).orElse(folder);
      Attempt attempt =
          Attempt.of(project, new DiskFiles(project), file, Folders.nameOf(folder, file));
      Outcome outcome = attempt.outcome();
      if (isFolder && isOtherMarkdown(attempt, project)) {
        continue;
      }
      FileNoteText.print(outcome.fileNotes(), terminal);
      terminal.warn(outcome.notices());
      terminal.complain(outcome.errors());
      if (json && attempt.hasResults()) {
        terminal.out().data(Json.line(ResultsJson.of(outcome, folder)));
      } else if (!json && (attempt.hasResults() || !isFolder)) {
        VerdictText.print(outcome, terminal);
      }
      status = status.worst(attempt.status());
    }
    return status;
  }

  /** The rest of a project holds copies of designs, such as the site's {@code source.txt}. */
  private static boolean isAmongDesigns(Diagnostic stray) {
    Path file = stray.position().file();
    return !SiteBuilder.isInASite(file)
        && Folders.projectOf(Folders.parentOf(file))
            .map(project -> project.resolve(Folders.CONTENT))
            .filter(Files::isDirectory)
            .map(file::startsWith)
            .orElse(true);
  }

  /** A README or a manual: outside the project's content, and without front matter. */
  private static boolean isOtherMarkdown(Attempt attempt, Path project) throws IOException {
    Path file = attempt.outcome().file();
    Path content = project.resolve(Folders.CONTENT);
    if (attempt.failed()
        || !attempt.outcome().isPlainPage()
        || !Files.isDirectory(content)
        || file.startsWith(content)) {
      return false;
    }
    try {
      return !SourceText.opening(new DiskFiles(project).read(file))
          .replace("\uFEFF", "")
          .stripLeading()
          .startsWith("---");
    } catch (RefusedFileException e) {
      return false;
    }
  }
}
