package io.pilebook.methods.piles;

import static io.pilebook.testing.Designs.calculate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.pilebook.calc.Calculation;
import io.pilebook.methods.Calculator;
import io.pilebook.methods.conditions.UnusedInputs;
import io.pilebook.model.Design;
import io.pilebook.testing.Designs;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FavourableValuesTest {
  private static final String DRIVEN = "type: driven, material: concrete, diameter: 400 mm";
  private static final String SAND = "soil: sand, n: 20, friction_angle: 38 deg";

  /** Dry ground of 20 kN/m³, so that σ′v at the tip is 120 kPa. */
  private static String file(String pile, String layer, String axial) {
    return "pile: {length: 6 m, "
        + pile
        + "}\nground: {water_table: none, layers: [{thickness: 30 m, unit_weight: 20 kN/m3, "
        + layer
        + "}]}\naxial: {"
        + axial
        + "}\n";
  }

  private static List<Text> warnings(Calculation result) {
    return result.warnings().stream().filter(each -> each.key().startsWith("axial.own")).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tip: {effective_stress: 60 kPa}                  | true
          tip: {effective_stress: 115 kPa}                 | false
          tip: {effective_stress: 150 kPa}                 | false
          sand: nordlund, tip: {effective_stress: 60 kPa}  | false
          sand: nordlund, tip: {effective_stress: 150 kPa} | true
          tip: {embedment: 1 m, width: 200 mm}             | true
          tip: {embedment: 1 m, width: 600 mm}             | false
          tip: {width: 200 mm}                             | false
          """)
  void aValueAtTheTipIsJudgedByItsEffect(String axial, boolean warned) {
    assertThat(warnings(calculate(file(DRIVEN, SAND, axial))).stream().map(Text::key))
        .isEqualTo(warned ? List.of("axial.own.tip") : List.of());
  }

  /** By 2.3-11 and -12, at the limit of 0.4 Ncorr. */
  @Test
  void theWarningGivesBothResistances() {
    Text warning =
        warnings(calculate(file(DRIVEN, SAND, "tip: {effective_stress: 60 kPa}"))).get(0);
    double perDecade = 400 * 0.77 * 20 * Math.PI * 0.04;
    assertThat(((Amount) warning.arguments().get(1)).value())
        .isCloseTo(perDecade * Math.log10(1920 / 60.0), withinPercentage(0.01));
    assertThat(((Amount) warning.arguments().get(2)).value())
        .isCloseTo(perDecade * Math.log10(1920 / 120.0), withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          type: driven, material: concrete, diameter: 400 mm       | soil: clay, su: 150 kPa, alpha: %s            | 1.4  | 0.1 | shaft
          type: drilled, diameter: 1 m                             | soil: clay, su: 100 kPa, drilled_alpha: %s    | 0.8  | 0.5 | shaft
          type: augered, diameter: 500 mm, water_cement: 68 %      | soil: sand, n: 20, augered_shaft: %s kPa      | 300  | 10  | shaft
          type: augered, diameter: 500 mm, water_cement: 68 %      | soil: sand, n: 20, augered_tip: %s kPa        | 9000 | 500 | tip
          type: micropile, diameter: 150 mm, hole_diameter: 200 mm | soil: clay, su: 100 kPa, bond: %s kPa         | 150  | 90  | shaft
          """)
  void aLayersValueIsJudgedLikewise(
      String pile, String layer, String high, String low, String part) {
    assertThat(warnings(calculate(file(pile, layer.replace("%s", high), ""))))
        .extracting(Text::key)
        .containsExactly("axial.own." + part);
    assertThat(warnings(calculate(file(pile, layer.replace("%s", low), "")))).isEmpty();
  }

  @Test
  void aValueThatTheMethodLacksIsNotCompared() {
    String layer = "soil: clay, su: 100 kPa, beta: 1.5";
    assertThat(warnings(calculate(file(DRIVEN, layer, "clay: beta")))).isEmpty();
    assertThat(warnings(calculate(file(DRIVEN, layer + ", ocr: 1", "clay: beta")))).hasSize(1);
  }

  @Test
  void aLoadTestEndsTheWarning() {
    String tested =
        file(DRIVEN, SAND, "tip: {effective_stress: 60 kPa}")
            + "load_tests: {results: [{type: static, tip_depth: 6 m, resistance: 1500 kN}]}";
    assertThat(warnings(calculate(tested))).isEmpty();
  }

  @Test
  void whatOnlyATrialReadsStaysUnused() {
    Design design =
        Designs.design(file(DRIVEN, "soil: clay, su: 100 kPa, alpha: 1.4, tomlinson_case: 2", ""));
    assertThat(Calculator.work(design).inputs().in(design))
        .extracting(UnusedInputs.Unused::path)
        .containsExactly("ground.layers[0].tomlinson_case");
  }
}
