package io.pilebook.methods;

import io.pilebook.methods.analyses.reactions.HeadEffects;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/**
 * The loads that no other covers. Under a rigid cap a check of one pile grows with the shear, the
 * head moment and the force in the outermost pile, and a check of the group with the total and the
 * permanent force. So a load is left out only if, for each sort of check, one real load of its kind
 * is at least as severe in all of those. Forces are never taken from different loads.
 */
final class LoadFront {
  /** Loads of one kind meet the same checks, factors and ground. */
  record Kind(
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
  private final Collection<List<HeadEffects>> kinds;

  /** How the piles share an axial force, unless all their forces are given. */
  private final Optional<HeadEffects> unit;

  private final Set<Load> kept = new HashSet<>();

  LoadFront(Design design) {
    this.design = design;
    this.effects = HeadEffects.of(design);
    this.unit =
        effects.stream()
            .filter(each -> !each.load().givesPileReactions())
            .findFirst()
            .map(each -> HeadEffects.of(design, List.of(each.load().unitAxial())).get(0));
    this.kinds = effects.stream().collect(Collectors.groupingBy(Kind::of)).values();
    for (List<HeadEffects> kind : kinds) {
      keepUncovered(kind, LoadFront::pressesMore);
      keepUncovered(kind, LoadFront::liftsMore);
      keepUncovered(kind, this::weighsMore);
      keepUncovered(kind, LoadFront::pullsMore);
      if (kind.get(0).load().limitState() != Load.LimitState.STRENGTH) {
        keepUncovered(kind, LoadFront::tiltsMore);
      }
      // Only a drag brings the permanent part and the bending into one check.
      List<HeadEffects> dragged = kind.stream().filter(each -> each.load().joinsDrag()).toList();
      keepUncovered(
          dragged, (first, second) -> pressesMore(first, second) && weighsMore(first, second));
    }
  }

  Set<Load> loads() {
    return kept;
  }

  /** Of every load, kept or not. */
  List<HeadEffects> effects() {
    return effects;
  }

  /** The ground enters only through the pile's length, which bounds the arm of a fixing moment. */
  boolean holdsFor(Design other) {
    return other.pile().length() <= design.pile().length()
        && other.loads().equals(design.loads())
        && other.group().equals(design.group());
  }

  /**
   * The further loads that can govern where the most pressed pile enlarges the moment that the
   * least pressed one is checked for. A load is then covered only between two that spread the
   * piles' forces as wide, of which one presses more and one lifts more.
   */
  List<Load> underSecondOrder() {
    List<HeadEffects> front = new ArrayList<>();
    for (List<HeadEffects> kind : kinds) {
      front.addAll(
          uncovered(
              kind,
              (first, second) -> pressesMore(first, second) && first.spreadsAsWideAs(second)));
      front.addAll(
          uncovered(
              kind, (first, second) -> liftsMore(first, second) && first.spreadsAsWideAs(second)));
    }
    return front.stream().map(HeadEffects::load).toList();
  }

  private void keepUncovered(List<HeadEffects> kind, BiPredicate<HeadEffects, HeadEffects> covers) {
    uncovered(kind, covers).forEach(each -> kept.add(each.load()));
  }

  private static List<HeadEffects> uncovered(
      List<HeadEffects> kind, BiPredicate<HeadEffects, HeadEffects> covers) {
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
    return front;
  }

  private static boolean pressesMore(HeadEffects first, HeadEffects second) {
    return bendsMore(first, second) && first.pressed().covers(second.pressed());
  }

  private static boolean liftsMore(HeadEffects first, HeadEffects second) {
    return bendsMore(first, second) && first.lifted().covers(second.lifted());
  }

  /** For the sway that a cap's rotation adds, which no axial force enters. */
  private static boolean tiltsMore(HeadEffects first, HeadEffects second) {
    return first.shear() >= second.shear() && first.spreadsAsWideAs(second);
  }

  private static boolean pullsMore(HeadEffects first, HeadEffects second) {
    return Math.min(0, first.load().axial()) <= second.load().axial();
  }

  /** For the group as a whole and for settlement, which no shear enters. */
  private boolean weighsMore(HeadEffects first, HeadEffects second) {
    return first.pressed().force() >= second.pressed().force()
        && first.load().axial() >= second.load().axial()
        && first.load().permanentAxial() >= second.load().permanentAxial()
        && lasting(first) >= lasting(second);
  }

  private static boolean bendsMore(HeadEffects first, HeadEffects second) {
    return first.shear() >= second.shear() && first.moment() >= second.moment();
  }

  /** The most loaded pile's force without its share of the transient axial force. */
  private double lasting(HeadEffects effects) {
    double part = effects.load().axial() - effects.load().permanentAxial();
    if (effects.load().givesPileReactions()) {
      return effects.pressed().force() - part / design.pileCount();
    }
    // As the check under a drag takes it: the least share of a push, and the largest of a pull.
    HeadEffects shares = unit.orElseThrow();
    return effects.pressed().force()
        - part * (part > 0 ? -shares.lifted().force() : shares.pressed().force());
  }
}
