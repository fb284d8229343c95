package io.pilebook.results;

import io.pilebook.calc.Calculation;
import io.pilebook.input.FileNote;
import io.pilebook.model.DocumentKeys;
import io.pilebook.project.SizingOutcome;
import io.pilebook.studies.Sizing;
import io.pilebook.text.Wording;
import io.pilebook.units.Measure;
import io.pilebook.units.UnitSystem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The object of {@code size --json}. */
public final class SizingJson {
  private SizingJson() {}

  public static Json.Members of(SizingOutcome outcome, Path folder) {
    Wording wording = new Wording(outcome.fields().get(DocumentKeys.LANG), UnitSystem.SI);
    Optional<Sizing> sizing = outcome.sizing();
    Optional<Sizing.Trial> decisive = sizing.flatMap(Sizing::decisive);
    Json.Members json =
        Json.object()
            .put("format", DocumentKeys.CURRENT_FORMAT)
            .put("source", outcome.source())
            .put("length", length(sizing.flatMap(Sizing::length)))
            .put(
                "closest",
                length(
                    decisive
                        .filter(trial -> sizing.flatMap(Sizing::length).isEmpty())
                        .map(Sizing.Trial::length)))
            .put("governing", governing(decisive, wording))
            .put(
                "boreholes",
                sizing.map(Sizing::boreholes).orElse(List.of()).stream()
                    .map(hole -> borehole(hole, wording))
                    .toList())
            .put("left_out", sizing.map(Sizing::leftOut).orElse(List.of()));
    Calculation calculation = decisive.map(Sizing.Trial::calculation).orElse(Calculation.EMPTY);
    List<String> warnings = new ArrayList<>(ResultsJson.warnings(calculation, wording));
    warnings.addAll(FileNote.warningLines(outcome.fileNotes(), wording));
    return ResultsJson.withFindings(json, calculation, warnings, outcome.errors(), folder, wording);
  }

  private static Json.Members borehole(Sizing.Borehole hole, Wording wording) {
    List<Json.Members> skipped = new ArrayList<>();
    hole.skipped()
        .forEach(
            (problem, from) ->
                skipped.add(
                    Json.object()
                        .put("length", length(Optional.of(from)))
                        .put("key", problem.key())
                        .put("message", wording.plain(problem.message()))));
    return Json.object()
        .put("name", hole.name().isEmpty() ? null : hole.name())
        .put("length", length(hole.shortest().map(Sizing.Trial::length)))
        .put("governing", governing(hole.shortest().or(hole::closest), wording))
        .put("skipped", skipped);
  }

  private static Json.@Nullable Members length(Optional<Double> metres) {
    return metres.map(Measure.LENGTH::base).map(ResultsJson::amount).orElse(null);
  }

  private static Json.@Nullable Members governing(Optional<Sizing.Trial> trial, Wording wording) {
    return trial
        .flatMap(tried -> tried.calculation().governing())
        .map(check -> ResultsJson.check(check, wording))
        .orElse(null);
  }
}
