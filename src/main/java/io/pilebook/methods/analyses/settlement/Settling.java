package io.pilebook.methods.analyses.settlement;

import io.pilebook.methods.piles.Conventions;
import io.pilebook.model.Design;
import io.pilebook.model.Ground;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Slice;
import io.pilebook.model.Soil;
import java.util.ArrayList;
import java.util.List;

/** How a layer settles. */
enum Settling {
  CONSOLIDATING,
  GRANULAR,
  ROCK;

  static boolean consolidates(Layer layer) {
    return layer.cohesive() || layer.fields().has(LayerKeys.COMPRESSION_INDEX);
  }

  static Settling of(Layer layer, Conventions pile) {
    if (consolidates(layer)) {
      return CONSOLIDATING;
    }
    boolean asSoil =
        layer.soil() != Soil.HARD_ROCK
            && layer.fields().has(LayerKeys.N)
            && pile.rockAsSoil().test(layer);
    return layer.soil().isBedrock() && !asSoil ? ROCK : GRANULAR;
  }

  /** The slices of this kind between two depths; the last layer continues below the log. */
  List<Slice> between(Design design, Conventions pile, double top, double bottom) {
    Ground ground = design.ground();
    List<Layer> layers = new ArrayList<>(ground.layers());
    Layer last = layers.remove(layers.size() - 1);
    layers.add(
        new Layer(
            last.number(),
            last.soil(),
            last.top(),
            Math.max(last.bottom(), bottom + 1),
            last.unitWeight(),
            last.profile(),
            last.fields()));
    return new Ground(
            layers, ground.waterTable(), ground.cpt(), ground.removedStress(), ground.fields())
        .slices(top, bottom).stream().filter(slice -> of(slice.layer(), pile) == this).toList();
  }
}
