package io.pilebook.cli;

import io.pilebook.files.Folders;
import io.pilebook.project.RefusalException;
import io.pilebook.project.StarterNames;
import io.pilebook.project.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Starts a design from a commented example. */
final class NewCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax.parameter("TYPE", "1", types().toArray(String[]::new)).parameter("FILE", "1");
  }

  @Override
  public Status run(Arguments arguments, Terminal terminal) throws IOException {
    String type = arguments.required(0);
    if (!types().contains(type)) {
      throw new RefusalException("cli.new.badtype", type, types());
    }
    String name = arguments.required(1);
    Path file =
        terminal.resolve(name.toLowerCase(Locale.ROOT).endsWith(".md") ? name : name + ".md");
    if (!Starters.copy("LANG/" + type + ".md", terminal.language(), file)) {
      throw new RefusalException("cli.new.exists", terminal.show(file));
    }
    terminal.say("cli.created", terminal.show(file));
    if (Folders.projectOf(Folders.parentOf(file))
        .filter(project -> file.startsWith(project.resolve(Folders.CONTENT)))
        .isEmpty()) {
      terminal.say("cli.new.outside", terminal.quote(file));
    }
    return Status.DONE;
  }

  private static List<String> types() {
    return StarterNames.ALL;
  }
}
