package io.pilebook.methods.basis;

import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.only;
import static io.pilebook.testing.Designs.refusedKeys;
import static io.pilebook.testing.Designs.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Verdict;
import io.pilebook.testing.Designs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AllowableStressTest {
  private static final double SHAFT = 2 * 30 * Math.PI * 0.5 * 10;
  private static final double TIP = 250 * 30 * Math.PI / 16;
  private static final String N250 = "axial: { formula: n250 }\n";

  private static String design(String type) {
    return """
        ground:
          water_table: none
          layers: [{ soil: sand, thickness: 40 m, unit_weight: 20 kN/m3, n: 30, modulus: 50 MPa }]
        pile: { type: %s, diameter: 500 mm, hole_diameter: 500 mm, length: 10 m, water_cement: 68 %% }
        """
        .formatted(type);
  }

  @ParameterizedTest
  @ValueSource(strings = {"driven", "drilled", "augered", "micropile"})
  void everyTypeDividesItsNominalResistanceAndTakesItsDragUnfactored(String type) {
    Calculation result =
        calculate(
            design(type)
                + """
        basis: 허용응력
        downdrag: { neutral_plane: 3 m }
        loads: [{ name: S, limit_state: 상시, axial: 100 kN }]
        """);
    assertThat(only(result, "axial").capacity().value())
        .isCloseTo(value(result, "axial.nominal") / 3, within(1e-9));
    assertThat(only(result, "downdrag").demand().value())
        .isCloseTo(100 + value(result, "downdrag.force"), within(1e-9));
  }

  @Test
  void aFormulaPerBlowNeedsTheEngineersFactorUnderLimitState() {
    assertThat(refusedKeys(design("driven") + N250)).containsExactly("axial.resistance_factor");
    assertThat(
            refusedKeys(
                design("augered")
                    + "basis: limit_state\naxial: { resistance_factor: { shaft: 0.4 } }"))
        .containsExactly("axial.resistance_factor");
    assertThat(
            value(
                calculate(design("driven") + "axial: { formula: n250, resistance_factor: 0.4 }"),
                "axial.design"))
        .isCloseTo(0.4 * (TIP + SHAFT), within(1e-9));
  }

  @Test
  void aCoefficientOfOnesOwnReplacesThePresetsAndNeedsItsSource() {
    assertThat(
            refusedKeys(
                design("augered") + "axial: { formula: n250, custom: { tip_n_limit: 20 } }"))
        .containsExactly("axial.custom.source");
    assertThat(
            value(
                calculate(
                    design("augered")
                        + "axial: { formula: n250, custom: { source: Brief, tip_n_limit: 20 } }"),
                "axial.tip_unit"))
        .isEqualTo(250 * 20);
    assertThat(refusedKeys(design("augered") + "axial: { formula: custom }")).hasSize(8);
  }

  @Test
  void loadsMeetTheAdoptedLoadWhichMeetsTheCalculatedOne() {
    String loads =
        """
        loads:
          - { name: S, limit_state: service, axial: 650 kN }
          - { name: E, limit_state: extreme, axial: 850 kN }
        """;
    Calculation result =
        calculate(design("augered") + "axial: { formula: n250, adopted: 600 kN }\n" + loads);
    assertThat(Designs.checks(result, "axial"))
        .extracting(check -> Math.round(check.capacity().value()))
        .containsExactlyInAnyOrder(600L, 900L);
    assertThat(result.verdict()).isEqualTo(Verdict.NG);
    Calculation bold =
        calculate(design("augered") + "axial: { formula: n250, adopted: 900 kN }\n" + loads);
    assertThat(only(bold, "axial.adopted").passes()).isFalse();
  }

  @Test
  void upliftCountsThePilesWeightWhenItIsGiven() {
    assertThat(
            value(
                calculate(design("augered") + N250 + "uplift: { pile_weight: 25 kN }"),
                "uplift.design"))
        .isCloseTo(SHAFT / 3 + 25, within(1e-9));
  }

  @Test
  void aBuildingTakesThreeInUpliftAndTwoUnderWind() {
    String building = design("augered") + N250 + "structure: building\n";
    assertThat(
            only(calculate(building + "uplift: { safety_factor: 2.5 }"), "uplift.safety_factor")
                .passes())
        .isFalse();
    Calculation windy =
        calculate(
            building
                + """
        combinations: kds411200
        load_cases:
          - { name: D, type: D, axial: 100 kN }
          - { name: W, type: W, axial: 400 kN }
        """);
    assertThat(Designs.checks(windy, "uplift"))
        .isNotEmpty()
        .allSatisfy(
            check -> assertThat(check.capacity().value()).isCloseTo(SHAFT / 2, within(1e-9)));
  }

  @Test
  void adoptedStaticTestsSetTheAllowableLoad() {
    String tests =
        "load_tests: { adopt: true, results: [{ type: static, tip_depth: %s m, resistance: 6000 kN, yield: %s kN }] }";
    assertThat(
            value(calculate(design("augered") + N250 + tests.formatted(10, 4400)), "axial.design"))
        .isEqualTo(2000);
    assertThat(
            value(calculate(design("augered") + N250 + tests.formatted(10, 3600)), "axial.design"))
        .isEqualTo(1800);
    assertThat(
            value(calculate(design("augered") + N250 + tests.formatted(14, 4400)), "axial.design"))
        .isCloseTo((TIP + SHAFT) / 3, within(1e-9));
  }

  /** A square of side B on a half-space, with a spread of 2 to 1, settles P / (E B). */
  @Test
  void elasticSettlementDoesNotDependOnHowTheGroundIsCut() {
    String rest =
        N250
            + """
        group: { rows: 2, columns: 2, spacing: 1.5 m }
        settlement: { sand: elastic, limit: 25 mm }
        loads: [{ name: S, limit_state: service, axial: 2000 kN }]
        """;
    String layer = "{ soil: sand, thickness: 40 m, unit_weight: 20 kN/m3, n: 30, modulus: 50 MPa }";
    String cut = design("augered").replace(layer, layer.replace("40 m", "12 m") + ", " + layer);
    for (String ground : List.of(design("augered"), cut)) {
      assertThat(value(calculate(ground + rest), "settlement.group"))
          .isCloseTo(2000 / (50_000 * 2.0), within(1e-9));
    }
  }
}
