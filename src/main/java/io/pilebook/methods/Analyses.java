package io.pilebook.methods;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.axial.AxialChecks;
import io.pilebook.methods.analyses.axial.Bearing;
import io.pilebook.methods.analyses.axial.PileResistance;
import io.pilebook.methods.analyses.body.BodyAnalysis;
import io.pilebook.methods.analyses.body.BodyStrength;
import io.pilebook.methods.analyses.body.Governing;
import io.pilebook.methods.analyses.combinations.Combining;
import io.pilebook.methods.analyses.displacement.CapResponse;
import io.pilebook.methods.analyses.displacement.DisplacementMethod;
import io.pilebook.methods.analyses.downdrag.Downdrag;
import io.pilebook.methods.analyses.downdrag.DowndragAnalysis;
import io.pilebook.methods.analyses.group.GroupAction;
import io.pilebook.methods.analyses.group.GroupAnalysis;
import io.pilebook.methods.analyses.group.GroupUplift;
import io.pilebook.methods.analyses.group.WeakLayer;
import io.pilebook.methods.analyses.head.HeadAnalysis;
import io.pilebook.methods.analyses.lateral.FixingMoments;
import io.pilebook.methods.analyses.lateral.LateralAnalysis;
import io.pilebook.methods.analyses.lateral.LateralResponse;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.methods.analyses.reactions.Reactions;
import io.pilebook.methods.analyses.section.PileStructure;
import io.pilebook.methods.analyses.settlement.SettlementAnalysis;
import io.pilebook.methods.analyses.site.Liquefaction;
import io.pilebook.methods.analyses.site.SiteConditions;
import io.pilebook.methods.analyses.site.Situations;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.basis.UpliftResistance;
import io.pilebook.methods.conditions.LogFigure;
import io.pilebook.methods.piles.Conventions;
import io.pilebook.methods.piles.GroupRules;
import io.pilebook.methods.piles.PileMethod;
import io.pilebook.methods.piles.granular.GranularAnalysis;
import io.pilebook.methods.steps.Finding;
import io.pilebook.methods.steps.Recheck;
import io.pilebook.model.Design;
import io.pilebook.model.Layer;
import io.pilebook.model.keys.Problem;
import io.pilebook.model.keys.Problems;
import io.pilebook.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One run of the analyses. Each takes what it needs of the earlier ones, so a wrong order does not
 * compile.
 */
final class Analyses {
  private final Design design;
  private final Sheet sheet;
  private final OtherHoles.@Nullable From elsewhere;
  private final Problems problems = new Problems();
  private List<Layer> liquefied = List.of();

  Analyses(Design design, Sheet sheet, OtherHoles.@Nullable From elsewhere) {
    this.design = design;
    this.sheet = sheet;
    this.elsewhere = elsewhere;
  }

  LogFigure.Found drawn(Optional<AxialResistance> axial) {
    return new LogFigure.Found(
        axial.map(AxialResistance::zones).orElse(List.of()),
        Registry.methodFor(design.pile().type())
            .flatMap(pile -> pile.narrowing(design))
            .map(Variable::value),
        liquefied);
  }

  Finding<AxialResistance> decide() {
    Combining.check(design, sheet);
    Finding<AxialResistance> axial = Finding.notApplicable();
    if (!design.pile().hasBody()) {
      if (design.hasGround()) {
        problems.run(
            () -> {
              GranularAnalysis.check(design, sheet);
              SiteConditions.check(design, GranularAnalysis::ultimate, sheet);
            });
        problems.run(() -> Liquefaction.underColumns(design, sheet));
      }
      problems.run(() -> HeadAnalysis.refuse(design));
      problems.run(() -> DisplacementMethod.refuseBatters(design));
    } else if (design.hasGround()) {
      PileMethod pile = Registry.methodFor(design.pile().type()).orElseThrow();
      axial = analyse(pile);
      liquefied = find(() -> Liquefaction.of(design, sheet)).result().orElse(List.of());
      if (problems.all().isEmpty()) {
        BiConsumer<Design, Sheet> again =
            (other, page) -> new Analyses(other, page, null).all(pile);
        FavourableBearingLength.warn(design, again, sheet);
        new Situations(
                design,
                liquefied,
                again,
                AxialOnly.of(again),
                AxialOnly.of((other, page) -> new Analyses(other, page, null).bodyAlone(pile)))
            .write(sheet);
      }
    } else {
      DisplacementMethod.refuseBatters(design);
      HeadAnalysis.alone(design, sheet);
    }
    problems.throwIfAny();
    return axial;
  }

