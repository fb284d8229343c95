package io.pilebook.methods.analyses.lateral;

import io.pilebook.calc.expression.Variable;
import io.pilebook.model.Load;
import java.util.List;
import java.util.Optional;

/**
 * How one pile bends under each load. A load is absent if it has neither shear nor a moment on the
 * pile, if its inputs were missing, or if the ground cannot carry it.
 */
public record LateralResponse(List<Case> cases) {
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

  public Optional<Case> under(Load load) {
    return cases.stream().filter(each -> each.load().name().equals(load.name())).findFirst();
  }
}
