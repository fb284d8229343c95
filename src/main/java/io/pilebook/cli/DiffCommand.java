package io.pilebook.cli;

import io.pilebook.diff.DiffJson;
import io.pilebook.diff.DiffText;
import io.pilebook.diff.Difference;
import io.pilebook.diff.Revision;
import io.pilebook.files.Folders;
import io.pilebook.history.GitFolder;
import io.pilebook.history.History;
import io.pilebook.input.DiskFiles;
import io.pilebook.input.FileSource;
import io.pilebook.project.Attempt;
import io.pilebook.project.RefusalException;
import io.pilebook.project.Status;
import io.pilebook.results.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Compares a design with itself in another git revision. */
final class DiffCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax.parameter("FILE", "1").parameter("FROM", "1").parameter("TO", "0..1").flag("json");
  }

  @Override
  public Status run(Arguments arguments, Terminal terminal) throws IOException {
    Path file = Folders.real(terminal.resolve(arguments.required(0)));
    Path project = Folders.projectOf(Folders.parentOf(file)).orElse(Folders.parentOf(file));
    GitFolder git =
        GitFolder.around(project).orElseThrow(() -> new RefusalException("diff.repository"));
    try (History history = new History(git, project)) {
      Optional<String> to = arguments.optional(2);
      Revision after =
          to.isPresent()
              ? committed(history, to.get(), file, terminal)
              : working(project, file, terminal);
      Revision before = committed(history, arguments.required(1), file, terminal);
      for (Revision revision : List.of(before, after)) {
        terminal.complain(
            revision.outcome().errors(), revision.name().isEmpty() ? "" : revision.name() + ":");
      }
      Difference difference = Difference.between(before, after);
      if (arguments.has("json")) {
        terminal.out().data(Json.line(DiffJson.of(difference)));
      } else {
        DiffText.lines(difference, terminal.language()).forEach(terminal.out()::line);
      }
      Status status = before.attempt().status().worst(after.attempt().status());
      return status == Status.NOT_GOOD ? Status.DONE : status;
    }
  }

  private static Revision committed(History history, String name, Path file, Terminal terminal)
      throws IOException {
    return Revision.committed(history, name, file, Folders.nameOf(Folders.parentOf(file), file))
        .orElseThrow(() -> new RefusalException("diff.absent", terminal.show(file), name));
  }

  private static Revision working(Path project, Path file, Terminal terminal) throws IOException {
    terminal.requireFile(file);
    FileSource files = new DiskFiles(project);
    return Revision.working(
        Attempt.of(project, files, file, Folders.nameOf(Folders.parentOf(file), file)),
        project,
        files);
  }
}
