package io.pilebook.editor.view;

import io.pilebook.methods.piles.FormulaKeys;
import io.pilebook.model.LevelKeys;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.results.Json;
import io.pilebook.text.Text;
import io.pilebook.text.Wording;

/** What an empty field stands for, wherever that is not the default that its key declares. */
public record FormDefaults(Wording wording) {
  /** By key: the project's values, and nothing where the declared default does not apply. */
  public Json.Members json(Fields project, Fields design) {
    Json.Members defaults = new GivenValues(wording).singles(project);
    Pile.Type type = design.given(PileKeys.TYPE).orElse(null);
    if (type != Pile.Type.AUGERED && !project.has(FormulaKeys.FORMULA)) {
      defaults.put(
          FormulaKeys.FORMULA.path(),
          type == Pile.Type.DRIVEN ? wording.plain(Text.text("editor.driven_formula")) : "");
    }
    if (design.has(LevelKeys.HEAD_ELEVATION) && !project.has(PileKeys.HEAD_DEPTH)) {
      defaults.put(PileKeys.HEAD_DEPTH.path(), "");
    }
    return defaults;
  }
}
