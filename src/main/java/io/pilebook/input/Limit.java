package io.pilebook.input;

import static io.pilebook.text.Text.text;

import io.pilebook.text.Text;
import java.util.Locale;

/** The sizes past which input is refused. The length of each list is declared with its key. */
public enum Limit {
  FILE_MEGABYTES(20),
  DESIGN_MEGABYTES(4),
  UNZIPPED_MEGABYTES(30),
  LINES(500_000),
  NESTING(20),
  ALIASES(1_000),
  VALUES(400_000),
  CELLS(1_000_000),
  COLUMNS(500),
  LOG_ROWS(50_000),
  HOLES(5_000),
  PARAMETER_ROWS(500),
  TEXT_ROWS(5_000),
  INCLUDES(4),
  ERRORS(100);

  private static final long MEGABYTE = 1 << 20;

  private final int most;

  Limit(int most) {
    this.most = most;
  }

  public int most() {
    return most;
  }

  /** The limit in bytes, for those that are stated in megabytes. */
  public long bytes() {
    return most * MEGABYTE;
  }

  public Text message() {
    return text("input.limit." + name().toLowerCase(Locale.ROOT), most);
  }

  public Text hint() {
    return text(this == ERRORS ? "input.limit.errors.hint" : "input.limit.hint");
  }

  public BadFileException exceededAt(Position position) {
    return new BadFileException(position, message(), hint());
  }
}