  private void all(PileMethod pile) {
    Finding<AxialResistance> unused = analyse(pile);
    problems.throwIfAny();
  }

  private void bodyAlone(PileMethod pile) {
    PileStructure structure = PileStructure.of(design, pile.narrowing(design), false, sheet);
    PileForces forces = forces(DisplacementMethod.of(design, pile.conventions(), structure, sheet));
    Finding<BodyStrength> unused =
        BodyAnalysis.of(
            design,
            pile.conventions(),
            forces,
            structure,
            Finding.notApplicable(),
            Finding.notApplicable(),
            sheet);
  }

  /** Those of the displacement method if it was used, and else a rigid cap's. */
  private PileForces forces(Finding<CapResponse> cap) {
    Reactions.Shared known =
        elsewhere == null ? new Reactions.Shared() : elsewhere.all().shares(design);
    return cap.result()
        .map(CapResponse::forces)
        .orElseGet(() -> Reactions.of(design, known, sheet));
  }

  /** What the ground gives a pile, and how that meets the loads. */
  private record Support(
      Finding<AxialResistance> axial,
      Finding<UpliftResistance> uplift,
      Finding<Downdrag> drag,
      Finding<WeakLayer> weak,
      Finding<GroupAction> group,
      Finding<Bearing> bearing) {}

  /** The pile, and what the loads do to it; {@code fixing} adds the heads' fixing moments. */
  private record Loaded(
      Finding<PileStructure> structure,
      Finding<PileForces> forces,
      Finding<LateralResponse> lateral,
      Finding<PileForces> fixing) {}

  private Finding<AxialResistance> analyse(PileMethod pile) {
    Conventions usage = pile.conventions();
    Finding<PileStructure> structure =
        always(
            () ->
                PileStructure.of(
                    design, pile.narrowing(design), HeadAnalysis.holdsPipe(design), sheet));
    Finding<CapResponse> cap =
        find(() -> DisplacementMethod.of(design, usage, need(structure), sheet));
    Finding<PileForces> forces = always(() -> forces(cap));
    with(forces, found -> Combining.publish(found, sheet));

    Support ground = checkGround(pile, forces);
    with(
        structure,
        member ->
            SettlementAnalysis.check(
                design,
                usage,
                need(forces),
                need(ground.axial),
                ground.weak,
                ground.group,
                ground.drag,
                member,
                sheet));
    Finding<LateralResponse> lateral =
        find(
            () ->
                LateralAnalysis.of(
                    design,
                    usage,
                    need(forces),
                    need(structure),
                    cap.map(CapResponse::bending),
                    sheet));
    Finding<PileForces> fixing = find(() -> FixingMoments.of(design, need(forces), lateral, sheet));
    with(fixing, fixed -> recheckGround(pile, ground, fixed));

    if (elsewhere == null || !elsewhere.all().verdictOnly() || !sheet.hasFailed()) {
      checkPileUnlessCovered(usage, ground, new Loaded(structure, forces, lateral, fixing));
    }
    with(
        ground.axial,
        any ->
            SiteConditions.check(design, (site, page) -> pile.nominal(site, page).total(), sheet));
    problems.run(() -> pile.rules(design, sheet));
    return ground.axial;
  }

  private Support checkGround(PileMethod pile, Finding<PileForces> forces) {
    GroupRules rules = pile.groupRules();
    Finding<AxialResistance> axial = always(() -> PileResistance.compression(design, pile, sheet));
    Finding<UpliftResistance> uplift =
        find(() -> PileResistance.uplift(design, pile, need(axial), need(forces), sheet));
    Finding<Downdrag> drag =
        find(() -> DowndragAnalysis.of(design, pile.dragRules(), need(axial), sheet));
    Finding<WeakLayer> weak = find(() -> WeakLayer.find(design, pile, need(axial), sheet));
    Finding<GroupAction> group =
        find(() -> GroupAnalysis.of(design, rules, need(axial), weak, drag, sheet));
    Finding<Bearing> bearing =
        always(
            () ->
                AxialChecks.compression(
                    design, need(forces), need(axial), weak, group, drag, sheet));
    with(uplift, held -> AxialChecks.uplift(design, need(forces), held, sheet));
    with(
        group,
        piles -> new GroupUplift(design, rules, need(axial)).check(piles, need(forces), sheet));
    return new Support(axial, uplift, drag, weak, group, bearing);
  }

