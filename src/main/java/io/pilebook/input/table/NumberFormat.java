package io.pilebook.input.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Shows a value as its Excel number format does, where that changes its meaning: words and units,
 * scales, fractions and dates. A format that only rounds leaves all the digits.
 */
final class NumberFormat {
  private static final String UNCLEAR = "input.cell.format";
  private static final int LONGEST = 255;
  private static final int LAST_DAY = 2_958_465;

  /** Excel keeps 15 digits; the rest is binary noise. */
  private static final MathContext EXCEL_DIGITS = new MathContext(15);

  private static final Pattern TOKEN =
      Pattern.compile(
          "(?is)\"(?<quoted>[^\"]*+)\"?|\\\\(?<escaped>.)|[_*].|\\[(?<bracket>[^\\]]*+)]"
              + "|(?<digits>general|g/표준|@|[#0?]++ ++[#0?]++/[\\d#?]++|[#0?]++/[\\d#?]++"
              + "|\\.?[#0?][#0?,.]*+(?:e[+-]0++)?)|(?<date>[ymdhs]++)|(?<other>.)");
  private static final Pattern CONDITION =
      Pattern.compile("([<>=]{1,2})(-?\\d{1,15}(?:\\.\\d{1,15})?)");
  private static final Pattern MINUS = Pattern.compile("[-()△▲▽▼]");

  /** The part of a format that one range of values takes. */
  private static final class Section {
    final StringBuilder before = new StringBuilder();
    final StringBuilder after = new StringBuilder();
    final StringBuilder date = new StringBuilder();
    String digits = "";
    Optional<Predicate<BigDecimal>> condition = Optional.empty();
    boolean coloured;
    boolean interleaved;
    int percents;

    void add(String words) {
      (digits.isEmpty() ? before : after).append(words);
      date.append(date.isEmpty() ? "" : words);
    }
  }

  private final List<Section> sections = new ArrayList<>(List.of(new Section()));
  private final LocalDate dayZero;

  NumberFormat(String code, boolean from1904) {
    dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    Matcher token =
        TOKEN.matcher(
            code.isEmpty() ? "General" : code.substring(0, Math.min(code.length(), LONGEST)));
    while (token.find()) {
      Section section = sections.get(sections.size() - 1);
      if (token.group().equals(";")) {
        sections.add(new Section());
      } else if (token.group("digits") != null) {
        section.interleaved |= !section.digits.isEmpty();
        section.digits = token.group();
      } else if (token.group("date") != null) {
        section.date.append(token.group().toLowerCase(Locale.ROOT));
      } else if (token.group("bracket") != null) {
        bracket(section, token.group("bracket"));
      } else {
        section.percents += token.group().equals("%") ? 1 : 0;
        for (String kind : List.of("quoted", "escaped", "other")) {
          section.add(token.group(kind) == null ? "" : token.group(kind));
        }
      }
    }
  }

  private static void bracket(Section section, String content) {
    Matcher condition = CONDITION.matcher(content);
    if (condition.matches()) {
      BigDecimal bound = new BigDecimal(condition.group(2));
      String signs = condition.group(1);
      section.condition =
          Optional.of(
              value -> signs.indexOf("<=>".charAt(value.subtract(bound).signum() + 1)) >= 0);
    } else if (content.startsWith("$")) {
      section.add(content.substring(1).replaceFirst("-.*", ""));
    } else {
      section.coloured = true;
    }
  }

  ShownCell show(String text) {
    Section last = sections.get(sections.size() - 1);
    return new ShownCell(
        last.digits.equals("@") && !text.isEmpty()
            ? Grid.tidy(last.before + text + last.after)
            : text);
  }

