package io.pilebook.methods.piles;

import io.pilebook.calc.Citation;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What the codes say differently of each type of pile, in analyses that all types share.
 *
 * @param rockAsSoil whether a layer of weak rock with an N settles as soil does
 */
public record Conventions(
    Citation lateralClause,
    Citation settlementClause,
    Predicate<Layer> rockAsSoil,
    Set<Trait> traits) {
  public enum Trait {
    /** Hammered in, so that it compacts the ground and may leave a gap around its head. */
    HAMMERED,
    /** Its formulas take N at 60 % energy. */
    STANDARD_BLOWS,
    /** Clay under a lone pile is checked for consolidation. */
    CONSOLIDATES_ALONE,
    /** Its joints meet no hammer, and cost half as much. */
    UNSTRUCK_JOINTS
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Weak rock counts as rock once it has a modulus. */
  public static boolean lacksModulus(Layer layer) {
    return !layer.fields().has(LayerKeys.MODULUS);
  }
}
