package io.pilebook.methods.analyses.lateral;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Depths;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Slice;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;

/**
 * Broms's ultimate soil reaction along the pile, as far down as the layers have a strength.
 *
 * @param missing the key that stopped it short of the tip, if any
 */
record LimitPressure(List<Band> bands, List<String> missing) {
  static final Source BROMS = new Source("lateral.source.broms");

  /** A reaction in kN/m that varies linearly between two depths. */
  record Band(Layer layer, double top, double bottom, double atTop, double atBottom) {
    /** The part above a depth; it has no length if the band lies below. */
    Band above(double depth) {
      if (depth >= bottom) {
        return this;
      }
      double end = Math.max(top, depth);
      return new Band(
          layer, top, end, atTop, atTop + (atBottom - atTop) * (end - top) / (bottom - top));
    }

    double force() {
      return (atTop + atBottom) / 2 * (bottom - top);
    }

    /** The depth at which the force acts. */
    double arm() {
      double sum = atTop + atBottom;
      return top + (bottom - top) * (sum == 0 ? 0.5 : (atTop + 2 * atBottom) / (3 * sum));
    }
  }

  /** The force above a depth, and its moment about the surface. */
  record Resultant(Variable force, Variable moment) {}

  static LimitPressure of(Embedment ground) {
    double width = ground.width().value();
    double slack = Depths.snap(1.5 * width);
    List<Band> bands = new ArrayList<>();
    for (Slice slice : ground.slices()) {
      Layer layer = slice.layer();
      List<String> missing = Embedment.missingStrength(layer);
      if (!missing.isEmpty()) {
        return new LimitPressure(bands, missing);
      }
      double top = ground.below(slice.top());
      double bottom = ground.below(slice.bottom());
      if (layer.cohesive()) {
        double full = 9 * layer.fields().get(LayerKeys.SU).value() * width;
        if (top < slack) {
          bands.add(new Band(layer, top, Math.min(slack, bottom), 0, 0));
        }
        if (bottom > slack) {
          bands.add(new Band(layer, Math.max(slack, top), bottom, full, full));
        }
      } else {
        double rate = 3 * passive(layer) * width;
        bands.add(
            new Band(layer, top, bottom, rate * ground.stress(top), rate * ground.stress(bottom)));
      }
    }
    return new LimitPressure(bands, List.of());
  }

  private static double passive(Layer layer) {
    double sine = Inputs.required(layer.fields(), LayerKeys.FRICTION_ANGLE, "φ").sin().value();
    return (1 + sine) / (1 - sine);
  }

  double length() {
    return bands.get(bands.size() - 1).bottom();
  }

  boolean anyClay() {
    return bands.stream().anyMatch(band -> band.layer().cohesive());
  }

  double force(double depth) {
    double sum = 0;
    for (Band band : bands) {
      sum += band.above(depth).force();
    }
    return sum;
  }

  double moment(double depth) {
    double sum = 0;
    for (Band band : bands) {
      Band part = band.above(depth);
      sum += part.force() * part.arm();
    }
    return sum;
  }

  /** Tabulates the bands above a depth, and sums them as R and S with that depth's subscript. */
  Resultant write(Variable depth, String subscript, Sheet sheet) {
    Table.Builder table =
        Table.titled(text("lateral.pressure.table", depth.amount()))
            .column("lateral.layer")
            .column("lateral.from", Measure.LENGTH)
            .column("lateral.to", Measure.LENGTH)
            .column("lateral.pressure.strength")
            .column("lateral.pressure.top", Measure.FORCE_PER_LENGTH)
            .column("lateral.pressure.bottom", Measure.FORCE_PER_LENGTH)
            .column("lateral.pressure.force.column", Measure.FORCE)
            .column("lateral.pressure.arm.column", Measure.LENGTH);
    List<Expr> forces = new ArrayList<>();
    List<Expr> moments = new ArrayList<>();
    for (Band whole : bands) {
      if (forces.isEmpty() || whole.top() < depth.value()) {
        Band band = whole.above(depth.value());
        int number = forces.size() + 1;
        Variable force =
            Variable.of("F#" + number, "lateral.pressure.force", Measure.FORCE.base(band.force()));
        Variable arm = Inputs.length("z#" + number, "lateral.pressure.arm", band.arm());
        forces.add(force);
        moments.add(force.times(arm));
        table.row(
            cell(band.layer().label()),
            cell(Measure.LENGTH.base(band.top())),
            cell(Measure.LENGTH.base(band.bottom())),
            cell(strength(band.layer())),
            cell(Measure.FORCE_PER_LENGTH.base(band.atTop())),
            cell(Measure.FORCE_PER_LENGTH.base(band.atBottom())),
            cell(force),
            cell(arm));
      }
    }
    sheet.add(table.build(BROMS.whole()));
    return new Resultant(
        sheet.step("R_" + subscript, "lateral.pressure.sum", Expr.sum(forces), Measure.FORCE),
        sheet.step("S_" + subscript, "lateral.pressure.moment", Expr.sum(moments), Measure.MOMENT));
  }

  private static Text strength(Layer layer) {
    return layer.cohesive()
        ? text("lateral.pressure.clay", layer.fields().get(LayerKeys.SU))
        : text("lateral.pressure.sand", passive(layer));
  }
}
