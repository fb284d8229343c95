package io.pilebook.input.ground;

import io.pilebook.input.BadFileException;
import io.pilebook.input.Position;
import io.pilebook.input.table.CellLedger;
import io.pilebook.input.table.Column;
import io.pilebook.input.table.Grid;
import io.pilebook.input.table.HeadedTable;
import io.pilebook.model.BlowCount;
import io.pilebook.model.Soil;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The columns of one test: N, or blows with their penetration, or the blows of each increment. */
record BlowCells(HeadedTable table, CellLedger ledger) {
  private static final Pattern THREE =
      Pattern.compile("(\\d{1,2}) ?([-/,+]) ?(\\d{1,2}) ?\\2 ?(\\d{1,2})");
  private static final Pattern INCREMENT =
      Pattern.compile("(\\d{1,3})(?: ?회? ?/ ?(\\d{1,2}(?:\\.\\d)?)(?: ?cm)?)?");
  private static final Pattern REVERSED =
      Pattern.compile("(?i)(?:관입(?:량|깊이)|penetration) ?(?:\\(\\w+\\))? ?/ ?(?:타격|blow)");
  private static final Pattern CORE =
      Pattern.compile("\\(.*\\)|.*%.*|\\d+ ?/ ?(?:3[1-9]|[4-9]\\d|100)");
  private static final String NOT_DRIVEN = "-";

  /** The measured count: blows where their penetration is given, else N. Never a corrected N. */
  Optional<Column> count() {
    return table.has("penetration")
        ? table.find("blows").or(() -> table.find("n"))
        : table.find("n").or(() -> table.find("blows"));
  }

  boolean isGiven(Grid.Row row) {
    return count().filter(column -> column.isGiven(row)).isPresent()
        || table.all("blows").stream().anyMatch(column -> column.isGiven(row))
        || table.all("increment").stream().anyMatch(column -> column.isGiven(row));
  }

  /** In rock, a column headed N (TCR/RQD) holds the core's figures. So does 100/85 under any N. */
  boolean leavesOutCore(Grid.Row row, Optional<Soil> soil) {
    boolean bedrock = soil.map(Soil::isBedrock).orElse(false);
    Optional<Column> column =
        count()
            .filter(
                found ->
                    found.heading().has("core")
                        || (bedrock && CORE.matcher(found.peek(row)).matches()));
    boolean core =
        column.isPresent() && (column.get().peek(row).matches("\\(.*\\)|.*%.*") || bedrock);
    if (core) {
      ledger.leaveOut(column.orElseThrow(), row, "input.left.core");
    }
    return core;
  }

  /** For a whole layer, 5-12 or 10/20/30 are several tests, and not the increments of one. */
  static boolean isList(Column column, Grid.Row row) {
    return List.of("blows", "n").contains(column.role())
        && (parts(column, row).size() == 3
            || column.peek(row).matches("[\\d/]+(?:(?: ?- ?|, )[\\d/]+){1,20}"));
  }

  SptReading reading(Grid.Row row, double depth) {
    Optional<Column> whole =
        count().filter(column -> column.isGiven(row) && parts(column, row).size() == 1);
    Optional<SptReading> summed = increments(row, depth);
    if (whole.isEmpty()) {
      return summed.orElseGet(
          () ->
              whole(
                  table
                      .find("blows")
                      .filter(column -> column.isGiven(row))
                      .or(this::count)
                      .orElseThrow(),
                  row,
                  depth));
    }
    SptReading stated = whole(whole.get(), row, depth);
    if (summed.isPresent()
        && !summed.get().refusal()
        && !stated.refusal()
        && summed.get().count().blows() != stated.count().blows()
        && !(stated.count().blows() == BlowNotation.REFUSAL_BLOWS
            && summed.get().count().blows() > BlowNotation.REFUSAL_BLOWS)) {
      throw BadFileException.at(stated.position(), "input.spt.sum", summed.get().typed());
    }
    return stated;
  }

  private SptReading whole(Column blows, Grid.Row row, double depth) {
    String typed = blows.number(blows.in(row), blows.at(row));
    if (typed.contains(Column.BETWEEN)) {
      // Two numbers may be two increments, or blows and a penetration.
      if (!blows.heading().unit().contains("/") && !blows.heading().has("penetration")) {
        throw BadFileException.at(blows.at(row), "input.spt.increments");
      }
      typed = typed.replace(Column.BETWEEN, "/");
    }
    if (typed.contains("/")
        && Stream.concat(
                Stream.of(blows.heading().typed()),
                table.around().all().stream().map(Grid.Row::words))
            .anyMatch(REVERSED.asPredicate())) {
      throw BadFileException.at(blows.at(row), "input.spt.reversed");
    }
    Optional<Column> penetration = table.find("penetration").filter(column -> column.isGiven(row));
    String unit = blows.heading().unit().toLowerCase(Locale.ROOT);
    if (penetration.isPresent() && Numbers.isNumber(typed)) {
      typed += "/" + penetration(penetration.get(), row);
    } else if (typed.matches(".*/ ?[\\d.]+") && unit.matches(".*(mm|in|inch)")) {
      typed += unit.endsWith("mm") ? "mm" : "in";
    }
    SptReading reading = BlowNotation.read(depth, typed, blows.at(row));
    // An N beside a short penetration may already be scaled to the full drive.
    boolean mayBeScaled =
        penetration.isPresent()
            && blows.role().equals("n")
            && !blows.in(row).contains("/")
            && reading.refusal()
            && reading.count().blows() < BlowNotation.REFUSAL_BLOWS;
    return mayBeScaled
        ? new SptReading(
            depth, new BlowCount(reading.count().blows(), null), true, reading.position())
        : reading;
  }

