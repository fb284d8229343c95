package io.pilebook.methods.analyses.head;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.section.PileStructure;
import io.pilebook.methods.analyses.section.SteelStrength;
import io.pilebook.methods.analyses.section.StrengthCodes;
import io.pilebook.methods.codes.SteelFactors;
import io.pilebook.methods.codes.kds241431_2018.BridgeSteel;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.materials.SectionKeys;
import io.pilebook.methods.materials.SteelGrade;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.LoadChecks;
import io.pilebook.model.Design;
import io.pilebook.model.PileKeys;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The steel of a pipe's head under factored loads: the paper's formulas, with factored strengths in
 * place of allowable stresses.
 */
record ConnectorStrength(FactoredJoint factored, PileStructure structure) {
  /**
   * On a bar that yields in tension, and on one in compression: the least that either code takes.
   */
  private static final double STRETCHED_BAR = 0.85;

  private static final double SQUEEZED_BAR = 0.65;

  private Joint joint() {
    return factored.joint();
  }

  private Sheet sheet() {
    return joint().sheet();
  }

  private List<HeadForces> loads() {
    return factored.where(any -> true);
  }

  void check() {
    // With ground, the checks of the body hold the head's section too.
    if (!joint().design().hasGround()) {
      pipe();
    }
    if (!joint().kind().composite()) {
      return;
    }
    sheet().section(Chapter.HEAD, FactoredJoint.title("connection"));
    Optional<Variable> support = supportStress();
    if (joint().kind() == HeadKeys.Kind.COMPOSITE_WELDED) {
      weld();
    } else if (factored.has(
        HeadKeys.BOLT_COUNT,
        HeadKeys.BOLT_DIAMETER,
        HeadKeys.BOLT_STRENGTH,
        HeadKeys.SUPPORT_ARM)) {
      support.ifPresent(this::bolts);
    }
    support.ifPresent(this::compression);
  }

  private Optional<Variable> pipeYield() {
    Optional<Variable> strength = SteelGrade.yieldOf(joint().fields());
    return strength.isPresent() || factored.has(SectionKeys.GRADE) ? strength : Optional.empty();
  }

