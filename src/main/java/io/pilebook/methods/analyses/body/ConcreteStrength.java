package io.pilebook.methods.analyses.body;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Plot;
import io.pilebook.methods.analyses.section.ColumnStrength;
import io.pilebook.methods.analyses.section.InteractionPlot;
import io.pilebook.methods.analyses.section.Reinforcement;
import io.pilebook.methods.analyses.section.SectionProperties;
import io.pilebook.methods.analyses.section.SectionShape;
import io.pilebook.methods.analyses.section.StrengthCodes;
import io.pilebook.methods.codes.ConcreteDesign;
import io.pilebook.methods.codes.kds142020_2022.BuildingConcrete;
import io.pilebook.methods.materials.Prestress;
import io.pilebook.methods.materials.Stresses;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.LoadChecks;
import io.pilebook.model.Design;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Factored loads on a reinforced, plain or prestressed section. */
record ConcreteStrength(BodyChecks body) {
  /** The share of the elastic buckling load that magnifies a moment. */
  private static final double STIFFNESS_FACTOR = 0.75;

  /** The effective depth of a round section, over its diameter. */
  static final double EFFECTIVE_DEPTH = 0.8;

  private Design design() {
    return body.design();
  }

  private SectionProperties section() {
    return body.section();
  }

  private Optional<Prestress> prestress() {
    return section().material() == Pile.Material.PHC
        ? Optional.of(Prestress.of(design().fields()))
        : Optional.empty();
  }

  private Variable strength() {
    return prestress()
        .map(Prestress::strength)
        .orElseGet(() -> Inputs.required(design().fields(), PileKeys.CONCRETE_STRENGTH, "f_ck"));
  }

  private boolean plain() {
    return prestress().isEmpty() && body.bars().isEmpty();
  }

  List<Check> write(List<BodyForces> loads, Sheet sheet) {
    sheet.note(
        text(
            plain()
                ? "body.strength.plain"
                : prestress().isPresent()
                    ? "body.strength.prestressed"
                    : "body.strength.reinforced"));
    Optional<Variable> elastic =
        body.critical()
            .map(
                load ->
                    sheet.step(
                        "P_ed",
                        "body.strength.elastic",
                        load.times(STIFFNESS_FACTOR),
                        Measure.FORCE,
                        BuildingConcrete.FLEXURE.equation("4.4-5")));
    if (section().leastArea().value() < section().area().value()
        && loads.stream().anyMatch(each -> each.moment().value() > 0)) {
      sheet.warn(text("body.concrete.socket"));
    }
    List<Check> checks =
        LoadChecks.write(
            loads,
            (each, page) ->
                StrengthCodes.worst(
                    design(),
                    each.load(),
                    (code, trial) -> flexure(code, each, elastic, trial),
                    page),
            sheet);
    if (plain()) {
      listIfBarsAreNeeded(loads, elastic, sheet);
    } else if (sheet.isPrinted()) {
      List<Plot.Series> curves =
          InteractionPlot.curves(
              design(),
              loads.stream().map(BodyForces::load).toList(),
              code -> column(code, Sheet.SCRAP),
              column ->
                  buckling(column.compression(), elastic, Sheet.SCRAP)
                      .orElse(column.compression())
                      .value());
      StrengthChecks.draw(design(), loads, elastic, curves, checks, sheet);
    }
    shear(StrengthChecks.sheared(loads), sheet);
    return checks;
  }

  private ColumnStrength column(ConcreteDesign code, Sheet sheet) {
    SectionShape shape = section().geometry();
    Expr ring =
        body.bars()
            .<Expr>map(Reinforcement::radius)
            .orElseGet(() -> shape.outside().plus(shape.bore().orElseThrow()).over(4));
    ColumnStrength.Round round =
        new ColumnStrength.Round(
            shape.outside(), shape.bore(), section().leastArea(), strength(), ring);
    return body.bars()
        .map(bars -> ColumnStrength.reinforced(code, round, bars.area(), bars.strength(), sheet))
        .orElseGet(
            () ->
                ColumnStrength.prestressed(
                    code, round, prestress().orElseThrow().effective(), sheet));
  }

  private Optional<Variable> buckling(Variable stocky, Optional<Variable> elastic, Sheet sheet) {
    return elastic.map(
        load -> SlenderColumn.write(design(), stocky, load, "P_db", sheet).capacity());
  }

  private Check flexure(
      ConcreteDesign code, BodyForces forces, Optional<Variable> elastic, Sheet sheet) {
    Variable moment = forces.magnified(design(), elastic, sheet);
    List<Expr> shares = new ArrayList<>();
    Variable stocky;
    if (plain()) {
      Expr squash = code.concrete(strength(), sheet).times(section().leastArea());
      stocky =
          sheet.step(
              "P_d",
              "strength.compression",
              code.compression(squash, true),
              Measure.FORCE,
              code.flexure());
      shares.add(edgeForce(code, forces, moment).over(stocky));
    } else {
      ColumnStrength column = column(code, sheet);
      stocky = column.compression();
      shares.addAll(column.shares(forces.largest(), forces.smallest(), moment, sheet));
    }
    Variable dragged = forces.compression(design(), body.drag(), sheet);
    if (dragged.value() > 0) {
      if (elastic.isPresent() || dragged.value() > forces.largest().value()) {
        shares.add(ColumnStrength.share(dragged, buckling(stocky, elastic, sheet).orElse(stocky)));
      }
      ownLimit(sheet).ifPresent(limit -> shares.add(ColumnStrength.share(dragged, limit)));
    }
    return StrengthCodes.ofUse(
        StrengthChecks.ID, text(StrengthChecks.ID), forces.load(), shares, code.flexure(), sheet);
  }