  /** Under a Korean heading it is in cm, as in 50/12, and is held to the same bounds. */
  private static String penetration(Column column, Grid.Row row) {
    String number = column.number(column.in(row), column.at(row));
    if (column.heading().isKorean() && column.heading().unit().isEmpty()) {
      return number;
    }
    return Numbers.plain(Numbers.depth(column.quantity(row, Measure.SIZE)) / Unit.CM.factor())
        + " cm";
  }

  private static List<String> parts(Column column, Grid.Row row) {
    Matcher three = THREE.matcher(column.peek(row));
    return three.matches()
        ? List.of(three.group(1), three.group(3), three.group(4))
        : column.indexes().size() == 3
                && column.indexes().stream().noneMatch(i -> row.cell(i).equals("/"))
                && (column.role().equals("blows") || column.peek(row).contains(Column.BETWEEN))
            ? column.indexes().stream().map(row::cell).toList()
            : List.of(column.peek(row));
  }

  private Optional<SptReading> increments(Grid.Row row, double depth) {
    List<Column> headed = table.all("increment");
    if (headed.stream().anyMatch(column -> column.isGiven(row))) {
      List<String> cells =
          headed.stream()
              .map(
                  column ->
                      column.isGiven(row)
                          ? column.number(column.in(row), column.at(row))
                          : NOT_DRIVEN)
              .toList();
      List<String> words =
          headed.stream()
              .map(column -> column.heading().words("increment").replace(" ", ""))
              .toList();
      boolean tens = words.stream().anyMatch(word -> word.matches("(?:0[~-])?10cm"));
      boolean seated =
          words.get(0).matches("(?i).*(?:예비|seating).*") || cells.size() == (tens ? 4 : 3);
      boolean fromZero = !tens && !seated && words.get(0).matches("0[~-].*");
      if (fromZero || cells.size() - (seated ? 1 : 0) != (tens ? 3 : 2)) {
        return unclear(row, headed.get(0).position());
      }
      if (words.get(words.size() - 1).equals("45cm")
          && table.find("n").filter(n -> n.isGiven(row)).isEmpty()) {
        ledger.warn(headed.get(0).position(), "input.read.increments");
      }
      return sum(cells, seated, tens ? 10 : 15, depth, headed.get(0).at(row), row);
    }
    for (Column column : table.columns()) {
      if (List.of("blows", "n").contains(column.role())
          && column.isGiven(row)
          && parts(column, row).size() == 3) {
        column.number(column.in(row), column.at(row));
        return sum(parts(column, row), true, 15, depth, column.at(row), row);
      }
    }
    return Optional.empty();
  }

  /** The blows after seating. A test that stopped while seating counts those blows. */
  private Optional<SptReading> sum(
      List<String> cells, boolean seated, int step, double depth, Position place, Grid.Row row) {
    List<String> driven =
        cells.stream().takeWhile(cell -> !cell.isEmpty() && !cell.equals(NOT_DRIVEN)).toList();
    if (driven.isEmpty()
        || cells.stream()
            .skip(driven.size())
            .anyMatch(cell -> !cell.isEmpty() && !cell.equals(NOT_DRIVEN))) {
      return unclear(row, place);
    }
    int blows = 0;
    double penetration = 0;
    boolean stopped = false;
    for (String cell : driven.subList(seated && driven.size() > 1 ? 1 : 0, driven.size())) {
      Matcher increment = INCREMENT.matcher(cell);
      if (!increment.matches()) {
        return unclear(row, place);
      }
      double length = increment.group(2) == null ? step : Double.parseDouble(increment.group(2));
      stopped |= length < step;
      blows += Integer.parseInt(increment.group(1));
      penetration += length;
    }
    // Increments that merely end early may be a test that was stopped, or cells left empty.
    if (driven.size() < cells.size() && !stopped && blows < BlowNotation.REFUSAL_BLOWS) {
      return unclear(row, place);
    }
    String typed =
        blows + (penetration == BlowCount.FULL_DRIVE ? "" : "/" + Numbers.plain(penetration));
    return Optional.of(BlowNotation.read(depth, typed, place));
  }

  /** Increments that cannot be summed matter only where no N stands beside them. */
  private Optional<SptReading> unclear(Grid.Row row, Position place) {
    if (table.find("n").filter(n -> n.isGiven(row) && parts(n, row).size() == 1).isEmpty()) {
      throw BadFileException.at(place, "input.spt.increments");
    }
    return Optional.empty();
  }
}
