package io.pilebook.input.table;

import io.pilebook.input.Limit;
import io.pilebook.input.decoding.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Reads the web page that many sites hand out under the name of an XLS file. */
final class HtmlSheet {
  private static final Pattern START =
      Pattern.compile(
          "(?i)[\\s\uFEFF]*+(?:<\\?xml[^>]*+>\\s*+)?<(?:!doctype html|html|head|meta|body|style|table)\\b");
  private static final Pattern HIDDEN = Pattern.compile("(?i)display\\s*+:\\s*+none");
  private static final String LINES = "tr, caption, h1, h2, h3, h4, p";

  private HtmlSheet() {}

  static boolean isHtml(byte[] bytes) {
    return START.matcher(SourceText.opening(bytes)).lookingAt();
  }

  static Grid read(SourceText text, String name, CellLedger ledger) {
    SheetCells sheet = new SheetCells(text.file(), name, new AtomicInteger());
    List<Runnable> merges = new ArrayList<>();
    int[] freeFrom = new int[Limit.COLUMNS.most()];
    int number = 0;
    for (Element line : Jsoup.parse(String.join("\n", text.lines())).select(LINES)) {
      boolean isRow = line.nameIs("tr");
      if (isRow ? line.selectFirst("table") != null : line.closest("tr") != null) {
        continue;
      }
      int row = number++;
      if (HIDDEN.matcher(line.attr("style")).find()) {
        sheet.hideRow(row);
      }
      int column = 0;
      for (Element cell : isRow ? line.children() : List.of(line)) {
        while (column < freeFrom.length && freeFrom[column] > row) {
          column++;
        }
        int left = column;
        int bottom = row + span(cell, "rowspan") - 1;
        int right = left + span(cell, "colspan") - 1;
        if (right >= freeFrom.length) {
          throw Limit.COLUMNS.exceededAt(sheet.position(row, left, ""));
        }
        sheet.put(row, left, new ShownCell(Grid.tidy(SourceText.cleanValue(cell.text()))));
        if (HIDDEN.matcher(cell.attr("style")).find()) {
          sheet.hideColumns(left, right);
        }
        if (bottom > row || right > left) {
          merges.add(() -> sheet.merge(row, left, bottom, right));
        }
        for (; column <= right; column++) {
          freeFrom[column] = bottom + 1;
        }
      }
    }
    merges.forEach(Runnable::run);
    return sheet.grid(ledger);
  }

  private static int span(Element cell, String attribute) {
    String typed = cell.attr(attribute).strip();
    return typed.matches("[1-9]\\d{0,4}") ? Integer.parseInt(typed) : 1;
  }
}
