package io.pilebook.calc.figure;

import io.pilebook.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The cap and its piles in section against the borehole log, to scale. Depths are in m from the
 * design ground surface, negative above it.
 *
 * @param legs the lines of piles that the section shows, from the left
 * @param planes depths that the calculation rests on, such as the neutral plane
 */
public record BoreholeLog(
    Text caption,
    Surface surface,
    List<Stratum> strata,
    @Nullable Double waterTable,
    List<Reading> readings,
    Shaft pile,
    List<Leg> legs,
    @Nullable Cap cap,
    List<Zone> zones,
    List<Plane> planes)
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

  /** The design ground surface: its level if known, and how much was dug or scoured away above. */
  public record Surface(@Nullable Double elevation, double removed) {}

  /** A layer; {@code blows} is its design N in depth, and {@code facts} its other values. */
  public record Stratum(
      double top,
      double bottom,
      Text name,
      Hatch hatch,
      List<Band> blows,
      List<Text> facts,
      boolean liquefies) {}

  /** A length of a layer with one design N. */
  public record Band(double top, double bottom, double n) {}

  /**
   * One pile.
   *
   * @param outline its width from head to tip; two stations at one depth make a step
   * @param entry the depth where it enters the stratum that it bears on
   */
  public record Shaft(List<Station> outline, double entry, Text label) {
    public double head() {
      return outline.get(0).depth();
    }

    public double tip() {
      return outline.get(outline.size() - 1).depth();
    }

    public double width() {
      return outline.get(0).width();
    }

    public double widest() {
      return outline.stream().mapToDouble(Station::width).max().orElseThrow();
    }
  }

  public record Station(double depth, double width) {}

  /** A pile's head across the section, and how far it leans to the right in each metre down. */
  public record Leg(double at, double lean) {}

  /** From the outer piles' centres to its side, and from their heads up; null if not given. */
  public record Cap(@Nullable Double edge, @Nullable Double height) {}

  /** An SPT reading, with its label as logged, such as 50/12. */
  public record Reading(double depth, double blows, boolean refusal, String label) {}

  /** A hatched length of the shaft, such as one that carries no friction. */
  public record Zone(double top, double bottom, Text label) {}

  public record Plane(double depth, Text name) {}

  /** The depth where the log ends. */
  public double logged() {
    return strata.stream().mapToDouble(Stratum::bottom).max().orElse(0);
  }
}
