package io.pilebook.cli;

import io.pilebook.files.Folders;
import io.pilebook.project.RefusalException;
import io.pilebook.project.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Starts a project. A file that is already there is kept. */
final class InitCommand implements Command {
  private static final List<Map.Entry<String, String>> FILES =
      List.of(
          Map.entry("LANG/pilebook.yaml", Folders.SETTINGS),
          Map.entry("LANG/driven.md", Folders.CONTENT + "/p1.md"),
          Map.entry("gitignore", ".gitignore"),
          Map.entry("workflow.yml", ".github/workflows/pilebook.yml"));

  @Override
  public void declare(Syntax syntax) {
    syntax.parameter("DIR", "0..1");
  }

  @Override
  public Status run(Arguments arguments, Terminal terminal) throws IOException {
    Path project = terminal.resolve(arguments.optional(0).orElse("."));
    if (Files.exists(project.resolve(Folders.SETTINGS)) || Files.isRegularFile(project)) {
      throw new RefusalException("cli.init.exists", terminal.show(project));
    }
    boolean hasDesigns = !Folders.markdownIn(project.resolve(Folders.CONTENT)).isEmpty();
    for (Map.Entry<String, String> file : FILES) {
      Path target = project.resolve(file.getValue());
      if (!hasDesigns || !file.getValue().endsWith(".md")) {
        boolean written = Starters.copy(file.getKey(), terminal.language(), target);
        terminal.say(written ? "cli.created" : "cli.init.kept", terminal.show(target));
      }
    }
    terminal.say("cli.init.next", terminal.quote(project));
    return Status.DONE;
  }
}