  private void pipe() {
    Design design = joint().design();
    Optional<Variable> strength = pipeYield();
    if (!factored.has(structure.section().missing()) || strength.isEmpty()) {
      return;
    }
    Text title = FactoredJoint.title("pipe");
    sheet().section(Chapter.HEAD, title);
    SteelStrength steel =
        SteelStrength.write(
            design,
            structure.section().result().orElseThrow(),
            strength.get(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            sheet());
    LoadChecks.write(
        loads(),
        (under, page) -> {
          SteelFactors factors =
              StrengthCodes.steel(
                  design, BridgeSteel.Driving.NONE, StrengthCodes.isExtreme(under.load()));
          List<Expr> shares =
              new ArrayList<>(
                  steel.shares(
                      factors,
                      under.largest(),
                      under.largest(),
                      under.smallest(),
                      under.leastMoment(),
                      page));
          if (under.sheared()) {
            shares.add(under.shear().over(steel.designShear(factors, page)));
          }
          return StrengthCodes.ofUse(
              FactoredJoint.id("pipe"),
              title,
              under.load(),
              shares,
              SteelStrength.INTERACTION,
              page);
        },
        sheet());
  }

  private Optional<Variable> supportStress() {
    Optional<Variable> strength =
        factored.yieldOf(HeadKeys.SUPPORT_YIELD, HeadKeys.SUPPORT_STRESS, "f_ys");
    return factored.has(HeadKeys.CAP_STRENGTH, HeadKeys.SUPPORT_COUNT, HeadKeys.SUPPORT_SIZE)
        ? strength.map(
            specified ->
                factored.developed(
                    specified, HeadKeys.SUPPORT_SIZE, List.of(HeadKeys.SUPPORT_LENGTH), "f_ysb"))
        : Optional.empty();
  }

  private static Variable factor(String symbol, String description, double value) {
    return Inputs.tabulated(symbol, description, Measure.FACTOR.base(value));
  }

  private Expr supportArea() {
    return joint()
        .count(HeadKeys.SUPPORT_COUNT, "n_s")
        .times(joint().fields().get(HeadKeys.SUPPORT_SIZE).area("A_ss"));
  }

  private void weld() {
    Optional<Variable> strength = pipeYield();
    if (!factored.has(PileKeys.THICKNESS) || strength.isEmpty()) {
      return;
    }
    Expr stress =
        factor("ϕ_w", "head.strength.factor.weld", BridgeSteel.WELD)
            .times(strength.get().times(Strength.WELD_EFFICIENCY));
    Variable design =
        sheet().step("f_wd", "head.strength.weld", stress, Measure.STRENGTH, BridgeSteel.FACTORS);
    Strength.Weld weld = Strength.Weld.of(joint());
    Variable axial = tension(design.times(weld.area()));
    Variable moment = moment(design.times(weld.sectionModulus()));
    connection(under -> under.strongest().abs().over(axial).plus(under.leastMoment().over(moment)));
  }

  private void bolts(Variable support) {
    Expr shear =
        factor("ϕ_bt", "head.strength.factor.bolt", BridgeSteel.BOLT)
            .times(joint().input(HeadKeys.BOLT_STRENGTH, "τ_bu"));
    Expr shanks =
        joint()
            .count(HeadKeys.BOLT_COUNT, "n_bt")
            .times(Outline.circle(joint().input(HeadKeys.BOLT_DIAMETER, "d_bt")));
    Variable bolts =
        sheet()
            .step(
                "T_1d",
                "head.strength.bolts",
                shear.times(shanks),
                Measure.FORCE,
                BridgeSteel.FACTORS);
    Variable bars =
        sheet()
            .step(
                "T_2d",
                "head.strength.support",
                factor("ϕ", "strength.factor", STRETCHED_BAR).times(support).times(supportArea()),
                Measure.FORCE);
    Variable axial = tension(bolts.plus(bars));
    Variable moment =
        moment(
            bolts
                .times(joint().width())
                .plus(bars.times(joint().input(HeadKeys.SUPPORT_ARM, "L_s")))
                .over(4));
    // Compression relieves the bolts, so the pile with the least of it governs.
    connection(
        under -> {
          Expr used = under.leastMoment().over(moment).minus(under.smallest().over(axial));
          return used.value() < 0 ? Expr.max(used, Expr.number(0)) : used;
        });
  }

  private Variable tension(Expr formula) {
    return sheet().step("T_jd", "head.strength.tension", formula, Measure.FORCE);
  }

  private Variable moment(Expr formula) {
    return sheet().step("M_jd", "head.strength.moment", formula, Measure.MOMENT);
  }

  private void connection(Function<HeadForces, Expr> share) {
    LoadChecks.write(
        loads(),
        (under, page) ->
            StrengthCodes.ofUse(
                FactoredJoint.id("connection"),
                FactoredJoint.title("connection"),
                under.load(),
                List.of(share.apply(under)),
                Joint.PAPER.section("4.1"),
                page),
        sheet());
  }

  private void compression(Variable support) {
    List<HeadForces> pushed = factored.where(HeadForces::compressed);
    Optional<Variable> anchor =
        factored.yieldOf(HeadKeys.ANCHOR_YIELD, HeadKeys.ANCHOR_STRESS, "f_y");
    if (pushed.isEmpty()
        || !factored.has(HeadKeys.PLATE_AREA, HeadKeys.ANCHOR_COUNT, HeadKeys.ANCHOR_SIZE)
        || anchor.isEmpty()) {
      return;
    }
    Text title = FactoredJoint.title("compression");
    sheet().section(Chapter.HEAD, title);
    Expr bars =
        anchor
            .get()
            .times(VirtualColumn.steel(joint(), Sheet.SCRAP))
            .plus(support.times(supportArea()));
    factored.byWorstCode(
        pushed,
        (under, code, page) -> {
          Expr plate =
              code.bearing(factored.capStrength(), Optional.empty(), page)
                  .times(joint().input(HeadKeys.PLATE_AREA, "A_pl"));
          Variable strength =
              page.step(
                  "C_d",
                  "head.strength.compression",
                  plate.plus(factor("ϕ", "strength.factor", SQUEEZED_BAR).times(bars)),
                  Measure.FORCE);
          return Check.ofLoad(
              FactoredJoint.id("compression"),
              title,
              under.load().name(),
              under.largest(),
              strength,
              Joint.PAPER.section("5.2"));
        });
  }
}
