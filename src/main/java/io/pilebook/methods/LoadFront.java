package io.pilebook.methods;

import io.pilebook.methods.analyses.reactions.HeadEffects;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import io.pilebook.model.LoadKeys;
import io.pilebook.units.Amount;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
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
  private final Set<Load> kept = new HashSet<>();

  LoadFront(Design design) {
    this.design = design;
    this.effects = HeadEffects.of(design);
    for (List<HeadEffects> kind :
        effects.stream().collect(Collectors.groupingBy(Kind::of)).values()) {
      keepUncovered(kind, LoadFront::pressesMore);
      keepUncovered(kind, LoadFront::liftsMore);
      keepUncovered(kind, this::weighsMore);
      keepUncovered(
          kind, (first, second) -> Math.min(0, first.load().axial()) <= second.load().axial());
      // Only a drag brings the permanent part and the bending into one check.
      keepUncovered(
          kind.stream().filter(each -> each.load().joinsDrag()).toList(),
          (first, second) -> pressesMore(first, second) && weighsMore(first, second));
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
