package io.pilebook.report.flow;

import io.pilebook.calc.Block;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Node;
import io.pilebook.calc.expression.Variable;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Quantity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a standard report has printed so far, and so need not print again. */
final class Precedents {
  /** A smaller formula takes no more room than a reference to it. */
  private static final int LEAST_NODES = 12;

  private static final int LONG_NODES = 19;
  private static final int LEAST_TERMS = 4;

  private final Set<Quantity> numbers = new HashSet<>();
  private final Set<Quantity> tabulated = new HashSet<>();
  private final Map<List<Object>, String> equations = new HashMap<>();

  void saw(Block block) {
    if (block instanceof Table table) {
      table.amounts().map(Amount::quantity).forEach(tabulated::add);
    }
    Stream.concat(Operands.of(block), Operands.result(block))
        .map(Variable::quantity)
        .forEach(numbers::add);
  }

  void numbered(Block.Step step, String equation) {
    equations.putIfAbsent(key(step), equation);
  }

  /** The equation that gives this step too, from numbers that the report has all shown. */
  Optional<String> equationOf(Block.Step step) {
    return Optional.ofNullable(equations.get(key(step)))
        .filter(unused -> isTraceable(step) && nodes(step.formula()).count() >= LEAST_NODES);
  }

  /**
   * Whether a step's numbers would only repeat, at length, those above it: a sum over a table's
   * columns, or a long piece of geometry that no code gives.
   */
  boolean needsNoNumbers(Block.Step step) {
    return step.formula() instanceof Node.Series series
        ? series.children().size() >= LEAST_TERMS
            && Operands.of(step).map(Variable::quantity).allMatch(tabulated::contains)
        : step.citation() == null
            && nodes(step.formula()).count() >= LONG_NODES
            && isTraceable(step);
  }

  /** The engineer's own formulas are always printed whole. */
  private boolean isTraceable(Block.Step step) {
    return !step.result().description().key().equals(Text.EMPTY.key())
        && Operands.of(step)
            .map(Variable::quantity)
            .allMatch(number -> numbers.contains(number) || tabulated.contains(number));
  }

  private static List<Object> key(Block.Step step) {
    return List.of(
        step.result().description().key(),
        nodes(step.formula()).map(Operands::operator).toList(),
        Operands.of(step).map(operand -> operand.symbol().generic()).toList());
  }

  private static Stream<Expr> nodes(Expr expr) {
    List<Expr> nodes = new ArrayList<>();
    collect(expr, nodes);
    return nodes.stream();
  }

  private static void collect(Expr expr, List<Expr> nodes) {
    nodes.add(expr);
    for (Expr child : expr.children()) {
      collect(child, nodes);
    }
  }
}
