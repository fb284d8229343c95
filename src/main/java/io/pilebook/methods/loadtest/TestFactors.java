package io.pilebook.methods.loadtest;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.codes.kds241451_2021.LargestFactors;
import io.pilebook.methods.codes.kds241451_2021.ResistanceFactors;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.Limits;
import io.pilebook.model.Design;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The resistance factors that load tests earn, and the number of tests that they take.
 *
 * @param dynamic the factor that dynamic tests earn, if the table holds one
 * @param most the largest factor in compression, if the table limits it
 */
public record TestFactors(Citation table, OptionalDouble dynamic, OptionalDouble most) {
  public static final TestFactors DRIVEN =
      new TestFactors(Sources.DRIVEN_FACTORS, OptionalDouble.of(0.65), OptionalDouble.empty());
  public static final TestFactors DRILLED =
      new TestFactors(Sources.DRILLED_FACTORS, OptionalDouble.empty(), OptionalDouble.of(0.7));

  private static final double UPLIFT_FACTOR = 0.6;

  Variable compression(Design design, TestResult.Kind kind, int tests, Sheet sheet) {
    Optional<Variable> own = Inputs.written(design.fields(), LoadTestKeys.FACTOR, "ϕ_t", sheet);
    Variable factor;
    if (own.isPresent()) {
      factor = own.get();
      LargestFactors.TESTED.warnOfCompression(factor, sheet);
    } else if (kind == TestResult.Kind.STATIC) {
      double value = ResistanceFactors.afterStaticTests(tests, column(design));
      Text description = text("loadtest.factor.static", tests, variability(design));
      factor =
          sheet.given(tabulated("ϕ_t", description, value), Sources.KDS_FACTORS.table("3.1-2A"));
    } else if (dynamic.isEmpty()) {
      throw design.fields().refusal(LoadTestKeys.FACTOR, "loadtest.drilled_dynamic");
    } else {
      factor =
          sheet.given(
              tabulated("ϕ_t", text("loadtest.factor.dynamic"), dynamic.getAsDouble()), table);
    }
    if (most.isEmpty()) {
      return factor;
    }
    return Limits.capped(
        "ϕ_td",
        text("loadtest.factor.drilled"),
        factor,
        Expr.number(most.getAsDouble()),
        Measure.FACTOR,
        table,
        sheet);
  }

  Variable uplift(Design design, Sheet sheet) {
    Variable factor =
        Inputs.override(design.fields(), LoadTestKeys.UPLIFT_FACTOR, "ϕ_tu")
            .orElse(tabulated("ϕ_tu", LoadTestKeys.UPLIFT_FACTOR.label(), UPLIFT_FACTOR));
    LargestFactors.TESTED.warnOfUplift(factor, sheet);
    return sheet.given(factor, table);
  }

  /** The dynamic tests that the site needs; never more than the piles that it is said to have. */
  static Variable dynamicTestsNeeded(Design design) {
    Optional<Integer> stated = design.fields().given(LoadTestKeys.SITE_PILES);
    int piles = Math.max(stated.orElse(1), design.pileCount());
    double needed = ResistanceFactors.dynamicTestsNeeded(piles, column(design));
    return Inputs.tabulated(
        "n_req",
        text("loadtest.needed", piles, variability(design)),
        Measure.NUMBER.base(stated.isPresent() ? Math.min(needed, piles) : needed));
  }

  static Citation countSource() {
    return Sources.KDS_FACTORS.table("3.1-2B");
  }

  private static String column(Design design) {
    return design.fields().get(LoadTestKeys.VARIABILITY).column();
  }

  private static Text variability(Design design) {
    return LoadTestKeys.VARIABILITY.choiceLabel(design.fields().get(LoadTestKeys.VARIABILITY));
  }

  private static Variable tabulated(String symbol, Text description, double factor) {
    return Inputs.tabulated(symbol, description, Measure.FACTOR.base(factor));
  }
}
