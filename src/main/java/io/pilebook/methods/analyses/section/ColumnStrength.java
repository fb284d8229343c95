package io.pilebook.methods.analyses.section;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Plot;
import io.pilebook.calc.figure.Point;
import io.pilebook.methods.codes.ConcreteDesign;
import io.pilebook.methods.materials.Stresses;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The design strength of a concrete section under axial force and bending, by one code. */
public final class ColumnStrength {
  /** The strain from which the factor of a prestressed section grows. */
  private static final double TENDON_STRAIN = 0.002;

  /** The codes count no more of a bar's yield strength. */
  private static final Expr STRONGEST_BAR = Expr.constant(600, Unit.MPA);

  /**
   * A round section with one ring of steel.
   *
   * @param area that which limits its compression
   */
  public record Round(
      Variable diameter, Optional<Variable> bore, Expr area, Variable strength, Expr ringRadius) {}

  private final ConcreteDesign code;
  private final Round round;
  private final Optional<Variable> prestress;
  private final UltimateSection section;

  private final Variable compression;
  private final Expr pull;
  private UltimateSection.@Nullable Diagram diagram;

  private ColumnStrength(
      ConcreteDesign code,
      Round round,
      Optional<Variable> prestress,
      UltimateSection section,
      Expr squash,
      Expr pull,
      Sheet sheet) {
    this.code = code;
    this.round = round;
    this.prestress = prestress;
    this.section = section;

    this.pull = section.reduction().map(factor -> factor(factor.most()).times(pull)).orElse(pull);
    compression =
        sheet.step(
            "P_d",
            "strength.compression",
            code.compression(squash, false),
            Measure.FORCE,
            code.flexure());
  }

  public static ColumnStrength reinforced(
      ConcreteDesign code, Round round, Variable bars, Variable specified, Sheet sheet) {
    Variable concrete = code.concrete(round.strength(), sheet);
    Variable usable =
        specified.value() <= STRONGEST_BAR.value()
            ? specified
            : sheet.step(
                "f_y,max",
                specified.description(),
                Expr.min(specified, STRONGEST_BAR),
                Measure.STRENGTH);
    Expr factored = code.steel(usable);
    Variable steel =
        factored.equals(usable)
            ? usable
            : sheet.step("f_yd", "strength.bars", factored, Measure.STRENGTH);
    UltimateSection section =
        section(
            round,
            bars.value(),
            0,
            concrete,
            steel.value(),
            code.reduction(usable.value() / UltimateSection.STEEL_MODULUS));
    Expr atPeak =
        Expr.constant(Stresses.STEEL_MODULUS, Unit.MPA).times(section.parabola().peakStrain());
    Expr squeezed = steel.value() <= atPeak.value() ? steel : atPeak;
    Expr squash = concrete.times(round.area().minus(bars)).plus(squeezed.times(bars));
    return new ColumnStrength(
        code, round, Optional.empty(), section, squash, steel.times(bars), sheet);
  }

  /** The tendons keep their effective force: no gain in tension, and no relief in compression. */
  public static ColumnStrength prestressed(
      ConcreteDesign code, Round round, Variable stress, Sheet sheet) {
    Variable concrete = code.concrete(round.strength(), sheet);
    Variable force =
        sheet.step(
            "P_pe", "strength.prestress", code.steel(stress).times(round.area()), Measure.FORCE);
    UltimateSection section =
        section(round, 0, force.value(), concrete, 0, code.reduction(TENDON_STRAIN));
    return new ColumnStrength(
        code,
        round,
        Optional.of(force),
        section,
        concrete.times(round.area()).minus(force),
        force,
        sheet);
  }

  private static UltimateSection section(
      Round round,
      double bars,
      double prestress,
      Variable concrete,
      double steel,
      Optional<ConcreteDesign.Reduction> reduction) {
    return new UltimateSection(
        round.diameter().value() / 2,
        round.bore().map(Variable::value).orElse(0.0) / 2,
        round.ringRadius().value(),
        bars,
        prestress,
        UltimateSection.Parabola.of(round.strength().in(Unit.MPA).value()),
        concrete.value(),
        steel,
        reduction);
  }

  private static Variable factor(double value) {
    return Inputs.tabulated("ϕ", "strength.factor", Measure.FACTOR.base(value));
  }

  private UltimateSection.Diagram diagram() {
    if (diagram == null) {
      diagram = section.diagram();
    }
    return diagram;
  }

  public Variable compression() {
    return compression;
  }

  /** The share of a strength that a force takes; past all bounds if there is no strength. */
  public static Expr share(Expr force, Variable strength) {
    return strength.value() > 0
        ? force.over(strength)
        : force.over(Expr.max(strength, Expr.constant(0.1, strength.amount().measure().si())));
  }

