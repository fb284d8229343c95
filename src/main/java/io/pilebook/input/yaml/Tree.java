package io.pilebook.input.yaml;

import io.pilebook.input.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A value as it was written, in YAML or in the cells of a table. Every scalar is still text. */
public sealed interface Tree {
  Position position();

  /** Whether nothing was written after the key. */
  default boolean isBlank() {
    return this instanceof Scalar scalar && scalar.text().isBlank();
  }

  /** The items of a list; anything else is a list of one. */
  default List<Tree> asList() {
    return this instanceof Sequence sequence ? sequence.items() : List.of(this);
  }

  record Scalar(String text, Position position) implements Tree {}

  record Sequence(List<Tree> items, Position position) implements Tree {}

  /** A value, and the place of its key. */
  record Entry(Position position, Tree value) {}

  /** Entries in the order that they were written. Immutable. */
  record Mapping(Map<String, Entry> entries, Position position) implements Tree {
    public static Mapping empty(Position position) {
      return new Mapping(Map.of(), position);
    }

    public boolean has(String name) {
      return entries.containsKey(name);
    }

    public Optional<Entry> entry(String name) {
      return Optional.ofNullable(entries.get(name));
    }

    public Optional<Tree> get(String name) {
      return entry(name).map(Entry::value);
    }

    /** Sets a value. A key that was there keeps its place. */
    public Mapping with(String name, Tree value) {
      Map<String, Entry> changed = new LinkedHashMap<>(entries);
      changed.put(
          name, new Entry(entry(name).map(Entry::position).orElse(value.position()), value));
      return new Mapping(changed, position);
    }

    public Mapping without(String... names) {
      Map<String, Entry> kept = new LinkedHashMap<>(entries);
      Stream.of(names).forEach(kept::remove);
      return new Mapping(kept, position);
    }

    /** These entries, then those of {@code base} whose keys are not here. */
    public Mapping over(Mapping base) {
      Map<String, Entry> merged = new LinkedHashMap<>(entries);
      base.entries.forEach(merged::putIfAbsent);
      return new Mapping(merged, position);
    }

    /** The values as a list, each mapping among them with its key as the entry {@code name}. */
    public Sequence asRows(String name) {
      List<Tree> rows = new ArrayList<>();
      entries.forEach(
          (key, entry) -> {
            Tree row = entry.value().isBlank() ? empty(entry.position()) : entry.value();
            rows.add(
                row instanceof Mapping mapping
                    ? mapping.with(name, new Scalar(key, entry.position())).at(entry.position())
                    : row);
          });
      return new Sequence(rows, position);
    }

    public Mapping at(Position place) {
      return new Mapping(entries, place);
    }
  }
}
