package io.pilebook.methods.piles.granular;

import io.pilebook.calc.expression.Expr;
import io.pilebook.model.PileKeys;
import io.pilebook.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * A group under a rigid mat as though the ground were all one layer's soil (sections 2.3 to 2.5).
 */
final class MatSolver {
  private static final GaussIntegrator QUARTER_TURN =
      new GaussIntegratorFactory().legendre(24, 0, Math.PI / 2);

  /** Of clay under a strip. */
  static final double BEARING_FACTOR = 5.14;

  private static final double FIRST_STRESS = 100;
  private static final double LARGEST_STRESS = 1e6;

  /**
   * The columns at one place.
   *
   * @param depth of the bulge below the head
   * @param ultimate the lesser of {@code bulging} and the stress that shears the column
   */
  record Result(
      MatLayout.Place place, int neighbours, double depth, double bulging, double ultimate) {}

  /** The whole group; {@code confinement} is that of a lone column under the mat. */
  record Solution(
      MatSolver solver,
      OptionalDouble criticalLength,
      double confinement,
      List<Result> results,
      double load) {}

  final Cavity soil;
  private final GranularColumn column;
  private final MatLayout layout;
  private final double radius;
  private final double columnModulus;
  private final OptionalDouble strength;

  MatSolver(GranularColumn column, MatLayout layout, Cavity soil) {
    this.column = column;
    this.layout = layout;
    this.soil = soil;
    radius = column.diameter().value() / 2;
    columnModulus = column.design().fields().get(PileKeys.MODULUS).value();
    strength =
        soil.cohesion.value() > 0
            ? OptionalDouble.of(soil.cohesion.value())
            : column.soils().stream()
                .mapToDouble(other -> other.cohesion.value())
                .filter(su -> su > 0)
                .min();
  }

  /** The Su that limits the soil's share: the layer's, or for sand that of the softest clay. */
  double strength() {
    return strength.orElseThrow();
  }

  /** The stress on the soil beside a column, which cannot exceed the soil's bearing capacity. */
  double onSoil(double columnStress) {
    return Math.min(columnStress / stressRatio(), BEARING_FACTOR * strength());
  }

  double stressRatio() {
    return columnModulus / soil.modulus.value();
  }

  OptionalDouble criticalLength() {
    return column.criticalLength(soil, this::loneBulging);
  }

  /** Infinite when the mat confines the column faster than it loads it. */
  double loneBulging(double depth) {
    return bulging(depth, 0, Double.POSITIVE_INFINITY);
  }

  /** Empty when the sharing of load does not converge. */
  Optional<Solution> solve(OptionalDouble criticalLength) {
    double edge = column.bulgingLength(criticalLength) / 2;
    double lone = loneBulging(column.bulgeIn(soil, edge));
    if (Double.isInfinite(lone)) {
      return Optional.empty();
    }
    double confinement = confinement(column.bulgeIn(soil, edge), lone);
    double influence = radius * soil.reach(Expr.constant(confinement, Unit.KPA)).value();
    double slope = slope(influence);
    double cell = Math.PI * square(MatLayout.CELL_DIAMETER * layout.spacing()) / 4;
    double area = column.area().value();
    List<Result> results = new ArrayList<>();
    double load = 0;
    for (MatLayout.Place place : layout.places()) {
      int neighbours = layout.spacing() <= influence ? layout.neighbours(place) : 0;
      double depth =
          column.bulgeIn(soil, edge + slope * (layout.cornerRadius() - layout.radius(place)));
      double bulging = bulging(depth, neighbours, influence);
      if (Double.isInfinite(bulging)) {
        return Optional.empty();
      }
      double ultimate = column.limitedByShear(bulging);
      results.add(new Result(place, neighbours, depth, bulging, ultimate));
      load += place.count() * (ultimate * area + onSoil(ultimate) * (cell - area));
    }
    return Optional.of(new Solution(this, criticalLength, confinement, List.copyOf(results), load));
  }

  /**
   * The mean cavity pressure over the angle that one neighbour takes up (equations 11 to 13). The
   * substitution s·sin ψ = R·sin t removes the root's infinite slope at the neighbour's edge.
   */
  double reinforcedPressure(double confinement, double influence) {
    double ratio = radius / layout.spacing();
    double soilModulus = soil.modulus.value();
    double integral =
        QUARTER_TURN.integrate(
            t -> {
              double cos = StrictMath.cos(t);
              double share = Math.min(1, 2 * radius * cos / (influence - radius));
              double pressure =
                  soil.pressure(confinement, soilModulus + share * (columnModulus - soilModulus));
              return pressure * ratio * cos / Math.sqrt(1 - square(ratio * StrictMath.sin(t)));
            });
    return integral / StrictMath.asin(ratio);
  }

  private double slope(double influence) {
    double replaced = column.area().value() / square(layout.spacing());
    double critical = square(radius / influence);
    double steepest = 45 + column.design().fields().get(GranularKeys.FRICTION_ANGLE).value() / 2;
    return replaced > critical
        ? StrictMath.tan(Math.toRadians(steepest * (replaced - critical) / (1 - critical)))
        : 0;
  }

  private double bulging(double depth, int neighbours, double influence) {
    double share = neighbours * StrictMath.asin(radius / layout.spacing()) / Math.PI;
    DoubleUnaryOperator surplus =
        stress -> {
          double confinement = confinement(depth, stress);
          if (!soil.yieldsAt(confinement)) {
            return Double.POSITIVE_INFINITY;
          }
          double pressure = soil.pressure(confinement, soil.modulus.value());
          double gain =
              neighbours == 0 ? 0 : share * (reinforcedPressure(confinement, influence) - pressure);
          return column.passive().value() * (pressure + gain) - stress;
        };
    return Roots.first(surplus, FIRST_STRESS, LARGEST_STRESS).orElse(Double.POSITIVE_INFINITY);
  }

  private double confinement(double depth, double stress) {
    return soil.atRest.value() * (column.overburden(depth) + onSoil(stress));
  }

  private static double square(double x) {
    return x * x;
  }
}
