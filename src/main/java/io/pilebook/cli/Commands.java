package io.pilebook.cli;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Every subcommand, in the order of the help. */
enum Commands {
  EDIT,
  INIT,
  NEW,
  IMPORT,
  CHECK,
  SIZE,
  BUILD,
  SERVE,
  DIFF,
  METHODS,
  VERIFY,
  SCHEMA,
  TEMPLATES,
  MANUAL,
  COMPLETION;

  static Optional<Commands> named(String word) {
    return Stream.of(values()).filter(command -> command.word().equals(word)).findFirst();
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Only the command that runs is loaded. */
  Command create() {
    return switch (this) {
      case EDIT -> new EditCommand();
      case INIT -> new InitCommand();
      case NEW -> new NewCommand();
      case IMPORT -> new ImportCommand();
      case CHECK -> new CheckCommand();
      case SIZE -> new SizeCommand();
      case BUILD -> new BuildCommand();
      case SERVE -> new ServeCommand();
      case DIFF -> new DiffCommand();
      case METHODS -> new MethodsCommand();
      case VERIFY -> new VerifyCommand();
      case SCHEMA -> new SchemaCommand();
      case TEMPLATES -> new TemplatesCommand();
      case MANUAL -> new ManualCommand();
      case COMPLETION -> new CompletionCommand();
    };
  }
}
