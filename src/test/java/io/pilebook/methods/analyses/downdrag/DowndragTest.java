package io.pilebook.methods.analyses.downdrag;

import static io.pilebook.methods.analyses.reactions.Foundations.SAND;
import static io.pilebook.methods.analyses.reactions.Foundations.assertClose;
import static io.pilebook.methods.analyses.reactions.Foundations.clay;
import static io.pilebook.methods.analyses.reactions.Foundations.grid;
import static io.pilebook.methods.analyses.reactions.Foundations.ground;
import static io.pilebook.methods.analyses.reactions.Foundations.layer;
import static io.pilebook.methods.analyses.reactions.Foundations.load;
import static io.pilebook.methods.analyses.reactions.Foundations.loads;
import static io.pilebook.methods.analyses.reactions.Foundations.pile;
import static io.pilebook.methods.analyses.reactions.Foundations.wanted;
import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.checks;
import static io.pilebook.testing.Designs.only;
import static io.pilebook.testing.Designs.unchecked;
import static io.pilebook.testing.Designs.value;
import static io.pilebook.testing.Designs.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Check;
import io.pilebook.calc.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DowndragTest {
  private static final String GROUND = ground(layer(6, clay(20)), layer(30, clay(100)));
  private static final String DRAG = "downdrag: { neutral_plane: 5 m, load_factor: 1.4 }\n";
  private static final double PERIMETER = Math.PI / 2;
  private static final double FORCE = 20 * 5 * PERIMETER;
  private static final double BELOW = (20 + 400) * PERIMETER + 900 * Math.PI / 16;

  @Test
  void frictionAboveThePlaneLoadsThePileAndNoLongerResists() {
    Calculation result =
        calculate(
            GROUND
                + pile("driven")
                + DRAG
                + loads(load("strength", 300, "permanent_axial: 200 kN"), load("extreme", 900)));
    Check check = only(result, "downdrag");
    assertClose(value(result, "downdrag.force"), FORCE);
    assertClose(check.demand().value(), 200 + 1.4 * FORCE);
    assertClose(check.capacity().value(), 0.35 * BELOW);
    assertThat(check.passes()).isFalse();
    assertThat(checks(result, "axial").get(0).passes()).isTrue();
  }

  @Test
  void aGroupKeepsItsMomentsAndItsEfficiency() {
    Calculation result =
        calculate(
            GROUND
                + pile("driven")
                + DRAG
                + grid(2, 2, 1.5, "efficiency: 0.7")
                + loads(load("strength", 1200, "permanent_axial: 800 kN, moment_x: 150 kN*m")));
    assertClose(only(result, "downdrag").demand().value(), 200 + 50 + 1.4 * FORCE);
    assertClose(only(result, "downdrag").capacity().value(), 0.7 * 0.35 * BELOW);
    assertClose(only(result, "group.block_downdrag").demand().value(), 800 + 4 * 1.4 * FORCE);
    assertClose(
        only(result, "group.block_downdrag").capacity().value(), 0.6 * (8 * 420 + 4 * 9 * 100));
  }

  @Test
  void aDrilledShaftDragsOverItsExcludedLengthWithTheReciprocalFactor() {
    Calculation result =
        calculate(
            GROUND
                + pile("drilled")
                + "downdrag: { neutral_plane: 5 m }\n"
                + loads(load("strength", 100)));
    assertClose(only(result, "downdrag").demand().value(), 100 + 0.55 * FORCE / 0.45);
    assertClose(
        only(result, "downdrag").capacity().value(),
        0.45 * 0.55 * (20 + 350) * PERIMETER + 0.4 * 900 * Math.PI / 16);
  }

  @Test
  void theOverburdenOfASocketStillDrags() {
    String ground =
        ground(
            layer(6, clay(20)),
            layer(30, "soil: soft_rock, unit_weight: 24 kN/m3, qu: 20 MPa, modulus_ratio: 0.5"));
    Calculation result = calculate(ground + pile("drilled") + DRAG + loads(load("strength", 100)));
    assertClose(value(result, "downdrag.force"), 0.55 * FORCE);
    assertClose(only(result, "downdrag").capacity().value(), value(result, "axial.design"));
  }

  @Test
  void anAugeredPileTakesItUnfactoredByTheLayersCoefficient() {
    String ground = ground(layer(6, clay(20) + ", n: 2, downdrag_beta: 0.25"), layer(30, SAND));
    String drag = "downdrag: { neutral_plane: 6 m }\n";
    Calculation result = calculate(ground + pile("augered") + drag + loads(load("service", 100)));
    Calculation belowPlane =
        calculate(ground + pile("augered", "head_depth: 6 m").replace("10 m", "4 m"));
    assertClose(only(result, "downdrag").demand().value(), 100 + 0.25 * 60 * 6 * PERIMETER);
    assertClose(only(result, "downdrag").capacity().value(), value(belowPlane, "axial.design"));
  }

  @Test
  void aPileThatIsAllDraggedHasNoResistance() {
    Calculation result =
        calculate(
            GROUND
                + pile("micropile")
                + DRAG.replace("5 m", "15 m")
                + loads(load("strength", 1), load("service", 1)));
    assertThat(only(result, "downdrag").capacity().value()).isZero();
    assertThat(result.verdict()).isEqualTo(Verdict.NG);
    assertThat(warnings(result)).contains("downdrag.below_tip");
  }

  @Test
  void aPlaneAboveTheHeadDragsNothing() {
    Calculation result = calculate(GROUND + pile("driven", "head_depth: 5 m") + DRAG);
    assertThat(result.values()).doesNotContainKey("downdrag.force");
    assertThat(warnings(result)).contains("downdrag.above_head");
  }

  @Test
  void whatIsMissingIsAskedFor() {
    assertThat(
            wanted(
                calculate(GROUND + pile("micropile", "unbonded_length: 6 m") + DRAG), "downdrag"))
        .containsExactly("ground.layers[0].downdrag_beta");
    assertThat(
            wanted(
                calculate(
                    ground(layer(40, SAND)) + pile("driven") + "downdrag: { load_factor: 1.4 }\n"),
                "downdrag"))
        .containsExactly("downdrag.neutral_plane");
  }

  @ParameterizedTest
  @CsvSource({
    "매립층, 60, true",
    "성토, 60, true",
    "Fill, 60, true",
    "퇴적 점성토, 50, false",
    "Infilled, 60, false",
    "점토, 49, true"
  })
  void fillAndSoftClayAreListedUntilTheEngineerRulesItOut(
      String name, double strength, boolean listed) {
    String design =
        ground(layer(3, clay(strength) + ", name: " + name), layer(30, SAND)) + pile("driven");
    assertThat(unchecked(calculate(design)).contains("downdrag")).isEqualTo(listed);
    assertThat(unchecked(calculate(design + "downdrag: none\n"))).doesNotContain("downdrag");
  }

  @Test
  void drivenBatterPilesAreForbidden() {
    assertThat(
            only(calculate(GROUND + pile("driven", "batter: 10 deg") + DRAG), "downdrag.batter")
                .passes())
        .isFalse();
    assertThat(checks(calculate(GROUND + pile("driven") + DRAG), "downdrag.batter")).isEmpty();
    assertThat(warnings(calculate(GROUND + pile("micropile", "batter: 10 deg") + DRAG)))
        .contains("downdrag.batter.warning");
  }

  @Test
  void theLoadFactorIsThatOfTheBridgeCodeUnlessGiven() {
    Calculation result =
        calculate(
            GROUND
                + pile("driven")
                + "downdrag: { neutral_plane: 5 m }\n"
                + loads(load("strength", 300)));
    assertThat(only(result, "axial").passes()).isTrue();
    assertClose(only(result, "downdrag").demand().value(), 300 + 1.8 * FORCE);
    assertThat(result.verdict()).isEqualTo(Verdict.NG);
    assertThat(unchecked(result)).doesNotContain("downdrag");
  }

  @ParameterizedTest
  @CsvSource({"3000, true", "800, false"})
  void aMeasuredResistanceLosesItsShareAndNoLessThanTheCalculatedFriction(
      double measured, boolean higher) {
    Calculation result =
        calculate(
            GROUND
                + pile("driven")
                + DRAG
                + loads(load("strength", 100))
                + "load_tests: { results: [{ name: T, type: static, tip_depth: 10 m, resistance: "
                + measured
                + " kN }] }\n");
    double left = higher ? measured * BELOW / (BELOW + FORCE) : measured - FORCE;
    assertClose(only(result, "downdrag").capacity().value(), 0.55 * left);
    assertThat(warnings(result).contains("axial.downdrag.measured")).isEqualTo(higher);
  }
}
