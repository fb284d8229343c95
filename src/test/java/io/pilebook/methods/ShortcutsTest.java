package io.pilebook.methods;

import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.design;
import static io.pilebook.testing.Designs.only;
import static io.pilebook.testing.Designs.unchecked;
import static io.pilebook.testing.Designs.warnings;
import static io.pilebook.text.Text.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Check;
import io.pilebook.calc.Sheet;
import io.pilebook.model.Design;
import io.pilebook.project.Outcome;
import io.pilebook.testing.Outcomes;
import io.pilebook.text.Text;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is set aside to save time must not be what governs. */
class ShortcutsTest {
  private static final String GROUND =
      """
      structure: road_bridge
      ground:
        water_table: 0 m
        layers:
          - { soil: sand, thickness: 6 m, unit_weight: 19 kN/m3, n: 12, friction_angle: 31 deg%s }
          - { soil: sand, thickness: 30 m, unit_weight: 20 kN/m3, n: 40, friction_angle: 36 deg }
      """;
  private static final String FIRM = GROUND.formatted("");
  private static final String LIQUEFYING =
      GROUND.formatted(", liquefiable: true, liquefied_factor: 0.33");
  private static final String PHC =
      "pile: { type: driven, material: phc, prestress_class: B, diameter: 600 mm, length: 20 m, head_depth: %s m }\n";
  private static final String SIX = "group: { rows: 2, columns: 3, spacing: 2 m }\n";

  /** Combinations that differ in one force at a time, so that most cover one another. */
  private static String combinations(Random random, int piles, double moment) {
    StringBuilder text =
        new StringBuilder(
            """
        load_cases:
          - { name: Dead, type: D, axial: %s kN }
          - { name: Live, type: L, axial: %s kN }
          - { name: Turn, type: D, axial: 0 kN, moment_y: %s kN*m }
          - { name: Push, type: D, axial: 0 kN, shear_x: %s kN }
        combinations:
        """
                .formatted(250 * piles, 400 * piles, moment, 20 * piles));
    for (int i = 0; i < 24; i++) {
      text.append(
          String.format(
              Locale.ROOT,
              "  - { name: U%d, limit_state: %s, factors: { Dead: %.2f, Live: %.2f, Turn: %.2f, Push: 1 } }\n",
              i,
              i % 2 == 0 ? "strength" : "service",
              0.5 + random.nextDouble(),
              0.05 + 1.5 * random.nextDouble(),
              0.1 + random.nextDouble()));
    }
    return text.toString();
  }

  /** A recheck is listed only where it is worse than the plain check, so the two count as one. */
  private static Map<String, Float> worst(Calculation calculation) {
    return calculation.checks().stream()
        .collect(
            Collectors.toMap(
                check -> check.id().replaceAll("\\.(fixing|after_liquefaction)", ""),
                check -> (float) check.severity(),
                Math::max));
  }

