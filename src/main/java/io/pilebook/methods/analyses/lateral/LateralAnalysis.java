package io.pilebook.methods.analyses.lateral;

import static io.pilebook.methods.catalogue.Provision.calculated;
import static io.pilebook.methods.catalogue.Provision.checked;
import static io.pilebook.methods.catalogue.Provision.leftToEngineer;
import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.methods.analyses.reactions.Tripod;
import io.pilebook.methods.analyses.section.PileStructure;
import io.pilebook.methods.analyses.section.SectionProperties;
import io.pilebook.methods.analyses.section.YieldMoment;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.catalogue.Method;
import io.pilebook.methods.catalogue.Provision;
import io.pilebook.methods.catalogue.PublishedExample;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.piles.Conventions;
import io.pilebook.methods.steps.Finding;
import io.pilebook.model.Design;
import io.pilebook.model.GroupKeys;
import io.pilebook.model.Load;
import io.pilebook.model.LoadKeys;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Key;
import io.pilebook.text.Text;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** Finds the {@link LateralResponse}, and checks lateral resistance and displacement. */
public final class LateralAnalysis implements Method {
  private static final String ID = "lateral";

  @Override
  public List<Key<?>> keys() {
    return LateralKeys.KEYS.all();
  }

  /**
   * With {@code solved}, the displacement method has found the response together with the forces.
   */
  public static Finding<LateralResponse> of(
      Design design,
      Conventions pile,
      PileForces forces,
      PileStructure structure,
      Finding<LateralResponse> solved,
      Sheet sheet) {
    DisplacementChecks.refuseLooseLimit(design);
    List<PileForces.Case> bent =
        forces.cases().stream()
            .filter(
                each ->
                    each.load().shear() != 0
                        || each.shear().value() != 0
                        || each.moment().value() != 0)
            .toList();
    if (!bent.isEmpty()) {
      listAbsentLoads(design, bent, sheet);
    } else if (design.fields().hasSection(ID)
        && design.loads().stream().noneMatch(LateralAnalysis::statesShear)) {
      sheet.notChecked(ID, text("lateral.no_load"), LoadKeys.SHEAR.path());
    }
    if (bent.isEmpty()) {
      return solved.map(response -> judged(design, response, sheet));
    }
    SectionProperties section = structure.section().result().orElse(null);
    if (section == null) {
      return Finding.listed(ID, text("lateral.unchecked"), structure.section().missing(), sheet);
    }
    if (Tripod.applies(design)) {
      tripod(design, section, bent, sheet);
      return Finding.notApplicable();
    }
    Embedment ground = Embedment.of(design);
    boolean byDisplacement = LateralKeys.byDisplacement(design);
    if (!byDisplacement) {
      assumptions(ground, pile, section, bent, sheet);
      design.group().ifPresent(group -> Twist.list(group, bent, sheet));
    }
    if (pile.has(Conventions.Trait.HAMMERED)) {
      sheet.remark(text("lateral.remark.backfill"), KDS.clause("2.3(8)"));
    }
    ResistanceChecks.write(
        ground,
        new YieldMoment(design.fields(), section, structure.bars().result()),
        bent.stream()
            .filter(each -> each.shear().value() != 0 || each.moment().value() != 0)
            .toList(),
        sheet);
    if (byDisplacement) {
      return solved.map(response -> judged(design, response, sheet));
    }
    return bending(ground, section, sheet)
        .map(
            bending -> {
              LateralResponse response =
                  judged(design, Responses.write(ground, bending, bent, sheet), sheet);
              CapRotation.warn(new AxialSpring(design, pile, section), response, sheet);
              return response;
            });
  }

  private static boolean statesShear(Load load) {
    return load.fields().has(LoadKeys.SHEAR);
  }

  /** Strength and service loads describe the same actions, so one kind alone leaves a check out. */
  private static void listAbsentLoads(Design design, List<PileForces.Case> bent, Sheet sheet) {
    Set<Load.LimitState> acting = EnumSet.noneOf(Load.LimitState.class);
    bent.forEach(each -> acting.add(each.load().limitState()));
    Predicate<Load.LimitState> silent =
        state ->
            !acting.contains(state)
                && design.loads(state).stream().noneMatch(LateralAnalysis::statesShear);
    if (acting.contains(Load.LimitState.STRENGTH) && silent.test(Load.LimitState.SERVICE)) {
      sheet.notChecked(DisplacementChecks.ID, text("lateral.no_service"), LoadKeys.SHEAR.path());
    }
    Load.LimitState usual = DesignBasis.of(design).usualState();
    if (!acting.equals(Set.of(Load.LimitState.EXTREME)) && silent.test(usual)) {
      sheet.notChecked(
          "lateral.resistance", text("lateral.no_usual", usual.label()), LoadKeys.SHEAR.path());
    } else if (usual != Load.LimitState.STRENGTH
        && bent.stream()
            .map(PileForces.Case::load)
            .anyMatch(
                load ->
                    load.limitState() == Load.LimitState.STRENGTH && !load.isCombinedByCode())) {
      sheet.notChecked(
          "lateral.strength_loads", text("lateral.strength_loads"), LoadKeys.LIMIT_STATE.path());
    }
  }

