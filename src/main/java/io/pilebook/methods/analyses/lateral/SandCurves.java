package io.pilebook.methods.analyses.lateral;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.numerics.Curve;
import io.pilebook.methods.numerics.DataTable;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.Missing;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.units.Measure;
import java.util.List;

/** O'Neill and Murchison's static p–y curves in one layer of sand, or of rock without cohesion. */
record SandCurves(Layer layer, double angle, Variable modulus, double c1, double c2, double c3) {
  static final Source API = new Source("lateral.source.api");
  private static final Curve MODULI =
      DataTable.load(SandCurves.class, "sand_modulus.csv").curve("friction_angle_deg", "k_kn_m3");
  private static final double AT_REST = 0.4;

  /** The table of moduli has no safe value for the loosest soils. */
  static List<String> missing(Layer layer) {
    return Relation.LESS.holds(
            layer.fields().get(LayerKeys.FRICTION_ANGLE).value(), MODULI.first().x())
        ? Missing.among(layer.fields(), LateralKeys.PY_MODULUS)
        : List.of();
  }

  static SandCurves of(Layer layer) {
    double angle =
        Math.min(layer.fields().get(LayerKeys.FRICTION_ANGLE).value(), MODULI.last().x());
    Variable modulus =
        Inputs.override(layer.fields(), LateralKeys.PY_MODULUS, "k")
            .orElse(
                Variable.of(
                    "k",
                    LateralKeys.PY_MODULUS.label(),
                    Measure.UNIT_WEIGHT.base(MODULI.at(angle))));
    double phi = Math.toRadians(angle);
    double tanPhi = StrictMath.tan(phi);
    double tanAlpha = StrictMath.tan(phi / 2);
    double tanBeta = StrictMath.tan(Math.PI / 4 + phi / 2);
    double sinBeta = StrictMath.sin(Math.PI / 4 + phi / 2);
    double passive = tanBeta * tanBeta;
    // Reese's wedge, in which tan(β − φ) = 1/tan β.
    double sides = tanPhi * sinBeta * (1 + 1 / StrictMath.cos(phi / 2)) - tanAlpha;
    return new SandCurves(
        layer,
        angle,
        modulus,
        tanBeta * (passive * tanAlpha + AT_REST * sides),
        passive - 1 / passive,
        passive * passive * (passive + AT_REST * tanPhi) - 1 / passive);
  }

  Spring at(double depth, double stress, double width) {
    double ultimate = stress * Math.min(c1 * depth + c2 * width, c3 * width);
    double factor = Math.max(0.9, 3 - 0.8 * depth / width);
    return new Spring.Sand(factor * ultimate, modulus.value() * depth);
  }

  static void write(List<SandCurves> layers, Sheet sheet) {
    sheet.note(text("lateral.py.sand"), API.whole());
    Table.Builder table =
        Table.titled(text("lateral.py.sand.table"))
            .column("lateral.layer")
            .column("lateral.py.angle", Measure.ANGLE)
            .column("lateral.py.modulus", Measure.UNIT_WEIGHT);
    List.of(1, 2, 3).forEach(number -> table.column("lateral.py.c" + number));
    for (SandCurves sand : layers) {
      table.row(
          cell(sand.layer.label()),
          cell(Measure.ANGLE.base(sand.angle)),
          cell(sand.modulus),
          cell(sand.c1),
          cell(sand.c2),
          cell(sand.c3));
      if (sand.layer.soil().isRock()) {
        sheet.note(text("lateral.py.rock", sand.layer.label()));
      }
      if (sand.layer.fields().get(LayerKeys.FRICTION_ANGLE).value() > sand.angle) {
        sheet.note(text("lateral.py.dense", sand.layer.label(), Measure.ANGLE.base(sand.angle)));
      }
    }
    sheet.add(table.build());
  }
}
