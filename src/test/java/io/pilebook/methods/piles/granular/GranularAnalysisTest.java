package io.pilebook.methods.piles.granular;

import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.refusedKeys;
import static io.pilebook.testing.Designs.value;
import static io.pilebook.testing.Designs.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.pilebook.calc.Block;
import io.pilebook.calc.Calculation;
import io.pilebook.calc.NotChecked;
import io.pilebook.calc.Verdict;
import io.pilebook.model.keys.Key;
import io.pilebook.testing.Audit;
import io.pilebook.testing.Designs;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GranularAnalysisTest {
  private static final String ELASTIC = "modulus: 5400 kPa, poisson: 0.35, k0: 1";

  /** Ir = 100. */
  private static final String CLAY = "soil: clay, su: 20 kPa, " + ELASTIC;

  private static final String DEEP_CLAY = CLAY + ", bottom: 30 m";
  private static final double CAVITY = 20 * (1 + Math.log(100));

  /** With Kp = 3, D = 1 m and 10 kPa of effective stress a metre: 180 + 80 L = 3 (5 L + CAVITY). */
  private static final double CRITICAL = (3 * CAVITY - 180) / 65;

  private static final double LONE = 180 + 80 * CRITICAL;

  /** Layers are separated by semicolons. */
  private static String columns(String layers, double length, String rest) {
    StringBuilder file = new StringBuilder("ground:\n  water_table: 0 m\n  layers:\n");
    Stream.of(layers.split(";", -1))
        .forEach(
            layer ->
                file.append("    - { unit_weight: 19.81 kN/m3, ").append(layer).append(" }\n"));
    return file
        + "pile: { type: granular, diameter: 1 m, friction_angle: 30 deg, modulus: 54 MPa, length: "
        + length
        + " m }\n"
        + rest;
  }

  private static String group(int side, double spacing) {
    return "group: { rows: %s, columns: %s, spacing: %s m }\n".formatted(side, side, spacing);
  }

  @Test
  void aLongColumnBulgesAtHalfItsCriticalLength() {
    Calculation result = calculate(columns(DEEP_CLAY, 10, ""));
    assertThat(value(result, "granular.critical_length")).isCloseTo(CRITICAL, within(1e-9));
    assertThat(value(result, "granular.single")).isCloseTo(LONE, within(1e-6));
    assertThat(value(result, "granular.allowable")).isCloseTo(LONE * Math.PI / 12, within(1e-6));
    assertThat(value(result, "granular.hughes_withers"))
        .isCloseTo(3 * (5 * CRITICAL + 20 * (1 + Math.log(90))), within(1e-6));
    assertThat(value(result, "granular.mori")).isCloseTo(3 * (50 + 100), within(1e-6));
  }

  @Test
  void aShortColumnFailsInShearAloneAndInAGroup() {
    Calculation result = calculate(columns(DEEP_CLAY, 2, group(3, 2)));
    assertThat(value(result, "granular.single")).isCloseTo(180 + 160, within(1e-9));
    assertThat(value(result, "granular.group_mean")).isCloseTo(180 + 160, within(1e-9));
  }

  @Test
  void aShortColumnOnFirmGroundBulgesAtItsMiddle() {
    Calculation result =
        calculate(columns(CLAY + ", bottom: 2 m; soil: gravel, bottom: 9 m", 2, ""));
    assertThat(value(result, "granular.single")).isCloseTo(3 * (10 + CAVITY), within(1e-6));
    assertThat(warnings(result)).contains("granular.end_bearing");
  }

  @Test
  void inVerySoftClayShearGovernsAtAnyLength() {
    Calculation result = calculate(columns(DEEP_CLAY.replace("20 kPa", "3 kPa"), 10, group(2, 2)));
    assertThat(result.values()).doesNotContainKey("granular.critical_length");
    assertThat(value(result, "granular.single")).isCloseTo(27 + 120, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"10, 0", "10, 0.01", "0, 0.01"})
  void cohesiveFrictionalSoilFollowsVesic(double degrees, double strain) {
    Calculation result =
        calculate(
            columns(
                DEEP_CLAY + ", friction_angle: " + degrees + " deg, volumetric_strain: " + strain,
                20,
                ""));
    double phi = Math.toRadians(Math.max(degrees, 1e-6));
    double sin = Math.sin(phi);
    double length = value(result, "granular.critical_length");
    double confinement = 5 * length;
    double rigidity = 2000 / (20 + confinement * Math.tan(phi));
    double reduced = rigidity / (1 + rigidity * strain / Math.cos(phi));
    double fq = (1 + sin) * Math.pow(reduced / Math.cos(phi), sin / (1 + sin));
    assertThat(value(result, "granular.single"))
        .isCloseTo(3 * (fq * confinement + 20 * (fq - 1) / Math.tan(phi)), within(1e-3))
        .isCloseTo(180 + 80 * length, within(1e-6));
    assertThat(warnings(result).contains("granular.both_strengths")).isEqualTo(degrees > 0);
  }

  @ParameterizedTest
  @CsvSource({"1, 2", "2, 10.5"})
  void withoutNeighboursOnlyTheMatAddsConfinement(int side, double spacing) {
    // q = 3 (5 L + q/10 + CAVITY) = 180 + 80 L, and the radius of influence is 5 m.
    double stress = 180 + 80 * (3 * CAVITY - 0.7 * 180) / (0.7 * 80 - 15);
    Calculation result = calculate(columns(DEEP_CLAY, 10, group(side, spacing)));
    double soil = Math.PI / 4 * (Math.pow(1.128 * spacing, 2) - 1);
    assertThat(value(result, "granular.group_mean")).isCloseTo(stress, within(1e-6));
    assertThat(value(result, "granular.mat_load"))
        .isCloseTo(side * side * stress * (Math.PI / 4 + soil / 10), within(1e-5));
  }

  @Test
  void neighboursCountOnlyWithinTheRadiusOfInfluence() {
    double beyond = value(calculate(columns(DEEP_CLAY, 10, group(2, 5.01))), "granular.group_mean");
    double inside = value(calculate(columns(DEEP_CLAY, 10, group(2, 4.99))), "granular.group_mean");
    double widest = Math.asin(0.5 / 4.99);
    double gain =
        IntStream.range(0, 20_000)
            .mapToDouble(i -> 4.99 * Math.sin(widest * (i + 0.5) / 20_000))
            .map(offset -> 20 * Math.log(1 + 9 * 2 * Math.sqrt(0.25 - offset * offset) / 4.5))
            .average()
            .orElseThrow();
    assertThat(inside - beyond).isCloseTo(3 * 2 * widest / Math.PI * gain / 0.7, within(1e-4));
  }

  @Test
  void dividingALayerChangesNothing() {
    Calculation whole = calculate(columns(DEEP_CLAY, 10, group(4, 2)));
    Calculation divided =
        calculate(
            columns(
                CLAY + ", bottom: 0.4 m;" + CLAY + ", bottom: 3 m;" + DEEP_CLAY, 10, group(4, 2)));
    for (String id : List.of("granular.single", "granular.mat_load")) {
      assertThat(value(divided, id)).isCloseTo(value(whole, id), withinPercentage(1e-7));
    }
  }

  @Test
  void softClayUnderACrustBulgesAtItsTop() {
    String crust = "soil: clay, su: 80 kPa, modulus: 20 MPa, poisson: 0.35, k0: 1, bottom: 4 m;";
    Calculation result = calculate(columns(crust + DEEP_CLAY, 10, group(1, 2)));
    assertThat(value(result, "granular.single")).isCloseTo(3 * (40 + CAVITY), within(1e-6));
    assertThat(value(result, "granular.group_mean"))
        .isCloseTo(3 * (40 + CAVITY) / 0.7, within(1e-6));
  }

  @Test
  void sandIsTriedOnlyIfItReachesTheBulge() {
    String sand =
        "soil: sand, friction_angle: 30 deg, modulus: 5400 kPa, poisson: 0.35, k0: 0.5, bottom: ";
    assertThat(
            value(
                calculate(columns(sand + "0.5 m;" + DEEP_CLAY, 10, group(3, 2))),
                "granular.single"))
        .isCloseTo(LONE, within(1e-6));
    double confinement = 2.5 * CRITICAL;
    assertThat(
            value(
                calculate(columns(sand + "3 m;" + DEEP_CLAY, 10, group(3, 2))), "granular.single"))
        .isCloseTo(3 * 1.5 * Math.cbrt(4000 / confinement) * confinement, within(1e-6));
  }

  @Test
  void everySolvedEquationBalancesInALargeGroupWhoseConeReachesTheTip() {
    Calculation result =
        calculate(columns(DEEP_CLAY + ", friction_angle: 4 deg", 14, group(30, 1.5)));
    assertThat(Designs.blocks(result, Block.Solved.class))
        .hasSize(3)
        .allMatch(solved -> solved.residual() < 1e-8);
    assertThat(value(result, "granular.group_mean")).isLessThanOrEqualTo(180 + 80 * 14);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      modulus: 54 MPa  | modulus: 16.2 MPa                 | pile.modulus
      , modulus: 54 MPa | ''                               | pile.modulus
      columns: 3       | columns: 4                        | group.columns
      spacing: 2.0 m   | spacing: { x: 2 m, y: 3 m }       | group.spacing.y
      rows: 3          | rows: 3, cap_contact: false       | group.cap_contact
      length:          | head_depth: -1 m, length:         | pile.head_depth
      modulus: 5400 kPa | modulus: 50 kPa                  | ground.layers[0].modulus
      , k0: 1          | ''                                | ground.layers[0].k0
      clay, su: 20 kPa | sand, friction_angle: 30 deg      | ground.layers[0].su
      """)
  void whatTheMethodCannotSolveIsALocatedError(String from, String to, String key) {
    assertThat(refusedKeys(columns(DEEP_CLAY, 10, group(3, 2)).replace(from, to)))
        .containsExactly(key);
  }

  @Test
  void aColumnSofterThanThePapersIsWarnedOf() {
    String design = columns(DEEP_CLAY, 20, group(3, 2));
    assertThat(warnings(calculate(design))).doesNotContain("granular.ratio.low");
    assertThat(warnings(calculate(design.replace("54 MPa", "27 MPa"))))
        .contains("granular.ratio.low");
  }

  /** The ultimate load is 292.3 kN. */
  @ParameterizedTest
  @CsvSource({
    "service, 97, OK",
    "service, 98, NG",
    "extreme, 146, OK",
    "extreme, 147, NG",
    "service, -1, NG",
    "strength, 10, NONE"
  })
  void loadsMeetTheirSafetyFactor(String state, int axial, Verdict verdict) {
    String loads = "loads: [{ name: A, limit_state: %s, axial: %s kN }]".formatted(state, axial);
    assertThat(calculate(columns(DEEP_CLAY, 10, loads)).verdict()).isEqualTo(verdict);
  }

  @Test
  void whatTheMethodOmitsIsListed() {
    String loads =
        "loads: [{ name: A, limit_state: strength, axial: 9 kN, shear: 1 kN, moment_x: 1 kN*m }]";
    assertThat(calculate(columns(DEEP_CLAY, 10, loads)).notChecked())
        .map(NotChecked::id)
        .containsExactly(
            "granular.bearing",
            "axial.strength_loads",
            "granular.shear",
            "granular.moment",
            "granular.settlement");
  }

  @ParameterizedTest
  @CsvSource({"'soil: clay, su: 20 kPa', true", "'soil: gravel', false"})
  void aGroupOverClayListsBlockFailure(String below, boolean listed) {
    String rest =
        """
        group: { rows: 3, columns: 3, spacing: 2 m }
        loads: [{ name: A, limit_state: service, axial: 9 kN }]
        """;
    Calculation result =
        calculate(columns(CLAY + ", bottom: 10 m; bottom: 30 m, " + below, 10, rest));
    assertThat(result.notChecked().stream().anyMatch(item -> item.id().equals("granular.block")))
        .isEqualTo(listed);
  }

  @Test
  void itsProvisionsAndKeysAreWorded() {
    GranularAnalysis method = new GranularAnalysis();
    Audit.wording(List.of(method.provisions(), method.keys().stream().map(Key::label).toList()));
  }
}
