package io.pilebook.methods.piles.driven;

import static io.pilebook.methods.piles.driven.Piles.PIPE;
import static io.pilebook.methods.piles.driven.Piles.design;
import static io.pilebook.methods.piles.driven.Piles.pipe;
import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.checks;
import static io.pilebook.testing.Designs.refusedKeys;
import static io.pilebook.testing.Designs.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.testing.Designs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrivingRulesTest {
  private static final String DENSE = "soil: sand, thickness: 40 m, n: 30";

  private static boolean passes(String file, String id) {
    return Designs.only(calculate(file), id).passes();
  }

  private static List<String> unchecked(String file) {
    return Designs.unchecked(calculate(file));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          soil: sand, n: 30              | 3
          soil: sand, n: 29              | 6
          soil: sand, n: 29, firm: true  | 3
          soil: sand, n: 50, firm: false | 6
          soil: clay, su: 95 kPa         | 3
          soil: clay, su: 94 kPa         | 6
          soil: weathered_rock, n: 20    | 3
          """)
  void asksForThreeOrSixMetres(String soil, double least) {
    assertThat(passes(pipe(least, "", soil + ", thickness: 30 m"), "driven.penetration")).isTrue();
    assertThat(passes(pipe(least - 0.01, "", soil + ", thickness: 30 m"), "driven.penetration"))
        .isFalse();
  }

  @Test
  void aBentGoesInByAThirdOfWhatStandsOut() {
    assertThat(
            passes(
                design(PIPE + ", head_depth: -12 m, length: 16 m", "", DENSE),
                "driven.bent_penetration"))
        .isTrue();
    assertThat(
            passes(
                design(PIPE + ", head_depth: -12 m, length: 15.9 m", "", DENSE),
                "driven.bent_penetration"))
        .isFalse();
    assertThat(checks(calculate(pipe(8, "", DENSE)), "driven.bent_penetration")).isEmpty();
  }

  @Test
  void goesThreeMetresBelowAnEmbankmentUnlessItMeetsRock() {
    String fill = "  embankment: { thickness: 6 m, particle_size: 151 mm }";
    assertThat(passes(pipe(9, fill, DENSE), "driven.embankment_penetration")).isTrue();
    assertThat(passes(pipe(8.9, fill, DENSE), "driven.embankment_penetration")).isFalse();
    assertThat(passes(pipe(9, fill, DENSE), "driven.embankment_particle_size")).isFalse();
    assertThat(passes(pipe(5, fill, DENSE + ", firm: true"), "driven.embankment_penetration"))
        .isFalse();
    String onRock =
        pipe(7, fill, "soil: sand, thickness: 6 m, n: 9", "soil: soft_rock, thickness: 9 m, n: 50");
    assertThat(checks(calculate(onRock), "driven.embankment_penetration")).isEmpty();
  }

  @Test
  void noticesAnEmbankmentByItsName() {
    assertThat(unchecked(pipe(9, "", DENSE + ", name: 성토층"))).contains("driven.embankment");
    assertThat(unchecked(pipe(9, "", DENSE + ", name: 점성토층"))).doesNotContain("driven.embankment");
    assertThat(unchecked(pipe(9, "  embankment: { thickness: 0 m }", DENSE + ", name: 성토층")))
        .noneMatch(id -> id.startsWith("driven.embankment"));
  }

  @Test
  void checksADrivingLoadAgainstItsLimit() {
    String pile = PIPE + ", length: 9 m, driving: { load: 3 MN";
    assertThat(passes(design(pile + ", limit: 3000 kN }", "", DENSE), "driven.driving_load"))
        .isTrue();
    assertThat(passes(design(pile + ", limit: 2999 kN }", "", DENSE), "driven.driving_load"))
        .isFalse();
    assertThat(unchecked(design(pile + " }", "", DENSE))).contains("driven.driving_load");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          resistivity: 20 Ω·m          | true
          resistivity: "2,001 ohm-cm"  | false
          ph: 5.5                      | true
          ph: 5.6                      | false
          sulfate: 0.1 %               | true
          sulfate: 999 mg/kg           | false
          water_chloride: 500 mg/L     | true
          water_chloride: 499 ppm      | false
          water_sulfate: 500 ppm       | true
          water_ph: 5                  | true
          hazards: [chemical_waste, organic, landfill, industrial_drainage, mixed_resistivity, marine, wet_dry] | true
          """)
  void screensForCorrosion(String result, boolean aggressive) {
    assertThat(
            warnings(calculate(pipe(9, "  chemistry: { " + result + " }", DENSE)))
                .contains("driven.corrosion.found"))
        .isEqualTo(aggressive);
  }

  @Test
  void asksForWaterTestsOnlyWhereThereIsWater() {
    String dry =
        pipe(9, "  chemistry: { resistivity: 5000 ohm*cm, ph: 7, sulfate: 10 ppm }", DENSE);
    assertThat(unchecked(dry)).doesNotContain("driven.corrosion");
    assertThat(unchecked(dry.replace("none", "2 m"))).contains("driven.corrosion");
    assertThat(refusedKeys(dry.replace("5000 ohm*cm", "5000")))
        .containsExactly("ground.chemistry.resistivity");
  }
}
