package io.pilebook.methods.analyses.lateral;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Axis;
import io.pilebook.calc.figure.Plot;
import io.pilebook.calc.figure.Point;
import io.pilebook.model.Layer;
import io.pilebook.model.Slice;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An elastic pile on the nonlinear springs of each layer, with the second-order effect of its load.
 */
record PyAnalysis(Beam beam, double reach) implements Bending {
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
    Beam beam =
        new Beam(
            stiffness.value(),
            ground.freeLength().value(),
            strata,
            ground.efficiency().map(Variable::value).orElse(1.0),
            Beam.elementsFor(ground));
    sheet.section(Chapter.LATERAL, text("lateral.py.curves"));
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
    sheet.note(
        text("lateral.py.basis", beam.elements(), Measure.LENGTH.base(beam.elementLength())));
    return new PyAnalysis(beam, ground.width().value());
  }

  static List<Beam.Stratum> strata(Embedment ground) {
    double width = ground.width().value();
    List<Beam.Stratum> strata = new ArrayList<>();
    for (Slice slice : ground.slices()) {
      double top = ground.below(slice.top());
      double bottom = ground.below(slice.bottom());
      if (slice.layer().cohesive()) {
        ClayCurves clay = ClayCurves.of(slice.layer());
        strata.add(new Beam.Stratum(top, bottom, z -> clay.at(z, ground.stress(z), width)));
      } else {
        SandCurves sand = SandCurves.of(slice.layer());
        strata.add(new Beam.Stratum(top, bottom, z -> sand.at(z, ground.stress(z), width)));
      }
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
              text("lateral.py.at", Measure.LENGTH.base(depth)), points, Plot.Style.LINE));
    }
    return new Plot(
        text("lateral.py.plot"),
        Axis.of(text("lateral.plot.deflection"), Measure.SIZE),
        Axis.of(text("lateral.py.reaction"), Measure.FORCE_PER_LENGTH),
        series,
        List.of());
  }

  @Override
  public Optional<Deflected> shape(Trial trial, double share) {
    BeamSolver.Loading loading =
        new BeamSolver.Loading(
            trial.head(),
            trial.shear().value(),
            trial.moment().value(),
            Math.max(0, trial.forces().largest().value()));
    return BeamSolver.solve(beam, loading.times(share), reach);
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
    return shape(trial, 1).map(pile -> pile.write(trial, sheet));
  }
}