  /** The axial force that would stress all of an uncracked section as this load does its edge. */
  private Expr edgeForce(ConcreteDesign code, BodyForces forces, Variable moment) {
    Expr axial = forces.largest().value() >= 0 ? forces.largest() : Expr.constant(0, Unit.KN);
    Expr bending =
        code.eccentricity(section().geometry().outside())
            .map(axial::times)
            .filter(least -> least.value() > moment.value())
            .orElse(moment);
    return bending.value() > 0
        ? axial.plus(bending.times(section().area()).over(section().sectionModulus()))
        : axial;
  }

  /** The engineer's factor on the crushing load, which is met besides the code's. */
  private Optional<Variable> ownLimit(Sheet sheet) {
    Expr crushing = strength().times(Stresses.CRUSHING);
    Expr stress =
        prestress().map(concrete -> crushing.minus(concrete.effective())).orElse(crushing);
    return Inputs.override(design().fields(), BodyKeys.RESISTANCE_FACTOR, "ϕ_b")
        .map(
            factor ->
                sheet.step(
                    "P_d,b",
                    "body.strength.own",
                    factor.times(stress).times(section().leastArea()),
                    Measure.FORCE));
  }

  private void listIfBarsAreNeeded(
      List<BodyForces> loads, Optional<Variable> elastic, Sheet sheet) {
    for (BodyForces each : loads) {
      double axial = each.smallest().value() / section().area().value();
      double bending =
          each.magnified(design(), elastic, Sheet.SCRAP).value()
              / section().sectionModulus().value();
      if (!StrengthCodes.concrete(design(), StrengthCodes.isExtreme(each.load())).stream()
          .allMatch(code -> code.mayBePlain(strength(), axial, bending))) {
        sheet.notChecked(
            axial < 0 ? "body.tension" : "body.bending",
            text(axial < 0 ? "body.tension.unchecked" : "body.concrete.cracks"),
            Reinforcement.missing(design().fields()));
      }
    }
  }

  private void shear(List<BodyForces> loads, Sheet sheet) {
    if (loads.isEmpty()) {
      return;
    }
    sheet.section(Chapter.BODY, text(StrengthChecks.SHEAR));
    ConcreteDesign.Web web = web(sheet);
    List<Check> checks =
        LoadChecks.write(
            loads,
            (each, page) ->
                StrengthCodes.worst(
                    design(), each.load(), (code, trial) -> shear(code, web, each, trial), page),
            sheet);
    if (web.hoops().isPresent()) {
      if (!StrengthCodes.concrete(design(), false).stream()
          .allMatch(code -> code.counts(web.hoops().get(), web))) {
        sheet.warn(text("body.hoops.light"));
      }
    } else if (prestress().isEmpty() && !checks.stream().allMatch(Check::passes)) {
      sheet.warn(text("body.hoops.needed"));
    }
  }

  private ConcreteDesign.Web web(Sheet sheet) {
    SectionShape shape = section().geometry();
    Variable diameter = shape.outside();
    Variable width =
        shape
            .bore()
            .map(bore -> sheet.step("b_w", "body.strength.web", diameter.minus(bore), Measure.SIZE))
            .orElse(diameter);
    Variable depth =
        sheet.step(
            "d",
            "body.strength.depth",
            diameter.times(EFFECTIVE_DEPTH),
            Measure.SIZE,
            BuildingConcrete.SHEAR.clause("4.2.1(3)"));
    return new ConcreteDesign.Web(
        width,
        depth,
        section().area(),
        strength(),
        body.bars().map(Reinforcement::area),
        body.bars().flatMap(Reinforcement::hoops));
  }

  /** Little compression weakens the concrete, and much of it the struts. */
  private Check shear(ConcreteDesign code, ConcreteDesign.Web web, BodyForces forces, Sheet sheet) {
    BiFunction<Variable, Sheet, Variable> under =
        (axial, page) ->
            prestress()
                .map(
                    concrete ->
                        code.prestressedShear(
                            web,
                            new ConcreteDesign.Prestressed(
                                concrete.effective(),
                                section().sectionModulus(),
                                section().geometry().shearArea()),
                            axial,
                            forces.moment(),
                            page))
                .orElseGet(() -> code.shear(web, axial, page));
    boolean crushed =
        web.hoops().isPresent()
            && under.apply(forces.largest(), Sheet.SCRAP).value()
                < under.apply(forces.smallest(), Sheet.SCRAP).value();
    return forces.check(
        StrengthChecks.SHEAR,
        forces.shear(),
        under.apply(crushed ? forces.largest() : forces.smallest(), sheet),
        null);
  }
}
