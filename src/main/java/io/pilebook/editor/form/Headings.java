package io.pilebook.editor.form;

import io.pilebook.input.table.Heading;
import io.pilebook.input.table.Vocabulary;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Schema;
import io.pilebook.results.Json;
import io.pilebook.text.Language;
import io.pilebook.text.Wording;
import io.pilebook.units.UnitSystem;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells the columns of a pasted table by their headings, with the words that files may use. */
public final class Headings {
  private static final List<Vocabulary> VOCABULARIES =
      Stream.of("ground-headings.properties", "load-headings.properties")
          .map(resource -> new Vocabulary(resource, name -> Optional.empty()))
          .toList();

  private Headings() {}

  /**
   * For each heading: the key that it names in a list, if any; what its brackets hold; and whether
   * it names a borehole, which makes the table a survey's and not one list's.
   */
  public static List<Json.Members> match(Schema schema, String list, List<String> headings) {
    List<Key<?>> keys = schema.keys().stream().filter(k -> k.scope().equals(list + "[]")).toList();
    return headings.stream()
        .map(
            typed -> {
              Heading heading = Heading.of(typed, name -> find(keys, name).isPresent());
              Optional<String> key =
                  find(keys, Heading.fold(typed)).or(() -> find(keys, heading.name()));
              return Json.object()
                  .put("key", key.orElse(null))
                  .put("note", note(heading, key.isPresent()))
                  .put("hole", roles(heading.name()).anyMatch("hole"::equals));
            })
        .toList();
  }

  /** It goes after each number, so words that are no unit become an error and are not lost. */
  private static String note(Heading heading, boolean known) {
    return known && !heading.role().isEmpty()
        ? heading.note()
        : heading.typed().replaceFirst("^(?:.*[(\\[](.*?)[)\\]])?.*$", "$1");
  }

  private static Optional<String> find(List<Key<?>> keys, String name) {
    return keys.stream()
        .filter(key -> names(key).anyMatch(name::equals))
        .map(Key::name)
        .findFirst()
        .or(
            () ->
                roles(name)
                    .map(role -> role.equals("description") ? "soil" : role)
                    .filter(role -> keys.stream().map(Key::name).anyMatch(role::equals))
                    .findFirst());
  }

  private static Stream<String> names(Key<?> key) {
    return Stream.concat(
            Stream.of(key.name()),
            Stream.of(Language.values())
                .map(language -> new Wording(language, UnitSystem.SI).plain(key.label())))
        .map(Heading::fold);
  }

  private static Stream<String> roles(String name) {
    return VOCABULARIES.stream()
        .flatMap(vocabulary -> vocabulary.role(new Heading(name, name, "")).stream());
  }
}
