package io.pilebook.cli;

import io.pilebook.project.Status;
import java.io.IOException;

/** One subcommand. Its help is {@code cli.NAME} in the bundle, and {@code cli.NAME.OPTION}. */
interface Command {
  default void declare(Syntax syntax) {}

  Status run(Arguments arguments, Terminal terminal) throws IOException;
}
