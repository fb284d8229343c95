package io.pilebook.methods;

import static io.pilebook.methods.analyses.reactions.Foundations.at;
import static io.pilebook.methods.analyses.reactions.Foundations.grid;
import static io.pilebook.methods.analyses.reactions.Foundations.ground;
import static io.pilebook.methods.analyses.reactions.Foundations.layer;
import static io.pilebook.methods.analyses.reactions.Foundations.load;
import static io.pilebook.methods.analyses.reactions.Foundations.loads;
import static io.pilebook.methods.analyses.reactions.Foundations.pile;
import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.refusedKeys;
import static io.pilebook.testing.Designs.unchecked;
import static io.pilebook.testing.Designs.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An action that no method follows is named as not checked. */
class OverloadTest {
  private static final String SAND =
      ground(layer(40, "soil: sand, unit_weight: 19 kN/m3, n: 30, friction_angle: 33 deg"));

  @Test
  void aServiceLoadIsListedOnlyBeyondEveryCheckedLoad() {
    String design = SAND + pile("driven") + loads(load("strength", 100), load("extreme", -50));
    for (double axial : new double[] {101, -51}) {
      assertThat(unchecked(calculate(design + load("service", axial))))
          .contains("axial.service_loads");
    }
    for (double axial : new double[] {100, -50}) {
      assertThat(unchecked(calculate(design + load("service", axial))))
          .doesNotContain("axial.service_loads");
    }
  }

  @Test
  void aBodyListsTheStrengthLoadsThatItHasNoStrengthFor() {
    String concrete = SAND + pile("drilled") + "body: { code: kds241450 }\n";
    String steel =
        SAND
            + "pile: { type: driven, material: steel_pipe, diameter: 500 mm, length: 10 m,"
            + " thickness: 12 mm, corrosion: 2 mm, allowable_stress: 140 MPa }\n";
    String strength = loads(load("strength", -100, "shear: 20 kN"));
    String unlike = strength + load("service", 100, "shear: 0 kN");
    assertThat(unchecked(calculate(concrete + unlike))).contains("body.tension");
    assertThat(unchecked(calculate(steel + unlike))).contains("body.strength");
    assertThat(unchecked(calculate(steel + strength + load("service", -70, "shear: 14 kN"))))
        .contains("body.strength");
  }

  @Test
  void aSingleBatterPileWarnsThatItsLoadsAreNotResolved() {
    String design = SAND + pile("driven", "batter: 10 deg") + loads(load("strength", 100));
    assertThat(warnings(calculate(design))).contains("reactions.batter.single");
    assertThat(warnings(calculate(design + grid(2, 2, 2))))
        .doesNotContain("reactions.batter.single");
  }

  /** Two piles 2 m apart, their centroid e off the shear: each takes 2e/(2 m) of its share more. */
  @ParameterizedTest
  @CsvSource({
    "0.02, shear_y, false",
    "0.04, shear_y, true",
    "0.5, shear_x, false",
    "0.5, shear, true"
  })
  void aShearThatMissesTheCentroidIsListedAsTwist(double offset, String key, boolean listed) {
    String design =
        SAND
            + pile("driven")
            + at(offset - 1, 0, offset + 1, 0)
            + loads(load("strength", 100, key + ": 20 kN"));
    assertThat(unchecked(calculate(design)).contains("lateral.torsion")).isEqualTo(listed);
    assertThat(unchecked(calculate(design + "lateral: { method: displacement }\n")))
        .doesNotContain("lateral.torsion");
  }

  @Test
  void theDisplacementMethodRefusesATripod() {
    String design =
        SAND + pile("micropile", "tripod: true") + loads(load("service", 9, "shear: 1 kN"));
    assertThat(refusedKeys(design + "lateral: { method: displacement }\n"))
        .contains("lateral.method");
  }

  @ParameterizedTest
  @CsvSource({"1:4, false", "1:3, true"})
  void aGroupOfSteepPilesIsNotTakenAsVertical(String batter, boolean listed) {
    String design =
        SAND + pile("driven", "batter: " + batter) + grid(2, 2, 2) + loads(load("strength", 100));
    assertThat(unchecked(calculate(design)).contains("axial.batter")).isEqualTo(listed);
  }
}
