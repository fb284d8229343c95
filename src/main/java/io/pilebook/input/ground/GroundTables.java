package io.pilebook.input.ground;

import static io.pilebook.text.Text.text;

import io.pilebook.input.BadFileException;
import io.pilebook.input.Diagnostics;
import io.pilebook.input.LinkedFile;
import io.pilebook.input.Position;
import io.pilebook.input.ground.BareGrid.Blows;
import io.pilebook.input.ground.GroundForm.Kind;
import io.pilebook.input.table.CellLedger;
import io.pilebook.input.table.Grid;
import io.pilebook.input.table.HeadedTable;
import io.pilebook.input.table.TableFinder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads the tables of a site's files, which may give a hole's level apart from its log. */
final class GroundTables {
  private static final GroundForm FORM = new GroundForm();

  private final Survey survey;
  private final CellLedger ledger = new CellLedger();
  private final List<Found> found = new ArrayList<>();

  private record Found(HeadedTable table, Kind kind, Blows blows, HiddenHoles hidden) {
    boolean holdsKnownBlows() {
      return blows == Blows.CERTAIN
          && (kind == Kind.SPT
              || (table.has("test_depth") && table.has("n", "blows", "increment")));
    }

    boolean isByDepth() {
      return kind != Kind.WIDE && kind != Kind.HOLES;
    }
  }

  GroundTables(Survey survey) {
    this.survey = survey;
  }

  void find(LinkedFile file) {
    List<Found> own = new ArrayList<>();
    for (Grid grid : Grid.read(file, FORM.vocabulary()::knows, ledger)) {
      List<HeadedTable> tables = TableFinder.find(grid, FORM, ledger);
      HiddenHoles hidden = new HiddenHoles(grid, tables);
      boolean alone = tables.stream().filter(BareGrid::isOne).count() == 1;
      for (HeadedTable table : tables) {
        Kind kind = GroundForm.kind(table).orElseThrow();
        own.add(
            new Found(
                table,
                kind,
                kind == Kind.SPT ? BareGrid.judge(table, alone) : Blows.CERTAIN,
                hidden));
      }
    }
    if (own.isEmpty()) {
      throw BadFileException.at(Position.startOf(file.path()), "input.ground.no_headings");
    } else if (own.stream().allMatch(each -> each.blows() == Blows.UNLIKELY)) {
      throw BadFileException.at(own.get(0).table().position(), "input.spt.unnamed");
    }
    for (Found each : own) {
      if (each.blows() == Blows.UNLIKELY) {
        ledger.leaveOut(each.table(), "input.left.grid");
      } else {
        found.add(each);
      }
    }
  }

  /** A fault in a row refuses that row's hole; one that belongs to no hole is among the errors. */
  void read(Diagnostics errors) {
    for (Found each : found) {
      HeadedTable table = each.table();
      int perRow =
          Math.max(
              table.all(GroundHeadings.STRATUM).size(),
              table.splitBy(GroundHeadings.HOLE_NAME).size());
      survey.expect(
          each.kind() == Kind.CPT ? 0 : table.rows().size() * Math.max(1, perRow),
          table.position());
    }
    List<String> ids = HoleNames.of(found.stream().map(Found::table).toList());
    List<List<HoleTable>> parts = new ArrayList<>();
    for (int i = 0; i < found.size(); i++) {
      Found each = found.get(i);
      String id = ids.get(i);
      parts.add(
          errors.attempt("", () -> byHole(each.table(), id, each.hidden())).orElse(List.of()));
    }
    parts.forEach(
        ofTable -> ofTable.forEach(holes -> errors.run(() -> HoleLevels.readElevations(holes))));
    Set<String> tested = testedHoles(parts);
    for (int i = 0; i < found.size(); i++) {
      Found each = found.get(i);
      if (isRead(each, tested)) {
        parts.get(i).forEach(holes -> errors.run(() -> read(each.kind(), holes)));
        ledger.read(
            each.table(), text("input.kind." + each.kind().name().toLowerCase(Locale.ROOT)));
      }
    }
    HoleRemarks.warn(found.stream().filter(Found::isByDepth).map(Found::table).toList(), ledger);
    ledger.close().forEach(survey::add);
  }

  /** The holes that have tests which are known to be blow counts, here or in an AGS file. */
  private Set<String> testedHoles(List<List<HoleTable>> parts) {
    Set<String> tested = new HashSet<>();
    for (int i = 0; i < found.size(); i++) {
      boolean known = found.get(i).holdsKnownBlows();
      parts.get(i).stream()
          .flatMap(holes -> holes.rows().keySet().stream())
          .filter(id -> known || survey.lastTest(id).isPresent())
          .forEach(tested::add);
    }
    return tested;
  }

  /** A grid that names no quantity is taken for N only where its holes have no other. */
  private boolean isRead(Found each, Set<String> tested) {
    HeadedTable table = each.table();
    if (each.blows() == Blows.CERTAIN) {
      return true;
    } else if (table.splitBy(GroundHeadings.HOLE_NAME).keySet().stream()
        .anyMatch(tested::contains)) {
      ledger.leaveOut(table, "input.left.grid");
      return false;
    }
    ledger.warn(table.position(), "input.read.grid");
    return true;
  }

  private List<HoleTable> byHole(HeadedTable table, String id, HiddenHoles hidden) {
    Map<String, HeadedTable> groups =
        table.has("hole") ? Map.of() : table.splitBy(GroundHeadings.HOLE_NAME);
    if (!groups.isEmpty()) {
      // A hole whose own columns are not enough is left for the ledger to name.
      return groups.entrySet().stream()
          .filter(group -> GroundForm.kind(group.getValue()).equals(GroundForm.kind(table)))
          .map(group -> new HoleTable(group.getValue(), group.getKey(), hidden, survey, ledger))
          .toList();
    }
    HoleTable holes = new HoleTable(table, id, hidden, survey, ledger);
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
