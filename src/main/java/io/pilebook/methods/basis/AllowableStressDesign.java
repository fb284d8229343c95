package io.pilebook.methods.basis;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.codes.kds115015_2021.SafetyFactors;
import io.pilebook.methods.codes.kds411900_2022.BuildingUplift;
import io.pilebook.methods.contact.SliceResistance;
import io.pilebook.methods.contact.TipResistance;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.AxialKeys;
import io.pilebook.model.Load;
import io.pilebook.model.Structure;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Service loads meet the ultimate resistance over a safety factor, by KDS 11 50 15. */
record AllowableStressDesign(Fields fields, List<Load> loads) implements DesignBasis {
  @Override
  public Load.LimitState usualState() {
    return Load.LimitState.SERVICE;
  }

  @Override
  public AxialResistance compression(NominalResistance nominal, Sheet sheet) {
    Citation clause = Sources.KDS_ALLOWABLE.clause("4.1.1.4");
    TipResistance tip = nominal.tip();
    sheet.section(Chapter.AXIAL, text("common.allowable"));
    Variable ultimate =
        sheet.step(
            "Q_u",
            "common.ultimate",
            tip.force().plus(nominal.shaft()),
            Measure.FORCE,
            nominal.clauses().sum());
    Variable factor = sheet.given(SafetyFactors.usual(fields), clause);
    Variable allowable =
        sheet.step("Q_a", "common.allowable", ultimate.over(factor), Measure.FORCE, clause);
    Variable extreme = allowable;
    if (needsExtremeFactor(load -> load.limitState() == Load.LimitState.EXTREME)) {
      Variable reduced = sheet.given(SafetyFactors.extreme(fields));
      extreme =
          sheet.step("Q_a,e", "common.allowable.extreme", ultimate.over(reduced), Measure.FORCE);
    }
    return new AxialResistance(
        tip.unit(),
        tip.force(),
        nominal.shaft(),
        ultimate,
        allowable,
        extreme,
        Optional.empty(),
        nominal.slices().stream().map(SliceResistance::withoutFactor).toList(),
        nominal.zones(),
        clause);
  }

  @Override
  public UpliftResistance uplift(NominalUplift nominal, Sheet sheet) {
    Citation clause = Sources.KDS_ALLOWABLE.clause("4.1.1.8");
    boolean building = Structure.of(fields) == Structure.BUILDING;
    Variable factor = sheet.given(SafetyFactors.uplift(fields));
    if (building) {
      BuildingUplift.check(factor, sheet);
    }
    Optional<Variable> weight = Inputs.optional(fields, AxialKeys.PILE_WEIGHT, "W_p");
    if (weight.isEmpty() && !nominal.slices().isEmpty()) {
      sheet.note(text("common.uplift.basis"));
    }
    UnaryOperator<Expr> held =
        safety ->
            weight.map(nominal.force().over(safety)::plus).orElse(nominal.force().over(safety));
    Variable allowable =
        sheet.step("Q_au", "common.uplift.allowable", held.apply(factor), Measure.FORCE, clause);
    Variable extreme =
        needsExtremeFactor(load -> UpliftResistance.isBrief(load, building))
            ? sheet.step(
                "Q_au,e",
                building ? "allowable.uplift.brief" : "common.uplift.allowable.extreme",
                held.apply(SafetyFactors.extreme(fields)),
                Measure.FORCE,
                building ? BuildingUplift.CLAUSE : clause)
            : allowable;
    return new UpliftResistance(allowable, extreme, building, clause);
  }

  /** Where no load takes it and the engineer gives none, the usual resistance stands for both. */
  private boolean needsExtremeFactor(Predicate<Load> takesIt) {
    return loads.stream().anyMatch(takesIt) || fields.has(AxialKeys.EXTREME_SAFETY_FACTOR);
  }

  @Override
  public Variable factor(Factors factors, Load load) {
    return (load.limitState() == Load.LimitState.EXTREME
            ? factors.extremeSafety()
            : factors.safety())
        .get();
  }

  @Override
  public Expr reduce(Expr nominal, Variable factor, UnaryOperator<Expr> share) {
    return share.apply(nominal).over(factor);
  }

  @Override
  public <T> T term(T limitState, T allowableStress) {
    return allowableStress;
  }
}
