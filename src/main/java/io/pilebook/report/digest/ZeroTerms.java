package io.pilebook.report.digest;

import io.pilebook.calc.Block;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Node;
import io.pilebook.report.flow.Operands;

/** Leaves out of a formula the terms that add nothing. Its value stays the same. */
final class ZeroTerms {
  private ZeroTerms() {}

  static Block dropFrom(Block block) {
    if (!(block instanceof Block.Step step)) {
      return block;
    }
    return new Block.Step(step.result(), drop(step.formula()), step.citation());
  }

  private static Expr drop(Expr expr) {
    if (expr instanceof Node.Sum sum) {
      if (isNothing(sum.right())) {
        return drop(sum.left());
      }
      return isNothing(sum.left()) && !sum.subtracts()
          ? drop(sum.right())
          : new Node.Sum(drop(sum.left()), drop(sum.right()), sum.subtracts());
    } else if (expr instanceof Node.Product product) {
      if (leavesOne(product.left())) {
        return drop(product.right());
      }
      return leavesOne(product.right())
          ? drop(product.left())
          : drop(product.left()).times(drop(product.right()));
    } else if (expr instanceof Node.Quotient quotient) {
      return drop(quotient.above()).over(drop(quotient.below()));
    } else if (expr instanceof Node.Power power) {
      return drop(power.base()).pow(power.exponent());
    } else if (expr instanceof Node.Root root) {
      return drop(root.operand()).root(root.degree());
    } else if (expr instanceof Node.Call call) {
      return new Node.Call(call.function(), call.children().stream().map(ZeroTerms::drop).toList());
    }
    return expr;
  }

  /**
   * Zero because a value in it is, not because two cancel. A zero that the engineer chose stays.
   */
  private static boolean isNothing(Expr term) {
    return term.value() == 0
        && Operands.of(term).anyMatch(value -> value.value() == 0)
        && Operands.of(term).noneMatch(value -> value.value() == 0 && value.overridden());
  }

  private static boolean leavesOne(Expr factor) {
    return factor instanceof Node.Sum && drop(factor).equals(Expr.number(1));
  }

  /** Whether a step only multiplies or divides a zero. */
  static boolean isIdle(Block block) {
    return block instanceof Block.Step step
        && (step.formula() instanceof Node.Product || step.formula() instanceof Node.Quotient)
        && isNothing(step.formula());
  }
}
