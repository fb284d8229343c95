package io.pilebook.input.yaml;

import static io.pilebook.text.Text.text;

import io.pilebook.input.BadFileException;
import io.pilebook.input.DesignFile;
import io.pilebook.input.Diagnostic;
import io.pilebook.input.Diagnostics;
import io.pilebook.input.Position;
import io.pilebook.input.SourceMap;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.InvalidValueException;
import io.pilebook.model.keys.ItemsType;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.ListType;
import io.pilebook.model.keys.NamedType;
import io.pilebook.model.keys.Problem;
import io.pilebook.model.keys.Schema;
import io.pilebook.model.keys.TextType;
import io.pilebook.model.keys.ValueType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Checks a tree against the declared keys. A bad value is reported and left out; the rest goes on.
 */
public final class Binder {
  private static final Pattern NUMBER_SIGN = Pattern.compile(" +#\\d");

  /**
   * A mapping's path as declared ({@code loads[]}), in the file ({@code loads[2]}) and in its item.
   */
  private record Place(String declared, String located, String relative) {
    Place child(String name) {
      return new Place(
          Schema.join(declared, name), Schema.join(located, name), Schema.join(relative, name));
    }
  }

  private final Schema schema;
  private final Diagnostics errors;
  private final Map<String, Position> positions = new HashMap<>();

  private Binder(Schema schema, Diagnostics errors) {
    this.schema = schema;
    this.errors = errors;
  }

  public static DesignFile.Variant bind(Schema schema, Tree.Mapping design, Diagnostics errors) {
    Binder binder = new Binder(schema, errors);
    Fields.Builder fields = Fields.builder();
    binder.mapping(design, new Place("", "", ""), fields);
    return new DesignFile.Variant(
        fields.build(), new SourceMap(design.position(), binder.positions));
  }

  /**
   * Reads one value.
   *
   * @throws BadFileException at the value, with {@code at} as its key
   */
  public static <T> T value(ValueType<T> type, Tree value, String at) {
    Problem problem;
    if (value instanceof Tree.Scalar scalar && !scalar.isBlank()) {
      try {
        return type.parse(new TextType().parse(scalar.text()));
      } catch (InvalidValueException e) {
        problem = e.at(at);
      }
    } else {
      problem =
          new Problem(
              at,
              text(value.isBlank() ? "input.value.empty" : "input.value.not_single"),
              text("model.value.write", type.expected()));
    }
    throw new BadFileException(
        List.of(new Diagnostic(value.position(), at, problem.message(), problem.hint())));
  }

  private void mapping(Tree.Mapping mapping, Place place, Fields.Builder fields) {
    Set<String> members = schema.members(place.declared());
    mapping
        .entries()
        .forEach(
            (name, entry) -> {
              Place child = place.child(name);
              if (members.contains(name)) {
                positions.put(child.located(), entry.position());
                member(entry.value(), child, fields);
              } else if (!errors.isFull()) {
                errors.add(
                    new Diagnostic(
                        entry.position(),
                        child.located(),
                        text("input.key.unknown", name),
                        KeyHints.forUnknown(schema, place.declared(), name, entry.value())));
              }
            });
  }

  private void member(Tree value, Place place, Fields.Builder fields) {
    Optional<Key<?>> key = schema.key(place.declared());
    Set<String> members = schema.members(place.declared());
    if (value instanceof Tree.Mapping inner && !members.isEmpty()) {
      mapping(inner, place, fields.section(place.relative()));
    } else if (value instanceof Tree.Scalar
        && !value.isBlank()
        && schema.takesCode(place.declared())) {
      mapping(Tree.Mapping.empty(value.position()).with(Schema.CODE, value), place, fields);
    } else if (value instanceof Tree.Mapping byId && schema.isById(place.declared())) {
      member(byId.asRows(Schema.ID), place, fields);
    } else if (key.isPresent()) {
      set(key.get(), value, place.located(), fields);
    } else {
      fields.section(place.relative());
      if (!value.isBlank()) {
        errors.add(
            value.position(),
            place.located(),
            "input.value.not_mapping",
            place.located(),
            List.copyOf(members));
      }
    }
  }

