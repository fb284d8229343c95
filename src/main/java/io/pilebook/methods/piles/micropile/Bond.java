package io.pilebook.methods.piles.micropile;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Point;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.contact.Blows;
import io.pilebook.methods.numerics.Curve;
import io.pilebook.methods.numerics.DataTable;
import io.pilebook.methods.piles.micropile.MicropileKeys.BondLevel;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Slice;
import io.pilebook.model.Soil;
import io.pilebook.model.keys.Fields;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.Optional;

/** The ultimate bond stress between grout and ground (6.4.2 of the source). */
final class Bond {
  private static final DataTable TABLE = DataTable.load(Bond.class, "bond.csv");
  private static final Citation CLAUSE = Sources.MICROPILE_BOOK.clause("6.4.2");

  private Bond() {}

  static Variable of(Design design, Slice slice, Sheet sheet) {
    String symbol = "τ_u#" + slice.number();
    Fields layer = slice.layer().fields();
    Optional<Variable> own = Inputs.written(layer, MicropileKeys.BOND, symbol, sheet);
    if (own.isPresent()) {
      return own.get();
    }
    if (slice.cohesive()) {
      return sheet.step(
          symbol,
          "micropile.bond.clay",
          Inputs.required(layer, LayerKeys.SU, "S_u").times(1.0),
          Measure.STRESS,
          CLAUSE);
    }
    BondLevel level = design.fields().get(MicropileKeys.BOND_LEVEL);
    if (slice.soil().isRock()) {
      double stress = stress(TABLE.where("ground", slice.soil().id()).only(), level);
      return sheet.given(
          Inputs.tabulated(symbol, "micropile.bond", Measure.STRESS.base(stress)), CLAUSE);
    }
    return inSoil(
        symbol, Blows.of(design.ground(), slice, "N#" + slice.number()), slice, level, sheet);
  }

  private static Variable inSoil(
      String symbol, Variable blows, Slice slice, BondLevel level, Sheet sheet) {
    Soil rows = slice.soil() == Soil.GRAVEL ? Soil.GRAVEL : Soil.SAND;
    Curve curve =
        new Curve(
            TABLE.where("ground", rows.id()).rows().stream()
                .map(row -> new Point(row.number("n"), stress(row, level)))
                .toList());
    Text description = text("micropile.bond." + rows.id());
    sheet.given(blows);
    if (Relation.LESS.holds(blows.value(), curve.first().x())) {
      sheet.warn(text("micropile.bond.loose", slice.layer().label(), blows.amount()));
      return sheet.given(Variable.of(symbol, description, Measure.STRESS.base(0)));
    }
    if (!curve.covers(blows.value())) {
      sheet.note(text("micropile.bond.dense"));
    }
    return sheet.step(
        symbol, description, curve.at(blows, Unit.ONE, Unit.KPA), Measure.STRESS, CLAUSE);
  }

  private static double stress(DataTable.Row row, BondLevel level) {
    double least = row.number("minimum_kPa");
    double most = row.number("maximum_kPa");
    return switch (level) {
      case MINIMUM -> least;
      case MEAN -> (least + most) / 2;
      case MAXIMUM -> most;
    };
  }
}
