package io.pilebook.methods.piles.granular;

import static io.pilebook.methods.piles.granular.GranularAnalysis.PAPER;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Block;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.MathFunction;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.contact.Overburden;
import io.pilebook.methods.piles.granular.MatSolver.Result;
import io.pilebook.methods.piles.granular.MatSolver.Solution;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.PileKeys;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.Optional;
import java.util.OptionalDouble;

/** Writes out a solved group: the cone of bulges, and its innermost column in full. */
final class Mat {
  /**
   * The only Ep/Es at which the paper tests its groups. Below it the model favours a soft column.
   */
  private static final double STUDIED_RATIO = 10;

  private final GranularColumn column;
  private final MatLayout layout;
  private final Solution solution;
  private final Sheet sheet;
  private final Cavity soil;
  private final Variable spacing;
  private final Variable columnModulus;
  private final Variable radius;

  Mat(GranularColumn column, MatLayout layout, Solution solution, Sheet sheet) {
    this.column = column;
    this.layout = layout;
    this.solution = solution;
    this.sheet = sheet;
    soil = solution.solver().soil;
    spacing = layout.pitch();
    columnModulus =
        Inputs.required(column.design().fields(), PileKeys.MODULUS, "E_p")
            .printedAs(Measure.STRESS);
    radius = Inputs.length("R_i", "granular.radius", column.diameter().value() / 2);
  }

  /** Returns the ultimate load on the mat. */
  Variable write() {
    sheet.heading(text("granular.in_layer", soil.layer.number(), soil.layer.label()));
    Variable ratio =
        sheet.step(
            "m",
            "granular.ratio",
            columnModulus.over(soil.modulus),
            Measure.FACTOR,
            PAPER.equation("21"));
    if (Relation.LESS.holds(ratio.value(), STUDIED_RATIO)) {
      sheet.warn(text("granular.ratio.low", ratio.amount(), Measure.FACTOR.base(STUDIED_RATIO)));
    }
    Variable length = bulgingLength();
    Variable confinement =
        Variable.of(
            "q_0", "granular.confinement.lone", Measure.STRESS.base(solution.confinement()));
    Variable influence =
        sheet.step(
            "R_e",
            "granular.influence",
            radius.times(soil.reach(confinement)),
            Measure.LENGTH,
            PAPER.equation("17"));
    Variable angle = coneAngle(influence);
    sheet.heading(text("granular.innermost"));
    Result innermost = solution.results().get(0);
    share(innermost, depth(innermost, length, angle), ratio, influence);
    return new MatLoad(column, layout, solution).write(ratio, sheet);
  }

  private Variable bulgingLength() {
    OptionalDouble critical = solution.criticalLength();
    if (soil.cohesion.value() > 0
        && critical.isPresent()
        && critical.getAsDouble() <= column.length()) {
      Variable length = Inputs.length("L′_c", "granular.critical.mat", critical.getAsDouble());
      double pressure = solution.solver().onSoil(solution.solver().loneBulging(length.value() / 2));
      Variable surcharge =
          Variable.of("q_s0", "granular.surcharge.lone", Measure.STRESS.base(pressure));
      LoneColumn.writeBalance(column, soil, length, Optional.of(surcharge), sheet);
      return length;
    }
    return sheet.given(
        Inputs.length("L′_c", "granular.critical.taken", column.bulgingLength(critical)));
  }

  private Variable coneAngle(Variable influence) {
    Variable replaced =
        sheet.step(
            "α",
            "granular.replacement",
            column.area().over(spacing.squared()),
            Measure.FACTOR,
            PAPER.equation("15"));
    Variable critical =
        sheet.step(
            "α_c",
            "granular.replacement.critical",
            column.area().over(Expr.pi().times(influence.squared())),
            Measure.FACTOR,
            PAPER.equation("16"));
    sheet.publish("granular.replacement_ratio", replaced);
    if (replaced.value() <= critical.value()) {
      return sheet.given(
          Variable.of("θ", "granular.angle.flat", Measure.ANGLE.base(0)), PAPER.equation("20"));
    }
    Variable friction =
        Inputs.required(column.design().fields(), GranularKeys.FRICTION_ANGLE, "φ_p");
    Expr steepest = Expr.constant(45, Unit.DEGREE).plus(friction.over(2));
    Expr share = replaced.minus(critical).over(Expr.number(1).minus(critical));
    Variable angle =
        sheet.step(
            "θ", "granular.angle", steepest.times(share), Measure.ANGLE, PAPER.equation("18"));
    sheet.departure(text("granular.departure.cone"), PAPER.equation("18, 19"));
    return angle;
  }

