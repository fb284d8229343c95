package io.pilebook.methods.codes.kds142020_2022;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.ConcreteDesign;
import io.pilebook.methods.materials.Hoops;
import io.pilebook.methods.materials.Stresses;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.Optional;

/**
 * Nominal strengths of concrete, times the factors of KDS 14 20 10 4.2.3. A spiral counts as ties.
 */
public record BuildingConcrete() implements ConcreteDesign {
  public static final Source FLEXURE = new Source("strength.source.kds142020");
  public static final Source SHEAR = new Source("strength.source.kds142022");

  private static final double COMPRESSION = 0.65;
  private static final double SHEARING = 0.75;
  private static final double PLAIN = 0.55;

  /** The largest root of the strength in MPa that counts in shear. */
  private static final double LARGEST_ROOT = 8.4;

  /** The ratio of a slab's bars that punching may always assume. */
  private static final double SLAB_BARS = 0.005;

  private static Variable factor(double value) {
    return Inputs.tabulated("ϕ", "strength.factor", Measure.FACTOR.base(value));
  }

  private static Expr root(Variable strength) {
    Expr root = strength.in(Unit.MPA).sqrt();
    return root.value() > LARGEST_ROOT ? Expr.constant(LARGEST_ROOT, Unit.MPA) : root.as(Unit.MPA);
  }

  @Override
  public Citation flexure() {
    return FLEXURE.clause("4.1");
  }

  @Override
  public Variable concrete(Variable strength, Sheet sheet) {
    return sheet.step(
        "f_cd",
        "strength.concrete",
        strength.times(Stresses.CRUSHING),
        Measure.STRENGTH,
        FLEXURE.equation("4.1-2"));
  }

  @Override
  public Expr steel(Variable specified) {
    return specified;
  }

  @Override
  public Optional<Reduction> reduction(double yieldStrain) {
    return Optional.of(
        new Reduction(COMPRESSION, 0.85, yieldStrain, Math.max(0.005, 2.5 * yieldStrain)));
  }

  @Override
  public Expr compression(Expr squash, boolean plain) {
    return factor(plain ? PLAIN : COMPRESSION).times(0.8).times(squash);
  }

  @Override
  public Optional<Expr> eccentricity(Variable depth) {
    return Optional.empty();
  }

  /** By KDS 41 19 00 4.5.3.9, which gives the axial force no credit. */
  @Override
  public boolean mayBePlain(Variable strength, double axialStress, double bendingStress) {
    return axialStress >= 0
        && bendingStress <= strength.in(Unit.MPA).sqrt().times(0.25).as(Unit.MPA).value();
  }

  @Override
  public boolean counts(Hoops hoops, Web web) {
    double least =
        Math.max(0.35, 0.0625 * web.strength().in(Unit.MPA).sqrt().value())
            / hoops.strength().in(Unit.MPA).value();
    return hoops.ratio(web.width()) >= least
        && Relation.AT_MOST.holds(hoops.spacing().value(), widestSpacing(web));
  }

  private static double widestSpacing(Web web) {
    return Math.min(web.depth().value() / 2, 0.6);
  }

  @Override
  public Variable shear(Web web, Variable axial, Sheet sheet) {
    Variable concrete = concreteShear(web, axial.over(web.area()), sheet);
    Expr sum =
        web.hoops()
            .filter(hoops -> counts(hoops, web))
            .map(hoops -> concrete.plus(hoopShear(web, hoops, sheet)))
            .orElse(concrete);
    return design(factor(web.bars().isPresent() ? SHEARING : PLAIN), sum, sheet);
  }

  private static Variable design(Variable factor, Expr nominal, Sheet sheet) {
    return sheet.step(
        "V_d", "strength.shear", factor.times(nominal), Measure.FORCE, SHEAR.equation("4.1-1"));
  }

  private static Variable concreteShear(Web web, Expr meanStress, Sheet sheet) {
    boolean pulled = meanStress.value() < 0;
    Expr stress = root(web.strength()).over(6);
    if (meanStress.value() != 0) {
      Expr share = Expr.number(1).plus(meanStress.over(Expr.constant(pulled ? 3.5 : 14, Unit.MPA)));
      stress = Stresses.notBelowZero(share.times(stress));
    }
    return sheet.step(
        "V_c",
        "strength.shear.nominal",
        stress.times(web.width()).times(web.depth()),
        Measure.FORCE,
        SHEAR.clause("4.2.1"));
  }

