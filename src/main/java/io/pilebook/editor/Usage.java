package io.pilebook.editor;

import io.pilebook.calc.NotChecked;
import io.pilebook.input.DesignReader;
import io.pilebook.methods.Calculator;
import io.pilebook.methods.Registry;
import io.pilebook.model.Design;
import io.pilebook.model.DocumentKeys;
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
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The keys that a design has a use for, which are those that its calculation asks about. */
final class Usage {
  /**
   * Those of the document, of linked files and of studies, which no method reads; and the soil's.
   */
  private static final Set<String> ALWAYS =
      ProjectKeys.SCHEMA.keys().stream()
          .filter(
              key ->
                  !Registry.keys().contains(key)
                      || DocumentKeys.KEYS.all().contains(key)
                      || (key.isFact() && key.path().startsWith("ground.")))
          .map(Key::path)
          .collect(Collectors.toSet());

  private static final Map<Pile.Type, Set<String>> OF_STARTERS = new ConcurrentHashMap<>();

  private Usage() {}

  /** An error stops the calculation early, so the type's starter then stands in for the rest. */
  static Set<String> of(Outcome outcome) {
    Set<String> used = new TreeSet<>(ALWAYS);
    used.add(PileKeys.TYPE.path());
    used.addAll(askedBy(outcome.fields()));
    for (NotChecked item : outcome.calculation().notChecked()) {
      item.keys().forEach(key -> used.add(Schema.declared(key)));
    }
    if (!outcome.errors().isEmpty()) {
      outcome
          .fields()
          .given(PileKeys.TYPE)
          .ifPresent(type -> used.addAll(OF_STARTERS.computeIfAbsent(type, Usage::ofStarter)));
    }
    // Nothing asks about a list's code or columns until it has one or the other.
    for (Key<?> key : ProjectKeys.SCHEMA.keys()) {
      String list = key.path().replaceFirst("\\[][^\\]]*$|\\." + Schema.CODE + "$", "");
      boolean empty = !list.contains("[") && !outcome.fields().values().containsKey(list);
      if (used.contains(list) && empty) {
        used.add(key.path());
      }
    }
    return used;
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
