package io.pilebook.methods.analyses.lateral;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Cell;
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
import java.util.function.DoubleUnaryOperator;

/**
 * Broms's ultimate soil reaction along the pile, as far down as the layers have a strength.
 *
 * @param missing the key that stopped it short of the tip, if any
 */
record LimitPressure(Embedment ground, List<Band> bands, List<String> missing) {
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
        return new LimitPressure(ground, bands, missing);
      }
      double top = ground.below(slice.top());
      double bottom = ground.below(slice.bottom());
      if (layer.cohesive()) {
        double full = ground.share(layer) * 9 * layer.fields().get(LayerKeys.SU).value() * width;
        if (top < slack) {
          bands.add(new Band(layer, top, Math.min(slack, bottom), 0, 0));
        }
        if (bottom > slack) {
          bands.add(new Band(layer, Math.max(slack, top), bottom, full, full));
        }
      } else {
        double rate = ground.share(layer) * 3 * passive(layer) * width;
        bands.add(
            new Band(layer, top, bottom, rate * ground.stress(top), rate * ground.stress(bottom)));
      }
    }
    return new LimitPressure(ground, bands, List.of());
  }

  /**
   * The ultimate reaction by depth on a pile of the group, in kN/m; zero if unknown. In clay it is
   * Matlock's, since Broms's step at 1.5D is meant only to be summed.
   */
  static DoubleUnaryOperator local(Embedment ground, Layer layer) {
    if (!Embedment.missingStrength(layer).isEmpty()) {
      return depth -> 0;
    }
    double width = ground.width().value();
    double share = ground.share(layer) * ground.efficiency().map(Variable::value).orElse(1.0);
    if (layer.cohesive()) {
      double strength = layer.fields().get(LayerKeys.SU).value();
      return depth ->
          share
              * Math.min(9 * strength, (3 + 0.5 * depth / width) * strength + ground.stress(depth))
              * width;
    }
    double passive = passive(layer);
    return depth -> share * (3 * passive * ground.stress(depth)) * width;
  }

  private static double passive(Layer layer) {
    double sine = Inputs.required(layer.fields(), LayerKeys.FRICTION_ANGLE, "φ").sin().value();
    return (1 + sine) / (1 - sine);
  }

  double length() {
    return bands.get(bands.size() - 1).bottom();
  }

  /** Broms turns a rigid pile about its tip only in sand, which must be whole to hold it there. */
  boolean turnsAboutTip() {
    return !ground.weakened() && bands.stream().noneMatch(band -> band.layer().cohesive());
  }

  double force(double depth) {
    double sum = 0;
    for (Band band : bands) {
      if (band.top >= depth) {
        break;
      }
      sum += band.above(depth).force();
    }
    return sum;
  }

  double moment(double depth) {
    double sum = 0;
    for (Band band : bands) {
      if (band.top >= depth) {
        break;
      }
      Band part = band.above(depth);
      sum += part.force() * part.arm();
    }
    return sum;
  }

  /** Every band, by its depth below the surface of the embedment. */
  Table table() {
    Table.Builder table =
        Table.titled(text("lateral.pressure.table"))
            .column("lateral.layer")
            .column("lateral.from", Measure.LENGTH)
            .column("lateral.to", Measure.LENGTH)
            .column("lateral.pressure.strength")
            .column("lateral.share")
            .column("lateral.pressure.top", Measure.FORCE_PER_LENGTH)
            .column("lateral.pressure.bottom", Measure.FORCE_PER_LENGTH)
            .column("lateral.pressure.force.column", Measure.FORCE)
            .column("lateral.pressure.arm.column", Measure.LENGTH);
    for (Band band : bands) {
      table.row(
          cell(band.layer().label()),
          cell(Measure.LENGTH.base(band.top())),
          cell(Measure.LENGTH.base(band.bottom())),
          cell(strength(band.layer())),
          ground.weakened() ? cell(Measure.FACTOR.base(ground.share(band.layer()))) : Cell.NONE,
          cell(Measure.FORCE_PER_LENGTH.base(band.atTop())),
          cell(Measure.FORCE_PER_LENGTH.base(band.atBottom())),
          cell(Measure.FORCE.base(band.force())),
          cell(Measure.LENGTH.base(band.arm())));
    }
    return table.build(BROMS.whole()).withoutEmptyColumns();
  }

  /** Sums the bands of the {@link #table} above a depth, as R and S with that depth's subscript. */
  Resultant write(Variable depth, String subscript, Sheet sheet) {
    List<Expr> forces = new ArrayList<>();
    List<Expr> moments = new ArrayList<>();
    List<Expr> forceTerms = new ArrayList<>();
    List<Expr> momentTerms = new ArrayList<>();
    for (int i = 0; i < bands.size(); i++) {
      Band band = bands.get(i).above(depth.value());
      if (band.force() > 0 && band.equals(bands.get(i))) {
        Variable force =
            Variable.of("F#" + (i + 1), "lateral.pressure.force", Measure.FORCE.base(band.force()));
        forces.add(force);
        moments.add(force.times(Inputs.length("z#" + (i + 1), "lateral.pressure.arm", band.arm())));
      } else if (band.force() > 0) {
        Variable top = Inputs.length("z_t", "lateral.pressure.cut", band.top());
        Variable atTop =
            Variable.of(
                "p_t", "lateral.pressure.at_cut", Measure.FORCE_PER_LENGTH.base(band.atTop()));
        Variable atEnd =
            Variable.of(
                "p_" + subscript,
                "lateral.pressure.at_depth",
                Measure.FORCE_PER_LENGTH.base(band.atBottom()));
        if (band.top() == 0 && band.atTop() == 0) {
          forceTerms.add(atEnd.times(depth).over(2));
          momentTerms.add(atEnd.times(depth.squared()).over(3));
        } else {
          forceTerms.add(atTop.plus(atEnd).times(depth.minus(top)).over(2));
          Expr weighted =
              atTop.times(top.times(2).plus(depth)).plus(atEnd.times(top.plus(depth.times(2))));
          momentTerms.add(weighted.times(depth.minus(top)).over(6));
        }
      }
    }
    if (!forces.isEmpty()) {
      forceTerms.add(0, Expr.sum(forces));
      momentTerms.add(0, Expr.sum(moments));
    }
    return new Resultant(
        total("R_" + subscript, "lateral.pressure.sum", forceTerms, Measure.FORCE, sheet),
        total("S_" + subscript, "lateral.pressure.moment", momentTerms, Measure.MOMENT, sheet));
  }

  private static Variable total(
      String symbol, String description, List<Expr> terms, Measure measure, Sheet sheet) {
    return terms.stream()
        .reduce(Expr::plus)
        .map(sum -> sheet.step(symbol, description, sum, measure))
        .orElseGet(() -> sheet.given(Variable.of(symbol, description, measure.base(0))));
  }

  private static Text strength(Layer layer) {
    return layer.cohesive()
        ? text("lateral.pressure.clay", layer.fields().get(LayerKeys.SU))
        : text("lateral.pressure.sand", passive(layer));
  }
}
