package io.pilebook.cli;

import io.pilebook.editor.Editor;
import io.pilebook.editor.Projects;
import io.pilebook.editor.SystemBrowser;
import io.pilebook.files.Folders;
import io.pilebook.project.RefusalException;
import io.pilebook.project.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;

/** Opens the editor in a browser, and serves it until it is quit or stopped. */
final class EditCommand implements Command {
  private static final int LAST_PORT = 65_535;

  @Override
  public void declare(Syntax syntax) {
    syntax.parameter("DIR", "0..1").option("port", "N").flag("no-browser");
  }

  @Override
  public Status run(Arguments arguments, Terminal terminal) throws IOException {
    OptionalInt port = arguments.option("port").stream().mapToInt(EditCommand::port).findFirst();
    try (Editor editor = new Editor(projects(arguments, terminal), port, terminal.language())) {
      terminal.say("editor.listening", editor.address().toString());
      if (!arguments.has("no-browser") && !SystemBrowser.open(editor.address())) {
        terminal.say("editor.no_browser");
      }
      editor.run();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return Status.DONE;
  }

  /** A folder within a project's content stands for that project. */
  private static Projects projects(Arguments arguments, Terminal terminal) throws IOException {
    Optional<Path> folder =
        arguments
            .optional(0)
            .map(terminal::resolve)
            .map(
                given ->
                    Folders.projectOf(given)
                        .filter(project -> given.startsWith(project.resolve(Folders.CONTENT)))
                        .orElse(given))
            .or(() -> Folders.projectOf(terminal.folder()));
    return folder.isPresent()
        ? Projects.only(folder.get())
        : Projects.chosenFrom(Path.of(System.getProperty("user.home")));
  }

  private static int port(String typed) {
    if (!typed.matches("[0-9]{1,5}") || Integer.parseInt(typed) > LAST_PORT) {
      throw new RefusalException("cli.serve.badport", typed);
    }
    return Integer.parseInt(typed);
  }
}
