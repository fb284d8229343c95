package io.pilebook.methods;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Check;
import io.pilebook.calc.Verdict;
import io.pilebook.model.Design;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Problems;
import io.pilebook.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Silt with an undrained strength may act as clay or as sand. Unless told, the worse governs. */
final class UndecidedSilt {
  /** Beds that are also tried one at a time, after all have been tried alike. */
  private static final int MOST_BEDS = 6;

  /** A design in which every silt is decided, and what to tell the reader of that. */
  record Decision(Design design, List<Text> warnings) {}

  private record Way(List<Boolean> plastic, Design design, List<Double> badness) {}

  private final Design design;
  private final Function<Design, Calculation> checks;

  /** Adjoining layers are decided together. */
  private final List<List<Layer>> beds = new ArrayList<>();

  private final List<Way> ways = new ArrayList<>();
  private final Set<List<Boolean>> tried = new HashSet<>();

  private UndecidedSilt(Design design, Function<Design, Calculation> checks) {
    this.design = design;
    this.checks = checks;
    boolean adjoins = false;
    for (Layer layer : design.hasGround() ? design.ground().layers() : List.<Layer>of()) {
      if (layer.undecided()) {
        if (!adjoins) {
          beds.add(new ArrayList<>());
        }
        beds.get(beds.size() - 1).add(layer);
      }
      adjoins = layer.undecided();
    }
  }

  static Decision decide(Design design, Function<Design, Calculation> checks) {
    return new UndecidedSilt(design, checks).decide();
  }

  private Decision decide() {
    if (beds.isEmpty()) {
      return new Decision(design, List.of());
    }
    List<Boolean> allPlastic = Collections.nCopies(beds.size(), true);
    attempt(allPlastic);
    attempt(Collections.nCopies(beds.size(), false));
    for (int bed = 0; bed < Math.min(beds.size(), MOST_BEDS); bed++) {
      List<Boolean> flipped = new ArrayList<>(ways.isEmpty() ? allPlastic : worst().plastic());
      flipped.set(bed, !flipped.get(bed));
      attempt(flipped);
    }
    if (ways.isEmpty()) {
      return new Decision(design, List.of()); // Calculating it asks for what is missing.
    }
    Way worst = worst();
    boolean matters =
        ways.size() < tried.size()
            || ways.stream().anyMatch(way -> !way.badness().equals(worst.badness()));
    return new Decision(worst.design(), matters ? warnings(worst) : List.of());
  }

  private List<Text> warnings(Way worst) {
    List<Text> warnings = new ArrayList<>();
    for (int index = 0; index < beds.size(); index++) {
      int bed = index;
      boolean both = ways.stream().map(way -> way.plastic().get(bed)).distinct().count() > 1;
      warnings.add(
          text(
              both ? "common.silt.both" : "common.silt.one",
              beds.get(bed).stream().map(Layer::number).toList(),
              text(worst.plastic().get(bed) ? "common.silt.as_clay" : "common.silt.as_sand")));
    }
    return warnings;
  }

  private void attempt(List<Boolean> plastic) {
    if (!tried.add(plastic)) {
      return;
    }
    Map<String, Boolean> choices = new HashMap<>();
    for (int bed = 0; bed < beds.size(); bed++) {
      for (Layer layer : beds.get(bed)) {
        choices.put(layer.fields().location(), plastic.get(bed));
      }
    }
    List<Fields> layers =
        design.fields().items(GroundKeys.LAYERS).stream()
            .map(
                layer ->
                    Optional.ofNullable(choices.get(layer.location()))
                        .map(choice -> layer.toBuilder().put(LayerKeys.PLASTIC, choice).build())
                        .orElse(layer))
            .toList();
    Design decided = design.with(GroundKeys.LAYERS, layers);
    new Problems()
        .attempt(() -> checks.apply(decided))
        .ifPresent(result -> ways.add(new Way(plastic, decided, badness(result))));
  }

  /** Failure, then the use of each check of a load from the highest, then the lower resistance. */
  private static List<Double> badness(Calculation result) {
    List<Double> badness = new ArrayList<>(List.of(result.verdict() == Verdict.NG ? 1.0 : 0.0));
    result.checks().stream()
        .filter(check -> check.load() != null)
        .map(Check::severity)
        .sorted(Comparator.reverseOrder())
        .forEach(badness::add);
    Stream.of("axial.design", "granular.allowable")
        .flatMap(id -> Stream.ofNullable(result.values().get(id)))
        .forEach(resistance -> badness.add(-resistance.value()));
    return badness;
  }

  private Way worst() {
    return Collections.max(
        ways,
        (one, other) ->
            Arrays.compare(
                one.badness().toArray(Double[]::new), other.badness().toArray(Double[]::new)));
  }
}
