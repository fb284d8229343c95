package io.pilebook.input.links;

import io.pilebook.input.BadFileException;
import io.pilebook.input.Diagnostics;
import io.pilebook.input.InputKeys;
import io.pilebook.input.Position;
import io.pilebook.input.ground.Borehole;
import io.pilebook.input.ground.GroundData;
import io.pilebook.input.ground.Numbers;
import io.pilebook.input.ground.Sounding;
import io.pilebook.input.ground.SptReading;
import io.pilebook.input.ground.Stratum;
import io.pilebook.input.yaml.Tree;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.ItemsType;
import io.pilebook.model.keys.Key;
import io.pilebook.units.QuantityParser;
import io.pilebook.units.Unit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Fills one borehole's layers and readings from the ground files that it names. */
final class LoggedHole {
  private final Links links;
  private final Diagnostics errors;
  private final IdentityHashMap<GroundData, List<LayerProperties.Named>> layerWords =
      new IdentityHashMap<>();

  LoggedHole(Links links, Diagnostics errors) {
    this.links = links;
    this.errors = errors;
  }

  Tree.Mapping expand(Tree.Mapping written) {
    Tree.Mapping ground = written.has("file") ? logged(written) : written;
    Optional<String> id =
        written
            .get("hole")
            .or(() -> written.get("name"))
            .filter(Tree.Scalar.class::isInstance)
            .map(name -> QuantityParser.normalise(((Tree.Scalar) name).text()));
    ground =
        readings(ground, GroundKeys.SPT, List.of("depth", "n"), reference -> spt(reference, id));
    return readings(
        ground, GroundKeys.CPT, List.of("depth", "qc", "fs"), reference -> cpt(reference, id));
  }

  /** What the design says comes before what the file says. */
  private Tree.Mapping logged(Tree.Mapping written) {
    GroundData data = links.groundData(written.get("file").orElseThrow());
    Tree id = written.get("hole").orElseThrow();
    Borehole hole = data.hole(NamedBoreholes.id(id)).orElseThrow();
    hole.faults().forEach(errors::add);
    Tree.Mapping logged = Tree.Mapping.empty(id.position()).with("name", id);
    if (hole.waterTable().isPresent()) {
      logged = logged.with("water_table", hole.waterTable().get());
    }
    if (hole.elevation().isPresent()) {
      logged = logged.with("elevation", hole.elevation().get());
    }
    if (!written.has("spt") && !hole.spt().isEmpty()) {
      logged = logged.with("spt", tests(hole));
    }
    if (!written.has("cpt") && data.sounding(hole.id()).isPresent()) {
      logged = logged.with("cpt", cones(data.sounding(hole.id()).get(), id.position()));
    }
    List<Tree.Scalar> ratios = written.has("hammer_efficiency") ? List.of() : hole.efficiencies();
    if (ratios.size() == 1) {
      logged = logged.with("hammer_efficiency", ratios.get(0));
    } else if (ratios.size() > 1) {
      errors.add(
          id.position(),
          GroundKeys.HAMMER_EFFICIENCY.path(),
          "input.spt.efficiencies",
          hole.id(),
          ratios.stream().map(Tree.Scalar::text).toList());
    }
    Tree layers =
        new LayerProperties(written, data, layerWords, errors)
            .layersOf(hole.id(), underTypedValues(written, data, hole));
    return written.without("file", "hole").with("layers", layers).over(logged);
  }

  /** A table of design values is for the site at large, so any value that the design gives wins. */
  private List<Stratum> underTypedValues(Tree.Mapping written, GroundData data, Borehole hole) {
    Set<Tree> tabled = new HashSet<>();
    data.parameters()
        .forEach(
            row -> row.values().entries().values().forEach(entry -> tabled.add(entry.value())));
    if (tabled.isEmpty()) {
      return hole.strata();
    }
    List<Stratum> logged =
        hole.strata().stream()
            .map(layer -> layer.without((key, value) -> tabled.contains(value)))
            .toList();
    List<Tree> typed =
        new LayerProperties(written, data, layerWords, new Diagnostics())
            .layersOf(hole.id(), logged)
            .asList();
    List<Stratum> strata = new ArrayList<>();
    for (Stratum layer : hole.strata()) {
      Tree.Mapping own = (Tree.Mapping) typed.get(strata.size());
      strata.add(
          layer.without(
              (key, value) -> tabled.contains(value) && (own.has(key) || own.has(key + "_from"))));
    }
    return strata;
  }

  /**
   * A list of readings may be written out, with rows as short lists, or be a reference to a file.
   */
  private Tree.Mapping readings(
      Tree.Mapping ground,
      Key<List<Fields>> key,
      List<String> columns,
      Function<Tree, Tree> fromFile) {
    String name = key.path().substring("ground.".length());
    Optional<Tree> written = ground.get(name).filter(value -> !value.isBlank());
    if (written.isEmpty()) {
      return ground;
    }
    return errors
        .attempt(
            key.path(),
            () ->
                ground.with(
                    name,
                    written.get() instanceof Tree.Sequence rows
                        ? new Tree.Sequence(
                            rows.items().stream().map(row -> spelledOut(row, columns)).toList(),
                            rows.position())
                        : fromFile.apply(written.get())))
        .orElse(ground.without(name));
  }

