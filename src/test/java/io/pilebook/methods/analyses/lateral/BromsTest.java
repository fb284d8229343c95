package io.pilebook.methods.analyses.lateral;

import static io.pilebook.methods.analyses.section.Piles.CLAY;
import static io.pilebook.methods.analyses.section.Piles.PIPE;
import static io.pilebook.methods.analyses.section.Piles.PIPE_AREA;
import static io.pilebook.methods.analyses.section.Piles.PIPE_MODULUS;
import static io.pilebook.methods.analyses.section.Piles.SAND;
import static io.pilebook.methods.analyses.section.Piles.calculate;
import static io.pilebook.methods.analyses.section.Piles.file;
import static io.pilebook.methods.analyses.section.Piles.near;
import static io.pilebook.methods.analyses.section.Piles.wanted;
import static io.pilebook.testing.Designs.only;
import static io.pilebook.testing.Designs.value;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Check;
import io.pilebook.testing.Designs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against Broms's closed forms for uniform ground. */
class BromsTest {
  private static final double D = 0.508;
  private static final double SU = 40;

  /** Kp γ D for φ = 30°. */
  private static final double WEDGE = 3 * 18 * D;

  private static final String SHEAR = "strength, axial: 0 kN, shear: 10 kN";

  private static String pile(double length, double free, double yieldMoment) {
    return PIPE
        + ", length: %s m, head_depth: %s m, yield_moment: %s kN*m"
            .formatted(length + free, -free, yieldMoment);
  }

