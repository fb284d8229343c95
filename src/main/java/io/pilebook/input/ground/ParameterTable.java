package io.pilebook.input.ground;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives layers the design values that a site's tables hold for them. */
final class ParameterTable {
  private final List<SoilParameters> rows;
  private final Survey survey;
  private final boolean byHole;
  private final Map<List<String>, List<SoilParameters>> known = new HashMap<>();
  private final Set<SoilParameters> used = new HashSet<>();

  ParameterTable(List<SoilParameters> rows, Survey survey) {
    this.rows = rows;
    this.survey = survey;
    byHole = rows.stream().anyMatch(row -> !row.hole().isEmpty());
  }

  Stratum apply(String hole, Stratum layer, List<SptReading> tests) {
    if (rows.isEmpty()) {
      return layer;
    }
    List<SoilParameters> closest =
        known.computeIfAbsent(
            List.of(byHole ? hole : "", layer.name(), layer.description(), layer.soil().toString()),
            unused -> SoilParameters.closest(rows, hole, layer));
    used.addAll(closest);
    if (closest.size() > 1) {
      survey.note(
          closest.get(1).values().position(),
          "input.left.parameters_twice",
          layer.label(),
          closest.get(0).values().position().line());
    }
    if (closest.size() != 1) {
      return layer;
    }
    SoilParameters row = closest.get(0);
    if (row.values().has("n")
        && !layer.properties().has("n")
        && tests.stream()
            .anyMatch(test -> test.depth() >= layer.top() && test.depth() < layer.bottom())) {
      survey.note(row.values().position(), "input.read.design_n", row.label());
    }
    return row.appliedTo(layer);
  }

  void noteUnused() {
    rows.stream()
        .filter(row -> !used.contains(row))
        .forEach(
            row ->
                survey.note(row.values().position(), "input.left.parameters_unused", row.label()));
  }
}
