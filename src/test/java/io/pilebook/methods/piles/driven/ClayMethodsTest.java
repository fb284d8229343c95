package io.pilebook.methods.piles.driven;

import static io.pilebook.methods.piles.driven.Piles.AREA;
import static io.pilebook.methods.piles.driven.Piles.PERIMETER;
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
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClayMethodsTest {
  private static final String STIFF = "soil: clay, thickness: 40 m, su: 100.5 kPa";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          soil: sand, n: 10          | 4  | 1.0
          soil: gravel, n: 10        | 10 | 0.938
          soil: sand, n: 10          | 15 | 0.7925
          soil: sand, n: 10          | 30 | 0.647
          soil: clay, su: 30 kPa     | 5  | 0.295
          soil: clay, su: 49.9 kPa   | 10 | 0.672
          soil: clay, su: 50 kPa     | 1  | 0.4560012438
          soil: silt, n: 10          | 5  | 0.646
          soil: silt, n: 10          | 20 | 0.861
          """)
  void choosesTomlinsonsCaseFromTheLayerAbove(String above, double penetration, double alpha) {
    Calculation result = calculate(pipe(4 + penetration, "", above + ", thickness: 4 m", STIFF));
    assertThat(line(result, "α#2").value()).isCloseTo(alpha, within(1e-9));
    assertThat(line(result, "q_s#2").value()).isCloseTo(alpha * 100.5, within(1e-7));
  }

  @Test
  void warnsWhenCaseOneRestsOnASeamOfSand() {
    String sand = "soil: sand, n: 10, thickness: 1 m";
    String gravel = "soil: gravel, n: 10, thickness: 0.5 m";
    assertThat(warnings(calculate(pipe(8, "", sand, STIFF)))).contains("driven.alpha.seam");
    assertThat(warnings(calculate(pipe(8, "", gravel, sand, STIFF))))
        .doesNotContain("driven.alpha.seam");
    assertThat(warnings(calculate(pipe(8, "", sand, STIFF + ", tomlinson_case: 1"))))
        .doesNotContain("driven.alpha.seam");
    assertThat(
            warnings(
                calculate(
                    design(PIPE + ", head_depth: 0.1 m, length: 8 m", "", gravel, sand, STIFF))))
        .contains("driven.alpha.seam");
  }

  @Test
  void ignoresALayerThatThePileDoesNotPass() {
    String file =
        design(PIPE + ", head_depth: 4 m, length: 5 m", "", "soil: sand, thickness: 4 m", STIFF);
    assertThat(line(calculate(file), "α#1").value()).isCloseTo(0.646, within(1e-9));
  }

  @Test
  void takesTheEngineersCaseOrFactor() {
    assertThat(line(calculate(pipe(5, "", STIFF + ", tomlinson_case: 2")), "α#1").value())
        .isCloseTo(0.295, within(1e-9));
    Calculation own = calculate(pipe(5, "", STIFF + ", alpha: 0.4"));
    assertThat(line(own, "α#1").overridden()).isTrue();
    assertThat(plots(own)).isEmpty();
  }

  @Test
  void holdsTheAdhesionPastTheEndOfTheChart() {
    Calculation result = calculate(pipe(5, "", "soil: clay, thickness: 40 m, su: 600 kPa"));
    assertThat(line(result, "q_s#1").value()).isCloseTo(0.238 * 239.4, within(1e-7));
    assertThat(warnings(result)).contains("driven.chart.held_friction");
  }

  @Test
  void warnsOfAShortPenetrationIntoStiffClay() {
    String soft = "soil: clay, thickness: 6 m, su: 30 kPa";
    assertThat(warnings(calculate(pipe(10.9, "", soft, STIFF)))).contains("driven.alpha.short");
    assertThat(warnings(calculate(pipe(11, "", soft, STIFF)))).doesNotContain("driven.alpha.short");
  }

  @ParameterizedTest
  @CsvSource({"1, 0.34", "3, 0.56", "16, 2", "30, 2"})
  void readsBetaByOcr(double ocr, double beta) {
    Calculation result = calculate(pipe(8, "axial: { clay: beta }", STIFF + ", ocr: " + ocr));
    assertThat(value(result, "axial.shaft")).isCloseTo(beta * 80 * PERIMETER * 8, within(1e-6));
    assertThat(warnings(result).contains("driven.chart.held")).isEqualTo(ocr > 16);
  }

  @Test
  void asksForWhatEachLayerLacks() {
    assertThat(
            refusedKeys(
                pipe(
                    8,
                    "axial: { clay: beta }",
                    "soil: sand, thickness: 2 m",
                    "soil: clay, thickness: 30 m")))
        .containsExactly("ground.layers[0].n", "ground.layers[1].ocr", "ground.layers[1].su");
  }

  @Test
  void usesOneLambdaForThePenetration() {
    Calculation result = calculate(pipe(20, "axial: { clay: lambda }\nuplift: {}", STIFF));
    double shaft = 0.173 * (200 + 2 * 100.5) * PERIMETER * 20;
    assertThat(value(result, "axial.design"))
        .isCloseTo(0.4 * (shaft + 9 * 100.5 * AREA), within(1e-6));
    assertThat(value(result, "uplift.design")).isCloseTo(0.3 * shaft, within(1e-6));
  }

  @Test
  void drawsEachChartOnceWithItsPoints() {
    Calculation result =
        calculate(
            pipe(
                16,
                "",
                "soil: clay, thickness: 3 m, su: 28.7 kPa",
                "soil: clay, thickness: 2 m, su: 47.9 kPa",
                STIFF));
    assertThat(
            plots(result).stream()
                .map(plot -> plot.markers().stream().map(mark -> mark.point().x()).toList()))
        .containsExactly(List.of(47.9, 100.5), List.of(28.7));
  }

  /**
   * FHWA GEC-12 table D-100, which reads α from Tomlinson's 1979 chart for smooth steel. Our
   * digitisation of that chart lies up to 3.2 % under the table's readings.
   */
  @ParameterizedTest
  @CsvSource({
    "9.99, 22.81, 6.27",
    "19.99, 48.63, 6.64",
    "39.99, 165.17, 18.45",
    "69.99, 318.27, 32.29",
    "90, 420.33, 33.68"
  })
  void matchesThePublishedLayeredClay(double feet, double shaftKips, double tipKips) {
    double[] su = {
      0.66, 0.68, 0.70, 0.72, 1.79, 1.83, 1.93, 2.00, 3.11, 3.19, 3.30, 3.36, 3.39, 3.50, 3.55,
      3.58, 3.60, 3.65, 3.70
    };
    double[] at10 = {
      .82, .821, .821, .822, .649, .637, .605, .585, .251, .245, .236, .232, .23, .223, .22, .218,
      .217, .214, .211
    };
    double[] at40 = {
      .991, .989, .987, .986, .811, .802, .779, .758, .411, .401, .388, .381, .377, .365, .36, .357,
      .355, .35, .346
    };
    List<String> layers = new ArrayList<>(List.of("soil: clay, thickness: 5 ft, su: 0.65 ksf"));
    for (int i = 0; i < su.length; i++) {
      double share = Math.max(0, Math.min(1, (5 * (i + 1) / 1.018 - 10) / 30));
      layers.add(
          "soil: clay, thickness: 5 ft, su: "
              + su[i]
              + " ksf, alpha: "
              + (at10[i] + share * (at40[i] - at10[i])));
    }
    String pile =
        "material: steel_h, diameter: 12.13 in, flange_width: 12.215 in, head_depth: 5 ft, length: "
            + feet
            + " ft";
    Calculation result = calculate(design(pile, "", layers.toArray(String[]::new)));
    assertThat(value(result, "axial.shaft") / 4.44822).isCloseTo(shaftKips, withinPercentage(3.2));
    assertThat(value(result, "axial.tip") / 4.44822).isCloseTo(tipKips, withinPercentage(3));
  }
}
