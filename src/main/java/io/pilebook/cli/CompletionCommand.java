package io.pilebook.cli;

import io.pilebook.project.RefusalException;
import io.pilebook.project.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Prints a script that completes commands and options in a shell. */
final class CompletionCommand implements Command {
  private static final List<String> SHELLS = List.of("bash", "zsh", "powershell");

  @Override
  public void declare(Syntax syntax) {
    syntax.parameter("SHELL", "0..1", SHELLS.toArray(String[]::new));
  }

  @Override
  public Status run(Arguments arguments, Terminal terminal) {
    String shell = arguments.optional(0).orElse(SHELLS.get(0));
    if (!SHELLS.contains(shell)) {
      throw new RefusalException("cli.completion.badshell", shell, SHELLS);
    }
    CommandSpec all = Syntax.ofAll(terminal);
    terminal
        .out()
        .data(
            shell.equals("powershell")
                ? powerShell(all)
                : AutoComplete.bash(all.name(), new CommandLine(all)));
    return Status.DONE;
  }

  private static String powerShell(CommandSpec all) {
    StringBuilder words =
        new StringBuilder("    '' = '" + String.join(" ", all.subcommands().keySet()) + "'\n");
    all.subcommands()
        .forEach(
            (name, command) ->
                words.append(
                    "    '"
                        + name
                        + "' = '"
                        + String.join(" ", wordsOf(command.getCommandSpec()))
                        + "'\n"));
    return """
        Register-ArgumentCompleter -Native -CommandName pilebook, pilebook.cmd -ScriptBlock {
          param($word, $line, $cursor)
          $words = @{
        WORDS  }
          $typed = @($line.CommandElements | Where-Object { $_.Extent.EndOffset -lt $cursor })
          $command = if ($typed.Count -gt 1) { "$($typed[1])" } else { '' }
          if ($word -or $command -in '', 'new') {
            -split "$($words[$command])" | Where-Object { $_.StartsWith($word) }
          }
        }
        """
        .replace("WORDS", words);
  }

  private static List<String> wordsOf(CommandSpec command) {
    List<String> words = new ArrayList<>();
    command.positionalParameters().stream()
        .map(CommandLine.Model.ArgSpec::completionCandidates)
        .filter(Objects::nonNull)
        .forEach(candidates -> candidates.forEach(words::add));
    command.options().forEach(option -> words.add(option.longestName()));
    return words;
  }
}
