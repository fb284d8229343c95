package io.pilebook.methods.analyses.body;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Check;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.kds115020_2016.DepthOfFixity;
import io.pilebook.methods.numerics.DataTable;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.Missing;
import io.pilebook.model.Design;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Slice;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.List;
import java.util.Optional;

/** The depth at which a pile that stands above the ground counts as fixed, by KDS 2.4(2). */
record Fixity(Design design, Variable stiffness) {
  private static final DataTable GROWTH = DataTable.load(Fixity.class, "modulus_growth.csv");
  private static final Unit MPA_PER_MM = Unit.parse("MPa/mm");

  /** The formulas are those of a pile that is embedded this many characteristic lengths. */
  private static final double LONG_PILE = 4;

  /** The softest slice that the depth reaches decides it. Empty if one of those lacks its input. */
  Optional<Variable> write(Sheet sheet) {
    Slice softest = design.shaftSlices().get(0);
    double depth = 0;
    for (Slice slice : design.shaftSlices()) {
      if (slice.top() > depth) {
        break;
      }
      List<String> missing = missing(slice);
      if (!missing.isEmpty()) {
        sheet.notChecked("body.buckling", text("body.fixity.unchecked"), missing);
        return Optional.empty();
      }
      double own = depthIn(slice, Sheet.SCRAP).value();
      if (own > depth) {
        depth = own;
        softest = slice;
      }
    }
    sheet.note(text("body.fixity.basis", softest.layer().label()), KDS.clause("2.4(2)"));
    Variable fixity = depthIn(softest, sheet);
    sheet.publish("body.fixity_depth", fixity);
    sheet.add(
        Check.atLeast(
            "body.fixity",
            text("body.fixity.check"),
            Inputs.length("L_e", "lateral.length", design.pile().embeddedLength()),
            fixity,
            KDS.clause("2.4(2)")));
    Amount needed =
        Measure.LENGTH.base(
            LONG_PILE * fixity.value() / DepthOfFixity.coefficient(softest.layer().cohesive()));
    if (design.pile().embeddedLength() < needed.value()) {
      sheet.warn(text("body.fixity.short", needed));
    }
    return Optional.of(fixity);
  }

  private List<String> missing(Slice slice) {
    Fields layer = slice.layer().fields();
    if (slice.layer().cohesive()) {
      return Missing.among(layer, LayerKeys.SU);
    }
    if (layer.has(BodyKeys.MODULUS_GROWTH) || density(slice).isPresent()) {
      return List.of();
    }
    return List.of(layer.pathOf(layer.has(LayerKeys.N) ? BodyKeys.MODULUS_GROWTH : LayerKeys.N));
  }

  /** Rock counts as dense; very loose sand is outside the table. */
  private Optional<DataTable.Row> density(Slice slice) {
    if (!slice.layer().fields().has(LayerKeys.N)) {
      return Optional.of(GROWTH.where("density", "dense").only())
          .filter(row -> slice.soil().isRock());
    }
    double blows = design.ground().blows(slice);
    return GROWTH.rows().stream()
        .filter(row -> blows >= row.number("least_n"))
        .reduce((looser, denser) -> denser);
  }

  private Variable depthIn(Slice slice, Sheet sheet) {
    boolean clay = slice.layer().cohesive();
    Variable soil = clay ? DepthOfFixity.clayModulus(slice.layer(), sheet) : growth(slice, sheet);
    return DepthOfFixity.of(stiffness, soil, clay, sheet);
  }

  private Variable growth(Slice slice, Sheet sheet) {
    Variable growth =
        Inputs.override(slice.layer().fields(), BodyKeys.MODULUS_GROWTH, "n_h")
            .orElseGet(() -> tabulated(slice));
    if (!growth.overridden()) {
      sheet.departure(text("body.fixity.classes"));
    }
    return sheet.given(growth, KDS.table("2.4-1"));
  }

  private Variable tabulated(Slice slice) {
    DataTable.Row row = density(slice).orElseThrow();
    String water = slice.middle() > design.ground().waterTable() ? "submerged" : "dry";
    return Inputs.tabulated(
        "n_h",
        text(
            "body.fixity.growth",
            text("body.fixity." + row.word("density")),
            text("body.fixity." + water)),
        new Amount(MPA_PER_MM.of(row.number(water)), Measure.UNIT_WEIGHT));
  }
}
