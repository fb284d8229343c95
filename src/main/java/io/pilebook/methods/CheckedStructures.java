package io.pilebook.methods;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Sheet;
import io.pilebook.methods.analyses.body.BodyStrength;
import io.pilebook.methods.analyses.lateral.LateralResponse;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.methods.steps.Finding;
import io.pilebook.model.Design;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The checks of body and head that one footing has had so far. The ground reaches them only through
 * the pile's own strength and the forces in it, so they need no repeating in a borehole where that
 * strength is the same and no force under any load is larger. Not safe for several threads.
 */
public final class CheckedStructures {
  /** What the checks in one borehole rest on: all that must be equal, and what may be smaller. */
  record Demands(List<Object> shape, List<Double> forces) {
    private boolean cover(Demands other) {
      return shape.equals(other.shape)
          && IntStream.range(0, forces.size()).allMatch(i -> forces.get(i) >= other.forces.get(i));
    }
  }

  /** What they found, apart from the checks themselves. */
  record Found(Demands demands, Finding<BodyStrength> body, Calculation findings) {}

  /** The checks so far, as seen from a borehole in which the pile has this strength. */
  public record From(CheckedStructures all, Object strength) {
    Demands demands(
        PileForces forces, Finding<LateralResponse> lateral, Finding<PileForces> fixing) {
      List<Object> shape =
          new ArrayList<>(List.of(strength, lateral.missing(), fixing.result().isPresent()));
      List<Double> sizes = new ArrayList<>();
      for (int i = 0; i < forces.cases().size(); i++) {
        PileForces.Case plain = forces.cases().get(i);
        PileForces.Case fixed = fixing.result().orElse(forces).cases().get(i);
        shape.addAll(
            List.of(
                plain.load().name(),
                plain.largest().value(),
                plain.smallest().value(),
                plain.shear().value(),
                plain.moment().value()));
        sizes.add(Math.max(plain.largest().value(), fixed.largest().value()));
        sizes.add(-Math.min(plain.smallest().value(), fixed.smallest().value()));
      }
      for (LateralResponse.Case bent :
          lateral.result().map(LateralResponse::cases).orElse(List.of())) {
        shape.add(bent.load().name());
        Stream.of(bent.headMoment(), bent.largestMoment(), bent.shear(), bent.largestShear())
            .forEach(force -> sizes.add(force.value()));
      }
      return new Demands(shape, sizes);
    }

    Optional<Found> covering(Demands demands) {
      return all.found.stream().filter(known -> known.demands.cover(demands)).findFirst();
    }

    /** Keeps what a sheet gained from {@code before} to {@code after}. */
    void keep(Demands demands, Finding<BodyStrength> body, Calculation before, Calculation after) {
      Sheet gained = new Sheet();
      after
          .values()
          .forEach(
              (id, value) -> {
                if (!before.values().containsKey(id)) {
                  gained.publish(id, value);
                }
              });
      after.warnings().stream().skip(before.warnings().size()).forEach(gained::warn);
      after.notChecked().stream()
          .skip(before.notChecked().size())
          .forEach(item -> gained.notChecked(item.id(), item.text(), item.keys()));
      all.found.add(new Found(demands, body, gained.finish()));
    }
  }

  private final List<Found> found = new ArrayList<>();

  /** All that a pile's strength in one borehole comes to, from its calculation without loads. */
  public static Object strengthOf(Design design, Calculation unloaded) {
    Map<String, Double> values = new TreeMap<>();
    unloaded.values().forEach((id, value) -> values.put(id, value.value()));
    values.keySet().removeIf(id -> !isStructural(id) || id.startsWith("body.governing"));
    return List.of(
        design.pile().freeLength(),
        values,
        unloaded.warnings(),
        unloaded.notChecked().stream().filter(item -> isStructural(item.id())).toList(),
        unloaded.checks().stream().filter(check -> isStructural(check.id())).toList());
  }

  private static boolean isStructural(String id) {
    return id.startsWith("body") || id.startsWith("head");
  }
}
