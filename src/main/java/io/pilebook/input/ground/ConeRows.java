package io.pilebook.input.ground;

import io.pilebook.input.BadFileException;
import io.pilebook.input.table.Column;
import io.pilebook.input.table.DecimalMark;
import io.pilebook.input.table.Grid;
import io.pilebook.input.yaml.Binder;
import io.pilebook.model.keys.AmountType;
import io.pilebook.units.Measure;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Reads a table with one row for each cone reading. */
final class ConeRows {
  /** What loggers write where they have no value. */
  private static final Pattern VOID = Pattern.compile("-(?:9{3,}|32768)(?:[.,][09]*)?");

  private ConeRows() {}

  static void read(HoleTable holes) {
    Column depth =
        DepthCell.inMetres(
            holes.table().find("depth").orElseGet(() -> holes.table().get("test_depth")));
    Column qc = holes.table().get("qc");
    Optional<Column> fs = holes.table().find("fs");
    Map<Integer, Double> factors = new HashMap<>();
    holes.forEachRow(
        (id, row) -> {
          if (!isMeasured(qc, row)) {
            holes.ledger().leaveOut(depth, row, "input.left.no_cone");
            fs.ifPresent(column -> row.account(column.index()));
            return;
          }
          if (DepthCell.isLevel(depth)) {
            throw BadFileException.at(depth.position(), "input.table.bad_unit", depth.label(), "m");
          }
          OptionalDouble friction =
              fs.filter(column -> isMeasured(column, row)).stream()
                  .mapToDouble(column -> value(column, row, Measure.STRESS, factors))
                  .findAny();
          holes
              .survey()
              .add(
                  id,
                  new Sounding.Reading(
                      value(depth, row, Measure.LENGTH, factors),
                      value(qc, row, Measure.STRENGTH, factors),
                      friction,
                      row.position(0)));
        });
  }

  private static boolean isMeasured(Column column, Grid.Row row) {
    return column.isGiven(row) && !VOID.matcher(column.in(row)).matches();
  }

  /** In base units. A bare number takes a short way, since a sounding has thousands. */
  private static double value(
      Column column, Grid.Row row, Measure measure, Map<Integer, Double> factors) {
    if (column.decimalMark() == DecimalMark.POINT && Numbers.isNumber(column.in(row))) {
      return Double.parseDouble(column.in(row))
          * factors.computeIfAbsent(column.index(), unused -> column.unit(measure).factor());
    }
    String bound = "1e9 " + measure.si().symbol();
    return Binder.value(
            new AmountType(measure, "-" + bound, bound), column.quantity(row, measure), "")
        .value();
  }
}
