package io.pilebook.input.ground;

import static io.pilebook.text.Text.text;

import io.pilebook.input.BadFileException;
import io.pilebook.input.Diagnostics;
import io.pilebook.input.LinkedFile;
import io.pilebook.input.Position;
import io.pilebook.input.ground.GroundForm.Kind;
import io.pilebook.input.table.CellLedger;
import io.pilebook.input.table.Grid;
import io.pilebook.input.table.HeadedTable;
import io.pilebook.input.table.TableFinder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads the tables of a site's files, which may give a hole's level apart from its log. */
final class GroundTables {
  private static final GroundForm FORM = new GroundForm();

  private final Survey survey;
  private final CellLedger ledger = new CellLedger();
  private final List<HeadedTable> tables = new ArrayList<>();

  GroundTables(Survey survey) {
    this.survey = survey;
  }

  void find(LinkedFile file) {
    int before = tables.size();
    for (Grid grid : Grid.read(file, FORM.vocabulary()::knows, ledger)) {
      tables.addAll(TableFinder.find(grid, FORM, ledger));
    }
    if (tables.size() == before) {
      throw BadFileException.at(Position.startOf(file.path()), "input.ground.no_headings");
    }
  }

  /** A fault in a row refuses that row's hole; one that belongs to no hole is among the errors. */
  void read(Diagnostics errors) {
    for (HeadedTable table : tables) {
      Kind kind = GroundForm.kind(table).orElseThrow();
      int perRow =
          Math.max(
              table.all(GroundHeadings.STRATUM).size(),
              table.splitBy(GroundHeadings.HOLE_NAME).size());
      survey.expect(
          kind == Kind.CPT ? 0 : table.rows().size() * Math.max(1, perRow), table.position());
    }
    List<String> ids = HoleNames.of(tables);
    List<List<HoleTable>> parts = new ArrayList<>();
    for (int i = 0; i < tables.size(); i++) {
      HeadedTable table = tables.get(i);
      String id = ids.get(i);
      parts.add(errors.attempt("", () -> byHole(table, id)).orElse(List.of()));
    }
    parts.forEach(
        ofTable -> ofTable.forEach(holes -> errors.run(() -> HoleLevels.readElevations(holes))));
    for (int i = 0; i < tables.size(); i++) {
      Kind kind = GroundForm.kind(tables.get(i)).orElseThrow();
      parts.get(i).forEach(holes -> errors.run(() -> read(kind, holes)));
      ledger.read(tables.get(i), text("input.kind." + kind.name().toLowerCase(Locale.ROOT)));
    }
    ledger.close().forEach(survey::add);
  }

  private List<HoleTable> byHole(HeadedTable table, String id) {
    Map<String, HeadedTable> groups =
        table.has("hole") ? Map.of() : table.splitBy(GroundHeadings.HOLE_NAME);
    if (!groups.isEmpty()) {
      // A hole whose own columns are not enough is left for the ledger to name.
      return groups.entrySet().stream()
          .filter(group -> GroundForm.kind(group.getValue()).equals(GroundForm.kind(table)))
          .map(group -> new HoleTable(group.getValue(), group.getKey(), survey, ledger))
          .toList();
    }
    HoleTable holes = new HoleTable(table, id, survey, ledger);
    if (HoleNames.isOfOneHole(table) && !table.has("qc")) {
      HoleCaptions.readParticulars(table, id, survey);
    }
    return List.of(holes);
  }

  private static void read(Kind kind, HoleTable holes) {
    switch (kind) {
      case CPT -> ConeRows.read(holes);
      case SPT -> SptRows.read(holes);
      case LAYERS -> LayerRows.read(holes);
      case WIDE -> WideRows.read(holes);
      case PARAMETERS -> SoilParameters.read(holes);
      case HOLES -> {}
    }
    if (kind != Kind.PARAMETERS) {
      HoleLevels.readWaterTables(holes);
    }
  }
}
