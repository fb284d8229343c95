package io.pilebook.drawing.font;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Looks glyphs up in the bytes of one of our own TrueType files. Nothing is parsed in advance: a
 * report uses a few hundred of a Korean font's 14,000 glyphs.
 */
final class TrueType {
  static final int X_MIN = 2;
  static final int Y_MIN = 4;
  static final int X_MAX = 6;
  static final int Y_MAX = 8;

  /** No font has so many glyphs. */
  private static final char ABSENT = Character.MAX_VALUE;

  private record Table(int offset, int length) {}

  private final byte[] bytes;
  private final ByteBuffer data;
  private final Map<String, Table> tables = new HashMap<>();
  private final int characterMap;
  private final int metrics;
  private final int metricCount;
  private final int locations;
  private final boolean longLocations;
  private final int outlines;
  private final int unitsPerEm;

  /** Glyphs found so far, by character. Threads may race here, but they write the same values. */
  private final char[] found = new char[Character.MAX_VALUE + 1];

  TrueType(byte[] bytes) {
    this.bytes = bytes;
    data = ByteBuffer.wrap(bytes);
    for (int at = 12; at < 12 + 16 * data.getChar(4); at += 16) {
      tables.put(
          new String(bytes, at, 4, StandardCharsets.US_ASCII),
          new Table(data.getInt(at + 8), data.getInt(at + 12)));
    }
    // Character maps are sorted, so the last is the Windows one that covers the most.
    int maps = offset("cmap");
    characterMap = maps + data.getInt(maps + 8 * data.getChar(maps + 2));
    metrics = offset("hmtx");
    metricCount = data.getChar(offset("hhea") + 34);
    locations = offset("loca");
    longLocations = data.getChar(offset("head") + 50) != 0;
    outlines = offset("glyf");
    unitsPerEm = data.getChar(offset("head") + 18);

    ByteBuffer substitutions = ByteBuffer.wrap(table("GSUB"));
    for (char digit = '0'; digit <= '9' && substitutions.hasRemaining(); digit++) {
      found[digit] = (char) TabularDigits.of(mapped(digit), substitutions);
    }
  }

  int unitsPerEm() {
    return unitsPerEm;
  }

  /** The glyph of a character, or 0 if there is none. */
  int glyph(int codePoint) {
    if (codePoint >= found.length) {
      return mapped(codePoint);
    }
    char glyph = found[codePoint];
    if (glyph == 0) {
      glyph = (char) mapped(codePoint);
      found[codePoint] = glyph == 0 ? ABSENT : glyph;
    }
    return glyph == ABSENT ? 0 : glyph;
  }

  private int mapped(int codePoint) {
    return data.getChar(characterMap) == 12 ? inGroups(codePoint) : inSegments(codePoint);
  }

  int advance(int glyph) {
    // A buffer's own reading is slow until optimised, and this runs for every character.
    int at = metrics + 4 * Math.min(glyph, metricCount - 1);
    return (bytes[at] & 0xFF) << 8 | (bytes[at + 1] & 0xFF);
  }

  /** One side of a glyph's bounding box, such as {@link #Y_MAX}. */
  int bound(int glyph, int side) {
    int start = location(glyph);
    return start == location(glyph + 1) ? 0 : data.getShort(start + side);
  }

  /** A copy of a glyph's record, which is empty for a space. */
  byte[] outline(int glyph) {
    return copy(location(glyph), location(glyph + 1) - location(glyph));
  }

  /** A copy of a table, which is empty if the font lacks it. */
  byte[] table(String tag) {
    Table table = tables.getOrDefault(tag, new Table(0, 0));
    return copy(table.offset(), table.length());
  }

  private byte[] copy(int offset, int length) {
    return Arrays.copyOfRange(bytes, offset, offset + length);
  }

  private int offset(String tag) {
    return Objects.requireNonNull(tables.get(tag), tag).offset();
  }

  private int location(int glyph) {
    return outlines
        + (longLocations
            ? data.getInt(locations + 4 * glyph)
            : 2 * data.getChar(locations + 2 * glyph));
  }

  private int inGroups(int codePoint) {
    int low = 0;
    int high = data.getInt(characterMap + 12) - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int group = characterMap + 16 + 12 * middle;
      if (codePoint < data.getInt(group)) {
        high = middle - 1;
      } else if (codePoint > data.getInt(group + 4)) {
        low = middle + 1;
      } else {
        return data.getInt(group + 8) + codePoint - data.getInt(group);
      }
    }
    return 0;
  }

  private int inSegments(int codePoint) {
    int stride = data.getChar(characterMap + 6);
    for (int end = characterMap + 14; end < characterMap + 14 + stride; end += 2) {
      if (codePoint <= data.getChar(end)) {
        int first = data.getChar(end + 2 + stride);
        if (codePoint < first) {
          return 0;
        }
        int delta = data.getShort(end + 2 + 2 * stride);
        int range = end + 2 + 3 * stride;
        if (data.getChar(range) == 0) {
          return (codePoint + delta) & 0xFFFF;
        }
        int glyph = data.getChar(range + data.getChar(range) + 2 * (codePoint - first));
        return glyph == 0 ? 0 : (glyph + delta) & 0xFFFF;
      }
    }
    return 0;
  }
}
