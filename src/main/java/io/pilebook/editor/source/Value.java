package io.pilebook.editor.source;

import io.pilebook.input.decoding.SourceText;
import io.pilebook.input.yaml.Tree;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Inputs without their places in a file. Two are equal when they mean the same. */
public sealed interface Value {
  /** Text as it was typed. */
  record Word(String text) implements Value {
    /** What a reader would make of a keyboard's or a spreadsheet's text. */
    public static Word typed(String text) {
      return new Word(SourceText.cleanValue(text).replaceAll("\\p{Z}", " "));
    }
  }

  record Items(List<Value> items) implements Value {}

  /** Entries in the order that they were written. */
  record Entries(Map<String, Value> entries) implements Value {
    public static final Entries EMPTY = new Entries(Map.of());

    public Optional<Value> get(String name) {
      return Optional.ofNullable(entries.get(name));
    }

    /** The text of an entry, or nothing if it is absent or not a single value. */
    public String text(String name) {
      return entries.get(name) instanceof Word word ? word.text() : "";
    }

    /** The mapping of an entry, or an empty one. */
    public Entries section(String name) {
      return entries.get(name) instanceof Entries section ? section : EMPTY;
    }

    /** The items of an entry, or none if it is absent. */
    public List<Value> list(String name) {
      return get(name).map(Value::asList).orElse(List.of());
    }

    /** The words of an entry that is one word or a list of them. */
    public List<String> texts(String name) {
      return list(name).stream()
          .filter(Word.class::isInstance)
          .map(word -> ((Word) word).text())
          .toList();
    }

    public Entries with(String name, Value value) {
      Map<String, Value> changed = new LinkedHashMap<>(entries);
      changed.put(name, value);
      return new Entries(Collections.unmodifiableMap(changed));
    }

    public Entries with(String name, String text) {
      return with(name, Word.typed(text));
    }

    public Entries without(String... names) {
      Map<String, Value> kept = new LinkedHashMap<>(entries);
      List.of(names).forEach(kept::remove);
      return new Entries(Collections.unmodifiableMap(kept));
    }
  }

  /** The items of a list; anything else is a list of one. */
  default List<Value> asList() {
    return this instanceof Items list ? list.items() : List.of(this);
  }

  /** With every word as a reader would give it back. */
  default Value cleaned() {
    if (this instanceof Entries mapping) {
      Map<String, Value> entries = new LinkedHashMap<>();
      mapping.entries().forEach((name, own) -> entries.put(Word.typed(name).text(), own.cleaned()));
      return new Entries(Collections.unmodifiableMap(entries));
    }
    return this instanceof Word word
        ? Word.typed(word.text())
        : new Items(asList().stream().map(Value::cleaned).toList());
  }

  static Value of(Tree tree) {
    if (tree instanceof Tree.Mapping mapping) {
      Map<String, Value> entries = new LinkedHashMap<>();
      mapping.entries().forEach((name, entry) -> entries.put(name, of(entry.value())));
      return new Entries(Collections.unmodifiableMap(entries));
    }
    return tree instanceof Tree.Scalar scalar
        ? new Word(scalar.text())
        : new Items(tree.asList().stream().map(Value::of).toList());
  }
}
