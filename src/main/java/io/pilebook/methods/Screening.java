package io.pilebook.methods;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Check;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.displacement.CapScreening;
import io.pilebook.methods.analyses.lateral.LateralAnalysis;
import io.pilebook.methods.analyses.lateral.LateralKeys;
import io.pilebook.methods.analyses.reactions.HeadEffects;
import io.pilebook.methods.analyses.section.StrengthCodes;
import io.pilebook.methods.analyses.site.Liquefaction;
import io.pilebook.methods.analyses.site.SeismicKeys;
import io.pilebook.methods.analyses.site.Situations;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import io.pilebook.model.LoadCaseKeys;
import io.pilebook.model.Loading;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Sets aside the loads that can govern nothing, and takes back those that the results call for. */
final class Screening {
  /** The most loads that are analysed one by one. */
  static final int MOST_ANALYSED = 5_000;

  /** Of the further loads that lift piles, so many are analysed. */
  private static final int MOST_LIFTING = 1_500;

  /** The least factor on a concrete section's strength over the largest. */
  private static final double DEEPEST_DENT = 0.65 / 0.85;

  private final Design design;
  private final List<HeadEffects> effects;
  private final Set<Load> kept = new HashSet<>();

  private Screening(Design design, LoadFront front, Predicate<Load> optional, boolean liquefies) {
    this.design = design;
    this.effects = front.effects();
    kept.addAll(front.loads());
    design.loads().stream().filter(optional.negate()).forEach(kept::add);
    if (liquefies || hasSecondOrder(design)) {
      kept.addAll(front.underSecondOrder());
    }
  }

  /**
   * The checks of a design, made for every load that could govern.
   *
   * @param spare the loads whose checks are of no interest unless they govern
   */
  static Calculation check(
      Design design,
      Predicate<Load> spare,
      Function<Design, LoadFront> front,
      Function<Design, Calculation> analysis) {
    boolean byDisplacement = hasPiles(design) && LateralKeys.byDisplacement(design);
    if (!(byDisplacement || applies(design)) || design.loads().stream().noneMatch(spare)) {
      return analyse(design, design.loading(), analysis);
    }
    boolean liquefies = Liquefaction.occurs(design);
    Predicate<Load> optional =
        liquefies ? spare.and(governsAfterLiquefaction(design).negate()) : spare;
    if (byDisplacement) {
      Predicate<Load> governs =
          CapScreening.canGovern(design, Registry.methodFor(design.pile().type()).orElseThrow());
      Loading first = design.loading().only(optional.negate().or(governs));
      Calculation calculation = analyse(design, first, analysis);
      Loading more =
          design
              .loading()
              .only(optional.negate().or(governs).or(mayLieInDent(design, calculation)));
      return more.loads().size() > first.loads().size()
          ? analyse(design, more, analysis)
          : calculation;
    }
    Screening screening = new Screening(design, front.apply(design), optional, liquefies);

    return screening.widened(screening.analyse(analysis), analysis);
  }

  /**
   * After liquefaction the piles meet other ground under a part of each load, so a load that covers
   * another as a whole need not cover it there. Only a lone pile meets a code's many transient
   * combinations then, and those are screened by their parts.
   */
  private static Predicate<Load> governsAfterLiquefaction(Design design) {
    Map<Load, Load> parts = Situations.afterLiquefaction(design);
    List<Load> many = parts.values().stream().filter(part -> !part.joinsDrag()).toList();
    Set<Load> front =
        many.isEmpty()
            ? Set.of()
            : new LoadFront(design.under(new Loading(design.loading().cases(), many, List.of())))
                .loads();
    return load -> parts.containsKey(load) && (load.joinsDrag() || front.contains(parts.get(load)));
  }

  /** Whether an axial force adds to the moment, as the pile stands or after a check flood. */
  private static boolean hasSecondOrder(Design design) {
    return design.pile().freeLength() > 0
        || LateralAnalysis.nonlinear(design)
        || (!design.loads(Load.LimitState.EXTREME).isEmpty()
            && design.fields().has(SeismicKeys.EXTREME_SCOUR));
  }

  private static boolean hasPiles(Design design) {
    return design.hasGround() && design.pile().hasBody();
  }

