package io.pilebook.methods;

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
import static io.pilebook.methods.analyses.reactions.Foundations.wanted;
import static io.pilebook.testing.Designs.blocks;
import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.checks;
import static io.pilebook.testing.Designs.only;
import static io.pilebook.testing.Designs.unchecked;
import static io.pilebook.testing.Designs.value;
import static io.pilebook.testing.Designs.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.pilebook.calc.Block;
import io.pilebook.calc.Calculation;
import io.pilebook.calc.Verdict;
import io.pilebook.testing.Outcomes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Worse or less known ground never looks better. The pile is 0.5 m wide and 10 m long. */
class WorseGroundTest {
  private static final double PERIMETER = Math.PI / 2;
  private static final double AREA = Math.PI / 16;
  private static final String PLANE = "downdrag: { neutral_plane: 6 m }\n";

  @ParameterizedTest
  @CsvSource({"n: 2, false", "n: 40, true"})
  void theWorseWayOfASiltGoverns(String blows, boolean asClay) {
    String silt = clay(40).replace("clay", "silt") + ", " + blows;
    double inClay = 0.35 * (40 * 10 * PERIMETER + 360 * AREA);
    double inSand = 0.3 * (1.9 * 2 * 10 * PERIMETER + 300 * 2 * 0.77 * Math.log10(9.6) * AREA);
    Calculation result =
        calculate(ground(layer(30, silt)) + pile("driven") + loads(load("strength", 100)));
    assertClose(value(result, "axial.design"), asClay ? inClay : inSand);
    assertThat(warnings(result)).contains("common.silt.both");
    Calculation told = calculate(ground(layer(30, silt + ", plastic: true")) + pile("driven"));
    assertClose(value(told, "axial.design"), inClay);
    assertThat(warnings(told)).noneMatch(key -> key.startsWith("common.silt"));
  }

  @Test
  void eachBedOfSiltTakesItsOwnWorseWay() {
    String silt = clay(40).replace("clay", "silt");
    Calculation result =
        calculate(
            ground(layer(2, silt + ", n: 2"), layer(1, SAND), layer(30, silt + ", n: 40"))
                + pile("driven"));
    assertClose(value(result, "axial.shaft"), (1.9 * (2 * 2 + 30) + 40 * 7) * PERIMETER);
  }

  @Test
  void aSiltThatDecidesNothingIsNotWarnedOf() {
    Calculation result =
        calculate(
            ground(layer(30, SAND), layer(9, clay(40).replace("clay", "silt"))) + pile("driven"));
    assertThat(warnings(result)).noneMatch(key -> key.startsWith("common.silt"));
  }

  @Test
  void eachSoilKeepsItsOwnEfficiency() {
    double clay = 0.35 * 30 * 6 * PERIMETER;
    double sand = 0.3 * (57 * 4 * PERIMETER + 38 * 30 * 8 * 0.77 * Math.log10(9.6) * AREA);
    Calculation result =
        calculate(
            ground(layer(6, clay(30)), layer(30, SAND))
                + pile("driven")
                + grid(3, 3, 1.25, "cap_contact: false"));
    assertClose(value(result, "group.efficiency"), (0.65 * clay + sand) / (clay + sand));
  }

  @Test
  void clayThatDragsLendsNoEfficiency() {
    Calculation result =
        calculate(
            ground(layer(6, clay(100)), layer(30, SAND + ", drilled_beta: 0.5"))
                + pile("drilled")
                + grid(3, 3, 1.25)
                + PLANE
                + loads(load("strength", 900)));
    assertClose(
        only(result, "downdrag").capacity().value(),
        0.65 * (0.55 * 80 * 4 * PERIMETER + 0.5 * 1710 * AREA));
  }

  @Test
  void aLayerWithoutFrictionLeavesTheDragOfTheRest() {
    Calculation result =
        calculate(
            ground(layer(4, clay(40)), layer(2, LOOSE.replace("10", "0")), layer(30, SAND))
                + pile("driven")
                + PLANE
                + loads(load("strength", 200)));
    assertClose(only(result, "downdrag").demand().value(), 200 + 1.8 * 160 * PERIMETER);
    assertThat(result.verdict()).isEqualTo(Verdict.NG);
    assertThat(wanted(result, "downdrag")).containsExactly("ground.layers[1].downdrag_beta");
  }

