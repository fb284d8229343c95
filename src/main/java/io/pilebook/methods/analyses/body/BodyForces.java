package io.pilebook.methods.analyses.body;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Symbol;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.downdrag.Downdrag;
import io.pilebook.methods.analyses.lateral.LateralAnalysis;
import io.pilebook.methods.analyses.lateral.LateralResponse;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import io.pilebook.units.Measure;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one load does to the pile, each effect at its largest anywhere along it.
 *
 * @param increase of the allowable stresses, under an extreme load
 */
record BodyForces(
    PileForces.Case head,
    Variable largest,
    Variable moment,
    Variable shear,
    Optional<Variable> increase) {

  /** Without a lateral response, the moment and shear are those on the head. */
  static BodyForces of(PileForces.Case head, Optional<LateralResponse> lateral) {
    Optional<LateralResponse.Case> response = lateral.flatMap(all -> all.under(head.load()));
    return new BodyForces(
        head,
        head.largest().named("P_max"),
        Variable.of(
            "M_max",
            "lateral.largest_moment",
            response.map(LateralResponse.Case::largestMoment).orElse(head.moment()).amount()),
        Variable.of(
            "V_max",
            "lateral.largest_shear",
            response.map(LateralResponse.Case::largestShear).orElse(head.shear()).amount()),
        Optional.empty());
  }

  Load load() {
    return head.load();
  }

  Variable smallest() {
    return head.smallest().named("P_min");
  }

  BodyForces withIncrease(Optional<Variable> factor) {
    return load().limitState() == Load.LimitState.EXTREME
        ? new BodyForces(head, largest, moment, shear, factor)
        : this;
  }

  /** The largest compression, which is at the neutral plane if the ground drags on the pile. */
  Variable compression(Design design, Optional<Downdrag> downdrag, Sheet sheet) {
    if (downdrag.isEmpty() || !load().joinsDrag()) {
      return largest;
    }
    Downdrag drag = downdrag.get();
    Expr force =
        load().limitState() == Load.LimitState.STRENGTH ? drag.factored(design) : drag.force();
    Expr dragged = Downdrag.permanentOnPile(design, head).plus(force);
    return sheet.step("P_n", "body.with_downdrag", Expr.max(largest, dragged), Measure.FORCE);
  }

  /**
   * The moment with its second-order part, if the pile stands free, has not buckled at {@code
   * elastic}, and no p–y analysis has counted it.
   */
  Variable magnified(Design design, Optional<Variable> elastic, Sheet sheet) {
    if (elastic.isEmpty()
        || moment.value() == 0
        || design.pile().freeLength() <= 0
        || LateralAnalysis.nonlinear(design)) {
      return moment;
    }
    Expr share = largest.over(raised(elastic.get()));
    return share.value() <= 0 || share.value() >= 1
        ? moment
        : sheet.step(
            "M_δ", "body.column.moment", moment.over(Expr.number(1).minus(share)), Measure.MOMENT);
  }

  Expr raised(Expr longTerm) {
    return increase.map(factor -> factor.times(longTerm)).orElse(longTerm);
  }

  /** A long-term limit, raised if this load allows it. */
  Variable limit(Variable longTerm, Sheet sheet) {
    if (increase.isEmpty()) {
      return longTerm;
    }
    Symbol symbol = longTerm.symbol();
    return sheet.step(
        symbol.base() + "_" + symbol.subscript() + ",e",
        text("body.short_term", longTerm.description()),
        raised(longTerm),
        longTerm.amount().measure());
  }

  /** The id is also the key of the check's title. */
  Check check(String id, Variable demand, Variable capacity, @Nullable Citation citation) {
    return Check.ofLoad(id, text(id), load().name(), demand, capacity, citation);
  }
}
