package io.pilebook.drawing.font;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Decides which font draws each character. */
public final class Glyphs {
  /** Characters that one face draws. */
  public record Run(Face face, String content) {}

  private static final List<Face> FOR_TEXT =
      List.of(Face.TEXT, Face.SIGNS, Face.MATH, Face.FALLBACK);
  private static final List<Face> FOR_BOLD =
      List.of(Face.BOLD, Face.SIGNS, Face.MATH, Face.FALLBACK);
  private static final List<Face> FOR_MATH =
      List.of(Face.MATH, Face.MATH_ITALIC, Face.MATH_LARGE, Face.TEXT, Face.SIGNS, Face.FALLBACK);
  private static final List<Face> FOR_ITALIC =
      List.of(Face.MATH_ITALIC, Face.MATH, Face.TEXT, Face.SIGNS, Face.FALLBACK);

  private static final char SOFT_HYPHEN = 0xAD;

  private Glyphs() {}

  /**
   * Composes Hangul and accents, replaces ⌀ and ≒ (which no bundled font has) by Ø and ≈, and drops
   * invisible format characters.
   */
  public static String normalise(String content) {
    if (isPlain(content)) {
      return content;
    }
    StringBuilder clean = new StringBuilder(content.length());
    for (int codePoint :
        Normalizer.normalize(content, Normalizer.Form.NFC).codePoints().toArray()) {
      boolean variation = codePoint >= 0xFE00 && codePoint <= 0xFE0F;
      if (!variation && Character.getType(codePoint) != Character.FORMAT) {
        clean.appendCodePoint(codePoint == '⌀' ? 'Ø' : codePoint == '≒' ? '≈' : codePoint);
      }
    }
    return clean.toString();
  }

  /**
   * Splits normalised text by face, using {@code preferred} wherever it can.
   *
   * @throws MissingGlyphException if no face has one of the characters
   */
  public static List<Run> runs(String content, Face preferred) {
    String clean = normalise(content);
    List<Face> faces = candidates(preferred);
    List<Run> runs = new ArrayList<>();
    Face current = preferred;
    int start = 0;
    for (int at = 0; at < clean.length(); ) {
      int codePoint = clean.codePointAt(at);
      Face face = isBlank(codePoint) ? current : faceOf(codePoint, faces);
      if (face == null) {
        throw new MissingGlyphException(missing(clean, faces));
      }
      if (face != current && at > start) {
        runs.add(new Run(current, clean.substring(start, at)));
        start = at;
      }
      current = face;
      at += Character.charCount(codePoint);
    }
    if (start < clean.length()) {
      runs.add(new Run(current, clean.substring(start)));
    }
    return runs;
  }

  /** The distinct characters of a text that cannot be drawn, in their order. */
  public static List<Integer> missing(String content) {
    return missing(normalise(content), FOR_TEXT);
  }

  /** Each character of a text once, in their order. */
  public static String distinct(String content) {
    BitSet seen = new BitSet();
    StringBuilder first = new StringBuilder();
    for (int at = 0; at < content.length(); ) {
      int codePoint = content.codePointAt(at);
      at += Character.charCount(codePoint);
      if (!seen.get(codePoint)) {
        seen.set(codePoint);
        first.appendCodePoint(codePoint);
      }
    }
    return first.toString();
  }

  /** A character's name for an error message, such as U+2A746. */
  public static String name(int codePoint) {
    return String.format(Locale.ROOT, "U+%04X", codePoint);
  }

  private static List<Integer> missing(String clean, List<Face> faces) {
    return clean
        .codePoints()
        .filter(codePoint -> !isBlank(codePoint) && faceOf(codePoint, faces) == null)
        .distinct()
        .boxed()
        .toList();
  }

  private static List<Face> candidates(Face preferred) {
    return switch (preferred) {
      case TEXT, SIGNS, FALLBACK -> FOR_TEXT;
      case BOLD -> FOR_BOLD;
      case MATH, MATH_BOLD, MATH_LARGE -> FOR_MATH;
      case MATH_ITALIC -> FOR_ITALIC;
    };
  }

  private static @Nullable Face faceOf(int codePoint, List<Face> faces) {
    for (int i = 0; i < faces.size(); i++) { // No iterator, since this runs for every character.
      if (faces.get(i).has(codePoint)) {
        return faces.get(i);
      }
    }
    return null;
  }

  private static boolean isBlank(int codePoint) {
    return codePoint == ' ' || codePoint == '\n' || codePoint == '\r' || codePoint == '\t';
  }

  private static boolean isPlain(String content) {
    for (int at = 0; at < content.length(); at++) {
      if (!isPlain(content.charAt(at))) {
        return false;
      }
    }
    return true;
  }

  /** The usual characters of a report, which normalising leaves alone wherever they stand. */
  private static boolean isPlain(char next) {
    return (next <= 'ÿ' && next != SOFT_HYPHEN)
        || (next >= '가' && next <= '힣')
        || (next >= 'Α' && next <= 'ϵ')
        || (next >= '‐' && next <= '…')
        || (next >= '′' && next <= '※')
        || (next >= '⁰' && next <= '₎')
        || (next >= '←' && next <= '⋿' && next != '≒');
  }
}
