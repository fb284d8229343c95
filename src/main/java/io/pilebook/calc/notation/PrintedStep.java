package io.pilebook.calc.notation;

import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Node;
import io.pilebook.calc.expression.Variable;
import io.pilebook.units.UnitSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A step ready for typesetting: symbol = formula = substitution = result.
 *
 * @param formula absent when it holds no symbol
 * @param substitution absent when it would only repeat the result
 * @param assumedUnits the variables that an empirical formula takes in fixed units
 */
public record PrintedStep(
    Notation symbol,
    Optional<Notation> formula,
    Optional<Notation> substitution,
    Notation result,
    List<Node.Stripped> assumedUnits) {
  public static PrintedStep of(Variable result, Expr formula, UnitSystem units) {
    List<Expr> leaves = formula.leaves().distinct().toList();
    Notation value = Atoms.amount(result.amount(), units);
    Notation numbers =
        ExprPrinter.numbers(formula, new Substitution(formula, result.amount(), units));
    boolean repeats =
        numbers.equals(value)
            || formula instanceof Variable
            || (formula instanceof Node.Literal literal
                && literal.unit().symbol().equals(result.amount().measure().unit(units).symbol()));
    return new PrintedStep(
        Atoms.symbol(result.symbol()),
        leaves.isEmpty() ? Optional.empty() : Optional.of(ExprPrinter.symbols(formula)),
        repeats ? Optional.empty() : Optional.of(numbers),
        value,
        leaves.stream()
            .filter(Node.Stripped.class::isInstance)
            .map(Node.Stripped.class::cast)
            .toList());
  }

  /** The same with a solidus, if the formula is one product over one value. */
  public PrintedStep onOneLine() {
    boolean simple =
        formula.orElse(result) instanceof Notation.Fraction fraction
            && isProduct(fraction.above())
            && isSingle(fraction.below());
    return simple
        ? new PrintedStep(
            symbol,
            formula.map(PrintedStep::solidus),
            substitution.map(PrintedStep::solidus),
            result,
            assumedUnits)
        : this;
  }

  private static boolean isProduct(Notation part) {
    return part instanceof Notation.Row row
        ? row.items().stream()
            .allMatch(
                item ->
                    isSingle(item)
                        || item instanceof Notation.Space
                        || item instanceof Notation.Letters
                        || item.equals(Notation.binary("×")))
        : isSingle(part);
  }

  private static boolean isSingle(Notation part) {
    return part instanceof Notation.Reference || part instanceof Notation.Numeral;
  }

  private static Notation solidus(Notation part) {
    return part instanceof Notation.Fraction fraction
        ? Notation.row(fraction.above(), Notation.binary("/"), fraction.below())
        : part;
  }

  public PrintedStep withoutSubstitution() {
    return new PrintedStep(symbol, formula, Optional.empty(), result, assumedUnits);
  }

  /**
   * The whole chain as one row, which breaks best at its equals signs. One side of an engineer's
   * check has no symbol.
   */
  public Notation line() {
    List<Notation> items = new ArrayList<>();
    Optional<Notation> name =
        Optional.of(symbol).filter(shown -> !shown.equals(new Notation.Words("")));
    Stream.of(name, formula, substitution, Optional.of(result))
        .flatMap(Optional::stream)
        .forEach(
            part -> {
              if (!items.isEmpty()) {
                items.add(Notation.relation("="));
              }
              items.add(part);
            });
    return Notation.row(items);
  }
}
