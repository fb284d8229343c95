package io.pilebook.calc.notation;

import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.MathFunction;
import io.pilebook.calc.expression.Node;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.notation.Notation.Operator;
import io.pilebook.units.Digits;
import io.pilebook.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Prints an expression in symbols or in numbers, with every bracket that its meaning needs. */
public final class ExprPrinter {
  /** How tightly a printed piece holds together. */
  private enum Binding {
    SUM,
    SIGNED,
    SERIES,
    PRODUCT,
    MEASURED,
    FRACTION,
    POWER,
    ATOM
  }

  private record Piece(Notation notation, Binding binding) {
    Notation atLeast(Binding needed) {
      return binding.compareTo(needed) < 0 ? Notation.parenthesised(notation) : notation;
    }
  }

  private final @Nullable Substitution numbers;
  private final boolean insideSeries;

  private ExprPrinter(@Nullable Substitution numbers, boolean insideSeries) {
    this.numbers = numbers;
    this.insideSeries = insideSeries;
  }

  public static Notation symbols(Expr formula) {
    return new ExprPrinter(null, false).print(formula).notation();
  }

  static Notation numbers(Expr formula, Substitution numbers) {
    return new ExprPrinter(numbers, false).print(formula).notation();
  }

  private Piece print(Expr expr) {
    if (expr instanceof Variable variable) {
      return leaf(variable, variable);
    } else if (expr instanceof Node.Stripped stripped) {
      return leaf(stripped, stripped.variable());
    } else if (expr instanceof Node.Literal literal) {
      return number(Digits.exact(literal.number()), literal.unit());
    } else if (expr instanceof Node.Sum sum) {
      Piece left = print(sum.left());
      return new Piece(
          Notation.row(
              left.notation(),
              Notation.binary(sum.subtracts() ? "−" : "+"),
              print(sum.right()).atLeast(Binding.SERIES)),
          Binding.SUM);
    } else if (expr instanceof Node.Negation negation) {
      return new Piece(
          Notation.row(
              new Operator("−", Operator.Role.PREFIX),
              print(negation.operand()).atLeast(Binding.PRODUCT)),
          Binding.SIGNED);
    } else if (expr instanceof Node.Product product) {
      return product(product);
    } else if (expr instanceof Node.Quotient quotient) {
      return new Piece(
          new Notation.Fraction(bare(quotient.above()), bare(quotient.below())), Binding.FRACTION);
    } else if (expr instanceof Node.Power power) {
      return power(power);
    } else if (expr instanceof Node.Root root) {
      Notation degree =
          root.degree() == 2 ? null : new Notation.Numeral(Integer.toString(root.degree()));
      return new Piece(new Notation.Radical(bare(root.operand()), degree), Binding.POWER);
    } else if (expr instanceof Node.Call call) {
      return call(call);
    } else if (expr instanceof Node.Tagged tagged) {
      return tagged(tagged);
    } else if (expr instanceof Node.Series series) {
      return series(series);
    } else if (expr instanceof Node.Choice choice) {
      return choice(choice);
    }
    return new Piece(new Notation.Letters("π"), Binding.ATOM);
  }

  private Notation bare(Expr expr) {
    return print(expr).notation();
  }

  private Piece leaf(Expr leaf, Variable variable) {
    if (numbers != null) {
      return number(numbers.digits(leaf), numbers.unit(leaf));
    }
    Notation symbol =
        insideSeries ? Atoms.symbol(variable.symbol().generic()) : Atoms.symbol(variable.symbol());
    return new Piece(new Notation.Reference(variable, symbol), Binding.ATOM);
  }

  private static Piece number(Digits digits, Unit unit) {
    boolean alone = unit.symbol().isEmpty() && digits.exponent() == 0;
    Binding binding = digits.value() < 0 ? Binding.SIGNED : alone ? Binding.ATOM : Binding.MEASURED;
    return new Piece(Atoms.number(digits, unit), binding);
  }

