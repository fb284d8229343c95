package io.pilebook.methods.analyses.lateral;

import static io.pilebook.methods.analyses.section.Piles.CLAY;
import static io.pilebook.methods.analyses.section.Piles.PIPE;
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
import io.pilebook.calc.Check;
import io.pilebook.calc.Verdict;
import io.pilebook.model.Layer;
import io.pilebook.testing.Designs;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PyAnalysisTest {
  private static final String PILE = PIPE + ", length: 18 m, grade: STP275";
  private static final String PY = "lateral: {method: py, head: free}";
  private static final String LOAD = "service, axial: 500 kN, shear: 100 kN";

  private static Layer layer(String soil) {
    return Designs.design(file(List.of(soil), PILE, "")).ground().layers().get(0);
  }

  @Test
  void clayFollowsMatlock() {
    Spring shallow = ClayCurves.of(layer(CLAY)).at(1, 18, 0.5);
    double ultimate = (3 + 18 / 40.0 + 0.5 * 2) * 40 * 0.5;
    near(shallow.reaction(0.025), ultimate / 2);
    near(shallow.reaction(0.075), 0.7211 * ultimate);
    near(shallow.reaction(0.3), ultimate);
    near(ClayCurves.of(layer(CLAY)).at(10, 180, 0.5).reaction(1), 9 * 40 * 0.5);
  }

  @ParameterizedTest
  @CsvSource({
    "47 kPa, 47, 0.02, 0.5",
    "48 kPa, 48, 0.01, 0.25",
    "'48 kPa, py_depth_factor: 0.5', 48, 0.01, 0.5",
    "150 kPa, 96, 0.01, 0.25",
    "'150 kPa, strain_50: 0.005', 150, 0.005, 0.25"
  })
  void stiffClayIsHeldUnlessItsStrainIsGiven(String su, double used, double strain, double j) {
    String soil = CLAY.replace("40 kPa", su);
    ClayCurves clay = ClayCurves.of(layer(soil));
    assertThat(List.of(clay.strength(), clay.strain().value(), clay.depthFactor().value()))
        .containsExactly(used, strain, j);
    assertThat(wanted(calculate(soil, PILE, PY, LOAD), "lateral.displacement")).isEmpty();
  }

  @Test
  void sandFollowsTheApiChart() {
    SandCurves sand = SandCurves.of(layer(SAND));
    assertThat(sand.c1()).isCloseTo(1.91, within(0.01));
    assertThat(sand.c2()).isCloseTo(2.67, within(0.01));
    assertThat(sand.c3()).isCloseTo(28.7, within(0.1));
    double ultimate = 1.4 * (sand.c1() + sand.c2() * 0.5) * 18;
    near(sand.at(1, 18, 0.5).reaction(0.004), ultimate * Math.tanh(44 / ultimate));
    near(sand.at(12, 216, 0.5).reaction(1), 0.9 * sand.c3() * 0.5 * 216);
    assertThat(SandCurves.of(layer(SAND.replace("30 deg", "45 deg"))).angle()).isEqualTo(40);
  }

  /** Expected values are from SciPy's collocation solver on the same differential equation. */
  @Test
  void layeredGroundMatchesAnIndependentSolver() {
    Calculation result =
        Designs.calculate(file(List.of(CLAY.replace("80 m", "3 m"), SAND), PILE, PY, LOAD));
    assertThat(value(result, "lateral.displacement")).isCloseTo(0.017456, withinPercentage(0.2));
    assertThat(value(result, "lateral.moment_max")).isCloseTo(157.74, withinPercentage(0.2));
  }

  @Test
  void loadThatTheGroundCannotCarryFails() {
    Calculation result =
        calculate(CLAY, PIPE + ", length: 3 m", PY, "service, axial: 0 kN, shear: 900 kN");
    assertThat(result.verdict()).isEqualTo(Verdict.NG);
    double carried = only(result, "lateral.equilibrium").capacity().value() * 900;
    String less = "service, axial: 0 kN, shear: " + Math.floor(carried) + " kN";
    assertThat(
            Designs.checks(
                calculate(CLAY, PIPE + ", length: 3 m", PY, less), "lateral.equilibrium"))
        .isEmpty();
    assertThat(carried).isBetween(50.0, 0.42 * 9 * 40 * 0.508 * 3);
  }

  @Test
  void asksForWhatTheCurvesNeed() {
    assertThat(
            wanted(
                calculate(SAND.replace("30 deg", "24 deg"), PILE, PY, LOAD),
                "lateral.displacement"))
        .containsExactly("ground.layers[0].py_modulus");
    Calculation bare = calculate(SAND.replace(", friction_angle: 30 deg", ""), PILE, PY, LOAD);
    assertThat(wanted(bare, "body.bending")).containsExactly("ground.layers[0].friction_angle");
  }

  @Test
  void anyGroundGivesAVerdictWhoseSwayGrowsWithTheLoad() {
    Random random = new Random(7);
    for (int trial = 0; trial < 40; trial++) {
      List<String> layers = new ArrayList<>();
      for (int i = 0; i < 3; i++) {
        String soil =
            random.nextBoolean()
                ? CLAY.replace("40 kPa", (2 + random.nextInt(150)) + " kPa")
                : SAND.replace("30 deg", (25 + random.nextInt(20)) + " deg");
        layers.add(soil.replace("80 m", (1 + random.nextInt(400)) + " cm"));
      }
      layers.add(SAND);
      String pile =
          PIPE
              + ", grade: STP355, length: %s m, head_depth: %s m"
                  .formatted(4 + random.nextInt(30), random.nextInt(6) - 3);
      int shear = 1 + random.nextInt(200);
      String load = "extreme, axial: 400 kN, shear: %s kN, moment_x: %s kN*m";
      int arm = random.nextInt(3);
      String method = "lateral: {method: " + (trial % 4 == 0 ? "chang" : "py") + "}";
      Calculation result =
          Designs.calculate(
              file(
                  layers,
                  pile,
                  method,
                  load.formatted(shear, arm * shear).replace("extreme", "service"),
                  load.formatted(2 * shear, 2 * arm * shear).replace("extreme", "service"),
                  load.formatted(shear, arm * shear)));
      List<Check> sways = Designs.checks(result, "lateral.displacement");
      if (sways.size() == 2) {
        assertThat(sways.get(1).demand().value())
            .isGreaterThan(1.9999 * sways.get(0).demand().value());
      } else {
        assertThat(Designs.checks(result, "lateral.equilibrium"))
            .extracting(Check::load)
            .contains("L1");
      }
      assertThat(Designs.checks(result, "lateral.resistance")).hasSize(1);
    }
  }
}
