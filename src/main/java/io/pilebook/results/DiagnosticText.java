package io.pilebook.results;

import io.pilebook.files.Folders;
import io.pilebook.input.Diagnostic;
import io.pilebook.input.Position;
import io.pilebook.project.Failures;
import io.pilebook.text.Wording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** An error as compilers print theirs, which editors and CI servers can follow to the line. */
public final class DiagnosticText {
  /** Characters shown on each side of the fault in a very long line. */
  private static final int CONTEXT = 80;

  private DiagnosticText() {}

  public static String error(Diagnostic error, String file, Wording wording) {
    return describe("error", error, file, wording);
  }

  /** Each with its file named from the project's folder. */
  public static List<String> errors(List<Diagnostic> errors, Path project, Wording wording) {
    return errors.stream()
        .map(error -> error(error, Folders.nameOf(project, error.position().file()), wording))
        .toList();
  }

  public static String warning(Diagnostic warning, String file, Wording wording) {
    return describe("warning", warning, file, wording);
  }

  /** An error that belongs to no line of any file. */
  public static String failure(Throwable failure, Wording wording) {
    return "pilebook: error: "
        + wording.plain(Failures.describe(failure))
        + "\n  hint: "
        + wording.plain(Failures.hint(failure));
  }

  private static String describe(String severity, Diagnostic error, String file, Wording wording) {
    Position at = error.position();
    String key = error.key().isEmpty() ? "" : " [" + error.key() + "]";
    List<String> lines = new ArrayList<>();
    String place = file + ":" + at.line() + ":" + at.column();
    lines.add(place + ": " + severity + ": " + wording.plain(error.message()) + key);
    if (!at.sourceLine().isBlank()) {
      lines.addAll(excerpt(at));
    }
    String hint = wording.plain(error.hint());
    if (!hint.isEmpty()) {
      lines.add("  hint: " + hint);
    }
    return String.join("\n", lines);
  }

  private static List<String> excerpt(Position at) {
    int[] line = at.sourceLine().replace('\t', ' ').codePoints().toArray();
    int fault = Math.min(Math.max(0, at.column() - 1), line.length);
    int from = Math.max(0, fault - CONTEXT);
    int to = Math.min(line.length, fault + CONTEXT);
    String before = (from > 0 ? "..." : "") + new String(line, from, fault - from);
    String after = new String(line, fault, to - fault) + (to < line.length ? "..." : "");
    String number = "  " + at.line();
    return List.of(
        number + " | " + before + after,
        " ".repeat(number.length()) + " | " + " ".repeat(Columns.width(before)) + "^");
  }
}
