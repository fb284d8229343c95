package io.pilebook.methods.analyses.axial;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.downdrag.Downdrag;
import io.pilebook.methods.analyses.group.WeakLayer;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.contact.Shaft;
import io.pilebook.methods.contact.SliceResistance;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Depths;
import io.pilebook.model.Load;
import io.pilebook.model.Slice;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The design resistance of one pile when some of its tip or shaft may not be counted. */
final class ReducedResistance {
  private final AxialResistance axial;
  private final Variable whole;
  private final boolean bySlice;
  private final Expr uniform;

  ReducedResistance(AxialResistance axial, Load load) {
    this.axial = axial;
    whole = axial.against(load);
    // A measured resistance, an allowable one and an extreme one have a single factor throughout.
    bySlice =
        whole.equals(axial.design())
            && Relation.EQUAL.holds(
                axial.nominal().value(), axial.tip().plus(axial.shaft()).value())
            && axial.slices().stream().anyMatch(row -> row.factor().isPresent());
    // What a test measured beyond the calculation may lie in the very part that is lost.
    Expr parts = exceedsCalculation(axial) ? axial.tip().plus(axial.shaft()) : axial.nominal();
    uniform = parts.value() > 0 ? whole.over(parts) : Expr.number(0);
  }

  /** Whether a load test has raised the resistance above the calculated tip and shaft. */
  static boolean exceedsCalculation(AxialResistance axial) {
    return Relation.GREATER.holds(axial.nominal().value(), axial.tip().plus(axial.shaft()).value());
  }

  /** Writes what is lost to a weak layer and to downdrag, and returns what is left. */
  Variable without(Optional<WeakLayer> weak, Optional<Downdrag> downdrag, Sheet sheet) {
    Expr left = whole;
    if (weak.isPresent()) {
      Expr lost = tipFactor().times(axial.tip().minus(weak.get().tip()));
      left = left.minus(sheet.step("ΔQ_p", "axial.lost.tip", lost, Measure.FORCE));
    }
    List<Expr> friction = downdrag.map(found -> frictionAbove(found.depth())).orElse(List.of());
    if (!friction.isEmpty()) {
      Expr lost = bySlice ? Expr.sum(friction) : uniform.times(Expr.sum(friction));
      left = left.minus(sheet.step("ΔQ_s", "axial.lost.shaft", lost, Measure.FORCE));
    }
    return sheet.step("Q′_R", "axial.remaining", left, Measure.FORCE);
  }

  private Expr tipFactor() {
    return bySlice
        ? Variable.of("ϕ_qp", "axial.tip_factor", axial.tipFactor().orElseThrow().amount())
        : uniform;
  }

  private List<Expr> frictionAbove(double plane) {
    List<Expr> terms = new ArrayList<>();
    for (SliceResistance row : axial.slices()) {
      Slice slice = row.slice();
      if (slice.top() < plane && row.force().value() > 0) {
        Variable above =
            Inputs.length(
                "L_a#" + slice.number(),
                "axial.length_above",
                Depths.snap(Math.min(slice.bottom(), plane) - slice.top()));
        Expr force =
            bySlice
                ? row.factor().orElseThrow().named("ϕ_qs#" + slice.number()).times(row.force())
                : row.force();
        terms.add(force.times(above.over(Shaft.length(slice))));
      }
    }
    return terms;
  }
}
