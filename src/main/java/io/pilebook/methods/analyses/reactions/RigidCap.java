package io.pilebook.methods.analyses.reactions;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Point;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Group;
import io.pilebook.model.GroupKeys;
import io.pilebook.model.Load;
import io.pilebook.model.LoadKeys;
import io.pilebook.model.keys.Key;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Shares loads among equal piles so that their forces lie in a plane. */
final class RigidCap {
  /** One load shared out: the forces that later checks need, and the axial force in each pile. */
  record Shares(PileForces.Case forces, List<Double> axial) {}

  /** The force in the pile at (x, y), and the moment that axial forces cannot carry. */
  private record Plane(BiFunction<Variable, Variable, Expr> force, Optional<Expr> remainder) {}

  private static final double NOISE = 1e-6;

  private final Layout layout;
  private final boolean row;
  private final Variable count;
  private final Variable sumXx;
  private final Variable sumYy;
  private final Variable sumXy;
  private final Variable centroidX;
  private final Variable centroidY;
  private final Variable direction;

  /** Writes the properties of the layout. */
  RigidCap(Group group, Sheet sheet) {
    layout = Layout.of(group);
    row = layout.isRow();
    centroidX = Inputs.length("x_c", "reactions.centroid.x", layout.centroid().x());
    centroidY = Inputs.length("y_c", "reactions.centroid.y", layout.centroid().y());
    direction = Variable.of("θ", "reactions.direction", Measure.ANGLE.base(layout.direction()));
    sumXy = Variable.of("I_xy", "reactions.sum_xy", Measure.AREA.base(layout.sumXy()));
    Group.Grid grid = group.grid().orElse(null);
    if (grid == null) {
      count = sheet.given(number("n", text("reactions.count"), group.count()));
      sheet.given(centroidX);
      sheet.given(centroidY);
      sheet.add(ReactionTables.coordinates(layout));
      sumXx =
          sheet.given(Variable.of("I_y", "reactions.sum_xx", Measure.AREA.base(layout.sumXx())));
      sumYy =
          sheet.given(Variable.of("I_x", "reactions.sum_yy", Measure.AREA.base(layout.sumYy())));
      sheet.given(sumXy);
    } else {
      Variable rows = number("n_r", GroupKeys.ROWS.label(), grid.rows());
      Variable columns = number("n_c", GroupKeys.COLUMNS.label(), grid.columns());
      count = sheet.step("n", "reactions.count", rows.times(columns), Measure.NUMBER);
      Variable alongX =
          Variable.of("s_x", GroupKeys.SPACING_X.label(), Measure.LENGTH.base(grid.spacingX()));
      Variable alongY =
          Variable.of("s_y", GroupKeys.SPACING_Y.label(), Measure.LENGTH.base(grid.spacingY()));
      sumXx = sheet.step("I_y", "reactions.sum_xx", gridSum(columns, alongX), Measure.AREA);
      sumYy = sheet.step("I_x", "reactions.sum_yy", gridSum(rows, alongY), Measure.AREA);
    }
    if (row) {
      sheet.note(text(group.count() == 1 ? "reactions.lone" : "reactions.row"));
    }
  }

  private Expr gridSum(Variable lines, Variable spacing) {
    return count.times(lines.squared().minus(1)).times(spacing.squared()).over(12);
  }

  private static Variable number(String symbol, Text description, int value) {
    return Variable.of(symbol, description, Measure.NUMBER.base(value));
  }

  Shares share(Load load, Sheet sheet) {
    if (load.givesPileReactions()) {
      return GivenReactions.share(load, layout, count, sheet);
    }
    Variable axial = Inputs.required(load.fields(), LoadKeys.AXIAL, "P");
    Variable aboutX = aboutCentroid(load, LoadKeys.MOMENT_X, "x", centroidY, sheet);
    Variable aboutY = aboutCentroid(load, LoadKeys.MOMENT_Y, "y", centroidX, sheet);
    Plane plane =
        row
            ? inRow(axial.over(count), aboutX, aboutY, sheet)
            : spread(axial.over(count), aboutX, aboutY, sheet);
    List<Double> forces = forces(plane);
    int most = forces.indexOf(Collections.max(forces));
    int least = forces.indexOf(Collections.min(forces));
    Variable largest = force("P_max", "reactions.largest", plane, most, sheet);
    Variable smallest =
        force("P_min", "reactions.smallest", plane, least, most == least ? Sheet.SCRAP : sheet);
    Expr shear = Inputs.required(load.fields(), LoadKeys.SHEAR, "H").abs().over(count);
    Variable moment =
        plane
            .remainder()
            .filter(remainder -> Math.abs(remainder.value()) > NOISE)
            .map(
                remainder ->
                    sheet.step("M_p", "reactions.moment", remainder.over(count), Measure.MOMENT))
            .orElse(Variable.of("M_p", "reactions.moment", Measure.MOMENT.base(0)));
    Sheet shearSheet = load.shear() == 0 ? Sheet.SCRAP : sheet;
    return new Shares(
        new PileForces.Case(
            load,
            largest,
            smallest,
            shearSheet.step("H_p", "reactions.shear", shear, Measure.FORCE),
            moment),
        forces);
  }

