package io.pilebook.methods.steps;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import org.jspecify.annotations.Nullable;

/** Steps whose result a code limits; each says so when the limit governs. */
public final class Limits {
  private Limits() {}

  public static Variable capped(
      String symbol,
      Text description,
      Expr formula,
      Expr cap,
      Measure measure,
      @Nullable Citation citation,
      Sheet sheet) {
    Variable result = sheet.step(symbol, description, Expr.min(formula, cap), measure, citation);
    if (Relation.GREATER.holds(formula.quantity(), cap.quantity())) {
      sheet.note(
          text("common.limit.upper", new Amount(formula.quantity(), measure), result.amount()));
    }
    return result;
  }

  public static Variable floored(
      String symbol,
      Text description,
      Expr formula,
      Expr floor,
      Measure measure,
      @Nullable Citation citation,
      Sheet sheet) {
    Variable result = sheet.step(symbol, description, Expr.max(formula, floor), measure, citation);
    if (Relation.LESS.holds(formula.quantity(), floor.quantity())) {
      sheet.note(
          text("common.limit.lower", new Amount(formula.quantity(), measure), result.amount()));
    }
    return result;
  }

  public static Variable clamped(
      String symbol,
      Text description,
      Expr formula,
      Expr floor,
      Expr cap,
      Measure measure,
      @Nullable Citation citation,
      Sheet sheet) {
    Variable result =
        sheet.step(symbol, description, Expr.min(Expr.max(formula, floor), cap), measure, citation);
    if (!Relation.EQUAL.holds(formula.quantity(), result.quantity())) {
      String side = formula.value() > result.value() ? "common.limit.upper" : "common.limit.lower";
      sheet.note(text(side, new Amount(formula.quantity(), measure), result.amount()));
    }
    return result;
  }
}
