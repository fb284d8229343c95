package io.pilebook.methods.contact;

import static io.pilebook.methods.analyses.reactions.Foundations.LOOSE;
import static io.pilebook.methods.analyses.reactions.Foundations.SAND;
import static io.pilebook.methods.analyses.reactions.Foundations.assertClose;
import static io.pilebook.methods.analyses.reactions.Foundations.clay;
import static io.pilebook.methods.analyses.reactions.Foundations.grid;
import static io.pilebook.methods.analyses.reactions.Foundations.ground;
import static io.pilebook.methods.analyses.reactions.Foundations.layer;
import static io.pilebook.methods.analyses.reactions.Foundations.load;
import static io.pilebook.methods.analyses.reactions.Foundations.loads;
import static io.pilebook.methods.analyses.reactions.Foundations.pile;
import static io.pilebook.testing.Designs.blocks;
import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.pilebook.calc.Block;
import io.pilebook.calc.Calculation;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Where a log is cut decides nothing. The pile is 0.5 m wide and its tip at 10 m, under 200 kPa.
 */
class StrataTest {
  private static final double CORRECTION = 0.77 * Math.log10(1.92 / 0.2);
  private static final String UNTESTED = "soil: sand, unit_weight: 20 kN/m3";
  private static final String HARD =
      "soil: hard_rock, unit_weight: 25 kN/m3, joint_spacing: 500 mm, joint_aperture: 0 mm, qu: ";

  private static double tip(String design) {
    return value(calculate(design), "axial.tip_unit");
  }

  private static String sand(int blows) {
    return UNTESTED + ", n: " + blows;
  }

