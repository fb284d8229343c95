package io.pilebook.methods.loadtest;

import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pilebook.calc.Calculation;
import io.pilebook.testing.Designs;
import java.util.List;
import org.junit.jupiter.api.Test;

class TestLimitsTest {
  /** 1,000 kPa on the tip and 50 kPa on the shaft. */
  private static final double PREDICTED = 1000 * Math.PI / 16 + 50 * Math.PI * 0.5 * 10;

  private static Calculation augered(String test) {
    return calculate(
        """
        ground:
          water_table: none
          layers:
            - { soil: sand, thickness: 30 m, unit_weight: 19 kN/m3, augered_shaft: 50 kPa, augered_tip: 1000 kPa }
        pile: { type: augered, diameter: 500 mm, length: 10 m }
        axial: { formula: kgs2003 }
        uplift: {}
        loads: [{ name: E, limit_state: extreme, axial: 100 kN }]
        load_tests: { results: [{ %s }] }
        """
            .formatted(test));
  }

  @Test
  void aStaticTestThatFallsShortLimitsBothAllowableLoads() {
    Calculation result = augered("type: static, tip_depth: 10 m, resistance: 600 kN");
    assertThat(value(result, "axial.design")).isCloseTo(200, within(1e-9));
    assertThat(Designs.only(result, "axial").capacity().value()).isCloseTo(300, within(1e-9));
  }

  @Test
  void halfTheYieldLoadLimitsItToo() {
    assertThat(value(augered("type: static, tip_depth: 10 m, yield: 500 kN"), "axial.design"))
        .isEqualTo(250);
  }

  @Test
  void noTestRaisesItAndAShortPileThatBoreItsPredictionLeavesIt() {
    for (String test :
        List.of(
            "type: static, tip_depth: 10 m, resistance: 5000 kN",
            "type: static, tip_depth: 4 m, resistance: 600 kN",
            "type: dynamic, tip_depth: 10 m, resistance: 600 kN")) {
      assertThat(value(augered(test), "axial.design")).isCloseTo(PREDICTED / 3, within(1e-9));
    }
  }

  @Test
  void anUpliftTestLimitsTheUplift() {
    assertThat(value(augered("type: uplift, tip_depth: 10 m, resistance: 300 kN"), "uplift.design"))
        .isCloseTo(100, within(1e-9));
  }

  @Test
  void aMicropileIsLimitedAtItsOwnFactor() {
    Calculation result =
        calculate(
            """
        ground:
          water_table: none
          layers: [{ soil: sand, thickness: 30 m, unit_weight: 19 kN/m3, bond: 200 kPa }]
        pile: { type: micropile, diameter: 150 mm, hole_diameter: 200 mm, length: 10 m }
        load_tests: { results: [{ type: static, tip_depth: 10 m, resistance: 400 kN }] }
        """);
    assertThat(value(result, "axial.design")).isCloseTo(0.45 * 400, within(1e-9));
  }
}
