package io.pilebook.methods.analyses.settlement;

import static io.pilebook.methods.analyses.reactions.Foundations.LOOSE;
import static io.pilebook.methods.analyses.reactions.Foundations.SAND;
import static io.pilebook.methods.analyses.reactions.Foundations.assertClose;
import static io.pilebook.methods.analyses.reactions.Foundations.clay;
import static io.pilebook.methods.analyses.reactions.Foundations.ground;
import static io.pilebook.methods.analyses.reactions.Foundations.layer;
import static io.pilebook.methods.analyses.reactions.Foundations.load;
import static io.pilebook.methods.analyses.reactions.Foundations.loads;
import static io.pilebook.methods.analyses.reactions.Foundations.pile;
import static io.pilebook.methods.analyses.reactions.Foundations.wanted;
import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.only;
import static io.pilebook.testing.Designs.unchecked;
import static io.pilebook.testing.Designs.value;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.calc.Calculation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PileSettlementTest {
  private static final String LOAD = loads(load("service", 500));
  private static final double AREA = Math.PI / 16;

  @Test
  void vesicsThreeComponentsAddUp() {
    Calculation result =
        calculate(
            ground(layer(40, clay(100))) + pile("driven") + LOAD + "settlement: { limit: 5 mm }\n");
    double tip = 500 * 900 * AREA / (900 * AREA + 500 * Math.PI);
    double shortening = (tip + 0.5 * (500 - tip)) * 10 / (AREA * 25e6);
    double fromTip = 0.02 * tip / (0.5 * 900);
    double fromShaft = (0.93 + 0.16 * Math.sqrt(20)) * 0.02 * (500 - tip) / (10 * 900);
    assertClose(value(result, "settlement.pile_shortening"), shortening);
    assertClose(value(result, "settlement.pile_tip"), fromTip);
    assertClose(only(result, "settlement.pile").demand().value(), shortening + fromTip + fromShaft);
  }

  @ParameterizedTest
  @CsvSource({
    "driven, sand, 30, 0.02",
    "driven, sand, 29, 0.04",
    "driven, silt, 20, 0.05",
    "drilled, sand, 30, 0.09",
    "augered, sand, 20, 0.18"
  })
  void theCoefficientFollowsTheGroundAndTheInstallation(
      String type, String soil, int blows, double coefficient) {
    String design =
        ground(layer(40, "soil: " + soil + ", unit_weight: 20 kN/m3, n: " + blows))
            + pile(type)
            + LOAD;
    double own =
        value(calculate(design + "settlement: { tip_coefficient: 0.1 }\n"), "settlement.pile_tip");
    assertClose(value(calculate(design), "settlement.pile_tip"), own * coefficient / 0.1);
  }

  @Test
  void aPileWithoutATipTakesTheElasticFormAndShortensOverItsFreeLength() {
    String pile = pile("micropile", "unbonded_length: 4 m, modulus: 200 GPa") + LOAD;
    assertThat(wanted(calculate(ground(layer(40, SAND)) + pile), "settlement.pile"))
        .containsExactly("ground.layers[0].modulus");
    Calculation result =
        calculate(ground(layer(40, SAND + ", modulus: 50 MPa, poisson: 0.3")) + pile);
    assertClose(
        value(result, "settlement.pile_shortening"), 500 * 7 / (Math.PI * 0.14 * 0.01 * 200e6));
    assertClose(
        value(result, "settlement.pile_shaft"),
        500 / (Math.PI * 6) / 50e3 * 0.91 * (2 + 0.35 * Math.sqrt(30)));
    assertThat(value(result, "settlement.pile_tip")).isZero();
  }

  @Test
  void downdragIsCarriedBelowTheNeutralPlane() {
    Calculation result =
        calculate(
            ground(layer(40, clay(100)))
                + pile("driven")
                + LOAD
                + "downdrag: { neutral_plane: 4 m }\n");
    double tip = (500 + 200 * Math.PI) * 900 * AREA / (900 * AREA + 300 * Math.PI);
    assertClose(value(result, "settlement.pile_tip"), 0.02 * tip / (0.5 * 900));
  }

  @Test
  void aLoneShaftAlsoConsolidatesTheClayBelow() {
    String seam = clay(100) + ", compression_index: 0.3, void_ratio: 1";
    Calculation result =
        calculate(
            ground(layer(7, LOOSE), layer(7, SAND), layer(0.2, seam), layer(20, SAND))
                + pile("drilled")
                + LOAD);
    double tip = 500 * value(result, "axial.tip") / value(result, "axial.nominal");
    double side = Math.sqrt(Math.PI) / 2;
    double added =
        (500 - tip) / Math.pow(1.5 * side + 5.1, 2) + tip / Math.pow(0.5 * side + 4.1, 2);
    double consolidation = 0.2 * 0.15 * Math.log10(1 + added / 282);
    assertClose(value(result, "settlement.pile_consolidation"), consolidation);
    assertClose(
        value(result, "settlement.pile"),
        consolidation
            + value(result, "settlement.pile_shortening")
            + value(result, "settlement.pile_tip")
            + value(result, "settlement.pile_shaft"));
    assertThat(
            wanted(
                calculate(ground(layer(40, clay(100))) + pile("drilled") + LOAD),
                "settlement.pile"))
        .contains("ground.layers[0].compression_index");
  }

  @Test
  void aPileThatIsPulledHarderThanDraggedDoesNotSettle() {
    Calculation result =
        calculate(
            ground(layer(40, clay(20)))
                + pile("driven")
                + loads(load("service", -500))
                + "downdrag: { neutral_plane: 1 m }\n");
    assertThat(result.values()).doesNotContainKey("settlement.pile");
    assertThat(unchecked(result)).noneMatch(id -> id.startsWith("settlement"));
  }

  @Test
  void anIncompleteSectionIsAskedFor() {
    String pile = "pile: { type: driven, diameter: 500 mm, length: 10 m }\n";
    assertThat(wanted(calculate(ground(layer(40, SAND)) + pile + LOAD), "settlement.pile"))
        .containsExactly("pile.material");
  }
}
