package io.pilebook.editor.source;

/** Puts {@code text} in place of the characters from {@code start} up to {@code end}. */
record Splice(int start, int end, String text) {
  /** The one change that turns {@code before}, which starts at an offset, into {@code after}. */
  static Splice between(int offset, String before, String after) {
    int most = Math.min(before.length(), after.length());
    int head = 0;
    while (head < most && before.charAt(head) == after.charAt(head)) {
      head++;
    }
    if (head > 0 && Character.isHighSurrogate(before.charAt(head - 1))) {
      head--;
    }
    int tail = 0;
    while (tail < most - head
        && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
      tail++;
    }
    if (tail > 0 && Character.isLowSurrogate(before.charAt(before.length() - tail))) {
      tail--;
    }
    return new Splice(
        offset + head,
        offset + before.length() - tail,
        after.substring(head, after.length() - tail));
  }
}
