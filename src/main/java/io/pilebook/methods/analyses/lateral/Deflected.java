package io.pilebook.methods.analyses.lateral;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Axis;
import io.pilebook.calc.figure.Plot;
import io.pilebook.calc.figure.Point;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A pile in equilibrium. Moments and shears follow by statics from the head down, so that what is
 * left of them at the tip is the error of the solution.
 *
 * @param resisting the sum of the soil's reactions against the shear, in kN
 * @param pushing the sum of those that act with it
 */
record Deflected(List<Station> stations, double resisting, double pushing) {
  /** One node, {@code position} metres below the head. The shear is the slope of the moment. */
  record Station(double position, double deflection, double slope, double moment, double shear) {
    Station plus(double times, Station other, double andTimes) {
      return new Station(
          position,
          times * deflection + andTimes * other.deflection,
          times * slope + andTimes * other.slope,
          times * moment + andTimes * other.moment,
          times * shear + andTimes * other.shear);
    }
  }

  static Deflected of(Beam beam, BeamSolver.Loading loading, double[] state, double headMoment) {
    List<Station> stations = new ArrayList<>();
    List<Beam.Support> supports = beam.supports();
    double resisting = 0;
    double pushing = 0;
    double aboutHead = 0;
    int next = 0;
    for (int node = 0; node <= beam.elements(); node++) {
      double position = node * beam.elementLength();
      for (; next < supports.size() && supports.get(next).position < position; next++) {
        Beam.Support support = supports.get(next);
        double force = support.force(support.deflection(state));
        resisting += Math.max(0, force);
        pushing -= Math.min(0, force);
        aboutHead += force * support.position;
      }
      double horizontal = loading.shear() - resisting + pushing;
      double lean = loading.axial() * (state[0] - state[2 * node]);
      stations.add(
          new Station(
              position,
              state[2 * node],
              state[2 * node + 1],
              headMoment + horizontal * position + aboutHead + lean,
              horizontal - loading.axial() * state[2 * node + 1]));
    }
    return new Deflected(stations, resisting, pushing);
  }

  /** Two linear solutions on one beam, each scaled, and added. */
  static Deflected sum(Deflected first, double times, Deflected second, double andTimes) {
    List<Station> stations = new ArrayList<>();
    double resisting = 0;
    double pushing = 0;
    for (int i = 0; i < first.stations.size(); i++) {
      Station station = first.stations.get(i).plus(times, second.stations.get(i), andTimes);
      double reaction = i == 0 ? 0 : stations.get(i - 1).shear - station.shear;
      resisting += Math.max(0, reaction);
      pushing -= Math.min(0, reaction);
      stations.add(station);
    }
    return new Deflected(stations, resisting, pushing);
  }

  Station head() {
    return stations.get(0);
  }

  /** The horizontal force on the head. */
  double force() {
    return resisting - pushing;
  }

  double largestMoment() {
    return Math.abs(momentPeak().x());
  }

  /** The moment and its position; also between the nodes, where the shear passes through zero. */
  private Point momentPeak() {
    return crest(stations, peak(Station::moment));
  }

  /** A larger moment than {@code atNode} between these stations, or else that one. */
  static Point crest(List<Station> stations, Point atNode) {
    Point peak = atNode;
    for (int i = 1; i < stations.size(); i++) {
      Station above = stations.get(i - 1);
      Station below = stations.get(i);
      if (above.shear * below.shear < 0) {
        double run = (below.position - above.position) * above.shear / (above.shear - below.shear);
        double moment = above.moment + above.shear * run / 2;
        peak =
            Math.abs(moment) > Math.abs(peak.x()) ? new Point(moment, above.position + run) : peak;
      }
    }
    return peak;
  }

  /** The highest station among equals, such as those of a free length. */
  private Point peak(ToDoubleFunction<Station> effect) {
    Station peak = head();
    for (Station station : stations) {
      if (Relation.GREATER.holds(
          Math.abs(effect.applyAsDouble(station)), Math.abs(effect.applyAsDouble(peak)))) {
        peak = station;
      }
    }
    return new Point(effect.applyAsDouble(peak), peak.position);
  }

  double largestShear() {
    return stations.stream().mapToDouble(station -> Math.abs(station.shear)).max().orElseThrow();
  }

  /** Writes the results, with the balance of horizontal forces that the solver reached. */
  LateralResponse.Case write(Trial trial, Variable shear, Sheet sheet) {
    Variable displacement = result("y_0", "lateral.displacement", Measure.SIZE, head().deflection);
    Variable against = sheet.given(result("R_1", "lateral.resisting", Measure.FORCE, resisting));
    Variable with = sheet.given(result("R_2", "lateral.pushing", Measure.FORCE, pushing));
    sheet.solved(displacement, against, shear.plus(with), null);
    Variable headMoment = result("M_0", "lateral.head_moment", Measure.MOMENT, head().moment);
    if (trial.head() == Restraint.FIXED) {
      sheet.given(headMoment);
    }
    return new LateralResponse.Case(
        trial.load(),
        headMoment,
        sheet.given(result("M_max", "lateral.largest_moment", Measure.MOMENT, largestMoment())),
        shear,
        sheet.given(result("V_max", "lateral.largest_shear", Measure.FORCE, largestShear())),
        displacement);
  }

  private static Variable result(String symbol, String description, Measure measure, double value) {
    return Variable.of(symbol, description, measure.base(Math.abs(value)))
        .from(Variable.Origin.CALCULATED);
  }

  /** Against the depth in the borehole, with its layers and each curve's peak. */
  Plot.Panels plot(Text label, Embedment ground) {
    double top = ground.design().pile().headDepth();
    return new Plot.Panels(
        text("lateral.plot", label),
        List.of(
            panel(
                "lateral.plot.deflection",
                Measure.SIZE,
                Station::deflection,
                peak(Station::deflection),
                top),
            panel("lateral.plot.moment", Measure.MOMENT, Station::moment, momentPeak(), top),
            panel("lateral.plot.shear", Measure.FORCE, Station::shear, peak(Station::shear), top)),
        ground.layers().stream()
            .map(layer -> new Plot.Level(layer.label(), Math.max(layer.top(), ground.depthOf(0))))
            .toList());
  }

  private Plot panel(
      String label, Measure measure, ToDoubleFunction<Station> of, Point peak, double top) {
    List<Point> points =
        stations.stream()
            .map(station -> new Point(of.applyAsDouble(station), top + station.position))
            .toList();
    return new Plot(
        text(label),
        Axis.of(text(label), measure),
        Axis.depth(),
        List.of(new Plot.Series(Text.EMPTY, points, Plot.Style.MAIN)),
        List.of(
            new Plot.Marker(
                text("lateral.plot.peak", measure.base(peak.x())),
                new Point(peak.x(), top + peak.y()))));
  }
}
