package io.pilebook.methods.contact;

import io.pilebook.calc.expression.Relation;
import io.pilebook.model.BlowProfile;
import io.pilebook.model.Design;
import io.pilebook.model.Ground;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.keys.Key;
import io.pilebook.units.Amount;

/** Adjoining layers that act as one, so that it does not matter where a log is cut. */
public final class Strata {
  /** The least strength of an adjoining layer, over that of the layer it joins. Ours. */
  static final double SHARE = 0.75;

  private static final double COHESIVE_SHARE_OF_FOOTING = 0.5;

  /** Ground with more than this share of a strength is no weaker, and only scatters. Ours. */
  public static final double SCATTER = 0.9;

  private Strata() {}

  /** The layer itself, or one whose readings continue its profile of N in the same soil. */
  public static boolean continues(Layer other, Layer layer) {
    return other.number() == layer.number()
        || (other.profiled() && layer.profiled() && sameSoil(other, layer));
  }

  /** Of the same soil, and at least three quarters as strong. */
  public static boolean alike(Layer other, Layer layer) {
    if (!sameSoil(other, layer)) {
      return false;
    }
    Key<Amount> key = layer.cohesive() ? LayerKeys.SU : LayerKeys.QU;
    if (layer.fields().has(key)) {
      return holds(other, layer, key, SHARE);
    }
    return !layer.fields().has(LayerKeys.N)
        || continues(other, layer)
        || denseEnough(other, layer.blows(layer.top(), layer.bottom()));
  }

  /** Cohesive, with at least three quarters of the layer's undrained strength. */
  public static boolean asStiff(Layer other, Layer layer) {
    return other.cohesive() && holds(other, layer, LayerKeys.SU, SHARE);
  }

  /** The depth where the pile enters the layers that are {@link #alike} to the tip's. */
  public static double entry(Design design) {
    Layer bearing = design.bearingLayer();
    return design.entryInto(other -> alike(other, bearing));
  }

  /** The depth where the pile enters the stratum of the equivalent footing. */
  public static double footingEntry(Design design) {
    Layer bearing = design.bearingLayer();
    if (bearing.cohesive() && bearing.fields().has(LayerKeys.SU)) {
      return design.entryInto(
          other ->
              other.cohesive() && holds(other, bearing, LayerKeys.SU, COHESIVE_SHARE_OF_FOOTING));
    }
    if (!granular(bearing) || !Blows.knownAtTip(design)) {
      return entry(design);
    }
    double least = SHARE * Blows.atTip(design).value();
    Ground ground = design.ground();
    Layer own = ground.topOfRun(bearing, other -> continues(other, bearing));
    Layer first = ground.topOfRun(own, other -> granular(other) && other.fields().has(LayerKeys.N));
    double entry =
        ground.layers().subList(first.number() - 1, own.number() - 1).stream()
            .flatMap(layer -> layer.profile().bands().stream())
            .filter(band -> Relation.LESS.holds(band.n(), least))
            .mapToDouble(BlowProfile.Band::bottom)
            .max()
            .orElse(first.top());
    return Math.max(entry, design.pile().shaftTop());
  }

  private static boolean granular(Layer layer) {
    return !layer.cohesive() && !layer.soil().isBedrock();
  }

  private static boolean sameSoil(Layer other, Layer layer) {
    return other.soil() == layer.soil() && other.cohesive() == layer.cohesive();
  }

  private static boolean denseEnough(Layer layer, double blows) {
    return layer.fields().has(LayerKeys.N)
        && Relation.AT_LEAST.holds(layer.blows(layer.top(), layer.bottom()), SHARE * blows);
  }

  private static boolean holds(Layer other, Layer layer, Key<Amount> key, double share) {
    double least = share * layer.fields().get(key).value();
    return other
        .fields()
        .given(key)
        .filter(own -> Relation.AT_LEAST.holds(own.value(), least))
        .isPresent();
  }
}
