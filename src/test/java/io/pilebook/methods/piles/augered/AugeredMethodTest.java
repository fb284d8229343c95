package io.pilebook.methods.piles.augered;

import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.checks;
import static io.pilebook.testing.Designs.refusedKeys;
import static io.pilebook.testing.Designs.value;
import static io.pilebook.testing.Designs.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pilebook.calc.Calculation;
import io.pilebook.testing.Audit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AugeredMethodTest {
  private static final double TF = 9.80665;
  private static final double SIDE = Math.PI * 0.5 * 8;
  private static final double AREA = Math.PI / 16;
  private static final String PILE = "diameter: 500 mm, length: 8 m, water_cement: 59 %";
  private static final String SAND = "soil: sand, n: 20";

  private static String design(String layer, String pile, String rest) {
    return "ground: { water_table: none, layers: [{ thickness: 90 m, unit_weight: 19 kN/m3, "
        + layer
        + " }] }\npile: { type: augered, material: phc, "
        + pile
        + " }\n"
        + rest;
  }

  @ParameterizedTest
  @CsvSource({
    "clay, 20, 59, 300, 5",
    "clay, 45, 59, 600, 10",
    "silt, 20, 68, 300, 4",
    "silt, 30, 68, 450, 5",
    "sand, 20, 59, 500, 5",
    "gravel, 60, 59, 1250, 12.5",
    "sand, 60, 68, 1250, 10",
    "sand, 60, 83, 1250, 7.5",
    "residual_soil, 20, 83, 400, 3",
    "residual_soil, 60, 68, 1000, 10",
    "weathered_rock, 40, 59, 1000, 12",
    "fractured_rock, 60, 59, 1250, 15",
    "soft_rock, 40, 68, 1500, 10",
    "hard_rock, 60, 83, 1500, 10"
  })
  void followsTablesSixAndSeven(String soil, int blows, int mix, double tip, double friction) {
    Calculation result =
        calculate(design("soil: " + soil + ", n: " + blows, PILE.replace("59", "" + mix), ""));
    assertThat(value(result, "axial.tip_unit")).isCloseTo(tip * TF, within(1e-6));
    assertThat(value(result, "axial.design"))
        .isCloseTo((tip * AREA + friction * SIDE) * TF / 3, within(1e-6));
  }

  /** In kPa: 1 tf/m² is 9.80665. */
  @ParameterizedTest
  @CsvSource({
    "kgs2003, sand, 20, 1961.33, 19.6133", "kgs2003, clay, 60, 4903.325, 49.03325",
    "aik2005, silt, 20, 3922.66, 49.03325", "aik2005, sand, 70, 11767.98, 122.583125",
    "aik2005, clay, 10, 240, 32", "aik2005, clay, 40, 960, 98.0665",
    "copita_driven, sand, 20, 6000, 40", "copita_driven, sand, 40, 12000, 50",
    "copita_driven, clay, 10, 3000, 40", "copita_driven, clay, 20, 6000, 50",
    "copita_tapped, sand, 20, 5000, 24", "copita_tapped, clay, 20, 5000, 9",
    "copita_root, sand, 20, 3500, 131", "copita_root, sand, 60, 8750, 179",
    "copita_root, clay, 10, 1660, 47", "copita_root, clay, 30, 4980, 95",
    "copita_enlarged_root, sand, 20, 5000, 15"
  })
  void followsTablesOneAndTwo(String formula, String soil, int blows, double tip, double friction) {
    String layer = "soil: %s, n: %d, su: %d kPa, plastic: false".formatted(soil, blows, 4 * blows);
    double allowable = (tip * AREA + friction * SIDE) / 3;
    assertThat(
            value(
                calculate(design(layer, PILE, "axial: { formula: " + formula + " }")),
                "axial.design"))
        .isCloseTo(allowable, within(1e-6));
    assertThat(value(calculate(design(layer, PILE, "")), "augered.allowable." + formula))
        .isCloseTo(allowable, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "copita_tapped, 50, 250",
    "copita_tapped, 55, 200",
    "copita_enlarged_root, 45, 250",
    "copita_enlarged_root, 50, 225"
  })
  void reducesTheTipOfALongPile(String formula, int length, double coefficient) {
    String rest = "axial: { formula: " + formula + " }";
    assertThat(
            value(
                calculate(design(SAND, "diameter: 500 mm, length: " + length + " m", rest)),
                "axial.tip_unit"))
        .isCloseTo(20 * coefficient, within(1e-9));
    assertThat(refusedKeys(design(SAND, "diameter: 500 mm, length: 55.1 m", rest)))
        .containsExactly("pile.length");
  }

  @Test
  void takesTheEngineersValues() {
    assertThat(
            value(
                calculate(
                    design(
                        "soil: sand, n: 60",
                        PILE,
                        "axial: { formula: kgs2003, tip_coefficient: 15 }")),
                "axial.tip_unit"))
        .isCloseTo(750 * TF, within(1e-9));
    Calculation own =
        calculate(design(SAND + ", augered_shaft: 30 kPa, augered_tip: 2 MPa", PILE, ""));
    assertThat(value(own, "axial.nominal")).isCloseTo(30 * SIDE + 2000 * AREA, within(1e-9));
    assertThat(value(own, "augered.allowable.sda"))
        .isCloseTo((5 * SIDE + 500 * AREA) * TF / 3, within(1e-9));
  }

  @Test
  void takesCoredRockAsRefusal() {
    assertThat(value(calculate(design("soil: soft_rock", PILE, "")), "axial.nominal"))
        .isCloseTo((15 * SIDE + 1500 * AREA) * TF, within(1e-6));
    assertThat(refusedKeys(design("soil: weathered_rock", PILE, "")))
        .containsExactly("ground.layers[0].n");
  }

  @Test
  void refusesAMixThatHasNoFormula() {
    assertThat(refusedKeys(design(SAND, PILE.replace("59", "70"), "")))
        .containsExactly("pile.water_cement");
    assertThat(refusedKeys(design("soil: silt, n: 9", PILE.replace("59", "83"), "")))
        .containsExactly("pile.water_cement");
    assertThat(refusedKeys(design(SAND, "diameter: 500 mm, length: 8 m", "")))
        .containsExactly("pile.water_cement");
  }

  @Test
  void appliesTheSafetyFactors() {
    String loads = "loads: [{ name: E, limit_state: extreme, axial: 100 kN }]\n";
    double shaft = 5 * TF * SIDE;
    double ultimate = shaft + 500 * TF * AREA;
    Calculation usual = calculate(design(SAND, PILE, loads + "uplift: {}"));
    assertThat(checks(usual, "axial").get(0).capacity().value())
        .isCloseTo(ultimate / 2, within(1e-9));
    assertThat(value(usual, "uplift.design")).isCloseTo(shaft / 3, within(1e-9));
    Calculation own =
        calculate(
            design(SAND, PILE, "axial: { safety_factor: 2.5 }\nuplift: { safety_factor: 6 }"));
    assertThat(value(own, "axial.design")).isCloseTo(ultimate / 2.5, within(1e-9));
    assertThat(value(own, "uplift.design")).isCloseTo(shaft / 6, within(1e-9));
    assertThat(refusedKeys(design(SAND, PILE, "axial: { safety_factor: 1.9 }")))
        .containsExactly("axial.safety_factor");
  }

  @ParameterizedTest
  @CsvSource({
    "400, 4.6, 40,",
    "609.6, 33.9, 40,",
    "350, 8, 9, augered.range.diameter",
    "700, 8, 9, augered.range.diameter",
    "500, 4.5, 9, augered.range.length",
    "500, 34, 9, augered.range.length",
    "500, 8, 41, augered.range.clay"
  })
  void warnsOutsideTheTestedRange(double diameter, double length, int blows, String warning) {
    String pile = "diameter: " + diameter + " mm, length: " + length + " m, water_cement: 59 %";
    assertThat(warnings(calculate(design("soil: clay, n: " + blows, pile, ""))))
        .filteredOn(key -> key.startsWith("augered."))
        .isEqualTo(Stream.ofNullable(warning).toList());
  }

  @ParameterizedTest
  @CsvSource({"clay, 0.59", "gravel, 0.59", "residual_soil, 0.68", "weathered_rock, 0.68"})
  void recommendsAMix(String soil, double ratio) {
    Calculation result = calculate(design("soil: " + soil + ", n: 20", PILE, ""));
    assertThat(value(result, "augered.recommended_water_cement")).isEqualTo(ratio);
    assertThat(result.values().containsKey("augered.allowable.mix83"))
        .isEqualTo(!soil.equals("clay"));
  }

  @Test
  void fillsTheGapAroundEachPile() {
    Calculation result =
        calculate(
            design(
                SAND,
                PILE.replace("59", "83") + ", hole_diameter: 600 mm, head_depth: -1 m",
                "group: { rows: 2, columns: 3, spacing: 2 m }"));
    double volume = Math.PI / 4 * (0.36 - 0.25) * 7;
    assertThat(value(result, "augered.cement")).isCloseTo(880 * volume, within(1e-9));
    assertThat(value(result, "augered.group_water")).isCloseTo(6 * 730 * volume, within(1e-9));
  }

  @Test
  void comparesTestsAtTheirOwnDepth() {
    String tests =
        "load_tests: { results: [{ type: dynamic, tip_depth: 10 m, shaft: 60 tf }, { type: dynamic, tip_depth: 95 m, tip: 1 tf }] }";
    Calculation result = calculate(design(SAND, PILE, tests));
    assertThat(value(result, "augered.test_ratio"))
        .isCloseTo(60 / (5 * Math.PI * 0.5 * 10), within(1e-9));
    assertThat(warnings(result)).contains("loadtest.compare.short", "loadtest.compare.unpredicted");
    assertThat(value(result, "axial.design"))
        .isCloseTo((5 * SIDE + 500 * AREA) * TF / 3, within(1e-9));
  }

  @Test
  void itsProvisionsAreWorded() {
    Audit.wording(new AugeredMethod().provisions());
  }
}
