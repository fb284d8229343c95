package io.pilebook.calc.expression;

import io.pilebook.units.Dimension;
import io.pilebook.units.Quantity;
import io.pilebook.units.Unit;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The kinds of {@link Expr} other than {@link Variable}. Build them with the methods of Expr. */
public final class Node {
  private Node() {}

  public record Pi() implements Expr {
    @Override
    public Quantity evaluate(Function<Expr, Quantity> leaves) {
      return Quantity.number(Math.PI);
    }

    @Override
    public List<Expr> children() {
      return List.of();
    }
  }

  /** A coefficient or constant, printed in full. */
  public record Literal(double number, Unit unit) implements Expr {
    @Override
    public Quantity evaluate(Function<Expr, Quantity> leaves) {
      return unit.of(number);
    }

    @Override
    public List<Expr> children() {
      return List.of();
    }
  }

  public record Sum(Expr left, Expr right, boolean subtracts) implements Expr {
    @Override
    public Quantity evaluate(Function<Expr, Quantity> leaves) {
      Quantity first = left.evaluate(leaves);
      double second = right.evaluate(leaves).as(first.dimension()) * (subtracts ? -1 : 1);
      // Equal terms cancel exactly, so that 0.3 − (0.1 + 0.2) prints as 0.
      return new Quantity(
          Relation.EQUAL.holds(first.value(), -second) ? 0 : first.value() + second,
          first.dimension());
    }

    @Override
    public List<Expr> children() {
      return List.of(left, right);
    }
  }

  public record Negation(Expr operand) implements Expr {
    @Override
    public Quantity evaluate(Function<Expr, Quantity> leaves) {
      return operand.evaluate(leaves).times(-1);
    }

    @Override
    public List<Expr> children() {
      return List.of(operand);
    }
  }

  public record Product(Expr left, Expr right) implements Expr {
    @Override
    public Quantity evaluate(Function<Expr, Quantity> leaves) {
      return left.evaluate(leaves).times(right.evaluate(leaves));
    }

    @Override
    public List<Expr> children() {
      return List.of(left, right);
    }
  }

  public record Quotient(Expr above, Expr below) implements Expr {
    @Override
    public Quantity evaluate(Function<Expr, Quantity> leaves) {
      return above.evaluate(leaves).over(below.evaluate(leaves));
    }

    @Override
    public List<Expr> children() {
      return List.of(above, below);
    }
  }

  public record Power(Expr base, Expr exponent) implements Expr {
    @Override
    public Quantity evaluate(Function<Expr, Quantity> leaves) {
      return base.evaluate(leaves).pow(exponent.evaluate(leaves).as(Dimension.NONE));
    }

    @Override
    public List<Expr> children() {
      return List.of(base, exponent);
    }
  }

  public record Root(Expr operand, int degree) implements Expr {
    @Override
    public Quantity evaluate(Function<Expr, Quantity> leaves) {
      return operand.evaluate(leaves).pow(1.0 / degree);
    }

    @Override
    public List<Expr> children() {
      return List.of(operand);
    }
  }

  public record Call(MathFunction function, List<Expr> children) implements Expr {
    @Override
    public Quantity evaluate(Function<Expr, Quantity> leaves) {
      Quantity[] operands = new Quantity[children.size()];
      for (int i = 0; i < operands.length; i++) {
        operands[i] = children.get(i).evaluate(leaves);
      }
      return function.apply(operands);
    }
  }

  /** A variable's number in the unit that an empirical formula assumes. */
  public record Stripped(Variable variable, Unit unit) implements Expr {
    @Override
    public Quantity evaluate(Function<Expr, Quantity> leaves) {
      return leaves.apply(this);
    }

    @Override
    public Quantity quantity() {
      return Quantity.number(variable.quantity().in(unit));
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

  /** A pure number, taken in the unit that an empirical formula yields. */
  public record Tagged(Expr operand, Unit unit) implements Expr {
    @Override
    public Quantity evaluate(Function<Expr, Quantity> leaves) {
      return unit.of(operand.evaluate(leaves).as(Dimension.NONE));
    }

    @Override
    public List<Expr> children() {
      return List.of(operand);
    }
  }

  /** Σ of like terms: one term in symbols, every term in numbers. */
  public record Series(List<Expr> children) implements Expr {
    public Series {
      if (children.isEmpty()) {
        throw new IllegalArgumentException("a sum needs a term");
      }
    }

    @Override
    public Quantity evaluate(Function<Expr, Quantity> leaves) {
      Quantity sum = children.get(0).evaluate(leaves);
      for (int i = 1; i < children.size(); i++) {
        sum = sum.plus(children.get(i).evaluate(leaves));
      }
      return sum;
    }
  }

  /** One of two values, by a comparison. Only the chosen one is evaluated. */
  public record Choice(Expr left, Relation relation, Expr right, Expr then, Expr otherwise)
      implements Expr {
    @Override
    public Quantity evaluate(Function<Expr, Quantity> leaves) {
      return (relation.holds(left.evaluate(leaves), right.evaluate(leaves)) ? then : otherwise)
          .evaluate(leaves);
    }

    @Override
    public List<Expr> children() {
      return List.of(then, left, right, otherwise);
    }
  }
}
