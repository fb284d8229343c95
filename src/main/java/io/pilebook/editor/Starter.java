package io.pilebook.editor;

import io.pilebook.model.Pile;
import io.pilebook.project.RefusalException;
import io.pilebook.project.StarterNames;
import io.pilebook.results.Json;
import io.pilebook.text.Bundles;
import io.pilebook.text.Language;
import io.pilebook.text.Text;
import io.pilebook.text.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The files that {@code init} and {@code new} start from. */
final class Starter {
  private Starter() {}

  static List<String> types() {
    return StarterNames.ALL;
  }

  static Object json(Wording wording) {
    return types().stream()
        .map(
            type -> {
              String about = "editor.starter." + type;
              Text label =
                  Stream.of(Pile.Type.values())
                      .filter(pile -> pile.id().equals(type))
                      .map(Pile.Type::label)
                      .findFirst()
                      .orElse(Text.text("footings.starter"));
              return Json.object()
                  .put("id", type)
                  .put("label", wording.plain(label))
                  .put("about", Bundles.has(about) ? wording.plain(Text.text(about)) : "");
            })
        .toList();
  }

  static byte[] design(String type, Language language) throws IOException {
    if (!types().contains(type)) {
      throw new RefusalException("editor.bad_request");
    }
    return file(language.code() + "/" + type + ".md");
  }

  static byte[] file(String name) throws IOException {
    try (InputStream in = Starter.class.getResourceAsStream("/io/pilebook/starters/" + name)) {
      return Objects.requireNonNull(in, name).readAllBytes();
    }
  }
}
