package io.pilebook.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A sheet under test, which another library saves as XLSX, or which is saved as CSV or HTML. */
public final class Spreadsheet {
  /** A number as it is stored, with its format and what that shows. */
  public record Formatted(double value, String format, String shown) {}

  /** Fills a place that the cell above, or the one to the left, is merged over. */
  public enum Merged {
    UP,
    LEFT
  }

  private final List<List<Object>> rows = new ArrayList<>();
  private final Set<Integer> hiddenRows = new HashSet<>();
  private int hiddenColumn = -1;

  public Spreadsheet row(Object... cells) {
    return row(List.of(cells));
  }

  public Spreadsheet row(List<?> cells) {
    rows.add(new ArrayList<>(cells));
    return this;
  }

  public Spreadsheet hiddenRow(List<?> cells) {
    hiddenRows.add(rows.size());
    return row(cells);
  }

  public Spreadsheet hideColumn(int column) {
    hiddenColumn = column;
    return this;
  }

  public byte[] inAnyFormat(Random random) {
    return switch (random.nextInt(5)) {
      case 0 -> html();
      case 1, 2 ->
          csv(
              ",\t;".charAt(random.nextInt(3)),
              List.of("UTF-8", "x-windows-949", "UTF-16").get(random.nextInt(3)));
      default -> xlsx(random.nextInt(3), random.nextInt(3));
    };
  }

  public byte[] xlsx(int top, int left) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
      Worksheet sheet = book.newWorksheet("Sheet1");
      for (int r = 0; r < rows.size(); r++) {
        for (int c = 0; c < rows.get(r).size(); c++) {
          Object cell = at(r, c);
          if (cell instanceof Formatted number) {
            sheet.value(top + r, left + c, number.value());
            sheet.style(top + r, left + c).format(number.format()).set();
          } else if (cell instanceof Number number) {
            sheet.value(top + r, left + c, number);
          } else if (cell instanceof String text && !text.isEmpty()) {
            sheet.value(top + r, left + c, text);
          }
          if (!(cell instanceof Merged) && height(r, c) * width(r, c) > 1) {
            sheet
                .range(top + r, left + c, top + r + height(r, c) - 1, left + c + width(r, c) - 1)
                .merge();
          }
        }
      }
      hiddenRows.forEach(row -> sheet.hideRow(top + row));
      if (hiddenColumn >= 0) {
        sheet.hideColumn(left + hiddenColumn);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** What shows, without the merges. */
  public byte[] csv(char delimiter, String charset) {
    int widest = rows.stream().mapToInt(List::size).max().orElse(0);
    StringBuilder text = new StringBuilder();
    for (int r = 0; r < rows.size(); r++) {
      List<String> cells = new ArrayList<>();
      for (int c = 0; c < widest; c++) {
        cells.add(shown(at(r, c)));
      }
      if (hiddenColumn >= 0) {
        cells.remove(hiddenColumn);
      }
      if (!hiddenRows.contains(r)) {
        text.append(
            cells.stream()
                .map(cell -> cell.contains(",") ? '"' + cell + '"' : cell)
                .collect(Collectors.joining(String.valueOf(delimiter), "", "\r\n")));
      }
    }
    return text.toString().getBytes(Charset.forName(charset));
  }

  public byte[] html() {
    StringBuilder page = new StringBuilder("<html><body><table>");
    for (int r = 0; r < rows.size(); r++) {
      page.append(hiddenRows.contains(r) ? "<tr style='display:none'>" : "<tr>");
      for (int c = 0; c < rows.get(r).size(); c++) {
        if (!(at(r, c) instanceof Merged)) {
          page.append("<td rowspan=" + height(r, c) + " colspan=" + width(r, c))
              .append(c == hiddenColumn ? " style='display:none'>" : ">")
              .append(shown(at(r, c)));
        }
      }
    }
    return page.toString().getBytes(Charset.forName("x-windows-949"));
  }

  private Object at(int row, int column) {
    return row < rows.size() && column < rows.get(row).size() ? rows.get(row).get(column) : "";
  }

  private int height(int row, int column) {
    return at(row + 1, column) == Merged.UP ? 1 + height(row + 1, column) : 1;
  }

  private int width(int row, int column) {
    return at(row, column + 1) == Merged.LEFT ? 1 + width(row, column + 1) : 1;
  }

  public static String shown(Object cell) {
    if (cell instanceof Number number) {
      return new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
    }
    return cell instanceof Formatted number
        ? number.shown()
        : cell instanceof Merged ? "" : cell.toString();
  }
}
