package io.pilebook.methods.piles.granular;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.methods.piles.granular.GranularAnalysis.PAPER;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Cell;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.contact.Overburden;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.LayerKeys;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One column with no mat, in the layer where it bulges most easily.
 *
 * @param overburden the effective stress at the centre of the bulge
 * @param ultimate the ultimate stress on the column
 */
record LoneColumn(Cavity soil, Variable overburden, Variable ultimate) {
  /** Bulging in one layer; {@code depth} is below the head. */
  private record Trial(Cavity soil, OptionalDouble criticalLength, double depth, double stress) {}

  static LoneColumn of(GranularColumn column, Sheet sheet) {
    List<Trial> trials = trials(column);
    Trial weakest = Collections.min(trials, Comparator.comparingDouble(Trial::stress));
    if (column.soils().size() > 1) {
      sheet.departure(text("granular.layered"));
      sheet.add(table(trials, weakest));
    }
    Cavity soil = weakest.soil();
    sheet.heading(text("granular.in_layer", soil.layer.number(), soil.layer.label()));
    if (soil.cohesion.value() > 0) {
      writeCriticalLength(column, weakest, sheet);
    }
    sheet.note(text("granular.depth.rule"));
    Variable depth =
        sheet.given(Inputs.length("Z", "granular.depth", weakest.depth()), PAPER.section("2.2"));
    Variable overburden =
        Overburden.at(column.design().ground(), column.head() + depth.value(), "σ′_v", sheet);
    Variable pressure = soil.write(soil.atRest.times(overburden), sheet).pressure();
    Variable bulging =
        sheet.step(
            "q_b",
            "granular.bulging",
            column.passive().times(pressure),
            Measure.STRESS,
            PAPER.equation("6"));
    Expr least = column.shear().map(shear -> Expr.min(bulging, shear)).orElse(bulging);
    Variable ultimate =
        sheet.step("q_ult", "granular.single", least, Measure.STRESS, PAPER.section("2.2"));
    sheet.note(
        text(ultimate.value() < bulging.value() ? "granular.mode.shear" : "granular.mode.bulging"));
    sheet.publish("granular.bulge_depth", depth);
    sheet.publish("granular.single", ultimate);
    return new LoneColumn(soil, overburden, ultimate);
  }

  private static List<Trial> trials(GranularColumn column) {
    Cavity uppermost =
        column.soils().stream().filter(soil -> soil.cohesion.value() > 0).findFirst().orElseThrow();
    List<Trial> trials = new ArrayList<>();
    for (Cavity soil : column.soils()) {
      Cavity clay = soil.cohesion.value() > 0 ? soil : uppermost;
      OptionalDouble critical = column.criticalLength(clay, depth -> bulging(column, clay, depth));
      double depth = column.bulgeIn(soil, column.bulgingLength(critical) / 2);
      if (!soil.yieldsAt(soil.atRest.value() * column.overburden(depth))) {
        throw soil.layer.fields().refusal(LayerKeys.MODULUS, "granular.limp");
      }
      if (column.canBulgeIn(soil, depth)) {
        trials.add(new Trial(soil, critical, depth, bulging(column, soil, depth)));
      }
    }
    return trials;
  }

  private static double bulging(GranularColumn column, Cavity soil, double depth) {
    double confinement = soil.atRest.value() * column.overburden(depth);
    return confinement == 0 && soil.cohesion.value() == 0
        ? 0
        : column.passive().value() * soil.pressure(confinement, soil.modulus.value());
  }

  private static void writeCriticalLength(GranularColumn column, Trial trial, Sheet sheet) {
    if (trial.criticalLength().isEmpty()) {
      sheet.note(text("granular.critical.none"), PAPER.equation("7"));
      return;
    }
    Variable critical =
        Inputs.length("L_c", "granular.critical", trial.criticalLength().getAsDouble());
    sheet.publish("granular.critical_length", critical);
    writeBalance(column, trial.soil(), critical, Optional.empty(), sheet);
    sheet.departure(text("granular.departure.legend"), PAPER.equation("7"));
  }

  /** Shows that shear and bulging balance at a critical length, with any pressure from a mat. */
  static void writeBalance(
      GranularColumn column,
      Cavity soil,
      Variable critical,
      Optional<Variable> surcharge,
      Sheet sheet) {
    if (critical.value() == 0) {
      sheet.given(critical, PAPER.equation("7"));
      return;
    }
    Variable overburden =
        Variable.of(
            "σ′_vc",
            "granular.overburden.critical",
            Measure.STRESS.base(column.overburden(critical.value() / 2)));
    Expr confinement = soil.atRest.times(surcharge.map(overburden::plus).orElse(overburden));
    Cavity.Expansion expansion = soil.write(confinement, Sheet.SCRAP);
    Expr pressure =
        expansion
            .stressFactor()
            .times(confinement)
            .plus(expansion.cohesionFactor().times(soil.cohesion));
    sheet.solved(
        critical,
        column.shearIn(soil, critical),
        column.passive().times(pressure),
        PAPER.equation("7"));
  }

  private static Table table(List<Trial> trials, Trial weakest) {
    Table.Builder table =
        Table.titled(text("granular.layers.lone"))
            .column("common.column.layer")
            .column("granular.column.cohesion", Measure.STRESS)
            .column("granular.column.friction", Measure.ANGLE)
            .column("granular.column.critical", Measure.LENGTH)
            .column("granular.column.depth", Measure.LENGTH)
            .column("granular.column.bulging", Measure.STRESS);
    for (Trial trial : trials) {
      Cavity soil = trial.soil();
      table.row(
          List.of(
              cell(soil.layer.label()),
              cell(soil.cohesion),
              cell(soil.friction),
              trial.criticalLength().isPresent()
                  ? cell(Measure.LENGTH.base(trial.criticalLength().getAsDouble()))
                  : Cell.NONE,
              cell(Measure.LENGTH.base(trial.depth())),
              cell(Measure.STRESS.base(trial.stress()))),
          trial.equals(weakest));
    }
    return table.build();
  }
}
