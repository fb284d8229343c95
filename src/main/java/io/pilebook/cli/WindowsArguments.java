package io.pilebook.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Splits the command line that {@code pilebook.cmd} hands over in the environment. Java's own
 * reading of it loses the letters that the system's code page lacks, and takes the end of a quoted
 * {@code "folder\"} for an escaped quote.
 */
final class WindowsArguments {
  private WindowsArguments() {}

  /** Wildcards outside quotes are expanded from the working folder, as Java would. */
  static List<String> split(String line, Path folder) {
    List<String> words = new ArrayList<>();
    for (int at = 0; at < line.length(); at++) {
      if (isSpace(line.charAt(at))) {
        continue;
      }
      StringBuilder word = new StringBuilder();
      boolean quoted = false;
      boolean wild = false;
      for (; at < line.length() && (quoted || !isSpace(line.charAt(at))); at++) {
        char next = line.charAt(at);
        if (quoted && line.startsWith("\"\"", at)) {
          word.append(line.charAt(at++));
        } else if (next == '"') {
          quoted = !quoted;
        } else {
          wild |= !quoted && (next == '*' || next == '?');
          word.append(next);
        }
      }
      List<String> matches = wild ? matches(word.toString(), folder) : List.of();
      words.addAll(matches.isEmpty() ? List.of(word.toString()) : matches);
    }
    return words;
  }

  private static boolean isSpace(char next) {
    return next == ' ' || next == '\t';
  }

  private static List<String> matches(String word, Path folder) {
    int name = Math.max(word.lastIndexOf('\\'), word.lastIndexOf('/')) + 1;
    String parent = word.substring(0, name);
    Pattern wanted =
        Pattern.compile(
            word.substring(name)
                .codePoints()
                .mapToObj(
                    c -> c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(Character.toString(c)))
                .collect(Collectors.joining()),
            Pattern.CASE_INSENSITIVE);
    try (Stream<Path> files = Files.list(folder.resolve(parent))) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(wanted.asMatchPredicate())
          .sorted()
          .map(file -> parent + file)
          .toList();
    } catch (IOException | InvalidPathException noSuchFolder) {
      return List.of();
    }
  }
}
