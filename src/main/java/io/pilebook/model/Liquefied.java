package io.pilebook.model;

import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Untyped;
import java.util.Map;

/**
 * The layers that have liquefied, each with the share of its friction and lateral support that is
 * left.
 *
 * @param shares by the layer's place among the inputs
 * @param wholeLayers whether what lies above the water table counts as liquefied too
 */
public record Liquefied(Map<String, Double> shares, boolean wholeLayers) {
  /** Set on the designs that stand for an earthquake, and for the time after it. */
  public static final Key<Liquefied> KEY = new Key<>("seismic", "liquefied", new Untyped<>(), null);

  public static double share(Design design, Layer layer) {
    Liquefied all = design.fields().given(KEY).orElse(null);
    return all == null ? 1 : all.shares.getOrDefault(layer.fields().location(), 1.0);
  }

  public static double share(Design design, Slice slice) {
    boolean dry = slice.middle() < design.ground().waterTable();
    return dry && design.fields().given(KEY).filter(Liquefied::wholeLayers).isEmpty()
        ? 1
        : share(design, slice.layer());
  }
}
