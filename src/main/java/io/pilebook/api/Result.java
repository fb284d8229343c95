package io.pilebook.api;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.NotChecked;
import io.pilebook.calc.expression.Variable;
import io.pilebook.input.BadFileException;
import io.pilebook.project.Outcome;
import io.pilebook.results.Json;
import io.pilebook.results.ResultsJson;
import io.pilebook.site.build.LoneReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One calculated design. Numbers are unrounded, in kN, m, kPa, kN·m and degrees. */
public final class Result {
  /**
   * As in results.json; {@code NONE} means that no load was checked against the bearing resistance.
   */
  public enum Verdict {
    OK,
    NG,
    NONE,
    ERROR
  }

  /** One comparison; {@code load} is empty for a rule that no load enters. */
  public record Check(
      String id,
      String title,
      Optional<String> load,
      double demand,
      double capacity,
      boolean passes) {}

  /** One of a design's footings; {@code piles} is 0 where its verdict is {@code ERROR}. */
  public record Footing(
      String name,
      int piles,
      Verdict verdict,
      Map<String, Double> values,
      List<Check> checks,
      List<String> notChecked) {}

  private final Project project;
  private final Path base;
  private final LoneReport report;
  private final Outcome outcome;

  Result(Project project, Path base, LoneReport report) {
    this.project = project;
    this.base = base;
    this.report = report;
    this.outcome = report.outcome();
  }

  public Verdict verdict() {
    return Verdict.valueOf(outcome.verdict().name());
  }

  /** A result by its id, such as {@code axial.design}; empty if this design has no such value. */
  public OptionalDouble value(String id) {
    return Stream.ofNullable(outcome.calculation().values().get(id))
        .mapToDouble(Variable::value)
        .findFirst();
  }

  public List<Check> checks() {
    return checks(outcome.calculation());
  }

  /** Each footing with the worst of each of its checks; none for a design of one foundation. */
  public List<Footing> footings() {
    return outcome.footings().stream()
        .map(
            footing -> {
              Calculation own = footing.calculation();
              Map<String, Double> values = new TreeMap<>();
              own.values().forEach((id, value) -> values.put(id, value.value()));
              return new Footing(
                  footing.name(),
                  footing.piles(),
                  Verdict.valueOf(footing.verdict().name()),
                  Collections.unmodifiableMap(values),
                  checks(own),
                  own.notChecked().stream().map(NotChecked::id).toList());
            })
        .toList();
  }

  private List<Check> checks(Calculation calculation) {
    return calculation.checks().stream()
        .map(
            check ->
                new Check(
                    check.id(),
                    outcome.wording().plain(check.title()),
                    Optional.ofNullable(check.load()),
                    check.demand().value(),
                    check.capacity().value(),
                    check.passes()))
        .toList();
  }

  /** The ids of the checks that the inputs did not allow. The verdict says nothing about them. */
  public List<String> notChecked() {
    return outcome.calculation().notChecked().stream().map(NotChecked::id).toList();
  }

  /** In the design's language. */
  public List<String> warnings() {
    return outcome.warnings(outcome.wording());
  }

  /** In English, each starting with its file, line and column. */
  public List<String> errors() {
    return project.describe(outcome.errors());
  }

  /** The design's results.json. */
  public String json() {
    return Json.indented(ResultsJson.of(outcome, base));
  }

  /**
   * Renders the report.
   *
   * @throws PilebookException if the design or a template has errors
   */
  public byte[] pdf() throws IOException {
    try {
      return report.pdf();
    } catch (BadFileException e) {
      throw new PilebookException(project.describe(e.errors()));
    }
  }
}
