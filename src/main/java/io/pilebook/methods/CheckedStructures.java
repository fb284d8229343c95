package io.pilebook.methods;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Sheet;
import io.pilebook.methods.analyses.body.BodyStrength;
import io.pilebook.methods.analyses.lateral.LateralResponse;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.methods.analyses.section.PileStructure;
import io.pilebook.methods.steps.Finding;
import io.pilebook.model.Design;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/**
 * The checks of body and head that one footing has had so far. The ground reaches them only through
 * the pile's own strength and the forces in it, so they need no repeating in a borehole where that
 * strength is the same and no force under any load is larger. Not safe for several threads.
 */
public final class CheckedStructures {
  /** What the checks in one borehole rest on: all that must be equal, and what may be smaller. */
  static final class Demands {
    private final List<Object> shape;
    private final double[] forces;

    Demands(
        Object strength,
        PileStructure structure,
        PileForces plain,
        Finding<LateralResponse> lateral,
        Finding<PileForces> fixing) {
      shape = new ArrayList<>(List.of(strength, lateral.missing(), fixing.result().isPresent()));
      // A rock socket narrows the section in some boreholes only.
      shape.add(structure.section().result().map(section -> section.leastArea().value()));
      DoubleStream.Builder sizes = DoubleStream.builder();
      for (int i = 0; i < plain.cases().size(); i++) {
        PileForces.Case own = plain.cases().get(i);
        PileForces.Case fixed = fixing.result().orElse(plain).cases().get(i);
        Collections.addAll(
            shape,
            own.load().name(),
            own.largest().value(),
            own.smallest().value(),
            own.shear().value(),
            own.moment().value());
        sizes.add(Math.max(own.largest().value(), fixed.largest().value()));
        sizes.add(-Math.min(own.smallest().value(), fixed.smallest().value()));
      }
      for (LateralResponse.Case bent :
          lateral.result().map(LateralResponse::cases).orElse(List.of())) {
        shape.add(bent.load().name());
        sizes.add(bent.headMoment().value()).add(bent.largestMoment().value());
        sizes.add(bent.shear().value()).add(bent.largestShear().value());
      }
      forces = sizes.build().toArray();
    }

    private boolean cover(Demands other) {
      if (!shape.equals(other.shape)) {
        return false;
      }
      for (int i = 0; i < forces.length; i++) {
        if (forces[i] < other.forces[i]) {
          return false;
        }
      }
      return true;
    }
  }

  /** What they found, apart from the checks themselves. */
  private record Found(Demands demands, Finding<BodyStrength> body, Calculation findings) {}

  private final List<Found> found = new ArrayList<>();

  /**
   * Makes the checks, unless another borehole's were as severe. Then its findings are repeated, and
   * {@code ifCovered} gets the strength that it found.
   */
  void unlessCovered(
      Demands demands,
      Supplier<Finding<BodyStrength>> checks,
      Consumer<Finding<BodyStrength>> ifCovered,
      Sheet sheet) {
    for (Found known : found) {
      if (known.demands.cover(demands)) {
        sheet.include(known.findings);
        ifCovered.accept(known.body);
        return;
      }
    }
    Calculation before = sheet.finish();
    Finding<BodyStrength> body = checks.get();
    found.add(new Found(demands, body, gained(before, sheet.finish())));
  }

  private static Calculation gained(Calculation before, Calculation after) {
    Sheet gained = Sheet.unprinted();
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
    return gained.finish();
  }

  /** All that a pile's strength in one borehole comes to, from its calculation without loads. */
  public static Object strengthOf(Design design, Calculation unloaded) {
    if (unloaded.values().containsKey("body.critical")) {
      // Piles that buckle alike alone may not under a cap that holds their heads.
      return new Object();
    }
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
