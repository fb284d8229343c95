package io.pilebook.drawing.tex;

import io.pilebook.calc.notation.Notation;

/**
 * Reads TeX maths, without its dollar signs. There are no macros, so reading always ends quickly.
 *
 * <pre>{@code
 * Notation formula = Tex.parse("Q_p = q_p \\frac{\\pi D^2}{4}");
 * }</pre>
 */
public final class Tex {
  static final int MAX_LENGTH = 10_000;

  private Tex() {}

  /**
   * @throws TexException at the first thing that is malformed or not supported
   */
  public static Notation parse(String source) {
    if (source.length() > MAX_LENGTH) {
      throw TexException.at(0, "long", MAX_LENGTH);
    }
    return new TexParser(new Cursor(source)).formula();
  }
}
