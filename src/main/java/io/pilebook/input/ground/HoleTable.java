package io.pilebook.input.ground;

import io.pilebook.input.BadFileException;
import io.pilebook.input.table.CellLedger;
import io.pilebook.input.table.Column;
import io.pilebook.input.table.Grid;
import io.pilebook.input.table.HeadedTable;
import io.pilebook.units.QuantityParser;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** A ground table's rows, sorted by hole, so that a fault in one refuses only its own hole. */
final class HoleTable {
  private static final List<String> LABELS = List.of("hole", "label", "name");

  private final HeadedTable table;
  private final Survey survey;
  private final CellLedger ledger;
  private final Map<String, List<Grid.Row>> rows = new LinkedHashMap<>();

  /**
   * A blank hole cell continues the hole above, as a merged cell does, or else {@code first}. Rows
   * under the hidden name of another hole are that hole's, and refuse it.
   */
  HoleTable(HeadedTable table, String first, HiddenHoles hidden, Survey survey, CellLedger ledger) {
    this.table = table;
    this.survey = survey;
    this.ledger = ledger;
    Optional<Column> holes = table.find("hole");
    List<Grid.Row> summaries = new ArrayList<>();
    String id = first;
    int since = HiddenHoles.start(table);
    for (Grid.Row row : table.rows()) {
      // Beside the holes of a turned table there may be a column of remarks.
      if (table.turned()
          && GroundHeadings.VOCABULARY
              .heading(row.cell(row.first()))
              .role()
              .equals(CellLedger.REMARK)) {
        continue;
      }
      boolean summary = isSummary(row);
      if (holes.isPresent() && !holes.get().peek(row).isEmpty()) {
        id = idOf(holes.get(), row);
      } else if (!summary) {
        id = orHidden(holes.isPresent() ? id : first, hidden.over(table, row, since));
      }
      if (holes.isPresent() && id.isEmpty()) {
        throw blank(holes.get(), row);
      }
      since = summary ? since : HiddenHoles.line(row);
      (HeadedTable.isSummary(id) || summary
              ? summaries
              : rows.computeIfAbsent(id, unused -> new ArrayList<>()))
          .add(row);
    }
    ledger.leaveOutSummaries(table, summaries);
  }

  HeadedTable table() {
    return table;
  }

  Survey survey() {
    return survey;
  }

  CellLedger ledger() {
    return ledger;
  }

  Map<String, List<Grid.Row>> rows() {
    return rows;
  }

  static BadFileException blank(Column column, Grid.Row row) {
    return BadFileException.at(column.at(row), "input.ground.blank", column.label());
  }

  void forEachRow(BiConsumer<String, Grid.Row> action) {
    rows.forEach(
        (id, own) -> own.forEach(row -> attempt(id, List.of(row), () -> action.accept(id, row))));
  }

  /** For rows that depend on those before, so that the first fault ends the hole. */
  void forEachHole(BiConsumer<String, List<Grid.Row>> action) {
    rows.forEach((id, own) -> attempt(id, own, () -> action.accept(id, own)));
  }

  private void attempt(String id, List<Grid.Row> own, Runnable reading) {
    try {
      own.forEach(table::requireWidth);
      reading.run();
    } catch (BadFileException fault) {
      survey.refuse(id, fault);
      own.forEach(row -> table.columns().forEach(column -> column.indexes().forEach(row::account)));
    }
  }

  private String idOf(Column holes, Grid.Row row) {
    String id = QuantityParser.normalise(holes.peek(row));
    survey.forHole(id, () -> holes.in(row));
    return id;
  }

  private String orHidden(String shown, Optional<HiddenHoles.Name> hidden) {
    Optional<HiddenHoles.Name> other = hidden.filter(name -> !name.id().equals(shown));
    other.ifPresent(name -> survey.refuse(name.id(), name.fault()));
    return other.map(HiddenHoles.Name::id).orElse(shown);
  }

  private boolean isSummary(Grid.Row row) {
    return HeadedTable.isSummary(row.cell(row.first()))
        || table.columns().stream()
            .anyMatch(
                column ->
                    LABELS.contains(column.role()) && HeadedTable.isSummary(column.peek(row)));
  }
}
