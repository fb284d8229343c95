package io.pilebook.methods.analyses.lateral;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.model.Design;
import io.pilebook.model.Group;
import io.pilebook.model.Load;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The p-multipliers of the rows of a grid, which shade one another.
 *
 * @param alongX from the leading row back, under a shear along x
 */
record RowMultipliers(boolean byRow, List<Double> alongX, List<Double> alongY) {
  private static final Source AASHTO = new Source("group.source.aashto");

  /** For the first, the second and all later rows, at spacings of 3 and 5 widths. */
  private static final double[] CLOSE = {0.8, 0.4, 0.3};

  private static final double[] WIDE = {1, 0.85, 0.7};

  static boolean apply(Design design) {
    Fields fields = design.fields();
    return design.pileCount() > 1
        && LateralAnalysis.nonlinear(design)
        && fields
            .given(LateralKeys.GROUP_EFFECT)
            .map(effect -> effect == LateralKeys.GroupEffect.ROWS)
            .orElseGet(() -> fields.has(LateralKeys.ROW_MULTIPLIERS));
  }

  /** Without them, every pile is as one row that has the group's efficiency. */
  static RowMultipliers write(Embedment ground, Sheet sheet) {
    Design design = ground.design();
    if (!apply(design)) {
      List<Double> one = List.of(ground.efficiency().map(Variable::value).orElse(1.0));
      return new RowMultipliers(false, one, one);
    }
    Fields fields = design.fields();
    Group.Grid grid =
        design
            .group()
            .flatMap(Group::grid)
            .orElseThrow(
                () ->
                    fields.refusal(
                        fields.has(LateralKeys.GROUP_EFFECT)
                            ? LateralKeys.GROUP_EFFECT
                            : LateralKeys.ROW_MULTIPLIERS,
                        "lateral.rows.no_grid"));
    // A lone row is shaded only by its neighbours at the side.
    RowMultipliers rows =
        new RowMultipliers(
            true,
            of(ground, grid.columns(), grid.columns() > 1 ? grid.spacingX() : grid.spacingY()),
            of(ground, grid.rows(), grid.rows() > 1 ? grid.spacingY() : grid.spacingX()));
    boolean own = !fields.items(LateralKeys.ROW_MULTIPLIERS).isEmpty();
    sheet.note(
        text(own ? "lateral.rows.own" : "lateral.rows.tabulated"),
        own ? null : AASHTO.table("10.7.2.4-1"));
    sheet.note(text("lateral.rows.basis"));
    return rows;
  }

  private static List<Double> of(Embedment ground, int rows, double spacing) {
    Fields fields = ground.design().fields();
    List<Double> first =
        fields.items(LateralKeys.ROW_MULTIPLIERS).stream().map(Amount::value).toList();
    if (first.isEmpty()) {
      double widths = spacing / ground.design().pile().diameter();
      if (Relation.LESS.holds(widths, 3)) {
        throw fields.refusal(
            LateralKeys.GROUP_EFFECT, "lateral.rows.close", Measure.FACTOR.base(widths));
      }
      double share = Math.min(1, (widths - 3) / 2);
      first =
          IntStream.range(0, CLOSE.length)
              .mapToObj(i -> CLOSE[i] + share * (WIDE[i] - CLOSE[i]))
              .toList();
    }
    List<Double> all = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      all.add(first.get(Math.min(row, first.size() - 1)));
    }
    return all;
  }

  /** A shear along neither axis takes the direction that is shaded more. */
  List<Double> under(Load load) {
    if (load.hasShearDirection() && (load.shearX() == 0) != (load.shearY() == 0)) {
      return load.shearY() == 0 ? alongX : alongY;
    }
    return mean(alongX) <= mean(alongY) ? alongX : alongY;
  }

  static double mean(List<Double> multipliers) {
    return multipliers.stream().mapToDouble(each -> each).average().orElseThrow();
  }
}
