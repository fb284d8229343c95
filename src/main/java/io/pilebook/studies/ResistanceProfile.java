package io.pilebook.studies;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Axis;
import io.pilebook.calc.figure.Plot;
import io.pilebook.calc.figure.Point;
import io.pilebook.methods.Calculator;
import io.pilebook.methods.Registry;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.piles.PileMethod;
import io.pilebook.model.AxialKeys;
import io.pilebook.model.Design;
import io.pilebook.model.Layer;
import io.pilebook.model.Load;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.InputException;
import io.pilebook.text.Text;
import io.pilebook.units.Dimension;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The ground's resistance to one pile against the depth of its tip. */
final class ResistanceProfile {
  private static final int EVEN_STEPS = 36;
  private static final int MOST_BOUNDARIES = 30;

  /** To either side of a boundary, in m, so that a jump in resistance is drawn as one. */
  private static final double BESIDE = 0.005;

  private ResistanceProfile() {}

  /** Runs of depths at which the method gives a value; where it refuses, the curve has a gap. */
  private record Curves(List<List<Point>> design, boolean gaps) {}

  static void write(Design design, Calculation calculation, Sheet sheet) {
    Variable resistance = calculation.values().get("axial.design");
    if (resistance == null) {
      return;
    }
    double deepest = Math.min(design.ground().bottom(), 1.5 * design.pile().tipDepth() + 3);
    Curves curves = curves(design, deepest);
    if (curves.design.isEmpty()) {
      return;
    }
    List<Plot.Series> series =
        new ArrayList<>(
            series(
                text(
                    DesignBasis.of(design)
                        .term("studies.profile.factored", "studies.profile.allowable")),
                curves.design,
                Plot.Style.MAIN));
    demand(design, calculation)
        .ifPresent(
            force ->
                series.add(
                    new Plot.Series(
                        text(
                            ownResistanceForExtremes(design)
                                    && !design.loads(Load.LimitState.EXTREME).isEmpty()
                                ? "studies.profile.usual_demand"
                                : "studies.profile.demand",
                            force.amount()),
                        List.of(new Point(force.value(), 0), new Point(force.value(), deepest)),
                        Plot.Style.LIMIT)));
    sheet.section(Chapter.AXIAL, text("studies.profile.title"));
    sheet.note(text("studies.profile.note"));
    if (curves.gaps) {
      sheet.note(text("studies.profile.gaps"));
    }
    Studies.noteLeftOut(design.fields(), sheet);
    Plot.Marker here =
        new Plot.Marker(
            text("studies.profile.design", resistance.amount()),
            new Point(resistance.value(), design.pile().tipDepth()));
    sheet.figure(plot(text("studies.profile.title"), series, List.of(here)), null);
  }

  /** The design resistance alone, as one of several curves. */
  static List<Plot.Series> series(Text label, Design design) {
    return series(label, curves(design, design.ground().bottom()).design, Plot.Style.LINE);
  }

  static Plot plot(Text caption, List<Plot.Series> series, List<Plot.Marker> markers) {
    return new Plot(
        caption,
        Axis.of(text("studies.profile.axis"), Measure.FORCE),
        new Axis(text("common.tip.depth"), Measure.LENGTH, Axis.Scale.DOWNWARD),
        series,
        markers);
  }

  private static List<Plot.Series> series(Text label, List<List<Point>> runs, Plot.Style style) {
    return runs.stream().map(run -> new Plot.Series(label, run, style)).toList();
  }

  private static Optional<Variable> demand(Design design, Calculation calculation) {
    Set<String> extreme =
        design.loads(Load.LimitState.EXTREME).stream()
            .filter(unused -> ownResistanceForExtremes(design))
            .map(Load::name)
            .collect(Collectors.toSet());
    return calculation.checks().stream()
        .filter(check -> check.id().equals("axial") && !extreme.contains(check.load()))
        .map(Check::demand)
        .filter(force -> force.quantity().dimension().equals(Dimension.FORCE))
        .max(Comparator.comparingDouble(Variable::value));
  }

  private static boolean ownResistanceForExtremes(Design design) {
    return !DesignBasis.of(design).factorsLoads() || design.fields().has(AxialKeys.EXTREME_FACTOR);
  }

  private static Curves curves(Design design, double deepest) {
    Optional<PileMethod> method = Registry.methodFor(design.pile().type());
    Fields.Builder unmeasured = Trials.general(design.fields()).toBuilder();
    Registry.boundToGivenPile().forEach(unmeasured::removeAll);
    Design general = Calculator.decided(Design.from(unmeasured.build()));
    List<List<Point>> runs = new ArrayList<>(List.of(new ArrayList<>()));
    boolean gaps = false;
    for (double depth : method.isPresent() ? depths(design, deepest) : Set.<Double>of()) {
      List<Point> run = runs.get(runs.size() - 1);
      try {
        Design trial = general.withLength(depth - design.pile().headDepth());
        run.add(
            new Point(
                method.orElseThrow().compression(trial, Sheet.SCRAP).design().value(), depth));
      } catch (InputException noValueHere) {
        gaps = true;
        runs.add(new ArrayList<>());
      }
    }
    return new Curves(runs.stream().filter(run -> run.size() > 1).toList(), gaps);
  }

  private static Set<Double> depths(Design design, double deepest) {
    double top = design.pile().shaftTop();
    TreeSet<Double> depths = new TreeSet<>(List.of(design.pile().tipDepth()));
    IntStream.rangeClosed(1, EVEN_STEPS)
        .forEach(step -> depths.add(top + (deepest - BESIDE - top) * step / EVEN_STEPS));
    design.ground().layers().stream()
        .map(Layer::bottom)
        .filter(bottom -> bottom > top + BESIDE && bottom < deepest - BESIDE)
        .limit(MOST_BOUNDARIES)
        .forEach(bottom -> depths.addAll(List.of(bottom - BESIDE, bottom + BESIDE)));
    return depths;
  }
}
