package io.pilebook.input.ground;

import io.pilebook.input.BadFileException;
import io.pilebook.input.table.CellLedger;
import io.pilebook.input.table.Column;
import io.pilebook.input.table.Grid;
import io.pilebook.input.table.HeadedTable;
import io.pilebook.input.yaml.Binder;
import io.pilebook.input.yaml.Tree;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Soil;
import io.pilebook.model.keys.AmountType;
import io.pilebook.model.keys.Key;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The properties that the rows of one layer give it. */
record LayerValues(HeadedTable table, List<Grid.Row> rows, CellLedger ledger) {
  private static final List<Key<Amount>> KEYS =
      List.of(
          LayerKeys.UNIT_WEIGHT,
          LayerKeys.SU,
          LayerKeys.FRICTION_ANGLE,
          LayerKeys.OCR,
          LayerKeys.MODULUS,
          LayerKeys.POISSON,
          LayerKeys.K0,
          LayerKeys.QU);
  private static final AmountType COHESION = new AmountType(Measure.STRESS, "0 kPa", "100 MPa");
  private static final Pattern DESIGNED = Pattern.compile("(?i)적용|설계(?!지반|정수)|design");
  private static final Pattern RANGE = Pattern.compile("[~∼〜～]");

  static boolean areIn(HeadedTable table) {
    return table.has("cohesion") || KEYS.stream().anyMatch(key -> table.has(key.name()));
  }

  /** Whether a heading marks its values as those to design with. */
  static boolean areAdopted(HeadedTable table) {
    return table.columns().stream()
        .anyMatch(column -> DESIGNED.matcher(column.heading().typed()).find());
  }

  /** The blow count is the layer's only if the table does not hold single tests. */
  Tree.Mapping read(Optional<Soil> soil, boolean withBlows) {
    Grid.Row row = rows.get(0);
    Tree.Mapping values = Tree.Mapping.empty(row.position(0));
    for (Key<Amount> key : KEYS) {
      Optional<Column> column = adopted(key.name()).filter(this::hasOneValue);
      if (column.isPresent()) {
        values =
            values.with(
                key.name(), column.get().quantity(row, ((AmountType) key.type()).measure()));
      }
    }
    Optional<Column> cohesion = adopted("cohesion").filter(this::hasOneValue);
    if (cohesion.isPresent() && !values.has(LayerKeys.SU.name())) {
      values = withCohesion(values, cohesion.get(), soil);
    }
    BlowCells blows = new BlowCells(table, ledger);
    if (withBlows
        && blows.count().filter(this::hasOneValue).isPresent()
        && !blows.leavesOutCore(row, soil)) {
      SptReading reading = blows.reading(row, 0);
      values =
          values.with(LayerKeys.N.name(), new Tree.Scalar(reading.typed(), reading.position()));
    }
    return values;
  }

  /** Of a tested and an adopted value, the adopted one. */
  private Optional<Column> adopted(String role) {
    List<Column> designed = designed(role);
    return designed.size() == 1 ? Optional.of(designed.get(0)) : table.find(role);
  }

  private List<Column> designed(String role) {
    return table.all(role).stream()
        .filter(column -> DESIGNED.matcher(column.heading().typed()).find())
        .toList();
  }

  /** A range describes the layer, and is no design value. Nor are rows that disagree. */
  private boolean hasOneValue(Column column) {
    List<Grid.Row> given = rows.stream().filter(column::isGiven).toList();
    if (given.isEmpty()) {
      return false;
    }
    String first = column.peek(rows.get(0));
    if (RANGE.matcher(first).find()
        || BlowCells.isList(column, rows.get(0))
        || !given.stream().map(column::peek).allMatch(first::equals)) {
      given.forEach(row -> ledger.leaveOut(column, row, "input.left.range"));
      return false;
    }
    given.forEach(row -> row.account(column.index()));
    return true;
  }

  /** Cohesion is the undrained strength only with no friction: in a clay, or where φ is 0. */
  private Tree.Mapping withCohesion(Tree.Mapping values, Column column, Optional<Soil> soil) {
    Grid.Row row = rows.get(0);
    try {
      Tree.Scalar cohesion = column.quantity(row, Measure.STRESS);
      if (Binder.value(COHESION, cohesion, "").value() == 0) {
        return values;
      }
      boolean undrained =
          values
              .get(LayerKeys.FRICTION_ANGLE.name())
              .map(angle -> Binder.value(LayerKeys.FRICTION_ANGLE.type(), angle, "").value() == 0)
              .orElse(soil.equals(Optional.of(Soil.CLAY)));
      if (undrained && !soil.map(Soil::isRock).orElse(false)) {
        ledger.say(column.position(), "input.read.cohesion", column.label());
        return values.with(LayerKeys.SU.name(), cohesion);
      }
      ledger.leaveOut(column, row, "input.left.cohesion");
    } catch (BadFileException fault) {
      // A method that needs su will ask for it.
      ledger.leaveOut(column, row, fault);
    }
    return values;
  }
}