  private static void tripod(
      Design design, SectionProperties section, List<PileForces.Case> bent, Sheet sheet) {
    if (bent.stream().anyMatch(each -> each.moment().value() != 0)) {
      sheet.notChecked(
          "lateral.moment",
          text("lateral.tripod.moment"),
          GroupKeys.ROWS.path(),
          GroupKeys.COLUMNS.path());
    }
    DisplacementChecks.write(
        design,
        bent.stream().map(PileForces.Case::load).toList(),
        (load, page) -> DisplacementChecks.ofTripod(design, section, load, page),
        sheet);
  }

  private static void assumptions(
      Embedment ground,
      Conventions pile,
      SectionProperties section,
      List<PileForces.Case> bent,
      Sheet sheet) {
    Design design = ground.design();
    sheet.section(Chapter.LATERAL, text("lateral.assumptions"));

    sheet.note(headNote(design), pile.lateralClause());
    if (bent.stream().anyMatch(each -> each.moment().value() != 0)) {
      sheet.note(text("lateral.head.moment"));
    }
    if (design.fields().get(PileKeys.BATTER).value() > 0) {
      sheet.note(text("lateral.batter"));
    }
    ground.describe(section.stiffness(), sheet);
  }

  private static Text headNote(Design design) {
    if (Restraint.surelyFixed(design)) {
      return text("lateral.head.fixed");
    }
    return text(design.fields().has(LateralKeys.HEAD) ? "lateral.head.free" : "lateral.head.both");
  }

  /** The keys that the soil springs still need. */
  public static List<String> missingSprings(Design design, SectionProperties section) {
    Embedment ground = Embedment.of(design);
    return nonlinear(design)
        ? PyAnalysis.missing(ground)
        : Subgrade.missing(ground, section.stiffness());
  }

  /** Whether every pile takes the same shear, and bends alike in any direction. */
  public static boolean sharesShearEqually(Design design) {
    return !LateralKeys.byDisplacement(design) && !RowMultipliers.apply(design);
  }

  /** Whether the springs are p–y curves, whose analysis includes second-order moments. */
  public static boolean nonlinear(Design design) {
    return design.fields().get(LateralKeys.METHOD) == LateralKeys.Springs.PY;
  }

  private static Finding<Bending> bending(
      Embedment ground, SectionProperties section, Sheet sheet) {
    List<String> missing = missingSprings(ground.design(), section);
    if (!missing.isEmpty()) {
      return Finding.listed(
          DisplacementChecks.ID, text("lateral.bending.unchecked"), missing, sheet);
    }
    return Finding.done(
        nonlinear(ground.design())
            ? PyAnalysis.write(ground, section.stiffness(), sheet)
            : Chang.write(ground, section.stiffness(), sheet));
  }

  private static LateralResponse judged(Design design, LateralResponse response, Sheet sheet) {
    List<LateralResponse.Case> cases = response.cases();
    if (!cases.isEmpty()) {
      sheet.publish(
          "lateral.head_moment", Responses.largest(cases, LateralResponse.Case::headMoment));
      sheet.publish(
          "lateral.moment_max", Responses.largest(cases, LateralResponse.Case::largestMoment));
      sheet.publish(
          "lateral.shear_max", Responses.largest(cases, LateralResponse.Case::largestShear));
    }
    DisplacementChecks.write(
        design,
        cases.stream().map(LateralResponse.Case::load).toList(),
        (load, page) -> response.under(load).orElseThrow().displacement(),
        sheet);
    return response;
  }

  @Override
  public List<Provision> provisions() {
    return List.of(
        checked(KDS.clause("2.2(2)"), "lateral.provision.displacement"),
        calculated(KDS.clause("2.3(8)"), "lateral.provision.interaction"),
        leftToEngineer(KDS.clause("2.3(8)"), "lateral.provision.backfill"),
        checked(KDS.clause("2.3(11)"), "lateral.provision.group"),
        checked(KDS.clause("3.2(2)"), "lateral.provision.displacement"),
        calculated(KDS.clause("3.3(8)"), "lateral.provision.interaction"));
  }

  @Override
  public List<PublishedExample> examples() {
    Citation openpile = new Source("verification.source.openpile").whole();
    return List.of(
        new PublishedExample(
            "lateral-broms",
            new Source("verification.source.reese").clause("A.1.1.1"),
            cites(LimitPressure.BROMS)),
        new PublishedExample("lateral-subgrade", Sources.FORUM8.whole(), cites(Subgrade.PRACTICE)),
        new PublishedExample(
            "py-micropile", Sources.FHWA_MICROPILES.whole(), cites(SandCurves.API)),
        new PublishedExample("py-sand", openpile, cites(SandCurves.API)),
        new PublishedExample("py-clay", openpile, cites(ClayCurves.MATLOCK)),
        new PublishedExample(
            "py-layered", openpile, cites(SandCurves.API).and(cites(ClayCurves.MATLOCK))));
  }

  private static BiPredicate<Design, Calculation> cites(Source source) {
    return (design, calculation) -> calculation.sources().contains(source);
  }
}
