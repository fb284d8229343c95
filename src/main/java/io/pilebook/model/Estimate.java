package io.pilebook.model;

import io.pilebook.model.BlowProfile.Band;
import io.pilebook.model.keys.AmountType;
import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.model.keys.Problems;
import io.pilebook.model.keys.Untyped;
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

  /** Never typed: the parts of a layer whose readings differ, and what each estimates anew. */
  private static final Key<Zones> ZONES =
      new Key<>("estimate", "ground.layers[].zones", new Untyped<>(), null);

  private record Zones(List<Band> bands, List<Estimate> adopted) {}

  private record Logged(Fields fields, double top, double bottom) {}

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
    List<Logged> stratum = new ArrayList<>();
    double top = 0;
    for (Fields typed : design.items(GroundKeys.LAYERS)) {
      double bottom = Layer.bottomOf(typed, top);
      Fields layer = withUntested(typed);
      if (!stratum.isEmpty() && !continues(stratum.get(0).fields, layer)) {
        layers.addAll(adopt(stratum, design, problems));
        stratum.clear();
      }
      stratum.add(new Logged(layer, top, bottom));
      top = bottom;
    }
    layers.addAll(adopt(stratum, design, problems));
    return design.toBuilder().put(GroundKeys.LAYERS, List.copyOf(layers)).build();
  }

  private static boolean continues(Fields upper, Fields lower) {
    return upper.has(LayerKeys.N_READINGS)
        && lower.has(LayerKeys.N_READINGS)
        && upper.given(LayerKeys.SOIL).equals(lower.given(LayerKeys.SOIL))
        && upper.given(LayerKeys.NAME).equals(lower.given(LayerKeys.NAME));
  }

  private static List<Fields> adopt(List<Logged> stratum, Fields design, Problems problems) {
    if (stratum.stream().allMatch(layer -> named(layer.fields).isEmpty())) {
      return stratum.stream().map(Logged::fields).toList();
    }
    List<Band> readings =
        stratum.stream()
            .flatMap(
                each -> BlowProfile.of(each.fields, each.top, each.bottom, design).bands().stream())
            .toList();
    List<Band> zones = readings.isEmpty() ? readings : BlowZones.of(readings);
    return stratum.stream()
        .map(
            each ->
                adopt(
                    each.fields,
                    stratum.size() == 1 ? zones : BlowZones.within(zones, each.top, each.bottom),
                    problems))
        .toList();
  }

  private static List<Estimate> named(Fields layer) {
    return ALL.stream()
        .filter(each -> layer.has(each.source) && layer.has(LayerKeys.SOIL))
        .toList();
  }

  /** The layer itself holds the values of its weakest zone. */
  private static Fields adopt(Fields typed, List<Band> zones, Problems problems) {
    List<Estimate> adopted =
        named(typed).stream().filter(each -> !typed.has(each.property)).toList();
    if (zones.isEmpty() || named(typed).isEmpty()) {
      adopted.forEach(
          each ->
              problems.add(
                  typed.problem(
                      each.source,
                      "estimate.no_n",
                      typed.get(each.source).id(),
                      each.property.name())));
      return typed;
    }
    BlowProfile profile = new BlowProfile(zones);
    double n = adopted.isEmpty() ? profile.mean(0, Double.MAX_VALUE) : profile.least();
    Soil soil = typed.get(LayerKeys.SOIL);
    Fields.Builder layer = typed.toBuilder().put(BLOWS, Measure.NUMBER.base(n));
    for (Estimate each : adopted) {
      Correlation chosen = typed.get(each.source);
      if (!chosen.holds(soil, n)) {
        problems.add(
            typed.problem(
                each.source,
                "estimate.outside",
                chosen.id(),
                soil.label(),
                n,
                each.property.name()));
        return layer.build();
      }
      layer.put(each.property, each.measure().base(chosen.value(n)));
    }
    return (zones.size() > 1 && !adopted.isEmpty()
            ? layer.put(ZONES, new Zones(zones, adopted))
            : layer)
        .build();
  }

  /** A layer as it is calculated: one for each of its zones, with the values of that zone's N. */
  static List<Layer> divide(Layer layer) {
    Fields whole = layer.fields();
    Zones zones = whole.given(ZONES).orElse(null);
    if (zones == null) {
      return List.of(layer);
    }
    List<Layer> parts = new ArrayList<>();
    for (Band zone : zones.bands) {
      Fields.Builder fields = whole.toBuilder().put(BLOWS, Measure.NUMBER.base(zone.n()));
      for (Estimate each : zones.adopted) {
        Correlation chosen = whole.get(each.source);
        // A study may have scaled the layer's value since it was adopted.
        double scale = whole.get(each.property).value() / chosen.value(whole.get(BLOWS).value());
        fields.put(each.property, each.measure().base(scale * chosen.value(zone.n())));
      }
      parts.add(
          new Layer(
              layer.number() + parts.size(),
              layer.soil(),
              zone.top(),
              zone.bottom(),
              layer.unitWeight(),
              new BlowProfile(BlowZones.within(layer.profile().bands(), zone.top(), zone.bottom())),
              fields.build()));
    }
    return parts;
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
}
