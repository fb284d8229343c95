package io.pilebook.input.table;

import java.util.regex.Pattern;

/** What one cell shows. A merged range is the same cell at each of its places. */
final class ShownCell {
  static final ShownCell EMPTY = new ShownCell("");

  private static final Pattern NUMBER =
      Pattern.compile("(?i)[(<>≥≤=~]{0,2}(?:[GED]\\.?L)?[ .()+±−-]{0,6}\\p{Nd}++(?![차층호])");

  final String text;

  /** The message that refuses the cell if it is ever read; empty for a sound one. */
  final String doubt;

  private boolean accounted;
  private boolean read;

  ShownCell(String text) {
    this(text, "");
  }

  ShownCell(String text, String doubt) {
    this.text = text;
    this.doubt = doubt;
  }

  static boolean startsAsNumber(String text) {
    return !text.isEmpty() && NUMBER.matcher(text).lookingAt();
  }

  /** A formula that has no value yet may stand for a number. */
  boolean isNumber() {
    return startsAsNumber(text) || (!doubt.isEmpty() && text.startsWith("="));
  }

  /** Marks the cell as read, or as named among what was left out. */
  void account() {
    if (!text.isEmpty()) {
      accounted = true;
    }
  }

  void read() {
    account();
    read = accounted;
  }

  boolean isRead() {
    return read;
  }

  boolean isAccounted() {
    return accounted || text.isEmpty();
  }
}