  /** The shares of the strengths in compression, tension and bending that the forces take. */
  public List<Expr> shares(Variable largest, Variable smallest, Variable moment, Sheet sheet) {
    List<Expr> shares = new ArrayList<>();
    if (largest.value() > 0) {
      shares.add(share(largest, compression));
    }
    if (smallest.value() < 0) {
      shares.add(share(smallest.abs(), sheet.step("T_d", "strength.tension", pull, Measure.FORCE)));
    }
    // A section that the axial force alone breaks has no strength in bending to show.
    if (shares.stream().allMatch(share -> share.value() <= 1)) {
      Variable axial =
          largest.value() == smallest.value() ? largest : worstAxial(largest, smallest, moment);
      Expr demand = withEccentricity(axial, moment);
      if (demand.value() > 0) {
        Variable bending =
            demand.equals(moment)
                ? moment
                : sheet.step(
                    "M_u", "strength.moment.least", demand, Measure.MOMENT, code.flexure());
        shares.add(share(bending, moment(axial, sheet)));
      }
    }
    return shares;
  }

  private Variable worstAxial(Variable largest, Variable smallest, Variable moment) {
    Optional<Variable> between =
        diagram()
            .dentBetween(smallest.value(), largest.value())
            .map(force -> Variable.of("P_i", "strength.between", Measure.FORCE.base(force)));
    Variable end = severity(largest, moment) > severity(smallest, moment) ? largest : smallest;
    return between.isPresent() && severity(between.get(), moment) > severity(end, moment)
        ? between.get()
        : end;
  }

  private Expr withEccentricity(Variable axial, Variable moment) {
    return code.eccentricity(round.diameter())
        .map(axial::times)
        .filter(least -> least.value() > moment.value())
        .orElse(moment);
  }

  private double severity(Variable axial, Variable moment) {
    return withEccentricity(axial, moment).value()
        / diagram().under(axial.value()).map(section::moment).orElse(Double.MIN_NORMAL);
  }

  /** Writes the neutral axis that balances an axial force, and the moment that goes with it. */
  private Variable moment(Variable axial, Sheet sheet) {
    UltimateSection.State state = diagram().under(axial.value()).orElse(null);
    if (state == null) {
      return sheet.given(Variable.of("M_d", "strength.moment.none", Measure.MOMENT.base(0)));
    }
    Variable depth = Variable.of("c", "strength.axis", Measure.SIZE.base(state.depth()));
    Variable force =
        Variable.of("C_c", "strength.concrete.force", Measure.FORCE.base(state.concreteForce()));
    Variable arm =
        Variable.of(
            "y_c",
            "strength.concrete.arm",
            Measure.SIZE.base(state.concreteMoment() / state.concreteForce()));
    Variable steel =
        Variable.of("F_s", "strength.bars.force", Measure.FORCE.base(state.steelForce()));
    Variable couple =
        Variable.of("M_s", "strength.bars.moment", Measure.MOMENT.base(state.steelMoment()));
    Optional<Variable> factor =
        section
            .reduction()
            .map(
                any ->
                    Variable.of(
                            "ϕ",
                            "strength.factor.by_strain",
                            Measure.FACTOR.base(section.factor(state)))
                        .from(Variable.Origin.CALCULATED));
    UnaryOperator<Expr> reduced =
        nominal -> factor.map(each -> each.times(nominal)).orElse(nominal);
    sheet.note(text("strength.axis.basis", section.parabola().lastStrain()));
    sheet.solved(
        depth, axial, reduced.apply(prestress.map(force::minus).orElse(force.plus(steel))), null);
    sheet.given(force);
    sheet.given(arm);
    if (prestress.isEmpty()) {
      sheet.given(steel);
      sheet.given(couple);
    }
    section
        .reduction()
        .ifPresent(reduction -> writeFactor(reduction, depth, factor.orElseThrow(), sheet));
    Expr moment = prestress.isPresent() ? force.times(arm) : force.times(arm).plus(couple);
    return sheet.step(
        "M_d", "strength.moment", reduced.apply(moment), Measure.MOMENT, code.flexure());
  }

  private void writeFactor(
      ConcreteDesign.Reduction reduction, Variable depth, Variable factor, Sheet sheet) {
    Expr stretch = round.diameter().over(2).plus(round.ringRadius()).minus(depth);
    if (stretch.value() > 0) {
      sheet.step(
          "ε_t",
          "strength.strain",
          stretch.over(depth).times(section.parabola().lastStrain()),
          Measure.NUMBER);
    }
    sheet.note(
        text(
            "strength.factor.basis",
            reduction.least(),
            reduction.fromStrain(),
            reduction.most(),
            reduction.toStrain()));
    sheet.given(factor);
  }

  /** Moment across and axial force upward, cut off at {@code most} compression. */
  public List<Point> envelope(double most) {
    List<Point> points = new ArrayList<>(List.of(new Point(0, -pull.value())));
    diagram().states().stream()
        .map(state -> new Point(section.moment(state), section.axial(state)))
        .takeWhile(point -> point.y() < most)
        .forEach(points::add);
    diagram().under(most).ifPresent(state -> points.add(new Point(section.moment(state), most)));
    points.add(new Point(0, points.get(points.size() - 1).y()));
    return List.copyOf(points);
  }

  /** A curve of the P–M diagram, named after its code. */
  public Plot.Series series(double most, boolean extreme, boolean first) {
    return new Plot.Series(
        text(
            extreme ? "strength.diagram.extreme" : "strength.diagram.curve",
            code.flexure().source().shortName()),
        envelope(most),
        first ? Plot.Style.MAIN : Plot.Style.LINE);
  }
}
