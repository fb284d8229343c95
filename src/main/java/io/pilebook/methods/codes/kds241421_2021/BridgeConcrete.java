package io.pilebook.methods.codes.kds241421_2021;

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

/** 3.1.2 and 4.1: the strengths of concrete with the material factors of table 1.4-1. */
public record BridgeConcrete(boolean extreme) implements ConcreteDesign {
  public static final Source CODE = new Source("strength.source.kds241421");

  private static final double FLATTEST_STRUT = 2.5;

  /** Bond grows no further than with this tensile strength, in MPa. */
  private static final double BOND_TENSILE_LIMIT = 3.07;

  private Variable concreteFactor() {
    return Inputs.tabulated(
        "ϕ_c", "strength.factor.concrete", Measure.FACTOR.base(extreme ? 1 : 0.65));
  }

  @Override
  public Citation flexure() {
    return CODE.clause("4.1.1.2");
  }

  @Override
  public Variable concrete(Variable strength, Sheet sheet) {
    Expr stress = concreteFactor().times(strength.times(Stresses.CRUSHING));
    return sheet.step(
        "f_cd", "strength.concrete", stress, Measure.STRENGTH, CODE.equation("3.1-47"));
  }

  @Override
  public Expr steel(Variable specified) {
    return Inputs.tabulated("ϕ_s", "strength.factor.steel", Measure.FACTOR.base(extreme ? 1 : 0.9))
        .times(specified);
  }

  @Override
  public Optional<Reduction> reduction(double yieldStrain) {
    return Optional.empty();
  }

  @Override
  public Expr compression(Expr squash, boolean plain) {
    return squash;
  }

  @Override
  public Optional<Expr> eccentricity(Variable depth) {
    return Optional.of(Expr.max(depth.over(30), Expr.constant(20, Unit.MM)));
  }

  @Override
  public boolean mayBePlain(Variable strength, double axialStress, double bendingStress) {
    return axialStress >= 0
        && bendingStress - axialStress <= designTensile(strength, Sheet.SCRAP).value();
  }

  private static Variable tensile(Variable strength, Sheet sheet) {
    Expr mean = strength.in(Unit.MPA).plus(Stresses.meanMargin(strength));
    return sheet.step(
        "f_ctk",
        "strength.tensile",
        mean.squared().root(3).times(0.21).as(Unit.MPA),
        Measure.STRENGTH,
        CODE.equation("3.1-7"));
  }

  private Variable designTensile(Variable strength, Sheet sheet) {
    Expr stress = concreteFactor().times(tensile(strength, sheet));
    return sheet.step(
        "f_ctd", "strength.tensile.design", stress, Measure.STRENGTH, CODE.equation("3.1-48"));
  }

  @Override
  public boolean counts(Hoops hoops, Web web) {
    double least =
        0.08 * web.strength().in(Unit.MPA).sqrt().value() / hoops.strength().in(Unit.MPA).value();
    return hoops.ratio(web.width()) >= least
        && Relation.AT_MOST.holds(hoops.spacing().value(), 0.75 * web.depth().value());
  }

  @Override
  public Variable shear(Web web, Variable axial, Sheet sheet) {
    Variable alone = withoutHoops(web, axial.over(web.area()), sheet);
    return web.hoops()
        .filter(hoops -> counts(hoops, web))
        .map(
            hoops ->
                sheet.step(
                    "V_d",
                    "strength.shear",
                    Expr.max(alone, truss(web, hoops, axial, sheet)),
                    Measure.FORCE,
                    CODE.clause("4.1.2.1")))
        .orElse(alone);
  }

  private Variable withoutHoops(Web web, Expr meanStress, Sheet sheet) {
    Expr most = concreteFactor().times(0.2).times(web.strength());
    Variable mean =
        sheet.step("f_n", "strength.shear.mean", Expr.min(meanStress, most), Measure.STRENGTH);
    Expr stress = designTensile(web.strength(), sheet).times(0.4);
    if (web.bars().isPresent()) {
      Expr half = web.bars().get().over(web.width().times(2).times(web.depth()));
      Variable ratio =
          sheet.step(
              "ρ", "strength.shear.ratio", Expr.min(half, Expr.number(0.02)), Measure.NUMBER);
      Expr size = Expr.number(1).plus(Expr.constant(200, Unit.MM).over(web.depth()).sqrt());
      Variable factor =
          sheet.step("κ", "strength.shear.size", Expr.min(size, Expr.number(2)), Measure.FACTOR);
      Expr interlock =
          concreteFactor()
              .times(0.85)
              .times(factor)
              .times(ratio.times(web.strength().in(Unit.MPA)).root(3))
              .as(Unit.MPA);
      stress =
          Expr.max(
              sheet.step(
                  "v_c",
                  "strength.shear.interlock",
                  interlock,
                  Measure.STRENGTH,
                  CODE.equation("4.1-7")),
              stress);
    }
    Expr force =
        Stresses.notBelowZero(stress.plus(mean.times(0.15))).times(web.width()).times(web.depth());
    return sheet.step(
        "V_cd", "strength.shear.concrete", force, Measure.FORCE, CODE.clause("4.1.2.2"));
  }

