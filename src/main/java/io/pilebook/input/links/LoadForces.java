package io.pilebook.input.links;

import io.pilebook.input.BadFileException;
import io.pilebook.input.ground.Numbers;
import io.pilebook.input.table.CellLedger;
import io.pilebook.input.table.Column;
import io.pilebook.input.table.Grid;
import io.pilebook.input.table.HeadedTable;
import io.pilebook.input.yaml.Binder;
import io.pilebook.input.yaml.Tree;
import io.pilebook.model.keys.AmountType;
import io.pilebook.units.Measure;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The forces and moments in a row of loads. Where a direction is open, the worst is covered. */
record LoadForces(HeadedTable table, CellLedger ledger) {
  private static final List<String> AS_KEYED =
      List.of("axial", "permanent_axial", "moment_x", "moment_y");
  private static final List<String> SHEARS = List.of("shear", "shear_across", "shear_x", "shear_y");
  private static final List<String> OPEN_MOMENTS = List.of("moment", "moment_across");

  /** By what is to be added to the name: one load, or one for each axis that a moment may have. */
  Map<String, Tree.Mapping> read(Grid.Row row) {
    Tree.Mapping load = Tree.Mapping.empty(row.position(0));
    for (String key : AS_KEYED) {
      load = with(load, key, cell(key, row));
    }
    if (table.has("axial_across") && size("axial_across", row) != size("axial", row)) {
      throw BadFileException.at(table.get("axial_across").at(row), "input.loads.two_axial");
    }
    boolean onAxes = OPEN_MOMENTS.stream().allMatch(role -> size(role, row) == 0);
    if (onAxes && !table.has("shear_across")) {
      for (String key : SHEARS) {
        load = with(load, key, cell(key, row));
      }
    } else {
      load = with(load, "shear", resultant(row));
    }
    if (onAxes) {
      return Map.of("", load);
    }
    Column open = table.find("moment").orElseGet(() -> table.get("moment_across"));
    requireApart(open, "moment_x", "moment_y");
    ledger.warn(open.position(), "input.read.moment", open.label());
    Map<String, Tree.Mapping> loads = new LinkedHashMap<>();
    loads.put(
        "Mx",
        with(with(load, "moment_x", cell("moment", row)), "moment_y", cell("moment_across", row)));
    loads.put(
        "My",
        with(with(load, "moment_y", cell("moment", row)), "moment_x", cell("moment_across", row)));
    return loads;
  }

  /** A row of maxima or means adds nothing. One that goes beyond the others is itself a load. */
  void requireWithin(Grid.Row summary, List<Grid.Row> loads) {
    for (String role : Stream.of(AS_KEYED, SHEARS, OPEN_MOMENTS).flatMap(List::stream).toList()) {
      if (table.find(role).filter(column -> column.isGiven(summary)).isPresent()) {
        DoubleSummaryStatistics range =
            loads.stream().mapToDouble(row -> size(role, row)).summaryStatistics();
        double own = size(role, summary);
        if (own < range.getMin() || own > range.getMax()) {
          throw BadFileException.at(table.get(role).at(summary), "input.loads.summary");
        }
      }
    }
  }

  /** Two shears at right angles become their resultant, which then takes the worst direction. */
  private Optional<Tree.Scalar> resultant(Grid.Row row) {
    table.find("shear").ifPresent(whole -> requireApart(whole, "shear_x", "shear_y"));
    List<String> given = SHEARS.stream().filter(role -> cell(role, row).isPresent()).toList();
    if (given.size() < 2) {
      return given.stream().findFirst().flatMap(role -> cell(role, row));
    }
    Column first = table.get(given.get(0));
    ledger.say(
        first.position(),
        "input.read.resultant",
        given.stream().map(role -> table.get(role).label()).toList());
    double resultant =
        given.stream().mapToDouble(role -> size(role, row)).reduce(0, StrictMath::hypot);
    return Optional.of(new Tree.Scalar(Numbers.plain(resultant) + " kN", first.at(row)));
  }

  private void requireApart(Column whole, String... parts) {
    for (String part : parts) {
      if (table.has(part)) {
        throw BadFileException.at(
            whole.position(), "input.table.two_columns", whole.label(), table.get(part).label());
      }
    }
  }

  /** A dash or a blank is no force; NaN and the like are failed calculations. */
  private Optional<Tree.Scalar> cell(String role, Grid.Row row) {
    return table
        .find(role)
        .filter(column -> !column.in(row).matches("[-–—]?"))
        .map(column -> column.quantity(row, measure(role)));
  }

  private double size(String role, Grid.Row row) {
    String bound = "1e9 " + measure(role).si().symbol();
    return cell(role, row)
        .map(
            typed ->
                Binder.value(new AmountType(measure(role), "-" + bound, bound), typed, "").value())
        .orElse(0.0);
  }

  private static Measure measure(String role) {
    return role.startsWith("moment") ? Measure.MOMENT : Measure.FORCE;
  }

  private static Tree.Mapping with(Tree.Mapping load, String key, Optional<Tree.Scalar> value) {
    return value.map(given -> load.with(key, given)).orElse(load);
  }
}
