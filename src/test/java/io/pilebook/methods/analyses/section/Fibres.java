package io.pilebook.methods.analyses.section;

/** A round section as level strips and single bars, apart from the program's own integration. */
public record Fibres(
    double diameter,
    double bore,
    double ring,
    double steel,
    double concrete,
    double yieldStress,
    double exponent,
    double peak,
    double last) {
  private static final int STRIPS = 4000;
  private static final int BARS = 360;

  /** In kN and m. */
  public record Forces(double axial, double moment, double strain) {}

  /** Concrete of up to 40 MPa. */
  public static Fibres solid(
      double diameter, double ring, double steel, double concrete, double yieldStress) {
    return new Fibres(diameter, 0, ring, steel, concrete, yieldStress, 2, 0.002, 0.0033);
  }

  /** The state, with its neutral axis inside the section, that carries this force. */
  public Forces under(double axial) {
    double low = 1e-6;
    double high = diameter;
    for (int i = 0; i < 40; i++) {
      double middle = (low + high) / 2;
      if (at(middle).axial < axial) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return at(low);
  }

  public Forces at(double depth) {
    double force = 0;
    double moment = 0;
    for (int i = 0; i < STRIPS; i++) {
      double y = diameter * ((i + 0.5) / STRIPS - 0.5);
      double strip =
          stress(strain(y, depth)) * (chord(diameter, y) - chord(bore, y)) * diameter / STRIPS;
      force += strip;
      moment += strip * y;
    }
    for (int i = 0; i < BARS; i++) {
      double y = ring * Math.sin(2 * Math.PI * i / BARS);
      double strain = strain(y, depth);
      double bar =
          (Math.copySign(Math.min(yieldStress, 2e8 * Math.abs(strain)), strain) - stress(strain))
              * steel
              / BARS;
      force += bar;
      moment += bar * y;
    }
    return new Forces(force, moment, -strain(-ring, depth));
  }

  private double strain(double y, double depth) {
    return last * (1 - (diameter / 2 - y) / depth);
  }

  private double stress(double strain) {
    return concrete * (1 - Math.pow(1 - Math.max(0, Math.min(1, strain / peak)), exponent));
  }

  private static double chord(double size, double y) {
    return Math.sqrt(Math.max(0, size * size - 4 * y * y));
  }
}
