package io.pilebook.methods.analyses.displacement;

import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.lateral.ElasticPile;
import io.pilebook.methods.analyses.lateral.Restraint;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;

/** The cap on one set of springs. Its matrix is inverted once, for all loads. */
final class CapOnSprings {
  /** An entry this small beside its diagonal is what rounding leaves of a symmetry. */
  private static final double NOISE = 1e-11;

  final List<Leg> legs;
  final Restraint joint;
  final HeadSprings springs;
  final ElasticPile pile;
  private final double[][] matrix = new double[Freedom.COUNT][Freedom.COUNT];
  private final double[][] inverse;

  CapOnSprings(List<Leg> legs, Restraint joint, HeadSprings springs, ElasticPile pile) {
    this.legs = legs;
    this.joint = joint;
    this.springs = springs;
    this.pile = pile;
    for (int i = 0; i < Freedom.COUNT; i++) {
      for (int j = 0; j < Freedom.COUNT; j++) {
        for (Leg leg : legs) {
          matrix[i][j] += leg.stiffness(springs, i, j);
        }
      }
    }
    for (int i = 0; i < Freedom.COUNT; i++) {
      for (int j = 0; j < Freedom.COUNT; j++) {
        if (Math.abs(matrix[i][j]) < NOISE * Math.sqrt(matrix[i][i] * matrix[j][j])) {
          matrix[i][j] = 0;
        }
      }
    }
    // Piles have no torsional spring, so a lone one is held against twist.
    int last = Freedom.COUNT - (legs.size() == 1 ? 2 : 1);
    double[][] solved =
        new LUDecomposition(MatrixUtils.createRealMatrix(matrix).getSubMatrix(0, last, 0, last))
            .getSolver()
            .getInverse()
            .getData();
    inverse = new double[Freedom.COUNT][];
    Arrays.setAll(
        inverse, i -> Arrays.copyOf(i <= last ? solved[i] : new double[0], Freedom.COUNT));
  }

  Variable stiffness(Freedom row, Freedom column) {
    return row.stiffness(column, matrix[row.at()][column.at()]);
  }

  double[] movement(double[] action) {
    double[] movement = new double[Freedom.COUNT];
    for (int i = 0; i < movement.length; i++) {
      double moved = Leg.dot(inverse[i], action);
      movement[i] = Math.abs(moved) < 1e-11 ? 0 : moved;
    }
    return movement;
  }

  List<Leg.Forces> forces(double[] action) {
    double[] movement = movement(action);
    return legs.stream().map(leg -> leg.forces(springs, movement)).toList();
  }
}
