package io.pilebook.editor.source;

import static java.util.stream.Collectors.joining;

import io.pilebook.editor.source.Spelt.Child;
import io.pilebook.editor.source.Spelt.Style;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out the splices that turn the inputs that a text spells into others. */
final class Rewriter {
  private static final Pattern ANCHOR_OR_TAG = Pattern.compile("(?: +[&!]\\S*)*");

  private final String text;
  private final LineFinder lines;
  private final List<Splice> splices = new ArrayList<>();

  /** Anchors whose value changes or goes. Their aliases are written out, and so keep theirs. */
  private final Set<String> changedAnchors = new HashSet<>();

  private Rewriter(String text) {
    this.text = text;
    this.lines = new LineFinder(text);
  }

  static List<Splice> splices(String text, Spelt root, Value.Entries wanted) {
    Rewriter rewriter = new Rewriter(text);
    rewriter.mapping(root, wanted, root.style() == Style.FLOW);
    return rewriter.splices;
  }

  private void rewrite(Child child, Value wanted, boolean inFlow) {
    Spelt node = child.node();
    if (node.value().equals(wanted) && !usesChangedAnchor(node)) {
      return;
    }
    boolean hasChildren = !node.children().isEmpty();
    boolean flow = node.style() == Style.FLOW;
    if (hasChildren
        && node.value() instanceof Value.Entries
        && wanted instanceof Value.Entries mapping
        && !mapping.entries().isEmpty()) {
      mapping(node, mapping, flow);
      changedAnchors.add(node.anchor());
    } else if (hasChildren
        && node.value() instanceof Value.Items
        && wanted instanceof Value.Items list
        && !list.items().isEmpty()
        && (flow || node.children().stream().allMatch(item -> lines.startsLine(dash(item))))) {
      list(node, list.items(), flow);
      changedAnchors.add(node.anchor());
    } else {
      replace(child, wanted, inFlow);
      forget(node);
    }
  }

  private void mapping(Spelt node, Value.Entries wanted, boolean flow) {
    Map<String, Value> before = ((Value.Entries) node.value()).entries();
    Set<String> own = new HashSet<>(node.children().stream().map(Child::name).toList());
    // A merged key cannot be taken away, so the rest of them are then written out.
    boolean merges =
        wanted.entries().keySet().containsAll(before.keySet())
            && node.children().stream()
                .anyMatch(e -> e.name().equals(Child.MERGE) && !usesChangedAnchor(e.node()));
    Predicate<Child> kept =
        entry -> entry.name().equals(Child.MERGE) ? merges : wanted.get(entry.name()).isPresent();
    for (Child entry : node.children()) {
      if (!kept.test(entry)) {
        forget(entry.node());
      }
      wanted.get(entry.name()).ifPresent(value -> rewrite(entry, value, flow));
    }
    List<Map.Entry<String, Value>> added =
        wanted.entries().entrySet().stream()
            .filter(entry -> !own.contains(entry.getKey()))
            .filter(entry -> !merges || !entry.getValue().equals(before.get(entry.getKey())))
            .toList();
    List<Child> entries = node.children();
    if (flow) {
      spliceFlow(entries, kept, entries.size(), added.stream().map(YamlText::flowEntry).toList());
      return;
    }
    for (int i = 0; i < entries.size(); i++) {
      if (!kept.test(entries.get(i))) {
        removeEntry(entries, i, kept);
      }
    }
    int indent = lines.column(entries.get(0).start());
    insert(
        lines.next(node.end()),
        added.stream().map(entry -> YamlText.entry(entry, indent)).collect(joining()));
  }

  /** The first entry of an item shares its line with the dash, which the next one moves up to. */
  private void removeEntry(List<Child> entries, int index, Predicate<Child> kept) {
    Child entry = entries.get(index);
    if (lines.startsLine(entry.start())) {
      splices.add(new Splice(lines.start(entry.start()), lines.next(entry.end()), ""));
      return;
    }
    boolean followed =
        index + 1 < entries.size()
            && kept.test(entries.get(index + 1))
            && lines.start(entries.get(index + 1).start()) == lines.next(entry.end());
    int end = followed ? entries.get(index + 1).start() : lines.end(entry.end());
    splices.add(new Splice(entry.start(), end, ""));
  }

