package io.pilebook.methods.analyses.group;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.contact.Shaft;
import io.pilebook.methods.contact.SliceResistance;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Slice;
import io.pilebook.model.keys.Problems;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The shear on the sides of a block: Su in clay, and one pile's unit friction elsewhere. */
final class BlockSides {
  private record Strip(Slice slice, Variable strength) {}

  private BlockSides() {}

  /** The shear from {@code top} down to the tip, around the whole perimeter. */
  static Variable shear(
      Design design, List<SliceResistance> shaft, Footprint footprint, double top, Sheet sheet) {
    List<Strip> strips = strips(design, shaft, top);
    if (strips.isEmpty()) {
      return sheet.given(Variable.of("Q_gs", "group.sides", Measure.FORCE.base(0)));
    }
    Table.Builder table =
        Shaft.table(text("group.sides.table"))
            .column("common.column.length", Measure.LENGTH)
            .column("group.column.strength", Measure.STRESS);
    List<Expr> terms = new ArrayList<>();
    for (Strip strip : strips) {
      Slice slice =
          new Slice(
              terms.size() + 1, strip.slice().layer(), strip.slice().top(), strip.slice().bottom());
      Variable strength =
          Variable.of("τ#" + slice.number(), "group.sides.strength", strip.strength().amount())
              .printedAs(Measure.STRESS);
      terms.add(strength.times(Shaft.length(slice)));
      Shaft.row(table, slice, cell(Shaft.length(slice)), cell(strength));
    }
    sheet.add(table.build());
    Expr perimeter = footprint.width().plus(footprint.length()).times(2);
    return sheet.step("Q_gs", "group.sides", perimeter.times(Expr.sum(terms)), Measure.FORCE);
  }

  private static List<Strip> strips(Design design, List<SliceResistance> shaft, double top) {
    double tip = design.pile().tipDepth();
    List<Layer> clays =
        design.ground().layers().stream()
            .filter(
                layer ->
                    layer.cohesive() && Math.max(layer.top(), top) < Math.min(layer.bottom(), tip))
            .toList();
    List<Strip> strips =
        new ArrayList<>(
            Problems.each(
                clays,
                layer ->
                    new Strip(
                        new Slice(
                            0, layer, Math.max(layer.top(), top), Math.min(layer.bottom(), tip)),
                        Inputs.required(layer.fields(), LayerKeys.SU, "S_u"))));
    for (SliceResistance row : shaft) {
      Slice slice = row.slice();
      if (!slice.cohesive() && slice.bottom() > top) {
        strips.add(
            new Strip(
                new Slice(0, slice.layer(), Math.max(slice.top(), top), slice.bottom()),
                row.unit()));
      }
    }
    strips.sort(Comparator.comparingDouble(strip -> strip.slice().top()));
    return strips;
  }
}