  @Test
  void anAugeredPileIsDraggedByTheClaysStrength() {
    String rest = pile("augered") + PLANE + loads(load("service", 100));
    String soft = "soil: clay, unit_weight: 20 kN/m3, n: 1";
    Calculation result = calculate(ground(layer(6, soft + ", su: 25 kPa"), layer(30, SAND)) + rest);
    assertClose(only(result, "downdrag").demand().value(), 100 + 25 * 6 * PERIMETER);
    Calculation unknown = calculate(ground(layer(6, soft), layer(30, SAND)) + rest);
    assertClose(only(unknown, "downdrag").demand().value(), 100 + 0.2 * 9.80665 * 6 * PERIMETER);
    assertThat(wanted(unknown, "downdrag")).containsExactly("ground.layers[0].su");
    Calculation given =
        calculate(
            ground(layer(6, soft + ", su: 25 kPa, downdrag_beta: 0.2"), layer(30, SAND)) + rest);
    assertClose(value(given, "downdrag.force"), 0.2 * 60 * 6 * PERIMETER);
  }

  @Test
  void fillAboveTheHeadCountsOnlyOverCompressibleSoil() {
    String fill = layer(2, LOOSE + ", name: 매립층");
    String pile = pile("drilled", "head_depth: 2 m");
    assertThat(unchecked(calculate(ground(fill, layer(30, SAND)) + pile)))
        .doesNotContain("downdrag");
    assertThat(unchecked(calculate(ground(fill, layer(30, clay(80))) + pile))).contains("downdrag");
    String unnamed = ground(layer(2, LOOSE), layer(30, clay(80)));
    assertThat(unchecked(calculate(unnamed + pile))).doesNotContain("downdrag");
    assertThat(unchecked(calculate(unnamed + "  embankment: { thickness: 2 m }\n" + pile)))
        .contains("downdrag");
  }

  @ParameterizedTest
  @CsvSource({"5 mm, 1", "500 mm, 0"})
  void aSettlementThatFailsWithoutItsClayFails(String limit, int made) {
    Calculation result =
        calculate(
            ground(layer(7, LOOSE), layer(6, SAND), layer(20, clay(50)))
                + pile("driven")
                + grid(3, 3, 1.25)
                + loads(load("service", 3600))
                + "settlement: { limit: "
                + limit
                + " }\n");
    assertThat(unchecked(result)).contains("settlement.group");
    assertThat(result.values()).doesNotContainKey("settlement.group");
    double sand =
        30
            * 0.4
            * (1 - 0.125 * 2 / 3)
            * Math.sqrt(3000)
            / (30 * 0.77 * Math.log10(1.92 / 0.21))
            / 1000;
    assertThat(checks(result, "settlement.group"))
        .hasSize(made)
        .allSatisfy(check -> assertClose(check.demand().value(), sand));
    assertThat(warnings(result)).contains("settlement.pile.weaker");
  }

  @Test
  void sandOfNoBlowsUnderAGroupFails() {
    Calculation result =
        calculate(
            ground(layer(30, LOOSE.replace("10", "0")))
                + pile("driven")
                + grid(3, 3, 1.25)
                + loads(load("service", 900))
                + "settlement: { limit: 25 mm }\n");
    assertThat(only(result, "settlement.group").passes()).isFalse();
  }

  @Test
  void fracturedRockBelowMayBeWeak() {
    String rock = "soil: fractured_rock, unit_weight: 20 kN/m3";
    Calculation result =
        calculate(ground(layer(11, SAND), layer(20, rock + ", n: 10")) + pile("augered"));
    assertClose(value(result, "weak_layer.tip_unit"), 25 * (10 + 20 * 0.2) * 9.80665);
    assertThat(unchecked(calculate(ground(layer(11, SAND), layer(20, rock)) + pile("drilled"))))
        .contains("weak_layer");
    assertThat(
            unchecked(
                calculate(
                    ground(layer(11, SAND), layer(20, rock.replace("fractured", "soft")))
                        + pile("drilled"))))
        .doesNotContain("weak_layer");
  }

