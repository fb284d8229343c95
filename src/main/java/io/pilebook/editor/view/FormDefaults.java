package io.pilebook.editor.view;

import io.pilebook.methods.Registry;
import io.pilebook.methods.piles.FormulaKeys;
import io.pilebook.methods.piles.PileMethod;
import io.pilebook.model.LevelKeys;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.results.Json;
import io.pilebook.text.Text;
import io.pilebook.text.Wording;
import java.util.Map;

/** What an empty field stands for, wherever that is not the default that its key declares. */
public record FormDefaults(Wording wording) {
  /** By key: the project's values, and nothing where the declared default does not apply. */
  public Json.Members json(Fields project, Fields design) {
    Json.Members defaults = new GivenValues(wording).singles(project);
    design
        .given(PileKeys.TYPE)
        .flatMap(Registry::methodFor)
        .map(PileMethod::otherDefaults)
        .orElse(Map.of(FormulaKeys.FORMULA, Text.EMPTY))
        .forEach(
            (key, words) -> {
              if (!project.has(key)) {
                defaults.put(key.path(), wording.plain(words));
              }
            });
    if (design.has(LevelKeys.HEAD_ELEVATION) && !project.has(PileKeys.HEAD_DEPTH)) {
      defaults.put(PileKeys.HEAD_DEPTH.path(), "");
    }
    return defaults;
  }
}
