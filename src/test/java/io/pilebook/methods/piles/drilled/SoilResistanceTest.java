package io.pilebook.methods.piles.drilled;

import static io.pilebook.methods.piles.drilled.Shafts.departures;
import static io.pilebook.methods.piles.drilled.Shafts.resistance;
import static io.pilebook.methods.piles.drilled.Shafts.shaft;
import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.refusedKeys;
import static io.pilebook.testing.Designs.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.pilebook.calc.Calculation;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.model.keys.Key;
import io.pilebook.testing.Audit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SoilResistanceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      su: 100 kPa                      | 55
      su: 151.5 kPa                    | 83.325
      su: 202 kPa                      | 101
      su: 252.5 kPa                    | 113.625
      su: 300 kPa, drilled_alpha: 0.4  | 120
      su: 100 kPa, alpha: 1, beta: 0.3 | 55
      """)
  void adhesionFallsInStiffClayAndBothEndsAreLeftOut(String clay, double friction) {
    AxialResistance axial =
        resistance(shaft("soil: clay, thickness: 30 m, " + clay, "length: 10 m", ""));
    assertThat(axial.shaft().value()).isCloseTo(friction * Math.PI * 7.5, within(1e-9));
    assertThat(axial.zones())
        .map(zone -> List.of(zone.top(), zone.bottom()))
        .containsExactly(List.of(0.0, 1.5), List.of(9.0, 10.0));
  }

  @Test
  void clayBeyondTheFormulaAsksForAlphaAndEveryMissingValueIsNamed() {
    String layers =
        "soil: clay, thickness: 4 m, su: 253 kPa; soil: sand, thickness: 2 m; soil: clay, thickness: 20 m";
    assertThat(refusedKeys(shaft(layers, "length: 10 m", "")))
        .contains("ground.layers[0].drilled_alpha", "ground.layers[1].n", "ground.layers[2].su");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      length: 10 m, head_depth: 2 m                                  | 7.5
      length: 10 m, head_depth: -3 m                                 | 4.5
      length: 2 m                                                    | 0
      length: 10 m, bell: { diameter: 2 m, height: 1.2 m }           | 6.3
      length: 10 m, casing: { length: 4 m }                          | 5
      length: 10 m, casing: { length: 14 m }                         | 0
      length: 10 m, casing: { length: 4 m, permanent: false }        | 7.5
      length: 10 m, casing: { length: 4 m, friction_ratio: 0.6 }     | 6.5
      """)
  void effectiveLengthInClay(String pile, double length) {
    AxialResistance axial = resistance(shaft("soil: clay, thickness: 30 m, su: 100 kPa", pile, ""));
    assertThat(axial.shaft().value()).isCloseTo(55 * Math.PI * length, within(1e-9));
  }

  @Test
  void onlyTheClayInAnExcludedLengthIsLeftOut() {
    String layers =
        "soil: sand, thickness: 1 m, n: 20; soil: clay, thickness: 8.5 m, su: 100 kPa; soil: sand, thickness: 9 m, n: 20";
    assertThat(resistance(shaft(layers, "length: 10 m", "")).slices())
        .map(row -> List.of(row.slice().top(), row.slice().bottom()))
        .containsExactly(List.of(0.0, 1.0), List.of(1.5, 9.0), List.of(9.5, 10.0));
  }

  /** One 2 m slice whose middle is at the given depth, where σ′v is 20 kPa for each metre. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      soil: sand, n: 15                 | 10 | 146
      soil: sand, n: 12                 | 10 | 116.8
      soil: silt, n: 3                  | 10 | 50
      soil: sand, n: 30                 | 1  | 24
      soil: sand, n: 30                 | 2  | 46.2258
      soil: sand, n: 30                 | 30 | 150
      soil: weathered_rock, n: 90       | 40 | 190
      soil: gravel, n: 15               | 12 | 190
      soil: gravel, n: 15               | 20 | 190
      soil: gravel, n: 15               | 30 | 150
      soil: gravel, n: 15               | 5  | 120
      soil: gravel, n: 12               | 10 | 116.8
      soil: sand, drilled_beta: 1.5, n: 5 | 5  | 150
      soil: sand, drilled_beta: 1.5, n: 5 | 10 | 190
      """)
  void frictionInGranularSoil(String soil, int middle, double friction) {
    AxialResistance axial =
        resistance(
            shaft(
                "thickness: 60 m, " + soil, "length: 2 m, head_depth: " + (middle - 1) + " m", ""));
    assertThat(axial.slices().get(0).unit().value()).isCloseTo(friction, within(1e-4));
  }

  @Test
  void gravelBetweenItsLimits() {
    // Under water σ′v is 101.9 kPa at 10 m, and β = 2 − 0.00082 × 1000.
    String design =
        shaft("thickness: 60 m, soil: gravel, n: 15", "length: 2 m, head_depth: 9 m", "")
            .replace("none", "0 m");
    assertThat(resistance(design).slices().get(0).unit().value())
        .isCloseTo(1.18 * 101.9, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      soil: clay, su: 100 kPa                     | 2  | 840     | 0.40
      soil: clay, su: 100 kPa                     | 3  | 900     | 0.40
      soil: clay, su: 24 kPa                      | 10 | 144.72  | 0.40
      soil: clay, su: 25 kPa                      | 10 | 225     | 0.40
      soil: clay, su: 440 kPa, drilled_alpha: 0   | 10 | 3960    | 0.40
      soil: clay, su: 450 kPa, drilled_alpha: 0   | 10 | 4000    | 0.40
      soil: sand, n: 50                           | 10 | 2850    | 0.50
      soil: sand, n: 51                           | 10 | 1587.00 | 0.55
      soil: weathered_rock, n: 100                | 10 | 2719.68 | 0.55
      soil: weathered_rock, n: 150                | 10 | 2719.68 | 0.55
      """)
  void tipResistanceAndItsDefaultFactor(String soil, int length, double unit, double factor) {
    AxialResistance axial =
        resistance(shaft("thickness: 30 m, " + soil, "length: " + length + " m", ""));
    assertThat(axial.unitTip().value()).isCloseTo(unit, withinPercentage(0.01));
    double side = (soil.contains("clay") ? 0.45 : 0.55) * axial.shaft().value();
    assertThat(axial.design().value())
        .isCloseTo(side + factor * unit * Math.PI / 4, withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource({"11, 40, 630", "11, 200, 900", "12, 40, 900"})
  void softerClayWithinTwoDiametersLowersTheTip(int boundary, int below, double unit) {
    String layers =
        "soil: clay, su: 100 kPa, bottom: %s m; soil: clay, bottom: 30 m, su: %s kPa"
            .formatted(boundary, below);
    assertThat(resistance(shaft(layers, "length: 10 m", "")).unitTip().value())
        .isCloseTo(unit, within(1e-9));
  }

  @Test
  void factorsFollowEachSliceInCompressionAndUplift() {
    String layers = "soil: clay, thickness: 9 m, su: 100 kPa; soil: sand, thickness: 20 m, n: 20";
    Calculation result = calculate(shaft(layers, "length: 11 m", "uplift: {}"));
    double clay = 55 * Math.PI * 7.5;
    double sand = 146 * Math.PI * 2;
    assertThat(value(result, "axial.design"))
        .isCloseTo(0.45 * clay + 0.55 * sand + 0.5 * 1140 * Math.PI / 4, within(1e-9));
    assertThat(value(result, "uplift.design")).isCloseTo(0.35 * clay + 0.45 * sand, within(1e-9));
    assertThat(departures(result)).contains("drilled.departure.sand");
  }

  @Test
  void loadTestsReplaceTheFormulas() {
    String tests =
        """
        uplift: {}
        load_tests:
          resistance_factor: 0.7
          results:
            - { type: static, tip_depth: 10 m, resistance: 3000 kN }
            - { type: uplift, tip_depth: 10 m, resistance: 1000 kN }
        """;
    Calculation result =
        calculate(shaft("soil: sand, thickness: 30 m, n: 20", "length: 10 m", tests));
    assertThat(value(result, "axial.design")).isCloseTo(2100, within(1e-9));
    assertThat(value(result, "uplift.design")).isCloseTo(600, within(1e-9));
  }

  @Test
  void itsProvisionsAndKeysAreWorded() {
    DrilledMethod method = new DrilledMethod();
    Audit.wording(List.of(method.provisions(), method.keys().stream().map(Key::label).toList()));
  }
}
