package io.pilebook.editor;

import io.pilebook.calc.NotChecked;
import io.pilebook.input.DesignReader;
import io.pilebook.methods.Calculator;
import io.pilebook.methods.Registry;
import io.pilebook.model.Design;
import io.pilebook.model.DocumentKeys;
import io.pilebook.model.FootingKeys;
import io.pilebook.model.LoadCaseKeys;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.InputException;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Schema;
import io.pilebook.project.Outcome;
import io.pilebook.project.ProjectKeys;
import io.pilebook.text.Language;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The keys that a design has a use for, which are those that its calculation asks about. */
final class Usage {
  /** Those that no method reads, as of the document, linked files and studies; and plain facts. */
  private static final Set<String> ALWAYS =
      ProjectKeys.SCHEMA.keys().stream()
          .filter(
              key ->
                  !Registry.keys().contains(key)
                      || DocumentKeys.KEYS.all().contains(key)
                      || (key.isFact() && !key.path().startsWith("pile.")))
          .map(Key::path)
          .filter(path -> !path.startsWith(FootingKeys.FOOTINGS.path()))
          .collect(Collectors.toSet());

  private static final Map<Pile.Type, Set<String>> OF_STARTERS = new ConcurrentHashMap<>();

  private Usage() {}

  /** An error stops the calculation early, so the type's starter then stands in for the rest. */
  static Set<String> of(Outcome outcome) {
    Set<String> used = new TreeSet<>(ALWAYS);
    used.add(PileKeys.TYPE.path());
    used.addAll(askedBy(outcome.fields()));
    if (!outcome.footings().isEmpty()) {
      used.add(LoadCaseKeys.COMBINATIONS.path());
      outcome.design().ifPresent(followed -> used.addAll(askedBy(followed.fields())));
    }
    for (NotChecked item : outcome.calculation().notChecked()) {
      item.keys().forEach(key -> used.add(Schema.declared(key)));
    }
    if (!outcome.errors().isEmpty()) {
      outcome
          .fields()
          .given(PileKeys.TYPE)
          .ifPresent(type -> used.addAll(OF_STARTERS.computeIfAbsent(type, Usage::ofStarter)));
    }
    addLists(outcome.fields(), used);
    addFootings(used);
    return used;
  }

  /** A footing uses its own keys, and of those that it repeats the ones that the design does. */
  private static void addFootings(Set<String> used) {
    String footings = FootingKeys.FOOTINGS.path();
    for (Key<?> key : ProjectKeys.SCHEMA.keys()) {
      String own = key.path().replaceFirst("^" + footings + "(?:\\[])?\\.?", "");
      if (!own.equals(key.path())
          && (ProjectKeys.SCHEMA.key(own).isEmpty() || used.contains(own))) {
        used.add(key.path());
      }
    }
  }

  /** Nothing asks about a list's options or columns until it has some. */
  private static void addLists(Fields fields, Set<String> used) {
    Schema schema = ProjectKeys.SCHEMA;
    for (String list : List.copyOf(used)) {
      if (schema.takesCode(list)) {
        schema.members(list).forEach(name -> used.add(Schema.join(list, name)));
      }
      if (!list.contains("[") && !fields.values().containsKey(list)) {
        schema.members(list + "[]").forEach(name -> used.add(Schema.join(list + "[]", name)));
      }
    }
  }

  private static Set<String> askedBy(Fields fields) {
    Set<String> read = new HashSet<>();
    try {
      if (Design.describesFoundation(fields)) {
        var unused = Calculator.checksOnly(Design.from(fields.recording(read)));
      }
    } catch (InputException | ArithmeticException stopped) {
      // The outcome has the error. What was asked for until then still counts.
    }
    return read.stream().map(Schema::declared).collect(Collectors.toSet());
  }

  private static Set<String> ofStarter(Pile.Type type) {
    try {
      byte[] starter = Starter.design(type.id(), Language.EN);
      return askedBy(
          new DesignReader(ProjectKeys.SCHEMA, file -> starter).read(Path.of("starter")).fields());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
