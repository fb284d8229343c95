package io.pilebook.methods.analyses.lateral;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** Rows of piles on springs of different strength, which sway together under one cap. */
final class PileRows {
  private static final int MOST_ITERATIONS = 30;
  private static final double TOLERANCE = 1e-6;

  private final DoubleFunction<Beam> beamWith;
  private final double reach;
  private final Map<Double, Beam> beams = new HashMap<>();

  /**
   * {@code beamWith} gives the pile for a multiplier; see {@link BeamSolver#solve} for the reach.
   */
  PileRows(DoubleFunction<Beam> beamWith, double reach) {
    this.beamWith = beamWith;
    this.reach = reach;
  }

  Beam beam(double multiplier) {
    return beams.computeIfAbsent(multiplier, beamWith::apply);
  }

  /**
   * One pile for each multiplier, where the loading is that of the mean pile; empty if none holds.
   */
  Optional<Map<Double, Deflected>> solve(List<Double> multipliers, BeamSolver.Loading loading) {
    double least = Collections.min(multipliers);
    if (least == Collections.max(multipliers) || loading.shear() == 0) {
      return BeamSolver.solve(beam(least), loading, reach).map(pile -> Map.of(least, pile));
    }
    Deflected mean =
        BeamSolver.solve(beam(RowMultipliers.mean(multipliers)), loading, reach).orElse(null);
    if (mean == null) {
      return Optional.empty();
    }
    // The secant method on the common sway, from that of the mean pile.
    double sway = mean.head().deflection();
    double earlierSway = 0;
    double earlierShear = 0;
    for (int iteration = 0; iteration < MOST_ITERATIONS && sway > 0; iteration++) {
      Map<Double, Deflected> piles = new LinkedHashMap<>();
      double shear = 0;
      for (double multiplier : multipliers) {
        Deflected pile = piles.get(multiplier);
        if (pile == null) {
          pile = BeamSolver.sway(beam(multiplier), loading, sway, reach).orElse(null);
        }
        if (pile == null) {
          return Optional.empty();
        }
        piles.put(multiplier, pile);
        shear += pile.force() / multipliers.size();
      }
      if (Math.abs(shear - loading.shear()) <= TOLERANCE * Math.max(1, loading.shear())) {
        return Optional.of(piles);
      }
      double next =
          iteration == 0
              ? sway * (shear < loading.shear() ? 1.02 : 0.98)
              : sway + (loading.shear() - shear) * (sway - earlierSway) / (shear - earlierShear);
      earlierSway = sway;
      earlierShear = shear;
      sway = next;
    }
    return Optional.empty();
  }
}
