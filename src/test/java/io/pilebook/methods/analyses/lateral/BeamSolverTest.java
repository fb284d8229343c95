package io.pilebook.methods.analyses.lateral;

import static io.pilebook.methods.analyses.section.Piles.CLAY;
import static io.pilebook.methods.analyses.section.Piles.PIPE;
import static io.pilebook.methods.analyses.section.Piles.PIPE_STIFFNESS;
import static io.pilebook.methods.analyses.section.Piles.SAND;
import static io.pilebook.methods.analyses.section.Piles.file;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.pilebook.testing.Designs;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BeamSolverTest {
  private static final double EI = 1e5;
  private static final double BETA = 0.4;
  private static final double SPRING = 4 * EI * Math.pow(BETA, 4);

  private static Beam linear(double free, double length) {
    return new Beam(
        EI, free, List.of(new Beam.Stratum(0, length, z -> new Spring.Linear(SPRING))), 1, 80);
  }

  private static Optional<Deflected> solve(
      Beam beam, Restraint head, double shear, double moment, double axial) {
    return BeamSolver.solve(beam, new BeamSolver.Loading(head, shear, moment, axial), 0.5);
  }

  private static void agrees(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(0.05));
  }

  @Test
  void matchesChangOnLinearSprings() {
    Deflected free = solve(linear(0, 25), Restraint.FREE, 100, 0, 0).orElseThrow();
    agrees(free.head().deflection(), 100 / (2 * EI * Math.pow(BETA, 3)));
    agrees(free.largestMoment(), 0.3224 * 100 / BETA);
    Deflected fixed = solve(linear(0, 25), Restraint.FIXED, 100, 0, 0).orElseThrow();
    agrees(fixed.head().deflection(), 100 / (4 * EI * Math.pow(BETA, 3)));
    agrees(fixed.head().moment(), -100 / (2 * BETA));
  }

  /** Hetényi's semi-infinite beam-column, whose free end buckles at √(kEI). */
  @Test
  void axialForceSoftensAndThenBucklesThePile() {
    double critical = Math.sqrt(SPRING * EI);
    double decay = Math.sqrt(BETA * BETA - 0.5 * critical / (4 * EI));
    Deflected half = solve(linear(0, 35), Restraint.FREE, 100, 0, 0.5 * critical).orElseThrow();
    agrees(half.head().deflection(), 2 * 100 * decay / SPRING / (1 - 0.5));
    assertThat(solve(linear(0, 35), Restraint.FREE, 1, 0, 1.01 * critical)).isEmpty();
  }

  private static Beam layered(int elements) {
    List<String> layers =
        List.of(
            CLAY.replace("80 m", "2.3 m"),
            SAND.replace("80 m", "0.02 m"),
            CLAY.replace("80 m", "1 m"),
            SAND);
    Embedment ground =
        Embedment.of(Designs.design(file(layers, PIPE + ", length: 18 m, head_depth: -1.1 m", "")));
    int usual = Beam.elementsFor(ground);
    return new Beam(PIPE_STIFFNESS, 1.1, PyAnalysis.strata(ground), 0.75, usual * elements);
  }

  @ParameterizedTest
  @EnumSource(Restraint.class)
  void layeredPileIsInEquilibriumAndIndependentOfTheMesh(Restraint head) {
    double moment = head == Restraint.FREE ? 80 : 0;
    Deflected usual = solve(layered(1), head, 150, moment, 900).orElseThrow();
    Deflected.Station tip = usual.stations().get(usual.stations().size() - 1);
    assertThat(usual.resisting() - usual.pushing()).isCloseTo(150, within(1e-4));
    assertThat(tip.moment()).isCloseTo(0, within(1e-3));
    Deflected fine = solve(layered(8), head, 150, moment, 900).orElseThrow();
    assertThat(usual.head().deflection())
        .isCloseTo(fine.head().deflection(), withinPercentage(0.2));
    assertThat(usual.largestMoment()).isCloseTo(fine.largestMoment(), withinPercentage(0.2));
    assertThat(usual.largestShear()).isCloseTo(fine.largestShear(), withinPercentage(1));
  }

  /** A rigid pile in uniform plastic soil fails at (√2 − 1) p L when free, and p L when fixed. */
  @ParameterizedTest
  @CsvSource({"FREE, 0.41421", "FIXED, 1"})
  void carriesLoadsUpToThePlasticLimit(Restraint head, double share) {
    Beam rigid =
        new Beam(1e7, 0, List.of(new Beam.Stratum(0, 4, z -> new Spring.Clay(100, 0.001))), 1, 24);
    assertThat(solve(rigid, head, 0.99 * share * 400, 0, 0)).isPresent();
    assertThat(solve(rigid, head, 1.01 * share * 400, 0, 0)).isEmpty();
  }

  /** Matlock and Reese's coefficients for a modulus that grows with depth. */
  @Test
  void smallLoadInSandMatchesTheNondimensionalSolution() {
    Embedment ground =
        Embedment.of(Designs.design(file(List.of(SAND), PIPE + ", length: 20 m", "")));
    Beam beam = new Beam(EI, 0, PyAnalysis.strata(ground), 1, Beam.elementsFor(ground));
    double t = Math.pow(EI / 11_000, 0.2);
    Deflected pile = solve(beam, Restraint.FREE, 1, 0, 0).orElseThrow();
    assertThat(pile.head().deflection()).isCloseTo(2.435 * t * t * t / EI, withinPercentage(0.5));
    assertThat(pile.largestMoment()).isCloseTo(0.772 * t, withinPercentage(0.5));
  }
}