  private Piece product(Node.Product product) {
    Notation left = print(product.left()).atLeast(Binding.PRODUCT);
    Piece second = print(product.right());
    boolean endsInSeries = second.binding() == Binding.SERIES;
    Notation right = second.atLeast(Binding.SERIES);
    Notation last =
        left instanceof Notation.Row row ? row.items().get(row.items().size() - 1) : left;
    Notation first = right instanceof Notation.Row row ? row.items().get(0) : right;
    boolean needsSign =
        numbers != null
            || last instanceof Notation.UnitName
            || startsWithNumber(first)
            || isKey(product.left())
            || isKey(product.right())
            || (first instanceof Notation.Fraction && last instanceof Notation.Numeral);
    Notation between = needsSign ? Notation.binary("×") : new Notation.Space(0.17);
    return new Piece(
        Notation.row(left, between, right), endsInSeries ? Binding.SERIES : Binding.PRODUCT);
  }

  /** An input that stands under its name, which would run into its neighbour. */
  private static boolean isKey(Expr factor) {
    return factor instanceof Variable variable && variable.symbol().isWords();
  }

  private static boolean startsWithNumber(Notation item) {
    return item instanceof Notation.Numeral
        || (item instanceof Notation.Scripts scripts && startsWithNumber(scripts.base()));
  }

  private Piece power(Node.Power power) {
    Notation exponent =
        power.exponent() instanceof Node.Quotient quotient
            ? Notation.row(
                print(quotient.above()).atLeast(Binding.POWER),
                new Notation.Words("/"),
                print(quotient.below()).atLeast(Binding.POWER))
            : bare(power.exponent());
    Notation base = print(power.base()).atLeast(Binding.ATOM);
    if (base instanceof Notation.Reference reference
        && reference.body() instanceof Notation.Scripts scripts
        && scripts.upper() == null) {
      return new Piece(
          new Notation.Reference(
              reference.variable(),
              new Notation.Scripts(scripts.base(), scripts.lower(), exponent)),
          Binding.POWER);
    }
    return new Piece(new Notation.Scripts(base, null, exponent), Binding.POWER);
  }

  private Piece call(Node.Call call) {
    Notation operands =
        Notation.row(
            joined(
                call.children().stream().map(this::bare).toList(),
                new Operator(",", Operator.Role.PUNCTUATION)));
    if (call.function() == MathFunction.ABS) {
      return new Piece(new Notation.Fenced("|", operands, "|"), Binding.ATOM);
    }
    Notation name =
        call.function() == MathFunction.LOG10
            ? new Notation.Scripts(new Notation.Words("log"), new Notation.Numeral("10"), null)
            : new Notation.Words(call.function().name().toLowerCase(Locale.ROOT));
    return new Piece(Notation.row(name, Notation.parenthesised(operands)), Binding.POWER);
  }

  private Piece tagged(Node.Tagged tagged) {
    Piece operand = print(tagged.operand());
    Notation number =
        operand.binding() == Binding.FRACTION ? operand.notation() : operand.atLeast(Binding.ATOM);
    return new Piece(
        Notation.row(number, new Notation.UnitName(tagged.unit().symbol())), Binding.MEASURED);
  }

  private Piece series(Node.Series series) {
    if (numbers == null) {
      Notation term =
          new ExprPrinter(null, true).print(series.children().get(0)).atLeast(Binding.PRODUCT);
      return new Piece(Notation.row(new Operator("∑", Operator.Role.LARGE), term), Binding.SERIES);
    }
    List<Notation> terms =
        series.children().stream().map(term -> print(term).atLeast(Binding.PRODUCT)).toList();
    return new Piece(Notation.row(joined(terms, Notation.binary("+"))), Binding.SUM);
  }

  private Piece choice(Node.Choice choice) {
    Notation.Grid cases =
        new Notation.Grid(
            List.of(
                List.of(bare(choice.then()), condition(choice, choice.relation())),
                List.of(
                    bare(choice.otherwise()), condition(choice, choice.relation().opposite()))));
    return new Piece(new Notation.Fenced("{", cases, ""), Binding.SUM);
  }

  private Notation condition(Node.Choice choice, Relation relation) {
    return Notation.parenthesised(
        Notation.row(
            bare(choice.left()), Notation.relation(relation.sign()), bare(choice.right())));
  }

  private static List<Notation> joined(List<Notation> items, Notation separator) {
    List<Notation> joined = new ArrayList<>();
    for (Notation item : items) {
      if (!joined.isEmpty()) {
        joined.add(separator);
      }
      joined.add(item);
    }
    return joined;
  }
}
