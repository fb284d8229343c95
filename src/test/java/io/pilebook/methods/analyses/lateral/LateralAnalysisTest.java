package io.pilebook.methods.analyses.lateral;

import static io.pilebook.methods.analyses.section.Piles.CLAY;
import static io.pilebook.methods.analyses.section.Piles.PIPE;
import static io.pilebook.methods.analyses.section.Piles.PIPE_STIFFNESS;
import static io.pilebook.methods.analyses.section.Piles.SAND;
import static io.pilebook.methods.analyses.section.Piles.calculate;
import static io.pilebook.methods.analyses.section.Piles.file;
import static io.pilebook.methods.analyses.section.Piles.near;
import static io.pilebook.methods.analyses.section.Piles.wanted;
import static io.pilebook.testing.Designs.only;
import static io.pilebook.testing.Designs.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Chapter;
import io.pilebook.testing.Designs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LateralAnalysisTest {
  private static final String LOAD = "service, axial: 0 kN, shear: 100 kN";
  private static final String LONG = PIPE + ", length: 25 m, grade: STP275";
  private static final double SPRING = 20_000 * 0.508;
  private static final double BETA = Math.pow(SPRING / (4 * PIPE_STIFFNESS), 0.25);

  private static String given(String head) {
    return "lateral: {subgrade_modulus: 20000 kN/m3, head: " + head + "}";
  }

  @ParameterizedTest
  @CsvSource({
    "FREE, 0, 0",
    "FREE, 0, 900",
    "FREE, 3, 0",
    "FREE, 3, 200",
    "FIXED, 0, 0",
    "FIXED, 3, 0",
    "FIXED, 20, 0"
  })
  void closedFormsMatchTheBeam(Restraint head, double free, double moment) {
    String pile = PIPE + ", length: %s m, head_depth: %s m".formatted(25 + free, -free);
    Calculation result =
        calculate(SAND, pile, given(head.name()), LOAD + ", moment_x: " + moment + " kN*m");
    Beam beam =
        new Beam(
            PIPE_STIFFNESS,
            free,
            List.of(new Beam.Stratum(0, 25, z -> new Spring.Linear(SPRING))),
            1,
            500);
    Deflected exact =
        BeamSolver.solve(beam, new BeamSolver.Loading(head, 100, moment, 0), 9).orElseThrow();
    near(value(result, "lateral.displacement"), exact.head().deflection());
    near(value(result, "lateral.moment_max"), exact.largestMoment());
    assertThat(value(result, "lateral.shear_max"))
        .isCloseTo(exact.largestShear(), withinPercentage(0.1));
    assertThat(value(result, "lateral.head_moment"))
        .isCloseTo(Math.abs(exact.head().moment()), within(0.05));
  }

  /** Hetényi's beam of finite length with a force on one end. */
  @Test
  void shortPileIsAFiniteBeam() {
    double x = BETA * 4;
    double shape =
        (Math.sinh(x) * Math.cosh(x) - Math.sin(x) * Math.cos(x))
            / (Math.pow(Math.sinh(x), 2) - Math.pow(Math.sin(x), 2));
    near(
        value(calculate(SAND, PIPE + ", length: 4 m", given("free"), LOAD), "lateral.displacement"),
        200 * BETA / SPRING * shape);
  }

  @Test
  void subgradeModulusIsTheFixedPointOfTheUsualIteration() {
    List<String> layers = List.of(SAND.replace("80 m", "1 m").replace("n: 20", "n: 4"), SAND);
    double beta = 0.3;
    double modulus = 0;
    for (int i = 0; i < 100; i++) {
      double mean = 2_800 * (4 + 20 * (1 / beta - 1)) * beta;
      modulus = mean / 0.3 * Math.pow(Math.sqrt(0.508 / beta) / 0.3, -0.75);
      beta = Math.pow(0.75 * modulus * 0.508 / (4 * PIPE_STIFFNESS), 0.25);
    }
    Calculation result =
        Designs.calculate(file(layers, LONG, "group: {rows: 2, columns: 2, spacing: 2 m}", LOAD));
    near(value(result, "lateral.subgrade_modulus"), modulus);
    near(value(result, "lateral.displacement"), 25 / (4 * PIPE_STIFFNESS * Math.pow(beta, 3)));
    assertThat(Designs.warnings(result)).contains("lateral.subgrade.uneven");
  }

  @Test
  void lonePileTakesTheWorseOfBothHeads() {
    Calculation result = calculate(SAND, LONG, "lateral: {subgrade_modulus: 20000 kN/m3}", LOAD);
    near(value(result, "lateral.displacement"), 200 * BETA / SPRING);
    near(value(result, "lateral.head_moment"), 50 / BETA);
  }

  @Test
  void momentAcrossARowIsSharedAndAddedToTheFixingMoment() {
    String sections =
        "group: {rows: 1, columns: 2, spacing: 2 m}\nlateral: {subgrade_modulus: 20000 kN/m3, group_efficiency: 1}";
    near(
        value(calculate(SAND, LONG, sections, LOAD + ", moment_x: 60 kN*m"), "lateral.head_moment"),
        25 / BETA + 30);
  }

  @ParameterizedTest
  @CsvSource({
    "'', 0.038",
    "'body: {code: kds411900}', 0.025",
    "'lateral: {displacement_limit: 15 mm}', 0.015",
    "'lateral: {displacement_limit: 50 mm, method: py}', 0.05"
  })
  void displacementLimit(String sections, double limit) {
    near(
        only(calculate(SAND, LONG, sections, LOAD), "lateral.displacement").capacity().value(),
        limit);
  }

  @Test
  void onlyPyMayExceedTheCodeLimit() {
    assertThat(
            Designs.refusedKeys(
                file(List.of(SAND), LONG, "lateral: {displacement_limit: 39 mm}", LOAD)))
        .containsExactly("lateral.displacement_limit");
  }

  @Test
  void shearThatCannotBeAnalysedIsListed() {
    assertThat(
            wanted(
                calculate(SAND, "type: driven, diameter: 500 mm, length: 9 m", "", LOAD),
                "lateral"))
        .contains("pile.material");
    assertThat(
            wanted(calculate(CLAY.replace("n: 5, ", ""), LONG, "", LOAD), "lateral.displacement"))
        .containsExactly("ground.layers[0].n");
    assertThat(
            wanted(calculate(CLAY.replace("n: 5", "n: 0"), LONG, "", LOAD), "lateral.displacement"))
        .containsExactly("lateral.subgrade_modulus");
  }

  @Test
  void eachLimitStateNeedsItsShear() {
    String strength = LOAD.replace("service", "strength");
    assertThat(wanted(calculate(SAND, LONG, "", LOAD), "lateral.resistance"))
        .containsExactly("loads[].shear");
    assertThat(
            wanted(
                calculate(SAND, LONG, "", strength, "service, axial: 1 kN"),
                "lateral.displacement"))
        .containsExactly("loads[].shear");
    assertThat(wanted(calculate(SAND, LONG, "", strength, LOAD), "lateral")).isEmpty();
    assertThat(
            wanted(
                calculate(
                    SAND,
                    LONG,
                    "lateral: {extreme_displacement_limit: 50 mm}",
                    LOAD.replace("service", "extreme")),
                "lateral"))
        .isEmpty();
    assertThat(calculate(SAND, LONG, "", "service, axial: 1 kN").sections())
        .noneMatch(each -> each.chapter() == Chapter.LATERAL);
  }
}
