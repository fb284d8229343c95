package io.pilebook.units;

/** A unit as it is printed; {@code factor} of the base unit (kN, m, degrees, kg) make one of it. */
public record Unit(String symbol, Dimension dimension, double factor) {
  /** Kilonewtons in one tonne-force. */
  public static final double GRAVITY = 9.80665;

  public static final Unit ONE = new Unit("", Dimension.NONE, 1);
  public static final Unit PERCENT = new Unit("%", Dimension.NONE, 0.01);
  public static final Unit DEGREE = new Unit("°", Dimension.ANGLE, 1);
  public static final Unit M = new Unit("m", Dimension.LENGTH, 1);
  public static final Unit CM = new Unit("cm", Dimension.LENGTH, 0.01);
  public static final Unit MM = new Unit("mm", Dimension.LENGTH, 0.001);
  public static final Unit KN = new Unit("kN", Dimension.FORCE, 1);
  public static final Unit TF = new Unit("tf", Dimension.FORCE, GRAVITY);
  public static final Unit KPA = new Unit("kPa", Dimension.STRESS, 1);
  public static final Unit MPA = new Unit("MPa", Dimension.STRESS, 1000);
  public static final Unit TF_PER_M2 = new Unit("tf/m²", Dimension.STRESS, GRAVITY);
  public static final Unit KGF_PER_CM2 = new Unit("kgf/cm²", Dimension.STRESS, 10 * GRAVITY);

  /** Reads a unit as engineers type it, such as {@code kN/m3}, {@code ㎫} or {@code tf*m}. */
  public static Unit parse(String typed) {
    return UnitParser.parse(typed);
  }

  public Quantity of(double number) {
    return new Quantity(number * factor, dimension);
  }

  /**
   * What follows a number in print: a space and the symbol, except for degrees and pure numbers.
   */
  public String suffix() {
    return symbol.isEmpty() || symbol.equals("°") ? symbol : " " + afterNumber();
  }

  /** The symbol as it follows a number, where 0.41 1/m would read as two numbers. */
  public String afterNumber() {
    return symbol.equals("1/m") ? "m⁻¹" : symbol;
  }
}