  /** Leaning piles, and a cap that is solved with its piles, couple the forces in other ways. */
  static boolean applies(Design design) {
    return hasPiles(design)
        && design.fields().get(PileKeys.BATTER).value() == 0
        && LateralAnalysis.sharesShearEqually(design);
  }

  /** Analyses again if the first results show that more loads could govern. */
  private Calculation widened(Calculation calculation, Function<Design, Calculation> analysis) {
    int before = kept.size();
    List<Load> lifting = lifting(calculation);
    kept.addAll(lifting.subList(0, Math.min(lifting.size(), MOST_LIFTING)));
    design.loads().stream().filter(mayLieInDent(design, calculation)).forEach(kept::add);
    Calculation widened = kept.size() > before ? analyse(analysis) : calculation;
    if (lifting.size() <= MOST_LIFTING) {
      return widened;
    }
    Sheet sheet = Sheet.continuing(widened);
    sheet.notChecked(
        "group.uplift_combinations",
        text("loads.lifting", MOST_LIFTING, lifting.size() - MOST_LIFTING),
        LoadCaseKeys.CASES.path());
    return sheet.finish();
  }

  /**
   * The loads that were set aside but might lift a pile, those that lift most first. Which piles
   * lift together depends on all of a load, so no other load covers their block.
   */
  private List<Load> lifting(Calculation calculation) {
    if (design.pileCount() < 3 || !mentionsUplift(calculation)) {
      return List.of();
    }
    // The lever arm of a fixing moment grows with the shear, and is less than the pile's length.
    double moments =
        design.pileCount()
            * Optional.ofNullable(calculation.values().get("lateral.head_moment"))
                .map(Variable::value)
                .orElse(0.0);
    Map<LoadFront.Kind, Double> shears =
        effects.stream()
            .collect(Collectors.toMap(LoadFront.Kind::of, HeadEffects::shear, Math::max));
    boolean otherGround =
        calculation.checks().stream()
            .anyMatch(check -> check.id().contains(".liquefied") || check.id().contains(".scour"));
    ToDoubleFunction<HeadEffects> lift =
        each -> {
          double shear = shears.getOrDefault(LoadFront.Kind.of(each), 0.0);
          // A seismic load may also meet liquefied or scoured ground, where the arm is longer.
          double arm =
              shear == 0 || (each.load().seismic() && otherGround)
                  ? design.pile().length()
                  : Math.min(design.pile().length(), moments / shear);
          return each.lifted().force() + arm * each.lifted().mostSway();
        };
    return effects.stream()
        .filter(
            each ->
                DesignBasis.of(design).checks(each.load())
                    && !kept.contains(each.load())
                    && lift.applyAsDouble(each) > 0)
        .sorted(Comparator.comparingDouble(lift).reversed())
        .map(HeadEffects::load)
        .toList();
  }

  private static boolean mentionsUplift(Calculation calculation) {
    for (Check check : calculation.checks()) {
      if (check.id().contains("uplift")) {
        return true;
      }
    }
    return calculation.notChecked().stream().anyMatch(item -> item.id().contains("uplift"));
  }

  /**
   * The building code's factor falls as compression rises, which dents a concrete section's P–M
   * diagram. A load between two others in axial force may then be worse than both.
   */
  private static Predicate<Load> mayLieInDent(Design design, Calculation calculation) {
    boolean steel = design.pile().material().filter(Pile.Material::isSteel).isPresent();
    boolean close =
        !design.structure().isBridge()
            && calculation.checks().stream()
                .filter(
                    check ->
                        (!steel && check.isPartOf("body.strength"))
                            || check.isPartOf("head.strength_column"))
                .anyMatch(check -> check.passes() && check.severity() > DEEPEST_DENT);
    return load -> close && StrengthCodes.meet(design, load);
  }

  private Calculation analyse(Function<Design, Calculation> analysis) {
    return analyse(design, design.loading().only(kept::contains), analysis);
  }

  private static Calculation analyse(
      Design design, Loading loading, Function<Design, Calculation> analysis) {
    if (loading.loads().size() > MOST_ANALYSED) {
      throw design.fields().refusal(LoadCaseKeys.CASES, "loads.too_many", MOST_ANALYSED);
    }
    return analysis.apply(
        loading.loads().size() == design.loads().size() ? design : design.under(loading));
  }
}
