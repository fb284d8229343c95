package io.pilebook.methods.basis;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.codes.kds115015_2021.SafetyFactors;
import io.pilebook.methods.contact.TipResistance;
import io.pilebook.model.Load;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Measure;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Service loads meet the ultimate resistance over a safety factor, by KDS 11 50 15. */
record AllowableStressDesign(Fields fields) implements DesignBasis {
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
    Variable reduced = sheet.given(SafetyFactors.extreme(fields));
    Variable extreme =
        sheet.step("Q_a,e", "common.allowable.extreme", ultimate.over(reduced), Measure.FORCE);
    return new AxialResistance(
        tip.unit(),
        tip.force(),
        nominal.shaft(),
        ultimate,
        allowable,
        extreme,
        Optional.empty(),
        nominal.slices(),
        nominal.zones(),
        clause);
  }

  @Override
  public UpliftResistance uplift(NominalUplift nominal, Sheet sheet) {
    Citation clause = Sources.KDS_ALLOWABLE.clause("4.1.1.8");
    Expr usual = nominal.force().over(sheet.given(SafetyFactors.uplift(fields)));
    Expr extreme = nominal.force().over(SafetyFactors.extreme(fields));
    return new UpliftResistance(
        sheet.step("Q_au", "common.uplift.allowable", usual, Measure.FORCE, clause),
        sheet.step("Q_au,e", "common.uplift.allowable.extreme", extreme, Measure.FORCE, clause),
        clause);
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
