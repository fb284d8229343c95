package io.pilebook.units;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads products and one quotient of named units with whole powers. */
final class UnitParser {
  private static final double FOOT = 0.3048;
  private static final double KIP = 4.4482216152605;
  private static final Pattern FACTOR = Pattern.compile("([A-Za-z°%도]+)(?:\\^?(-?[1-9]))?");
  private static final Map<String, Unit> NAMED = named();

  /** Short, long or metric ton; milli or mega. */
  private static final Set<String> AMBIGUOUS = Set.of("ton", "tons", "mn");

  private static final int MOST_KEPT = 200;

  /** A table repeats a few units in thousands of cells. */
  private static final Map<String, Unit> KEPT = new ConcurrentHashMap<>();

  private UnitParser() {}

  static Unit parse(String typed) {
    Unit unit = KEPT.get(typed);
    if (unit == null) {
      unit = read(typed);
      if (KEPT.size() < MOST_KEPT) {
        KEPT.put(typed, unit);
      }
    }
    return unit;
  }

  private static Unit read(String typed) {
    String plain = QuantityParser.normalise(typed).replaceAll("(?i)^kg(?= ?/ ?[cm]m\\^?2$)", "kgf");
    String[] sides = plain.split("/", -1);
    if (sides.length > 2) {
      throw unknown(typed);
    }
    if (sides.length == 2 && sides[0].strip().equals("1")) {
      return product(sides[1], typed, -1);
    }
    Unit above = product(sides[0], typed, 1);
    if (sides.length == 1) {
      return above;
    }
    Unit below = product(sides[1].strip().replaceAll("^\\((.*)\\)$", "$1"), typed, 1);
    String divisor = below.symbol().contains("·") ? "(" + below.symbol() + ")" : below.symbol();
    return new Unit(
        above.symbol() + "/" + divisor,
        above.dimension().over(below.dimension()),
        above.factor() / below.factor());
  }

  private static Unit product(String text, String typed, int sign) {
    StringJoiner symbol = new StringJoiner("·");
    Dimension dimension = Dimension.NONE;
    double factor = 1;
    for (String part : text.strip().split("[ *·⋅∙•ㆍᆞ・×.]+|-(?!\\d)", -1)) {
      Matcher match = FACTOR.matcher(part);
      if (!match.matches()) {
        throw unknown(typed);
      }
      Unit unit = lookUp(match.group(1), typed);
      int power = sign * (match.group(2) == null ? 1 : Integer.parseInt(match.group(2)));
      symbol.add(unit.symbol() + (power == 1 ? "" : Digits.superscript(power)));
      dimension = dimension.times(unit.dimension().pow(power));
      factor *= Math.pow(unit.factor(), power);
    }
    return new Unit(symbol.toString(), dimension, factor);
  }

  private static Unit lookUp(String name, String typed) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (AMBIGUOUS.contains(lower) && !name.equals("MN")) {
      throw new QuantityFormatException(QuantityFormatException.Reason.AMBIGUOUS_UNIT, typed);
    }
    Unit unit = NAMED.get(lower);
    if (unit == null) {
      throw unknown(typed);
    }
    return unit;
  }

  private static QuantityFormatException unknown(String typed) {
    return new QuantityFormatException(QuantityFormatException.Reason.UNKNOWN_UNIT, typed);
  }

  private static Map<String, Unit> named() {
    Dimension moment = Dimension.FORCE.times(Dimension.LENGTH);
    Dimension weight = Dimension.STRESS.over(Dimension.LENGTH);
    double ksf = KIP / (FOOT * FOOT);
    Map<String, Unit> units = new HashMap<>();
    for (Unit unit :
        List.of(
            Unit.M,
            Unit.CM,
            Unit.MM,
            Unit.KN,
            Unit.TF,
            Unit.KPA,
            Unit.MPA,
            Unit.PERCENT,
            Unit.DEGREE,
            new Unit("ft", Dimension.LENGTH, FOOT),
            new Unit("in", Dimension.LENGTH, 0.0254),
            new Unit("N", Dimension.FORCE, 0.001),
            new Unit("MN", Dimension.FORCE, 1000),
            new Unit("kgf", Dimension.FORCE, Unit.GRAVITY / 1000),
            new Unit("kip", Dimension.FORCE, KIP),
            new Unit("lbf", Dimension.FORCE, KIP / 1000),
            new Unit("Pa", Dimension.STRESS, 0.001),
            new Unit("GPa", Dimension.STRESS, 1e6),
            new Unit("bar", Dimension.STRESS, 100),
            new Unit("psf", Dimension.STRESS, ksf / 1000),
            new Unit("ksf", Dimension.STRESS, ksf),
            new Unit("tsf", Dimension.STRESS, 2 * ksf),
            new Unit("psi", Dimension.STRESS, 0.144 * ksf),
            new Unit("ksi", Dimension.STRESS, 144 * ksf),
            new Unit("pcf", weight, ksf / FOOT / 1000),
            new Unit("rad", Dimension.ANGLE, 180 / Math.PI),
            new Unit("kg", Dimension.MASS, 1),
            new Unit("ppm", Dimension.NONE, 1e-6))) {
      units.put(unit.symbol().toLowerCase(Locale.ROOT), unit);
    }
    units.putAll(
        Map.of(
            "tonf",
            Unit.TF,
            "t",
            Unit.TF,
            "deg",
            Unit.DEGREE,
            "도",
            Unit.DEGREE,
            "kips",
            new Unit("kip", Dimension.FORCE, KIP),
            "knm",
            new Unit("kN·m", moment, 1),
            "tfm",
            new Unit("tf·m", moment, Unit.GRAVITY)));
    return Map.copyOf(units);
  }
}
