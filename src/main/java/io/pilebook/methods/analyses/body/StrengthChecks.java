package io.pilebook.methods.analyses.body;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Plot;
import io.pilebook.methods.analyses.section.InteractionPlot;
import io.pilebook.methods.analyses.section.PileStructure;
import io.pilebook.methods.analyses.section.SectionProperties;
import io.pilebook.methods.analyses.section.SteelStrength;
import io.pilebook.methods.analyses.section.StrengthCodes;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.codes.SteelFactors;
import io.pilebook.methods.codes.kds143110_2024.SteelMembers;
import io.pilebook.methods.codes.kds241431_2018.BridgeSteel;
import io.pilebook.methods.materials.Prestress;
import io.pilebook.methods.materials.SectionKeys;
import io.pilebook.methods.materials.SteelGrade;
import io.pilebook.methods.piles.Conventions;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.LoadChecks;
import io.pilebook.methods.steps.Missing;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import io.pilebook.model.PileKeys;
import io.pilebook.model.Structure;
import io.pilebook.model.keys.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Sets factored loads against the design strength of the section, whatever it is made of. */
final class StrengthChecks {
  static final String ID = "body.strength";
  static final String SHEAR = "body.strength_shear";

  private StrengthChecks() {}

  /** Whether these checks stand in for the allowable stresses of service loads. */
  static boolean suffice(Design design, SectionProperties section) {
    return section.material().isSteel()
        && missing(design.fields(), section).isEmpty()
        && !design.loads(Load.LimitState.STRENGTH).isEmpty()
        && design.fields().has(BodyKeys.RESISTANCE_FACTOR);
  }

  /** Whether they stand in for those of extreme loads. */
  static boolean replaceExtreme(Design design) {
    return DesignBasis.of(design).factorsLoads()
        && design.fields().get(BodyKeys.EXTREME_LIMIT) == BodyKeys.ExtremeLimit.STRENGTH;
  }

  private static List<String> missing(Fields fields, SectionProperties section) {
    return switch (section.material()) {
      case STEEL_PIPE, STEEL_H ->
          SteelGrade.yieldOf(fields).isPresent()
              ? List.of()
              : List.of(SectionKeys.YIELD_STRENGTH.path());
      case PHC -> Prestress.missing(fields);
      case CONCRETE -> Missing.among(fields, PileKeys.CONCRETE_STRENGTH);
    };
  }

  /** Returns the checks that the compression enters. */
  static List<Check> write(BodyChecks body, List<BodyForces> all, Sheet sheet) {
    Design design = body.design();
    List<BodyForces> loads =
        all.stream().filter(each -> StrengthCodes.meet(design, each.load())).toList();
    if (loads.isEmpty()) {
      return List.of();
    }
    sheet.section(Chapter.BODY, text(ID));
    List<String> missing = missing(design.fields(), body.section());
    if (!missing.isEmpty()) {
      sheet.notChecked(ID, text("body.strength.unchecked"), missing);
      return body.critical()
          .map(critical -> againstBuckling(body, loads, critical, sheet))
          .orElse(List.of());
    }
    sheet.note(StrengthCodes.basis(design));
    return body.section().material().isSteel()
        ? steel(body, loads, sheet)
        : new ConcreteStrength(body).write(loads, sheet);
  }

  /** No material is strong enough for a load that buckles the pile. */
  private static List<Check> againstBuckling(
      BodyChecks body, List<BodyForces> loads, Variable critical, Sheet sheet) {
    return LoadChecks.write(
        loads,
        (each, page) ->
            StrengthCodes.ofUse(
                ID,
                text(ID),
                each.load(),
                List.of(each.compression(body.design(), body.drag(), page).over(critical)),
                Sources.KDS.clause("2.4(2)"),
                page),
        sheet);
  }

