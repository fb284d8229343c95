package io.pilebook.editor.form;

import io.pilebook.input.ReactionKeys;
import io.pilebook.model.CaseType;
import io.pilebook.model.Load;
import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.EitherType;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.ListType;
import io.pilebook.model.keys.NamedType;
import io.pilebook.model.keys.ValueType;
import io.pilebook.results.Json;
import io.pilebook.text.Bundles;
import io.pilebook.text.Language;
import io.pilebook.text.Text;
import io.pilebook.text.Wording;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The words that a key chooses among, and their names for people. */
public final class Choices {
  private Choices() {}

  public static Optional<ChoiceType<?>> of(ValueType<?> type) {
    if (type instanceof ListType<?> list) {
      return of(list.element());
    } else if (type instanceof NamedType<?> named) {
      return of(named.element());
    } else if (type instanceof EitherType<?> either) {
      return Optional.of(either.words());
    }
    return type instanceof ChoiceType<?> choices ? Optional.of(choices) : Optional.empty();
  }

  /** The report's name for it, else the editor's, else its Korean synonym, else the word itself. */
  public static String label(Key<?> key, ChoiceType<?> type, Object choice, Wording wording) {
    String word = type.spelling(choice);
    String own = "editor.word." + word;
    return Stream.of(Optional.of(key.choiceLabel(choice)), labelOf(meaning(type, choice)))
        .flatMap(Optional::stream)
        .filter(label -> !label.key().equals(Text.EMPTY.key()))
        .findFirst()
        .or(() -> Optional.of(Text.text(own)).filter(unused -> Bundles.has(own)))
        .map(wording::plain)
        .or(
            () ->
                synonyms(type, choice)
                    .filter(other -> wording.language() == Language.KO && other.matches("[가-힣].*"))
                    .findFirst())
        .orElse(word);
  }

  /** With all that a pasted cell may say for each, in either language. */
  static List<Json.Members> json(Key<?> key, ChoiceType<?> type, Wording wording) {
    return type.choices().values().stream()
        .map(
            choice ->
                Json.object()
                    .put("word", type.spelling(choice))
                    .put("label", label(key, type, choice, wording))
                    .put(
                        "also",
                        Stream.concat(
                                synonyms(type, choice),
                                Stream.of(Language.values())
                                    .map(language -> new Wording(language, wording.units()))
                                    .map(other -> label(key, type, choice, other)))
                            .toList()))
        .toList();
  }

  private static Stream<String> synonyms(ChoiceType<?> type, Object choice) {
    return type.synonyms().entrySet().stream()
        .filter(synonym -> synonym.getValue().equals(choice))
        .map(Map.Entry::getKey);
  }

  /** A case of a reaction file is a type of load or a limit state, and is named as that. */
  private static Object meaning(ChoiceType<?> type, Object choice) {
    return Stream.of(CaseType.TYPE, Load.LimitState.TYPE)
        .filter(unused -> type.equals(ReactionKeys.USE))
        .<Object>flatMap(kind -> kind.find(choice.toString()).stream())
        .findFirst()
        .orElse(choice);
  }

  /** Kinds such as a soil or a pile type name themselves, and share no interface for it. */
  private static Optional<Text> labelOf(Object choice) {
    try {
      return choice.getClass().getMethod("label").invoke(choice) instanceof Text label
          ? Optional.of(label)
          : Optional.empty();
    } catch (ReflectiveOperationException unnamed) {
      return Optional.empty();
    }
  }
}
