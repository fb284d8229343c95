package io.pilebook.editor.view;

import io.pilebook.input.Diagnostic;
import io.pilebook.input.ground.Borehole;
import io.pilebook.input.ground.GroundData;
import io.pilebook.input.ground.SptReading;
import io.pilebook.input.ground.Stratum;
import io.pilebook.input.yaml.Tree;
import io.pilebook.results.Json;
import io.pilebook.text.Wording;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What was read from survey files, assumed and left out, before any of it is used. */
public record GroundPreview(Wording wording) {
  public Json.Members json(GroundData data) {
    List<Json.Members> holes = new ArrayList<>();
    data.ids().forEach(id -> holes.add(hole(data, id)));
    data.refused().forEach((id, errors) -> holes.add(hole(data, id).put("errors", faults(errors))));
    return Json.object()
        .put("holes", holes)
        .put("notes", data.notes().stream().map(note -> Faults.ofNote(note, wording)).toList());
  }

  private Json.Members hole(GroundData data, String id) {
    Optional<Borehole> hole = data.hole(id);
    List<Stratum> strata = hole.map(Borehole::strata).orElse(List.of());
    List<SptReading> tests = hole.map(Borehole::spt).orElse(List.of());
    return Json.object()
        .put("id", id)
        .put("layers", strata.stream().map(stratum -> layer(stratum, tests)).toList())
        .put("depth", strata.isEmpty() ? "" : depth(strata.get(strata.size() - 1).bottom()))
        .put("tests", tests.size())
        .put("cones", data.sounding(id).map(sounding -> sounding.readings().size()).orElse(0))
        .put(
            "waterTable",
            hole.flatMap(Borehole::waterTable).orElse(null) instanceof Tree.Scalar level
                ? level.text()
                : "")
        .put("errors", faults(hole.map(Borehole::faults).orElse(List.of())));
  }

  private Json.Members layer(Stratum stratum, List<SptReading> tests) {
    return Json.object()
        .put("depths", depth(stratum.top()) + " ~ " + depth(stratum.bottom()))
        .put("text", stratum.fullText())
        .put("soil", stratum.soil().map(soil -> wording.plain(soil.label())).orElse(""))
        .put(
            "blows",
            tests.stream()
                .filter(test -> test.depth() >= stratum.top() && test.depth() < stratum.bottom())
                .map(SptReading::typed)
                .toList());
  }

  private String depth(double metres) {
    return Measure.LENGTH.base(metres).digits(wording.units()).toString();
  }

  private List<Json.Members> faults(List<Diagnostic> errors) {
    return errors.stream().map(error -> Faults.inFile(error, wording)).toList();
  }
}