  @Test
  void groundBelowTheLogIsNotCalledSound() {
    Calculation result =
        calculate(ground(layer(11, SAND.replace("sand", "weathered_rock"))) + pile("driven"));
    assertThat(blocks(result, Block.Note.class).map(note -> note.text().key()))
        .contains("group.weak.none.logged")
        .doesNotContain("group.weak.none");
  }

  @ParameterizedTest
  @CsvSource({"8, true", "7, false"})
  void aShortSocketMayLiftACone(double soil, boolean listed) {
    String rock = "soil: soft_rock, unit_weight: 24 kN/m3, qu: 20 MPa, modulus_ratio: 0.5";
    Calculation result =
        calculate(
            ground(layer(soil, SAND), layer(20, rock))
                + pile("drilled")
                + loads(load("strength", -100)));
    assertThat(unchecked(result).contains("uplift.rock_cone")).isEqualTo(listed);
  }

  @ParameterizedTest
  @CsvSource({"15, false", "16, true"})
  void aConeTipAboveFifteenMegapascalsIsWarnedOf(int cone, boolean warned) {
    String sounding =
        "  cpt: [{ depth: 0 m, qc: %d MPa, fs: 80 kPa }, { depth: 20 m, qc: %d MPa, fs: 80 kPa }]\n"
            .formatted(cone, cone);
    Calculation result =
        calculate(ground(layer(30, SAND)) + sounding + pile("driven") + "axial: { sand: cpt }\n");
    assertThat(warnings(result).contains("driven.cpt.high")).isEqualTo(warned);
  }

  @Test
  void theSoilBesideAGranularColumnCarriesNoMoreThanItCanBear() {
    Calculation result =
        calculate(
            """
        ground:
          water_table: 0 m
          layers: [{ soil: clay, thickness: 30 m, unit_weight: 17 kN/m3, su: 20 kPa, modulus: 5 MPa, poisson: 0.33, k0: 1 }]
        pile: { type: granular, diameter: 660 mm, length: 20 m, friction_angle: 35 deg, modulus: 20 MPa }
        group: { rows: 3, columns: 3, spacing: 2 m }
        """);
    double column = Math.PI * 0.66 * 0.66 / 4;
    double onSoil =
        value(result, "granular.mat_load") / 9 - value(result, "granular.group_mean") * column;
    assertThat(onSoil / (4 - column)).isCloseTo(5.14 * 20, withinPercentage(0.5));
  }

  @Test
  void underAllowableStressWhatIsLostGoesAtTheSafetyFactor() {
    String rest = pile("driven") + "basis: allowable_stress\n" + loads(load("service", 100));
    double tip = 38 * 30 * 8 * 0.77 * Math.log10(9.6);
    Calculation dragged = calculate(ground(layer(6, clay(40)), layer(30, SAND)) + PLANE + rest);
    assertClose(
        only(dragged, "downdrag").capacity().value(), (57 * 4 * PERIMETER + tip * AREA) / 3);
    Calculation weak =
        calculate(ground(layer(6, clay(40)), layer(5, SAND), layer(20, clay(40))) + rest);
    assertClose(
        only(weak, "weak_layer").capacity().value(),
        ((240 + 57 * 4) * PERIMETER + (360 + 0.2 * (tip - 360)) * AREA) / 3);
  }

  @Test
  void theBodysStrengthMeetsAFactoredDragUnderAllowableStressToo() {
    Calculation result =
        calculate(
            ground(layer(6, clay(40)), layer(30, SAND))
                + pile("driven")
                + PLANE
                + "basis: allowable_stress\n"
                + loads(load("strength", 100)));
    assertThat(
            blocks(result, Block.Step.class)
                .map(Block.Step::result)
                .filter(step -> step.description().key().equals("body.with_downdrag")))
        .isNotEmpty()
        .allSatisfy(force -> assertClose(force.value(), 100 + 1.8 * 240 * PERIMETER));
  }

  @ParameterizedTest
  @CsvSource({"46, 0", "44, 1"})
  void clayThatOnlyScattersIsNoWeakLayerUnderAGroup(double below, int checks) {
    Calculation result =
        calculate(
            ground(layer(11, clay(50)), layer(30, clay(below)))
                + pile("driven")
                + grid(3, 3, 1.25, "cap_contact: true")
                + loads(load("strength", 900)));
    assertThat(checks(result, "group.weak_layer")).hasSize(checks);
  }

