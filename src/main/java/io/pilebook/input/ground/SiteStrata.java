package io.pilebook.input.ground;

import static io.pilebook.text.Text.text;

import io.pilebook.input.table.Heading;
import io.pilebook.input.yaml.Tree;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Soil;
import io.pilebook.model.keys.Fields;
import io.pilebook.text.Wording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;

/** Sorts the layers of all of a site's holes into kinds, each of which takes one set of values. */
final class SiteStrata {
  private static final int LONGEST_REMARK = 40;
  private static final int LONGEST_NAME = 100;

  /**
   * Layers are of one kind if they agree in all of this.
   *
   * @param matter where the soil is not settled, what the log says that the layer is made of
   * @param values those that the file gives, but for N
   */
  record Kind(String name, Optional<Soil> soil, List<String> matter, Map<String, String> values) {
    static Kind of(Stratum layer) {
      Map<String, String> values = new LinkedHashMap<>();
      layer
          .properties()
          .without(LayerKeys.N.name())
          .entries()
          .forEach((key, entry) -> values.put(key, ((Tree.Scalar) entry.value()).text()));
      return new Kind(
          layer.name(), layer.soil(), layer.soil().isPresent() ? List.of() : matter(layer), values);
    }

    /** Words that name nothing known, such as "No recovery", make a kind of their own. */
    private static List<String> matter(Stratum layer) {
      List<String> known = SoilWords.matter(layer.description());
      String words = layer.description().replaceFirst("\\. .*|\\.$", "");
      if (known.isEmpty() && SoilWords.matter(layer.name()).isEmpty() && !words.isEmpty()) {
        return List.of(shortened(words, LONGEST_REMARK));
      }
      return known.stream().filter(word -> !layer.name().contains(word)).toList();
    }
  }

  private static String shortened(String words, int most) {
    return words.codePointCount(0, words.length()) <= most
        ? words
        : words.substring(0, words.offsetByCodePoints(0, most)).strip() + "…";
  }

  /**
   * One layer of one hole.
   *
   * @param blows its readings, or the N that its own row gives
   * @param sounded whether a cone test can stand in for N
   */
  record Member(Stratum layer, List<Double> blows, boolean sounded) {}

  private final Map<Kind, List<Member>> kinds = new LinkedHashMap<>();
  private final Map<Kind, String> names = new LinkedHashMap<>();

  SiteStrata(GroundData data, Wording wording) {
    double cap = Fields.builder().build().get(GroundKeys.REFUSAL_CAP).value();
    for (Borehole hole : data.holes()) {
      for (Stratum layer : withGaps(hole, wording)) {
        kinds
            .computeIfAbsent(Kind.of(layer), unused -> new ArrayList<>())
            .add(new Member(layer, blows(hole, layer, cap), data.sounding(hole.id()).isPresent()));
      }
    }
    Map<String, Long> uses =
        kinds.keySet().stream().collect(Collectors.groupingBy(Kind::name, Collectors.counting()));
    Set<String> taken = new HashSet<>();
    for (Kind kind : fromTop()) {
      String name = name(kind, uses.getOrDefault(kind.name(), 1L) > 1, wording);
      String unique = name;
      for (int number = 2; !taken.add(Heading.fold(unique)); number++) {
        unique = name + " " + number;
      }
      names.put(kind, unique);
    }
  }

  /** A hole's layers, and one more for each gap between them. */
  static List<Stratum> withGaps(Borehole hole, Wording wording) {
    List<Stratum> layers = new ArrayList<>();
    double reached = 0;
    for (Stratum layer : hole.strata()) {
      if (layer.top() > reached + Borehole.TOLERANCE) {
        layers.add(
            new Stratum(
                reached,
                layer.top(),
                wording.plain(text("estimate.import.gap", hole.id(), Numbers.plain(reached))),
                "",
                Optional.empty(),
                Tree.Mapping.empty(layer.position())));
      }
      layers.add(layer);
      reached = layer.bottom();
    }
    return layers;
  }

  private static List<Double> blows(Borehole hole, Stratum layer, double cap) {
    return layer
        .properties()
        .get(LayerKeys.N.name())
        .map(n -> List.of(LayerKeys.N.type().parse(((Tree.Scalar) n).text()).n(cap)))
        .orElseGet(
            () ->
                hole.spt().stream()
                    .filter(test -> test.depth() >= layer.top() && test.depth() < layer.bottom())
                    .map(test -> test.count().n(cap))
                    .toList());
  }

  private static String name(Kind kind, boolean shared, Wording wording) {
    String detail =
        kind.soil()
            .map(soil -> wording.plain(soil.label()))
            .orElse(String.join("/", kind.matter()));
    String name = shortened(kind.name(), LONGEST_NAME);
    if (name.isEmpty()) {
      return detail.isEmpty() ? wording.plain(text("estimate.import.unnamed")) : detail;
    }
    return shared && !detail.isEmpty() && !name.contains(detail) ? name + " - " + detail : name;
  }

  /** By their mean depth. */
  List<Kind> fromTop() {
    Map<Kind, Double> depths = new LinkedHashMap<>();
    kinds.forEach(
        (kind, members) ->
            depths.put(
                kind, members.stream().mapToDouble(in -> in.layer().top()).average().orElse(0)));
    return depths.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** No two kinds have the same name. */
  String name(Kind kind) {
    return names.getOrDefault(kind, "");
  }

  List<Member> members(Kind kind) {
    return kinds.getOrDefault(kind, List.of());
  }

  OptionalDouble meanBlows(Kind kind) {
    return members(kind).stream()
        .flatMap(member -> member.blows().stream())
        .mapToDouble(Double::doubleValue)
        .average();
  }

  boolean hasRepeats() {
    return kinds.values().stream().anyMatch(members -> members.size() > 1);
  }
}
