package io.pilebook.methods.codes.kds115020_2016;

import io.pilebook.methods.numerics.Curve;
import io.pilebook.methods.numerics.DataTable;

/** Figure 2.3-1: Tomlinson's adhesion factors, a curve for each Db/D. */
public final class Adhesion {
  private static final Curve DEEP = chart("tomlinson_3").where("curve", "40").curve("x", "y");

  private Adhesion() {}

  public static DataTable chart(String name) {
    return DataTable.load(Adhesion.class, name + ".csv");
  }

  /** α of a long pile in clay alone, which is that chart's greatest, and so safe for a load. */
  public static double ofLongPile(double strength) {
    return DEEP.at(strength);
  }
}