  /** The struts lie at the angle at which they and the hoops fail together, within its limits. */
  private Expr truss(Web web, Hoops hoops, Variable axial, Sheet sheet) {
    Variable arm = sheet.step("z", "strength.shear.arm", web.depth().times(0.9), Measure.SIZE);
    Expr efficiency = Expr.number(1).minus(web.strength().in(Unit.MPA).over(250)).times(0.6);
    Expr crushing = concreteFactor().times(web.strength());
    Expr strut =
        sheet
            .step(
                "ν",
                "strength.shear.efficiency",
                efficiency,
                Measure.FACTOR,
                CODE.equation("4.1-12"))
            .times(crushing);
    // Compression is not counted where it would help the struts, only where it crushes them.
    Expr left = Expr.number(1).minus(axial.over(web.area().times(crushing))).times(2.5);
    if (left.value() < 1) {
      strut =
          sheet
              .step(
                  "α_cw",
                  "strength.shear.compression",
                  Expr.max(left, Expr.number(0)),
                  Measure.FACTOR,
                  CODE.equation("4.1-23c"))
              .times(strut);
    }
    Expr ties = steel(hoops.strength()).times(hoops.legs());
    double balance = strut.value() * web.width().value() * hoops.spacing().value() / ties.value();
    double slope = Math.min(FLATTEST_STRUT, Math.sqrt(Math.max(1, balance - 1)));
    Variable angle =
        sheet.given(
            Variable.of(
                "θ_s",
                "strength.shear.angle",
                Measure.ANGLE.base(Math.toDegrees(StrictMath.atan(1 / slope)))),
            CODE.equation("4.1-15"));
    return Expr.min(
        sheet.step(
            "V_sd",
            "strength.shear.hoops",
            ties.times(arm).over(hoops.spacing().times(angle.tan())),
            Measure.FORCE,
            CODE.equation("4.1-16")),
        sheet.step(
            "V_d,max",
            "strength.shear.struts",
            strut.times(web.width()).times(arm).times(angle.sin()).times(angle.cos()),
            Measure.FORCE,
            CODE.equation("4.1-17")));
  }

  @Override
  public Variable prestressedShear(
      Web web, Prestressed section, Variable axial, Variable moment, Sheet sheet) {
    Expr squeeze = section.stress().plus(axial.over(web.area()));
    if (!mayBePlain(
        web.strength(), squeeze.value(), moment.value() / section.sectionModulus().value())) {
      sheet.note(text("strength.shear.cracked"));
      return withoutHoops(web, squeeze, sheet);
    }
    sheet.note(text("strength.shear.uncracked"));
    Variable mean = sheet.step("f_n", "strength.shear.mean", squeeze, Measure.STRENGTH);
    Variable tensile = designTensile(web.strength(), sheet);
    Expr force = section.shearArea().times(tensile.times(tensile.plus(mean)).sqrt());
    return sheet.step(
        "V_cd", "strength.shear.concrete", force, Measure.FORCE, CODE.equation("4.1-9"));
  }

  @Override
  public Variable bearing(Variable strength, Optional<Variable> spread, Sheet sheet) {
    Expr stress = concreteFactor().times(strength.times(Stresses.CRUSHING));
    return sheet.step(
        "f_d",
        "strength.bearing",
        spread.map(stress::times).orElse(stress),
        Measure.STRENGTH,
        CODE.equation("4.1-58"));
  }

  @Override
  public double punchingReach() {
    return 2;
  }

  @Override
  public Variable punching(Variable strength, Variable depth, Variable perimeter, Sheet sheet) {
    return sheet.step(
        "v_d",
        "strength.punching",
        designTensile(strength, sheet).times(0.4),
        Measure.STRENGTH,
        CODE.equation("4.1-46"));
  }

  @Override
  public Variable breakout(Variable strength, Variable depth, Variable perimeter, Sheet sheet) {
    return designTensile(strength, sheet);
  }

  /** 4.5.4.3: the design bond of an upright deformed bar. */
  public Variable bond(Variable strength, Variable diameter, Sheet sheet) {
    Expr tensile = Expr.min(tensile(strength, sheet), Expr.constant(BOND_TENSILE_LIMIT, Unit.MPA));
    Expr stress = concreteFactor().times(2.25).times(tensile);
    Expr thick = Expr.number(132).minus(diameter.in(Unit.MM)).over(100);
    return sheet.step(
        "f_bd",
        "strength.bond",
        thick.value() < 1 ? stress.times(thick) : stress,
        Measure.STRENGTH,
        CODE.equation("4.5-2"));
  }
}
