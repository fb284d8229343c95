package io.pilebook.model;

import io.pilebook.model.keys.AmountType;
import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.model.keys.Problems;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A property of a layer that may be estimated from N.
 *
 * @param source the key that names the correlation to adopt; a value that is given wins over it
 */
public record Estimate(
    Key<Amount> property, Key<Correlation> source, List<Correlation> correlations) {
  public static final Keys KEYS = new Keys("estimate");

  /** For a layer with neither {@code n} nor a reading. */
  public static final Key<BlowCount> UNTESTED_N =
      KEYS.of("ground.layers[].untested_n", BlowCount.TYPE, null).asFact();

  public static final Estimate SU = of(LayerKeys.SU, Correlation.OF_SU);
  public static final Estimate FRICTION_ANGLE =
      of(LayerKeys.FRICTION_ANGLE, Correlation.OF_FRICTION_ANGLE);
  public static final Estimate MODULUS = of(LayerKeys.MODULUS, Correlation.OF_MODULUS);
  public static final List<Estimate> ALL = List.of(SU, FRICTION_ANGLE, MODULUS);

  /** Never typed: the N that a layer's estimates were made from. */
  public static final Key<Amount> BLOWS =
      new Key<>(
          "estimate",
          "ground.layers[].estimated_n",
          new AmountType(Measure.NUMBER, "0", "50"),
          null);

  private static Estimate of(Key<Amount> property, List<Correlation> correlations) {
    return new Estimate(
        property,
        KEYS.of(property.path() + "_from", ChoiceType.of(correlations, Correlation::id), null)
            .asFact(),
        correlations);
  }

  public List<Correlation> candidates(Soil soil, double n) {
    return correlations.stream().filter(candidate -> candidate.holds(soil, n)).toList();
  }

  public Measure measure() {
    return ((AmountType) property.type()).measure();
  }

  /** Gives each layer the values that it adopts, from its mean N. Depths are checked later. */
  public static Fields adopt(Fields design, Problems problems) {
    if (!design.has(GroundKeys.LAYERS)) {
      return design;
    }
    List<Fields> layers = new ArrayList<>();
    double top = 0;
    for (Fields typed : design.items(GroundKeys.LAYERS)) {
      double bottom = Layer.bottomOf(typed, top);
      Fields layer = withUntested(typed);
      for (Estimate estimate : ALL) {
        if (layer.has(estimate.source) && layer.has(LayerKeys.SOIL)) {
          layer = estimate.adopt(layer, BlowProfile.of(layer, top, bottom, design), problems);
        }
      }
      layers.add(layer);
      top = bottom;
    }
    return design.toBuilder().put(GroundKeys.LAYERS, List.copyOf(layers)).build();
  }

  private static Fields withUntested(Fields layer) {
    Optional<BlowCount> untested = layer.given(UNTESTED_N);
    if (untested.isEmpty()) {
      return layer;
    }
    // Where it is not used, the report must not list it.
    return layer.has(LayerKeys.N)
        ? layer.toBuilder().remove(UNTESTED_N).build()
        : layer.toBuilder().put(LayerKeys.N, untested.get()).build();
  }

  private Fields adopt(Fields layer, BlowProfile profile, Problems problems) {
    Correlation chosen = layer.get(source);
    Soil soil = layer.get(LayerKeys.SOIL);
    if (profile.isEmpty()) {
      if (!layer.has(property)) {
        problems.add(layer.problem(source, "estimate.no_n", chosen.id(), property.name()));
      }
      return layer;
    }
    double n = Math.min(profile.mean(0, Double.MAX_VALUE), Correlation.MOST_N);
    Fields.Builder adopted = layer.toBuilder().put(BLOWS, Measure.NUMBER.base(n));
    if (layer.has(property)) {
      return adopted.build();
    }
    if (!chosen.holds(soil, n)) {
      problems.add(
          layer.problem(source, "estimate.outside", chosen.id(), soil.label(), n, property.name()));
      return layer;
    }
    return adopted.put(property, measure().base(chosen.value(n))).build();
  }
}
