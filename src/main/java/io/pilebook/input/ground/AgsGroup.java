package io.pilebook.input.ground;

import io.pilebook.input.BadFileException;
import io.pilebook.input.Limit;
import io.pilebook.input.Position;
import io.pilebook.input.decoding.SourceText;
import io.pilebook.units.Measure;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One group of an AGS 4 or AGS 3 file: a table with headings, units and rows. */
final class AgsGroup {
  private final Map<String, List<Integer>> columns = new HashMap<>();
  private final Map<String, Double> factors = new HashMap<>();
  private final List<String> units = new ArrayList<>();

  /** Each row of data with the {@code <CONT>} lines that follow it. */
  private final List<List<AgsLines.Row>> rows = new ArrayList<>();

  private final Position position;
  private final boolean optional;
  private int width;
  private boolean unitsGoOn;

  private AgsGroup(Position position, boolean optional) {
    this.position = position;
    this.optional = optional;
  }

  /**
   * The wanted groups in the file's order, by name; other groups are not kept. A fault in one that
   * is {@code optional} only ends that group.
   */
  static Map<String, List<AgsGroup>> read(
      SourceText text, Set<String> wanted, Set<String> optional) {
    Map<String, List<AgsGroup>> groups = new HashMap<>();
    Deque<AgsGroup> open = new ArrayDeque<>();
    int[] cells = {0};
    int[] optionalCells = {0};
    AgsLines.forEachRow(
        text,
        row -> {
          String first = row.cell(0);
          if (first.equals("GROUP") || first.startsWith("**")) {
            String name =
                first.equals("GROUP") ? row.cell(1) : first.replaceFirst("\\*\\*\\??", "");
            open.clear();
            if (wanted.contains(name) || optional.contains(name)) {
              open.add(new AgsGroup(row.position(0), optional.contains(name)));
              groups.computeIfAbsent(name, unused -> new ArrayList<>()).addAll(open);
            }
          } else if (!open.isEmpty() && open.getFirst().optional) {
            optionalCells[0] += row.typed().size();
            if (optionalCells[0] > Limit.CELLS.most() || !open.getFirst().takes(row)) {
              open.clear();
            }
          } else if (!open.isEmpty()) {
            cells[0] += row.typed().size();
            if (cells[0] > Limit.CELLS.most()) {
              throw Limit.CELLS.exceededAt(row.position(0));
            }
            open.getFirst().add(row);
          }
        });
    return groups;
  }

  private boolean takes(AgsLines.Row row) {
    try {
      add(row);
      return true;
    } catch (BadFileException broken) {
      return false;
    }
  }

  private void add(AgsLines.Row row) {
    String first = row.cell(0);
    // In AGS 3, a line of units that ends in a comma goes on in the next, if that fits.
    boolean moreUnits = unitsGoOn && fitsUnits(row);
    unitsGoOn = false;
    if (first.equals("HEADING") || first.startsWith("*")) {
      addHeadings(row);
    } else if (first.equals("UNIT") || first.equals("<UNITS>") || moreUnits) {
      unitsGoOn = !first.equals("UNIT") && row.endsInComma();
      for (int i = 0; i < row.typed().size() - (unitsGoOn ? 1 : 0); i++) {
        units.add(row.cell(i));
      }
    } else if (first.equals("<CONT>") && !rows.isEmpty()) {
      rows.get(rows.size() - 1).add(row);
    } else if (!first.equals("TYPE") && !(first.equals("DATA") && row.filled() == 1)) {
      rows.add(new ArrayList<>(List.of(row)));
    }
  }

  private boolean fitsUnits(AgsLines.Row row) {
    return row.typed().size() < width
        && units.size() + row.typed().size() - (row.endsInComma() ? 1 : 0) <= width;
  }

  private void addHeadings(AgsLines.Row row) {
    if (!rows.isEmpty()) {
      throw BadFileException.at(row.position(0), "logs.ags.no_group");
    }
    for (int i = 0; i < row.filled(); i++) {
      columns
          .computeIfAbsent(row.cell(i).replaceFirst("^\\*\\??", ""), unused -> new ArrayList<>())
          .add(width++);
    }
    if (width > Limit.COLUMNS.most()) {
      throw Limit.COLUMNS.exceededAt(row.position(0));
    }
  }

  List<AgsRow> rows(Survey survey) {
    return rows.stream().map(lines -> new AgsRow(this, lines, survey)).toList();
  }

  int width() {
    return width;
  }

  /** More than one where a heading is repeated. */
  List<Integer> columns(String heading) {
    return columns.getOrDefault(heading, List.of());
  }

  String unit(String heading) {
    int column = columns(heading).get(0);
    return column < units.size() ? units.get(column) : "";
  }

  /** The size in base units of the unit that the group states for a field. */
  double factor(String heading, Measure measure) {
    return factors.computeIfAbsent(
        heading, unused -> Numbers.factor(unit(heading), measure, heading, position));
  }

  Position position() {
    return position;
  }
}
