package io.pilebook.model;

import io.pilebook.model.keys.EitherType;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Problems;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One borehole. Depths are in m down from the ground surface, stresses in kPa.
 *
 * @param waterTable infinite when there is none; negative for free water above the ground
 * @param removedStress the effective weight of any ground that was taken off the top of the log
 * @param fields the design's top-level fields, which hold the other {@link GroundKeys}
 */
public record Ground(
    List<Layer> layers, double waterTable, List<Cone> cpt, double removedStress, Fields fields) {
  /** The longest slice, in m. */
  public static final double LONGEST_SLICE = 9;

  /** One CPT reading, in m and kPa; a cone without a sleeve has no {@code fs}. */
  public record Cone(double depth, double qc, @Nullable Double fs) {}

  static Ground from(Fields design) {
    Problems problems = new Problems();
    problems.run(() -> design.require(GroundKeys.WATER_TABLE, GroundKeys.LAYERS));
    double water =
        design
            .find(GroundKeys.WATER_TABLE)
            .flatMap(EitherType.Value::amount)
            .map(depth -> Depths.snap(depth.value()))
            .orElse(Double.POSITIVE_INFINITY);
    design
        .items(GroundKeys.SPT)
        .forEach(row -> problems.run(() -> row.require(GroundKeys.SPT_DEPTH, GroundKeys.SPT_N)));
    List<Layer> layers = new ArrayList<>();
    for (Fields fields : design.items(GroundKeys.LAYERS)) {
      problems
          .attempt(() -> Estimate.divide(layer(fields, layers, design)))
          .ifPresent(layers::addAll);
    }
    double waterWeight = design.get(GroundKeys.WATER_UNIT_WEIGHT).value();
    layers.stream()
        .filter(layer -> layer.bottom() > water && layer.unitWeight() <= waterWeight)
        .forEach(
            layer ->
                problems.add(layer.fields().problem(LayerKeys.UNIT_WEIGHT, "model.layer.floats")));
    if (design.has(GroundKeys.LAYERS) && design.items(GroundKeys.LAYERS).isEmpty()) {
      problems.add(design.missing(GroundKeys.LAYERS));
    }

    List<Cone> cpt =
        problems.attempt(() -> sounding(design.items(GroundKeys.CPT))).orElse(List.of());
    problems.throwIfAny();
    return new Ground(List.copyOf(layers), water, cpt, 0, design);
  }

  private static Layer layer(Fields fields, List<Layer> above, Fields design) {
    double top = above.isEmpty() ? 0 : above.get(above.size() - 1).bottom();
    fields.require(
        LayerKeys.SOIL,
        LayerKeys.UNIT_WEIGHT,
        fields.has(LayerKeys.BOTTOM) ? LayerKeys.BOTTOM : LayerKeys.THICKNESS);
    Optional<Double> byThickness =
        fields.given(LayerKeys.THICKNESS).map(thickness -> Depths.snap(top + thickness.value()));
    double bottom =
        fields
            .given(LayerKeys.BOTTOM)
            .map(depth -> Depths.snap(depth.value()))
            .or(() -> byThickness)
            .orElseThrow();
    if (byThickness.isPresent() && Math.abs(byThickness.get() - bottom) > 1e-6) {
      throw fields.refusal(
          LayerKeys.BOTTOM, "model.layer.disagrees", Measure.LENGTH.base(byThickness.get()));
    }
    if (bottom <= top) {
      throw fields.refusal(LayerKeys.BOTTOM, "model.layer.inverted", Measure.LENGTH.base(top));
    }
    return new Layer(
        above.size() + 1,
        fields.get(LayerKeys.SOIL),
        top,
        bottom,
        fields.get(LayerKeys.UNIT_WEIGHT).value(),
        BlowProfile.of(fields, top, bottom, design),
        fields);
  }

  private static List<Cone> sounding(List<Fields> rows) {
    List<Cone> readings =
        Problems.each(
            rows,
            row -> {
              row.require(GroundKeys.CPT_DEPTH, GroundKeys.CPT_QC);
              return new Cone(
                  Depths.snap(row.get(GroundKeys.CPT_DEPTH).value()),
                  row.get(GroundKeys.CPT_QC).value(),
                  row.given(GroundKeys.CPT_FS).map(Amount::value).orElse(null));
            });
    return readings.stream().sorted(Comparator.comparingDouble(Cone::depth)).toList();
  }

  /** The ground below a depth, as a log that begins there. */
  Ground below(double depth, Fields design) {
    if (depth == 0) {
      return new Ground(layers, waterTable, cpt, removedStress, design);
    }
    List<Layer> kept = new ArrayList<>();
    for (Layer layer : layers) {
      if (layer.bottom() > depth) {
        kept.add(
            new Layer(
                kept.size() + 1,
                layer.soil(),
                Depths.snap(Math.max(0, layer.top() - depth)),
                Depths.snap(layer.bottom() - depth),
                layer.unitWeight(),
                layer.profile().below(depth),
                layer.fields()));
      }
    }
    List<Cone> readings =
        cpt.stream()
            .filter(cone -> cone.depth() >= depth)
            .map(cone -> new Cone(Depths.snap(cone.depth() - depth), cone.qc(), cone.fs()))
            .toList();
    return new Ground(
        List.copyOf(kept),
        Depths.snap(waterTable - depth),
        readings,
        effectiveStress(depth),
        design);
  }

  /** The depth that the log reaches. */
  public double bottom() {
    return layers.get(layers.size() - 1).bottom();
  }

  public double waterUnitWeight() {
    return fields.get(GroundKeys.WATER_UNIT_WEIGHT).value();
  }

  /** The layer that holds a depth: on a boundary the lower one, and below the log the last. */
  public Layer layerAt(double depth) {
    double snapped = Depths.snap(depth);
    for (Layer layer : layers) {
      if (snapped < layer.bottom()) {
        return layer;
      }
    }
    return layers.get(layers.size() - 1);
  }

  /** The uppermost of the layers that adjoin a layer from above and are alike; else itself. */
  public Layer topOfRun(Layer layer, Predicate<Layer> alike) {
    return endOfRun(layer, alike, -1);
  }

  public Layer bottomOfRun(Layer layer, Predicate<Layer> alike) {
    return endOfRun(layer, alike, 1);
  }

  private Layer endOfRun(Layer layer, Predicate<Layer> alike, int step) {
    int next = layer.number() - 1 + step;
    while (next >= 0 && next < layers.size() && alike.test(layers.get(next))) {
      next += step;
    }
    return layers.get(next - step);
  }

  /** The mean measured N over a slice. It asks for the layer's N, if that is absent. */
  public double blows(Slice range) {
    return range.layer().blows(range.top(), range.bottom());
  }

  /** The mean measured N between any two depths, as far as they are logged. */
  public double blows(double from, double to) {
    List<Slice> slices = slices(from, to);
    if (slices.isEmpty()) {
      return layerAt(from).blows(from, from);
    }
    return Depths.snap(
        slices.stream().mapToDouble(slice -> blows(slice) * slice.length()).sum()
            / slices.stream().mapToDouble(Slice::length).sum());
  }

  public double refusalCap() {
    return fields.get(GroundKeys.REFUSAL_CAP).value();
  }

  /** Vertical effective stress. Free water above the ground adds none. */
  public double effectiveStress(double depth) {
    double total = 0;
    for (Layer layer : layers) {
      double reach = layer.number() == layers.size() ? depth : Math.min(depth, layer.bottom());
      total += layer.unitWeight() * Math.max(0, reach - layer.top());
    }
    return total - waterUnitWeight() * Math.max(0, depth - Math.max(0, waterTable));
  }

  /**
   * Cuts the ground between two depths at layer boundaries, the water table and any further depths,
   * then divides what is longer than 9 m equally. What lies outside the log is left out.
   */
  public List<Slice> slices(double from, double to, double... furtherCuts) {
    double top = Depths.snap(Math.max(0, from));
    double end = Depths.snap(Math.min(to, bottom()));
    TreeSet<Double> cuts = new TreeSet<>(List.of(end, waterTable));
    layers.forEach(layer -> cuts.add(layer.bottom()));
    Arrays.stream(furtherCuts).map(Depths::snap).forEach(cuts::add);
    List<Slice> slices = new ArrayList<>();
    for (double cut : cuts) {
      if (cut > top && cut <= end) {
        int parts = (int) Math.ceil(Depths.snap(cut - top) / LONGEST_SLICE);
        double step = (cut - top) / parts;
        for (int part = 0; part < parts; part++) {
          slices.add(
              new Slice(
                  slices.size() + 1,
                  layerAt(top),
                  Depths.snap(top + part * step),
                  Depths.snap(top + (part + 1) * step)));
        }
        top = cut;
      }
    }
    return List.copyOf(slices);
  }
}
