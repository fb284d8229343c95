package io.pilebook.methods.analyses.lateral;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Point;
import io.pilebook.methods.analyses.reactions.Layout;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.methods.steps.Finding;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.Group;
import io.pilebook.model.Load;
import io.pilebook.model.LoadKeys;
import io.pilebook.units.Dimension;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The axial forces with which a rigid cap balances its heads' fixing moments. The customary
 * reactions leave them out; the displacement method has them already.
 */
public final class FixingMoments {
  /**
   * One load with its fixing moments.
   *
   * @param outer the pile whose force changes most
   * @param onEachPile with a bare shear acting in the direction that lifts most
   */
  private record Added(
      PileForces.Case total, Variable moment, int outer, double extra, List<Double> onEachPile) {}

  private final Layout layout;
  private final boolean spread;
  private final Variable count;

  private final List<Point> influence;

  private FixingMoments(Group group) {
    layout = Layout.of(group);
    spread = Layout.spreadsBothWays(group);
    count = Variable.of("n", "reactions.count", Measure.NUMBER.base(group.count()));
    influence = layout.influence(!spread);
  }

  /** The forces of every load with that axial force, if any load has it. */
  public static Finding<PileForces> of(
      Design design, PileForces forces, Finding<LateralResponse> lateral, Sheet sheet) {
    if (design.pileCount() == 1 || LateralKeys.byDisplacement(design)) {
      return Finding.notApplicable();
    }
    LateralResponse response = lateral.result().orElse(null);
    if (response == null) {
      return lateral.map(unused -> forces);
    }
    FixingMoments cap = new FixingMoments(design.group().orElseThrow());
    Map<String, Added> added = new LinkedHashMap<>();
    for (PileForces.Case plain : forces.cases()) {
      LateralResponse.Case bent = response.under(plain.load()).orElse(null);
      double fixing = bent == null ? 0 : bent.headMoment().value() - plain.moment().value();
      if (fixing > 0) {
        Added each = cap.add(plain, forces.onEachPile().apply(plain.load()), fixing);
        if (each.extra > 0) {
          added.put(plain.load().name(), each);
        }
      }
    }
    if (added.isEmpty()) {
      return Finding.notApplicable();
    }
    sheet.section(Chapter.REACTIONS, text("lateral.fixing.title"));
    if (design.fields().get(LateralKeys.FIXING_MOMENTS) == LateralKeys.Fixing.INCLUDED) {
      sheet.note(text("lateral.fixing.included"));
      return Finding.notApplicable();
    }
    cap.write(List.copyOf(added.values()), sheet);
    Function<Load, Optional<Added>> under = load -> Optional.ofNullable(added.get(load.name()));
    return Finding.done(
        new PileForces(
            forces.cases().stream()
                .map(plain -> under.apply(plain.load()).map(Added::total).orElse(plain))
                .toList(),
            load ->
                under
                    .apply(load)
                    .map(Added::onEachPile)
                    .orElseGet(() -> forces.onEachPile().apply(load))));
  }

  private Added add(PileForces.Case plain, List<Double> axial, double fixing) {
    Load load = plain.load();
    double sum = count.value() * fixing;
    Point toward = new Point(load.shearX() / load.shear(), load.shearY() / load.shear());
    double[] extra = new double[axial.size()];
    double largest = Double.NEGATIVE_INFINITY;
    double smallest = Double.POSITIVE_INFINITY;
    int lifted = 0;
    int outer = 0;
    boolean directed = load.hasShearDirection();
    for (int i = 0; i < extra.length; i++) {
      Point unit = influence.get(i);
      extra[i] = sum * (directed ? unit.dot(toward) : unit.length());
      largest = Math.max(largest, axial.get(i) + extra[i]);
      double least = axial.get(i) + (directed ? extra[i] : -extra[i]);
      if (least < smallest) {
        smallest = least;
        lifted = i;
      }
      outer = Math.abs(extra[i]) > Math.abs(extra[outer]) + 1e-9 ? i : outer;
    }
    Point lifting = influence.get(lifted);
    double scale = lifting.length() == 0 ? 0 : -1 / lifting.length();
    Point acting = directed ? toward : new Point(scale * lifting.x(), scale * lifting.y());
    List<Double> onEachPile = new ArrayList<>();
    for (int i = 0; i < extra.length; i++) {
      onEachPile.add(axial.get(i) + sum * influence.get(i).dot(acting));
    }
    return new Added(
        new PileForces.Case(
            load,
            Variable.of("P_max", "lateral.fixing.largest", Measure.FORCE.base(largest)),
            Variable.of("P_min", "lateral.fixing.smallest", Measure.FORCE.base(smallest)),
            plain.shear(),
            plain.moment()),
        Variable.of("M_0", "lateral.fixing.moment", Measure.MOMENT.base(fixing)),
        outer,
        Math.abs(extra[outer]),
        onEachPile);
  }

