package io.pilebook.editor.view;

import io.pilebook.editor.form.Choices;
import io.pilebook.input.DesignFile;
import io.pilebook.model.BlowCount;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.keys.EitherType;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Schema;
import io.pilebook.project.ProjectKeys;
import io.pilebook.results.Json;
import io.pilebook.text.Wording;
import io.pilebook.units.Amount;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Values that a design takes from other files, in words, for the form to show but not to edit. */
public record GivenValues(Wording wording) {
  private static final int MOST_ROWS = 300;
  private static final int MOST_NESTED = 6;

  /** By name; a list of rows shows in brief. */
  public Json.Members singles(Fields fields) {
    Json.Members singles = Json.object();
    String scope = Schema.declared(fields.location());
    fields
        .values()
        .forEach(
            (name, value) ->
                ProjectKeys.SCHEMA
                    .key(Schema.join(scope, name))
                    .ifPresent(key -> singles.put(name, words(key, value))));
    return singles;
  }

  /** Each list of rows by its path; those of the ground once for each borehole. */
  public Json.Members lists(DesignFile file) {
    Map<String, List<Object>> lists = new LinkedHashMap<>();
    for (DesignFile.Variant variant : file.variants()) {
      Fields fields = variant.fields();
      fields
          .values()
          .forEach(
              (path, value) -> {
                boolean ofGround = path.startsWith("ground.");
                if (isRows(value) && (ofGround || !lists.containsKey(path))) {
                  lists
                      .computeIfAbsent(path, unused -> new ArrayList<>())
                      .add(
                          table(
                              ofGround ? fields.given(GroundKeys.NAME).orElse("") : "",
                              (List<?>) value));
                }
              });
    }
    Json.Members json = Json.object();
    lists.forEach(json::put);
    return json;
  }

  private Json.Members table(String caption, List<?> rows) {
    return Json.object()
        .put("caption", caption)
        .put("count", rows.size())
        .put("rows", rows.stream().limit(MOST_ROWS).map(row -> singles((Fields) row)).toList());
  }

  /** A row's name and its first amount, such as a load's axial force. */
  private String brief(Fields row) {
    Collection<Object> values = row.values().values();
    return Stream.concat(
            values.stream().filter(String.class::isInstance).limit(1).map(Object::toString),
            values.stream()
                .filter(Amount.class::isInstance)
                .limit(1)
                .map(amount -> ((Amount) amount).print(wording.units())))
        .collect(Collectors.joining(" "));
  }

  private static boolean isRows(Object value) {
    return value instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Fields;
  }

  private String words(Key<?> key, Object value) {
    if (value instanceof Amount amount) {
      return amount.print(wording.units());
    } else if (value instanceof BlowCount blows) {
      return blows.logged();
    } else if (value instanceof EitherType.Value<?> either) {
      return words(
          key, either.amount().isPresent() ? either.amount().get() : either.word().orElseThrow());
    } else if (value instanceof Map<?, ?> named) {
      return named.entrySet().stream()
          .map(entry -> entry.getKey() + ": " + words(key, entry.getValue()))
          .collect(Collectors.joining(", "));
    } else if (value instanceof List<?> list) {
      return isRows(list)
          ? list.stream()
              .limit(MOST_NESTED)
              .map(row -> brief((Fields) row))
              .collect(Collectors.joining(" · ", "", list.size() > MOST_NESTED ? " …" : ""))
          : list.stream().map(item -> words(key, item)).collect(Collectors.joining(", "));
    }
    return Choices.of(key.type())
        .filter(choices -> choices.choices().containsValue(value))
        .map(choices -> Choices.label(key, choices, value, wording))
        .orElse(value.toString());
  }
}
