package io.pilebook.methods.analyses.lateral;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Axis;
import io.pilebook.calc.figure.Plot;
import io.pilebook.calc.figure.Point;
import io.pilebook.model.Layer;
import io.pilebook.model.Slice;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * An elastic pile on the nonlinear springs of each layer, with the second-order effect of its load.
 */
record PyAnalysis(PileRows piles, RowMultipliers multipliers) implements Bending {
  private static final List<Integer> PLOTTED_WIDTHS = List.of(1, 2, 4, 8);
  private static final int PLOTTED_POINTS = 40;

  static List<String> missing(Embedment ground) {
    List<String> keys = new ArrayList<>();
    for (Layer layer : ground.layers()) {
      List<String> strength = Embedment.missingStrength(layer);
      keys.addAll(strength.isEmpty() && !layer.cohesive() ? SandCurves.missing(layer) : strength);
    }
    return keys;
  }

  static PyAnalysis write(Embedment ground, Variable stiffness, Sheet sheet) {
    List<Beam.Stratum> strata = strata(ground);
    PileRows piles =
        new PileRows(
            multiplier ->
                new Beam(
                    stiffness.value(),
                    ground.freeLength().value(),
                    strata,
                    multiplier,
                    Beam.elementsFor(ground)),
            ground.width().value());
    sheet.section(Chapter.LATERAL, text("lateral.py.curves"));
    if (buriedDepth(ground) > 0) {
      sheet.note(text("lateral.py.overburden"));
    }
    ground.layers().stream()
        .filter(layer -> ground.share(layer) < 1)
        .forEach(
            layer ->
                sheet.note(
                    text(
                        "lateral.py.share",
                        layer.label(),
                        Measure.FACTOR.base(ground.share(layer)))));
    List<ClayCurves> clays =
        ground.layers().stream().filter(Layer::cohesive).map(ClayCurves::of).toList();
    List<SandCurves> sands =
        ground.layers().stream().filter(each -> !each.cohesive()).map(SandCurves::of).toList();
    if (!clays.isEmpty()) {
      ClayCurves.write(clays, sheet);
    }
    if (!sands.isEmpty()) {
      SandCurves.write(sands, sheet);
    }
    sheet.figure(curves(ground, strata), null);
    sheet.section(Chapter.LATERAL, text("lateral.py.title"));
    RowMultipliers multipliers = RowMultipliers.write(ground, sheet);
    Beam beam = piles.beam(multipliers.alongX().get(0));
    sheet.note(
        text("lateral.py.basis", beam.elements(), Measure.LENGTH.base(beam.elementLength())));
    return new PyAnalysis(piles, multipliers);
  }

  /** How much soil above a buried head adds to the depth and the stress of the curves. */
  private static double buriedDepth(Embedment ground) {
    double depth = ground.depthOf(0);
    return depth > 0 && ground.design().fields().get(LateralKeys.SOIL_ABOVE_HEAD) ? depth : 0;
  }

  static List<Beam.Stratum> strata(Embedment ground) {
    double width = ground.width().value();
    double above = buriedDepth(ground);
    double surcharge = ground.design().ground().effectiveStress(above);
    List<Beam.Stratum> strata = new ArrayList<>();
    for (Slice slice : ground.slices()) {
      DoubleFunction<Spring> springs;
      if (slice.layer().cohesive()) {
        ClayCurves clay = ClayCurves.of(slice.layer());
        springs = z -> clay.at(above + z, surcharge + ground.stress(z), width);
      } else {
        SandCurves sand = SandCurves.of(slice.layer());
        springs = z -> sand.at(above + z, surcharge + ground.stress(z), width);
      }
      double share = ground.share(slice.layer());
      strata.add(
          new Beam.Stratum(
              ground.below(slice.top()),
              ground.below(slice.bottom()),
              z -> springs.apply(z).times(share)));
    }
    return strata;
  }

