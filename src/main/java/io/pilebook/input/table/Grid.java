package io.pilebook.input.table;

import io.pilebook.input.LinkedFile;
import io.pilebook.input.Position;
import io.pilebook.input.decoding.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows that a delimited file or one sheet shows, without the blank ones.
 *
 * @param name the sheet's name, or the file's without its extension
 * @param delimited false for a workbook, whose rows end at their last value
 */
public record Grid(String name, List<Row> rows, DecimalMark decimalMark, boolean delimited) {
  /** More than any value may have, so that a cell cut to this length is still refused as one. */
  static final int LONGEST_CELL = 4_000;

  private static final Pattern TWO_LINES = Pattern.compile("(?<=\\d)\\s*\\n\\s*(?=\\d{3}(?!\\d))");
  private static final Pattern NUMBERED =
      Pattern.compile("\\(?\\d[\\d.-]{0,10}(?:[.)] ?| )(?!이[상하])\\p{L}{2}");

  /** One row, whose cells are stripped. A cell merged across has its text in its first column. */
  public static final class Row {
    private final ShownCell[] cells;
    private final IntFunction<Position> places;
    private List<Row> hiddenAbove = List.of();
    private @Nullable Row hiddenBeside;

    /** The function gives the place of a cell from its column. */
    public Row(List<String> texts, IntFunction<Position> places) {
      this(new ShownCell[texts.size()], places);
      for (int i = 0; i < cells.length; i++) {
        cells[i] = texts.get(i).isEmpty() ? ShownCell.EMPTY : new ShownCell(texts.get(i));
      }
    }

    Row(ShownCell[] cells, IntFunction<Position> places) {
      this.cells = cells;
      this.places = places;
    }

    public int width() {
      return cells.length;
    }

    public List<String> cells() {
      List<String> texts = new ArrayList<>(cells.length);
      for (int i = 0; i < cells.length; i++) {
        texts.add(cell(i));
      }
      return texts;
    }

    public String cell(int column) {
      return isMergedLeft(column) ? "" : at(column).text;
    }

    public Position position(int column) {
      return places.apply(column);
    }

    public boolean isBlank() {
      return first() == cells.length;
    }

    /** The columns that hold something. */
    public List<Integer> filled() {
      return IntStream.range(0, cells.length).filter(i -> !cell(i).isEmpty()).boxed().toList();
    }

    /** The first column that holds something. */
    public int first() {
      int column = 0;
      while (column < cells.length && cells[column].text.isEmpty()) {
        column++;
      }
      return column;
    }

    /** All that the row says, as one line. */
    public String words() {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < cells.length && line.length() < LONGEST_CELL; i++) {
        line.append(cell(i).isEmpty() ? "" : " " + cell(i));
      }
      return line.toString().strip();
    }

    public boolean hasNumber() {
      for (ShownCell cell : cells) {
        if (cell.isNumber()) {
          return true;
        }
      }
      return false;
    }

    /** The rows that are hidden between this one and the one that shows above it. */
    public List<Row> hiddenAbove() {
      return hiddenAbove;
    }

    /** Its cells in the sheet's hidden columns, if the sheet has any. */
    public Optional<Row> hiddenBeside() {
      return Optional.ofNullable(hiddenBeside);
    }

    void hideAbove(List<Row> rows) {
      hiddenAbove = List.copyOf(rows);
    }

    void hideBeside(Row cells) {
      hiddenBeside = cells;
    }

    /** Such as 2.1 표준관입시험. */
    boolean isNumberedTitle() {
      return filled().size() == 1 && NUMBERED.matcher(cell(first())).lookingAt();
    }

    /** Marks a cell that is read other than through a {@link Column}. */
    public void account(int column) {
      at(column).account();
    }

    ShownCell at(int column) {
      return column >= 0 && column < cells.length ? cells[column] : ShownCell.EMPTY;
    }

    boolean isMergedLeft(int column) {
      return sharesCell(column, this, column - 1);
    }

    @SuppressWarnings("ReferenceEquality")
    boolean sharesCell(int column, Row other, int otherColumn) {
      return at(column) == other.at(otherColumn) && !at(column).text.isEmpty();
    }

    /** The same row, with each cell as the function gives it. */
    Row with(IntFunction<ShownCell> changed) {
      Row row =
          new Row(IntStream.range(0, width()).mapToObj(changed).toArray(ShownCell[]::new), places);
      row.hiddenAbove = hiddenAbove;
      row.hiddenBeside = hiddenBeside;
      return row;
    }
  }

  /**
   * The sheets of a file, whose kind is told by its content.
   *
   * @param isHeading tells a known heading, by which the delimiter is chosen
   */
  public static List<Grid> read(LinkedFile file, Predicate<String> isHeading, CellLedger ledger) {
    OtherFormats.refuse(file);
    if (Workbook.isWorkbook(file.bytes())) {
      return Workbook.read(file, ledger);
    }
    SourceText text = SourceText.decode(file.path(), file.bytes());
    return List.of(
        HtmlSheet.isHtml(file.bytes())
            ? HtmlSheet.read(text, file.stem(), ledger)
            : DelimitedText.read(text, file.stem(), isHeading));
  }

  /** Numbers on two lines of a cell are two, though a space between them may group thousands. */
  static String apart(String cell) {
    return cell.indexOf('\n') < 0 ? cell : TWO_LINES.matcher(cell).replaceAll(Column.BETWEEN);
  }

  /** A cell's text on one line, with plain spaces. */
  static String tidy(String whole) {
    String cell = apart(whole.substring(0, Math.min(whole.length(), LONGEST_CELL)));
    return (cell.chars().allMatch(c -> c > ' ' && c < 0x7F)
            ? cell
            : cell.replaceAll("[\\s\\p{Zs}]+", " "))
        .strip();
  }
}
