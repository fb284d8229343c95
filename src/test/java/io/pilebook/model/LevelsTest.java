package io.pilebook.model;

import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.refusedKeys;
import static io.pilebook.testing.Designs.unchecked;
import static io.pilebook.testing.Designs.value;
import static io.pilebook.testing.Designs.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pilebook.calc.Calculation;
import io.pilebook.testing.Designs;
import org.junit.jupiter.api.Test;

class LevelsTest {
  private static final String PILE = "pile: { type: driven, diameter: 500 mm, %s }\n";

  private static String site(String ground, String pile) {
    return """
        ground:
          water_table: 2 m
          %s
          layers:
            - { soil: sand, thickness: 8 m, unit_weight: 20 kN/m3, n: 10 }
            - { soil: soft_rock, thickness: 2 m, unit_weight: 20 kN/m3, n: 50 }
            - { soil: sand, thickness: 30 m, unit_weight: 20 kN/m3, n: 20 }
        """
            .formatted(ground)
        + PILE.formatted(pile);
  }

  @Test
  void aHarderStratumServesAsTheOneToEnter() {
    Calculation result =
        calculate(
            site(
                "elevation: 30 m",
                "head_elevation: 27.5 m, embedment: { soil: 풍화암, length: 1.5 m }"));
    assertThat(value(result, "pile.length")).isEqualTo(8 + 1.5 - 2.5);
    assertThat(warnings(result)).doesNotContain("levels.passed");
  }

  @Test
  void aPileThatPassesThroughItsStratumIsWarnedOf() {
    assertThat(warnings(calculate(site("", "embedment: { soil: 연암, length: 3 m }"))))
        .contains("levels.passed");
  }

  @Test
  void whatCannotPlaceThePileIsRefusedByItsKey() {
    assertThat(refusedKeys(site("", "head_elevation: 27 m, length: 9 m")))
        .containsExactly("ground.elevation");
    assertThat(
            refusedKeys(
                site("elevation: 30 m", "head_elevation: 27 m, head_depth: 3 m, length: 9 m")))
        .containsExactly("pile.head_elevation");
    assertThat(refusedKeys(site("elevation: 300 m", "head_elevation: 27 m, length: 9 m")))
        .containsExactly("pile.head_elevation");
    assertThat(refusedKeys(site("", "embedment: { soil: 경암, length: 1 m }")))
        .containsExactly("pile.embedment.soil");
    assertThat(refusedKeys(site("", "length: 9 m, embedment: { soil: 연암, length: 1 m }")))
        .containsExactly("pile.embedment.length");
    assertThat(refusedKeys(site("scour: 45 m", "length: 9 m"))).containsExactly("ground.scour");
  }

  @Test
  void scourTakesFrictionAndOverburdenButNKeepsItsCorrection() {
    Design design = Designs.design(site("scour: 3 m", "length: 7 m"));
    assertThat(design.pile().freeLength()).isEqualTo(3);
    assertThat(design.ground().effectiveStress(4)).isCloseTo(4 * 10.19, within(1e-9));
    Calculation result = calculate(site("scour: 3 m", "length: 7 m"));
    assertThat(value(result, "axial.shaft")).isCloseTo(1.9 * 10 * Math.PI * 0.5 * 4, within(1e-6));
    double corrected = 0.77 * Math.log10(1920 / (2 * 20 + 5 * 10.19)) * 10;
    assertThat(value(result, "axial.tip_unit")).isCloseTo(38 * corrected * 4 / 0.5, within(1e-6));
  }

  @Test
  void aNeutralPlaneIsADepthInTheLog() {
    Calculation result =
        calculate(
            site("excavation: wide", "head_depth: 3 m, length: 20 m")
                + "downdrag: { neutral_plane: 7 m }");
    assertThat(value(result, "downdrag.force"))
        .isCloseTo(1.9 * 10 * Math.PI * 0.5 * 4, within(1e-6));
  }

  @Test
  void aDeepHeadAsksAboutTheExcavationUntilItIsStated() {
    assertThat(unchecked(calculate(site("", "head_depth: 5 m, length: 20 m"))))
        .contains("excavation");
    assertThat(unchecked(calculate(site("", "head_depth: 4 m, length: 20 m"))))
        .doesNotContain("excavation");
    assertThat(unchecked(calculate(site("excavation: narrow", "head_depth: 5 m, length: 20 m"))))
        .doesNotContain("excavation");
  }

  @Test
  void aBridgeAsksAboutScourUntilItIsStated() {
    assertThat(unchecked(calculate(site("", "length: 20 m") + "structure: road_bridge")))
        .contains("scour");
    assertThat(unchecked(calculate(site("scour: 0 m", "length: 20 m") + "structure: road_bridge")))
        .doesNotContain("scour");
  }
}