  @ParameterizedTest
  @CsvSource({"static, false", "uplift, true"})
  void aLoadTestEndsTheDoubtOfAHighConeTip(String test, boolean warned) {
    Calculation result =
        calculate(
            ground(layer(30, SAND))
                + "  cpt: [{ depth: 0 m, qc: 20 MPa, fs: 80 kPa }, { depth: 20 m, qc: 20 MPa, fs: 80 kPa }]\n"
                + pile("driven")
                + "axial: { sand: cpt }\n"
                + "load_tests: { results: [{ type: %s, tip_depth: 10 m, resistance: 4 MN }] }\n"
                    .formatted(test));
    assertThat(warnings(result).contains("driven.cpt.high")).isEqualTo(warned);
  }

  /** A drilled tip bears 57 kPa a blow: 40 blows where the pile was tested, and 10 at its tip. */
  @Test
  void aTestInTheDensePartOfALayerIsScaledToATipInItsLoosePart() {
    Calculation result =
        calculate(
            ground(layer(30, "soil: sand, unit_weight: 20 kN/m3, drilled_beta: 0"))
                + "  spt: [[6 m, 40], [10 m, 10]]\n"
                + pile("drilled")
                + "load_tests: { results: [{ type: static, tip_depth: 6 m, resistance: 800 kN }] }\n");
    assertClose(value(result, "axial.nominal"), 200);
  }

  @Test
  void aTestSpeaksAcrossACutInItsStratum() {
    Calculation result =
        calculate(
            ground(layer(9.8, clay(50)), layer(30, clay(50)))
                + pile("driven")
                + "load_tests: { results: [{ type: static, tip_depth: 9.5 m, resistance: 2 MN }] }\n");
    assertClose(value(result, "axial.design"), 0.55 * 2000);
  }

  @ParameterizedTest
  @CsvSource({
    "hard_rock, 9.5, false",
    "hard_rock, 9.4, true",
    "soft_rock, 8.5, false",
    "soft_rock, 8.4, true"
  })
  void aPileIsNotTakenToBeDrivenFarIntoRock(String rock, double top, boolean listed) {
    String ground =
        ground(
            layer(top, SAND),
            layer(
                20,
                "soil: %s, unit_weight: 24 kN/m3, n: 50, qu: 40 MPa, joint_spacing: 1 m, joint_aperture: 1 mm"
                    .formatted(rock)));
    assertThat(unchecked(calculate(ground + pile("driven"))).contains("driven.refusal"))
        .isEqualTo(listed);
    assertThat(
            unchecked(calculate(ground + pile("driven", "driving: { load: 2 MN, limit: 3 MN }"))))
        .doesNotContain("driven.refusal");
  }

  @ParameterizedTest
  @CsvSource({"n: 40, false", "n: 41, true", "embedment: 4 m, false", "embedment: 4.1 m, true"})
  void aTipThatIsBetterThanItsLogIsWarnedOf(String tip, boolean warned) {
    Calculation result =
        calculate(
            ground(layer(6, clay(40)), layer(30, SAND))
                + pile("driven")
                + "axial: { tip: { "
                + tip
                + " } }\n");
    assertThat(warnings(result).stream().anyMatch(key -> key.startsWith("common.tip.above_log")))
        .isEqualTo(warned);
  }

  @Test
  void aTestOnALongerPileRaisesNothingInAnyBorehole() {
    String hole = "{ name: %s, layers: [{ thickness: 30 m, %s }] }";
    Calculation result =
        Outcomes.of(
                "ground: { water_table: none, boreholes: [%s, %s] }\n"
                        .formatted(hole.formatted("A", clay(50)), hole.formatted("B", clay(25)))
                    + pile("driven")
                    + "load_tests: { results: [{ type: static, tip_depth: 12 m, resistance: 3 MN }] }\n",
                "")
            .calculation();
    assertClose(value(result, "axial.design"), 0.35 * 25 * (10 * PERIMETER + 9 * AREA));
  }
}
