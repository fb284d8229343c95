package io.pilebook.methods.piles.granular;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Relation;
import io.pilebook.methods.piles.granular.MatSolver.Solution;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.InputException;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Solves the group in each layer's soil, and keeps the one in which the mat carries least. */
final class MatLayers {
  private MatLayers() {}

  static Solution weakest(GranularColumn column, MatLayout layout, LoneColumn lone, Sheet sheet) {
    MatSolver softest = new MatSolver(column, layout, lone.soil());
    double growth = growth(column, lone);
    // Sand that governs a lone column is often held fast by a mat, and the clay then decides.
    boolean mustConverge = lone.soil().cohesion.value() > 0;
    if (mustConverge && Relation.AT_LEAST.holds(growth, softest.stressRatio())) {
      throw diverges(column, softest, growth);
    }
    List<MatSolver> solvers =
        column.soils().stream().map(soil -> new MatSolver(column, layout, soil)).toList();
    OptionalDouble uppermost =
        solvers.stream()
            .filter(solver -> solver.soil.cohesion.value() > 0)
            .findFirst()
            .orElseThrow()
            .criticalLength();
    List<Solution> solutions = new ArrayList<>();
    for (MatSolver solver : solvers) {
      OptionalDouble critical =
          solver.soil.cohesion.value() > 0 ? solver.criticalLength() : uppermost;
      boolean isSoftest = mustConverge && solver.soil.equals(lone.soil());
      if (!isSoftest && !column.canBulgeIn(solver.soil, column.bulgingLength(critical) / 2)) {
        continue;
      }
      Optional<Solution> solution = solver.solve(critical);
      if (solution.isPresent()) {
        solutions.add(solution.get());
      } else if (isSoftest) {
        throw diverges(column, solver, growth);
      } else {
        sheet.note(
            text("granular.layer.confined", solver.soil.layer.number(), solver.soil.layer.label()));
      }
    }
    if (solutions.isEmpty()) {
      throw diverges(column, softest, growth);
    }
    Solution weakest = Collections.min(solutions, Comparator.comparingDouble(Solution::load));
    if (solutions.size() > 1) {
      sheet.add(table(solutions, weakest));
    }
    return weakest;
  }

  /** What the column gains for each unit of pressure on the soil around it. */
  private static double growth(GranularColumn column, LoneColumn lone) {
    double atRest = lone.soil().atRest.value();
    return column.passive().value()
        * lone.soil().stressFactorAt(atRest * lone.overburden().value())
        * atRest;
  }

  private static InputException diverges(GranularColumn column, MatSolver solver, double growth) {
    Text message =
        text("granular.diverges", solver.soil.layer.label(), growth, solver.stressRatio());
    return column
        .design()
        .fields()
        .problem(PileKeys.MODULUS, message, text("granular.diverges.hint"))
        .exception();
  }

  private static Table table(List<Solution> solutions, Solution weakest) {
    Table.Builder table =
        Table.titled(text("granular.layers.mat"))
            .column("common.column.layer")
            .column("granular.column.ratio")
            .column("granular.column.mat_load", Measure.FORCE);
    for (Solution solution : solutions) {
      MatSolver solver = solution.solver();
      table.row(
          List.of(
              cell(solver.soil.layer.label()),
              cell(solver.stressRatio()),
              cell(Measure.FORCE.base(solution.load()))),
          solution.equals(weakest));
    }
    return table.build();
  }
}
