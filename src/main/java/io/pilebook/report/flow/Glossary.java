package io.pilebook.report.flow;

import io.pilebook.calc.expression.Symbol;
import io.pilebook.calc.expression.Variable;
import io.pilebook.text.Text;
import io.pilebook.units.Quantity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Explains each symbol once, or in a full report once a chapter, and knows where each was defined.
 */
final class Glossary {
  /** A symbol in one sense, whichever slice or load it stands for. */
  private record Sense(Symbol symbol, String description) {
    Sense(Variable variable) {
      this(variable.symbol().generic(), variable.description().key());
    }
  }

  /** A value, whatever symbol and units a later formula gives it. */
  private record Identity(Text description, Quantity quantity, String name) {
    Identity(Variable variable) {
      this(
          variable.description(),
          variable.quantity(),
          variable.description().key().equals(Text.EMPTY.key())
              ? variable.symbol().toString()
              : "");
    }
  }

  /** The line that gave a value; {@code equation} is empty if the line has no number. */
  private record Definition(String id, String equation) {}

  record Entry(String id, Variable first, Set<Quantity> values) {}

  private static final double HALF_LINE = 182;

  /** In a standard report, fewer symbols than this wait for the next list of their chapter. */
  private static final int FEWEST_LISTED = 4;

  private static final double SIZE = 8;

  private final Phrases phrases;
  private final Numbering numbering;
  private final boolean full;
  private final Map<Identity, Definition> definitions = new HashMap<>();
  private final Map<Variable, String> targets = new HashMap<>();
  private final Map<Sense, Entry> explained = new HashMap<>();
  private final List<Entry> waiting = new ArrayList<>();

  Glossary(Phrases phrases, Numbering numbering, boolean full) {
    this.full = full;
    this.phrases = phrases;
    this.numbering = numbering;
  }

  int waiting() {
    return waiting.size();
  }

  void newChapter() {
    if (full) {
      explained.clear();
    }
  }

  /** A line of its own explains a value, so that no list needs to. */
  void define(Variable variable, String id, String equation) {
    definitions.putIfAbsent(new Identity(variable), new Definition(id, equation));
    targets.putIfAbsent(variable, id);
    explained.putIfAbsent(new Sense(variable), new Entry(id, variable, new HashSet<>()));
  }

  /** A variable whose value enters a formula. */
  void use(Variable variable) {
    mention(variable).ifPresent(entry -> entry.values().add(variable.quantity()));
  }

  /** A variable of an equation in symbols, whose value may be only a stand-in. */
  Optional<Entry> mention(Variable variable) {
    if (variable.symbol().base().isEmpty() || variable.symbol().isWords()) {
      return Optional.empty();
    }
    Entry entry = explained.get(new Sense(variable));
    if (entry == null) {
      entry = new Entry(numbering.anchor("symbol"), variable, new HashSet<>());
      explained.put(new Sense(variable), entry);
      waiting.add(entry);
    }
    Definition definition = definitions.get(new Identity(variable));
    if (definition != null) {
      targets.putIfAbsent(variable, definition.id());
    } else if (!definitions.containsKey(new Identity(entry.first()))) {
      targets.putIfAbsent(variable, entry.id());
    }
    return Optional.of(entry);
  }

  /** The id of the step that gave a variable or, failing that, of its explanation. */
  @Nullable String target(Variable variable) {
    return targets.get(variable);
  }

  /**
   * The symbols met since the last list. It is built last of all, when it is known which of them
   * keep one value throughout the chapter.
   */
  Optional<Supplier<Variables>> takeList(boolean last) {
    if (!full && !last && waiting.size() < FEWEST_LISTED) {
      return Optional.empty();
    }
    List<Entry> entries = List.copyOf(waiting);
    waiting.clear();
    return entries.isEmpty() ? Optional.empty() : Optional.of(() -> list(entries));
  }

  private Variables list(List<Entry> entries) {
    List<Map<String, Object>> symbols = new ArrayList<>();
    for (Entry entry : entries) {
      Markup meaning = meaning(entry);
      symbols.add(
          new Variables()
              .with("id", entry.id())
              .with("symbol", Markup.of(entry.first().symbol().generic()))
              .with("meaning", meaning)
              .with("wide", full && meaning.width(SIZE) > HALF_LINE)
              .map());
    }
    // Entries that take a whole line come last, so that the others pair up.
    symbols.sort(Comparator.comparing(symbol -> Objects.equals(symbol.get("wide"), true)));
    return Variables.block("symbols")
        .with("symbols", symbols)
        .with("style", full ? null : "run-in");
  }

  private Markup meaning(Entry entry) {
    Variable variable = entry.first();
    Markup description = phrases.of(variable.description());
    if ((!full && !description.isEmpty())
        || !entry.values().equals(Set.of(variable.quantity()))
        || !variable.symbol().index().isEmpty()) {
      return description;
    }
    Markup value =
        Phrases.starred(Markup.of(variable.amount().print(phrases.units())), variable.overridden());
    Definition definition = definitions.get(new Identity(variable));
    if (definition != null && !definition.equation().isEmpty()) {
      Markup equation = phrases.of("report.equation", definition.equation());
      value = value.plus(", ").plus(equation.linkedTo(definition.id()));
    }
    return description.isEmpty() ? value : description.plus(" (").plus(value).plus(")");
  }
}
