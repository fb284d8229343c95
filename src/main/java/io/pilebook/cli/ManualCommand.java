package io.pilebook.cli;

import io.pilebook.files.Folders;
import io.pilebook.project.RefusalException;
import io.pilebook.project.Status;
import io.pilebook.site.manual.Manual;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes the manual as HTML, into an empty folder or over an earlier manual. */
final class ManualCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax.parameter("DIR", "0..1");
  }

  @Override
  public Status run(Arguments arguments, Terminal terminal) throws IOException {
    Path folder = terminal.resolve(arguments.optional(0).orElse("manual"));
    boolean taken = Files.isRegularFile(folder) || !Folders.filesIn(folder).isEmpty();
    if (taken && !Files.exists(folder.resolve(Manual.STYLE))) {
      throw new RefusalException("manual.taken", terminal.show(folder));
    }
    Manual.installed().write(folder);
    terminal.say(
        "manual.written",
        terminal.show(folder.resolve(terminal.language().code()).resolve("index.html")));
    return Status.DONE;
  }
}
