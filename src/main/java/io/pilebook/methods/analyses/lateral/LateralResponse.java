package io.pilebook.methods.analyses.lateral;

import io.pilebook.calc.expression.Variable;
import io.pilebook.model.Load;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How one pile bends under each load. A load is absent if it has neither shear nor a moment on the
 * pile, if its inputs were missing, or if the ground cannot carry it.
 */
public final class LateralResponse {
  /**
   * Magnitudes under one load.
   *
   * @param headMoment at the underside of the cap
   * @param largestMoment anywhere along the pile, the head included
   * @param shear at the head
   * @param largestShear anywhere along the pile
   * @param displacement of the head
   */
  public record Case(
      Load load,
      Variable headMoment,
      Variable largestMoment,
      Variable shear,
      Variable largestShear,
      Variable displacement) {}

  private final List<Case> cases;
  private final Map<String, Case> byLoad = new HashMap<>();

  public LateralResponse(List<Case> cases) {
    this.cases = cases;
    for (Case each : cases) {
      byLoad.putIfAbsent(each.load.name(), each);
    }
  }

  public List<Case> cases() {
    return cases;
  }

  public Optional<Case> under(Load load) {
    return Optional.ofNullable(byLoad.get(load.name()));
  }
}
