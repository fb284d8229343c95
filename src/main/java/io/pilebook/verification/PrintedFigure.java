package io.pilebook.verification;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Verification;
import io.pilebook.calc.expression.Variable;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Dimension;
import io.pilebook.units.Measure;
import io.pilebook.units.Quantity;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * One row of the table under an example's front matter; docs/validation.md describes its columns.
 */
record PrintedFigure(
    String result,
    String situation,
    String changes,
    String published,
    Verification.Kind kind,
    Route route,
    String note,
    String known) {
  /** What a short figure such as "10 kip" may add to a tolerance. */
  private static final double MOST_ROUNDING = 0.02;

  /** How a figure comes about, and the difference that this alone may cause. */
  enum Route {
    /** Sources round their intermediate values. */
    FORMULA(0.005),
    /** Two readings of one chart differ, as do two numerical models of one pile. */
    CHART(0.03),
    MODEL(0.03);

    private final double allowance;

    Route(double allowance) {
      this.allowance = allowance;
    }
  }

  /** The rows of the one table in a body, below its heading and rule. */
  static List<PrintedFigure> in(String body) {
    return body.lines()
        .filter(line -> line.startsWith("|"))
        .skip(2)
        .map(PrintedFigure::of)
        .toList();
  }

  private static PrintedFigure of(String row) {
    String[] cells =
        Arrays.stream(row.split("\\|", -1)).skip(1).map(String::strip).toArray(String[]::new);
    return new PrintedFigure(
        cells[0],
        cells[1],
        cells[2],
        cells[3],
        Verification.Kind.valueOf(cells[4].toUpperCase(Locale.ROOT)),
        Route.valueOf(cells[5].toUpperCase(Locale.ROOT)),
        cells[6],
        cells[7]);
  }

  /** Whether its result is an id of results.json, and not the symbol of a step. */
  boolean hasId() {
    return result.contains(".");
  }

  /** Its route's allowance, and half a unit of its last printed digit. */
  double tolerance() {
    BigDecimal number = new BigDecimal(published.split(" ", 2)[0]);
    double rounding = number.ulp().doubleValue() / 2 / number.doubleValue();
    return route.allowance + Math.min(MOST_ROUNDING, rounding);
  }

  Verification.Line beside(Variable computed) {
    Quantity printed = Quantity.parse(published);
    Measure own = computed.amount().measure();
    Measure measure = own.equals(Measure.NUMBER) ? Measure.FACTOR : own;
    return new Verification.Line(
        situation.isEmpty()
            ? computed.description()
            : text("verification.line", computed.description(), situationText()),
        new Amount(printed, measure),
        new Amount(computed.quantity(), measure),
        tolerance(),
        kind,
        note.isEmpty() ? null : text("verification.note." + note),
        known.isEmpty() ? null : Quantity.parse(known).as(Dimension.NONE));
  }

  /** A single word names a message; anything else is symbols and numbers. */
  private Text situationText() {
    return situation.matches("[a-z_]+")
        ? text("verification.case." + situation)
        : Text.literal(situation);
  }
}
