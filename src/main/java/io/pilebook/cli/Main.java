package io.pilebook.cli;

import io.pilebook.project.Status;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Properties;

/** The {@code pilebook} command. */
public final class Main {
  /** Lets {@code pilebook.cmd} tell our failures from those of a Java that cannot start. */
  private static final int OFFSET_FOR_CMD = 100;

  private Main() {}

  public static void main(String[] arguments) {
    boolean fromCmd = Boolean.getBoolean("pilebook.cmd");
    int status;
    try {
      status = run(terminal(), fromCmd ? typedInCmd() : arguments);
    } catch (RuntimeException | Error e) {
      // Left uncaught it would give the status of N.G.
      System.err.println("pilebook: " + e);
      status = Status.FAILURE.exitCode();
    }
    System.exit(fromCmd && status != 0 ? OFFSET_FOR_CMD + status : status);
  }

  private static String[] typedInCmd() {
    String line = System.getenv().getOrDefault("PILEBOOK_ARGUMENTS", "");
    return WindowsArguments.split(line, Path.of("")).toArray(String[]::new);
  }

  private static Terminal terminal() {
    System.setProperty("java.awt.headless", "true");
    // Otherwise picocli loads java.sql and java.time for converters that no command needs.
    System.setProperty("picocli.converters.excludes", "java.*");
    System.setProperty("picocli.disable.closures", "true");
    Properties system = System.getProperties();
    boolean console = hasConsole();
    Charset errors = Locales.charset("stderr", system, console);
    return new Terminal(
        Path.of("").toAbsolutePath(),
        new Terminal.Channel(
            new FileOutputStream(FileDescriptor.out), Locales.charset("stdout", system, console)),
        new Terminal.Channel(new FileOutputStream(FileDescriptor.err), errors),
        Locales.language(System.getenv(), system, errors),
        console);
  }

  /** Runs one command in this process, and returns its exit status. */
  public static int run(Terminal terminal, String... arguments) {
    return Dispatcher.run(terminal, arguments).exitCode();
  }

  /** Java 22 to 24 give a console even in a pipe, and a method that tells the difference. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
