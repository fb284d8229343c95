package io.pilebook.methods.analyses.body;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.downdrag.Downdrag;
import io.pilebook.methods.analyses.section.PileStructure;
import io.pilebook.methods.analyses.section.Reinforcement;
import io.pilebook.methods.analyses.section.SectionProperties;
import io.pilebook.methods.materials.Prestress;
import io.pilebook.methods.materials.SteelGrade;
import io.pilebook.methods.materials.Stresses;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.LoadChecks;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Sets strength loads against the nominal strength of the section. With the engineer's resistance
 * factor this checks a steel pile; without one it only catches a pile that would certainly fail.
 *
 * @param moment absent for concrete, whose bending is left to the allowable stresses and to Broms
 */
record StrengthChecks(
    Design design,
    Variable compression,
    Optional<Variable> tension,
    Optional<Variable> moment,
    Optional<Variable> shear,
    Optional<SlenderColumn> column) {
  private static final String ID = "body.strength";

  /** Whether these checks stand in for the allowable stresses. */
  static boolean suffice(Design design, SectionProperties section) {
    return section.material().isSteel()
        && design.fields().has(BodyKeys.RESISTANCE_FACTOR)
        && SteelGrade.yieldOf(design.fields()).isPresent()
        && !design.loads(Load.LimitState.STRENGTH).isEmpty();
  }

  static List<Check> write(BodyChecks body, List<BodyForces> all, Sheet sheet) {
    Design design = body.design();
    SectionProperties section = body.section();
    Optional<Variable> critical = body.critical();
    List<BodyForces> loads =
        all.stream().filter(each -> each.load().limitState() == Load.LimitState.STRENGTH).toList();
    Optional<Variable> strength = materialStrength(design.fields(), section);
    if (loads.isEmpty() || (strength.isEmpty() && critical.isEmpty())) {
      return List.of();
    }
    sheet.section(Chapter.BODY, text(ID));
    Optional<Variable> own = Inputs.override(design.fields(), BodyKeys.RESISTANCE_FACTOR, "ϕ_b");
    sheet.note(text(own.isPresent() ? "body.strength.factored" : "body.strength.nominal"));
    Variable factor =
        own.orElse(Variable.of("u_a", "body.interaction.limit", Measure.FACTOR.base(1)));
    Optional<Variable> none = Optional.empty();
    StrengthChecks checks =
        strength
            .map(value -> nominal(body, value, sheet))
            .orElseGet(
                () ->
                    new StrengthChecks(
                        design, critical.orElseThrow(), none, none, none, Optional.empty()));
    if (strength.isPresent()
        && checks.tension.isEmpty()
        && loads.stream().anyMatch(each -> each.smallest().value() < 0)) {
      sheet.notChecked(
          "body.tension", text("body.tension.unchecked"), Reinforcement.missing(design.fields()));
    }
    return LoadChecks.write(
        loads,
        (each, page) -> each.check(ID, checks.use(each, body.drag(), page), factor, null),
        sheet);
  }

  private static Optional<Variable> materialStrength(Fields fields, SectionProperties section) {
    return switch (section.material()) {
      case STEEL_PIPE, STEEL_H -> SteelGrade.yieldOf(fields);
      case PHC ->
          Prestress.missing(fields).isEmpty()
              ? Optional.of(Prestress.of(fields).strength())
              : Optional.empty();
      case CONCRETE -> Inputs.optional(fields, PileKeys.CONCRETE_STRENGTH, "f_ck");
    };
  }

  private static StrengthChecks nominal(BodyChecks body, Variable strength, Sheet sheet) {
    Design design = body.design();
    SectionProperties section = body.section();
    Variable area = section.area();
    Expr crushing = strength.times(Stresses.CRUSHING);
    Expr squash = strength.times(area);
    Optional<Expr> pull = Optional.of(squash);
    if (section.material() == Pile.Material.PHC) {
      Variable prestress = Prestress.of(design.fields()).effective();
      squash = crushing.minus(prestress).times(area);
      pull = Optional.of(prestress.times(area));
    } else if (section.material() == Pile.Material.CONCRETE) {
      squash = crushing.times(section.leastArea());
      pull = body.bars().map(bars -> bars.strength().times(bars.area()));
    } else if (PileStructure.isCasing(design.pile())) {
      squash = CasingMember.squash(design.fields(), section, strength);
    }
    Variable compression = sheet.step("P_y", "body.strength.compression", squash, Measure.FORCE);
    Optional<SlenderColumn> column =
        body.critical().map(load -> SlenderColumn.write(design, compression, load, "P_yb", sheet));
    Optional<Variable> steel = Optional.of(strength).filter(any -> section.material().isSteel());
    return new StrengthChecks(
        design,
        column.map(SlenderColumn::capacity).orElse(compression),
        pull.map(load -> sheet.step("T_y", "body.strength.tension", load, Measure.FORCE)),
        steel.map(
            stress ->
                sheet.step(
                    "M_yield,0",
                    "body.strength.moment",
                    stress.times(section.sectionModulus()),
                    Measure.MOMENT)),
        steel.map(
            stress ->
                sheet.step(
                    "V_y",
                    "body.strength.shear",
                    Stresses.inShear(stress).times(section.geometry().shearArea()),
                    Measure.FORCE)),
        column);
  }

  /** The largest share of the section's strength that a load takes. */
  private Variable use(BodyForces forces, Optional<Downdrag> drag, Sheet sheet) {
    List<Expr> axial = new ArrayList<>();
    if (forces.largest().value() > 0) {
      axial.add(forces.largest().over(compression));
    }
    if (forces.smallest().value() < 0 && tension.isPresent()) {
      axial.add(forces.smallest().abs().over(tension.get()));
    }
    Expr direct = largestOf(axial);
    if (forces.moment().value() > 0 && moment.isPresent()) {
      Variable bending =
          column.map(each -> each.moment(design, forces, sheet)).orElse(forces.moment());
      direct = direct.plus(bending.over(moment.get()));
    }
    List<Expr> uses = new ArrayList<>(List.of(direct));
    if (drag.isPresent()) {
      uses.add(forces.compression(design, drag, sheet).over(compression));
    }
    if (forces.shear().value() > 0 && shear.isPresent()) {
      uses.add(forces.shear().over(shear.get()));
    }
    return sheet.step("u", "body.strength.use", largestOf(uses), Measure.FACTOR);
  }

  private static Expr largestOf(List<Expr> terms) {
    if (terms.size() > 1) {
      return Expr.max(terms.toArray(Expr[]::new));
    }
    return terms.isEmpty() ? Expr.number(0) : terms.get(0);
  }
}
