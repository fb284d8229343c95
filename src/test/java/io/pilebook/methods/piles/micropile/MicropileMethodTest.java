package io.pilebook.methods.piles.micropile;

import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.refusedKeys;
import static io.pilebook.testing.Designs.value;
import static io.pilebook.testing.Designs.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pilebook.calc.Calculation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MicropileMethodTest {
  /** The surface of a 200 mm hole over 5 m. */
  private static final double SURFACE = Math.PI * 0.2 * 5;

  private static String design(String layer, String pile, String rest) {
    return """
        ground:
          water_table: none
          layers:
            - { thickness: 20 m, unit_weight: 20 kN/m3, %s }
        pile: { type: micropile, diameter: 150 mm, hole_diameter: 200 mm, length: 5 m, %s }
        %s
        """
        .formatted(layer, pile, rest);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      soil: sand, n: 10          | minimum | 100
      soil: sand, n: 25          | minimum | 205
      soil: silt, n: 25          | mean    | 225
      soil: residual_soil, n: 45 | maximum | 375
      soil: sand, n: 80          | minimum | 300
      soil: gravel, n: 36        | minimum | 310
      soil: sand, n: 9           | minimum | 0
      soil: clay, su: 35 kPa     | maximum | 35
      soil: weathered_rock       | minimum | 600
      soil: fractured_rock       | mean    | 900
      soil: soft_rock            | minimum | 1000
      soil: hard_rock            | maximum | 2500
      soil: sand, bond: 123 kPa  | minimum | 123
      """)
  void bondFollowsTheTable(String layer, String level, double bond) {
    Calculation result = calculate(design(layer, "", "axial: { bond: " + level + " }"));
    assertThat(value(result, "axial.shaft")).isCloseTo(bond * SURFACE, within(1e-9));
    assertThat(value(result, "axial.design")).isCloseTo(0.45 * bond * SURFACE, within(1e-9));
    assertThat(warnings(result).contains("micropile.bond.loose")).isEqualTo(bond == 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      soil: sand, n: 20                      | type: C, pressure: 1 MPa    | 180 | 1.1
      soil: sand, n: 20                      | type: D, pressure: 0.99 MPa | 180 | 1
      soil: sand, n: 20                      | type: B, pressure: 2 MPa    | 180 | 1
      soil: gravel, n: 20                    | type: D, pressure: 2 MPa    | 170 | 1.6
      soil: clay, su: 50 kPa                 | type: D, pressure: 2 MPa    | 50  | 1.8
      soil: weathered_rock                   | type: D, pressure: 2 MPa    | 600 | 1
      soil: sand, n: 20, grout_widening: 1.3 | type: D, pressure: 2 MPa    | 180 | 1.3
      """)
  void postGroutingWidensTheShaftInSoil(String layer, String grout, double bond, double widening) {
    assertThat(value(calculate(design(layer, "grout: { " + grout + " }", "")), "axial.shaft"))
        .isCloseTo(bond * widening * SURFACE, within(1e-9));
  }

  @Test
  void tipCountsFromThirtyBlows() {
    String bearing = "axial: { end_bearing: true }";
    double limit = 400 * 0.77 * Math.log10(1.92 / 0.1) * 30;
    assertThat(value(calculate(design("soil: sand, n: 30", "", bearing)), "axial.tip"))
        .isCloseTo(limit * Math.PI * 0.01, within(1e-9));
    Calculation weak = calculate(design("soil: sand, n: 29", "", bearing));
    assertThat(value(weak, "axial.tip")).isZero();
    assertThat(warnings(weak)).contains("micropile.tip.weak");
  }

  @Test
  void unbondedLengthCarriesNothing() {
    Calculation result =
        calculate(design("soil: sand, n: 20", "unbonded_length: 2 m", "uplift: {}"));
    assertThat(value(result, "uplift.design"))
        .isCloseTo(0.25 * 180 * SURFACE * 3 / 5, within(1e-9));
  }

  @Test
  void anHCoreLeavesTheTipRound() {
    String bearing = "axial: { end_bearing: true }";
    Calculation cored =
        calculate(design("soil: sand, n: 30", "material: steel_h, flange_width: 100 mm", bearing));
    assertThat(value(cored, "axial.tip") / value(cored, "axial.tip_unit"))
        .isCloseTo(Math.PI * 0.01, within(1e-12));
  }

  @Test
  void saysThatALoadTestFellShort() {
    String tests =
        "load_tests: { results: [{ type: static, tip_depth: 5 m, resistance: 100 kN }] }";
    assertThat(warnings(calculate(design("soil: sand, n: 30", "", tests))))
        .contains("loadtest.compare.short");
  }

  @Test
  void missingValuesAreAskedForTogether() {
    assertThat(refusedKeys(design("soil: sand", "", "").replace("hole_diameter: 200 mm, ", "")))
        .contains("pile.hole_diameter", "ground.layers[0].n");
  }
}
