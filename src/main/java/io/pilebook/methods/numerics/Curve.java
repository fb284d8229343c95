package io.pilebook.methods.numerics;

import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.figure.Point;
import io.pilebook.units.Unit;
import java.util.List;

/**
 * Straight lines through points in rising x. Beyond its ends it holds their values: ask {@link
 * #covers} first.
 */
public record Curve(List<Point> points) {
  public Point first() {
    return points.get(0);
  }

  public Point last() {
    return points.get(points.size() - 1);
  }

  public boolean covers(double x) {
    return Relation.AT_LEAST.holds(x, first().x()) && Relation.AT_MOST.holds(x, last().x());
  }

  public double at(double x) {
    return at(Expr.number(x), Unit.ONE, Unit.ONE).value();
  }

  /** The interpolation as a formula, for points that are in the given units. */
  public Expr at(Expr x, Unit unitOfX, Unit unitOfY) {
    double value = x.quantity().in(unitOfX);
    Point before = null;
    for (Point point : points) {
      if (Relation.AT_MOST.holds(value, point.x())) {
        Expr high = Expr.constant(point.y(), unitOfY);
        if (before == null || Relation.EQUAL.holds(value, point.x()) || before.y() == point.y()) {
          return high;
        }
        Expr low = Expr.constant(before.y(), unitOfY);
        Expr start = Expr.constant(before.x(), unitOfX);
        return low.plus(
            high.minus(low)
                .times(x.minus(start).over(Expr.constant(point.x(), unitOfX).minus(start))));
      }
      before = point;
    }
    return Expr.constant(last().y(), unitOfY);
  }
}
