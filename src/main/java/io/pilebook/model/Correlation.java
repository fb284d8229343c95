package io.pilebook.model;

import static io.pilebook.model.Soil.CLAY;
import static io.pilebook.model.Soil.GRAVEL;
import static io.pilebook.model.Soil.RESIDUAL_SOIL;
import static io.pilebook.model.Soil.SAND;
import static io.pilebook.model.Soil.SILT;

import io.pilebook.units.Unit;
import java.util.List;
import java.util.Set;

/**
 * A customary estimate of a soil's property from its measured N. No code prescribes one, so each is
 * only a candidate until the engineer adopts it.
 *
 * @param id the word that adopts it
 * @param leastN the least N that it is quoted for
 */
public record Correlation(
    String id, Form form, double a, double b, Unit unit, Set<Soil> soils, int leastN) {
  /** Where the test stops. The formulas rise without bound, so a higher N counts as this. */
  public static final double MOST_N = 50;

  /** How N and the coefficients give the value. */
  public enum Form {
    /** aN + b */
    LINEAR,
    /** √(aN) + b */
    ROOT,
    /** a(N + b) */
    SHIFTED,
    /** aN^b */
    POWER,
    /** Half of qu = N/a */
    HALF_RATIO,
    /** Half of qu = aN + b */
    HALF_LINEAR
  }

  private static final Set<Soil> FINE = Set.of(CLAY, SILT);
  private static final Set<Soil> FRICTIONAL = Set.of(SILT, SAND, GRAVEL, RESIDUAL_SOIL);
  private static final Set<Soil> SANDY = Set.of(SAND, RESIDUAL_SOIL);
  private static final Set<Soil> SILTY = Set.of(SILT, SAND, RESIDUAL_SOIL);
  private static final Set<Soil> GRAVELLY = Set.of(SAND, GRAVEL);

  static final List<Correlation> OF_SU =
      List.of(
          new Correlation("terzaghi_peck", Form.HALF_RATIO, 0.082, 0, Unit.KPA, FINE, 0),
          new Correlation("terzaghi_peck_rounded", Form.LINEAR, 6.25, 0, Unit.KPA, FINE, 0),
          new Correlation("dunham", Form.HALF_RATIO, 0.077, 0, Unit.KPA, FINE, 0),
          new Correlation("ohsaki", Form.HALF_LINEAR, 5, 40, Unit.KPA, FINE, 0));

  static final List<Correlation> OF_FRICTION_ANGLE =
      List.of(
          angle("dunham_15", Form.ROOT, 12, 15, 0),
          angle("dunham_20", Form.ROOT, 12, 20, 0),
          angle("dunham_25", Form.ROOT, 12, 25, 0),
          angle("peck", Form.LINEAR, 0.3, 27, 0),
          angle("ohsaki", Form.ROOT, 20, 15, 0),
          angle("road_bridge", Form.ROOT, 15, 15, 6),
          angle("meyerhof", Form.LINEAR, 0.25, 32.5, 10));

  static final List<Correlation> OF_MODULUS =
      List.of(
          modulus("schmertmann_silt", Form.LINEAR, 0.4, 0, SILTY),
          modulus("schmertmann_sand", Form.LINEAR, 0.7, 0, SANDY),
          modulus("schmertmann_coarse_sand", Form.LINEAR, 1.0, 0, SANDY),
          modulus("schmertmann_gravel", Form.LINEAR, 1.2, 0, Set.of(GRAVEL)),
          modulus("bowles_sand", Form.SHIFTED, 0.5, 15, SANDY),
          modulus("bowles_clayey", Form.SHIFTED, 0.32, 15, SANDY),
          modulus("bowles_silty", Form.SHIFTED, 0.3, 6, SILTY),
          modulus("bowles_gravelly", Form.SHIFTED, 1.2, 6, GRAVELLY),
          modulus("hisatake", Form.LINEAR, 0.5, 7, FRICTIONAL),
          modulus("yoshinaka", Form.POWER, 0.678, 0.993, FRICTIONAL),
          modulus("kgs", Form.LINEAR, 1.2, 0, FRICTIONAL));

  private static Correlation angle(String id, Form form, double a, double b, int leastN) {
    return new Correlation(id, form, a, b, Unit.DEGREE, FRICTIONAL, leastN);
  }

  private static Correlation modulus(String id, Form form, double a, double b, Set<Soil> soils) {
    return new Correlation(id, form, a, b, Unit.MPA, soils, 0);
  }

  /** In kPa or degrees. */
  public double value(double measured) {
    double n = Math.min(measured, MOST_N);
    return unit.factor()
        * switch (form) {
          case LINEAR -> a * n + b;
          case ROOT -> Math.sqrt(a * n) + b;
          case SHIFTED -> a * (n + b);
          case POWER -> a * StrictMath.pow(n, b);
          case HALF_RATIO -> n / a / 2;
          case HALF_LINEAR -> (a * n + b) / 2;
        };
  }

  /** One that gives nothing, as some do at N = 0, says nothing. */
  public boolean holds(Soil soil, double n) {
    return soils.contains(soil) && n >= leastN && value(n) > 0;
  }
}
