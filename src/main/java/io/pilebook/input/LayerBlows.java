package io.pilebook.input;

import io.pilebook.model.BlowCount;
import io.pilebook.model.Depths;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.keys.Fields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Marks a layer without {@code n} as taking its N from the SPT readings from its top down to, and
 * not including, its bottom. Its {@code n} becomes their mean, rounded down, which only describes
 * the layer: methods read its profile.
 */
final class LayerBlows {
  private LayerBlows() {}

  static Fields derive(Fields design) {
    List<Fields> readings =
        design.items(GroundKeys.SPT).stream()
            .filter(row -> row.has(GroundKeys.SPT_DEPTH) && row.has(GroundKeys.SPT_N))
            .toList();
    if (readings.isEmpty() || !design.has(GroundKeys.LAYERS)) {
      return design;
    }
    double cap = design.get(GroundKeys.REFUSAL_CAP).value();
    List<Fields> layers = new ArrayList<>();
    double reached = 0;
    for (Fields layer : design.items(GroundKeys.LAYERS)) {
      double top = reached;
      double bottom = Layer.bottomOf(layer, top);
      double[] counts =
          readings.stream()
              .filter(row -> depthOf(row) >= top && depthOf(row) < bottom)
              .mapToDouble(row -> row.get(GroundKeys.SPT_N).n(cap))
              .toArray();
      layers.add(layer.has(LayerKeys.N) || counts.length == 0 ? layer : withMean(layer, counts));
      reached = bottom;
    }
    return design.toBuilder().put(GroundKeys.LAYERS, List.copyOf(layers)).build();
  }

  private static double depthOf(Fields reading) {
    return Depths.snap(reading.get(GroundKeys.SPT_DEPTH).value());
  }

  private static Fields withMean(Fields layer, double[] counts) {
    double mean = Math.floor(Depths.snap(Arrays.stream(counts).average().orElseThrow()));
    return layer.toBuilder()
        .put(LayerKeys.N, new BlowCount(mean, null))
        .put(LayerKeys.N_READINGS, counts.length)
        .build();
  }
}