  @SuppressWarnings("unchecked") // The key's own type says that its value is such a list.
  private <T> void set(Key<T> key, Tree value, String at, Fields.Builder fields) {
    ValueType<T> type = key.type();
    if (value.isBlank()
        && (type instanceof TextType || type instanceof ListType || type instanceof ItemsType)) {
      return;
    }
    if (type instanceof ItemsType items) {
      items(key.path(), items.most(), value, at).ifPresent(list -> fields.put(key, (T) list));
    } else if (type instanceof ListType<?> list) {
      values(list, value, at).ifPresent(found -> fields.put(key, (T) found));
    } else if (type instanceof NamedType<?> named && value instanceof Tree.Mapping mapping) {
      named(named, mapping, at).ifPresent(found -> fields.put(key, (T) found));
    } else if (type instanceof TextType && isCutAtNumberSign(value)) {
      errors.add(value.position(), at, "input.value.number_sign");
    } else {
      errors.attempt(at, () -> value(type, value, at)).ifPresent(found -> fields.put(key, found));
    }
  }

  /** YAML would quietly read the title {@code Pier #3} as {@code Pier}. */
  private static boolean isCutAtNumberSign(Tree value) {
    String line = value.position().sourceLine();
    int start = value.position().column() - 1;
    return value instanceof Tree.Scalar scalar
        && line.startsWith(scalar.text(), start)
        && NUMBER_SIGN
            .matcher(line)
            .region(start + scalar.text().length(), line.length())
            .lookingAt();
  }

  private Optional<List<Object>> values(ListType<?> type, Tree value, String at) {
    List<Tree> items = value.asList();
    if (isTooLong(items, type.most(), at)) {
      return Optional.empty();
    }
    List<Object> found = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Tree item = items.get(i);
      String place = at + "[" + i + "]";
      positions.put(place, item.position());
      errors.attempt(place, () -> value(type.element(), item, place)).ifPresent(found::add);
    }
    return found.size() == items.size() ? Optional.of(List.copyOf(found)) : Optional.empty();
  }

  private Optional<Map<String, Object>> named(NamedType<?> type, Tree.Mapping mapping, String at) {
    if (isTooLong(
        mapping.entries().values().stream().map(Tree.Entry::value).toList(), type.most(), at)) {
      return Optional.empty();
    }
    Map<String, Object> found = new LinkedHashMap<>();
    mapping
        .entries()
        .forEach(
            (name, entry) -> {
              positions.put(Schema.join(at, name), entry.position());
              errors
                  .attempt(at, () -> value(type.element(), entry.value(), at))
                  .ifPresent(each -> found.put(name, each));
            });
    return found.size() == mapping.entries().size()
        ? Optional.of(Collections.unmodifiableMap(found))
        : Optional.empty();
  }

  private Optional<List<Fields>> items(String path, int most, Tree value, String at) {
    if (!(value instanceof Tree.Sequence sequence)) {
      errors.add(value.position(), at, "input.value.not_list", at);
      return Optional.empty();
    }
    if (isTooLong(sequence.items(), most, at)) {
      return Optional.empty();
    }
    List<Fields> found = new ArrayList<>();
    for (Tree item : sequence.items()) {
      if (errors.isFull()) {
        return Optional.empty();
      }
      String place = at + "[" + found.size() + "]";
      positions.put(place, item.position());
      Fields.Builder fields = Fields.builder(place);
      if (item instanceof Tree.Mapping mapping) {
        mapping(mapping, new Place(path + "[]", place, ""), fields);
      } else {
        errors.add(
            item.position(),
            place,
            "input.value.not_mapping",
            place,
            List.copyOf(schema.members(path + "[]")));
      }
      found.add(fields.build());
    }
    return Optional.of(List.copyOf(found));
  }

  private boolean isTooLong(List<Tree> items, int most, String at) {
    if (items.size() > most) {
      errors.add(items.get(most).position(), at, "input.value.too_many", at, most);
    }
    return items.size() > most;
  }
}
