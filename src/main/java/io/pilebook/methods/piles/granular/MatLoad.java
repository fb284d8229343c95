package io.pilebook.methods.piles.granular;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.methods.piles.granular.GranularAnalysis.PAPER;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Cell;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.piles.granular.MatSolver.Result;
import io.pilebook.methods.piles.granular.MatSolver.Solution;
import io.pilebook.units.Measure;
import java.util.List;

/** The table of all columns in a solved group, and the load that they carry with their soil. */
record MatLoad(GranularColumn column, MatLayout layout, Solution solution) {
  /** Returns the ultimate load, for a column that is {@code ratio} times as stiff as the soil. */
  Variable write(Variable ratio, Sheet sheet) {
    sheet.heading(text("granular.all"));
    List<Result> results = solution.results();
    Variable count =
        Variable.of("n", "granular.count", Measure.NUMBER.base(layout.side() * layout.side()));
    double stresses =
        results.stream().mapToDouble(result -> result.place().count() * result.ultimate()).sum();
    Variable sum = Variable.of("q_sum", "granular.sum", Measure.STRESS.base(stresses));
    sheet.add(table(count, sum));
    if (results.stream().anyMatch(result -> result.ultimate() < result.bulging())) {
      sheet.note(text("granular.mode.shear.group"));
    }
    Variable mean = sheet.step("q̄_ult", "granular.mean", sum.over(count), Measure.STRESS);
    Variable onSoil = onSoil(mean, ratio, count, sheet);
    Variable spacing = layout.pitch();
    Variable cellDiameter =
        sheet.step(
            "D_e",
            "granular.cell",
            spacing.times(MatLayout.CELL_DIAMETER),
            Measure.LENGTH,
            PAPER.equation("25"));
    Variable soilArea =
        sheet.step(
            "A_s",
            "granular.area.soil",
            Outline.circle(cellDiameter).minus(column.area()),
            Measure.AREA,
            PAPER.equation("26"));
    Expr perColumn = mean.times(column.area()).plus(onSoil.times(soilArea));
    Variable load =
        sheet.step(
            "P_u",
            "granular.mat_load",
            count.times(perColumn),
            Measure.FORCE,
            PAPER.equation("27"));
    sheet.departure(text("granular.departure.area"), PAPER.equation("26"));
    sheet.publish("granular.group_mean", mean);
    sheet.publish("granular.mat_load", load);
    return load;
  }

  private Variable onSoil(Variable mean, Variable ratio, Variable count, Sheet sheet) {
    MatSolver solver = solution.solver();
    double most = MatSolver.BEARING_FACTOR * solver.strength();
    if (solution.results().stream().allMatch(result -> result.ultimate() / ratio.value() <= most)) {
      return sheet.step(
          "q̄_s", "granular.mean.soil", mean.over(ratio), Measure.STRESS, PAPER.equation("21"));
    }
    sheet.departure(text("granular.soil_limited", Measure.STRESS.base(most)), PAPER.equation("21"));
    double sum =
        solution.results().stream()
            .mapToDouble(result -> result.place().count() * solver.onSoil(result.ultimate()))
            .sum();
    Variable shares = Variable.of("q_s,sum", "granular.sum.soil", Measure.STRESS.base(sum));
    return sheet.step("q̄_s", "granular.mean.soil", shares.over(count), Measure.STRESS);
  }

  private Table table(Variable count, Variable sum) {
    Table.Builder table =
        Table.titled(text("granular.all"))
            .column("granular.column.distance", Measure.LENGTH)
            .column("granular.column.count")
            .column("granular.column.neighbours")
            .column("granular.column.depth", Measure.LENGTH)
            .column("granular.column.bulging", Measure.STRESS)
            .column("granular.column.ultimate", Measure.STRESS)
            .column("granular.column.soil", Measure.STRESS)
            .column("granular.column.sum", Measure.STRESS);
    for (Result result : solution.results()) {
      table.row(
          cell(Measure.LENGTH.base(layout.radius(result.place()))),
          cell(result.place().count()),
          cell(result.neighbours()),
          cell(Measure.LENGTH.base(result.depth())),
          cell(Measure.STRESS.base(result.bulging())),
          cell(Measure.STRESS.base(result.ultimate())),
          cell(Measure.STRESS.base(solution.solver().onSoil(result.ultimate()))),
          cell(Measure.STRESS.base(result.place().count() * result.ultimate())));
    }
    return table
        .total(
            cell(text("common.total")),
            cell(count),
            Cell.NONE,
            Cell.NONE,
            Cell.NONE,
            Cell.NONE,
            Cell.NONE,
            cell(sum))
        .build();
  }
}
