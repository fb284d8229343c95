package io.pilebook.methods.analyses.lateral;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Optional;

/** Matlock's static p–y curves in one layer of clay. */
record ClayCurves(Layer layer, double strength, Variable strain, Variable depthFactor) {
  static final Source MATLOCK = new Source("lateral.source.matlock");

  /** The undrained strengths, in kPa, at which clay becomes medium and stiff. */
  private static final double MEDIUM = 48;

  private static final double STIFF = 96;

  /** Stiff clay counts as the stiffest medium clay, unless its strain was measured. */
  static ClayCurves of(Layer layer) {
    double strength = layer.fields().get(LayerKeys.SU).value();
    boolean soft = Relation.LESS.holds(strength, MEDIUM);
    Optional<Variable> own = Inputs.override(layer.fields(), LateralKeys.STRAIN_50, "ε_50");
    Amount usual = Measure.FACTOR.base(soft ? 0.02 : 0.01);
    return new ClayCurves(
        layer,
        own.isPresent() ? strength : Math.min(strength, STIFF),
        own.orElse(Variable.of("ε_50", LateralKeys.STRAIN_50.label(), usual)),
        Inputs.override(layer.fields(), LateralKeys.PY_DEPTH_FACTOR, "J")
            .orElse(
                Variable.of(
                    "J",
                    LateralKeys.PY_DEPTH_FACTOR.label(),
                    Measure.FACTOR.base(soft ? 0.5 : 0.25))));
  }

  Spring at(double depth, double stress, double width) {
    double factor = Math.min(9, 3 + stress / strength + depthFactor.value() * depth / width);
    return new Spring.Clay(factor * strength * width, 2.5 * strain.value() * width);
  }

  static void write(List<ClayCurves> layers, Sheet sheet) {
    sheet.note(text("lateral.py.clay"), MATLOCK.whole());
    sheet.note(text("lateral.py.clay.defaults"));
    Table.Builder table =
        Table.titled(text("lateral.py.clay.table"))
            .column("lateral.layer")
            .column("lateral.py.strength", Measure.STRESS)
            .column("lateral.py.strain")
            .column("lateral.py.depth_factor");
    for (ClayCurves clay : layers) {
      table.row(
          cell(clay.layer.label()),
          cell(Measure.STRESS.base(clay.strength)),
          cell(clay.strain),
          cell(clay.depthFactor));
      if (Relation.GREATER.holds(clay.layer.fields().get(LayerKeys.SU).value(), STIFF)) {
        String rule = clay.strain.overridden() ? "lateral.py.stiff.own" : "lateral.py.stiff";
        sheet.note(text(rule, clay.layer.label(), Measure.STRESS.base(STIFF)));
      }
    }
    sheet.add(table.build());
  }
}
