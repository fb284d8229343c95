package io.pilebook.input.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/** The parts of a workbook's styles that change what a cell says. */
final class CellStyles {
  record Style(NumberFormat format, boolean struck) {}

  private static final Style PLAIN = new Style(new NumberFormat("General", false), false);

  private final List<Style> styles = new ArrayList<>();

  private CellStyles() {}

  static CellStyles read(WorkbookParts parts, String part, boolean from1904)
      throws XMLStreamException {
    CellStyles read = new CellStyles();
    if (!parts.has(part)) {
      return read;
    }
    Map<Integer, String> codes = new HashMap<>();
    Map<Integer, NumberFormat> formats = new HashMap<>();
    BitSet struck = new BitSet();
    int[] fonts = {0};
    parts.read(
        part,
        (list, element) -> {
          if (list.equals("numFmts")) {
            element.within(
                (name, format) ->
                    codes.put(format.number("numFmtId", -1), format.get("formatCode")));
          } else if (list.equals("fonts")) {
            element.within(
                (name, font) -> {
                  fonts[0] += name.equals("font") ? 1 : 0;
                  if (name.equals("strike") && !font.isNot("val")) {
                    struck.set(fonts[0] - 1);
                  }
                });
          } else if (list.equals("cellXfs")) {
            element.within(
                (name, style) -> {
                  if (name.equals("xf")) {
                    NumberFormat format =
                        formats.computeIfAbsent(
                            style.number("numFmtId", 0),
                            id -> new NumberFormat(codes.getOrDefault(id, builtIn(id)), from1904));
                    read.styles.add(new Style(format, struck.get(style.number("fontId", 0))));
                  }
                });
          }
        });
    return read;
  }

  Style get(int index) {
    return index < styles.size() ? styles.get(index) : PLAIN;
  }

  /** The formats that a file names by number alone; 27 to 36 and 50 to 58 are East Asian dates. */
  private static String builtIn(int id) {
    if ((id >= 14 && id <= 22)
        || (id >= 27 && id <= 36)
        || (id >= 45 && id <= 58 && id != 48 && id != 49)) {
      return "yyyy-mm-dd";
    }
    return switch (id) {
      case 9, 10 -> "0%";
      case 12, 13 -> "# ?/?";
      default -> "General";
    };
  }
}
