package io.pilebook.model;

import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Optional;

/**
 * Where a pile stands in its borehole. Depths here are those of the log, in m.
 *
 * @param given the inputs as written, which may place the pile by level and by embedment
 * @param placed the same with the head's depth and the pile's length in their stead
 * @param removed the depth of ground that is dug or scoured away; the calculation's depths start
 *     there
 */
public record Levels(Fields given, Fields placed, double removed) {
  /** Softest first: a pile that must enter one of these may enter a later one instead. */
  private static final List<Soil> BEARING =
      List.of(Soil.RESIDUAL_SOIL, Soil.WEATHERED_ROCK, Soil.SOFT_ROCK, Soil.HARD_ROCK);

  static Levels unplaced(Fields fields) {
    return new Levels(fields, fields, 0);
  }

  static Levels of(Fields given, Ground log) {
    Fields placed = given.has(LevelKeys.HEAD_ELEVATION) ? byElevation(given) : given;
    double head = Depths.snap(placed.get(PileKeys.HEAD_DEPTH).value());
    double scour = given.given(LevelKeys.SCOUR).map(Amount::value).orElse(0.0);
    boolean wide = given.given(LevelKeys.EXCAVATION).equals(Optional.of(LevelKeys.Excavation.WIDE));
    double removed = Depths.snap(Math.max(scour, wide ? head : 0));
    if (removed >= log.bottom()) {
      throw given.refusal(
          removed > scour ? LevelKeys.EXCAVATION : LevelKeys.SCOUR,
          "levels.all_removed",
          Measure.LENGTH.base(removed),
          Measure.LENGTH.base(log.bottom()));
    }
    if (given.hasSection(LevelKeys.EMBEDMENT)) {
      placed = byEmbedment(placed, log, head, Math.max(head, removed));
    }
    return new Levels(given, placed, removed);
  }

  /** Whether the inputs take ground away, so that depths start below the log's surface. */
  static boolean isLowered(Fields given) {
    return given.given(LevelKeys.SCOUR).filter(scour -> scour.value() > 0).isPresent()
        || given.given(LevelKeys.EXCAVATION).equals(Optional.of(LevelKeys.Excavation.WIDE));
  }

  /** The depth of the head in the log, however it was given. */
  public static double headDepth(Fields given) {
    return Depths.snap(
        (given.has(LevelKeys.HEAD_ELEVATION) ? byElevation(given) : given)
            .get(PileKeys.HEAD_DEPTH)
            .value());
  }

  private static Fields byElevation(Fields given) {
    refuseBoth(given, LevelKeys.HEAD_ELEVATION, PileKeys.HEAD_DEPTH);
    double surface =
        given
            .given(LevelKeys.ELEVATION)
            .orElseThrow(() -> given.refusal(LevelKeys.ELEVATION, "levels.no_elevation"))
            .value();
    Amount depth =
        Measure.LENGTH.base(Depths.snap(surface - given.get(LevelKeys.HEAD_ELEVATION).value()));
    if (depth.value() < PileKeys.HIGHEST_HEAD || depth.value() > PileKeys.DEEPEST_HEAD) {
      throw given.refusal(LevelKeys.HEAD_ELEVATION, "levels.far", depth);
    }
    return given.toBuilder()
        .remove(LevelKeys.HEAD_ELEVATION)
        .put(PileKeys.HEAD_DEPTH, depth)
        .build();
  }

  private static Fields byEmbedment(Fields fields, Ground log, double head, double from) {
    fields.require(LevelKeys.EMBEDMENT_SOIL, LevelKeys.EMBEDMENT_LENGTH);
    refuseBoth(fields, LevelKeys.EMBEDMENT_LENGTH, PileKeys.LENGTH);
    Soil wanted = fields.get(LevelKeys.EMBEDMENT_SOIL);
    Layer stratum =
        log.layers().stream()
            .filter(layer -> layer.bottom() > from && serves(layer.soil(), wanted))
            .findFirst()
            .orElseThrow(
                () ->
                    fields.refusal(LevelKeys.EMBEDMENT_SOIL, "levels.no_stratum", wanted.label()));
    double tip =
        Depths.snap(Math.max(stratum.top(), from) + fields.get(LevelKeys.EMBEDMENT_LENGTH).value());
    if (tip >= log.bottom()) {
      throw fields.refusal(
          LevelKeys.EMBEDMENT_LENGTH,
          "model.pile.below_log",
          Measure.LENGTH.base(tip),
          Measure.LENGTH.base(log.bottom()));
    }
    if (tip <= from) {
      throw fields.refusal(LevelKeys.EMBEDMENT_LENGTH, Pile.AIRBORNE);
    }
    return fields.toBuilder()
        .removeAll(LevelKeys.EMBEDMENT)
        .put(PileKeys.LENGTH, Measure.LENGTH.base(Depths.snap(tip - head)))
        .build();
  }

  /** Whether a soil is the wanted one, or a harder one. */
  public static boolean serves(Soil soil, Soil wanted) {
    int least = BEARING.indexOf(wanted == Soil.FRACTURED_ROCK ? Soil.SOFT_ROCK : wanted);
    return soil == wanted || (BEARING.contains(soil) && BEARING.indexOf(soil) >= least);
  }

  private static void refuseBoth(Fields fields, Key<?> key, Key<?> other) {
    if (fields.has(other)) {
      throw fields.refusal(key, "levels.both", key.path(), other.path());
    }
  }

  /** A depth in the log, such as a neutral plane's, as the calculation measures it. */
  public double belowSurface(double logged) {
    return Depths.snap(logged - removed);
  }

  /** Whether the engineer placed the head by its depth, which is another level in each hole. */
  public boolean headByDepth() {
    return given.has(PileKeys.HEAD_DEPTH);
  }

  /** The level of a depth in the log, if the borehole has one. */
  public Optional<Double> at(double logged) {
    return given.given(LevelKeys.ELEVATION).map(surface -> Depths.snap(surface.value() - logged));
  }

  public Optional<Double> head() {
    return at(placed.get(PileKeys.HEAD_DEPTH).value());
  }

  public Optional<Double> tip() {
    return head().map(level -> Depths.snap(level - placed.get(PileKeys.LENGTH).value()));
  }
}
