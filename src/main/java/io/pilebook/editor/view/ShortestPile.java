package io.pilebook.editor.view;

import static io.pilebook.text.Text.text;

import io.pilebook.results.Json;
import io.pilebook.studies.Sizing;
import io.pilebook.text.Text;
import io.pilebook.text.Wording;
import io.pilebook.units.Measure;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** What the search for the shortest pile found. */
public record ShortestPile(Wording wording) {
  public Json.Members json(Sizing sizing) {
    List<Text> notes = new ArrayList<>();
    for (Sizing.Borehole hole : sizing.boreholes()) {
      if (sizing.boreholes().size() > 1) {
        notes.add(
            hole.shortest()
                .map(trial -> text("editor.size.hole", hole.name(), typed(trial.length())))
                .orElse(text("editor.size.hole_none", hole.name())));
      }
      hole.skipped()
          .forEach(
              (problem, from) ->
                  notes.add(
                      text("editor.size.skipped", Measure.LENGTH.base(from), problem.message())));
    }
    if (!sizing.leftOut().isEmpty()) {
      notes.add(text("editor.size.left_out", sizing.leftOut()));
    }
    return Json.object()
        .put("length", sizing.length().map(ShortestPile::typed).orElse(null))
        .put("nearest", sizing.decisive().map(trial -> typed(trial.length())).orElse(null))
        .put(
            "governing",
            sizing
                .decisive()
                .flatMap(trial -> trial.calculation().governing())
                .map(check -> Results.check(check, wording))
                .orElse(null))
        .put("notes", notes.stream().map(wording::plain).distinct().toList());
  }

  private static String typed(double length) {
    return BigDecimal.valueOf(length).stripTrailingZeros().toPlainString() + " m";
  }
}
