package io.pilebook.drawing.font;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** A bundled font. Its file is read when it is first needed, and then shared by all threads. */
public enum Face {
  TEXT("Pretendard", "Pretendard-Regular"),
  BOLD("Pretendard", "Pretendard-Bold"),
  /** For Hanja and rare signs. It is large, so it is read only if the others lack a character. */
  FALLBACK("Noto Sans KR", "NotoSansKR-Regular"),
  MATH("KaTeX_Main", "KaTeX_Main-Regular"),
  MATH_BOLD("KaTeX_Main-Bold", "KaTeX_Main-Bold"),
  MATH_ITALIC("KaTeX_Math", "KaTeX_Math-Italic"),
  MATH_LARGE("KaTeX_Size1", "KaTeX_Size1-Regular"),
  /** For ∴ and its like, which would otherwise call for the large fallback. */
  SIGNS("KaTeX_AMS", "KaTeX_AMS-Regular");

  /** The extent of a string's ink above and below the baseline, and beyond its advance. */
  public record Ink(double ascent, double descent, double overhang) {}

  private static final AtomicReferenceArray<@Nullable TrueType> LOADED =
      new AtomicReferenceArray<>(values().length);

  private final String family;
  private final String file;

  Face(String family, String file) {
    this.family = family;
    this.file = file;
  }

  /** The CSS font family. */
  public String family() {
    return family;
  }

  public boolean has(int codePoint) {
    return font().glyph(codePoint) != 0;
  }

  public double width(String content, double size) {
    TrueType font = font();
    long units = 0;
    for (int at = 0; at < content.length(); ) {
      int codePoint = content.codePointAt(at);
      units += font.advance(font.glyph(codePoint));
      at += Character.charCount(codePoint);
    }
    return units * size / font.unitsPerEm();
  }

  public Ink ink(String content, double size) {
    TrueType font = font();
    int top = 0;
    int bottom = 0;
    int overhang = 0;
    for (int at = 0; at < content.length(); at = content.offsetByCodePoints(at, 1)) {
      int glyph = font.glyph(content.codePointAt(at));
      top = Math.max(top, font.bound(glyph, TrueType.Y_MAX));
      bottom = Math.min(bottom, font.bound(glyph, TrueType.Y_MIN));
      overhang = Math.max(0, font.bound(glyph, TrueType.X_MAX) - font.advance(glyph));
    }
    double scale = size / font.unitsPerEm();
    return new Ink(top * scale, -bottom * scale, overhang * scale);
  }

  /** A character's shape from the origin of its baseline, with y downward. */
  public Path2D outline(int codePoint, double size) {
    Path2D outline = Contours.of(font(), font().glyph(codePoint));
    double scale = size / font().unitsPerEm();
    outline.transform(AffineTransform.getScaleInstance(scale, -scale));
    return outline;
  }

  String file() {
    return file;
  }

  TrueType font() {
    TrueType font = LOADED.get(ordinal());
    return font != null ? font : load();
  }

  private synchronized TrueType load() {
    TrueType font = LOADED.get(ordinal());
    if (font == null) {
      font = new TrueType(resource(file + ".ttf"));
      LOADED.set(ordinal(), font);
    }
    return font;
  }

  static byte[] resource(String name) {
    try (InputStream in = Face.class.getResourceAsStream("/io/pilebook/fonts/" + name)) {
      // A jar knows the size, and readAllBytes would copy megabytes in small steps.
      byte[] bytes = new byte[Objects.requireNonNull(in, name).available()];
      if (in.readNBytes(bytes, 0, bytes.length) < bytes.length || in.read() >= 0) {
        throw new IOException("the size of " + name + " is not known");
      }
      return bytes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