  /** The items that stay at either end are left alone, and those between are paired in order. */
  private void list(Spelt node, List<Value> wanted, boolean flow) {
    List<Child> items = node.children();
    int shared = Math.min(items.size(), wanted.size());
    int head = 0;
    while (head < shared && items.get(head).node().value().equals(wanted.get(head))) {
      head++;
    }
    int tail = 0;
    int shift = wanted.size() - items.size();
    for (int i = items.size() - 1; tail < shared - head; i--, tail++) {
      if (!items.get(i).node().value().equals(wanted.get(i + shift))) {
        break;
      }
    }
    int gap = shared - tail;
    Set<Integer> removed = new HashSet<>();
    List<Value> added = wanted.subList(gap, wanted.size() - tail);
    for (int i = 0; i < gap; i++) {
      rewrite(items.get(i), wanted.get(i), flow);
    }
    for (Child item : items.subList(gap, items.size() - tail)) {
      removed.add(item.start());
      forget(item.node());
      if (!flow) {
        splices.add(new Splice(lines.start(dash(item)), lines.next(item.end()), ""));
      }
    }
    if (flow) {
      spliceFlow(
          items,
          item -> !removed.contains(item.start()),
          gap,
          added.stream().map(item -> YamlText.inline(item, true)).toList());
    } else {
      int dash = dash(items.get(0));
      insert(
          gap == 0 ? lines.start(dash) : lines.next(items.get(gap - 1).end()),
          added.stream().map(item -> YamlText.item(item, lines.column(dash))).collect(joining()));
    }
    for (int i = items.size() - tail; i < items.size(); i++) {
      rewrite(items.get(i), wanted.get(i + shift), flow);
    }
  }

  /** Removes children with their commas, and adds others before the one at {@code index}. */
  private void spliceFlow(
      List<Child> children, Predicate<Child> kept, int index, List<String> added) {
    int last = children.size() - 1;
    int lastKept = last;
    while (lastKept >= 0 && !kept.test(children.get(lastKept))) {
      lastKept--;
    }
    for (int i = 0; i < lastKept; i++) {
      if (!kept.test(children.get(i))) {
        splices.add(new Splice(children.get(i).start(), children.get(i + 1).start(), ""));
      }
    }
    int end = children.get(last).end();
    String words = String.join(", ", added);
    if (lastKept < last) {
      int from = lastKept < 0 ? children.get(0).start() : children.get(lastKept).end();
      splices.add(new Splice(from, end, ""));
    }
    if (added.isEmpty()) {
      return;
    }
    if (index <= last) {
      insert(children.get(index).start(), words + ", ");
    } else {
      insert(end, lastKept < 0 ? words : ", " + words);
    }
  }

  private void replace(Child child, Value wanted, boolean inFlow) {
    Spelt node = child.node();
    boolean isItem = child.start() == child.keyEnd();
    boolean empty = node.start() == node.end();
    if (inFlow && empty && !isItem) {
      splices.add(new Splice(child.keyEnd(), child.end(), ": " + YamlText.inline(wanted, true)));
    } else if (!isItem && !inFlow && (node.style() == Style.BLOCK || YamlText.takesLines(wanted))) {
      reshape(child, wanted);
    } else {
      // The quotes that only stood for a blank are no style to keep.
      char first = empty || text.startsWith("\"\"", node.start()) ? ' ' : text.charAt(node.start());
      String words =
          wanted instanceof Value.Word word && (first == '"' || first == '\'')
              ? YamlText.quoted(word.text(), first)
              : YamlText.inline(wanted, inFlow);
      splices.add(
          Splice.between(
              node.start(), text.substring(node.start(), node.end()), (empty ? " " : "") + words));
    }
  }

  /** A value moves from its key's line to those below, or back. A comment there stays. */
  private void reshape(Child entry, Value wanted) {
    int afterColon = text.indexOf(':', entry.keyEnd()) + 1;
    int end = entry.end();
    String inline = YamlText.takesLines(wanted) ? "" : " " + YamlText.inline(wanted, false);
    if (entry.node().style() == Style.BLOCK) {
      Matcher anchor = ANCHOR_OR_TAG.matcher(text).region(afterColon, lines.end(afterColon));
      splices.add(new Splice(afterColon, anchor.lookingAt() ? anchor.end() : afterColon, inline));
      splices.add(new Splice(lines.next(afterColon), lines.next(end), ""));
    } else {
      splices.add(new Splice(afterColon, end, inline));
    }
    if (inline.isEmpty()) {
      insert(lines.next(end), YamlText.lines(wanted, lines.column(entry.start()) + 2));
    }
  }

  /** The dash of an item in a block, which may stand on a line before its value. */
  private int dash(Child item) {
    for (int end = item.start(); end > 0; end = lines.start(end) - 1) {
      int start = lines.start(end);
      String before = text.substring(start, end).replaceFirst("#.*", "");
      if (before.contains("-")) {
        return start + before.lastIndexOf('-');
      }
    }
    return item.start();
  }

  private void insert(int offset, String words) {
    if (!words.isEmpty()) {
      splices.add(new Splice(offset, offset, words));
    }
  }

  private void forget(Spelt node) {
    if (node.style() != Style.ALIAS) {
      changedAnchors.add(node.anchor());
    }
    node.children().forEach(child -> forget(child.node()));
  }

  private boolean usesChangedAnchor(Spelt node) {
    return (node.style() == Style.ALIAS && changedAnchors.contains(node.anchor()))
        || node.children().stream().anyMatch(child -> usesChangedAnchor(child.node()));
  }
}
