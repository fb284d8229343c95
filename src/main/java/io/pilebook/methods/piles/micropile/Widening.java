package io.pilebook.methods.piles.micropile;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.numerics.DataTable;
import io.pilebook.methods.piles.micropile.MicropileKeys.GroutType;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.Slice;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import io.pilebook.units.Quantity;
import io.pilebook.units.Unit;

/** The wider shaft that post-grouting gives in soil (6.4.1 of the source). */
final class Widening {
  private static final DataTable TABLE = DataTable.load(Widening.class, "widening.csv");
  private static final Citation CLAUSE = Sources.MICROPILE_BOOK.clause("6.4.1");
  private static final Quantity LEAST_PRESSURE = Unit.MPA.of(1);

  private Widening() {}

  /** Whether the grouting widens the shaft; says so either way for types C and D. */
  static boolean applies(Fields design, Sheet sheet) {
    GroutType type = design.get(MicropileKeys.GROUT_TYPE);
    if (type != GroutType.C && type != GroutType.D) {
      return false;
    }
    Amount pressure = design.get(MicropileKeys.GROUT_PRESSURE);
    boolean widens = Relation.AT_LEAST.holds(pressure.quantity(), LEAST_PRESSURE);
    sheet.note(
        text(widens ? "micropile.widening.on" : "micropile.widening.off", type.name(), pressure),
        CLAUSE);
    return widens;
  }

  static Variable diameter(Design design, Slice slice, Sheet sheet) {
    Variable hole = Outline.width(design.pile());
    if (slice.soil().isRock()) {
      return hole;
    }
    Variable factor =
        Inputs.override(slice.layer().fields(), MicropileKeys.WIDENING, "α")
            .orElseGet(
                () -> {
                  double usual =
                      TABLE
                          .where("soil", slice.soil().id())
                          .only()
                          .number(design.fields().get(MicropileKeys.GROUT_TYPE).name());
                  return Inputs.tabulated(
                      "α", MicropileKeys.WIDENING.label(), Measure.FACTOR.base(usual));
                });
    return sheet.step(
        "D#" + slice.number(),
        "micropile.widened",
        sheet.given(factor, CLAUSE).times(hole),
        Measure.LENGTH,
        CLAUSE);
  }
}
