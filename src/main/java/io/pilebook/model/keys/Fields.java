package io.pilebook.model.keys;

import static io.pilebook.text.Text.text;

import io.pilebook.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The validated values of a design, or of one item of a list in it, such as a layer. Immutable. */
public final class Fields {
  private final String location;
  private final String scope;
  private final Map<String, Object> values;
  private final Set<String> sections;

  private final @Nullable Set<String> read;

  private Fields(
      String location,
      String scope,
      Map<String, Object> values,
      Set<String> sections,
      @Nullable Set<String> read) {
    this.location = location;
    this.scope = scope;
    this.values = values;
    this.sections = sections;
    this.read = read;
  }

  /**
   * The same fields, which add the path of each key that is asked for to {@code read}, as their
   * items and changed copies do.
   */
  public Fields recording(Set<String> read) {
    Map<String, Object> recorded = new LinkedHashMap<>(values);
    recorded.replaceAll(
        (name, value) ->
            value instanceof List<?> list
                ? list.stream()
                    .map(item -> item instanceof Fields fields ? fields.recording(read) : item)
                    .toList()
                : value);
    return new Fields(location, scope, Collections.unmodifiableMap(recorded), sections, read);
  }

  /** The same fields for a look that decides no result, and so does not count as reading. */
  public Fields unrecorded() {
    return new Fields(location, scope, values, sections, null);
  }

  /** Whether a key has been asked for so far; always, if nothing is recorded. */
  public boolean wasRead(Key<?> key) {
    return read == null || read.contains(pathOf(key));
  }

  /** The top level of a design. */
  public static Builder builder() {
    return new Builder("");
  }

  /** One item of a list, at a place such as {@code ground.layers[1]}. */
  public static Builder builder(String location) {
    return new Builder(location);
  }

  public Builder toBuilder() {
    Builder builder = new Builder(location);
    builder.values.putAll(values);
    builder.sections.addAll(sections);
    builder.read = read;
    return builder;
  }

  /** Where these fields are: {@code ground.layers[1]}, or empty at the top level. */
  public String location() {
    return location;
  }

  public String pathOf(Key<?> key) {
    return Schema.join(location, key.name());
  }

  /** Whether the engineer gave this key. */
  public boolean has(Key<?> key) {
    return given(key).isPresent();
  }

  /** Whether a mapping such as {@code uplift} or {@code pile.bell} is there, even if empty. */
  public boolean hasSection(String name) {
    return sections.contains(name);
  }

  /** What the engineer gave, ignoring the key's default. */
  @SuppressWarnings("unchecked") // Only the key's own type produces its value.
  public <T> Optional<T> given(Key<T> key) {
    // A list that is repeated within another, as a footing's loads are, answers to the same keys.
    if (!key.scope().equals(scope)
        && (key.scope().isEmpty() || !scope.endsWith("." + key.scope()))) {
      throw new IllegalArgumentException(key.path() + " is not a key of '" + location + "'");
    }
    if (read != null) {
      read.add(pathOf(key));
    }
    return Optional.ofNullable((T) values.get(key.name()));
  }

  /** What the engineer gave, or else the key's default. */
  public <T> Optional<T> find(Key<T> key) {
    Optional<T> given = given(key);
    return given.isPresent() ? given : key.defaultValue();
  }

  /** The value or its default; if there is neither, an {@link InputException} asks for it. */
  public <T> T get(Key<T> key) {
    Optional<T> found = find(key);
    if (found.isEmpty()) {
      throw missing(key).exception();
    }
    return found.get();
  }

  /** Asks at once for all of these keys that are absent. */
  public void require(Key<?>... keys) {
    Problems problems = new Problems();
    for (Key<?> key : keys) {
      if (find(key).isEmpty()) {
        problems.add(missing(key));
      }
    }
    problems.throwIfAny();
  }

  /** The items of a list, or none if it is absent. */
  public <T> List<T> items(Key<List<T>> key) {
    return find(key).orElse(List.of());
  }

  /** The given values by name, in the order that they were written. */
  public Map<String, Object> values() {
    return values;
  }

  public Problem missing(Key<?> key) {
    return problem(
        key,
        text("model.missing", key.name(), key.label()),
        text("model.missing.hint", key.name(), key.type().expected()));
  }

  public Problem problem(Key<?> key, Text message, Text hint) {
    return new Problem(pathOf(key), message, hint);
  }

  /**
   * A problem whose message is {@code messageKey}, and whose hint is that key with {@code .hint}.
   */
  public Problem problem(Key<?> key, String messageKey, Object... arguments) {
    return problem(key, text(messageKey, arguments), text(messageKey + ".hint"));
  }

  public InputException refusal(Key<?> key, String messageKey, Object... arguments) {
    return problem(key, messageKey, arguments).exception();
  }

  /** Collects values for {@link Fields}. */
  public static final class Builder {
    private final String location;
    private final Map<String, Object> values = new LinkedHashMap<>();
    private final Set<String> sections = new HashSet<>();

    private @Nullable Set<String> read;

    private Builder(String location) {
      this.location = location;
    }

    public <T> Builder put(Key<T> key, T value) {
      values.put(key.name(), value);
      int dot = key.name().lastIndexOf('.');
      return dot < 0 ? this : section(key.name().substring(0, dot));
    }

    /** Takes over the values and mappings of {@code other} whose names are wanted. */
    public Builder take(Fields other, Predicate<String> wanted) {
      other.values.forEach(
          (name, value) -> {
            if (wanted.test(name)) {
              values.put(name, value);
            }
          });
      other.sections.stream().filter(wanted).forEach(this::section);
      return this;
    }

    /** Sets a key from text, as it would be typed in a file. */
    public <T> Builder set(Key<T> key, String typed) {
      return put(key, key.type().parse(typed));
    }

    public Builder remove(Key<?> key) {
      values.remove(key.name());
      return this;
    }

    /** Removes a key, or a mapping with all that it holds. */
    public Builder removeAll(String name) {
      String within = name + ".";
      Predicate<String> gone = other -> other.equals(name) || other.startsWith(within);
      values.keySet().removeIf(gone);
      sections.removeIf(gone);
      return this;
    }

    /** Marks a mapping, and those around it, as present. */
    public Builder section(String name) {
      sections.add(name);
      int dot = name.lastIndexOf('.');
      return dot < 0 ? this : section(name.substring(0, dot));
    }

    /** Appends an item to a list of mappings. */
    @SuppressWarnings("unchecked") // Only this key's type puts a value under its name.
    public Builder item(Key<List<Fields>> key, UnaryOperator<Builder> fill) {
      List<Fields> items =
          new ArrayList<>((List<Fields>) values.getOrDefault(key.name(), List.of()));
      items.add(
          fill.apply(new Builder(Schema.join(location, key.name()) + "[" + items.size() + "]"))
              .build());
      return put(key, List.copyOf(items));
    }

    public Fields build() {
      return new Fields(
          location,
          location.isEmpty() ? "" : Schema.declared(location).intern(),
          Collections.unmodifiableMap(new LinkedHashMap<>(values)),
          Set.copyOf(sections),
          read);
    }
  }
}