  private static Variable aboutCentroid(
      Load load, Key<Amount> key, String axis, Variable offset, Sheet sheet) {
    Variable moment = Inputs.required(load.fields(), key, "M_" + axis);
    if (offset.value() == 0) {
      return moment;
    }
    Expr moved = moment.minus(Inputs.required(load.fields(), LoadKeys.AXIAL, "P").times(offset));
    return sheet.step("M_" + axis + "c", text("reactions.moved", axis), moved, Measure.MOMENT);
  }

  private Plane spread(Expr mean, Variable aboutX, Variable aboutY, Sheet sheet) {
    if (layout.sumXy() == 0) {
      return new Plane(
          (x, y) -> mean.plus(aboutY.times(x).over(sumXx)).plus(aboutX.times(y).over(sumYy)),
          Optional.empty());
    }
    Expr determinant = sumYy.times(sumXx).minus(sumXy.squared());
    Variable perX =
        sheet.step(
            "k_x",
            text("reactions.gradient", "x"),
            aboutY.times(sumYy).minus(aboutX.times(sumXy)).over(determinant),
            Measure.FORCE_PER_LENGTH);
    Variable perY =
        sheet.step(
            "k_y",
            text("reactions.gradient", "y"),
            aboutX.times(sumXx).minus(aboutY.times(sumXy)).over(determinant),
            Measure.FORCE_PER_LENGTH);
    return new Plane((x, y) -> mean.plus(perX.times(x)).plus(perY.times(y)), Optional.empty());
  }

  private Plane inRow(Expr mean, Variable aboutX, Variable aboutY, Sheet sheet) {
    if (layout.offsets().size() == 1) {
      return new Plane((x, y) -> mean, Optional.of(aboutX.squared().plus(aboutY.squared()).sqrt()));
    }
    if (layout.sumYy() == 0) {
      return new Plane((x, y) -> mean.plus(aboutY.times(x).over(sumXx)), Optional.of(aboutX.abs()));
    }
    if (layout.sumXx() == 0) {
      return new Plane((x, y) -> mean.plus(aboutX.times(y).over(sumYy)), Optional.of(aboutY.abs()));
    }
    Expr cosine = sheet.given(direction).cos();
    Expr sine = direction.sin();
    Variable along =
        sheet.step(
            "M_r",
            "reactions.along",
            aboutY.times(cosine).plus(aboutX.times(sine)),
            Measure.MOMENT);
    return new Plane(
        (x, y) ->
            mean.plus(along.times(x.times(cosine).plus(y.times(sine))).over(sumXx.plus(sumYy))),
        Optional.of(aboutX.times(cosine).minus(aboutY.times(sine)).abs()));
  }

  /** Three points fix the plane, which spares a large group a formula for each pile. */
  private List<Double> forces(Plane plane) {
    double mean = at(plane, new Point(0, 0)).value();
    double perX = at(plane, new Point(1, 0)).value() - mean;
    double perY = at(plane, new Point(0, 1)).value() - mean;
    return layout.offsets().stream()
        .map(pile -> Math.rint((mean + perX * pile.x() + perY * pile.y()) * 1e6) / 1e6 + 0.0)
        .toList();
  }

  private Variable force(String symbol, String description, Plane plane, int index, Sheet sheet) {
    Text name = text(description, index + 1);
    Expr force = at(plane, layout.offsets().get(index));
    // What rounding leaves of a zero force must not count as tension.
    return (force.value() != 0 && Math.abs(force.value()) < NOISE)
        ? sheet.given(Variable.of(symbol, name, Measure.FORCE.base(0)))
        : sheet.step(symbol, name, force, Measure.FORCE);
  }

  private static Expr at(Plane plane, Point pile) {
    return plane
        .force()
        .apply(
            Inputs.length("x", "reactions.x", pile.x()),
            Inputs.length("y", "reactions.y", pile.y()));
  }
}
