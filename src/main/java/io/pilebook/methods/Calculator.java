package io.pilebook.methods;

import static io.pilebook.text.Text.text;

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
import io.pilebook.methods.analyses.reactions.HeadEffects;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.methods.analyses.reactions.Reactions;
import io.pilebook.methods.analyses.section.PileStructure;
import io.pilebook.methods.analyses.settlement.SettlementAnalysis;
import io.pilebook.methods.analyses.site.Liquefaction;
import io.pilebook.methods.analyses.site.SiteConditions;
import io.pilebook.methods.analyses.site.Situations;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.basis.UpliftResistance;
import io.pilebook.methods.conditions.Conditions;
import io.pilebook.methods.conditions.LogFigure;
import io.pilebook.methods.conditions.UnusedInputs;
import io.pilebook.methods.piles.Conventions;
import io.pilebook.methods.piles.GroupRules;
import io.pilebook.methods.piles.PileMethod;
import io.pilebook.methods.piles.granular.GranularAnalysis;
import io.pilebook.methods.steps.Finding;
import io.pilebook.methods.steps.Recheck;
import io.pilebook.model.Design;
import io.pilebook.model.Layer;
import io.pilebook.model.Load;
import io.pilebook.model.Loading;
import io.pilebook.model.keys.Problem;
import io.pilebook.model.keys.Problems;
import io.pilebook.text.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the analyses. Each takes what it needs of the earlier ones, so a wrong order does not
 * compile.
 */
public final class Calculator {
  private final Design design;
  private final Sheet sheet;
  private final Problems problems = new Problems();
  private List<Layer> liquefied = List.of();
  private CheckedStructures.@Nullable From elsewhere;

  private Calculator(Design design) {
    this(design, new Sheet());
  }

  private Calculator(Design design, Sheet sheet) {
    this.design = design;
    this.sheet = sheet;
  }

  /**
   * The whole calculation, with its design conditions and comparisons.
   *
   * @throws InputException with the problems of every method
   */
  public static Calculation calculate(Design design) {
    return work(design).calculation();
  }

  /** A whole calculation, and what it read. */
  public record Worked(Calculation calculation, UnusedInputs inputs) {}

  /**
   * As {@link #calculate}. What only the comparisons read decides nothing, and counts as unused.
   */
  public static Worked work(Design given) {
    Set<String> read = new HashSet<>();
    UndecidedSilt.Decision silt = UndecidedSilt.decide(given.recording(read), Calculator::checksOf);
    Design recorded = silt.design();
    if (!Abridgement.isNeeded(recorded)) {
      return work(recorded, recorded.loading(), silt.warnings(), read);
    }
    Abridgement abridgement = new Abridgement(recorded, checksOf(recorded));
    Design shown = abridgement.governing();
    Worked worked = work(shown, recorded.loading(), silt.warnings(), read);
    return new Worked(abridgement.behind(worked.calculation(), shown), worked.inputs());
  }

  private static Worked work(Design design, Loading all, List<Text> onSilt, Set<String> read) {
    Calculator calculator = new Calculator(design);
    calculator.sheet.section(Chapter.GROUND, text("common.silt.title"));
    onSilt.forEach(calculator.sheet::warn);
    Optional<AxialResistance> axial = calculator.decide().result();
    UnusedInputs inputs = new UnusedInputs(Registry.inputs(), Set.copyOf(read));
    if (axial.isPresent()) {
      Registry.methodFor(design.pile().type()).orElseThrow().compare(design, calculator.sheet);
    }
    Sheet whole = new Sheet();
    Conditions.write(design, all, inputs, calculator.drawn(axial), whole);
    whole.include(calculator.sheet.finish());
    return new Worked(whole.finish(), inputs);
  }

  private LogFigure.Found drawn(Optional<AxialResistance> axial) {
    return new LogFigure.Found(
        axial.map(AxialResistance::zones).orElse(List.of()),
        Registry.methodFor(design.pile().type())
            .flatMap(pile -> pile.narrowing(design))
            .map(Variable::value),
        liquefied);
  }

  /** The same checks and values without what only informs, for trials such as sizing. */
  public static Calculation checksOnly(Design design) {
    return checksOf(decided(design));
  }

  /** The design with each silt that may act as clay or as sand taken the worse way. */
  public static Design decided(Design design) {
    return UndecidedSilt.decide(design, Calculator::checksOf).design();
  }

  private static Calculation checksOf(Design design) {
    return Screening.check(design, Load::isCombined, Calculator::checkEachLoad);
  }

  /**
   * As {@link #checksOnly}, for a caller that wants only the worst of each check over the loads and
   * boreholes of one footing.
   */
  public static Calculation worstOnly(Design design, Optional<CheckedStructures.From> elsewhere) {
    Design decided = decided(design);
    boolean asLogged = decided.equals(design) && Screening.applies(design);
    return Screening.check(
        decided,
        load -> true,
        screened -> checkEachLoad(screened, asLogged ? elsewhere.orElse(null) : null));
  }

  /**
   * Whether an everyday load plainly puts more than {@code resistance}, in kN, on a pile. If so the
   * design fails, and needs no calculation to show it.
   */
  public static boolean overloads(Design design, double resistance) {
    Load.LimitState usual = DesignBasis.of(design).usualState();
    return Screening.applies(design)
        && HeadEffects.of(design).stream()
            .anyMatch(
                each ->
                    each.load().limitState() == usual
                        && !each.load().seismic()
                        && !each.load().holdsWind()
                        && each.pressed().force() > resistance * (1 + 1e-6));
  }

  /** As {@link #checksOnly}, with the checks of every combination. */
  static Calculation checkEachLoad(Design design) {
    return checkEachLoad(design, null);
  }

  private static Calculation checkEachLoad(
      Design design, CheckedStructures.@Nullable From elsewhere) {
    Calculator calculator = new Calculator(design, Sheet.unprinted());
    calculator.elsewhere = elsewhere;
    Finding<AxialResistance> unused = calculator.decide();
    return calculator.sheet.finish();
  }

  private Finding<AxialResistance> decide() {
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
                (other, page) -> new Calculator(other, page).all(pile),
                (other, page) -> new Calculator(other, page).bodyAlone(pile))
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