  private static void assertScreeningChangesNothing(String foundation, int piles, double moment) {
    Random random = new Random(5);
    for (int i = 0; i < 12; i++) {
      String text = foundation + combinations(random, piles, moment);
      Design design = design(text);
      assertThat(worst(Calculator.checksOnly(design)))
          .as(text)
          .isEqualTo(worst(Calculator.checkEachLoad(design)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"chang", "displacement"})
  void aLoadThatLiftsPilesOnlyAfterLiquefactionIsKept(String method) {
    assertScreeningChangesNothing(
        LIQUEFYING + PHC.formatted(0) + SIX + "lateral: { method: " + method + " }\n", 6, 3000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"chang", "displacement"})
  void aLoadThatBothPressesAndRelievesFreeStandingPilesIsKept(String method) {
    assertScreeningChangesNothing(
        FIRM + PHC.formatted(-3) + SIX + "lateral: { method: " + method + " }\n", 6, 1200);
  }

  @Test
  void aLonePileKeepsTheTransientCombinationThatGovernsByItsPermanentPart() {
    Design design =
        design(
            LIQUEFYING
                + PHC.formatted(0)
                + """
        combinations: kds241211
        load_cases:
          - { name: Deck, type: DC, axial: 500 kN }
          - { name: Earth, type: EV, axial: 100 kN }
          - { name: Light, type: LL, axial: 20 kN, moment_y: 70 kN*m, shear_x: 10 kN }
          - { name: Heavy, type: LL, axial: 300 kN, moment_y: 80 kN*m, shear_x: 10 kN }
        """);
    assertThat(worst(Calculator.checksOnly(design)))
        .isEqualTo(worst(Calculator.checkEachLoad(design)));
  }

  private static Check edgeStress(String bars, int largest, int smallest) {
    return only(
        calculate(
            FIRM
                + SIX
                + """
        pile: { type: drilled, diameter: 0.6 m, length: 15 m, concrete_strength: 24 MPa%s }
        loads: [{ name: S, limit_state: service, axial: 4000 kN, pile_max: %s kN, pile_min: %s kN, shear: 200 kN }]
        """
                    .formatted(bars, largest, smallest)),
        "body.bending");
  }

  @ParameterizedTest
  @ValueSource(strings = {", reinforcement: { count: 12, size: D25, cover: 100 mm }", ""})
  void aPileThatCracksDoesNotRelieveTheOneThatIsPressedMost(String bars) {
    Check uncracked = edgeStress(bars, 2500, 600);
    assertThat(uncracked.passes()).isFalse();
    assertThat(uncracked.demand().value()).isGreaterThan(2500 / (Math.PI * 0.3 * 0.3));
    assertThat(edgeStress(bars, 2500, -10).demand().value())
        .isCloseTo(uncracked.demand().value(), within(1e-6));
  }

  @Test
  void micropilesThatBuckleAlikeAloneAreStillCheckedInEachBorehole() {
    String hole =
        """
        { name: %s, water_table: 0 m, layers: [
          { soil: clay, bottom: 8 m, unit_weight: 17 kN/m3, su: 30 kPa, n: 4, modulus: %s kPa },
          { soil: sand, bottom: 30 m, unit_weight: 20 kN/m3, n: 45, friction_angle: 38 deg, modulus: 60 MPa }] }"""
            .replace("\n", "");
    String pile =
        """
        structure: road_bridge
        downdrag: none
        pile: { type: micropile, diameter: 0.14 m, thickness: 12 mm, hole_diameter: 0.2 m, yield_strength: 550 MPa, corrosion: 1 mm, length: 20 m, void_length: 2.5 m, grout: { type: B, strength: 30 MPa } }
        group: { rows: 2, columns: 2, spacing: 1 m }
        """;
    String loads = "loads: [{ name: S, limit_state: service, axial: 1000 kN }]";
    String soft = hole.formatted("B", 400);
    Outcome both =
        Outcomes.of(
            pile
                + "ground: { boreholes: [%s, %s] }\nfootings: [{ name: F, %s }]"
                    .formatted(hole.formatted("A", 3000), soft, loads),
            "");
    assertThat(both.errors()).isEmpty();
    assertThat(worst(both.calculation()).get("body.buckling"))
        .isEqualTo(
            (float)
                only(calculate(pile + "ground: " + soft + "\n" + loads), "body.buckling")
                    .severity());
  }

  @Test
  void theLoadThatTiltsTheCapMostIsWarnedOfThoughOthersPressAndLiftMore() {
    Design design =
        design(
            FIRM
                + PHC.formatted(0)
                + SIX
                + """
        lateral: { displacement_limit: 1.5 mm, axial_spring: 100000 kN/m }
        load_cases:
          - { name: Dead, type: D, axial: 1000 kN }
          - { name: Turn, type: D, axial: 0 kN, moment_y: 1600 kN*m }
          - { name: Push, type: D, axial: 0 kN, shear_x: 120 kN }
        combinations:
          - { name: Heavy, limit_state: service, factors: { Dead: 5, Push: 1 } }
          - { name: Light, limit_state: service, factors: { Dead: 1, Push: 1 } }
          - { name: Tilted, limit_state: service, factors: { Dead: 3, Push: 1, Turn: 1 } }
        """);
    assertThat(warnings(Calculator.checkEachLoad(design))).contains("lateral.rotation");
    assertThat(warnings(Calculator.checksOnly(design))).contains("lateral.rotation");
  }

  @Test
  void oneWarningOfARecheckDoesNotStandForAnotherThatIsNotPrinted() {
    Text condition = text("seismic.condition.liquefied");
    Text printed = text("reactions.recheck.warning", condition, text("body.concrete.socket"));
    Text other = text("reactions.recheck.warning", condition, text("axial.downdrag.measured"));
    Sheet sheet = new Sheet();
    sheet.warn(printed);
    Calculation worked = sheet.finish();
    sheet.warn(other);
    Design design = design(FIRM + PHC.formatted(0));
    assertThat(new Abridgement(design, sheet.finish()).behind(worked, design).warnings())
        .containsExactly(printed, other);
  }

  @Test
  void aLoadThatIsNotPrintedDoesNotCountAsMissing() {
    StringBuilder loads =
        new StringBuilder(
            "loads:\n  - { name: Still, limit_state: service, axial: 1500 kN, shear: 0 kN }\n");
    for (int i = 0; i < 40; i++) {
      loads.append(
          "  - { name: S%d, limit_state: service, axial: %d kN }\n".formatted(i, 1000 + 25 * i));
    }
    assertThat(
            unchecked(
                calculate(FIRM + PHC.formatted(0) + SIX + "lateral: { method: chang }\n" + loads)))
        .doesNotContain("lateral");
  }
}
