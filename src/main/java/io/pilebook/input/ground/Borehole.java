package io.pilebook.input.ground;

import io.pilebook.input.Diagnostic;
import io.pilebook.input.Diagnostics;
import io.pilebook.input.yaml.Tree;
import java.util.List;
import java.util.Optional;

/**
 * One borehole of a ground file, with its layers and tests from the top down.
 *
 * @param waterTable as a design would give it
 * @param efficiencies the different hammer energy ratios of its tests
 * @param elevation the level of its top, as a design would give it
 */
public record Borehole(
    String id,
    List<Stratum> strata,
    List<SptReading> spt,
    Optional<Tree> waterTable,
    List<Tree.Scalar> efficiencies,
    Optional<Tree.Scalar> elevation) {
  /** Depths closer than this, in m, are the same depth. */
  public static final double TOLERANCE = 0.0005;

  /** A hole at an unknown level. */
  public Borehole(
      String id,
      List<Stratum> strata,
      List<SptReading> spt,
      Optional<Tree> waterTable,
      List<Tree.Scalar> efficiencies) {
    this(id, strata, spt, waterTable, efficiencies, Optional.empty());
  }

  /** Gaps and overlaps between layers, which only matter once the hole is used. */
  public List<Diagnostic> faults() {
    Diagnostics faults = new Diagnostics();
    double reached = 0;
    for (Stratum stratum : strata) {
      if (Math.abs(stratum.top() - reached) > TOLERANCE) {
        faults.add(
            stratum.position(),
            "ground.layers",
            stratum.top() > reached ? "input.ground.gap" : "input.ground.overlap",
            id,
            Numbers.plain(reached),
            Numbers.plain(stratum.top()));
      }
      reached = stratum.bottom();
    }
    return faults.all();
  }
}
