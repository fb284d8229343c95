package io.pilebook.input.links;

import io.pilebook.input.BadFileException;
import io.pilebook.input.Diagnostics;
import io.pilebook.input.Position;
import io.pilebook.input.ground.Borehole;
import io.pilebook.input.ground.GroundData;
import io.pilebook.input.ground.Numbers;
import io.pilebook.input.ground.SoilWords;
import io.pilebook.input.ground.Stratum;
import io.pilebook.input.table.Heading;
import io.pilebook.input.yaml.Binder;
import io.pilebook.input.yaml.Tree;
import io.pilebook.model.Estimate;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Soil;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Joins the layers of a ground file with the properties that the design gives under {@code layers}.
 *
 * <p>An entry picks layers by {@code bottom}, by {@code name} (a description, or a name), or by
 * {@code soil} alone. Where several fit, the earlier in that order wins, key by key.
 */
final class LayerProperties {
  private static final String NAME = "name";
  private static final String SOIL = "soil";
  private static final String BOTTOM = "bottom";

  /** How closely an entry picks out a layer, the closest first. */
  private enum Fit {
    DEPTH,
    DESCRIPTION,
    NAME,
    SOIL
  }

  private record Entry(
      Tree.Mapping values, Optional<String> name, Optional<Double> bottom, Optional<Soil> soil) {
    Optional<Fit> fit(Named layer) {
      if (name.isPresent()
          && !layer.descriptions().contains(name.get())
          && !layer.name().equals(name.get())) {
        return Optional.empty();
      }
      if (bottom.isPresent()) {
        return Optional.of(Fit.DEPTH)
            .filter(unused -> Math.abs(bottom.get() - layer.bottom()) < Borehole.TOLERANCE);
      }
      return Optional.of(
          name.map(given -> layer.descriptions().contains(given) ? Fit.DESCRIPTION : Fit.NAME)
              .orElse(Fit.SOIL));
    }

    boolean allows(Soil actual) {
      return soil.orElse(actual) == actual;
    }
  }

