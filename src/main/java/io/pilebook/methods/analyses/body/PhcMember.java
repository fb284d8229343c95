package io.pilebook.methods.analyses.body;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.section.GoverningCode;
import io.pilebook.methods.analyses.section.SectionProperties;
import io.pilebook.methods.analyses.section.StrengthCodes;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.codes.kds241210_2016.RailwayIncreases;
import io.pilebook.methods.codes.kds241420_2018.ConcreteStresses;
import io.pilebook.methods.materials.PhcCatalogue;
import io.pilebook.methods.materials.Prestress;
import io.pilebook.methods.materials.Stresses;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.LoadChecks;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.model.Structure;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A prestressed spun pile, which stays in compression. */
record PhcMember(Fields fields, SectionProperties section, Prestress concrete, Variable compression)
    implements Member {
  /** The least strength, in kPa, of the concrete that the catalogue assumes. */
  private static final double CATALOGUE_STRENGTH = 78_500;

  static PhcMember write(Pile pile, SectionProperties section, Sheet sheet) {
    Fields fields = pile.fields();
    Prestress concrete = Prestress.of(fields);
    sheet.given(concrete.strength());
    sheet.given(concrete.effective());
    Variable stress =
        Inputs.written(fields, PileKeys.ALLOWABLE_STRESS, "f_a", sheet)
            .orElseGet(() -> axialStress(fields, concrete, sheet));
    Optional<Variable> listed = catalogue(pile, concrete).map(sheet::given);
    // The building code's limit, and the engineer's, are already net of the prestress.
    boolean net = stress.overridden() || GoverningCode.of(fields).netOfPrestress();
    Expr load =
        listed
            .map(maker -> Expr.min(stress.times(section.area()), maker))
            .orElse((net ? stress : stress.minus(concrete.effective())).times(section.area()));
    return new PhcMember(
        fields, section, concrete, sheet.step("P_0", "body.basic", load, Measure.FORCE));
  }

  private static Variable axialStress(Fields fields, Prestress concrete, Sheet sheet) {
    Expr limit = GoverningCode.of(fields).prestressed(concrete);
    return sheet.step(
        "f_a", "body.concrete.axial", limit, Measure.STRENGTH, GoverningCode.clause(fields));
  }

  private static Optional<Variable> catalogue(Pile pile, Prestress concrete) {
    return Inputs.override(pile.fields(), BodyKeys.ALLOWABLE_LOAD, "P_m")
        .or(
            () ->
                concrete
                    .kind()
                    .filter(
                        kind ->
                            Relation.AT_LEAST.holds(
                                concrete.strength().value(), CATALOGUE_STRENGTH))
                    .flatMap(kind -> PhcCatalogue.allowableLoad(pile, kind.name()))
                    .map(
                        load ->
                            Inputs.tabulated(
                                "P_m", "body.phc.catalogue", Measure.FORCE.base(load))));
  }

  @Override
  public Optional<Variable> tension(Sheet sheet) {
    Expr load = concrete.effective().times(section.area());
    return Optional.of(sheet.step("T_a", "body.phc.tension", load, Measure.FORCE));
  }

  /** Prestress does not grow under an extreme load. */
  @Override
  public Variable tensionLimit(Variable longTerm, BodyForces forces, Sheet sheet) {
    return extremeTension(forces)
        .map(
            stress ->
                sheet.step(
                    "T_a,e",
                    text("body.short_term", text("body.tension.allowable")),
                    longTerm.plus(stress.times(section.area())),
                    Measure.FORCE))
        .orElse(longTerm);
  }

  private Optional<Variable> extremeTension(BodyForces forces) {
    return StrengthCodes.isExtreme(forces.load()) && !GoverningCode.ofBuildings(fields)
        ? Inputs.override(fields, BodyKeys.EXTREME_TENSION, "f_ta")
        : Optional.empty();
  }

  /** The railway code allows a tension from bending alone. */
  private Optional<Variable> bendingTension(BodyForces forces, Sheet sheet) {
    boolean railway =
        StrengthCodes.isExtreme(forces.load()) && Structure.of(fields) == Structure.RAILWAY_BRIDGE;
    return extremeTension(forces)
        .or(
            () ->
                RailwayIncreases.tension(concrete.effective())
                    .filter(any -> railway)
                    .map(stress -> sheet.given(stress, RailwayIncreases.TENSION)));
  }

  /** The shear at which the principal tension reaches what the concrete carries in pure shear. */
  @Override
  public Variable shearStress(BodyForces forces, Sheet sheet) {
    Variable tensile =
        forces.limit(ConcreteStresses.shear("f_v", concrete.strength(), sheet), sheet);
    Expr mean = concrete.effective().plus(forces.smallest().over(section.area()));

    Variable squeeze =
        sheet.step("f_n", "body.phc.mean", Stresses.notBelowZero(mean), Measure.STRENGTH);
    Expr stress = tensile.times(tensile.plus(squeeze)).sqrt();
    return sheet.step("τ_a", "body.phc.shear", stress, Measure.STRENGTH);
  }

  @Override
  public void bend(
      List<BodyForces> loads, BiFunction<BodyForces, Sheet, BodyForces> amplify, Sheet sheet) {
    Citation table = Sources.KDS_BRIDGES.table("4.1-3");

    Variable limit =
        Inputs.written(fields, BodyKeys.BENDING_STRESS, "f_ba", sheet)
            .orElseGet(() -> bendingStress(table, sheet));
    LoadChecks.write(
        loads, (load, page) -> squeezed(amplify.apply(load, page), limit, table, page), sheet);
    sheet.section(Chapter.BODY, text("body.bending_tension"));
    sheet.note(text("body.phc.no_tension"), table);
    LoadChecks.write(
        loads, (load, page) -> stretched(amplify.apply(load, page), table, page), sheet);
  }

  private Variable bendingStress(Citation table, Sheet sheet) {
    Expr scaled = concrete.strength().times(0.35);
    Expr tabulated = Expr.constant(28, Unit.MPA);
    if (Relation.LESS.holds(scaled.value(), tabulated.value())) {
      sheet.note(text("body.phc.scaled"));
    }
    return sheet.step(
        "f_ba",
        BodyKeys.BENDING_STRESS.label(),
        Expr.min(scaled, tabulated),
        Measure.STRENGTH,
        table);
  }

  private Check squeezed(BodyForces forces, Variable limit, Citation table, Sheet sheet) {
    Expr sum =
        concrete
            .effective()
            .plus(forces.largest().over(section.area()))
            .plus(forces.moment().over(section.sectionModulus()));
    Variable edge = sheet.step("f_c", "body.concrete.edge", sum, Measure.STRENGTH);
    return forces.check("body.bending", edge, forces.limit(limit, sheet), table);
  }

  private Check stretched(BodyForces forces, Citation table, Sheet sheet) {
    Expr bending = forces.moment().over(section.sectionModulus());
    Expr held = concrete.effective().plus(forces.smallest().over(section.area()));
    Expr reserve = bendingTension(forces, sheet).map(held::plus).orElse(held);
    return forces.check(
        "body.bending_tension",
        sheet.step("f_b", "body.phc.bending", bending, Measure.STRENGTH),
        sheet.step("f_r", "body.phc.reserve", reserve, Measure.STRENGTH),
        table);
  }

  @Override
  public @Nullable Citation citation() {
    return GoverningCode.clause(fields);
  }
}
