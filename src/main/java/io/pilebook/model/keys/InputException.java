package io.pilebook.model.keys;

import java.util.List;
import java.util.stream.Collectors;

/** Stops a calculation whose inputs are missing or outside the method's range. */
public final class InputException extends RuntimeException {
  private final transient List<Problem> problems;

  public InputException(List<Problem> problems) {
    super(
        problems.stream()
            .map(problem -> problem.key() + ": " + problem.message().key())
            .collect(Collectors.joining("; ")));
    this.problems = List.copyOf(problems);
  }

  public List<Problem> problems() {
    return problems;
  }

  /** The keys that the problems are about. */
  public List<String> keys() {
    return problems().stream().map(Problem::key).distinct().toList();
  }
}
