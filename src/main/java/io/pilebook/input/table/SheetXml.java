package io.pilebook.input.table;

import io.pilebook.input.Limit;
import io.pilebook.input.decoding.SourceText;
import io.pilebook.input.table.WorkbookParts.Element;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Reads the XML of one sheet into the cells that Excel shows. */
final class SheetXml {
  private static final int MOST_ROWS = 1 << 20;

  /**
   * The share by which a saved value may differ from its formula's, which allows for rounding as
   * displayed.
   */
  private static final double STALE = 0.005;

  private static final int LONGEST_NUMBER = 60;
  private static final Pattern ESCAPE = Pattern.compile("_x00[01][0-9A-Fa-f]_");

  /** Marks a text of which a part is struck through. No cleaned text holds it. */
  private static final String STRUCK = "\0";

  private record Formula(
      CellAddress at, String text, CellStyles.Style style, double saved, boolean hasValue) {}

  private final SheetCells cells;
  private final List<String> strings;
  private final CellStyles styles;
  private final CellLedger ledger;
  private final SheetFormulas arithmetic = new SheetFormulas();
  private final List<Formula> formulas = new ArrayList<>();
  private final List<Runnable> merges = new ArrayList<>();
  private boolean uncalculated;
  private int count;
  private int row = -1;
  private int column = -1;

  SheetXml(
      SheetCells cells,
      List<String> strings,
      CellStyles styles,
      boolean uncalculated,
      CellLedger ledger) {
    this.cells = cells;
    this.strings = strings;
    this.styles = styles;
    this.uncalculated = uncalculated;
    this.ledger = ledger;
  }

  void read(WorkbookParts parts, String part) throws XMLStreamException {
    parts.read(
        part,
        (name, element) -> {
          switch (name) {
            case "col" -> {
              if (isHidden(element, "width")) {
                cells.hideColumns(element.number("min", 1) - 1, element.number("max", 1) - 1);
              }
            }
            case "sheetData" -> element.within(this::rowOrCell);
            case "mergeCell" -> merge(element.get("ref").split(":", -1));
            case "sheetCalcPr" -> uncalculated |= element.is("fullCalcOnLoad");
            default -> {}
          }
        });
    if (!uncalculated) {
      arithmetic.trustSavedValues();
    }
    formulas.forEach(this::check);
    merges.forEach(Runnable::run);
  }

  /** The runs of a string, without the readings that East Asian versions keep beside them. */
  static String richText(Element string) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean[] struck = {false};
    string.within(
        (name, element) -> {
          switch (name) {
            case "t" -> text.append(element.text());
            case "rPh" -> element.within((ignored, reading) -> {});
            case "strike" -> struck[0] |= !element.isNot("val");
            default -> {}
          }
        });
    return (struck[0] ? STRUCK : "") + clean(text.toString());
  }

  private static String clean(String text) {
    String cut = text.substring(0, Math.min(text.length(), Grid.LONGEST_CELL));
    return Grid.tidy(SourceText.cleanValue(Grid.apart(ESCAPE.matcher(cut).replaceAll(" "))));
  }

  private static boolean isHidden(Element line, String size) {
    return line.is("hidden") || line.get(size).matches("0(?:\\.0*)?");
  }

  private void merge(String[] corners) {
    CellAddress first = CellAddress.of(corners[0]);
    CellAddress last = CellAddress.of(corners[corners.length - 1]);
    merges.add(() -> cells.merge(first.row(), first.column(), last.row(), last.column()));
  }

  private void rowOrCell(String name, Element element) throws XMLStreamException {
    if (name.equals("row")) {
      row = element.number("r", row + 2) - 1;
      column = -1;
      if (row < 0 || row >= MOST_ROWS) {
        throw new XMLStreamException("no such row");
      }
      if (isHidden(element, "ht")) {
        cells.hideRow(row);
      }
    } else if (name.equals("c")) {
      CellAddress at =
          element.get("r").isEmpty()
              ? new CellAddress(Math.max(0, row), column + 1)
              : CellAddress.of(element.get("r"));
      column = at.column();
      cell(at, element);
    }
  }

  private void cell(CellAddress at, Element cell) throws XMLStreamException {
    String type = cell.get("t");
    CellStyles.Style style = styles.get(cell.number("s", 0));
    List<String> values = new ArrayList<>(1);
    List<String> formula = new ArrayList<>(0);
    cell.within(
        (name, part) -> {
          switch (name) {
            case "v" -> values.add(clean(part.text()));
            case "is" -> values.add(richText(part));
            case "f" -> formula.add(clean(part.text()));
            default -> {}
          }
        });
    String value = String.join("", values);
    ShownCell shown = value.isEmpty() ? ShownCell.EMPTY : shown(type, value, style);
    if (shown.text.isEmpty() && ShownCell.startsAsNumber(value) && !type.equals("s")) {
      ledger.warn(cells.position(at.row(), at.column(), value), "input.left.hidden_cell");
    }
    cells.put(at.row(), at.column(), shown);
    double number =
        !value.isEmpty() && (type.isEmpty() || type.equals("n"))
            ? Double.parseDouble(value)
            : Double.NaN;
    if (!value.isEmpty()) {
      arithmetic.put(at, number);
    }
    if (!formula.isEmpty()) {
      arithmetic.putFormula(at, formula.get(0));
      // Only a formula that gives text can have been calculated to nothing.
      boolean hasValue = !value.isEmpty() || (!values.isEmpty() && type.equals("str"));
      formulas.add(new Formula(at, "=" + formula.get(0), style, number, hasValue));
    }
    if (++count > 2 * Limit.CELLS.most()) {
      throw Limit.CELLS.exceededAt(cells.position(at.row(), at.column(), ""));
    }
  }

  /** Excel calculates on opening what was saved uncalculated; any other value must be in date. */
  private void check(Formula formula) {
    CellAddress at = formula.at();
    double value = arithmetic.valueOf(at);
    if (uncalculated || !formula.hasValue()) {
      cells.put(
          at.row(),
          at.column(),
          Double.isFinite(value)
              ? shown("n", Double.toString(value), formula.style())
              : new ShownCell(formula.text(), "input.cell.formula"));
    } else if (Math.abs(value - formula.saved()) > STALE * Math.max(1, Math.abs(value))) {
      cells.put(at.row(), at.column(), new ShownCell(formula.text(), "input.cell.stale"));
    }
  }

  private ShownCell shown(String type, String value, CellStyles.Style style) {
    String text = type.equals("s") ? strings.get(Integer.parseInt(value)) : value;
    ShownCell cell =
        switch (type) {
          case "e" -> new ShownCell(text, "input.cell.error");
          case "b" -> new ShownCell(text.equals("0") ? "FALSE" : "TRUE");
          case "", "n" -> style.format().show(number(text));
          default -> style.format().show(text.replace(STRUCK, ""));
        };
    return style.struck() || text.startsWith(STRUCK)
        ? new ShownCell(cell.text, "input.cell.struck")
        : cell;
  }

  private static BigDecimal number(String typed) {
    if (typed.length() > LONGEST_NUMBER || Math.abs(new BigDecimal(typed).scale()) > 400) {
      throw new IllegalArgumentException("no number of Excel's");
    }
    return new BigDecimal(typed);
  }
}