  private static double ultimate(
      String soil, String head, double length, double free, double yieldMoment) {
    return value(
        calculate(soil, pile(length, free, yieldMoment), "lateral: {head: " + head + "}", SHEAR),
        "lateral.design");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 2})
  void sand(double h) {
    near(ultimate(SAND, "free", 3, h, 5_000), WEDGE * 27 / (2 * (3 + h)));
    near(ultimate(SAND, "fixed", 3, h, 5_000), 1.5 * WEDGE * 9);
    near(ultimate(SAND, "fixed", 3, h, 400), (WEDGE * 27 / 2 + 400) / (3 + h));
    double free = ultimate(SAND, "free", 15, h, 400);
    near(free * (h + 0.54433 * Math.sqrt(free / WEDGE)), 400);
    double fixed = ultimate(SAND, "fixed", 15, h, 400);
    near(fixed * (h + 0.54433 * Math.sqrt(fixed / WEDGE)), 800);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 2})
  void clay(double h) {
    double m = 400 / (SU * D * D * D);
    double free = ultimate(CLAY, "free", 15, h, 400) / (SU * D * D);
    near(free * free + (18 * h / D + 27) * free, 18 * m);
    double fixed = ultimate(CLAY, "fixed", 15, h, 400) / (SU * D * D);
    near(fixed * fixed + (18 * h / D + 27) * fixed, 36 * m);
    near(ultimate(CLAY, "fixed", 3, h, 5_000), 9 * SU * D * (3 - 1.5 * D));
    near(unbalanced(ultimate(CLAY, "free", 3, h, 5_000), h) + 1, 1);
    near(unbalanced(ultimate(CLAY, "fixed", 3, h, 400), h), 400);
  }

  /** H(h + 1.5D + f/2) − 2.25 Su D g², which the head of a 3 m pile must supply. */
  private static double unbalanced(double shear, double h) {
    double f = shear / (9 * SU * D);
    double g = 3 - 1.5 * D - f;
    return shear * (h + 1.5 * D + f / 2) - 2.25 * SU * D * g * g;
  }

  @Test
  void momentRaisesTheShearAndFreesTheHead() {
    Calculation result =
        calculate(
            SAND, pile(3, 0, 5_000), "lateral: {head: fixed}", SHEAR + ", moment_y: -20 kN*m");
    near(value(result, "lateral.design"), WEDGE * 27 / (2 * 5));
  }

  @Test
  void momentAlone() {
    String load = "strength, axial: 0 kN, moment_x: 50 kN*m";
    near(
        only(calculate(SAND, pile(3, 0, 5_000), "", load), "lateral.moment").capacity().value(),
        WEDGE * 27 / 2);
    near(
        only(calculate(CLAY, pile(3, 0, 5_000), "", load), "lateral.moment").capacity().value(),
        2.25 * SU * D * Math.pow(3 - 1.5 * D, 2));
    near(only(calculate(CLAY, pile(20, 0, 90), "", load), "lateral.moment").capacity().value(), 90);
  }

  @Test
  void groupTakesItsEfficiencyAndAFixedHead() {
    String group = "group: {rows: 2, columns: 2, spacing: 2 m, cap_contact: true}";
    near(
        value(calculate(SAND, pile(3, 0, 5_000), group, SHEAR), "lateral.design"),
        0.75 * 1.5 * WEDGE * 9);
    Check clay = only(calculate(CLAY, pile(3, 0, 5_000), group, SHEAR), "lateral.resistance");
    near(clay.capacity().value(), 0.85 * 9 * SU * D * (3 - 1.5 * D));
    near(clay.demand().value(), 2.5);
  }

  @Test
  void singleRowMayRotate() {
    String row = "group: {rows: 1, columns: 3, spacing: 2 m}";
    near(
        value(calculate(SAND, pile(3, 0, 5_000), row, SHEAR), "lateral.design"),
        0.75 * WEDGE * 9 / 2);
  }

  @Test
  void augeredPilesTakeSafetyFactors() {
    String pile =
        "type: augered, material: phc, diameter: 508 mm, thickness: 80 mm, length: 3 m, water_cement: 59 %, yield_moment: 5000 kN*m";
    Calculation result =
        calculate(
            SAND,
            pile,
            "",
            "service, axial: 0 kN, shear: 9 kN",
            "extreme, axial: 0 kN, shear: 9 kN");
    List<Check> checks = Designs.checks(result, "lateral.resistance");
    near(checks.get(0).capacity().value(), WEDGE * 4.5 / 3);
    near(checks.get(1).capacity().value(), WEDGE * 4.5 / 2);
  }

  @Test
  void axialForceLowersTheYieldMoment() {
    String pile = PIPE + ", length: 15 m, grade: STP275";
    double yields = (275e3 - 2_000 / PIPE_AREA) * PIPE_MODULUS;
    Calculation result =
        calculate(SAND, pile, "lateral: {head: fixed}", "strength, axial: 2000 kN, shear: 9 kN");
    near(value(result, "lateral.design"), 2.3811 * Math.cbrt(WEDGE * yields * yields));
    assertThat(
            only(
                    calculate(SAND, pile, "", "strength, axial: 5000 kN, shear: 9 kN"),
                    "lateral.resistance")
                .passes())
        .isFalse();
  }

  @Test
  void deepLayersNeedAStrengthOnlyIfThePileMovesThere() {
    List<String> layers =
        List.of(
            SAND.replace("80 m", "6 m"),
            "soil: sand, thickness: 30 m, unit_weight: 19 kN/m3, n: 40");
    near(
        value(Designs.calculate(file(layers, pile(15, 0, 400), "", SHEAR)), "lateral.design"),
        ultimate(SAND, "free", 15, 0, 400));
    assertThat(
            wanted(
                Designs.calculate(file(layers, pile(15, 0, 9_000), "", SHEAR)),
                "lateral.resistance"))
        .containsExactly("ground.layers[1].friction_angle");
  }

  @Test
  void soilAboveABuriedHeadGivesNoSupport() {
    String buried = PIPE + ", length: 3 m, head_depth: 4 m, yield_moment: 5000 kN*m";
    near(value(calculate(SAND, buried, "", SHEAR), "lateral.design"), WEDGE * 9 / 2);
  }

  @Test
  void stubInClayCarriesNothing() {
    assertThat(only(calculate(CLAY, pile(0.6, 0, 400), "", SHEAR), "lateral.resistance").passes())
        .isFalse();
  }
}
