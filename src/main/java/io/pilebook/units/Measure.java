package io.pilebook.units;

import java.util.List;

/**
 * How one kind of quantity is printed: its unit in each system, and the decimals that always show.
 * A method may declare its own.
 */
public record Measure(Unit si, Unit tf, int decimals) {
  public static final Measure NUMBER = of(Unit.ONE, 0);

  /** Coefficients and factors: 0.45, 1.00. */
  public static final Measure FACTOR = of(Unit.ONE, 2);

  public static final Measure PERCENT = of(Unit.PERCENT, 0);
  public static final Measure ANGLE = of(Unit.DEGREE, 0);

  /** Depths and lengths, in m. */
  public static final Measure LENGTH = of(Unit.M, 2);

  /** Thicknesses, displacements and settlements, in mm. */
  public static final Measure SIZE = of(Unit.MM, 0);

  public static final Measure AREA = of(Unit.parse("m2"), 2);
  public static final Measure SECTION_AREA = of("mm2", "cm2", 0);
  public static final Measure INERTIA = of(Unit.parse("m4"), 0);
  public static final Measure VOLUME = of(Unit.parse("m3"), 2);
  public static final Measure MASS = of(Unit.parse("kg"), 0);
  public static final Measure FORCE = new Measure(Unit.KN, Unit.TF, 1);
  public static final Measure MOMENT = of("kN*m", "tf*m", 1);

  /** Stresses in the ground: kPa or tf/m². */
  public static final Measure STRESS = new Measure(Unit.KPA, Unit.TF_PER_M2, 1);

  /** Stresses and moduli of steel, concrete and rock: MPa or kgf/cm². */
  public static final Measure STRENGTH = new Measure(Unit.MPA, Unit.KGF_PER_CM2, 0);

  /**
   * Specified strengths of concrete and grout, which are ordered in MPa whatever the report uses.
   */
  public static final Measure CONCRETE = of(Unit.MPA, 0);

  /** Unit weights, and moduli of subgrade reaction. */
  public static final Measure UNIT_WEIGHT = of("kN/m3", "tf/m3", 1);

  public static final Measure FORCE_PER_LENGTH = of("kN/m", "tf/m", 1);
  public static final Measure BENDING_STIFFNESS = of("kN*m2", "tf*m2", 0);

  public Measure {
    if (!si.dimension().equals(tf.dimension())) {
      throw new DimensionException(tf.dimension(), si.dimension());
    }
  }

  /** The same unit in both systems. */
  public static Measure of(Unit unit, int decimals) {
    return new Measure(unit, unit, decimals);
  }

  public static Measure of(String si, String tf, int decimals) {
    return new Measure(Unit.parse(si), Unit.parse(tf), decimals);
  }

  /** The usual way to print a dimension when nothing more is known of the quantity. */
  public static Measure forDimension(Dimension dimension) {
    for (Measure usual :
        List.of(LENGTH, AREA, FORCE, MOMENT, STRESS, UNIT_WEIGHT, FORCE_PER_LENGTH)) {
      if (usual.dimension().equals(dimension)) {
        return usual;
      }
    }
    return new Measure(dimension.baseUnit(), dimension.gravitationalUnit(), 0);
  }

  public Dimension dimension() {
    return si.dimension();
  }

  public Unit unit(UnitSystem system) {
    return system == UnitSystem.SI ? si : tf;
  }

  /** A value that is given in base units (kN, m, kPa, degrees), whatever this measure prints. */
  public Amount base(double value) {
    return new Amount(new Quantity(value, dimension()), this);
  }
}
