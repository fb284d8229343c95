package io.pilebook.methods.analyses.group;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.codes.kds115015_2021.SafetyFactors;
import io.pilebook.methods.codes.kds241451_2021.BlockFactors;
import io.pilebook.methods.codes.kds241451_2021.LargestFactors;
import io.pilebook.methods.piles.GroupingKeys;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Turns the nominal resistance of a whole group into a factored or an allowable one. */
record BlockReduction(Design design, BlockFactors table) {
  /** Writes the factor that applies to a load, and returns the reduced resistance as a formula. */
  Expr compression(Expr nominal, Load load, Sheet sheet) {
    return reduce(
        nominal,
        () -> {
          Variable factor = factor("ϕ_g", GroupingKeys.BLOCK_FACTOR, table.compression());
          LargestFactors.BLOCK.warnOfCompression(factor, sheet);
          return factor;
        },
        SafetyFactors::usual,
        load,
        sheet);
  }

  Expr uplift(Expr nominal, Load load, Sheet sheet) {
    return reduce(
        nominal,
        () -> {
          Variable factor = factor("ϕ_ug", GroupingKeys.UPLIFT_FACTOR, table.uplift());
          LargestFactors.BLOCK.warnOfUplift(factor, sheet);
          return factor;
        },
        SafetyFactors::uplift,
        load,
        sheet);
  }

  private Variable factor(String symbol, Key<Amount> key, double usual) {
    return Inputs.override(design.fields(), key, symbol)
        .orElse(Inputs.tabulated(symbol, key.label(), Measure.FACTOR.base(usual)));
  }

  private Expr reduce(
      Expr nominal,
      Supplier<Variable> resistance,
      Function<Fields, Variable> safety,
      Load load,
      Sheet sheet) {
    DesignBasis basis = DesignBasis.of(design);
    Fields fields = design.fields();
    Variable factor =
        basis.factor(
            new DesignBasis.Factors(
                resistance, () -> safety.apply(fields), () -> SafetyFactors.extreme(fields)),
            load);
    sheet.given(factor, basis.cite(table.table()));
    if (basis.factorsLoads() && !factor.overridden()) {
      table.caveat().ifPresent(sheet::note);
    }
    return basis.reduce(nominal, factor, UnaryOperator.identity());
  }
}
