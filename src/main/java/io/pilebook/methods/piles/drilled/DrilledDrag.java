package io.pilebook.methods.piles.drilled;

import static io.pilebook.methods.codes.Sources.KDS;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.piles.DragRules;
import io.pilebook.model.Slice;
import io.pilebook.units.Measure;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The drag on a drilled shaft, by KDS 3.1(5). Lengths that resist nothing still drag. */
final class DrilledDrag implements DragRules {
  @Override
  public Optional<UnitDrag> unitDrag() {
    return Optional.of(SideResistance::unit);
  }

  /** Where the dragged soils have different resistance factors, the least gives the most load. */
  @Override
  public Optional<Variable> loadFactor(List<Slice> slices, Sheet sheet) {
    Variable least =
        slices.stream()
            .map(SideResistance::factor)
            .min(Comparator.comparingDouble(Variable::value))
            .orElseThrow();
    Expr inverse = Expr.number(1).over(sheet.given(least.named("ϕ_qs"), Sources.DRILLED_FACTORS));
    return Optional.of(
        sheet.step(
            "γ_DD",
            "downdrag.key.downdrag.load_factor",
            inverse,
            Measure.FACTOR,
            KDS.clause("3.1(5)")));
  }
}
