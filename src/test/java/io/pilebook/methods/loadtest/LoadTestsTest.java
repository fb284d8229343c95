package io.pilebook.methods.loadtest;

import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.checks;
import static io.pilebook.testing.Designs.refusedKeys;
import static io.pilebook.testing.Designs.value;
import static io.pilebook.testing.Designs.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Check;
import io.pilebook.calc.Verdict;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoadTestsTest {
  /** The calculated design resistance of the driven pile at 10 m, by the α method. */
  private static final double CALCULATED = 0.35 * (50 * Math.PI * 0.5 * 10 + 900 * Math.PI / 16);

  private static String design(String type, String settings, String... results) {
    return """
        ground:
          water_table: none
          layers:
            - { soil: silt, thickness: 6 m, unit_weight: 19 kN/m3, su: 100 kPa, alpha: 0.5, plastic: true }
            - { soil: clay, thickness: 30 m, unit_weight: 19 kN/m3, su: 100 kPa, alpha: 0.5 }
        uplift: {}
        """
        + "pile: { type: "
        + type
        + ", diameter: 500 mm, length: 10 m }\nload_tests: { "
        + settings
        + (settings.isEmpty() ? "" : ", ")
        + "results: ["
        + String.join(", ", results)
        + "] }\n";
  }

  private static String test(String type, double depth, double resistance) {
    return "{ type: " + type + ", tip_depth: " + depth + " m, resistance: " + resistance + " kN }";
  }

  private static String[] tests(String type, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> test(type, 10, 2000 + 100 * i))
        .toArray(String[]::new);
  }

  @ParameterizedTest
  @CsvSource({
    "driven, low, 1, 0.8",
    "driven, medium, 2, 0.75",
    "driven, high, 3, 0.75",
    "driven, medium, 6, 0.9",
    "drilled, low, 2, 0.7",
    "drilled, high, 1, 0.55"
  })
  void factorsTheLowestStaticTest(String type, String variability, int count, double factor) {
    Calculation result =
        calculate(design(type, "site_variability: " + variability, tests("static", count)));
    assertThat(value(result, "axial.nominal")).isEqualTo(2000);
    assertThat(value(result, "axial.design")).isCloseTo(2000 * factor, within(1e-9));
  }

  @Test
  void assumesAHighlyVariableSite() {
    assertThat(value(calculate(design("driven", "", tests("static", 1))), "load_test.factor"))
        .isEqualTo(0.55);
  }

  @ParameterizedTest
  @CsvSource({
    "15, low, 3",
    "16, medium, 5",
    "50, high, 9",
    "51, high, 10",
    "900, high, 12",
    "2, high, 2"
  })
  void countsDynamicTests(int piles, String variability, int needed) {
    String settings = "site_piles: " + piles + ", site_variability: " + variability;
    Calculation enough = calculate(design("driven", settings, tests("dynamic", needed)));
    assertThat(value(enough, "axial.design")).isCloseTo(1300, within(1e-9));
    assertThat(checks(enough, "load_test.count")).singleElement().matches(Check::passes);
    assertThat(calculate(design("driven", settings, tests("dynamic", needed - 1))).verdict())
        .isEqualTo(Verdict.NG);
    assertThat(value(calculate(design("driven", settings)), "load_test.needed")).isEqualTo(needed);
  }

  @ParameterizedTest
  @ValueSource(doubles = {10.01, 5})
  void aTestOfAnotherPileCanOnlyLowerTheResistance(double depth) {
    Calculation higher = calculate(design("driven", "", test("static", depth, 5000)));
    assertThat(value(higher, "axial.design")).isCloseTo(CALCULATED, within(1e-9));
    assertThat(warnings(higher)).contains("loadtest.unlike");
    assertThat(value(calculate(design("driven", "", test("static", depth, 400))), "axial.design"))
        .isCloseTo(220, within(1e-9));
  }

  @Test
  void staticTestsGovernDynamicOnes() {
    Calculation result =
        calculate(design("driven", "", test("dynamic", 10, 1500), test("static", 9, 2000)));
    assertThat(value(result, "axial.design")).isCloseTo(1100, within(1e-9));
    assertThat(warnings(result)).contains("loadtest.dynamic_lower");
  }

  @Test
  void anUpliftTestLeavesCompressionAlone() {
    Calculation result = calculate(design("driven", "", test("uplift", 10, 900)));
    assertThat(value(result, "uplift.design")).isCloseTo(540, within(1e-9));
    assertThat(value(result, "axial.design")).isCloseTo(CALCULATED, within(1e-9));
  }

  @Test
  void aDrilledShaftHasNoDefaultForDynamicTests() {
    assertThat(refusedKeys(design("drilled", "", tests("dynamic", 3))))
        .containsExactly("load_tests.resistance_factor");
    assertThat(
            value(
                calculate(design("drilled", "resistance_factor: 0.8", tests("dynamic", 3))),
                "axial.design"))
        .isCloseTo(1400, within(1e-9));
  }

  @Test
  void extremeLoadsTakeTheirOwnFactorOnTheMeasurement() {
    String file =
        design("driven", "", tests("static", 1))
            + "axial: { extreme_resistance_factor: 1 }\nloads: [{ name: E, limit_state: extreme, axial: 1900 kN }]";
    assertThat(checks(calculate(file), "axial").get(0).capacity().value())
        .isCloseTo(2000, within(1e-9));
  }

  @Test
  void aTestOfADeeperPileLowersTheExtremeResistanceOnItsOwn() {
    // 0.55 × 800 kN is above the calculated design value, but 800 kN is below the nominal 962 kN.
    String file =
        design("driven", "", test("static", 12, 800))
            + "axial: { extreme_resistance_factor: 1 }\nloads: [{ name: E, limit_state: extreme, axial: 900 kN }]";
    Calculation result = calculate(file);
    assertThat(value(result, "axial.design")).isCloseTo(CALCULATED, within(1e-9));
    assertThat(checks(result, "axial").get(0).capacity().value()).isCloseTo(800, within(1e-9));
  }

  @Test
  void aTestOfADeeperPileNeverRaisesTheExtremeUplift() {
    String file =
        design("driven", "", test("uplift", 12, 900))
                .replace(
                    "uplift: {}",
                    "uplift: { resistance_factor: 0.8, extreme_resistance_factor: 1 }")
            + "loads: [{ name: E, limit_state: extreme, axial: -800 kN }]";
    Calculation result = calculate(file);
    assertThat(value(result, "uplift.design")).isCloseTo(540, within(1e-9));
    assertThat(checks(result, "uplift").get(0).capacity().value())
        .isCloseTo(50 * Math.PI * 0.5 * 10, within(1e-9));
  }

  @Test
  void dynamicTestsThatAreNotReliedOnAreNotCounted() {
    assertThat(
            checks(calculate(design("driven", "", test("dynamic", 12, 5000))), "load_test.count"))
        .isEmpty();
  }

  @Test
  void asksForWhatATestLacks() {
    assertThat(refusedKeys(design("driven", "", "{ type: static, tip: 900 kN }")))
        .containsExactly("load_tests.results[0].tip_depth", "load_tests.results[0].resistance");
  }
}