  private void write(List<Added> all, Sheet sheet) {
    Added worst = Collections.max(all, Comparator.comparingDouble(Added::extra));
    Load load = worst.total.load();
    sheet.note(text("lateral.fixing.basis"));
    if (all.stream().anyMatch(each -> !each.total.load().hasShearDirection())) {
      sheet.note(text("lateral.fixing.any_direction"));
    }
    sheet.heading(text("reactions.governing", load.name()));
    Point pile = layout.offsets().get(worst.outer);
    Expr share = spread ? amongRows(pile, load, sheet) : alongRow(pile, load);
    sheet.publish(
        "lateral.extra_axial",
        sheet.step(
            "ΔP",
            text("lateral.fixing.extra", worst.outer + 1),
            count.times(worst.moment).times(share),
            Measure.FORCE));
    if (sheet.isPrinted()) {
      sheet.add(table(all));
    }
  }

  private static Table table(List<Added> all) {
    Table.Builder table =
        Table.titled(text("lateral.fixing.table"))
            .column(LoadKeys.NAME.label(), null)
            .column("lateral.fixing.column.moment", Measure.MOMENT)
            .column("lateral.fixing.column.extra", Measure.FORCE)
            .column("reactions.column.largest", Measure.FORCE)
            .column("reactions.column.smallest", Measure.FORCE);
    for (Added each : all) {
      table.row(
          cell(each.total.load().name()),
          cell(each.moment),
          cell(Measure.FORCE.base(each.extra)),
          cell(each.total.largest()),
          cell(each.total.smallest()));
    }
    return table.build();
  }

  private Expr amongRows(Point pile, Load load, Sheet sheet) {
    Variable x = Inputs.length("x", "reactions.x", pile.x());
    Variable y = Inputs.length("y", "reactions.y", pile.y());
    Variable xx = Variable.of("I_y", "reactions.sum_xx", Measure.AREA.base(layout.sumXx()));
    Variable yy = Variable.of("I_x", "reactions.sum_yy", Measure.AREA.base(layout.sumYy()));
    Variable xy = Variable.of("I_xy", "reactions.sum_xy", Measure.AREA.base(layout.sumXy()));
    Expr perX = x.over(xx);
    Expr perY = y.over(yy);
    if (xy.value() != 0) {
      Expr determinant = yy.times(xx).minus(xy.squared());
      Measure measure = Measure.forDimension(Dimension.LENGTH.pow(-1));
      perX =
          sheet.step(
              "g_x",
              text("lateral.fixing.influence", "x"),
              x.times(yy).minus(y.times(xy)).over(determinant),
              measure);
      perY =
          sheet.step(
              "g_y",
              text("lateral.fixing.influence", "y"),
              y.times(xx).minus(x.times(xy)).over(determinant),
              measure);
    }
    if (!load.hasShearDirection()) {
      return perX.squared().plus(perY.squared()).sqrt();
    }
    if (load.shearX() == 0 || load.shearY() == 0) {
      return (load.shearY() == 0 ? perX : perY).abs();
    }
    return perX.times(Inputs.required(load.fields(), LoadKeys.SHEAR_X, "H_x"))
        .plus(perY.times(Inputs.required(load.fields(), LoadKeys.SHEAR_Y, "H_y")))
        .abs()
        .over(Inputs.required(load.fields(), LoadKeys.SHEAR, "H"));
  }

  private Expr alongRow(Point pile, Load load) {
    Expr share =
        Inputs.length("d", "lateral.fixing.reach", Math.abs(pile.dot(layout.axis())))
            .over(
                Variable.of(
                    "I_d", "lateral.fixing.spread", Measure.AREA.base(layout.sumAlongAxis())));
    double along = Math.abs(new Point(load.shearX(), load.shearY()).dot(layout.axis()));
    return !load.hasShearDirection() || along == load.shear()
        ? share
        : share.times(
            Variable.of("H_r", "lateral.fixing.along", Measure.FORCE.base(along))
                .over(Inputs.required(load.fields(), LoadKeys.SHEAR, "H")));
  }
}
