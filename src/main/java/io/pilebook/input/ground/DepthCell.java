package io.pilebook.input.ground;

import io.pilebook.input.BadFileException;
import io.pilebook.input.Position;
import io.pilebook.input.table.Column;
import io.pilebook.input.table.Datum;
import io.pilebook.input.table.Grid;
import io.pilebook.input.yaml.Binder;
import io.pilebook.model.Depths;
import io.pilebook.model.keys.AmountType;
import io.pilebook.units.Measure;
import io.pilebook.units.QuantityParser;
import io.pilebook.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A depth or a level as logs write it, or a range of them: {@code 3.5}, {@code GL-0.0~3.5m}, {@code
 * EL.(+)12.5}, {@code 2.5~8.0 (5.5)}.
 *
 * @param ends one or two
 * @param thickness what a range has beside it in brackets, in m
 */
record DepthCell(List<End> ends, Optional<Double> thickness) {
  private static final AmountType SIGNED = new AmountType(Measure.LENGTH, "-9000 m", "9000 m");
  private static final String NUMBER = "[\\d.][\\d.,]{0,20}+(?:[eE][-+]?\\d{1,2})?+";
  private static final String END =
      "([GE]\\.?L\\.?)? ?(\\([-+±]\\)|[-+±])? ?(" + NUMBER + ")(?: ?([a-z]{1,2})(?![a-z]))?";
  private static final Pattern ONE = Pattern.compile("(?i)" + END);
  private static final Pattern RANGE =
      Pattern.compile("(?i)" + END + " ?(?:[~∼〜|]|-(?= ?\\d)|to) ?" + END);
  private static final Pattern THICKNESS_AFTER =
      Pattern.compile("(.*[~∼〜|-].*?) ?\\((" + NUMBER + "(?: ?m)?)\\)");
  private static final Pattern THICKNESS_BEFORE =
      Pattern.compile("(" + NUMBER + "(?: ?m)?) ?\\((.*[~∼〜].*)\\)");

  /** The last layer of a log goes on below it. */
  private static final Pattern AT_LEAST = Pattern.compile("^[>≥~∼〜] ?| ?(?:이상|\\+|↑)(?=\\)?$)");

  /** One number in m, with its sign, and what it is measured from. */
  record End(double metres, boolean plus, Datum datum, Position position) {
    boolean isLevel() {
      return datum == Datum.LEVEL;
    }

    /** Below the ground, whose level is needed if this is itself a level. */
    double depth(Optional<Double> ground) {
      if (isLevel()) {
        double top =
            ground.orElseThrow(() -> BadFileException.at(position, "input.ground.no_elevation"));
        if (metres > top + Borehole.TOLERANCE) {
          throw BadFileException.at(position, "input.ground.above");
        }
        return Depths.snap(Math.max(0, top - metres));
      }
      if (isAboveGround() || (metres < 0 && datum == Datum.UNSTATED)) {
        throw BadFileException.at(position, "input.ground.above");
      }
      return Math.abs(metres);
    }

    boolean isAboveGround() {
      return metres > 0 && (datum == Datum.ABOVE_GROUND || (plus && datum != Datum.UNSTATED));
    }
  }

  static boolean isRange(String cell) {
    return RANGE.matcher(withoutThickness(plain(cell), new ArrayList<>())).matches();
  }

  /** A range that starts where the one above it ends: ~9.0. */
  static boolean isBottom(String cell) {
    return cell.matches("[~∼〜～].*");
  }

  /** Whether a column's heading, or a note above it, says that it holds levels. */
  static boolean isLevel(Column column) {
    return datum(column) == Datum.LEVEL;
  }

  static DepthCell read(Column column, Grid.Row row) {
    if (!column.isGiven(row)) {
      throw HoleTable.blank(column, row);
    }
    Position place = column.at(row);
    List<String> beside = new ArrayList<>();
    String typed = withoutThickness(plain(column.in(row)), beside);
    Matcher range = RANGE.matcher(typed);
    if (range.matches()) {
      String unit = Objects.requireNonNullElse(range.group(8), group(range, 4));
      End top = end(column, range, 0, unit, datum(column), place);
      return new DepthCell(
          List.of(top, end(column, range, 4, unit, top.datum(), place)),
          beside.stream().findFirst().map(thickness -> metres(column, thickness, place)));
    }
    Matcher one = ONE.matcher(typed);
    return new DepthCell(
        List.of(
            one.matches()
                ? end(column, one, 0, "", datum(column), place)
                : new End(metres(column, typed, place), false, datum(column), place)),
        Optional.empty());
  }

  /** A cell that must not be a range. */
  static End single(Column column, Grid.Row row) {
    DepthCell cell = read(column, row);
    if (cell.isRange()) {
      throw BadFileException.at(
          column.at(row), "input.cell.several", column.label(), column.in(row));
    }
    return cell.first();
  }

  /** In m. One in brackets is how far the last layer was drilled. */
  static double thickness(Column column, Grid.Row row) {
    String typed = plain(column.in(row)).replaceFirst("^\\((.*)\\)$", "$1");
    return Numbers.depth(inMetres(column).quantity(typed, column.at(row), Measure.LENGTH));
  }

  boolean isRange() {
    return ends.size() > 1;
  }

  End first() {
    return ends.get(0);
  }

  /** Korean logs are in metres, so a Korean heading of a depth or thickness needs no unit. */
  static Column inMetres(Column column) {
    return column.heading().isKorean() ? column.orInUnit(Unit.M) : column;
  }

  private static Datum datum(Column column) {
    boolean named = column.heading().has("elevation") || column.heading().has("surface");
    return column.heading().datum().or(named ? Datum.LEVEL : column.datum());
  }

  private static String plain(String cell) {
    // Normalising would turn 10³ into 103.
    String typed = cell.matches(".*\\d[²³].*") ? cell : QuantityParser.normalise(cell);
    return AT_LEAST.matcher(typed).replaceAll("");
  }

  private static String withoutThickness(String typed, List<String> thickness) {
    Matcher after = THICKNESS_AFTER.matcher(typed);
    Matcher before = THICKNESS_BEFORE.matcher(typed);
    if (typed.length() < 80 && after.matches()) {
      thickness.add(after.group(2));
      return after.group(1);
    } else if (typed.length() < 80 && before.matches()) {
      thickness.add(before.group(1));
      return before.group(2);
    }
    return typed;
  }

  private static End end(
      Column column, Matcher match, int offset, String unit, Datum otherwise, Position place) {
    String sign = group(match, offset + 2);
    String own = group(match, offset + 4);
    double size = metres(column, match.group(offset + 3) + (own.isEmpty() ? unit : own), place);
    return new End(
        sign.contains("-") ? -size : size,
        sign.contains("+"),
        Datum.of(group(match, offset + 1)).or(otherwise),
        place);
  }

  private static String group(Matcher match, int number) {
    return Objects.requireNonNullElse(match.group(number), "");
  }

  private static double metres(Column column, String typed, Position place) {
    return Depths.snap(
        Binder.value(SIGNED, inMetres(column).quantity(typed, place, Measure.LENGTH), "").value());
  }
}
