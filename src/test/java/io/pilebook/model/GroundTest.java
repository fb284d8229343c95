package io.pilebook.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.pilebook.model.keys.InvalidValueException;
import io.pilebook.testing.Designs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GroundTest {
  private static Design design(String water, String pile) {
    return Designs.design(
        """
        ground:
          water_table: %s
          water_unit_weight: 10 kN/m3
          layers:
            - { soil: sand, thickness: 0.1 m, unit_weight: 18 kN/m3 }
            - { soil: sand, thickness: 0.2 m, unit_weight: 18 kN/m3 }
            - { soil: 점토, thickness: 9.7 m, unit_weight: 18 kN/m3 }
            - { soil: 풍화암, bottom: 40 m, unit_weight: 20 kN/m3 }
        pile: { type: driven, diameter: 500 mm, %s }
        """
            .formatted(water, pile));
  }

  @Test
  void aTipOnABoundaryBearsOnTheLowerLayer() {
    assertThat(design("none", "length: 10 m").bearingLayer().soil()).isEqualTo(Soil.WEATHERED_ROCK);
    assertThat(design("none", "length: 9.9 m, head_depth: 0.1 m").bearingLayer().soil())
        .isEqualTo(Soil.WEATHERED_ROCK);
    assertThat(design("none", "length: 9.999 m").bearingLayer().soil()).isEqualTo(Soil.CLAY);
  }

  @Test
  void slicesEndAtBoundariesAndWaterAndAreAtMostNineMetres() {
    assertThat(design("4 m", "length: 30 m, head_depth: 1 m").shaftSlices())
        .extracting(Slice::bottom)
        .containsExactly(4.0, 10.0, 17.0, 24.0, 31.0);
    assertThat(design("none", "length: 21 m, head_depth: -2 m").shaftSlices())
        .extracting(Slice::bottom)
        .containsExactly(0.1, 0.3, 5.15, 10.0, 19.0);
  }

  @ParameterizedTest
  @CsvSource({"none, 280", "4 m, 170", "0 m, 130", "-6 m, 130"})
  void effectiveStressCountsFromTheSurface(String water, double atFifteenMetres) {
    assertThat(design(water, "length: 5 m").ground().effectiveStress(15))
        .isCloseTo(atFifteenMetres, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "18, 18",
    "120, 120",
    "010, 10",
    "15/30, 15",
    "50/12, 100",
    "50/20, 75",
    "50/0, 100",
    "50/200 mm, 75",
    "1/60, 0.5"
  })
  void aBlowCountIsScaledAndCappedOnlyAsAFraction(String typed, double n) {
    assertThat(BlowCount.TYPE.parse(typed).n(100)).isEqualTo(n);
  }

  @ParameterizedTest
  @ValueSource(strings = {"50/280", "0/0", "-3", "1,200", "many"})
  void anUnclearBlowCountIsRefused(String typed) {
    assertThatThrownBy(() -> BlowCount.TYPE.parse(typed)).isInstanceOf(InvalidValueException.class);
  }

  @Test
  void eachReadingHoldsHalfwayToItsNeighboursWithinItsLayer() {
    Ground ground =
        Designs.design(
                """
                ground:
                  water_table: none
                  layers:
                    - { soil: sand, bottom: 5 m, unit_weight: 18 kN/m3 }
                    - { soil: sand, bottom: 9 m, unit_weight: 18 kN/m3 }
                    - { soil: sand, bottom: 12 m, unit_weight: 18 kN/m3, n: 7 }
                  spt: [[1 m, 4], [2 m, 10], [4 m, 20], [5 m, 30], [8 m, 50/10], [10 m, 40]]
                pile: { type: driven, diameter: 500 mm, length: 4 m }
                """)
            .ground();
    assertThat(ground.blows(0, 5)).isCloseTo((4 * 1.5 + 10 * 1.5 + 20 * 2) / 5, within(1e-9));
    assertThat(ground.blows(4, 7)).isCloseTo((20 + 30 * 1.5 + 50 * 0.5) / 3, within(1e-6));
    assertThat(ground.blows(2, 2)).isEqualTo(10);
    assertThat(ground.blows(9, 30)).isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource({
    "'soil: clay', true, false",
    "'soil: silt', false, false",
    "'soil: silt, su: 20 kPa', true, true",
    "'soil: silt, su: 20 kPa, plastic: false', false, false",
    "'soil: silt, plastic: true', true, false",
    "'soil: sand, su: 20 kPa', false, false"
  })
  void onlyClayAndPlasticSiltAreCohesive(String keys, boolean cohesive, boolean undecided) {
    Layer layer =
        Designs.design(
                """
                ground: { water_table: none, layers: [{ %s, bottom: 9 m, unit_weight: 18 kN/m3 }] }
                pile: { type: driven, diameter: 500 mm, length: 4 m }
                """
                    .formatted(keys))
            .bearingLayer();
    assertThat(layer.cohesive()).isEqualTo(cohesive);
    assertThat(layer.undecided()).isEqualTo(undecided);
  }
}
