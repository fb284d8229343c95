package io.pilebook.cli;

import io.pilebook.files.Folders;
import io.pilebook.project.RefusalException;
import io.pilebook.project.Status;
import io.pilebook.report.BuiltInTemplates;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Copies out the built-in templates. A file that is already there is kept. */
final class TemplatesCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax.parameter("DIR", "0..1");
  }

  @Override
  public Status run(Arguments arguments, Terminal terminal) throws IOException {
    Path folder = folder(arguments.optional(0).map(terminal::resolve), terminal);
    if (Files.isRegularFile(folder)) {
      throw new RefusalException("cli.templates.file", terminal.show(folder));
    }
    for (String name : BuiltInTemplates.names()) {
      Path target = folder.resolve(name);
      boolean written = Starters.create(target, BuiltInTemplates.read(name).orElseThrow());
      terminal.say(written ? "cli.created" : "cli.init.kept", terminal.show(target));
    }
    terminal.say("cli.templates.next");
    return Status.DONE;
  }

  /** A project stands for its {@code templates/}. */
  private static Path folder(Optional<Path> named, Terminal terminal) {
    Path folder = named.or(() -> Folders.projectOf(terminal.folder())).orElse(terminal.folder());
    boolean isProject = named.isEmpty() || Folders.projectOf(folder).equals(named);
    return isProject ? folder.resolve(Folders.TEMPLATES) : folder;
  }
}
