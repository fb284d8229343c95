package io.pilebook.units;

import io.pilebook.units.QuantityFormatException.Reason;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a number and its unit as engineers type them: {@code 500mm}, {@code 1,200 kN}. */
public final class QuantityParser {
  private static final int LONGEST = 80;
  private static final Pattern NUMBER_THEN_UNIT =
      Pattern.compile("([+-]?(?:\\d[\\d,]*(?:\\.\\d*)?|\\.\\d+)(?:[eE][+-]?\\d{1,3})?) *(.*)");
  private static final Pattern THOUSANDS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(?:,\\d{3})+(?:[.eE].*)?");
  private static final Pattern DECIMALS = Pattern.compile(",\\d.*");
  private static final Pattern MORE_NUMBER = Pattern.compile("(?!1/[a-zA-Z])[\\d.~+-].*");
  private static final Pattern RAISED_DIGIT = Pattern.compile("\\d[⁰¹²³⁴-⁹⁻]");

  /** A number in the unit that it was typed with. */
  public record Typed(double number, Unit unit) {
    public Quantity quantity() {
      return unit.of(number);
    }
  }

  private QuantityParser() {}

  public static Typed parse(String typed) {
    // Normalising would turn 10³ into 103.
    if (typed.length() > LONGEST || RAISED_DIGIT.matcher(typed).find()) {
      throw new QuantityFormatException(Reason.NOT_A_NUMBER, typed);
    }
    Matcher match = NUMBER_THEN_UNIT.matcher(normalise(typed));
    if (!match.matches()) {
      throw new QuantityFormatException(Reason.NOT_A_NUMBER, typed);
    }
    String digits = match.group(1);
    String rest = match.group(2);
    if ((digits.contains(",") && !THOUSANDS.matcher(digits).matches())
        || DECIMALS.matcher(rest).matches()) {
      throw new QuantityFormatException(Reason.DECIMAL_COMMA, typed);
    }
    double number = Double.parseDouble(digits.replace(",", ""));
    if (Math.abs(number) > 1e100 || MORE_NUMBER.matcher(rest).matches()) {
      throw new QuantityFormatException(Reason.NOT_A_NUMBER, typed);
    }
    return new Typed(number, rest.isEmpty() ? Unit.ONE : UnitParser.parse(rest));
  }

  /**
   * Folds full-width forms, unit ligatures, no-break spaces and typographic signs to plain ones.
   */
  public static String normalise(String typed) {
    String degrees = typed.replace('˚', '°').replace('º', '°');
    return Normalizer.normalize(degrees, Normalizer.Form.NFKC)
        .replace('−', '-')
        .replace('–', '-')
        .replace('∕', '/')
        .replace('\t', ' ')
        .strip();
  }
}
