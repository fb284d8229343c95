package io.pilebook.cli;

import io.pilebook.project.RefusalException;
import io.pilebook.project.Status;
import io.pilebook.serve.Preview;
import io.pilebook.site.build.BuildResult;
import io.pilebook.site.build.SiteBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;

/** Shows the site in a browser, and keeps it fresh until it is stopped. */
final class ServeCommand implements Command {
  private static final String DEFAULT_PORT = "8000";
  private static final int LAST_PORT = 65_535;
  private static final Duration LONGEST_FAREWELL = Duration.ofSeconds(10);

  @Override
  public void declare(Syntax syntax) {
    syntax.parameter("DIR", "0..1").option("port", "N").option("out", "DIR");
  }

  @Override
  public Status run(Arguments arguments, Terminal terminal) throws IOException {
    String port = arguments.option("port").orElse(DEFAULT_PORT);
    if (!port.matches("[0-9]{1,5}") || Integer.parseInt(port) > LAST_PORT) {
      throw new RefusalException("cli.serve.badport", port);
    }
    try (SiteBuilder builder = BuildCommand.builder(arguments, terminal);
        Preview preview =
            new Preview(
                builder, Integer.parseInt(port), terminal.wording(), new Log(builder, terminal))) {
      Thread leaving = new Thread(() -> finishPdfs(preview, terminal));
      Runtime.getRuntime().addShutdownHook(leaving);
      try {
        preview.run(new ProgressLine(terminal));
      } finally {
        Runtime.getRuntime().removeShutdownHook(leaving);
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return Status.DONE;
  }

  /** The pages already link to PDFs that the preview has put off. */
  private static void finishPdfs(Preview preview, Terminal terminal) {
    try {
      if (preview.arePdfsDue()) {
        terminal.say("cli.serve.finishing");
        preview.finishPdfs(LONGEST_FAREWELL);
      }
      if (preview.arePdfsDue()) {
        terminal.say("cli.serve.unfinished");
      }
    } catch (InterruptedException | UncheckedIOException nobodyIsListening) {
      // The program is ending, and the next build makes them.
    }
  }

  private record Log(SiteBuilder builder, Terminal terminal) implements Preview.Listener {
    @Override
    public void listening(URI address) {
      terminal.say("cli.serve.listening", address.toString());
    }

    @Override
    public void built(BuildResult result) {
      BuildCommand.print(result, builder, terminal);
    }

    @Override
    public void failed(Throwable failure) {
      terminal.complain(failure);
    }
  }
}
