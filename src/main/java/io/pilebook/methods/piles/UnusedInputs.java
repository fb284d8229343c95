package io.pilebook.methods.piles;

import static io.pilebook.model.Pile.Type.AUGERED;
import static io.pilebook.model.Pile.Type.DRILLED;
import static io.pilebook.model.Pile.Type.DRIVEN;
import static io.pilebook.model.Pile.Type.GRANULAR;
import static io.pilebook.model.Pile.Type.MICROPILE;

import io.pilebook.model.Design;
import io.pilebook.model.Pile;
import java.util.List;
import java.util.Set;

/**
 * Keys that belong to another type of pile. They are allowed, but whoever gave one may believe that
 * it has made the design safer.
 */
public final class UnusedInputs {
  /** Keys, or whole mappings, that only these types read. */
  private record Scope(Set<Pile.Type> types, List<String> paths) {
    boolean excludes(Pile.Type type, String path) {
      return !types.contains(type)
          && paths.stream().anyMatch(own -> path.equals(own) || path.startsWith(own + "."));
    }
  }

  private static final List<Scope> SCOPES =
      List.of(
          new Scope(
              Set.of(DRIVEN, DRILLED, MICROPILE),
              List.of(
                  "axial.resistance_factor",
                  "axial.extreme_resistance_factor",
                  "uplift.resistance_factor",
                  "uplift.extreme_resistance_factor",
                  "group.block_resistance_factor",
                  "group.uplift_resistance_factor",
                  "lateral.resistance_factor")),
          new Scope(
              Set.of(AUGERED, GRANULAR),
              List.of("axial.safety_factor", "axial.extreme_safety_factor")),
          new Scope(
              Set.of(AUGERED),
              List.of(
                  "axial.formula",
                  "uplift.safety_factor",
                  "lateral.safety_factor",
                  "lateral.extreme_safety_factor")),
          new Scope(
              Set.of(DRIVEN), List.of("pile.taper", "pile.driving", "axial.clay", "axial.sand")),
          new Scope(
              Set.of(DRILLED),
              List.of("pile.bell", "pile.casing", "pile.socket_diameter", "axial.rock")),
          new Scope(
              Set.of(MICROPILE),
              List.of("pile.unbonded_length", "pile.void_length", "axial.end_bearing")),
          new Scope(
              Set.of(DRIVEN, DRILLED, AUGERED, MICROPILE),
              List.of(
                  "pile.batter",
                  "axial.tip",
                  "group.efficiency",
                  "downdrag.neutral_plane",
                  "load_tests.results",
                  "settlement.limit")));

  private UnusedInputs() {}

  /** The paths of those that a design with ground gives, in the order that they were written. */
  public static List<String> of(Design design) {
    Pile.Type type = design.pile().type();
    return design.fields().values().keySet().stream()
        .filter(path -> SCOPES.stream().anyMatch(scope -> scope.excludes(type, path)))
        .toList();
  }
}
