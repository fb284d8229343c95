package io.pilebook.methods.analyses.body;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.section.GoverningCode;
import io.pilebook.methods.analyses.section.SectionProperties;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.codes.kds411900_2022.BuildingStresses;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.materials.SectionKeys;
import io.pilebook.methods.materials.SteelGrade;
import io.pilebook.methods.materials.Stresses;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.Limits;
import io.pilebook.methods.steps.LoadChecks;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * A micropile whose casing runs its whole length, with the grout inside it.
 *
 * @param stress the casing's allowable stress in tension and bending
 */
record CasingMember(
    SectionProperties section, Variable stress, Variable compression, Citation citation)
    implements Member {
  static final Source MANUAL = Sources.FHWA_MICROPILES;

  /** The steel stress at which the grout crushes, at a strain of 0.003. */
  private static final Expr COMPATIBLE = Expr.constant(600, Unit.MPA);

  /** The nominal strength in compression. */
  static Expr squash(Fields fields, SectionProperties section, Variable strength) {
    Expr steel = usable(strength, Sheet.SCRAP).times(section.area());
    Expr inside = Outline.circle(section.geometry().bore().orElseThrow());
    return Inputs.optional(fields, BodyKeys.GROUT_STRENGTH, "f_g")
        .map(grout -> steel.plus(grout.times(Stresses.CRUSHING).times(inside)))
        .orElse(steel);
  }

  static List<String> missing(Fields fields) {
    return fields.has(PileKeys.ALLOWABLE_STRESS) || SteelGrade.yieldOf(fields).isPresent()
        ? List.of()
        : List.of(SectionKeys.YIELD_STRENGTH.path());
  }

  static CasingMember write(Fields fields, SectionProperties section, Sheet sheet) {
    sheet.note(text("body.casing.basis"), MANUAL.whole());
    sheet.remark(text("body.casing.couplings"), null);
    Variable stress = Inputs.override(fields, PileKeys.ALLOWABLE_STRESS, "f_a").orElse(null);
    boolean building = GoverningCode.ofBuildings(fields);
    Citation code = building ? new BuildingStresses().clause() : MANUAL.whole();
    Expr squeezed;
    if (stress != null) {
      squeezed = sheet.given(stress);
    } else if (building) {
      Variable strength = sheet.given(SteelGrade.yieldOf(fields).orElseThrow());
      stress = new BuildingStresses().steel(fields, strength, sheet).normal();
      squeezed = BuildingStresses.casing(strength);
    } else {
      Variable strength = sheet.given(SteelGrade.yieldOf(fields).orElseThrow());
      stress =
          sheet.step(
              "f_a", "body.casing.stress", strength.times(0.55), Measure.STRENGTH, MANUAL.whole());
      squeezed = usable(strength, sheet).times(0.47);
    }
    Expr load = squeezed.times(section.area());
    if (fields.has(BodyKeys.GROUT_STRENGTH)) {
      Expr inside = Outline.circle(section.geometry().bore().orElseThrow());
      Variable area = sheet.step("A_g", "body.casing.grout", inside, Measure.SECTION_AREA);
      load =
          Inputs.required(fields, BodyKeys.GROUT_STRENGTH, "f_g")
              .times(building ? BuildingStresses.CASED_GROUT : 0.4)
              .times(area)
              .plus(load);
    } else {
      sheet.note(text("body.casing.no_grout"));
    }
    return new CasingMember(
        section, stress, sheet.step("P_a", "body.allowable", load, Measure.FORCE, code), code);
  }

  private static Variable usable(Variable strength, Sheet sheet) {
    return strength.value() <= COMPATIBLE.value()
        ? strength
        : Limits.capped(
            "F_yc",
            text("body.casing.usable"),
            strength,
            COMPATIBLE,
            Measure.STRENGTH,
            MANUAL.whole(),
            sheet);
  }

  @Override
  public Optional<Variable> tension(Sheet sheet) {
    Expr load = stress.times(section.area());
    return Optional.of(
        sheet.step("T_a", "body.tension.allowable", load, Measure.FORCE, citation()));
  }

  @Override
  public Variable shearStress(BodyForces forces, Sheet sheet) {
    Expr mises = Stresses.inShear(forces.raised(stress));
    return sheet.step("τ_a", "section.allowable.shear", mises, Measure.STRENGTH);
  }

  Variable moment(Sheet sheet) {
    Expr moment = stress.times(section.sectionModulus());
    return sheet.step("M_a", "body.casing.moment", moment, Measure.MOMENT, citation());
  }

  @Override
  public void bend(
      List<BodyForces> loads, BiFunction<BodyForces, Sheet, BodyForces> amplify, Sheet sheet) {
    LoadChecks.write(loads, (load, page) -> interaction(amplify.apply(load, page), page), sheet);
  }

  /** The share of the section that the worse axial force and the moment take together. */
  Variable use(Variable largest, Variable smallest, Variable moment, Sheet sheet) {
    Expr pushed = largest.over(compression);
    Expr pulled = smallest.abs().over(stress.times(section.area()));
    Expr axial = smallest.value() < 0 && pulled.value() > pushed.value() ? pulled : pushed;
    Expr sum = axial.plus(moment.over(moment(sheet)));
    return sheet.step("u", "body.interaction", sum, Measure.FACTOR, citation());
  }

  private Check interaction(BodyForces forces, Sheet sheet) {
    Variable use = use(forces.largest(), forces.smallest(), forces.moment(), sheet);
    Variable limit = Variable.of("u_a", "body.interaction.limit", Measure.FACTOR.base(1));
    return forces.check("body.bending", use, forces.limit(limit, sheet), citation());
  }
}
