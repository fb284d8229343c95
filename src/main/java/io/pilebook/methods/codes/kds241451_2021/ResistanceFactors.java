package io.pilebook.methods.codes.kds241451_2021;

import io.pilebook.methods.numerics.DataTable;

/** Tables 3.1-2 to 3.1-3: the resistance factors on one pile. */
public final class ResistanceFactors {
  private static final DataTable DRIVEN = load("driven");
  private static final DataTable DRILLED = load("drilled");
  private static final DataTable STATIC = load("static_tests");
  private static final DataTable DYNAMIC = load("dynamic_counts");

  private ResistanceFactors() {}

  public static double driven(String method, String mode) {
    return DRIVEN.where("method", method).only().number(mode);
  }

  public static double drilled(String ground, String part) {
    return DRILLED.where("ground", ground).only().number(part);
  }

  /** Table 3.1-2A. */
  public static double afterStaticTests(int tests, String variability) {
    return lastRow(STATIC, "tests", tests).number(variability);
  }

  /** Table 3.1-2B. */
  public static double dynamicTestsNeeded(int piles, String variability) {
    return lastRow(DYNAMIC, "piles_from", piles).number(variability);
  }

  /** The last row that starts at or below {@code count}. */
  private static DataTable.Row lastRow(DataTable table, String column, int count) {
    return table.rows().stream()
        .filter(row -> row.number(column) <= count)
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }

  private static DataTable load(String name) {
    return DataTable.load(ResistanceFactors.class, name + ".csv");
  }
}
