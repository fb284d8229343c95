package io.pilebook.methods.analyses.head;

import io.pilebook.calc.Citation;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.kds241420_2018.ConcreteStresses;
import io.pilebook.model.GroupKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The allowable stresses of the cap over one pile, each written where it is first needed. */
final class CapConcrete {
  private final Joint joint;
  private final Fields fields;
  private final Variable width;
  private @Nullable Variable bearing;
  private @Nullable Variable punching;

  CapConcrete(Joint joint) {
    this.joint = joint;
    fields = joint.fields();
    width = joint.width();
  }

  /** The spread stops at the edge, the next pile and the cap's top. */
  Variable bearing() {
    if (bearing == null) {
      Optional<Variable> spread =
          fields.has(HeadKeys.BEARING)
              ? Optional.empty()
              : spread(above -> above.times(4), ConcreteStresses.CLAUSE);
      bearing =
          joint.allowable(
              HeadKeys.BEARING,
              "f_va",
              strength ->
                  spread
                      .map(ratio -> ConcreteStresses.bearing(strength).times(ratio))
                      .orElse(ConcreteStresses.bearing(strength)));
    }
    return bearing;
  }

  /** {@code growth} is how much wider the load gets over the depth of the cap. */
  Optional<Variable> spread(Function<Variable, Expr> growth, @Nullable Citation citation) {
    if (joint.edge().isEmpty() || !fields.has(HeadKeys.CAP_ABOVE) || !isRoundAndBare()) {
      return Optional.empty();
    }
    List<Expr> limits =
        new ArrayList<>(
            List.of(
                Expr.number(2),
                joint.edge().get().times(2).over(width),
                width.plus(growth.apply(above())).over(width)));
    spacing().ifPresent(spacing -> limits.add(spacing.over(width)));
    return Optional.of(
        joint
            .sheet()
            .step(
                "r_b",
                "head.bearing.spread",
                Expr.min(limits.toArray(Expr[]::new)),
                Measure.FACTOR,
                citation));
  }

  private boolean isRoundAndBare() {
    return !joint.design().pile().isH() && !bearsOnPlate();
  }

  /** The plate of a composite connection lies within the filled pipe, which bears as a whole. */
  boolean bearsOnPlate() {
    return !joint.kind().composite()
        && (joint.design().pile().isH() || fields.has(HeadKeys.PLATE_AREA));
  }

  Variable punching() {
    if (punching == null) {
      punching = joint.allowable(HeadKeys.PUNCHING, "τ_pa", ConcreteStresses::punching);
    }
    return punching;
  }

  Variable above() {
    return joint.input(HeadKeys.CAP_ABOVE, "h_c");
  }

  private Optional<Variable> spacing() {
    return joint
        .design()
        .group()
        .filter(group -> group.count() > 1)
        .map(
            group ->
                Variable.of("s", GroupKeys.SPACING.label(), Measure.SIZE.base(group.spacing())));
  }
}
