package io.pilebook.methods.piles.augered;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.piles.Formula;
import io.pilebook.methods.piles.UnitResistance;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.PileKeys;
import io.pilebook.model.Slice;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;

/** The four Japanese formulas (COPITA, 2006) as the paper's table 2 gives them, in kPa. */
final class JapaneseFormula extends PaperFormula {
  private static final Citation TABLE = PaperFormula.PAPER.table("2");
  private static final double MOST_BLOWS = 50;
  private static final double MOST_SLENDER = 110;

  private final Formula formula;

  JapaneseFormula(Design design, Formula formula, Sheet sheet) {
    super(design, sheet);
    this.formula = formula;
  }

  @Override
  protected UnitResistance on(Design other, Sheet page) {
    return new JapaneseFormula(other, formula, page);
  }

  @Override
  protected void introduce() {
    sheet.note(text("augered.basis", formula.label()), TABLE);
    sheet.warn(text("augered.japanese"));
  }

  @Override
  protected Variable shaft(Slice slice) {
    boolean clay = slice.cohesive();
    return switch (formula) {
      case COPITA_DRIVEN ->
          friction(
              slice,
              clay ? unconfined(slice).times(0.5) : blows(slice).times(2).as(Unit.KPA),
              kilopascals(50),
              TABLE);
      case COPITA_TAPPED -> constant(slice, clay ? 9 : 24);
      case COPITA_ROOT ->
          clay
              ? friction(
                  slice, unconfined(slice).times(0.4).plus(kilopascals(15)), kilopascals(95), TABLE)
              : friction(
                  slice, blows(slice).times(4.8).plus(35).as(Unit.KPA), kilopascals(179), TABLE);
      default -> {
        sheet.departure(text("augered.enlarged_root"), TABLE);
        yield constant(slice, 15);
      }
    };
  }

  @Override
  protected Variable tip() {
    Variable blows = tipBlows();
    if (formula == Formula.COPITA_ROOT) {
      double coefficient = design.bearingLayer().cohesive() ? 166 : 175;
      return bearing(
          blows.times(coefficient).as(Unit.KPA),
          Expr.number(MOST_BLOWS).times(coefficient).as(Unit.KPA),
          TABLE);
    }
    if (Relation.GREATER.holds(blows.value(), MOST_BLOWS)) {
      sheet.warn(text("augered.japanese.uncapped", blows.amount()));
    }
    Expr coefficient =
        switch (formula) {
          case COPITA_DRIVEN -> Expr.number(300);
          case COPITA_TAPPED -> reducedForLength(100, 5);
          default -> reducedForLength(90, 2.5);
        };
    return bearing(coefficient.times(blows).as(Unit.KPA), TABLE);
  }

  /**
   * The coefficient falls from 250 by {@code rate} for each diameter of length past {@code from}.
   */
  private Expr reducedForLength(double from, double rate) {
    Fields fields = design.fields();
    Expr slenderness =
        Inputs.required(fields, PileKeys.LENGTH, "L").over(Outline.width(design.pile()));
    if (Relation.GREATER.holds(slenderness.value(), MOST_SLENDER)) {
      throw fields.refusal(PileKeys.LENGTH, "augered.too_slender", MOST_SLENDER);
    }
    Expr full = Expr.number(250);
    return slenderness.value() <= from
        ? full
        : sheet.step(
            "α",
            AugeredKeys.TIP_COEFFICIENT.label(),
            full.minus(slenderness.minus(from).times(rate)),
            Measure.NUMBER,
            TABLE);
  }

  private Variable unconfined(Slice slice) {
    return sheet.step(
        "q_u#" + slice.number(), "augered.unconfined", strength(slice).times(2), Measure.STRESS);
  }

  private Variable constant(Slice slice, double friction) {
    return sheet.given(
        Inputs.tabulated(
            "f_s#" + slice.number(), "common.shaft.unit", Measure.STRESS.base(friction)),
        TABLE);
  }

  private static Expr kilopascals(double stress) {
    return Expr.constant(stress, Unit.KPA);
  }
}