  private static List<Check> steel(BodyChecks body, List<BodyForces> loads, Sheet sheet) {
    Design design = body.design();
    Fields fields = design.fields();
    Variable strength = SteelGrade.yieldOf(fields).orElseThrow();
    Optional<Variable> own = Inputs.written(fields, BodyKeys.RESISTANCE_FACTOR, "ϕ_b", sheet);
    BridgeSteel.Driving driving = own.isPresent() ? BridgeSteel.Driving.NONE : driving(body, sheet);
    Optional<Expr> filled =
        PileStructure.isCasing(design.pile())
            ? Optional.of(CasingMember.squash(fields, body.section(), strength))
            : Optional.empty();
    SteelStrength steel =
        SteelStrength.write(design, body.section(), strength, filled, body.critical(), own, sheet);
    Function<BodyForces, SteelFactors> factors =
        each -> StrengthCodes.steel(design, driving, StrengthCodes.isExtreme(each.load()));
    List<Check> checks =
        LoadChecks.write(
            loads,
            (each, page) -> {
              Variable dragged = each.compression(design, body.drag(), page);
              Variable moment = each.magnified(design, body.critical(), page);
              return StrengthCodes.ofUse(
                  ID,
                  text(ID),
                  each.load(),
                  steel.shares(
                      factors.apply(each), dragged, each.largest(), each.smallest(), moment, page),
                  SteelStrength.INTERACTION,
                  page);
            },
            sheet);
    SteelFactors usual = StrengthCodes.steel(design, driving, false);
    List<Plot.Series> curves =
        new ArrayList<>(
            List.of(
                new Plot.Series(
                    text("strength.diagram.curve", SteelMembers.CODE.shortName()),
                    steel.envelope(usual),
                    Plot.Style.MAIN)));
    loads.stream()
        .map(factors)
        .filter(each -> own.isEmpty() && !each.equals(usual))
        .findFirst()
        .ifPresent(
            extreme ->
                curves.add(
                    new Plot.Series(
                        text("strength.diagram.extreme", SteelMembers.CODE.shortName()),
                        steel.envelope(extreme),
                        Plot.Style.LINE)));
    draw(design, loads, body.critical(), curves, checks, sheet);
    sheet.section(Chapter.BODY, text(SHEAR));
    LoadChecks.write(
        sheared(loads),
        (each, page) ->
            each.check(SHEAR, each.shear(), steel.designShear(factors.apply(each), page), null),
        sheet);
    return checks;
  }

  /** Only the bridge code asks how the pile goes in. */
  private static BridgeSteel.Driving driving(BodyChecks body, Sheet sheet) {
    if (!body.pile().has(Conventions.Trait.HAMMERED)
        || body.design().structure() == Structure.BUILDING) {
      return BridgeSteel.Driving.NONE;
    }
    boolean hard = body.design().fields().get(BodyKeys.HARD_DRIVING);
    sheet.note(
        text(hard ? "body.strength.hard_driving" : "body.strength.good_driving"),
        BridgeSteel.FACTORS);
    return hard ? BridgeSteel.Driving.HARD : BridgeSteel.Driving.GOOD;
  }

  static List<BodyForces> sheared(List<BodyForces> loads) {
    return loads.stream().filter(each -> each.shear().value() > 0).toList();
  }

  /** The P–M diagram, unless nothing bends the pile. */
  static void draw(
      Design design,
      List<BodyForces> loads,
      Optional<Variable> elastic,
      List<Plot.Series> curves,
      List<Check> checks,
      Sheet sheet) {
    if (loads.stream().anyMatch(each -> each.moment().value() > 0)) {

      List<InteractionPlot.Demand> demands =
          loads.stream()
              .map(
                  each ->
                      new InteractionPlot.Demand(
                          each.load().name(),
                          each.magnified(design, elastic, Sheet.SCRAP).value(),
                          each.largest().value(),
                          each.smallest().value()))
              .toList();
      sheet.figure(InteractionPlot.ofStrength(curves, demands, checks), null);
    }
  }
}