  private static Plot curves(Embedment ground, List<Beam.Stratum> strata) {
    double width = ground.width().value();
    List<Plot.Series> series = new ArrayList<>();
    double unit = Math.min(width, ground.length() / Collections.max(PLOTTED_WIDTHS));
    for (int widths : PLOTTED_WIDTHS) {
      double depth = widths * unit;
      Spring spring =
          strata.stream()
              .filter(stratum -> stratum.top() < depth)
              .reduce((above, below) -> below)
              .orElseThrow()
              .springs()
              .apply(depth);
      List<Point> points =
          IntStream.rangeClosed(0, PLOTTED_POINTS)
              .mapToDouble(i -> 0.1 * width * i * i / (PLOTTED_POINTS * PLOTTED_POINTS))
              .mapToObj(y -> new Point(y, spring.reaction(y)))
              .toList();
      series.add(
          new Plot.Series(
              text("lateral.py.at", Measure.LENGTH.base(ground.depthOf(depth))),
              points,
              Plot.Style.LINE));
    }
    return new Plot(
        text("lateral.py.plot"),
        Axis.of(text("lateral.plot.deflection"), Measure.SIZE),
        Axis.of(text("lateral.py.reaction"), Measure.FORCE_PER_LENGTH),
        series,
        List.of());
  }

  private Optional<Map<Double, Deflected>> solve(Trial trial, double share) {
    BeamSolver.Loading loading =
        new BeamSolver.Loading(
            trial.head(),
            trial.shear().value(),
            trial.moment().value(),
            Math.max(0, trial.forces().largest().value()));
    return piles.solve(multipliers.under(trial.load()), loading.times(share));
  }

  @Override
  public Optional<Deflected> shape(Trial trial, double share) {
    return solve(trial, share).map(rows -> most(rows, Deflected::largestMoment));
  }

  private static Deflected most(Map<Double, Deflected> rows, ToDoubleFunction<Deflected> effect) {
    return Collections.max(rows.values(), Comparator.comparingDouble(effect));
  }

  @Override
  public Optional<LateralResponse.Case> respond(Trial trial, Sheet sheet) {
    if (trial.forces().largest().value() > 0) {
      sheet.given(trial.forces().largest().named("P"));
    }
    sheet.given(trial.shear());
    if (trial.moment().value() > 0) {
      sheet.given(trial.moment());
    }
    return solve(trial, 1).map(rows -> write(trial, rows, sheet));
  }

  private LateralResponse.Case write(Trial trial, Map<Double, Deflected> rows, Sheet sheet) {
    Deflected bent = most(rows, Deflected::largestMoment);
    List<Double> all = multipliers.under(trial.load());
    if (rows.size() == 1) {
      if (multipliers.byRow()) {
        sheet.given(
            Variable.of("P_m", "lateral.rows.applied", Measure.FACTOR.base(Collections.min(all))));
      }
      return bent.write(trial, trial.shear(), sheet);
    }
    Table.Builder table =
        Table.titled(text("lateral.rows.table"))
            .column("lateral.rows.row")
            .column("lateral.rows.multiplier")
            .column("lateral.table.shear", Measure.FORCE)
            .column("lateral.table.largest_moment", Measure.MOMENT);
    for (int row = 0; row < all.size(); row++) {
      Deflected pile = Objects.requireNonNull(rows.get(all.get(row)));
      table.row(
          cell(Integer.toString(row + 1)),
          cell(Measure.FACTOR.base(all.get(row))),
          cell(Measure.FORCE.base(pile.force())),
          cell(Measure.MOMENT.base(pile.largestMoment())));
    }
    sheet.add(table.build());
    LateralResponse.Case response =
        bent.write(trial, shear("H_r", "lateral.rows.shear", bent.force()), sheet);
    return new LateralResponse.Case(
        trial.load(),
        response.headMoment(),
        response.largestMoment(),
        shear("H", "lateral.rows.shear", most(rows, Deflected::force).force()),
        shear("V_max", "lateral.largest_shear", most(rows, Deflected::largestShear).largestShear()),
        response.displacement());
  }

  private static Variable shear(String symbol, String description, double value) {
    return Variable.of(symbol, description, Measure.FORCE.base(value));
  }
}
