package io.pilebook.methods.piles.drilled;

import static io.pilebook.methods.piles.drilled.Shafts.departures;
import static io.pilebook.methods.piles.drilled.Shafts.resistance;
import static io.pilebook.methods.piles.drilled.Shafts.shaft;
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

class RockSocketTest {
  /** Sand with no blow count, since none of it is counted, over rock from 10 m. */
  private static String socket(String rock, String pile, String counted) {
    return shaft(
        "soil: sand, thickness: 10 m; soil: soft_rock, " + rock,
        pile,
        "axial: { rock: " + counted + " }\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      qu: 10.1 MPa, modulus_ratio: 1     | 656.5
      qu: 10.1 MPa, modulus_ratio: 0.4   | 492.375
      qu: 10.1 MPa, modulus_ratio: 0.05  | 295.425
      qu: 10.1 MPa, joint_reduction: 0.3 | 196.95
      qu: 100 MPa, modulus_ratio: 1      | 1131.448
      """)
  void sideIsLimitedByTheConcrete(String rock, double friction) {
    Calculation result = calculate(socket("thickness: 20 m, " + rock, "length: 13 m", "side"));
    assertThat(value(result, "axial.design"))
        .isCloseTo(0.55 * friction * Math.PI * 3, withinPercentage(1e-3));
    assertThat(value(result, "axial.tip")).isZero();
    assertThat(departures(result)).contains("drilled.departure.concrete");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      joints: closed                            | 11.5 | 25000  | false
      joints: closed, rmr: 65, rock_type: B     | 11.4 | 2717.7 | false
      rmr: 84, rock_type: B                     | 13   | 2717.7 | false
      rmr: 85, rock_type: B                     | 13   | 13179.6 | false
      rmr: 100, rock_type: C                    | 13   | 50000  | false
      rmr: 43, rock_type: A                     | 13   | 90.279 | true
      rmr: 3, rock_type: E                      | 13   | 31.457 | false
      hoek_brown_m: 1.5, hoek_brown_s: 0.25     | 13   | 15000  | false
      """)
  void tipOfIntactAndJointedRock(String rock, String length, double unit, boolean corrected) {
    Calculation result =
        calculate(
            socket("thickness: 20 m, qu: 10 MPa, " + rock, "length: " + length + " m", "tip"));
    assertThat(value(result, "axial.design"))
        .isCloseTo(0.5 * unit * Math.PI / 4, withinPercentage(0.01));
    assertThat(departures(result).contains("drilled.departure.hoek_brown")).isEqualTo(corrected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      modulus_ratio: 0.5                  | side | qu
      qu: 10 MPa                          | side | modulus_ratio
      qu: 10 MPa, modulus_ratio: 0.049    | side | modulus_ratio
      qu: 10 MPa, rock_type: A            | tip  | rmr
      qu: 10 MPa, rock_type: A, rmr: 2    | tip  | rmr
      qu: 10 MPa, rmr: 50                 | tip  | rock_type
      """)
  void aMissingOrUntabulatedPropertyIsLocated(String rock, String counted, String key) {
    assertThat(refusedKeys(socket("thickness: 20 m, " + rock, "length: 13 m", counted)))
        .containsExactly("ground.layers[1]." + key);
  }

  @ParameterizedTest
  @CsvSource({"4.9, 15000", "5, 250000"})
  void theWeakestRockWithinTwoDiametersGoverns(String thickness, double unit) {
    String rock =
        "thickness: "
            + thickness
            + " m, qu: 100 MPa, joints: closed;"
            + "soil: fractured_rock, thickness: 9 m, qu: 10 MPa, hoek_brown_m: 1.5, hoek_brown_s: 0.25";
    assertThat(resistance(socket(rock, "length: 13 m", "tip")).unitTip().value())
        .isCloseTo(unit, within(1e-6));
  }

  @Test
  void soilCloseUnderATipInRockIsRefused() {
    String rock =
        "thickness: 4 m, qu: 100 MPa, joints: closed; soil: clay, thickness: 9 m, su: 50 kPa";
    assertThat(refusedKeys(socket(rock, "length: 13 m", "tip"))).containsExactly("pile.length");
  }

  @ParameterizedTest
  @CsvSource({"side, 1, 0", "tip, 0, 1", "both, 1, 1"})
  void aNarrowerSocketResistsUpliftByItsSideWhateverIsCountedInCompression(
      String counted, int side, int tip) {
    String rock = "thickness: 20 m, qu: 10.1 MPa, modulus_ratio: 1, joints: closed";
    Calculation result =
        calculate(socket(rock, "length: 13 m, socket_diameter: 0.8 m", counted) + "uplift: {}");
    double friction = 656.5 * Math.PI * 0.8 * 3;
    assertThat(value(result, "axial.nominal"))
        .isCloseTo(side * friction + tip * 25_250 * Math.PI * 0.16, within(1e-6));
    assertThat(value(result, "uplift.design")).isCloseTo(0.4 * friction, within(1e-6));
    assertThat(warnings(result).contains("drilled.socket.compatibility")).isEqualTo(side == tip);
  }

  @Test
  void aShaftThatStopsOnRockHasNoSocket() {
    Calculation result = calculate(socket("thickness: 20 m", "length: 10 m", "side"));
    assertThat(value(result, "axial.design")).isZero();
    assertThat(warnings(result)).contains("drilled.socket.none");
  }

  @Test
  void rockThatIsPassedThroughAddsToTheSoilWithAWarning() {
    String layers =
        "soil: soft_rock, thickness: 9 m, qu: 10.1 MPa, modulus_ratio: 1; soil: sand, thickness: 20 m, n: 20";
    Calculation result = calculate(shaft(layers, "length: 11 m", ""));
    assertThat(value(result, "axial.shaft"))
        .isCloseTo(Math.PI * (656.5 * 9 + 146 * 2), within(1e-6));
    assertThat(warnings(result)).contains("drilled.rock.passed");
  }
}
