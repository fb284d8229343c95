package io.pilebook.report.flow;

import io.pilebook.calc.Block;
import io.pilebook.calc.Check;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Node;
import io.pilebook.calc.expression.Variable;
import java.util.List;
import java.util.stream.Stream;

/** The variables that a formula or a line of the calculation reads. */
public final class Operands {
  private Operands() {}

  public static Stream<Variable> of(Block block) {
    if (block instanceof Block.Step step) {
      return of(step.formula());
    } else if (block instanceof Block.Given given) {
      return Stream.of(given.value());
    } else if (block instanceof Block.Equation equation) {
      return Stream.concat(of(equation.left()), of(equation.right()));
    } else if (block instanceof Block.Solved solved) {
      return Stream.concat(of(solved.left()), of(solved.right()));
    } else if (block instanceof Check check) {
      return Stream.of(check.demand(), check.capacity());
    }
    return Stream.empty();
  }

  public static Stream<Variable> of(Expr formula) {
    return formula
        .leaves()
        .map(
            leaf -> leaf instanceof Node.Stripped stripped ? stripped.variable() : (Variable) leaf);
  }

  /** The value that a line gives. */
  public static Stream<Variable> result(Block block) {
    if (block instanceof Block.Step step) {
      return Stream.of(step.result());
    } else if (block instanceof Block.Solved solved) {
      return Stream.of(solved.result());
    }
    return block instanceof Block.Given given ? Stream.of(given.value()) : Stream.empty();
  }

  /** What one node of a formula does, whatever it does it to. Equal for nodes that do the same. */
  public static Object operator(Expr expr) {
    if (expr instanceof Node.Call call) {
      return List.of(call.function(), call.children().size());
    } else if (expr instanceof Node.Sum sum) {
      return sum.subtracts();
    }
    return expr instanceof Node.Literal ? expr : expr.getClass();
  }
}
