package io.pilebook.input;

import static io.pilebook.text.Text.text;

import io.pilebook.text.Text;
import java.io.IOException;
import java.nio.file.Path;

/**
 * A file that a {@link FileSource} will not hand over. The fault is the input's, not the disk's.
 */
public final class RefusedFileException extends IOException {
  private final transient Text reason;
  private final transient Text hint;

  public RefusedFileException(Text reason, Text hint) {
    super(reason.key() + " " + reason.arguments());
    this.reason = reason;
    this.hint = hint;
  }

  /** For a path that leads out of the project folder. */
  public static RefusedFileException outside() {
    return new RefusedFileException(text("input.file.outside"), text("input.file.outside.hint"));
  }

  /** For a file past the limit of all files; a design or a YAML file is told its own, lower one. */
  public static RefusedFileException tooLarge(Path file) {
    Limit limit =
        file.toString().matches("(?is).*\\.(md|ya?ml)")
            ? Limit.DESIGN_MEGABYTES
            : Limit.FILE_MEGABYTES;
    return new RefusedFileException(limit.message(), limit.hint());
  }

  public BadFileException at(Position position) {
    return new BadFileException(position, reason, hint);
  }
}
