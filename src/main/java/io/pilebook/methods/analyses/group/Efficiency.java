package io.pilebook.methods.analyses.group;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.downdrag.Downdrag;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.contact.SliceResistance;
import io.pilebook.methods.piles.EfficiencySteps;
import io.pilebook.methods.piles.FavourableValues;
import io.pilebook.methods.piles.GroupRules;
import io.pilebook.methods.piles.GroupingKeys;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.Group;
import io.pilebook.model.keys.Problems;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The group efficiency η, by which each pile's resistance in compression is reduced. Each slice and
 * the tip take the η of their own kind of ground, weighted by their design resistance.
 *
 * @param belowDrag η of the resistance that downdrag leaves, where that is lower; else the same
 */
public record Efficiency(Variable factor, Variable belowDrag) {

  private Efficiency(Variable factor) {
    this(factor, factor);
  }

  /** The resistance of one pile in the group: η times {@code single}, written unless η is 1. */
  public Variable reduce(Variable single, Sheet sheet) {
    return factor.value() == 1
        ? single
        : sheet.step("Q_g1", "group.reduced", factor.times(single), Measure.FORCE);
  }

  public Efficiency underDrag() {
    return new Efficiency(belowDrag);
  }

  /** No reduction, as for a pile on its own. */
  public static Efficiency none() {
    return new Efficiency(EfficiencySteps.whole());
  }

  static Efficiency of(
      Design design,
      GroupRules rules,
      Group group,
      AxialResistance axial,
      Optional<Downdrag> drag,
      Sheet sheet) {
    if (group.count() == 1) {
      return none();
    }
    Optional<Variable> own = Inputs.written(design.fields(), GroupingKeys.EFFICIENCY, "η", sheet);
    if (own.isEmpty()) {
      return calculated(design, rules, group, axial, drag, sheet);
    }
    // What only this trial reads must still count as unused.
    Design trial = design.recording(new HashSet<>());
    new Problems()
        .attempt(() -> calculated(trial, rules, group, axial, drag, Sheet.SCRAP).belowDrag)
        .filter(usual -> own.get().value() > FavourableValues.NOTABLE * usual.value())
        .ifPresent(
            usual -> sheet.warn(text("group.own.efficiency", own.get().amount(), usual.amount())));
    return new Efficiency(own.get());
  }

  private static Efficiency calculated(
      Design design,
      GroupRules rules,
      Group group,
      AxialResistance axial,
      Optional<Downdrag> drag,
      Sheet sheet) {
    Map<GroupRules.Kind, Double> parts = parts(design, rules, axial, axial.slices());
    Map<GroupRules.Kind, Variable> factors = new EnumMap<>(GroupRules.Kind.class);
    for (GroupRules.Kind kind : parts.keySet()) {
      if (parts.size() > 1) {
        sheet.heading(text("group.kind.heading", factors.size() + 1, label(kind)));
      }
      factors.put(kind, rules.efficiency(design, group, kind, sheet));
    }
    if (factors.values().stream().map(Variable::value).distinct().count() == 1) {
      return new Efficiency(factors.values().iterator().next());
    }
    sheet.heading(text("group.weighted"));
    Variable whole =
        sheet.step("η", GroupingKeys.EFFICIENCY.label(), mean(factors, parts), Measure.FACTOR);
    Variable dragged =
        drag.map(found -> parts(design, rules, axial, found.below(axial.slices(), Sheet.SCRAP)))
            .filter(left -> factors.keySet().containsAll(left.keySet()))
            .map(left -> mean(factors, left))
            .filter(mean -> Relation.LESS.holds(mean.value(), whole.value()))
            .map(mean -> sheet.step("η′", "group.weighted.below", mean, Measure.FACTOR))
            .orElse(whole);
    return new Efficiency(whole, dragged);
  }

  /** The resistance from each kind of ground that gives any; if none does, the tip's kind alone. */
  private static Map<GroupRules.Kind, Double> parts(
      Design design, GroupRules rules, AxialResistance axial, List<SliceResistance> slices) {
    Map<GroupRules.Kind, Double> parts = new EnumMap<>(GroupRules.Kind.class);
    GroupRules.Kind atTip = rules.kindOf(design.bearingLayer());
    // Under allowable stress one safety factor serves all, and drops out of the mean.
    ToDoubleFunction<Optional<Variable>> weight = factor -> factor.map(Variable::value).orElse(1.0);
    parts.put(atTip, axial.tip().value() * weight.applyAsDouble(axial.tipFactor()));
    for (SliceResistance row : slices) {
      parts.merge(
          rules.kindOf(row.slice().layer()),
          row.force().value() * weight.applyAsDouble(row.factor()),
          Double::sum);
    }
    parts.values().removeIf(resistance -> resistance <= 0);
    return parts.isEmpty() ? Map.of(atTip, 1.0) : parts;
  }

  private static Expr mean(
      Map<GroupRules.Kind, Variable> factors, Map<GroupRules.Kind, Double> parts) {
    List<Expr> terms = new ArrayList<>();
    List<Expr> weights = new ArrayList<>();
    List<GroupRules.Kind> kinds = List.copyOf(factors.keySet());
    parts.forEach(
        (kind, resistance) -> {
          String index = "#" + (kinds.indexOf(kind) + 1);
          Variable weight =
              Variable.of("R" + index, "group.kind.resistance", Measure.FORCE.base(resistance));
          weights.add(weight);
          terms.add(Objects.requireNonNull(factors.get(kind)).named("η" + index).times(weight));
        });
    return Expr.sum(terms).over(Expr.sum(weights));
  }

  private static Text label(GroupRules.Kind kind) {
    return text("group.kind." + kind.name().toLowerCase(Locale.ROOT));
  }
}
