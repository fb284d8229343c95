package io.pilebook.editor.source;

/** Finds the lines around offsets of a text. */
record LineFinder(String text) {
  int start(int offset) {
    return text.lastIndexOf('\n', offset - 1) + 1;
  }

  /** Where the line's own characters end. */
  int end(int offset) {
    int end = text.indexOf('\n', offset);
    return end < 0 ? text.length() : end;
  }

  /** Where the following line starts. */
  int next(int offset) {
    return Math.min(text.length(), end(offset) + 1);
  }

  int column(int offset) {
    return offset - start(offset);
  }

  boolean startsLine(int offset) {
    return text.substring(start(offset), offset).isBlank();
  }

  /** The offset of a line and a column, which count from 1. */
  int offset(int line, int column) {
    int start = 0;
    for (int i = 1; i < line; i++) {
      start = next(start);
    }
    int most = text.codePointCount(start, end(start));
    return text.offsetByCodePoints(start, Math.max(0, Math.min(column - 1, most)));
  }
}
