package io.pilebook.model;

import io.pilebook.model.keys.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * N in depth within one layer. Each SPT reading holds halfway to its neighbours, and the first and
 * last hold on to the layer's ends.
 */
public record BlowProfile(List<Band> bands) {
  /** A length of ground, in m, with one N. */
  public record Band(double top, double bottom, double n) {}

  /** Empty for a layer with neither an N nor readings. */
  static BlowProfile of(Fields layer, double top, double bottom, Fields design) {
    double cap = design.get(GroundKeys.REFUSAL_CAP).value();
    TreeMap<Double, Double> readings = new TreeMap<>();
    if (layer.has(LayerKeys.N_READINGS)) {
      for (Fields row : design.items(GroundKeys.SPT)) {
        if (!row.has(GroundKeys.SPT_DEPTH) || !row.has(GroundKeys.SPT_N)) {
          continue; // The ground reports it.
        }
        double depth = Depths.snap(row.get(GroundKeys.SPT_DEPTH).value());
        if (depth >= top && depth < bottom) {
          readings.merge(depth, row.get(GroundKeys.SPT_N).n(cap), Math::min);
        }
      }
    }
    if (readings.isEmpty()) {
      layer.given(LayerKeys.N).ifPresent(count -> readings.put(top, count.n(cap)));
    }
    List<Band> bands = new ArrayList<>();
    double from = top;
    for (Map.Entry<Double, Double> reading : readings.entrySet()) {
      Double next = readings.higherKey(reading.getKey());
      double to = next == null ? bottom : Depths.snap((reading.getKey() + next) / 2);
      bands.add(new Band(from, to, reading.getValue()));
      from = to;
    }
    return new BlowProfile(List.copyOf(bands));
  }

  BlowProfile below(double depth) {
    return new BlowProfile(
        bands.stream()
            .filter(band -> band.bottom() > depth)
            .map(
                band ->
                    new Band(
                        Depths.snap(Math.max(0, band.top() - depth)),
                        Depths.snap(band.bottom() - depth),
                        band.n()))
            .toList());
  }

  public boolean isEmpty() {
    return bands.isEmpty();
  }

  public double least() {
    return bands.stream().mapToDouble(Band::n).min().orElseThrow();
  }

  public double most() {
    return bands.stream().mapToDouble(Band::n).max().orElseThrow();
  }

  /** The mean over the part of a range within the layer; if that has no length, N at the depth. */
  double mean(double from, double to) {
    double sum = 0;
    double length = 0;
    for (Band band : bands) {
      double part = Math.max(0, Math.min(to, band.bottom()) - Math.max(from, band.top()));
      sum += band.n() * part;
      length += part;
    }
    if (length > 0) {
      return Depths.snap(sum / length);
    }
    return bands.stream()
        .filter(band -> from < band.bottom())
        .findFirst()
        .orElse(bands.get(bands.size() - 1))
        .n();
  }
}
