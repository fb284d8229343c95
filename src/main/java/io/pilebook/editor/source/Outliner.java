package io.pilebook.editor.source;

import io.pilebook.editor.source.Spelt.Child;
import io.pilebook.editor.source.Spelt.Style;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;

/** Finds the characters of each value. What the values are is for the reader alone to say. */
final class Outliner {
  private static final Value UNKNOWN = new Value.Word("");

  private final String text;
  private final ToIntFunction<Optional<Mark>> offset;
  private final Iterator<Event> events;

  private Outliner(String text, int from, int to) {
    this.text = text;
    String yaml = text.substring(from, to);
    // The parser counts code points.
    int[] offsets = new int[yaml.codePointCount(0, yaml.length()) + 1];
    for (int i = 1; i < offsets.length; i++) {
      offsets[i] = yaml.offsetByCodePoints(offsets[i - 1], 1);
    }
    offset = mark -> from + offsets[mark.orElseThrow().getIndex()];
    LoadSettings settings =
        LoadSettings.builder()
            .setBufferSize(yaml.length() + 2)
            .setCodePointLimit(Integer.MAX_VALUE)
            .build();
    events = new Parse(settings).parseString(yaml).iterator();
  }

  /** The mapping between two offsets, which the reader has accepted as {@code inputs}. */
  static Optional<Spelt> outline(String text, int from, int to, Value.Entries inputs) {
    Outliner outliner = new Outliner(text, from, to);
    while (outliner.events.hasNext()) {
      Event event = outliner.events.next();
      if (event.getEventId() == Event.ID.MappingStart) {
        return Optional.of(outliner.node(event, inputs));
      }
    }
    return Optional.empty();
  }

  private Spelt node(Event event, Value value) {
    int start = offset.applyAsInt(event.getStartMark());
    int end = offset.applyAsInt(event.getEndMark());
    String anchor = ((NodeEvent) event).getAnchor().map(Anchor::getValue).orElse("");
    if (!(event instanceof CollectionStartEvent collection)) {
      // A block scalar takes the line ends after it along.
      while (end > start && Character.isWhitespace(text.charAt(end - 1))) {
        end--;
      }
      Style style = event instanceof AliasEvent ? Style.ALIAS : Style.SCALAR;
      return new Spelt(style, value, start, end, anchor, List.of());
    }
    List<Child> children = new ArrayList<>();
    Event next = events.next();
    for (; next instanceof NodeEvent; next = events.next()) {
      if (event.getEventId() == Event.ID.MappingStart) {
        addEntry(next, value, children);
      } else {
        addItem(next, value, children);
      }
    }
    return collection.isFlow()
        ? new Spelt(
            Style.FLOW, value, start, offset.applyAsInt(next.getEndMark()), anchor, children)
        : new Spelt(
            Style.BLOCK, value, start, children.get(children.size() - 1).end(), anchor, children);
  }

  private void addEntry(Event event, Value mapping, List<Child> entries) {
    Spelt key = node(event, UNKNOWN);
    String name = event instanceof ScalarEvent scalar ? scalar.getValue() : "";
    @Nullable Value known =
        mapping instanceof Value.Entries given ? given.entries().get(name) : null;
    Spelt value = node(events.next(), known == null ? UNKNOWN : known);
    if (!continues(entries, key)) {
      entries.add(new Child(name, key.start(), key.end(), value));
    }
  }

  private void addItem(Event event, Value list, List<Child> items) {
    List<Value> known = list.asList();
    Spelt item = node(event, items.size() < known.size() ? known.get(items.size()) : UNKNOWN);
    if (!continues(items, item)) {
      items.add(new Child("", item.start(), item.start(), item));
    }
  }

  /** In braces YAML splits {@code 1,200 kN} at the comma, and the reader joins it again. */
  private boolean continues(List<Child> before, Spelt piece) {
    int last = before.size() - 1;
    if (last < 0 || piece.style() != Style.SCALAR) {
      return false;
    }
    Spelt previous = before.get(last).node();
    boolean joined =
        previous.style() == Style.SCALAR
            && previous.end() + 1 == piece.start()
            && previous.value() instanceof Value.Word word
            && word.text().startsWith(text.substring(previous.start(), piece.end()));
    if (joined) {
      before.set(last, before.get(last).endingAt(piece.end()));
    }
    return joined;
  }
}