  ShownCell show(BigDecimal stored) {
    BigDecimal value = stored.round(EXCEL_DIGITS);
    Section section = sectionOf(value);
    if (!section.date.isEmpty() && section.digits.isEmpty()) {
      return date(value, section.date.toString());
    }
    if (section.digits.isEmpty()) {
      // A zero that shows as a dash is still a zero, and a lost N of 0 would raise a mean.
      return new ShownCell(value.signum() == 0 ? "0" : Grid.tidy(section.before.toString()));
    }
    if (section.interleaved || !section.date.isEmpty()) {
      return new ShownCell(plain(value), UNCLEAR);
    }
    String before = section.before.toString();
    String after = section.after.toString();
    String sign = value.signum() < 0 ? "-" : "";
    if (value.signum() < 0 && sections.indexOf(section) > 0 && section.condition.isEmpty()) {
      if (!section.coloured && !MINUS.matcher(before + after).find()) {
        return new ShownCell(plain(value), UNCLEAR);
      }
      before = MINUS.matcher(before).replaceAll("").strip();
      after = MINUS.matcher(after).replaceAll("");
    }
    if (section.digits.contains("/") && !Character.isLetter(section.digits.charAt(0))) {
      return fraction(value, section.digits, before + sign, after);
    }
    int thousands = section.digits.length() - section.digits.replaceFirst(",+$", "").length();
    String number = plain(value.abs().scaleByPowerOfTen(2 * section.percents - 3 * thousands));
    // The zeros of 00 are part of a name such as BH-01.
    if (section.digits.matches("0+") && number.matches("\\d+") && !before.isBlank()) {
      number = "0".repeat(Math.max(0, section.digits.length() - number.length())) + number;
    }
    return new ShownCell(Grid.tidy(before + sign + number + after));
  }

  private Section sectionOf(BigDecimal value) {
    List<Section> numeric =
        sections.stream().limit(3).filter(one -> !one.digits.equals("@")).toList();
    if (numeric.isEmpty()) {
      return sections.get(0);
    }
    if (numeric.get(0).condition.isPresent()) {
      return numeric.stream()
          .filter(section -> section.condition.map(holds -> holds.test(value)).orElse(true))
          .findFirst()
          .orElse(numeric.get(numeric.size() - 1));
    }
    int wanted = value.signum() < 0 ? 1 : value.signum() == 0 ? 2 : 0;
    return numeric.get(wanted < numeric.size() ? wanted : 0);
  }

  /** Only a fixed denominator keeps what was typed: Excel reduces 12/30 to 2/5, and 30/30 to 1. */
  private static ShownCell fraction(BigDecimal value, String digits, String before, String after) {
    String denominator = digits.substring(digits.indexOf('/') + 1);
    if (!denominator.matches("[1-9]\\d{0,5}")
        || (digits.contains(" ") && value.abs().compareTo(BigDecimal.ONE) >= 0)) {
      return new ShownCell(plain(value), UNCLEAR);
    }
    BigDecimal exact = value.abs().multiply(new BigDecimal(denominator));
    BigDecimal numerator = exact.setScale(0, RoundingMode.HALF_UP);
    return new ShownCell(
        Grid.tidy(before + numerator.toPlainString() + "/" + denominator + after),
        exact.subtract(numerator).abs().doubleValue() < 0.05 ? "" : UNCLEAR);
  }

  /** A typed 8/30 becomes 30 August, which the format m/d shows as it was typed. */
  private ShownCell date(BigDecimal value, String pattern) {
    if (value.signum() < 0 || value.doubleValue() > LAST_DAY) {
      return new ShownCell(plain(value), UNCLEAR);
    }
    LocalDate day = dayZero.plusDays(value.longValue());
    return new ShownCell(
        pattern.matches("mm?/dd?")
            ? day.getMonthValue() + "/" + day.getDayOfMonth()
            : day.toString());
  }

  private static String plain(BigDecimal value) {
    BigDecimal number = value.stripTrailingZeros();
    if (number.scale() == 3) {
      // A fourth decimal shows that the point is no thousands separator.
      return number.toPlainString() + "0";
    }
    return Math.abs(number.scale()) < 30 ? number.toPlainString() : number.toString();
  }
}
