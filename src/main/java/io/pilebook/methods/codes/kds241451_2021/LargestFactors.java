package io.pilebook.methods.codes.kds241451_2021;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.Sources;
import io.pilebook.units.Measure;
import org.jspecify.annotations.Nullable;

/** The largest resistance factors that tables 3.1-2 and 3.1-3 give to any method. */
public record LargestFactors(double compression, double uplift) {
  /** Table 3.1-2A, and the row of uplift tests. */
  public static final LargestFactors TESTED = new LargestFactors(0.90, 0.60);

  public static final LargestFactors BLOCK =
      new LargestFactors(BlockFactors.DRIVEN.compression(), BlockFactors.DRIVEN.uplift());

  /** Those of the cone method. */
  private static final LargestFactors DRIVEN = new LargestFactors(0.50, 0.40);

  /** Those of Carter and Kulhawy's whole socket, and of sand. */
  private static final LargestFactors DRILLED = new LargestFactors(0.70, 0.45);

  /** Of a calculated resistance. A pile that has neither table is allowed the larger. */
  public static LargestFactors in(@Nullable Citation table) {
    return Sources.DRIVEN_FACTORS.equals(table) ? DRIVEN : DRILLED;
  }

  public void warnOfCompression(Variable factor, Sheet sheet) {
    warnAbove(compression, factor, sheet);
  }

  public void warnOfUplift(Variable factor, Sheet sheet) {
    warnAbove(uplift, factor, sheet);
  }

  private static void warnAbove(double most, Variable factor, Sheet sheet) {
    if (Relation.GREATER.holds(factor.value(), most)) {
      sheet.warn(
          text(
              "common.factor.high",
              factor.description(),
              factor.amount(),
              Measure.FACTOR.base(most)));
    }
  }
}
