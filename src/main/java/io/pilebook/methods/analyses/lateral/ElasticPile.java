package io.pilebook.methods.analyses.lateral;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Figure;
import io.pilebook.calc.figure.Point;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Depths;
import io.pilebook.model.Layer;
import io.pilebook.model.PileKeys;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A pile with a free tip on linear springs. It is solved once for a unit shear and once for a unit
 * moment, and every load is a sum of the two.
 */
public final class ElasticPile {
  /** From this βL on, the tip plays no part. */
  private static final double LONG = 3;

  /** In kN/m². A pile that no ground holds then moves absurdly far, and is no singular matrix. */
  private static final double LEAST_SPRING = 0.1;

  /** A length of ground, in m below its surface, and its spring on one metre of pile in kN/m². */
  public record Bed(Layer layer, double top, double bottom, double spring) {}

  /**
   * Magnitudes along the pile.
   *
   * @param pressure the soil's reaction over its ultimate
   * @param movement where the pile enters the ground
   */
  public record Peaks(double moment, double shear, double pressure, double movement) {}

  private final Embedment ground;
  private final Variable stiffness;
  private final List<Bed> beds;
  private final Optional<Variable> beta;
  private final Deflected underShear;
  private final Deflected underMoment;

  /** At each station, the share of the ultimate reaction that one metre of deflection takes. */
  private final double[] strain;

  private final int entry;

  ElasticPile(Embedment ground, Variable stiffness, List<Bed> beds, Optional<Variable> beta) {
    this.ground = ground;
    this.stiffness = stiffness;
    this.beds = List.copyOf(beds);
    this.beta = beta;
    List<Beam.Stratum> strata = new ArrayList<>();
    for (Bed bed : beds) {
      Spring spring = new Spring.Linear(Math.max(LEAST_SPRING, bed.spring));
      strata.add(new Beam.Stratum(bed.top, bed.bottom, depth -> spring));
    }
    double free = ground.freeLength().value();
    Beam beam = new Beam(stiffness.value(), free, strata, 1, Beam.elementsFor(ground));
    underShear = unit(beam, 1, 0);
    underMoment = unit(beam, 0, 1);
    entry = (int) Math.ceil(Depths.snap(free / beam.elementLength()));
    strain =
        underShear.stations().stream().mapToDouble(at -> strainAt(at.position() - free)).toArray();
  }

  private Deflected unit(Beam beam, double shear, double moment) {
    return BeamSolver.solve(
            beam,
            new BeamSolver.Loading(Restraint.FREE, shear, moment, 0),
            Double.POSITIVE_INFINITY)
        .orElseThrow(() -> ground.design().fields().refusal(PileKeys.LENGTH, "lateral.unheld"));
  }

  /** The top width is left out, since sand has no strength at its surface. */
  private double strainAt(double depth) {
    if (depth < ground.width().value()) {
      return 0;
    }
    Bed bed =
        beds.stream()
            .filter(each -> depth <= each.bottom)
            .findFirst()
            .orElse(beds.get(beds.size() - 1));
    double ultimate = LimitPressure.local(ground, bed.layer, depth);
    return ultimate > 0 ? bed.spring / ultimate : 0;
  }

  public List<Bed> beds() {
    return beds;
  }

  /** Writes βL. Its β if the closed forms hold: the ground is uniform and the pile long. */
  public Optional<Variable> longIn(Sheet sheet) {
    Optional<Variable> closed =
        beta.filter(
            each -> {
              Expr relative = each.times(Inputs.length("L", "lateral.length", ground.length()));
              return Relation.AT_LEAST.holds(
                  sheet.step("λ_L", "lateral.chang.relative", relative, Measure.FACTOR).value(),
                  LONG);
            });
    String finite = beta.isPresent() ? "lateral.chang.finite" : "lateral.chang.layered";
    sheet.note(text(closed.isPresent() ? "lateral.chang.long" : finite));
    return closed;
  }

  public Variable stiffness() {
    return stiffness;
  }

  /** The sway of a free head under a unit shear, in m/kN. */
  public double swayByShear() {
    return underShear.head().deflection();
  }

  /** Its sway under a unit moment, and so its rotation under a unit shear, in 1/kN. */
  public double swayByMoment() {
    return underMoment.head().deflection();
  }

  /** Its rotation under a unit moment, in 1/(kN·m). */
  public double turnByMoment() {
    return -underMoment.head().slope();
  }

  /** The moment on a head that cannot rotate; it is negative, being against the shear. */
  double fixingMoment(double shear) {
    return -shear * swayByMoment() / turnByMoment();
  }

  /** A positive moment tilts the pile the way that a positive shear does. */
  Deflected shape(double shear, double moment) {
    return Deflected.sum(underShear, shear, underMoment, moment);
  }

  /** The resultants under the shears and moments of two planes at right angles. */
  public Peaks peaks(Point shear, Point moment) {
    int count = strain.length;
    double[] moments = new double[count];
    int peak = 0;
    double largestShear = 0;
    double pressure = 0;
    double movement = 0;
    // Squares are compared, as this runs for every pile and direction of every load.
    for (int i = 0; i < count; i++) {
      Deflected.Station byShear = underShear.stations().get(i);
      Deflected.Station byMoment = underMoment.stations().get(i);
      moments[i] = square(shear, byShear.moment(), moment, byMoment.moment());
      peak = moments[i] > moments[peak] ? i : peak;
      largestShear =
          Math.max(largestShear, square(shear, byShear.shear(), moment, byMoment.shear()));
      double deflection = square(shear, byShear.deflection(), moment, byMoment.deflection());
      pressure = Math.max(pressure, strain[i] * strain[i] * deflection);
      movement = i == entry ? deflection : movement;
    }
    return new Peaks(
        crest(moments, peak), Math.sqrt(largestShear), Math.sqrt(pressure), Math.sqrt(movement));
  }

  private static double square(Point shear, double perShear, Point moment, double perMoment) {
    double x = shear.x() * perShear + moment.x() * perMoment;
    double y = shear.y() * perShear + moment.y() * perMoment;
    return x * x + y * y;
  }

  /** The top of the parabola through the largest value and its neighbours. */
  private static double crest(double[] squares, int peak) {
    double top = Math.sqrt(squares[peak]);
    if (peak == 0 || peak == squares.length - 1) {
      return top;
    }
    double above = Math.sqrt(squares[peak - 1]);
    double below = Math.sqrt(squares[peak + 1]);
    double bend = 2 * top - above - below;
    return bend > 0 ? top + (below - above) * (below - above) / (8 * bend) : top;
  }

  /** The plot in the plane of the head's shear, or of its moment if that bends the pile more. */
  public Figure plot(Text label, Point shear, Point moment) {
    Point none = new Point(0, 0);
    Point plane = peaks(shear, none).moment >= peaks(none, moment).moment / 2 ? shear : moment;
    double size = StrictMath.hypot(plane.x(), plane.y());
    return shape(
            (shear.x() * plane.x() + shear.y() * plane.y()) / size,
            (moment.x() * plane.x() + moment.y() * plane.y()) / size)
        .plot(label, ground);
  }
}
