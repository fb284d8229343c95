package io.pilebook.methods;

import io.pilebook.calc.Calculation;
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
  private final CheckedStructures.@Nullable From elsewhere;
  private final Problems problems = new Problems();
  private List<Layer> liquefied = List.of();

  Analyses(Design design, Sheet sheet, CheckedStructures.@Nullable From elsewhere) {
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
        new Situations(
                design,
                liquefied,
                (other, page) -> new Analyses(other, page, null).all(pile),
                (other, page) -> new Analyses(other, page, null).bodyAlone(pile))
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
    PileForces forces =
        DisplacementMethod.of(design, pile.conventions(), structure, sheet)
            .result()
            .map(CapResponse::forces)
            .orElseGet(() -> Reactions.of(design, sheet));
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

  private Finding<AxialResistance> analyse(PileMethod pile) {
    GroupRules rules = pile.groupRules();
    Conventions usage = pile.conventions();

    // The load on one pile, and what the ground gives it.

    Finding<PileStructure> structure =
        always(
            () ->
                PileStructure.of(
                    design, pile.narrowing(design), HeadAnalysis.holdsPipe(design), sheet));
    Finding<CapResponse> cap =
        find(() -> DisplacementMethod.of(design, usage, need(structure), sheet));
    Finding<PileForces> forces =
        always(
            () ->
                cap.result().map(CapResponse::forces).orElseGet(() -> Reactions.of(design, sheet)));
    with(forces, found -> Combining.publish(found, sheet));
    Finding<AxialResistance> axial = always(() -> PileResistance.compression(design, pile, sheet));
    Finding<UpliftResistance> uplift =
        find(() -> PileResistance.uplift(design, pile, need(axial), need(forces), sheet));

    // What takes from that, and the checks of the ground.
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

    // How the pile moves.
    with(
        structure,
        member ->
            SettlementAnalysis.check(
                design, usage, need(forces), need(axial), weak, group, drag, member, sheet));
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

    // The same checks, with the axial force that the heads' fixing moments add.
    Recheck again = new Recheck("fixing", Text.text("lateral.fixing.condition"), sheet);
    with(
        fixing,
        fixed -> {
          AxialResistance ground = need(axial);
          again.write(
              Chapter.AXIAL,
              page -> AxialChecks.compression(design, fixed, ground, weak, group, drag, page));
          if (fixed.anyTension()) {
            again.write(
                Chapter.UPLIFT,
                page -> {
                  uplift
                      .result()
                      .or(() -> PileResistance.uplift(design, pile, ground, fixed, page).result())
                      .ifPresent(held -> AxialChecks.uplift(design, fixed, held, page));
                  group
                      .result()
                      .ifPresent(
                          piles ->
                              new GroupUplift(design, rules, ground).check(piles, fixed, page));
                });
          }
        });

    // The pile itself, and its head.
    Consumer<BodyStrength> governing =
        strength -> Governing.write(design, need(axial), need(bearing), strength, sheet);
    Supplier<Finding<BodyStrength>> checks =
        () -> {
          Finding<BodyStrength> body =
              find(
                  () ->
                      BodyAnalysis.of(
                          design, usage, need(forces), need(structure), drag, lateral, sheet));
          with(body, governing);
          with(
              structure,
              member -> HeadAnalysis.check(design, need(forces), member, lateral, sheet));
          with(
              fixing,
              fixed -> {
                PileStructure member = need(structure);
                again.write(
                    Chapter.BODY,
                    page -> BodyAnalysis.of(design, usage, fixed, member, drag, lateral, page));
                again.write(
                    Chapter.HEAD, page -> HeadAnalysis.check(design, fixed, member, lateral, page));
              });
          return body;
        };
    CheckedStructures.From known = elsewhere;
    if (known == null || !(drag instanceof Finding.NotApplicable) || !problems.all().isEmpty()) {
      Finding<BodyStrength> unused = checks.get();
    } else {
      unlessCovered(known, known.demands(need(forces), lateral, fixing), checks, governing);
    }
    with(
        axial,
        any ->
            SiteConditions.check(design, (site, page) -> pile.nominal(site, page).total(), sheet));
    problems.run(() -> pile.rules(design, sheet));
    return axial;
  }

  /** Makes the checks of body and head, unless another borehole's are known to be as severe. */
  private void unlessCovered(
      CheckedStructures.From known,
      CheckedStructures.Demands demands,
      Supplier<Finding<BodyStrength>> checks,
      Consumer<BodyStrength> governing) {
    CheckedStructures.Found found = known.covering(demands).orElse(null);
    if (found == null) {
      Calculation before = sheet.finish();
      known.keep(demands, checks.get(), before, sheet.finish());
    } else {
      sheet.include(found.findings());
      with(found.body(), governing);
    }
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
