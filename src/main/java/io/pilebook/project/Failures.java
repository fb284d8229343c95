package io.pilebook.project;

import static io.pilebook.text.Text.text;

import io.pilebook.input.BadFileException;
import io.pilebook.input.Diagnostic;
import io.pilebook.input.Position;
import io.pilebook.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/** Words for whatever was thrown, in place of a stack trace. */
public final class Failures {
  private static final int DEEPEST_CAUSE = 20;

  private Failures() {}

  public static Diagnostic diagnose(Path file, Throwable failure) {
    return new Diagnostic(Position.startOf(file), "", describe(failure), hint(failure));
  }

  public static Status status(Throwable failure) {
    return failure instanceof RefusalException
            || failure instanceof BadFileException
            || failure instanceof InvalidPathException
        ? Status.BAD_INPUT
        : Status.FAILURE;
  }

  public static Text describe(Throwable failure) {
    Throwable cause = unwrap(failure);
    String detail = String.valueOf(cause.getMessage());
    if (cause instanceof RefusalException refusal) {
      return refusal.reason();
    } else if (cause instanceof InvalidPathException path) {
      return text("site.failure.path", path.getInput());
    } else if (cause instanceof OutOfMemoryError) {
      return text("site.failure.memory");
    } else if (cause instanceof AccessDeniedException) {
      return text("site.failure.denied", detail);
    } else if (cause instanceof NoSuchFileException) {
      return text("site.failure.missing", detail);
    } else if (cause instanceof IOException) {
      return text("site.failure.io", detail);
    }
    return text("site.failure.internal", cause + origin(cause));
  }

  public static Text hint(Throwable failure) {
    Throwable cause = unwrap(failure);
    if (cause instanceof RefusalException refusal) {
      return refusal.hint();
    } else if (cause instanceof InvalidPathException) {
      return text("site.failure.path.hint");
    } else if (cause instanceof OutOfMemoryError) {
      return text("site.failure.memory.hint");
    }
    return text(
        cause instanceof IOException ? "site.failure.io.hint" : "site.failure.internal.hint");
  }

  /** A lack of memory comes wrapped in many things, such as a class that then fails to load. */
  private static Throwable unwrap(Throwable failure) {
    if (Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(DEEPEST_CAUSE)
        .anyMatch(
            cause ->
                cause instanceof OutOfMemoryError
                    || (cause instanceof ExceptionInInitializerError
                        && cause.toString().contains("OutOfMemoryError")))) {
      return new OutOfMemoryError();
    }
    return failure instanceof UncheckedIOException wrapper && wrapper.getCause() != null
        ? wrapper.getCause()
        : failure;
  }

  /** One line of our own code is enough for a bug report. */
  private static String origin(Throwable failure) {
    return Stream.of(failure.getStackTrace())
        .filter(frame -> frame.getClassName().startsWith("io.pilebook."))
        .findFirst()
        .map(frame -> " [" + frame.getFileName() + ":" + frame.getLineNumber() + "]")
        .orElse("");
  }
}
