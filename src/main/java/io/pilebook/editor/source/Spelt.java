package io.pilebook.editor.source;

import java.util.List;

/**
 * A value and the characters that spell it.
 *
 * @param anchor the name that it defines or, for an alias, the one that it uses; empty if none
 * @param children a mapping's own entries, or a list's items
 */
record Spelt(Style style, Value value, int start, int end, String anchor, List<Child> children) {
  enum Style {
    SCALAR,
    ALIAS,
    FLOW,
    BLOCK
  }

  /**
   * An entry, whose key spans from {@code start} to {@code keyEnd}, or an item, which has no name
   * and starts where its value does.
   */
  record Child(String name, int start, int keyEnd, Spelt node) {
    static final String MERGE = "<<";

    int end() {
      return Math.max(keyEnd, node.end());
    }

    Child endingAt(int end) {
      return new Child(
          name,
          start,
          keyEnd,
          new Spelt(node.style, node.value, node.start, end, node.anchor, node.children));
    }
  }
}
