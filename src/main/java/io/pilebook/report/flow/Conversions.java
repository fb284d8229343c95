package io.pilebook.report.flow;

import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Node;
import io.pilebook.calc.expression.Variable;
import io.pilebook.units.Digits;
import io.pilebook.units.Unit;
import io.pilebook.units.UnitSystem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** States the factor where one line passes between gravitational units and others of their kind. */
final class Conversions {
  private final UnitSystem system;
  private final Set<List<Unit>> stated = new HashSet<>();

  Conversions(UnitSystem system) {
    this.system = system;
  }

  void newChapter() {
    stated.clear();
  }

  /** Such as "1 tf/m² = 9.80665 kPa", the first time that a chapter needs it. */
  Markup of(Variable result, Expr formula) {
    List<Unit> units = Stream.concat(units(formula), units(result)).distinct().toList();
    List<Markup> factors = new ArrayList<>();
    for (Unit large : units) {
      for (Unit small : units) {
        if (large.dimension().equals(small.dimension())
            && large.factor() > small.factor()
            && (isGravitational(large) || isGravitational(small))
            && stated.add(List.of(large, small))) {
          Digits factor = Digits.of(large.factor() / small.factor(), 0, 2);
          factors.add(Markup.of("1" + large.suffix() + " = " + factor + small.suffix()));
        }
      }
    }
    return Markup.join(factors, ", ");
  }

  private Stream<Unit> units(Expr expr) {
    if (expr instanceof Variable variable) {
      return Stream.of(variable.amount().measure().unit(system));
    } else if (expr instanceof Node.Stripped stripped) {
      return Stream.concat(Stream.of(stripped.unit()), units(stripped.variable()));
    } else if (expr instanceof Node.Literal literal) {
      return Stream.of(literal.unit());
    }
    Stream<Unit> within = expr.children().stream().flatMap(this::units);
    return expr instanceof Node.Tagged tagged
        ? Stream.concat(Stream.of(tagged.unit()), within)
        : within;
  }

  private static boolean isGravitational(Unit unit) {
    return unit.symbol().startsWith("tf") || unit.symbol().startsWith("kgf");
  }
}
