package io.pilebook.methods.analyses.group;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.contact.Overburden;
import io.pilebook.methods.contact.Shaft;
import io.pilebook.methods.contact.SliceResistance;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Depths;
import io.pilebook.model.Design;
import io.pilebook.model.Ground;
import io.pilebook.model.Pile;
import io.pilebook.model.Slice;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;

/** The nominal resistance of piles that are pulled out together with the ground between them. */
final class UpliftBlock {
  static final Citation CLAUSE = KDS.clause("2.3(7)③");

  private UpliftBlock() {}

  static Variable straight(
      Design design,
      List<SliceResistance> shaft,
      Footprint footprint,
      Variable cap,
      String symbol,
      Sheet sheet) {
    Pile pile = design.pile();
    sheet.note(text(cap.value() > 0 ? "group.uplift.clay" : "group.uplift.clay.bare"), CLAUSE);
    Variable sides = BlockSides.shear(design, shaft, footprint, pile.shaftTop(), sheet);
    Expr column = Overburden.at(design.ground(), pile.tipDepth(), "σ′_vp", sheet);
    if (pile.shaftTop() > 0) {
      column = column.minus(Overburden.at(design.ground(), pile.shaftTop(), "σ′_vh", sheet));
    }
    Variable weight =
        sheet.step(
            "W_g",
            cap.value() > 0 ? "group.uplift.weight" : "group.uplift.weight.bare",
            footprint.width().times(footprint.length()).times(column).plus(cap),
            Measure.FORCE);
    return sheet.step(
        symbol, "group.uplift.nominal", sides.plus(weight), Measure.FORCE, KDS.equation("2.3-21"));
  }

  static Variable widening(
      Design design, Footprint footprint, Variable cap, String symbol, Sheet sheet) {
    sheet.note(text(cap.value() > 0 ? "group.uplift.sand" : "group.uplift.sand.bare"), CLAUSE);
    Table.Builder table =
        Table.titled(text("group.uplift.table"))
            .column("common.column.slice")
            .column("common.column.layer")
            .column("common.column.length", Measure.LENGTH)
            .column("group.column.height", Measure.LENGTH)
            .column("group.column.unit_weight", Measure.UNIT_WEIGHT)
            .column("group.column.weight", Measure.FORCE);
    List<Variable> weights = new ArrayList<>();
    Ground ground = design.ground();
    for (Slice slice : design.shaftSlices()) {
      Variable length = Shaft.length(slice);
      Variable height =
          Inputs.length(
              "h#" + slice.number(),
              "group.uplift.height",
              Depths.snap(design.pile().tipDepth() - slice.middle()));
      double buoyancy = slice.middle() > ground.waterTable() ? ground.waterUnitWeight() : 0;
      Variable unitWeight =
          Variable.of(
              "γ′#" + slice.number(),
              "group.uplift.unit_weight",
              Measure.UNIT_WEIGHT.base(slice.layer().unitWeight() - buoyancy));
      // The exact mean area of a frustum is that at its middle plus L²/48.
      Expr area =
          footprint
              .width()
              .plus(height.over(2))
              .times(footprint.length().plus(height.over(2)))
              .plus(length.squared().over(48));
      Variable weight =
          sheet.step(
              "W#" + slice.number(),
              "group.uplift.slice",
              unitWeight.times(length).times(area),
              Measure.FORCE);
      weights.add(weight);
      table.row(
          cell(slice.number()),
          cell(slice.layer().label()),
          cell(length),
          cell(height),
          cell(unitWeight),
          cell(weight));
    }
    sheet.add(table.build());
    return sheet.step(
        symbol, "group.uplift.nominal", Expr.sum(weights).plus(cap), Measure.FORCE, CLAUSE);
  }
}
