package io.pilebook.methods.analyses.body;

import static io.pilebook.methods.analyses.section.Piles.PIPE;
import static io.pilebook.methods.analyses.section.Piles.PIPE_AREA;
import static io.pilebook.methods.analyses.section.Piles.PIPE_MODULUS;
import static io.pilebook.methods.analyses.section.Piles.SAND;
import static io.pilebook.methods.analyses.section.Piles.calculate;
import static io.pilebook.methods.analyses.section.Piles.near;
import static io.pilebook.methods.analyses.section.Piles.wanted;
import static io.pilebook.testing.Designs.only;
import static io.pilebook.testing.Designs.value;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.calc.Block;
import io.pilebook.calc.Calculation;
import io.pilebook.calc.Check;
import io.pilebook.testing.Designs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BodyAnalysisTest {
  private static final String STEEL = PIPE + ", length: 12 m, grade: STP275";
  private static final String PHC =
      "type: augered, water_cement: 59 %, material: phc, diameter: 500 mm, length: 12 m, prestress_class: A";
  private static final String SHAFT =
      "type: drilled, diameter: 1 m, length: 20 m, concrete_strength: 27 MPa";
  private static final String BARS = ", reinforcement: {count: 20, size: D25, cover: 100 mm}";
  private static final String BRIDGE = "body: {code: kds241450}";
  private static final double PHC_AREA = Math.PI * 0.42 * 0.08;
  private static final double PHC_MODULUS = 241_199e-8 / 0.25;

  private static double allowable(String pile, String code) {
    return value(calculate(SAND, pile, "body: {code: " + code + "}"), "body.allowable");
  }

  @ParameterizedTest
  @CsvSource({
    "SKK400, kds241450, 140",
    "STP275, kds241450, 140",
    "STP380, kds115015, 190",
    "STP450, kds241450, 255",
    "STP275, kds411900, 96.25",
    "STP355, kds411900, 110"
  })
  void steelByGradeAndCode(String grade, String code, double megapascals) {
    near(allowable(PIPE + ", length: 12 m, grade: " + grade, code), megapascals * 1e3 * PIPE_AREA);
  }

  @ParameterizedTest
  @CsvSource({
    "50.8, welded, 0, 1",
    "55.88, welded, 3, 0.75",
    "30, bolted, 2, 0.8",
    "30, filled, 2, 0.6",
    "30, filled, 3, 0.3"
  })
  void slendernessAndJoints(double length, String type, int count, double kept) {
    String pile =
        PIPE
            + ", grade: STP275, length: %s m, joints: {type: %s, count: %s}"
                .formatted(length, type, count);
    near(allowable(pile, "kds241450"), kept * 140e3 * PIPE_AREA);
  }

  @Test
  void jointsOfALongPileAreAskedFor() {
    String unspliced = PHC.replace("12 m", "16 m") + ", joints: {count: 0}";
    assertThat(Designs.warnings(calculate(SAND, unspliced, BRIDGE))).contains("body.joints.few");
    String load = "service, axial: 9 kN";
    assertThat(wanted(calculate(SAND, STEEL.replace("12 m,", "16 m,"), BRIDGE, load), "body"))
        .containsExactly("pile.joints.count");
    assertThat(wanted(calculate(SAND, STEEL, BRIDGE, load), "body")).isEmpty();
  }

  @Test
  void reductionsBeyondTheWholeFail() {
    String pile = STEEL + ", joints: {type: filled, count: 5}";
    assertThat(
            only(calculate(SAND, pile, BRIDGE, "service, axial: 9 kN"), "body.compression")
                .passes())
        .isFalse();
  }

  @Test
  void steelUnderTensionBendingAndShear() {
    Calculation result = calculate(SAND, STEEL, BRIDGE, "extreme, axial: -300 kN, shear: 80 kN");
    near(only(result, "body.tension").capacity().value(), 210e3 * PIPE_AREA);
    Check bending = only(result, "body.bending");
    near(
        bending.demand().value(),
        300 / PIPE_AREA + 40 / value(result, "lateral.beta") / PIPE_MODULUS);
    near(bending.capacity().value(), 210e3);
    near(only(result, "body.shear").ratio().orElseThrow(), 160 / PIPE_AREA / 120e3);
  }

  @Test
  void thinWallsFailOnBridgesAndWarnOfLocalBuckling() {
    Calculation result = calculate(SAND, STEEL.replace("12 mm", "8 mm"), BRIDGE);
    assertThat(only(result, "body.wall").passes()).isFalse();
    assertThat(Designs.warnings(result)).contains("body.wall.thin");
  }

  @Test
  void strengthLoadsMeetOnlyTheDesignStrength() {
    Calculation result = calculate(SAND, STEEL, BRIDGE, "strength, axial: 3000 kN");
    assertThat(Designs.checks(result, "body.compression")).isEmpty();
    near(only(result, "body.strength").demand().value(), 3_000 / (0.7 * 275e3 * PIPE_AREA));
    assertThat(wanted(result, "body")).containsExactly("loads[].limit_state");
    Calculation factored =
        calculate(SAND, STEEL, "body: {resistance_factor: 0.6}", "strength, axial: 3000 kN");
    assertThat(only(factored, "body.strength").passes()).isFalse();
    assertThat(wanted(factored, "body")).isEmpty();
  }

  @Test
  void phcTakesTheSmallerOfCatalogueAndCode() {
    near(allowable(PHC, "kds411900"), 1_730);
    near(allowable(PHC + ", joints: {count: 2}", "kds115015"), 0.95 * 1_730);
    near(allowable(PHC + ", allowable_load: 3000 kN", "kds241450"), 20e3 * PHC_AREA);
    near(
        allowable(PHC + ", allowable_load: 3000 kN", "kds411900"),
        (26_400 - 0.27 * 3_920) * PHC_AREA);
    near(
        allowable(PHC + ", thickness: 70 mm", "kds115015"), (20e3 - 3_920) * Math.PI * 0.43 * 0.07);
    near(allowable(PHC + ", concrete_strength: 60 MPa", "kds115015"), (15e3 - 3_920) * PHC_AREA);
  }

  @Test
  void phcStaysInCompression() {
    Calculation result =
        calculate(SAND, PHC, BRIDGE, "service, axial: 500 kN, shear: 1 kN, moment_x: 90 kN*m");
    double bending = value(result, "lateral.moment_max") / PHC_MODULUS;
    double mean = 3_920 + 500 / PHC_AREA;
    near(only(result, "body.bending").ratio().orElseThrow(), (mean + bending) / 28e3);
    near(only(result, "body.bending_tension").ratio().orElseThrow(), bending / mean);
    double shear = only(result, "body.shear").capacity().value();
    near(Math.hypot(mean / 2, shear) - mean / 2, 80 * Math.sqrt(80));
  }

  @Test
  void prestressDoesNotGrowUnderExtremeLoads() {
    String load = "extreme, axial: -100 kN";
    near(
        only(calculate(SAND, PHC, BRIDGE, load), "body.tension").capacity().value(),
        3_920 * PHC_AREA);
    String allowed = "body: {code: kds241450, extreme_tensile_stress: 3 MPa}";
    near(
        only(calculate(SAND, PHC, allowed, load), "body.tension").capacity().value(),
        6_920 * PHC_AREA);
  }

  @ParameterizedTest
  @CsvSource({
    "27, wet, kds115015, 5.4",
    "27, dry, kds115015, 6.75",
    "40, dry, kds115015, 8.5",
    "24, wet, kds241450, 6",
    "35, wet, kds241450, 7.5",
    "30, wet, kds411900, 9"
  })
  void castInPlace(int strength, String placement, String code, double megapascals) {
    near(
        allowable(SHAFT.replace("27", "" + strength) + ", placement: " + placement, code),
        megapascals * 1e3 * Math.PI / 4);
  }

  @Test
  void concreteNeedsBarsOnlyOnceItCracks() {
    Calculation whole =
        calculate(SAND, SHAFT, BRIDGE, "service, axial: 3000 kN, moment_x: 100 kN*m");
    near(
        only(whole, "body.bending").ratio().orElseThrow(),
        (12_000 + 3_200) / Math.PI / (0.32 * 27e3));
    assertThat(Designs.unchecked(whole))
        .filteredOn(id -> id.startsWith("body"))
        .containsExactly("body.reinforcement");
    String cracking = "service, axial: -100 kN, moment_x: 10 kN*m";
    assertThat(wanted(calculate(SAND, SHAFT, BRIDGE, cracking), "body.bending"))
        .contains("pile.reinforcement.count");
    // The whole section is in tension, so the ring of bars carries everything.
    Calculation ring = calculate(SAND, SHAFT + BARS, BRIDGE, cracking);
    double steel = 20 * 506.7e-6;
    near(only(ring, "body.bending_tension").demand().value(), 100 / steel + 10 / (steel * 0.2));
    near(only(ring, "body.tension").capacity().value(), 160e3 * steel);
  }

  @Test
  void crackedShaftIsCheckedAtEveryLimitState() {
    String load = ", axial: 900 kN, shear: 250 kN";
    Calculation result =
        calculate(
            SAND, SHAFT + BARS, BRIDGE, "service" + load, "strength" + load, "extreme" + load);
    assertThat(wanted(result, "body")).isEmpty();
    assertThat(wanted(result, "lateral")).containsExactly("lateral.extreme_displacement_limit");
    assertThat(Designs.checks(result, "body.bending_tension"))
        .extracting(check -> check.capacity().value())
        .containsExactly(160e3, 160e3);
  }

  @Test
  void saysWhatGoverns() {
    Calculation augered = calculate(SAND, PHC, BRIDGE);
    near(value(augered, "body.governing"), Math.min(1_730, value(augered, "axial.design")));
    assertThat(
            notes(
                calculate(
                    SAND, STEEL, BRIDGE, "strength, axial: 600 kN", "service, axial: 450 kN")))
        .contains("body.governing.by_ground");
    assertThat(
            notes(
                calculate(
                    SAND, STEEL, BRIDGE, "strength, axial: 60 kN", "service, axial: 2000 kN")))
        .contains("body.governing.by_body");
  }

  private static List<String> notes(Calculation calculation) {
    return calculation
        .blocks()
        .filter(Block.Note.class::isInstance)
        .map(note -> ((Block.Note) note).text().key())
        .toList();
  }
}