  /** A layer's words as they are compared. A name that itself settles the soil describes it. */
  record Named(String name, List<String> descriptions, double bottom) {
    static Named of(Stratum layer) {
      return new Named(
          Heading.fold(layer.name()),
          Stream.of(
                  layer.description(),
                  layer.description().isEmpty() && layer.soil().isEmpty() ? "" : layer.fullText(),
                  layer.name().isEmpty() ? layer.label() : "")
              .map(Heading::fold)
              .toList(),
          layer.bottom());
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private final Position position;
  private final Diagnostics errors;

  /** Keeps the words of each file's layers in {@code known}, for its other holes. */
  LayerProperties(
      Tree.Mapping ground,
      GroundData data,
      IdentityHashMap<GroundData, List<Named>> known,
      Diagnostics errors) {
    this(
        ground,
        strataOf(data),
        known.computeIfAbsent(data, unused -> named(strataOf(data))),
        errors);
  }

  /** For logs that are typed in the design. */
  LayerProperties(Tree.Mapping ground, List<Stratum> site, Diagnostics errors) {
    this(ground, site, named(site), errors);
  }

  private LayerProperties(
      Tree.Mapping ground, List<Stratum> strata, List<Named> named, Diagnostics errors) {
    this.errors = errors;
    position =
        Stream.of("layers", "file", "log")
            .flatMap(key -> ground.entry(key).stream())
            .findFirst()
            .orElseThrow()
            .position();
    List<Tree> written =
        ground
            .get("layers")
            .filter(layers -> !layers.isBlank())
            .map(layers -> Links.listOf(GroundKeys.LAYERS, layers))
            .orElse(List.of());
    for (Tree item : written) {
      errors
          .attempt(GroundKeys.LAYERS.path(), () -> checked(entry(item), named, strata))
          .ifPresent(entries::add);
    }
  }

  private static List<Stratum> strataOf(GroundData data) {
    return data.holes().stream().flatMap(hole -> hole.strata().stream()).toList();
  }

  private static List<Named> named(List<Stratum> strata) {
    return strata.stream().map(Named::of).distinct().toList();
  }

  Tree layersOf(String hole, List<Stratum> strata) {
    List<Tree> layers = new ArrayList<>();
    for (Stratum stratum : strata) {
      layers.add(layer(hole, stratum, GroundKeys.LAYERS.path() + "[" + layers.size() + "]"));
    }
    return new Tree.Sequence(layers, position);
  }

  private static Entry entry(Tree item) {
    if (!(item instanceof Tree.Mapping values)
        || values.has("thickness")
        || Stream.of(NAME, BOTTOM, SOIL).noneMatch(values::has)) {
      throw BadFileException.at(item.position(), "input.layers.selector");
    }
    return new Entry(
        values,
        values.get(NAME).map(name -> Heading.fold(Links.words(name))),
        values.get(BOTTOM).map(depth -> Binder.value(LayerKeys.BOTTOM.type(), depth, "").value()),
        values.get(SOIL).map(soil -> Binder.value(Soil.TYPE, soil, "")));
  }

  /** An entry that fits no layer of any hole is misspelt, and its values would be lost unseen. */
  private Entry checked(Entry entry, List<Named> layers, List<Stratum> strata) {
    if (layers.stream().allMatch(layer -> entry.fit(layer).isEmpty())) {
      throw BadFileException.at(
          entry.values().position(),
          "input.layers.unused",
          GroundData.listed(strata.stream().map(Stratum::label).distinct().toList()));
    }
    for (Entry other : entries) {
      if (other.name().equals(entry.name())
          && other.bottom().equals(entry.bottom())
          && other.soil().equals(entry.soil())) {
        throw BadFileException.at(
            entry.values().position(), "input.layers.repeated", other.values().position().line());
      }
    }
    return entry;
  }

  private Tree layer(String hole, Stratum stratum, String at) {
    Named named = Named.of(stratum);
    Map<Fit, List<Entry>> fitting = new EnumMap<>(Fit.class);
    entries.forEach(
        entry ->
            entry
                .fit(named)
                .ifPresent(
                    fit -> fitting.computeIfAbsent(fit, unused -> new ArrayList<>()).add(entry)));
    Object[] which = {
      hole,
      Numbers.plain(stratum.top()),
      Numbers.plain(stratum.bottom()),
      stratum.fullText(),
      stratum.label()
    };
    Optional<Soil> soil = soilOf(stratum, fitting);
    List<Entry> byName = fitting.getOrDefault(Fit.NAME, List.of());
    boolean disputed =
        soil.isPresent()
            && !byName.isEmpty()
            && byName.stream().noneMatch(entry -> entry.allows(soil.get()))
            && soils(fitting, Fit.DEPTH, Fit.DESCRIPTION).isEmpty();
    if (soil.isEmpty()) {
      errors.add(position, at + ".soil", "input.layers.soil", which);
    } else if (disputed) {
      errors.add(
          byName.get(0).values().position(),
          at + ".soil",
          "input.layers.disputed",
          which[0],
          which[1],
          which[2],
          which[3],
          soil.get().id());
    }
    Tree.Mapping layer = Tree.Mapping.empty(stratum.position());
    for (Fit fit : Fit.values()) {
      // The file's own value for this layer is closer than one for its soil at large.
      layer = fit == Fit.SOIL ? over(layer, stratum.properties()) : layer;
      for (Entry entry : fitting.getOrDefault(fit, List.of())) {
        if (soil.map(entry::allows).orElse(fit != Fit.SOIL)) {
          layer =
              over(
                  layer.entries().isEmpty() ? layer.at(entry.values().position()) : layer,
                  entry.values());
        }
      }
    }
    if (!layer.has("unit_weight")) {
      errors.add(position, at + ".unit_weight", "input.layers.unit_weight", which);
    }
    layer =
        layer
            .without(NAME, SOIL, BOTTOM)
            .with(BOTTOM, LoggedHole.amount(stratum.bottom(), "m", stratum.position()));
    layer =
        stratum.label().isEmpty()
            ? layer
            : layer.with(NAME, new Tree.Scalar(stratum.label(), stratum.position()));
    return soil.isEmpty()
        ? layer
        : layer.with(SOIL, new Tree.Scalar(soil.get().id(), stratum.position()));
  }

  /** A correlation that a closer entry adopts is not undone by a number from a wider one. */
  private static Tree.Mapping over(Tree.Mapping closer, Tree.Mapping wider) {
    return closer.over(
        wider.without(
            Estimate.ALL.stream()
                .filter(estimate -> closer.has(estimate.source().name()))
                .map(estimate -> estimate.property().name())
                .toArray(String[]::new)));
  }

  /**
   * A name such as 퇴적층 covers sand in one hole and clay in the next, so it never overrules the
   * file.
   */
  private static Optional<Soil> soilOf(Stratum stratum, Map<Fit, List<Entry>> fitting) {
    List<Soil> overruling = soils(fitting, Fit.DEPTH, Fit.DESCRIPTION);
    if (overruling.isEmpty() && stratum.soil().isPresent()) {
      return stratum.soil();
    }
    List<Soil> given = overruling.isEmpty() ? soils(fitting, Fit.NAME) : overruling;
    // The entry for 연암 is not meant for a cavity or boulders that were logged under that name.
    boolean misnamed =
        overruling.isEmpty()
            && SoilWords.isLooseOrHollow(stratum.description())
            && !SoilWords.isLooseOrHollow(stratum.name());
    return given.stream()
        .findFirst()
        .filter(only -> given.size() == 1 && !(misnamed && only.isRock()));
  }

  /** The soils of the first of these fits that gives any. */
  private static List<Soil> soils(Map<Fit, List<Entry>> fitting, Fit... fits) {
    return Stream.of(fits)
        .map(
            fit ->
                fitting.getOrDefault(fit, List.of()).stream()
                    .flatMap(entry -> entry.soil().stream())
                    .distinct()
                    .toList())
        .filter(soils -> !soils.isEmpty())
        .findFirst()
        .orElse(List.of());
  }
}
