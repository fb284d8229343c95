package io.pilebook.project;

import io.pilebook.calc.Verdict;

/** How a run ended, from best to worst. */
public enum Status {
  DONE(0),
  NOT_GOOD(1),
  BAD_INPUT(2),
  FAILURE(3);

  private final int exitCode;

  Status(int exitCode) {
    this.exitCode = exitCode;
  }

  public static Status of(Verdict verdict) {
    return switch (verdict) {
      case OK, NONE -> DONE;
      case NG -> NOT_GOOD;
      case ERROR -> BAD_INPUT;
    };
  }

  public int exitCode() {
    return exitCode;
  }

  public Status worst(Status other) {
    return other.exitCode > exitCode ? other : this;
  }
}
