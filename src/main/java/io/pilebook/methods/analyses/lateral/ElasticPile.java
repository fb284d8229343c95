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
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;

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

  /** The pile under a unit shear and a unit moment, and the station where it enters the ground. */
  private record Units(Deflected shear, Deflected moment, int entry) {}

  private static final int MOST_KEPT = 200;

  /** Every footing meets the same pile in the same few boreholes, so each is solved once. */
  private static final Map<List<Object>, Units> KEPT = new ConcurrentHashMap<>();

  private final Embedment ground;
  private final Variable stiffness;
  private final List<Bed> beds;
  private final Optional<Variable> beta;
  private final Deflected underShear;
  private final Deflected underMoment;

  /** At each station, the share of the ultimate reaction that one metre of deflection takes. */
  private final double[] strain;

  private final double[] deflectionByShear;
  private final double[] deflectionByMoment;
  private final int entry;

  ElasticPile(Embedment ground, Variable stiffness, List<Bed> beds, Optional<Variable> beta) {
    this.ground = ground;
    this.stiffness = stiffness;
    this.beds = List.copyOf(beds);
    this.beta = beta;
    double free = ground.freeLength().value();
    Units units = units(free, Beam.elementsFor(ground));
    underShear = units.shear;
    underMoment = units.moment;
    entry = units.entry;
    strain = strains(free);
    deflectionByShear =
        underShear.stations().stream().mapToDouble(Deflected.Station::deflection).toArray();
    deflectionByMoment =
        underMoment.stations().stream().mapToDouble(Deflected.Station::deflection).toArray();
  }

  private Units units(double free, int elements) {
    List<Object> numbers = new ArrayList<>(List.of(stiffness.value(), free, elements));
    beds.forEach(bed -> Collections.addAll(numbers, bed.top, bed.bottom, bed.spring));
    if (KEPT.size() > MOST_KEPT) {
      KEPT.clear();
    }
    return KEPT.computeIfAbsent(numbers, unused -> solve(free, elements));
  }

  private Units solve(double free, int elements) {
    List<Beam.Stratum> strata = new ArrayList<>();
    for (Bed bed : beds) {
      Spring spring = new Spring.Linear(Math.max(LEAST_SPRING, bed.spring));
      strata.add(new Beam.Stratum(bed.top, bed.bottom, depth -> spring));
    }
    Beam beam = new Beam(stiffness.value(), free, strata, 1, elements);
    return new Units(
        unit(beam, 1, 0),
        unit(beam, 0, 1),
        (int) Math.ceil(Depths.snap(free / beam.elementLength())));
  }

  private Deflected unit(Beam beam, double shear, double moment) {
    return BeamSolver.solve(
            beam,
            new BeamSolver.Loading(Restraint.FREE, shear, moment, 0),
            Double.POSITIVE_INFINITY)
        .orElseThrow(() -> ground.design().fields().refusal(PileKeys.LENGTH, "lateral.unheld"));
  }

  /** The top width is left out, since sand has no strength at its surface. */
  private double[] strains(double free) {
    double[] strains = new double[underShear.stations().size()];
    DoubleUnaryOperator[] ultimates = new DoubleUnaryOperator[beds.size()];
    int bed = 0;
    for (int i = 0; i < strains.length; i++) {
      double depth = underShear.stations().get(i).position() - free;
      while (depth > beds.get(bed).bottom && bed < beds.size() - 1) {
        bed++;
      }
      if (depth >= ground.width().value()) {
        if (ultimates[bed] == null) {
          ultimates[bed] = LimitPressure.local(ground, beds.get(bed).layer);
        }
        double ultimate = ultimates[bed].applyAsDouble(depth);
        strains[i] = ultimate > 0 ? beds.get(bed).spring / ultimate : 0;
      }
    }
    return strains;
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
    double largestShear = 0;
    // Squares are compared, as this runs for every pile and direction of every load.
    for (int i = 0; i < strain.length; i++) {
      largestShear =
          Math.max(
              largestShear,
              square(
                  shear,
                  underShear.stations().get(i).shear(),
                  moment,
                  underMoment.stations().get(i).shear()));
    }
    double movement = entry < strain.length ? squaredDeflection(entry, shear, moment) : 0;
    return new Peaks(
        largestMoment(shear, moment),
        Math.sqrt(largestShear),
        pressure(shear, moment),
        Math.sqrt(movement));
  }

  /** See {@link Peaks}. */
  double pressure(Point shear, Point moment) {
    double most = 0;
    for (int i = 0; i < strain.length; i++) {
      double square = strain[i] * strain[i] * squaredDeflection(i, shear, moment);
      most = square > most ? square : most;
    }
    return Math.sqrt(most);
  }

  private double squaredDeflection(int station, Point shear, Point moment) {
    return square(shear, deflectionByShear[station], moment, deflectionByMoment[station]);
  }

  private static double square(Point shear, double perShear, Point moment, double perMoment) {
    double x = shear.x() * perShear + moment.x() * perMoment;
    double y = shear.y() * perShear + moment.y() * perMoment;
    return x * x + y * y;
  }

  private int mostBent(Point shear, Point moment) {
    int peak = 0;
    double most = 0;
    for (int i = 0; i < strain.length; i++) {
      double square =
          square(
              shear,
              underShear.stations().get(i).moment(),
              moment,
              underMoment.stations().get(i).moment());
      if (square > most) {
        peak = i;
        most = square;
      }
    }
    return peak;
  }

  /** The head's shear (x) and moment (y) in the plane in which the pile bends at a station. */
  private Point inPlaneOf(int station, Point shear, Point moment) {
    double perShear = underShear.stations().get(station).moment();
    double perMoment = underMoment.stations().get(station).moment();
    double x = shear.x() * perShear + moment.x() * perMoment;
    double y = shear.y() * perShear + moment.y() * perMoment;
    double along = shear.x() * x + shear.y() * y;
    double size = along < 0 ? -Math.sqrt(x * x + y * y) : Math.sqrt(x * x + y * y);
    return size == 0
        ? new Point(0, 0)
        : new Point(along / size, (moment.x() * x + moment.y() * y) / size);
  }

  /** Found between the nodes by the rule that the plot uses, so that the two agree. */
  private double largestMoment(Point shear, Point moment) {
    int peak = mostBent(shear, moment);
    Point head = inPlaneOf(peak, shear, moment);
    int first = Math.max(0, peak - 1);
    List<Deflected.Station> near = new ArrayList<>();
    for (int i = first; i <= Math.min(peak + 1, strain.length - 1); i++) {
      near.add(
          underShear.stations().get(i).plus(head.x(), underMoment.stations().get(i), head.y()));
    }
    Deflected.Station node = near.get(peak - first);
    return Math.abs(Deflected.crest(near, new Point(node.moment(), node.position())).x());
  }

  /** The plot in the plane of the largest moment. */
  public Figure plot(Text label, Point shear, Point moment) {
    Point head = inPlaneOf(mostBent(shear, moment), shear, moment);
    return shape(head.x(), head.y()).plot(label, ground);
  }
}
