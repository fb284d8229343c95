package io.pilebook.cli;

import io.pilebook.project.Failures;
import io.pilebook.project.Program;
import io.pilebook.project.RefusalException;
import io.pilebook.project.Status;
import io.pilebook.text.Language;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Finds the command that was asked for, runs it, and turns whatever goes wrong into a message. */
final class Dispatcher {
  /** Java passes on the system's own words, and no error number. */
  private static final Pattern CLOSED_PIPE =
      Pattern.compile("java.io.IOException: (Broken pipe|The pipe |파이프).*");

  private Dispatcher() {}

  static Status run(Terminal given, String... typed) {
    Terminal terminal = given;
    try {
      List<String> words = new ArrayList<>(List.of(typed));
      terminal = takeLanguage(words).map(given::speaking).orElse(given);
      return dispatch(words, terminal);
    } catch (IOException | RuntimeException | Error e) {
      report(e, terminal);
      return Failures.status(e);
    }
  }

  /** A reader that has seen enough, as {@code head} has, needs no message. */
  private static void report(Throwable failure, Terminal terminal) {
    try {
      if (!(failure instanceof UncheckedIOException
          && CLOSED_PIPE.matcher(String.valueOf(failure.getMessage())).matches())) {
        terminal.complain(failure);
      }
    } catch (UncheckedIOException nobodyIsListening) {
      // The exit status still tells.
    }
  }

  private static Status dispatch(List<String> words, Terminal terminal) throws IOException {
    if (words.isEmpty()) {
      terminal.err().print(usage(Syntax.ofAll(terminal)));
      return Status.BAD_INPUT;
    }
    String first = words.get(0);
    List<String> rest = words.subList(1, words.size());
    switch (first) {
      case "-V", "--version" -> terminal.out().line("pilebook " + Program.VERSION);
      case "-h", "--help", "help" ->
          help(rest.stream().findFirst().flatMap(Commands::named), terminal);
      default -> {
        return execute(Commands.named(first).orElseThrow(() -> unknown(first)), rest, terminal);
      }
    }
    return Status.DONE;
  }

  private static Status execute(Commands command, List<String> words, Terminal terminal)
      throws IOException {
    CommandLine.ParseResult parsed;
    try {
      parsed =
          new CommandLine(Syntax.of(command, terminal)).parseArgs(words.toArray(String[]::new));
    } catch (CommandLine.UnmatchedArgumentException e) {
      throw new RefusalException("cli.unmatched", e.getUnmatched(), command.word());
    } catch (CommandLine.MissingParameterException e) {
      List<String> missing =
          e.getMissing().stream()
              .map(
                  each ->
                      each instanceof CommandLine.Model.OptionSpec option
                          ? option.longestName() + " " + option.paramLabel()
                          : each.paramLabel())
              .toList();
      throw new RefusalException("cli.incomplete", missing, command.word());
    } catch (CommandLine.ParameterException e) {
      throw new RefusalException("cli.unmatched", words, command.word());
    }
    if (parsed.isUsageHelpRequested()) {
      help(Optional.of(command), terminal);
      return Status.DONE;
    }
    return command.create().run(new Arguments(parsed), terminal);
  }

  private static void help(Optional<Commands> command, Terminal terminal) {
    CommandSpec all = Syntax.ofAll(terminal);
    terminal
        .out()
        .print(
            usage(
                command
                    .map(
                        each ->
                            Objects.requireNonNull(all.subcommands().get(each.word()))
                                .getCommandSpec())
                    .orElse(all)));
  }

  private static String usage(CommandSpec spec) {
    return new CommandLine(spec).setSeparator(" ").getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  private static RefusalException unknown(String word) {
    return new RefusalException(
        "cli.unknown", word, Stream.of(Commands.values()).map(Commands::word).toList());
  }

  /** The language is taken out first, since the help and the parser's complaints depend on it. */
  private static Optional<Language> takeLanguage(List<String> words) {
    for (int i = 0; i < words.size() && !words.get(i).equals("--"); i++) {
      if (words.get(i).startsWith("--lang=")) {
        return Optional.of(language(words.remove(i).substring("--lang=".length())));
      } else if (words.get(i).equals("--lang")) {
        words.remove(i);
        return Optional.of(language(i < words.size() ? words.remove(i) : ""));
      }
    }
    return Optional.empty();
  }

  private static Language language(String code) {
    return Stream.of(Language.values())
        .filter(language -> language.code().equals(code))
        .findFirst()
        .orElseThrow(() -> new RefusalException("cli.badlang", code));
  }
}
