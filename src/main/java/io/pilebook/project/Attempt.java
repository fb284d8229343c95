package io.pilebook.project;

import io.pilebook.calc.Calculation;
import io.pilebook.input.BadFileException;
import io.pilebook.input.Diagnostic;
import io.pilebook.input.FileSource;
import io.pilebook.model.keys.Fields;
import io.pilebook.prose.Prose;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The outcome of a file, even one that could not be read or that met a fault in a method.
 *
 * @param failed whether the errors are an I/O or internal failure rather than bad input
 */
public record Attempt(Outcome outcome, boolean failed) {
  public static Attempt of(Path project, FileSource files, Path file, String source) {
    try {
      return new Attempt(new Evaluator(project, files).evaluate(file, source), false);
    } catch (IOException | RuntimeException | Error e) {
      return unread(file, source).failing(e);
    }
  }

  /** A file of which nothing is known. */
  public static Attempt unread(Path file, String source) {
    return new Attempt(
        new Outcome(
            file,
            source,
            Fields.builder().build(),
            Optional.empty(),
            Calculation.EMPTY,
            Prose.EMPTY,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of()),
        false);
  }

  public Attempt failing(Throwable failure) {
    List<Diagnostic> errors =
        failure instanceof BadFileException bad
            ? bad.errors()
            : List.of(Failures.diagnose(outcome.file(), failure));
    return new Attempt(outcome.failing(errors), Failures.status(failure) == Status.FAILURE);
  }

  public Status status() {
    return failed ? Status.FAILURE : Status.of(outcome.verdict());
  }

  /** A plain page has results only when it is broken or its calc blocks check something. */
  public boolean hasResults() {
    return !outcome.isPlainPage()
        || !outcome.errors().isEmpty()
        || !outcome.calculation().checks().isEmpty();
  }
}
