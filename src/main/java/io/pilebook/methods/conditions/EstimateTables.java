package io.pilebook.methods.conditions;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Cell;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.notation.ExprPrinter;
import io.pilebook.calc.notation.LinearText;
import io.pilebook.model.Correlation;
import io.pilebook.model.Estimate;
import io.pilebook.model.Ground;
import io.pilebook.model.Layer;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The candidates from N, beside each value that was adopted. */
final class EstimateTables {
  private static final int LAYERS_ACROSS = 4;

  /** Below this N, Ohsaki's 20 kPa at no blows puts its strength above Terzaghi and Peck's. */
  private static final double SOFT_CLAY_N = 5;

  private final Estimate estimate;
  private final Sheet sheet;

  private EstimateTables(Estimate estimate, Sheet sheet) {
    this.estimate = estimate;
    this.sheet = sheet;
  }

  static void write(Ground ground, Sheet sheet) {
    List<Layer> estimated =
        ground.layers().stream().filter(layer -> layer.fields().has(Estimate.BLOWS)).toList();
    if (estimated.isEmpty()) {
      return;
    }
    sheet.section(Chapter.GROUND, text("estimate.title"));
    sheet.note(text("estimate.basis", Correlation.MOST_N));
    for (Estimate estimate : Estimate.ALL) {
      List<Layer> layers =
          estimated.stream().filter(layer -> layer.fields().has(estimate.source())).toList();
      EstimateTables tables = new EstimateTables(estimate, sheet);
      for (int from = 0; from < layers.size(); from += LAYERS_ACROSS) {
        tables.compare(layers.subList(from, Math.min(layers.size(), from + LAYERS_ACROSS)));
      }
      layers.stream().filter(tables::followsFormula).forEach(tables::work);
    }
  }

  private void compare(List<Layer> layers) {
    Table.Builder table =
        Table.titled(text("estimate.table", estimate.property().label()))
            .column("estimate.column.author")
            .column("estimate.column.formula");
    for (Layer layer : layers) {
      table.column(text("estimate.column.layer", place(layer), n(layer)), estimate.measure());
    }
    for (Correlation candidate : estimate.correlations()) {
      if (layers.stream().anyMatch(layer -> candidate.holds(layer.soil(), n(layer).value()))) {
        Expr formula = formula(candidate, blows(layers.get(0)));
        table.row(
            row(
                cell(estimate.source().choiceLabel(candidate)),
                cell(LinearText.of(ExprPrinter.symbols(formula))),
                layers,
                layer -> value(candidate, layer)),
            false);
      }
    }
    table.row(
        row(
            cell(text("estimate.adopted")),
            Cell.NONE,
            layers,
            layer -> cell(layer.fields().get(estimate.property()))),
        true);
    sheet.add(table.build());
  }

  private static List<Cell> row(
      Cell name, Cell formula, List<Layer> layers, Function<Layer, Cell> value) {
    List<Cell> cells = new ArrayList<>(List.of(name, formula));
    layers.stream().map(value).forEach(cells::add);
    return cells;
  }

  private Cell value(Correlation candidate, Layer layer) {
    return candidate.holds(layer.soil(), n(layer).value())
        ? cell(estimate.measure().base(formula(candidate, blows(layer)).value()))
        : Cell.NONE;
  }

  /** False where the engineer gave a number of their own. */
  private boolean followsFormula(Layer layer) {
    return layer.fields().get(estimate.property()).value()
        == layer.fields().get(estimate.source()).value(n(layer).value());
  }

  private void work(Layer layer) {
    Correlation chosen = layer.fields().get(estimate.source());
    Text author = estimate.source().choiceLabel(chosen);
    sheet.step(
        estimate.equals(Estimate.SU) ? "S_u" : estimate.equals(Estimate.MODULUS) ? "E_s" : "φ",
        text("estimate.step", place(layer), estimate.property().label(), author),
        formula(chosen, blows(layer)),
        estimate.measure());
    if (chosen.form() == Correlation.Form.HALF_LINEAR && n(layer).value() <= SOFT_CLAY_N) {
      sheet.warn(text("estimate.soft_clay", place(layer), author));
    }
  }

  private static Expr formula(Correlation correlation, Variable n) {
    double a = correlation.a();
    double b = correlation.b();
    Expr number =
        switch (correlation.form()) {
          case LINEAR -> b == 0 ? n.times(a) : n.times(a).plus(b);
          case ROOT -> n.times(a).sqrt().plus(b);
          case SHIFTED -> n.plus(b).times(a);
          case POWER -> n.pow(b).times(a);
          case HALF_RATIO -> n.over(Expr.number(2).times(Expr.number(a)));
          case HALF_LINEAR -> n.times(a).plus(b).over(2);
        };
    return number.as(correlation.unit());
  }

  private static Text place(Layer layer) {
    return text("estimate.place", layer.number(), layer.label());
  }

  private static Amount n(Layer layer) {
    return Measure.NUMBER.base(layer.fields().get(Estimate.BLOWS).value());
  }

  private static Variable blows(Layer layer) {
    return Variable.of("N", "estimate.n", n(layer));
  }
}
