package io.pilebook.input.table;

import io.pilebook.input.BadFileException;
import io.pilebook.units.Dimension;
import io.pilebook.units.QuantityParser;
import io.pilebook.units.Unit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the notes around a table say of all its columns, such as {@code (단위: kN, m)}.
 *
 * @param unclear the refusal of a note that holds a scale or a unit that is not understood
 */
public record StatedUnits(List<Unit> units, Datum datum, Optional<BadFileException> unclear) {
  static final StatedUnits NONE = new StatedUnits(List.of(), Datum.UNSTATED, Optional.empty());

  private static final Pattern LABELLED =
      Pattern.compile(
          "(?i)(?:단 ?위|\\bunits?)(?: ?[:=]| (?=[a-z])(?!weight))((?:\\([-+±]m?\\)|[^)\\]]){1,80})");
  private static final Pattern BRACKETED =
      Pattern.compile("[(\\[]((?:\\([-+±]\\)|[^()\\[\\]]){1,40})[)\\]]");
  private static final Pattern BY_LEVEL =
      Pattern.compile("(?i)(?:\\bE\\.?L\\.?|표고) ?(?:기준|로 표[기시]|값임|임)|(?:상단|하단|경계|출현) ?표고");
  private static final Pattern SCALE =
      Pattern.compile(
          "(?i)(?<![\\da-z] ?)[×x*] ?(?:1,?0{2,}|10 ?\\^? ?-?\\d)|(?<![\\d.])(?:1,?000|10\\^?3|천) ?(?:kN|tf|ton|톤)\\)");
  private static final Pattern LIKE_A_UNIT =
      Pattern.compile("(?i).*(?:(?<![a-z])[cm]?m|ft|kn|tf|ton|톤|pa)(?![a-z]).*");

  /** What the last of these rows that speaks of units says. */
  static Optional<StatedUnits> of(List<Grid.Row> notes) {
    Optional<StatedUnits> last = Optional.empty();
    for (Grid.Row row : notes) {
      Optional<StatedUnits> stated = of(row);
      if (stated.isPresent()) {
        last = Optional.of(last.map(stated.get()::over).orElse(stated.get()));
      }
    }
    return last;
  }

  private StatedUnits over(StatedUnits earlier) {
    return new StatedUnits(
        units.isEmpty() ? earlier.units : units,
        datum.or(earlier.datum),
        unclear.or(earlier::unclear));
  }

  private static Optional<StatedUnits> of(Grid.Row row) {
    String line = QuantityParser.normalise(Grid.tidy(row.words()));
    List<String> words = new ArrayList<>();
    Matcher labelled =
        LABELLED.matcher(
            String.join(
                    ",",
                    row.filled().stream().map(row::cell).map(QuantityParser::normalise).toList())
                .replaceFirst("(?i)(단 ?위|\\bunits?) ?:?,", "$1:"));
    if (labelled.find()) {
      words.addAll(List.of(labelled.group(1).split("[,;]", -1)));
    }
    for (Matcher bracket = BRACKETED.matcher(line); words.isEmpty() && bracket.find(); ) {
      List<String> inside = List.of(bracket.group(1).split(",", -1));
      if (inside.stream().allMatch(StatedUnits::isOnlyUnit)
          && !line.substring(0, bracket.start())
              .matches(".*(?:관입\\S*|직경|[Dd]iameter|[Pp]enetration) ?")) {
        words.addAll(inside);
      }
    }
    List<Unit> units = new ArrayList<>();
    Set<Datum> datums = EnumSet.noneOf(Datum.class);
    boolean unclear =
        SCALE.matcher(line).find() || words.stream().anyMatch(Datum.NEGATED.asPredicate());
    for (String word : words) {
      // A word may say what the unit is for, as in 심도 m.
      String unit = bare(word).replaceFirst("^[가-힣]{2,}[ :=-]+", "");
      // A length other than m counts for all columns only if nothing says that it is one column's.
      boolean particular = isOtherLength(unit) && !unit.equals(bare(word));
      Heading.unitOf(unit).filter(unused -> !particular).ifPresent(units::add);
      unclear |= particular && !word.contains("관입");
      datums.add(Datum.of(word));
      unclear |= !HeadingParser.isUnit(unit) && LIKE_A_UNIT.matcher(unit).matches();
    }
    datums.add(BY_LEVEL.matcher(line).find() ? Datum.LEVEL : Datum.UNSTATED);
    datums.remove(Datum.UNSTATED);
    if (units.isEmpty() && datums.isEmpty() && !unclear) {
      return Optional.empty();
    }
    return Optional.of(
        new StatedUnits(
            units,
            datums.size() == 1 ? datums.iterator().next() : Datum.UNSTATED,
            unclear
                ? Optional.of(BadFileException.at(row.position(row.first()), "input.table.note"))
                : Optional.empty()));
  }

  private static boolean isOnlyUnit(String word) {
    String unit = bare(word);
    return unit.isEmpty()
        ? Datum.of(word) != Datum.UNSTATED
        : !unit.matches("[A-Z도%]")
            && (Heading.unitOf(unit).isPresent() || unit.matches("(?i)D\\.?L\\.? ?m"));
  }

  private static boolean isOtherLength(String unit) {
    return Heading.unitOf(unit)
        .filter(found -> found.dimension().equals(Dimension.LENGTH) && !found.equals(Unit.M))
        .isPresent();
  }

  private static String bare(String word) {
    return Datum.removeFrom(word).replaceAll("^[-+±.( ]+|[.) ]+$", "");
  }

  /** The only one of a dimension. A force and a length also give the unit of a moment. */
  Optional<Unit> of(Dimension dimension) {
    List<Unit> fitting =
        units.stream().filter(unit -> unit.dimension().equals(dimension)).distinct().toList();
    if (fitting.isEmpty() && dimension.equals(Dimension.FORCE.times(Dimension.LENGTH))) {
      return of(Dimension.FORCE)
          .flatMap(
              force ->
                  of(Dimension.LENGTH).map(arm -> Unit.parse(force.symbol() + "*" + arm.symbol())));
    }
    return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
  }
}
