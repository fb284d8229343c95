package io.pilebook.methods;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Check;
import io.pilebook.calc.NotChecked;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.displacement.CapScreening;
import io.pilebook.methods.analyses.lateral.LateralAnalysis;
import io.pilebook.methods.analyses.lateral.LateralKeys;
import io.pilebook.methods.analyses.reactions.HeadEffects;
import io.pilebook.methods.analyses.section.StrengthCodes;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import io.pilebook.model.LoadCaseKeys;
import io.pilebook.model.LoadKeys;
import io.pilebook.model.Loading;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.units.Amount;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sets aside loads that can govern nothing. Under a rigid cap a check of one pile grows with the
 * shear, the head moment and the force in the outermost pile, and a check of the group with the
 * total and the permanent force. So a load is set aside only if, for each sort of check, one real
 * load of its kind is at least as severe in all of those. Forces are never taken from different
 * loads.
 */
final class Screening {
  /** The most loads that are analysed one by one. */
  static final int MOST_ANALYSED = 5_000;

  /** Of the further loads that lift piles, so many are analysed. */
  private static final int MOST_LIFTING = 1_500;

  /** The least factor on a concrete section's strength over the largest. */
  private static final double DEEPEST_DENT = 0.65 / 0.85;

  /** Loads of one kind meet the same checks, factors and ground. */
  private record Kind(
      Load.LimitState state, boolean seismic, boolean wind, boolean momentAlone, boolean byCode) {
    static Kind of(HeadEffects effects) {
      Load load = effects.load();
      return new Kind(
          load.limitState(),
          load.seismic(),
          load.holdsWind(),
          effects.shear() == 0 && effects.moment() > 0,
          load.isCombinedByCode());
    }
  }

  private final Design design;
  private final List<HeadEffects> effects;
  private final Set<Load> kept = new HashSet<>();

  private Screening(Design design, Predicate<Load> optional) {
    this.design = design;
    this.effects = HeadEffects.of(design);
    design.loads().stream().filter(optional.negate()).forEach(kept::add);
    for (List<HeadEffects> kind :
        effects.stream().collect(Collectors.groupingBy(Kind::of)).values()) {
      keepUncovered(kind, Screening::pressesMore);
      keepUncovered(kind, Screening::liftsMore);
      keepUncovered(kind, this::weighsMore);
      keepUncovered(
          kind, (first, second) -> Math.min(0, first.load().axial()) <= second.load().axial());
      // Only a drag brings the permanent part and the bending into one check.
      keepUncovered(
          kind.stream().filter(each -> each.load().joinsDrag()).toList(),
          (first, second) -> pressesMore(first, second) && weighsMore(first, second));
    }
  }

  /**
   * The checks of a design, made for every load that could govern.
   *
   * @param optional the loads whose checks are of no interest unless they govern
   */
  static Calculation check(
      Design design, Predicate<Load> optional, Function<Design, Calculation> analysis) {
    if (hasPiles(design)
        && LateralKeys.byDisplacement(design)
        && design.loads().stream().anyMatch(optional)) {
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
    if (!applies(design) || design.loads().stream().noneMatch(optional)) {
      return analyse(design, design.loading(), analysis);
    }
    Screening screening = new Screening(design, optional);

    return screening.widened(screening.analyse(analysis), analysis);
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
    Sheet sheet = Sheet.continuing(kept.size() > before ? analyse(analysis) : calculation);
    if (lifting.size() > MOST_LIFTING) {
      sheet.notChecked(
          "group.uplift_combinations",
          text("loads.lifting", MOST_LIFTING, lifting.size() - MOST_LIFTING),
          LoadCaseKeys.CASES.path());
    }
    return sheet.finish();
  }

  /**
   * The loads that were set aside but might lift a pile, those that lift most first. Which piles
   * lift together depends on all of a load, so no other load covers their block.
   */
  private List<Load> lifting(Calculation calculation) {
    if (design.pileCount() < 3
        || Stream.concat(
                calculation.checks().stream().map(Check::id),
                calculation.notChecked().stream().map(NotChecked::id))
            .noneMatch(id -> id.contains("uplift"))) {
      return List.of();
    }
    // The lever arm of a fixing moment grows with the shear, and is less than the pile's length.
    double moments =
        design.pileCount()
            * Optional.ofNullable(calculation.values().get("lateral.head_moment"))
                .map(Variable::value)
                .orElse(0.0);
    Map<Kind, Double> shears =
        effects.stream().collect(Collectors.toMap(Kind::of, HeadEffects::shear, Math::max));
    boolean otherGround =
        calculation.checks().stream()
            .anyMatch(check -> check.id().contains(".liquefied") || check.id().contains(".scour"));
    ToDoubleFunction<HeadEffects> lift =
        each -> {
          double shear = shears.getOrDefault(Kind.of(each), 0.0);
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

  private void keepUncovered(List<HeadEffects> kind, BiPredicate<HeadEffects, HeadEffects> covers) {
    List<HeadEffects> front = new ArrayList<>();
    for (HeadEffects next : kind) {
      boolean covered = false;
      for (int i = 0; i < front.size() && !covered; i++) {
        covered = covers.test(front.get(i), next);
      }
      if (!covered) {
        front.removeIf(known -> covers.test(next, known));
        front.add(next);
      }
    }
    front.forEach(each -> kept.add(each.load()));
  }

  private static boolean pressesMore(HeadEffects first, HeadEffects second) {
    return bendsMore(first, second) && first.pressed().covers(second.pressed());
  }

  private static boolean liftsMore(HeadEffects first, HeadEffects second) {
    return bendsMore(first, second) && first.lifted().covers(second.lifted());
  }

  /** For the group as a whole and for settlement, which no shear enters. */
  private boolean weighsMore(HeadEffects first, HeadEffects second) {
    return first.pressed().force() >= second.pressed().force()
        && first.load().axial() >= second.load().axial()
        && permanent(first) >= permanent(second)
        && lasting(first) >= lasting(second);
  }

  private static boolean bendsMore(HeadEffects first, HeadEffects second) {
    return first.shear() >= second.shear() && first.moment() >= second.moment();
  }

  private static double permanent(HeadEffects effects) {
    return effects
        .load()
        .fields()
        .given(LoadKeys.PERMANENT_AXIAL)
        .map(Amount::value)
        .orElse(effects.load().axial());
  }

  /** The most loaded pile's force without its share of the transient axial force. */
  private double lasting(HeadEffects effects) {
    return effects.pressed().force()
        - (effects.load().axial() - permanent(effects)) / design.pileCount();
  }
}
