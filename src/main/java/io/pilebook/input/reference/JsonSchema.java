package io.pilebook.input.reference;

import static io.pilebook.text.Text.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import io.pilebook.input.InputKeys;
import io.pilebook.model.DocumentKeys;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.keys.AmountType;
import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.CountType;
import io.pilebook.model.keys.EitherType;
import io.pilebook.model.keys.ItemsType;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.ListType;
import io.pilebook.model.keys.NamedType;
import io.pilebook.model.keys.Schema;
import io.pilebook.model.keys.TextType;
import io.pilebook.model.keys.ValueType;
import io.pilebook.text.Wording;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The front matter as a draft-07 JSON Schema, for completion and early warnings in editors. It
 * knows keys and shapes; units and ranges are described, and left for the reader to check.
 */
public final class JsonSchema {
  private static final String GROUND = InputKeys.GROUND.path();
  private static final List<String> ANY_SCALAR = List.of("string", "number", "boolean", "null");
  private static final List<String> STRING_OR_NUMBER = List.of("string", "number");

  private final Schema schema;
  private final Wording wording;

  private JsonSchema(Schema schema, Wording wording) {
    this.schema = schema;
    this.wording = wording;
  }

  /** The schema's text, with its descriptions in one language, and without a final line break. */
  public static String of(Schema schema, Wording wording) {
    JsonSchema generator = new JsonSchema(schema, wording);
    Map<String, Object> root =
        object("$schema", "http://json-schema.org/draft-07/schema#", "title", "Pilebook design");
    root.putAll(generator.mapping(""));
    root.put("required", List.of(DocumentKeys.TITLE.path()));
    StringWriter out = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
      write(json, root);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  private Map<String, Object> mapping(String path) {
    Map<String, Object> properties = new LinkedHashMap<>();
    schema.members(path).forEach(name -> properties.put(name, member(Schema.join(path, name))));
    return object(
        "type",
        path.isEmpty() || path.endsWith("[]") ? "object" : List.of("object", "null"),
        "properties",
        properties,
        "additionalProperties",
        false);
  }

  private Map<String, Object> member(String path) {
    Optional<Key<?>> key = schema.key(path);
    List<Map<String, Object>> shapes = new ArrayList<>();
    if (!schema.members(path).isEmpty()) {
      shapes.add(mapping(path));
    }
    key.ifPresent(
        found ->
            shapes.add(
                found.type() instanceof ItemsType items
                    ? items(path, items)
                    : value(found.type())));
    if (schema.key(path + ".file").isPresent() && !path.equals(GROUND)) {
      shapes.add(object("type", "string"));
    }
    if (schema.isById(path)) {
      shapes.add(object("type", "object", "additionalProperties", mapping(path + "[]")));
    }
    if (schema.takesCode(path)) {
      shapes.add(member(Schema.join(path, Schema.CODE)));
    }
    Map<String, Object> member = key.map(this::notes).orElseGet(LinkedHashMap::new);
    member.putAll(shapes.size() == 1 ? shapes.get(0) : object("anyOf", shapes));
    return member;
  }

  private Map<String, Object> notes(Key<?> key) {
    String expected = wording.plain(text("model.value.write", key.type().expected()));
    Map<String, Object> notes =
        object(
            "title",
            wording.plain(key.label()),
            "description",
            key.help().map(help -> wording.plain(help) + " ").orElse("") + expected);
    if (key.fallback() != null) {
      notes.put(
          "default",
          key.type().equals(ChoiceType.FLAG) ? Boolean.valueOf(key.fallback()) : key.fallback());
    }
    return notes;
  }

  private Map<String, Object> items(String path, ItemsType type) {
    Map<String, Object> item = mapping(path + "[]");
    if (path.equals(InputKeys.BOREHOLES.path())) {
      item = object("$ref", "#/properties/" + GROUND);
    } else if (path.equals(GroundKeys.SPT.path()) || path.equals(GroundKeys.CPT.path())) {
      item =
          object(
              "anyOf",
              List.of(
                  item,
                  object(
                      "type",
                      "array",
                      "minItems",
                      2,
                      "maxItems",
                      schema.members(path + "[]").size())));
    }
    return object("type", List.of("array", "null"), "maxItems", type.most(), "items", item);
  }

  private static Map<String, Object> value(ValueType<?> type) {
    if (type.equals(ChoiceType.FLAG)) {
      return object("enum", List.of(true, false, "true", "false", "yes", "no"));
    } else if (type instanceof ChoiceType<?> choice) {
      return object("enum", words(choice));
    } else if (type instanceof EitherType<?> either) {
      return object("anyOf", List.of(value(either.words()), value(either.amounts())));
    } else if (type instanceof ListType<?> list) {
      Map<String, Object> element = value(list.element());
      return object(
          "anyOf",
          List.of(object("type", "array", "maxItems", list.most(), "items", element), element));
    } else if (type instanceof NamedType<?> named) {
      return object("type", "object", "additionalProperties", value(named.element()));
    } else if (type instanceof CountType count) {
      return object(
          "type", List.of("integer", "string"), "minimum", count.least(), "maximum", count.most());
    } else if (type instanceof AmountType amount && !amount.measure().si().symbol().isEmpty()) {
      return object("type", "string");
    }
    return object("type", type instanceof TextType ? ANY_SCALAR : STRING_OR_NUMBER);
  }

  /** An editor reads a choice such as 1 or true as a number or a flag. */
  private static List<Object> words(ChoiceType<?> choice) {
    Set<Object> words = new LinkedHashSet<>();
    for (String word :
        Stream.concat(
                choice.choices().keySet().stream(), choice.synonyms().keySet().stream().sorted())
            .toList()) {
      words.add(word);
      if (word.matches("\\d{1,9}")) {
        words.add(Integer.valueOf(word));
      } else if (word.matches("true|false")) {
        words.add(Boolean.valueOf(word));
      }
    }
    return List.copyOf(words);
  }

  private static Map<String, Object> object(Object... namesAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return object;
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof Map<?, ?> object) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : object.entrySet()) {
        json.writeFieldName((String) entry.getKey());
        write(json, entry.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> array) {
      json.writeStartArray();
      for (Object item : array) {
        write(json, item);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }
}
