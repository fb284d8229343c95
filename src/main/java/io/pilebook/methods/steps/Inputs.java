package io.pilebook.methods.steps;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.Optional;

/** Inputs as the variables of formulas, described by their keys' names. */
public final class Inputs {
  private Inputs() {}

  /** A value that must be given or have a default. */
  public static Variable required(Fields fields, Key<Amount> key, String symbol) {
    return Variable.of(symbol, key.label(), fields.get(key));
  }

  public static Optional<Variable> optional(Fields fields, Key<Amount> key, String symbol) {
    Optional<Amount> amount = fields.find(key);
    return amount.isEmpty()
        ? Optional.empty()
        : Optional.of(Variable.of(symbol, key.label(), amount.get()));
  }

  /** What the engineer gave in place of the program's own value, marked as theirs. */
  public static Optional<Variable> override(Fields fields, Key<Amount> key, String symbol) {
    Optional<Amount> amount = fields.given(key);
    return amount.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Variable.of(symbol, key.label(), amount.get()).from(Variable.Origin.OVERRIDE));
  }

  /** Writes the engineer's value down as theirs, if they gave one. */
  public static Optional<Variable> written(
      Fields fields, Key<Amount> key, String symbol, Sheet sheet) {
    Optional<Variable> own = override(fields, key, symbol);
    if (own.isPresent()) {
      sheet.given(own.get());
    }
    return own;
  }

  /** The key's default, or the engineer's value marked as theirs if it differs from that. */
  public static Variable defaulted(Fields fields, Key<Amount> key, String symbol) {
    Variable value = required(fields, key, symbol);
    boolean usual =
        key.defaultValue()
            .filter(amount -> Relation.EQUAL.holds(amount.quantity(), value.quantity()))
            .isPresent();
    return value.from(usual ? Variable.Origin.TABULATED : Variable.Origin.OVERRIDE);
  }

  /** A number from a code or table. */
  public static Variable tabulated(String symbol, String descriptionKey, Amount amount) {
    return tabulated(symbol, text(descriptionKey), amount);
  }

  public static Variable tabulated(String symbol, Text description, Amount amount) {
    return Variable.of(symbol, description, amount).from(Variable.Origin.TABULATED);
  }

  /** A length or depth in m that follows from the geometry. */
  public static Variable length(String symbol, String descriptionKey, double metres) {
    return Variable.of(symbol, descriptionKey, Measure.LENGTH.base(metres));
  }

  public static Variable count(Fields fields, Key<Integer> key, String symbol) {
    return Variable.of(symbol, key.label(), Measure.NUMBER.base(fields.get(key)));
  }
}
