package io.pilebook.cli;

import io.pilebook.project.RefusalException;
import io.pilebook.project.Status;
import io.pilebook.serve.Preview;
import io.pilebook.site.build.BuildResult;
import io.pilebook.site.build.SiteBuilder;
import java.io.IOException;
import java.net.URI;

/** Shows the site in a browser, and keeps it fresh until it is stopped. */
final class ServeCommand implements Command {
  private static final String DEFAULT_PORT = "8000";
  private static final int LAST_PORT = 65_535;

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
      preview.run(new ProgressLine(terminal));
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return Status.DONE;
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
    public void failed(Exception failure) {
      terminal.complain(failure);
    }
  }
}
