package io.pilebook.input.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a heading or a note says that its lengths are measured from. */
public enum Datum {
  UNSTATED,
  /** GL, with no sign. */
  GROUND,
  /** GL.-m and bgl. */
  BELOW_GROUND,
  /** GL.+m and GL.±m, where a positive number is above the ground. */
  ABOVE_GROUND,
  /** EL.m and AOD. */
  LEVEL;

  /** EL.-m, under which a level is written without its sign. It is refused, not turned. */
  static final Pattern NEGATED =
      Pattern.compile("(?i)(?<![a-z])E\\.?L\\.? ?\\(?-\\)? ?m?(?! ?[\\d.a-z])");

  private static final Pattern MARK =
      Pattern.compile(
          "(?i)(?:(?<![a-z])|(?<=(?<![a-z])m))(bgl|g\\.?l|e\\.?l|a?od|[am]sl)(?![a-ln-z]|m[a-z])\\.? ?"
              + "(?:\\(([-+±])\\)|([-+±])|(?=\\(([-+±])))?");

  public static Datum of(String words) {
    Matcher mark = MARK.matcher(words);
    if (!mark.find()) {
      return UNSTATED;
    }
    if (!mark.group(1).matches("(?i)b?g.*")) {
      return LEVEL;
    }
    String sign = mark.group(4) == null ? mark.group() : mark.group(4);
    if (sign.contains("-") || mark.group(1).equalsIgnoreCase("bgl")) {
      return BELOW_GROUND;
    }
    return sign.contains("+") || sign.contains("±") ? ABOVE_GROUND : GROUND;
  }

  static String removeFrom(String words) {
    return MARK.matcher(words).replaceAll(" ");
  }

  public Datum or(Datum other) {
    return this == UNSTATED ? other : this;
  }
}