  /** Only hoops at half the widest spacing may carry more than twice what the concrete does. */
  private static Variable hoopShear(Web web, Hoops hoops, Sheet sheet) {
    Expr crushing =
        Expr.number(1)
            .minus(web.strength().in(Unit.MPA).over(250))
            .times(0.2)
            .times(web.strength());
    Expr most =
        Relation.AT_MOST.holds(hoops.spacing().value(), widestSpacing(web) / 2)
            ? crushing
            : root(web.strength()).over(3);
    Expr force = hoops.legs().times(hoops.strength()).times(web.depth()).over(hoops.spacing());
    return sheet.step(
        "V_s",
        "strength.shear.hoops",
        Expr.min(force, most.times(web.width()).times(web.depth())),
        Measure.FORCE,
        SHEAR.clause("4.3.4"));
  }

  /**
   * The shear of eq. 4.2-8 stands on both its sides, so it is solved for that which just passes.
   */
  @Override
  public Variable prestressedShear(
      Web web, Prestressed section, Variable axial, Variable moment, Sheet sheet) {
    Expr squeeze = section.stress().plus(axial.over(web.area()));
    if (squeeze.value() < 0) {
      return design(factor(SHEARING), concreteShear(web, squeeze, sheet), sheet);
    }
    Expr root = root(web.strength());
    if (web.strength().in(Unit.MPA).sqrt().value() > LARGEST_ROOT) {
      sheet.note(text("strength.shear.root", Measure.NUMBER.base(LARGEST_ROOT)));
    }
    Expr stress =
        root.times(0.29).plus((axial.value() < 0 ? squeeze : section.stress()).times(0.3));
    Expr nominal =
        sheet.step(
            "V_cw",
            "strength.shear.web",
            stress.times(web.width()).times(web.depth()),
            Measure.FORCE,
            SHEAR.equation("4.2-10"));
    Variable cracking =
        sheet.step(
            "M_cre",
            "strength.shear.cracking",
            section.sectionModulus().times(root.times(0.5).plus(squeeze)),
            Measure.MOMENT,
            SHEAR.equation("4.2-9"));
    if (moment.value() > SHEARING * cracking.value()) {
      sheet.note(text("strength.shear.solved"));
      Expr solved =
          root.times(0.05)
              .over(Expr.number(1).minus(factor(SHEARING).times(cracking).over(moment)));
      Expr force = Expr.max(solved, root.over(6)).times(web.width()).times(web.depth());
      nominal =
          Expr.min(
              nominal,
              sheet.step(
                  "V_ci",
                  "strength.shear.flexural",
                  force,
                  Measure.FORCE,
                  SHEAR.equation("4.2-8")));
    }
    return design(factor(SHEARING), nominal, sheet);
  }

  @Override
  public Variable bearing(Variable strength, Optional<Variable> spread, Sheet sheet) {
    Expr stress = factor(COMPRESSION).times(strength.times(Stresses.CRUSHING));
    return sheet.step(
        "f_d",
        "strength.bearing",
        spread.map(stress::times).orElse(stress),
        Measure.STRENGTH,
        FLEXURE.clause("4.7"));
  }

  @Override
  public double punchingReach() {
    return 0.5;
  }

  /** With the factor of a corner, which is the least. */
  @Override
  public Variable punching(Variable strength, Variable depth, Variable perimeter, Sheet sheet) {
    Expr thickness = Expr.constant(300, Unit.MM).over(depth).root(4);
    Variable size =
        sheet.step(
            "k_s",
            "strength.punching.size",
            Expr.max(Expr.min(thickness, Expr.number(1.1)), Expr.number(0.75)),
            Measure.FACTOR,
            SHEAR.equation("4.11-3"));
    Variable length =
        sheet.step(
            "k_bo",
            "strength.punching.length",
            Expr.min(Expr.number(4).over(perimeter.times(2).over(depth).sqrt()), Expr.number(1.25)),
            Measure.FACTOR,
            SHEAR.equation("4.11-4"));
    Variable tensile =
        sheet.step(
            "f_te",
            "strength.punching.tensile",
            root(strength).times(0.2),
            Measure.STRENGTH,
            SHEAR.equation("4.11-5"));
    Expr share = Expr.number(SLAB_BARS).over(strength.in(Unit.MPA));
    Variable zone =
        sheet.step(
            "k_cu",
            "strength.punching.zone",
            share.sqrt().times(25).minus(share.times(300)),
            Measure.FACTOR,
            SHEAR.equation("4.11-7"));
    Expr stress =
        factor(SHEARING)
            .times(size)
            .times(length)
            .times(zone)
            .times(tensile.times(tensile.plus(strength.times(2).over(3))).sqrt());
    return sheet.step(
        "v_d", "strength.punching", stress, Measure.STRENGTH, SHEAR.equation("4.11-2"));
  }

  @Override
  public Variable breakout(Variable strength, Variable depth, Variable perimeter, Sheet sheet) {
    return punching(strength, depth, perimeter, sheet);
  }
}
