package io.pilebook.calc.expression;

import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import io.pilebook.units.Quantity;
import io.pilebook.units.Unit;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A named value in a formula: an input, a table value, or the result of an earlier step. */
public record Variable(Symbol symbol, Text description, Amount amount, Origin origin)
    implements Expr {
  /** Where a value comes from. The report marks an {@link #OVERRIDE} wherever it shows. */
  public enum Origin {
    /** An ordinary input. */
    GIVEN,
    /** Read from a code, table or chart. */
    TABULATED,
    /** Given by the engineer in place of what the program would have used. */
    OVERRIDE,
    CALCULATED
  }

  /** An ordinary input. See {@link Symbol} for the way symbols are written. */
  public static Variable of(String symbol, Text description, Amount amount) {
    return new Variable(Symbol.parse(symbol), description, amount, Origin.GIVEN);
  }

  public static Variable of(String symbol, String descriptionKey, Amount amount) {
    return of(symbol, Text.text(descriptionKey), amount);
  }

  public Variable from(Origin other) {
    return new Variable(symbol, description, amount, other);
  }

  /** The same value under another symbol. */
  public Variable named(String other) {
    return new Variable(Symbol.parse(other), description, amount, origin);
  }

  /** The same value, printed in other units. */
  public Variable printedAs(Measure measure) {
    return new Variable(symbol, description, new Amount(amount.quantity(), measure), origin);
  }

  /** This value as a pure number, in the unit that an empirical formula assumes. */
  public Expr in(Unit unit) {
    return new Node.Stripped(this, unit);
  }

  @Override
  public double value() {
    return amount.quantity().value();
  }

  public boolean overridden() {
    return origin == Origin.OVERRIDE;
  }

  @Override
  public Quantity evaluate(Function<Expr, Quantity> leaves) {
    return leaves.apply(this);
  }

  @Override
  public Quantity quantity() {
    return amount.quantity();
  }

  @Override
  public List<Expr> children() {
    return List.of();
  }

  @Override
  public Stream<Expr> leaves() {
    return Stream.of(this);
  }
}
