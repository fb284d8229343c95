package io.pilebook.methods.conditions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pilebook.calc.Block;
import io.pilebook.calc.Calculation;
import io.pilebook.calc.Cell;
import io.pilebook.calc.Table;
import io.pilebook.model.LayerKeys;
import io.pilebook.testing.Designs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimatesTest {
  /** The first layer is the one on trial; the pile stands in the second. */
  private static String design(String layer, String ground) {
    return """
        ground:
          water_table: none
          %s
          layers:
            - { thickness: 6 m, unit_weight: 18 kN/m3, %s }
            - { soil: sand, thickness: 20 m, unit_weight: 19 kN/m3, n: 30 }
        pile: { type: drilled, diameter: 1 m, length: 12 m }
        """
        .formatted(ground, layer);
  }

  private static List<Double> column(Calculation calculation) {
    return Designs.blocks(calculation, Table.class)
        .filter(table -> table.caption().key().equals("estimate.table"))
        .flatMap(table -> table.rows().stream())
        .map(row -> Math.round(((Cell.Value) row.cells().get(2)).amount().value() * 10) / 10.0)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "clay, su, terzaghi_peck, 10, 61.0",
    "clay, su, terzaghi_peck_rounded, 30, 187.5",
    "clay, su, dunham, 30, 194.8",
    "clay, su, ohsaki, 10, 45.0",
    "sand, friction_angle, dunham_15, 10, 26.0",
    "sand, friction_angle, dunham_20, 30, 39.0",
    "gravel, friction_angle, dunham_25, 50, 49.5",
    "sand, friction_angle, peck, 30, 36.0",
    "sand, friction_angle, peck, 120, 42.0",
    "sand, friction_angle, ohsaki, 30, 39.5",
    "sand, friction_angle, road_bridge, 50, 42.4",
    "sand, friction_angle, meyerhof, 10, 35.0",
    "silt, modulus, schmertmann_silt, 10, 4000",
    "sand, modulus, schmertmann_sand, 10, 7000",
    "sand, modulus, schmertmann_coarse_sand, 10, 10000",
    "gravel, modulus, schmertmann_gravel, 10, 12000",
    "sand, modulus, bowles_sand, 10, 12500",
    "sand, modulus, bowles_clayey, 10, 8000",
    "sand, modulus, bowles_silty, 10, 4800",
    "sand, modulus, bowles_gravelly, 10, 19200",
    "sand, modulus, hisatake, 10, 12000",
    "sand, modulus, yoshinaka, 10, 6671.6",
    "sand, modulus, kgs, 10, 12000"
  })
  void theLayerTakesAndTheReportPrintsTheValueOfTheFormula(
      String soil, String key, String name, int n, double expected) {
    String design = design("soil: %s, n: %d, %s_from: %s".formatted(soil, n, key, name), "");
    Calculation calculation = Designs.calculate(design);
    assertThat(column(calculation)).last().isEqualTo(expected);
    assertThat(
            Designs.blocks(calculation, Block.Step.class)
                .filter(step -> step.result().description().key().equals("estimate.step")))
        .singleElement()
        .satisfies(step -> assertThat(step.result().value()).isCloseTo(expected, within(0.05)));
  }

  @Test
  void anAdoptedValueCountsAsIfItWereTyped() {
    assertThat(
            Designs.value(
                Designs.calculate(design("soil: clay, n: 8, su_from: terzaghi_peck_rounded", "")),
                "axial.design"))
        .isEqualTo(
            Designs.value(Designs.calculate(design("soil: clay, su: 50 kPa", "")), "axial.design"));
  }

  @Test
  void aNumberWinsAndStandsBesideAllTheCandidates() {
    assertThat(
            column(Designs.calculate(design("soil: clay, n: 10, su: 55 kPa, su_from: dunham", ""))))
        .containsExactly(61.0, 62.5, 64.9, 45.0, 55.0);
  }

  @Test
  void theMeanIsTakenOverTheLayersDepth() {
    // N is 6 down to 2 m and 9 from there to 6 m, so the mean is 8.
    String design =
        design("soil: clay, su_from: terzaghi_peck_rounded", "spt: [[1 m, 6], [3 m, 9]]");
    assertThat(Designs.design(design).ground().layerAt(0).fields().get(LayerKeys.SU).value())
        .isEqualTo(50);
  }

  @Test
  void noneIsChosenUnasked() {
    assertThat(Designs.refusedKeys(design("soil: clay, n: 10", "")))
        .contains("ground.layers[0].su");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          soil: clay, su_from: dunham                              | su_from
          soil: clay, n: 0, su_from: dunham                        | su_from
          soil: sand, n: 10, su_from: dunham                       | su_from
          soil: sand, n: 9, friction_angle_from: meyerhof          | friction_angle_from
          soil: sand, n: 5, friction_angle_from: road_bridge       | friction_angle_from
          soil: weathered_rock, n: 50, friction_angle_from: peck   | friction_angle_from
          soil: clay, n: 10, modulus_from: hisatake                | modulus_from
          """)
  void aCorrelationIsRefusedOutsideItsRange(String layer, String key) {
    assertThat(Designs.refusedKeys(design(layer, ""))).containsExactly("ground.layers[0]." + key);
  }

  @Test
  void ohsakiInSoftClayIsWarnedOf() {
    assertThat(Designs.warnings(Designs.calculate(design("soil: clay, n: 1, su_from: ohsaki", ""))))
        .contains("estimate.soft_clay");
  }

  /** A crust of 16 blows lies on clay of 4, and the pile's tip is in the soft part. */
  @ParameterizedTest
  @CsvSource({"0", "2", "4", "12"})
  void eachPartOfAStratumTakesItsOwnReadingsWhereverTheLogIsCut(int cut) {
    String clay =
        "{ soil: clay, unit_weight: 18 kN/m3, su_from: terzaghi_peck_rounded, alpha: 1, bottom: %d m }";
    Calculation result =
        Designs.calculate(
            """
            ground:
              water_table: none
              layers: [%s]
              spt: [[1 m, 15], [3 m, 17], [5 m, 3], [7 m, 5], [9 m, 4], [11 m, 4], [13 m, 4]]
            pile: { type: driven, diameter: 500 mm, length: 10 m }
            """
                .formatted((cut > 0 ? clay.formatted(cut) + ", " : "") + clay.formatted(20)));

    assertThat(Designs.value(result, "axial.shaft"))
        .isCloseTo((100 * 4 + 25 * 6) * Math.PI / 2, within(1e-6));
    assertThat(Designs.value(result, "axial.tip_unit")).isCloseTo(9 * 25, within(1e-6));
  }
}
