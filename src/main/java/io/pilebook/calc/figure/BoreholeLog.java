package io.pilebook.calc.figure;

import io.pilebook.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The pile in its borehole log, to scale. Depths are in m, negative above the ground. */
public record BoreholeLog(
    Text caption,
    List<Stratum> strata,
    @Nullable Double waterTable,
    Shaft pile,
    List<Reading> readings,
    List<Zone> zones)
    implements Figure {
  public enum Hatch {
    CLAY,
    SILT,
    SAND,
    GRAVEL,
    RESIDUAL_SOIL,
    WEATHERED_ROCK,
    SOFT_ROCK,
    HARD_ROCK,
    FRACTURED_ROCK
  }

  /**
   * A layer; {@code blows} is its design N in depth, and {@code facts} a short line of other
   * values.
   */
  public record Stratum(
      double top, double bottom, Text name, Hatch hatch, List<Band> blows, Text facts) {}

  /** A length of a layer with one design N. */
  public record Band(double top, double bottom, double n) {}

  /** The pile; without a bell, {@code bellHeight} is 0. */
  public record Shaft(
      double head, double tip, double width, double bellWidth, double bellHeight, Text label) {}

  /** An SPT reading, with its label as logged, such as 50/12. */
  public record Reading(double depth, double blows, boolean refusal, String label) {}

  /** A hatched length of the shaft, such as one that carries no friction. */
  public record Zone(double top, double bottom, Text label) {}
}