  /** One reading at each of 0.5 m, 1.5 m and so on, so that each holds for one whole metre. */
  private static String readings(int... blows) {
    return IntStream.range(0, blows.length)
        .mapToObj(i -> "[" + (i + 0.5) + " m, " + blows[i] + "]")
        .collect(Collectors.joining(", ", "  spt: [", "]\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "'soil: sand, n: 30', 12000",
    "'soil: gravel, n: 20', 8000",
    "'soil: silt, n: 20', 6000",
    "'soil: sand, n: 5', 2280",
    "'soil: clay, su: 200 kPa, n: 30', 2280"
  })
  void theBestBearingStratumCounts(String above, double uncorrected) {
    // The tip's own metre gives 38 * 30 * 2; the whole ten give 400 N, or 300 N with silt.
    String ground = ground(layer(9, above + ", unit_weight: 20 kN/m3"), layer(20, SAND));
    assertClose(tip(ground + pile("driven")), uncorrected * CORRECTION);
  }

  @Test
  void aGivenTipNMeansTheTipsLayerAlone() {
    assertClose(
        tip(
            ground(layer(9, SAND), layer(20, SAND))
                + pile("driven")
                + "axial: { tip: { n: 30 } }\n"),
        2280 * CORRECTION);
  }

  @ParameterizedTest
  @ValueSource(doubles = {3, 9, 11, 12})
  void theTipTakesTheReadingsAroundItWhereverTheLayerIsCut(double cut) {
    String ground =
        ground(layer(cut, UNTESTED), layer(20, UNTESTED))
            + readings(15, 15, 15, 15, 15, 15, 15, 15, 15, 16, 20, 28, 50);
    double mean = (16 * 0.5 + 20 + 28 * 0.5) / 2;
    assertClose(tip(ground + pile("driven")), 400 * mean * CORRECTION);
    assertClose(tip(ground + pile("drilled")), 57 * mean);
    assertClose(
        value(calculate(ground + pile("driven")), "axial.shaft"),
        1.9 * (15 * 9 + 16) * Math.PI / 2);
  }

  @Test
  void looseReadingsAboveTheTipAreNoEmbedment() {
    String ground = ground(layer(30, UNTESTED)) + readings(2, 2, 2, 2, 2, 2, 2, 2, 2, 40);
    assertClose(tip(ground + pile("driven")), 38 * 40 * 2 * CORRECTION);
  }

  @Test
  void looseReadingsBelowTheTipAreAWeakLayer() {
    String ground =
        ground(layer(30, UNTESTED))
            + readings(30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 10, 10);
    // At 12 m the mean is (30 * 0.5 + 10 * 1.5) / 2 = 15, and the tip is 2 of 5 m above it.
    assertClose(
        value(calculate(ground + pile("drilled")), "weak_layer.tip_unit"), 57 * (15 + 15 * 0.4));
  }

  @ParameterizedTest
  @CsvSource({"30 MPa, 2.6", "29 MPa, 1.4"})
  void theDepthFactorRunsThroughRockThatIsNearlyAsStrong(String above, double factor) {
    String ground = ground(layer(8, SAND), layer(1.5, HARD + above), layer(20, HARD + "40 MPa"));
    assertClose(tip(ground + pile("driven")), 3 * 40_000 * 0.4 * factor);
  }

  @Test
  void aSocketIsDeepOnlyInRockLikeItsTips() {
    String rock =
        "unit_weight: 24 kN/m3, qu: 20 MPa, joints: closed, rmr: 100, rock_type: A, soil: ";
    String rest = pile("drilled") + "axial: { rock: tip }\n";
    assertClose(
        tip(ground(layer(9.9, rock + "hard_rock"), layer(9, rock + "hard_rock")) + rest),
        2.5 * 20_000);
    assertClose(
        tip(ground(layer(9.9, rock + "fractured_rock"), layer(9, rock + "hard_rock")) + rest),
        (1 + Math.sqrt(8)) * 20_000);
  }

  @Test
  void aBellIsAnchoredInAllTheClayAboveIt() {
    String rest =
        pile("drilled", "bell: { diameter: 1 m, height: 0.8 m }")
            + "uplift: { resistance_factor: 0.5 }\n";
    assertClose(
        value(
            calculate(ground(layer(9.5, clay(100)), layer(20, clay(100))) + rest), "uplift.design"),
        0.5 * 8 * 100 * Math.PI * 0.75 / 4);
  }

  @ParameterizedTest
  @CsvSource({"23, 10", "22, 3"})
  void theFootingsStratumRunsThroughSandThatIsNearlyAsDense(int above, double length) {
    assertClose(footingDepth(layer(7, sand(above)), layer(30, SAND)), 10 - length / 3);
  }

  @ParameterizedTest
  @CsvSource({"25, 10", "24, 3"})
  void theFootingsStratumRunsThroughClayOfHalfTheStrength(int above, double length) {
    String data = ", compression_index: 0.3, void_ratio: 1";
    assertClose(
        footingDepth(layer(7, clay(above) + data), layer(30, clay(50) + data)), 10 - length / 3);
  }

  @Test
  void theFootingsStratumEndsAtALowReading() {
    String gravel = layer(7, UNTESTED.replace("sand", "gravel"));
    assertClose(
        footingDepth(gravel, layer(30, SAND) + readings(5, 5, 5, 5, 5, 25, 25)), 10 - 5 / 3.0);
  }

  private static double footingDepth(String... layers) {
    Calculation result =
        calculate(ground(layers) + pile("driven") + grid(3, 3, 1.25) + loads(load("service", 900)));
    return blocks(result, Block.Step.class)
        .map(Block.Step::result)
        .filter(step -> step.description().key().equals("group.footing.depth"))
        .findFirst()
        .orElseThrow()
        .value();
  }

  @ParameterizedTest
  @CsvSource({"10, 570", "9.9, 798", "9.75, 1140", "9.5, 1710"})
  void aTipGainsItsLayerOverOneDiameter(double boundary, double unit) {
    assertClose(tip(ground(layer(boundary, LOOSE), layer(20, SAND)) + pile("drilled")), unit);
  }

  @Test
  void theRampHoldsForEveryFormulaButOnSoundRock() {
    double tonne = 9.80665;
    String augered = pile("augered");
    assertClose(
        tip(ground(layer(9.9, LOOSE), layer(20, SAND)) + augered), 25 * (10 + 20 * 0.2) * tonne);
    assertClose(
        tip(ground(layer(9.8, LOOSE), layer(0.1, SAND), layer(20, SAND)) + augered),
        25 * (10 + 20 * 0.4) * tonne);
    assertClose(tip(ground(layer(9.9, SAND), layer(20, LOOSE)) + augered), 250 * tonne);
    assertClose(
        tip(ground(layer(9.9, LOOSE), layer(20, SAND.replace("sand", "soft_rock"))) + augered),
        1500 * tonne);
    assertClose(
        tip(ground(layer(9.9, clay(20)), layer(20, clay(120))) + pile("driven")),
        9 * (20 + 100 * 0.2));
    // The upper sand has its own friction and no N, so it has no tip resistance.
    assertClose(
        tip(
            ground(layer(9.9, UNTESTED + ", drilled_beta: 0.5"), layer(20, SAND))
                + pile("drilled")),
        1710 * 0.2);
  }

  @ParameterizedTest
  @CsvSource({"20, 5", "20, 15", "35, 5", "35, 15", "48, 5", "48, 15", "60, 8"})
  void tomlinsonsFrictionNeverFallsAsClayStiffens(int above, double length) {
    double before = 0;
    for (int strength = 15; strength <= 90; strength += 3) {
      double shaft = clayShaft(above, strength, length);
      assertThat(shaft).as("Su %d", strength).isGreaterThan(0.99 * before);
      before = Math.max(before, shaft);
    }
  }

  @Test
  void fiftyKilopascalsIsNoStep() {
    assertThat(clayShaft(49, 51, 5)).isCloseTo(clayShaft(50, 50, 5), withinPercentage(3));
    assertThat(clayShaft(20, 49, 5)).isCloseTo(clayShaft(20, 50, 5), withinPercentage(1));
  }

  private static double clayShaft(int above, int strength, double length) {
    String layers =
        ground(layer(6, clay(above)), layer(40, clay(strength))).replace("alpha: 1, ", "");
    return value(
        calculate(layers + pile("driven").replace("10 m", 6 + length + " m")), "axial.shaft");
  }
}