  private Variable depth(Result result, Variable length, Variable angle) {
    Variable corner = Inputs.length("r_max", "granular.corner", layout.cornerRadius());
    Variable own = Inputs.length("r", "granular.distance", layout.radius(result.place()));
    Expr cone = length.over(2).plus(corner.minus(own).times(angle.tan()));
    if (Math.abs(cone.value() - result.depth()) > 1e-6) {
      Variable top =
          Inputs.length("Z_t", "granular.layer_top", Math.max(0, soil.layer.top() - column.head()));
      cone =
          Expr.min(
              Expr.max(cone, top), Inputs.required(column.design().fields(), PileKeys.LENGTH, "L"));
    }
    return sheet.step("Z", "granular.depth", cone, Measure.LENGTH, PAPER.equation("19"));
  }

  private void share(Result result, Variable depth, Variable ratio, Variable influence) {
    Variable overburden =
        Overburden.at(column.design().ground(), column.head() + depth.value(), "σ′_v", sheet);
    Variable bulging =
        Variable.of("q_b", "granular.bulging.iterated", Measure.STRESS.base(result.bulging()));
    sheet.note(text("granular.iteration", bulging.amount()), PAPER.section("2.5"));
    Variable surcharge =
        sheet.step(
            "q_s",
            "granular.surcharge",
            limited(bulging.over(ratio)),
            Measure.STRESS,
            PAPER.equation("21"));
    Cavity.Expansion expansion = soil.write(soil.atRest.times(overburden.plus(surcharge)), sheet);
    Variable pressure = expansion.pressure();
    if (result.neighbours() > 0) {
      pressure = withNeighbours(result, expansion, influence);
    } else {
      sheet.note(text("granular.no_neighbours"), PAPER.section("2.3"));
    }
    sheet.solved(bulging, bulging, column.passive().times(pressure), PAPER.equation("6"));
  }

  private Expr limited(Expr share) {
    Expr most =
        Variable.of("S_u", LayerKeys.SU.label(), Measure.STRESS.base(solution.solver().strength()))
            .times(MatSolver.BEARING_FACTOR);
    return share.value() > most.value() ? Expr.min(share, most) : share;
  }

  private Variable withNeighbours(Result result, Cavity.Expansion expansion, Variable influence) {
    Variable widest =
        sheet.step(
            "ψ_max",
            "granular.psi.max",
            radius.over(spacing).apply(MathFunction.ASIN),
            Measure.ANGLE,
            PAPER.equation("10"));
    Variable direction = Variable.of("ψ", "granular.psi", Measure.ANGLE.base(0));
    Expr chord = radius.squared().minus(spacing.times(direction.sin()).squared()).sqrt().times(2);
    Expr composite =
        soil.modulus.plus(
            chord.over(influence.minus(radius)).times(columnModulus.minus(soil.modulus)));
    Variable modulus =
        Variable.of("E_eqv", "granular.composite", Measure.STRESS.base(composite.value()));
    sheet.add(
        new Block.Equation(modulus.description(), modulus, composite, PAPER.equation("11, 12")));
    sheet.note(text("granular.reinforced.rule"));
    double mean =
        solution.solver().reinforcedPressure(expansion.confinement().value(), influence.value());
    Variable reinforced =
        sheet.given(
            Variable.of("p_rein", "granular.reinforced", Measure.STRESS.base(mean)),
            PAPER.equation("13"));
    Variable count =
        Variable.of("n_a", "granular.neighbours", Measure.NUMBER.base(result.neighbours()));
    Expr share = count.times(widest).over(Expr.constant(180, Unit.DEGREE));
    Variable plain = expansion.pressure();
    Variable average =
        sheet.step(
            "p_ave",
            "granular.average",
            plain.plus(share.times(reinforced.minus(plain))),
            Measure.STRESS,
            PAPER.equation("14"));
    sheet.departure(text("granular.departure.neighbours"), PAPER.equation("13, 14"));
    return average;
  }
}
