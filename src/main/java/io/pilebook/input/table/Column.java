package io.pilebook.input.table;

import io.pilebook.input.BadFileException;
import io.pilebook.input.Position;
import io.pilebook.input.yaml.Tree;
import io.pilebook.units.Measure;
import io.pilebook.units.QuantityParser;
import io.pilebook.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * One column of a table, which reads its cells.
 *
 * @param indexes several where one heading spans cells, such as those of {@code 0.0 | ~ | 3.5}
 * @param role what the table takes it for; empty if it is unknown
 */
public record Column(
    List<Integer> indexes,
    Heading heading,
    String role,
    Position position,
    DecimalMark decimalMark,
    StatedUnits stated) {
  /** Stands between the values of a column that has several in one row. */
  public static final String BETWEEN = " | ";

  static final Pattern JOINER = Pattern.compile("[~∼〜～/]");

  private static final Set<String> ABSENT =
      Set.of("", "-", "--", "–", "—", "―", "－", "n/a", "na", "nan", "null");
  private static final Pattern RAISED = Pattern.compile("\\d[⁰¹²³⁴-⁹]");
  private static final Pattern BRACKETED =
      Pattern.compile("\\(([\\d.,]+)\\)|(?:[△▲]|\\(-\\)) ?(\\d.*)");

  public int index() {
    return indexes.get(0);
  }

  /** Its heading, for a message. */
  public String label() {
    return heading.typed().isEmpty() ? "#" + (index() + 1) : heading.typed();
  }

  public Column as(String other) {
    return new Column(indexes, heading, other, position, decimalMark, stated);
  }

  /** The same column, once the unknown words of its heading have proved to be this name. */
  public Column named(String name) {
    List<String> rest =
        heading.unknown().stream()
            .filter(word -> !name.contains(word.replace(" ", "")) && !name.contains(word))
            .toList();
    return new Column(
        indexes,
        new Heading(
            heading.typed(),
            heading.role(),
            heading.terms(),
            heading.unit(),
            heading.datum(),
            rest),
        role,
        position,
        decimalMark,
        stated);
  }

  /**
   * Reads the cell, and so accounts for it.
   *
   * @throws BadFileException if what the cell shows cannot be trusted
   */
  public String in(Grid.Row row) {
    for (int index : indexes) {
      ShownCell cell = row.at(index);
      cell.read();
      if (!cell.doubt.isEmpty()) {
        throw BadFileException.at(row.position(index), cell.doubt, cell.text);
      }
    }
    if (row.isMergedLeft(index()) && row.at(index()).isNumber()) {
      throw BadFileException.at(at(row), "input.cell.merged", label());
    }
    return peek(row);
  }

  /** The cell's text, for telling what it is. This does not count as reading it. */
  public String peek(Grid.Row row) {
    if (indexes.size() == 1) {
      return row.cell(index());
    }
    StringBuilder joined = new StringBuilder();
    String last = "";
    for (String part : parts(row)) {
      boolean separate =
          !last.isEmpty()
              && Character.isDigit(last.charAt(last.length() - 1))
              && (ShownCell.startsAsNumber(part) || part.equals("-"))
              && !JOINER.matcher(part).lookingAt();
      joined.append(separate || last.equals("-") ? BETWEEN : " ").append(part);
      last = part;
    }
    return joined.toString().strip();
  }

  private List<String> parts(Grid.Row row) {
    List<String> parts = new ArrayList<>();
    for (int index : indexes) {
      if (!row.cell(index).isEmpty()) {
        parts.add(row.cell(index));
      }
    }
    return parts.stream().allMatch(part -> part.equals("-") || JOINER.matcher(part).matches())
        ? List.of()
        : parts;
  }

  public Position at(Grid.Row row) {
    return row.position(index());
  }

  /** Whether the cell holds anything but a dash or the like. */
  public boolean isGiven(Grid.Row row) {
    String text = peek(row);
    return text.length() > 4
        || !ABSENT.contains(text.toLowerCase(Locale.ROOT))
        || (row.isMergedLeft(index()) && row.at(index()).isNumber());
  }

  public boolean hasNumber(Grid.Row row) {
    return indexes.stream().anyMatch(index -> row.at(index).isNumber());
  }

  /** Whether one merged cell covers both rows. */
  public boolean isMerged(Grid.Row row, Grid.Row other) {
    return row.sharesCell(index(), other, index());
  }

  boolean isUnread(Grid.Row row) {
    for (int index : indexes) {
      if (!row.at(index).isAccounted()) {
        return isGiven(row);
      }
    }
    return false;
  }

  /** What the heading, or else a note, says that the lengths are measured from. */
  public Datum datum() {
    return heading.datum().or(stated.datum());
  }

  /** The same column, for a heading that by convention needs no unit. */
  public Column orInUnit(Unit unit) {
    return stated.of(unit.dimension()).isPresent()
        ? this
        : new Column(
            indexes,
            heading,
            role,
            position,
            decimalMark,
            new StatedUnits(List.of(unit), stated.datum(), stated.unclear()));
  }

  /** The cell as it would be typed in a design: with a decimal point and its unit. */
  public Tree.Scalar quantity(Grid.Row row, Measure measure) {
    return quantity(in(row), at(row), measure);
  }

  /** Part of a cell, as {@link #quantity(Grid.Row, Measure)} gives the whole. */
  public Tree.Scalar quantity(String typed, Position place, Measure measure) {
    String number = number(typed, place);
    if (number.contains(BETWEEN)) {
      throw BadFileException.at(place, "input.cell.several", label(), typed);
    }
    boolean bare =
        !number.isEmpty() && number.chars().allMatch(c -> "0123456789+-.,eE".indexOf(c) >= 0);
    boolean pure = measure.si().symbol().isEmpty() && Heading.unitOf(heading.unit()).isEmpty();
    return new Tree.Scalar(bare && !pure ? number + " " + unit(measure).symbol() : number, place);
  }

  /** The text with a decimal point, and with the marks of an accountant's negative as a sign. */
  public String number(String typed, Position place) {
    requireUnderstood();
    // Normalising would turn 10³ into 103; the quantity's parser refuses it.
    String plain = RAISED.matcher(typed).find() ? typed : QuantityParser.normalise(typed);
    String signed =
        BRACKETED.matcher(plain).matches() ? BRACKETED.matcher(plain).replaceFirst("-$1$2") : plain;
    return decimalMark
        .withPoint(signed)
        .orElseThrow(() -> BadFileException.at(place, "input.table.decimal", typed));
  }

  /** The unit of the column's bare numbers, which is never guessed. */
  public Unit unit(Measure measure) {
    requireUnderstood();
    Optional<Unit> own = Heading.unitOf(heading.unit());
    if (own.isPresent() && own.get().dimension().equals(measure.dimension())) {
      // Lengths and stresses come in several units in one table, but forces do not.
      if (measure.equals(Measure.FORCE)
          && stated
              .of(measure.dimension())
              .filter(noted -> noted.factor() != own.get().factor())
              .isPresent()) {
        throw BadFileException.at(position, "input.table.two_units", label());
      }
      return own.get();
    }
    if (!heading.unit().isEmpty()) {
      throw BadFileException.at(position, "input.table.bad_unit", label(), measure.si().symbol());
    }
    return stated
        .of(measure.dimension())
        .orElseThrow(
            () ->
                BadFileException.at(
                    position, "input.table.no_unit", label(), measure.si().symbol()));
  }

  /** No number is taken from under a word that might change its meaning. */
  private void requireUnderstood() {
    if (!heading.unknown().isEmpty()) {
      throw BadFileException.at(position, "input.table.word", label(), heading.unknown());
    }
    if (stated.unclear().isPresent()) {
      throw new BadFileException(stated.unclear().get().errors());
    }
  }
}