  /** The same checks, with the axial force that the heads' fixing moments add. */
  private void recheckGround(PileMethod pile, Support ground, PileForces fixed) {
    AxialResistance axial = need(ground.axial);
    withFixing(
        Chapter.AXIAL,
        page ->
            AxialChecks.compression(
                design, fixed, axial, ground.weak, ground.group, ground.drag, page));
    if (fixed.anyTension()) {
      withFixing(
          Chapter.UPLIFT,
          page -> {
            ground
                .uplift
                .result()
                .or(() -> PileResistance.uplift(design, pile, axial, fixed, page).result())
                .ifPresent(held -> AxialChecks.uplift(design, fixed, held, page));
            ground
                .group
                .result()
                .ifPresent(
                    piles ->
                        new GroupUplift(design, pile.groupRules(), axial)
                            .check(piles, fixed, page));
          });
    }
  }

  private void withFixing(Chapter chapter, Consumer<Sheet> checks) {
    new Recheck("fixing", Text.text("lateral.fixing.condition"), sheet).write(chapter, checks);
  }

  /** A drag differs from one borehole to the next, so with one no other borehole covers this. */
  private void checkPileUnlessCovered(Conventions usage, Support ground, Loaded pile) {
    if (elsewhere == null
        || !(ground.drag instanceof Finding.NotApplicable)
        || !problems.all().isEmpty()) {
      Finding<BodyStrength> unused = checkPile(usage, ground, pile);
      return;
    }
    elsewhere
        .all()
        .structures()
        .unlessCovered(
            new CheckedStructures.Demands(
                elsewhere.strength(),
                need(pile.structure),
                need(pile.forces),
                pile.lateral,
                pile.fixing),
            () -> checkPile(usage, ground, pile),
            body -> compare(ground, body),
            sheet);
  }

  /** Its body and its head. */
  private Finding<BodyStrength> checkPile(Conventions usage, Support ground, Loaded pile) {
    Finding<BodyStrength> body =
        find(
            () ->
                BodyAnalysis.of(
                    design,
                    usage,
                    need(pile.forces),
                    need(pile.structure),
                    ground.drag,
                    pile.lateral,
                    sheet));
    compare(ground, body);
    with(
        pile.structure,
        member -> HeadAnalysis.check(design, need(pile.forces), member, pile.lateral, sheet));
    with(
        pile.fixing,
        fixed -> {
          PileStructure member = need(pile.structure);
          withFixing(
              Chapter.BODY,
              page ->
                  BodyAnalysis.of(design, usage, fixed, member, ground.drag, pile.lateral, page));
          withFixing(
              Chapter.HEAD, page -> HeadAnalysis.check(design, fixed, member, pile.lateral, page));
        });
    return body;
  }

  private void compare(Support ground, Finding<BodyStrength> body) {
    with(
        body,
        strength ->
            Governing.write(design, need(ground.axial), need(ground.bearing), strength, sheet));
  }

  /** An analysis that stops on bad input lets the others go on, so that all faults show at once. */
  private <T> Finding<T> find(Supplier<Finding<T>> analysis) {
    return problems
        .attempt(analysis)
        .orElseGet(
            () -> new Finding.Unchecked<>(problems.all().stream().map(Problem::key).toList()));
  }

  private <T> Finding<T> always(Supplier<T> analysis) {
    return find(() -> Finding.done(analysis.get()));
  }

  private <T> void with(Finding<T> finding, Consumer<T> analysis) {
    finding.result().ifPresent(result -> problems.run(() -> analysis.accept(result)));
  }

  /** What {@link #always} found. Only bad input takes it away, and then nothing is reported. */
  private <T> T need(Finding<T> finding) {
    if (finding.result().isEmpty()) {
      problems.throwIfAny();
    }
    return finding.result().orElseThrow();
  }
}
