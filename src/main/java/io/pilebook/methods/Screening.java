package io.pilebook.methods;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Check;
import io.pilebook.calc.NotChecked;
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
import io.pilebook.model.PileKeys;
import io.pilebook.units.Amount;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sets aside loads that can govern nothing. Under a rigid cap every check grows with the shear, the
 * head moment and the force in the outermost pile. So a load is set aside only if one real load of
 * its kind is at least as severe in all of these on the pressed side, and one on the lifted side.
 * Forces are never taken from different loads.
 */
final class Screening {
  /** The most loads that are analysed one by one. */
  static final int MOST_ANALYSED = 5_000;

  private static final Pattern DIAGRAM =
      Pattern.compile("(?:body\\.strength|head\\.strength_column)(?!_)");
  private static final double NEAR_DIAGRAM = 0.9;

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
      keepUncovered(kind, this::pressesMore);
      keepUncovered(kind, Screening::liftsMore);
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
      return analyse(design, design.loading().only(optional.negate().or(governs)), analysis);
    }
    if (!applies(design) || design.loads().stream().noneMatch(optional)) {
      return analyse(design, design.loading(), analysis);
    }
    Screening screening = new Screening(design, optional);
    Calculation calculation = screening.analyse(analysis);
    return screening.keepsMoreFor(calculation) ? screening.analyse(analysis) : calculation;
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

  /**
   * Which piles lift together depends on all of a load. So where any pile lifts, every load that
   * might lift one is analysed; the lever arm of a fixing moment is less than the pile's length.
   */
  private boolean keepsMoreFor(Calculation calculation) {
    int before = kept.size();
    if (Stream.concat(
            calculation.checks().stream().map(Check::id),
            calculation.notChecked().stream().map(NotChecked::id))
        .anyMatch(id -> id.contains("uplift"))) {
      effects.stream()
          .filter(each -> DesignBasis.of(design).checks(each.load()))
          .filter(
              each -> each.lifted().force() + design.pile().length() * each.lifted().mostSway() > 0)
          .forEach(each -> kept.add(each.load()));
    }
    // A concrete section's diagram may be dented between two forces that both pass, by a little.
    if (calculation.checks().stream()
            .anyMatch(
                check ->
                    DIAGRAM.matcher(check.id()).lookingAt()
                        && check.passes()
                        && check.severity() > NEAR_DIAGRAM)
        && design.loads().size() <= MOST_ANALYSED) {
      effects.stream()
          .map(HeadEffects::load)
          .filter(load -> StrengthCodes.meet(design, load))
          .forEach(kept::add);
    }
    return kept.size() > before;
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
      if (front.stream().noneMatch(known -> covers.test(known, next))) {
        front.removeIf(known -> covers.test(next, known));
        front.add(next);
      }
    }
    front.forEach(each -> kept.add(each.load()));
  }

  private boolean pressesMore(HeadEffects first, HeadEffects second) {
    return first.pressed().covers(second.pressed())
        && bendsMore(first, second)
        && first.load().axial() >= second.load().axial()
        && permanent(first) >= permanent(second)
        && lasting(first) >= lasting(second)
        && (first.load().joinsDrag() || !second.load().joinsDrag());
  }

  private static boolean liftsMore(HeadEffects first, HeadEffects second) {
    return first.lifted().covers(second.lifted())
        && bendsMore(first, second)
        && Math.min(0, first.load().axial()) <= second.load().axial();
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
