package io.pilebook.input.table;

import io.pilebook.input.BadFileException;
import io.pilebook.input.LinkedFile;
import io.pilebook.input.Position;
import io.pilebook.input.decoding.SourceText;
import io.pilebook.input.table.WorkbookParts.Element;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import javax.xml.stream.XMLStreamException;

/**
 * Reads the visible sheets of an XLSX file. The small libraries leave out merged ranges, hidden
 * columns and the state of formulas, on which the meaning of a cell depends.
 */
final class Workbook {
  private record Sheet(String name, String part, boolean visible) {}

  private final Path path;
  private final WorkbookParts parts;
  private final CellLedger ledger;
  private final List<Sheet> sheets = new ArrayList<>();
  private final Map<String, String> partsByType = new HashMap<>();
  private boolean uncalculated;
  private boolean from1904;

  private Workbook(LinkedFile file, CellLedger ledger) throws IOException {
    path = file.path();
    parts = new WorkbookParts(file);
    this.ledger = ledger;
  }

  static boolean isWorkbook(byte[] bytes) {
    return bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] < '\t';
  }

  static List<Grid> read(LinkedFile file, CellLedger ledger) {
    try {
      return new Workbook(file, ledger).grids();
    } catch (IOException
        | XMLStreamException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | ArithmeticException damaged) {
      throw BadFileException.at(Position.startOf(file.path()), "input.table.workbook");
    }
  }

  private List<Grid> grids() throws XMLStreamException {
    listSheets();
    List<String> strings = new ArrayList<>();
    String shared = partsByType.getOrDefault("sharedStrings", "xl/sharedStrings.xml");
    if (parts.has(shared)) {
      parts.read(
          shared,
          (name, element) -> {
            if (name.equals("si")) {
              strings.add(SheetXml.richText(element));
            }
          });
    }
    CellStyles styles =
        CellStyles.read(parts, partsByType.getOrDefault("styles", "xl/styles.xml"), from1904);
    AtomicInteger count = new AtomicInteger();
    List<Grid> grids = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (sheet.visible()) {
        SheetCells cells = new SheetCells(path, sheet.name(), count);
        new SheetXml(cells, strings, styles, uncalculated, ledger).read(parts, sheet.part());
        grids.add(cells.grid(ledger));
      } else {
        ledger.warn(Position.startOf(path), "input.left.hidden_sheet", sheet.name());
      }
    }
    return grids;
  }

  private void listSheets() throws XMLStreamException {
    Map<String, String> targets = new HashMap<>();
    parts.read(
        "xl/_rels/workbook.xml.rels",
        (name, relation) -> {
          String target = relation.get("Target");
          String part = target.startsWith("/") ? target : "xl/" + target.replaceFirst("^\\./", "");
          String type = relation.get("Type");
          targets.put(relation.get("Id"), part);
          partsByType.put(type.substring(type.lastIndexOf('/') + 1), part);
        });
    parts.read(
        "xl/workbook.xml",
        (name, element) -> {
          switch (name) {
            case "sheet" ->
                sheets.add(
                    new Sheet(
                        Grid.tidy(SourceText.cleanValue(element.get("name"))),
                        targets.getOrDefault(element.get("id"), ""),
                        element.get("state").isEmpty() || element.get("state").equals("visible")));
            case "workbookPr" -> from1904 |= element.is("date1904");
            case "calcPr" -> calculation(element);
            default -> {}
          }
        });
  }

  /** A program that cannot calculate asks Excel to do so on opening, and saves a placeholder. */
  private void calculation(Element settings) {
    boolean manual = settings.get("calcMode").equals("manual");
    uncalculated =
        settings.is("fullCalcOnLoad")
            || settings.isNot("calcCompleted")
            || (manual && settings.isNot("calcOnSave"));
    if (manual && !uncalculated) {
      ledger.warn(Position.startOf(path), "input.read.manual");
    }
  }
}
