package io.pilebook.methods.piles.driven;

import static io.pilebook.methods.piles.driven.Piles.PIPE;
import static io.pilebook.methods.piles.driven.Piles.design;
import static io.pilebook.methods.piles.driven.Piles.line;
import static io.pilebook.methods.piles.driven.Piles.pipe;
import static io.pilebook.methods.piles.driven.Piles.plots;
import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.refusedKeys;
import static io.pilebook.testing.Designs.value;
import static io.pilebook.testing.Designs.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.pilebook.calc.Calculation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NordlundTest {
  private static final String METHOD = "axial: { sand: nordlund }\n";
  private static final String SQUARE =
      "material: concrete, shape: square, diameter: 1 ft, length: 6 m";
  private static final double KIP = 4.44822;

  private static String sand(double angle) {
    return "soil: sand, thickness: 60 m, friction_angle: " + angle + " deg";
  }

  /** FHWA GEC-12 table D-6. From 50 ft on, the code's 0.15 MPa cap gives 388 kip for its 428.1. */
  @ParameterizedTest
  @CsvSource({
    "5, 7.2, 32.8",
    "15, 34.4, 51.3",
    "19.99, 51.5, 51.3",
    "25, 77.2, 123.5",
    "35, 137.5, 150.2",
    "44.99, 209.7, 155.4",
    "50, 250.7, 388",
    "60, 344.1, 388",
    "70, 452.5, 388"
  })
  void matchesThePublishedHPile(double feet, double shaft, double tip) {
    Calculation result =
        calculate(
            """
            ground:
              water_table: 15 ft
              layers:
                - { soil: sand, bottom: 25 ft, unit_weight: 105 pcf, friction_angle: 33 deg }
                - { soil: sand, bottom: 50 ft, unit_weight: 112 pcf, friction_angle: 36 deg }
                - { soil: gravel, bottom: 97 ft, unit_weight: 125 pcf, friction_angle: 36 deg, nordlund: { tip_friction_angle: 40 deg } }
            axial: { sand: nordlund }
            pile:
              type: driven
              material: steel_h
              diameter: 12.13 in
              flange_width: 12.215 in
              flange_thickness: 0.61 in
              web_thickness: 0.605 in
              head_depth: 5 ft
            """
                + "  length: "
                + feet
                + " ft");
    assertThat(value(result, "axial.shaft") / KIP).isCloseTo(shaft, withinPercentage(3));
    assertThat(value(result, "axial.tip") / KIP).isCloseTo(tip, withinPercentage(3));
  }

  /** EM 1110-1-1905 paragraph 5-7e, with its own readings of the charts. */
  @Test
  void matchesThePublishedToe() {
    String file =
        design(
            "material: steel_pipe, diameter: 1.5 ft, length: 30 ft",
            "axial: { sand: nordlund, tip: { effective_stress: 1.8 ksf } }",
            sand(36) + "%s");
    assertThat(
            value(
                    calculate(file.formatted(", nordlund: { alpha_t: 0.67, nq: 80 }")),
                    "axial.tip_unit")
                / 47.880)
        .isCloseTo(96.5, withinPercentage(0.1));
    assertThat(value(calculate(file.formatted("")), "axial.tip_unit") / 47.880)
        .isCloseTo(96.5, withinPercentage(3));
  }

  @Test
  void readsEveryChartAndDrawsIt() {
    Calculation result = calculate(design(SQUARE, METHOD, sand(30)));
    double correction = 0.817 + (0.945 - 0.817) * (0.767 - 0.6) / 0.2;
    assertThat(line(result, "q_s#1").value())
        .isCloseTo(
            1.15 * correction * 60 * Math.sin(Math.toRadians(0.767 * 30)), withinPercentage(0.01));
    assertThat(value(result, "axial.tip_unit")).isEqualTo(680);
    assertThat(value(result, "axial.design"))
        .isCloseTo(0.45 * value(result, "axial.nominal"), within(1e-9));
    assertThat(plots(result)).hasSize(6).allSatisfy(plot -> assertThat(plot.markers()).hasSize(1));
  }

  @Test
  void interpolatesInLogarithms() {
    Calculation result =
        calculate(
            design(
                SQUARE + ", displaced_volume: 0.131383 m3/m",
                METHOD,
                sand(30) + ", nordlund: { tip_friction_angle: 44.5 deg }"));
    assertThat(line(result, "K_δ#1").value()).isCloseTo((1.15 + 1.24) / 2, within(1e-4));
    assertThat(line(result, "N′_q").value()).isCloseTo(Math.sqrt(374.0 * 475), within(1e-6));
  }

  @Test
  void refusesBelowAChartAndHoldsAboveIt() {
    assertThat(refusedKeys(design(SQUARE, METHOD, sand(29))))
        .containsExactly("ground.layers[0].nordlund.ql");
    assertThat(refusedKeys(design(SQUARE, METHOD, sand(24))))
        .contains("ground.layers[0].nordlund.k_delta");
    assertThat(refusedKeys(design(SQUARE, METHOD, sand(0))))
        .contains("ground.layers[0].nordlund.k_delta");
    assertThat(refusedKeys(design(SQUARE, METHOD, sand(46))))
        .containsExactly("ground.layers[0].nordlund.cf");
    Calculation wide = calculate(pipe(8, METHOD, sand(35)));
    assertThat(line(wide, "δ#1").value()).isCloseTo(0.798 * 35, within(1e-9));
    assertThat(warnings(wide)).contains("driven.chart.held");
  }

  @Test
  void anOpenPipeDisplacesOnlyItsWall() {
    String open = "material: steel_pipe, displacement: false, length: 10 m, ";
    Calculation result =
        calculate(design(open + "diameter: 800 mm, thickness: 16 mm", METHOD, sand(35)));
    assertThat(line(result, "V").value())
        .isCloseTo(Math.PI / 4 * (0.8 * 0.8 - 0.768 * 0.768), within(1e-12));
    assertThat(warnings(result)).contains("driven.nordlund.open", "driven.plugged");
    assertThat(refusedKeys(design(open + "diameter: 400 mm, thickness: 9 mm", METHOD, sand(35))))
        .containsExactly("ground.layers[0].nordlund.delta");
  }

  @Test
  void anHPileKnownOnlyByItsDepthTakesTheSafeSide() {
    String pile = "material: steel_h, length: 8 m, diameter: ";
    Calculation bare = calculate(design(pile + "300 mm", METHOD, sand(35)));
    Calculation full =
        calculate(
            design(
                pile
                    + "300 mm, flange_width: 300 mm, flange_thickness: 15 mm, web_thickness: 10 mm",
                METHOD,
                sand(35)));
    assertThat(line(bare, "U").value()).isCloseTo(Math.PI * 0.3, within(1e-12));
    assertThat(line(bare, "δ#1").value()).isCloseTo(0.747 * 35, within(1e-9));
    assertThat(line(bare, "q_s#1").value()).isLessThan(line(full, "q_s#1").value());
    assertThat(warnings(bare)).contains("common.h.circle", "driven.nordlund.unknown_h");
    assertThat(warnings(full)).doesNotContain("common.h.circle", "driven.nordlund.unknown_h");
    assertThat(refusedKeys(design(pile + "200 mm", METHOD, sand(35))))
        .contains("pile.flange_thickness");
  }

  @Test
  void aTaperedPileTakesTheEngineersCoefficients() {
    String pile = PIPE + ", length: 8 m, taper: 0.5 deg";
    String layer = sand(35) + ", nordlund: { k_delta: 4, delta: 28 deg, cf: 0.9, ql: 1 MPa }";
    double slope = Math.tan(Math.toRadians(0.5));
    double friction = 4 * 0.9 * 80 * Math.sin(Math.toRadians(28.5)) / Math.cos(Math.toRadians(0.5));
    Calculation result = calculate(design(pile, METHOD, layer));
    assertThat(value(result, "axial.shaft"))
        .isCloseTo(friction * Math.PI * (0.5 - 8 * slope) * 8, within(1e-6));
    assertThat(value(result, "axial.tip"))
        .isCloseTo(1000 * Math.PI * Math.pow(0.5 - 16 * slope, 2) / 4, within(1e-6));
    assertThat(refusedKeys(design(pile, METHOD, sand(35))))
        .containsExactly("ground.layers[0].nordlund.k_delta", "ground.layers[0].nordlund.delta");
    assertThat(refusedKeys(design(pile, METHOD + "uplift: {}", layer)))
        .containsExactly("uplift.resistance_factor");
    assertThat(refusedKeys(design(PIPE + ", length: 8 m, taper: 2 deg", METHOD, layer)))
        .containsExactly("pile.taper");
  }

  @Test
  void aTaperedPileInClayTakesTheFactorOfTheBetaMethod() {
    Calculation result =
        calculate(
            design(
                PIPE + ", length: 8 m, taper: 0.5 deg",
                "axial: { clay: beta }",
                "soil: clay, thickness: 30 m, su: 60 kPa, nordlund: { k_delta: 1, delta: 29.5 deg, cf: 1 }"));
    assertThat(line(result, "q_s#1").value())
        .isCloseTo(40 / Math.cos(Math.toRadians(0.5)), within(1e-9));
    assertThat(value(result, "axial.design"))
        .isCloseTo(0.25 * value(result, "axial.nominal"), within(1e-9));
  }
}