  private static Tree spelledOut(Tree row, List<String> columns) {
    if (!(row instanceof Tree.Sequence values)) {
      return row;
    }
    if (values.items().size() < 2 || values.items().size() > columns.size()) {
      throw BadFileException.at(row.position(), "input.value.row", columns);
    }
    Tree.Mapping reading = Tree.Mapping.empty(row.position());
    for (int i = 0; i < values.items().size(); i++) {
      reading = reading.with(columns.get(i), values.items().get(i));
    }
    return reading;
  }

  private Tree spt(Tree written, Optional<String> borehole) {
    Tree.Mapping reference = Links.reference(written, InputKeys.SPT_FILE, InputKeys.SPT_HOLE);
    Tree file = reference.get("file").orElseThrow();
    GroundData data = links.groundData(file);
    List<String> ids =
        data.holes().stream().filter(hole -> !hole.spt().isEmpty()).map(Borehole::id).toList();
    String id = choose(data, reference, ids, borehole, "SPT");
    // Tests that the file ascribes to another borehole are used only if the design says so.
    if (!reference.has("hole")
        && borehole.isPresent()
        && !borehole.get().equals(id)
        && !Links.words(file).contains(id + ".")) {
      throw GroundData.noSuchHole(file.position(), borehole.get(), ids);
    }
    return tests(data.hole(id).orElseThrow());
  }

  private Tree cpt(Tree written, Optional<String> borehole) {
    Tree.Mapping reference = Links.reference(written, InputKeys.CPT_FILE, InputKeys.CPT_HOLE);
    GroundData data = links.groundData(reference.get("file").orElseThrow());
    String id =
        choose(
            data, reference, data.soundings().stream().map(Sounding::id).toList(), borehole, "CPT");
    return cones(data.sounding(id).orElseThrow(), written.position());
  }

  /** The hole that the reference names, else the borehole's own, else the file's only one. */
  private static String choose(
      GroundData data,
      Tree.Mapping reference,
      List<String> ids,
      Optional<String> borehole,
      String kind) {
    Position file = reference.get("file").orElseThrow().position();
    Optional<Tree> named = reference.get("hole");
    Optional<String> wanted =
        named.map(NamedBoreholes::id).or(() -> borehole.filter(ids::contains));
    data.requireRead(wanted.<Collection<String>>map(List::of).orElse(data.refused().keySet()));
    if (ids.isEmpty()) {
      throw BadFileException.at(file, "input.ground.no_readings", kind);
    }
    if (named.isPresent() && !ids.contains(NamedBoreholes.id(named.get()))) {
      throw GroundData.noSuchHole(named.get().position(), NamedBoreholes.id(named.get()), ids);
    }
    return wanted
        .or(() -> ids.stream().findFirst().filter(only -> ids.size() == 1))
        .orElseThrow(
            () -> BadFileException.at(file, "input.ground.which_readings", GroundData.listed(ids)));
  }

  /** Two tests at one depth mean two surveys' holes of one name, or a file that is named twice. */
  private Tree tests(Borehole hole) {
    List<Tree> rows = new ArrayList<>();
    double above = -1;
    for (SptReading reading : hole.spt()) {
      if (reading.depth() == above) {
        errors.add(
            reading.position(),
            GroundKeys.SPT.path(),
            "input.spt.repeated",
            hole.id(),
            Numbers.plain(above));
      }
      above = reading.depth();
      rows.add(
          Tree.Mapping.empty(reading.position())
              .with("depth", amount(reading.depth(), "m", reading.position()))
              .with("n", new Tree.Scalar(reading.typed(), reading.position())));
    }
    return new Tree.Sequence(rows, hole.spt().get(0).position());
  }

  private static Tree cones(Sounding sounding, Position position) {
    List<Tree> rows = new ArrayList<>();
    int most = ((ItemsType) GroundKeys.CPT.type()).most();
    // One more than the limit is enough for the list to be refused.
    for (Sounding.Reading reading : sounding.inGround().stream().limit(most + 1L).toList()) {
      Tree.Mapping row =
          Tree.Mapping.empty(reading.position())
              .with("depth", amount(reading.depth(), "m", reading.position()))
              .with("qc", amount(reading.qc() / Unit.MPA.factor(), "MPa", reading.position()));
      rows.add(
          reading.fs().isPresent()
              ? row.with("fs", amount(reading.fs().getAsDouble(), "kPa", reading.position()))
              : row);
    }
    return new Tree.Sequence(rows, position);
  }

  static Tree amount(double number, String unit, Position position) {
    return new Tree.Scalar(Numbers.plain(number) + " " + unit, position);
  }
}
