package io.pilebook.methods;

import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.design;
import static io.pilebook.testing.Designs.refusedKeys;
import static io.pilebook.testing.Designs.unchecked;
import static io.pilebook.testing.Designs.value;
import static io.pilebook.testing.Designs.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Table;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import io.pilebook.model.LoadKeys;
import io.pilebook.testing.Designs;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CombinationsTest {
  private static final String PILE =
      """
      lang: en
      ground:
        water_table: 3 m
        layers:
          - { soil: sand, thickness: 12 m, unit_weight: 19 kN/m3, n: 15, friction_angle: 31 deg }
          - { soil: sand, thickness: 30 m, unit_weight: 20 kN/m3, n: 40, friction_angle: 36 deg }
      pile: { type: driven, material: steel_pipe, grade: STP355, diameter: 508 mm, thickness: 12 mm, corrosion: 2 mm, length: 20 m }
      """;
  private static final String FOUR = PILE + "group: { rows: 2, columns: 2, spacing: 2 m }\n";

  private static String cases(String rules, String... cases) {
    return "combinations: "
        + rules
        + "\nload_cases:\n"
        + Stream.of(cases).map(each -> "  - { " + each + " }\n").collect(Collectors.joining());
  }

  private static List<Double> axials(String loading, Load.LimitState state) {
    return design(FOUR + loading).loads(state).stream()
        .map(load -> Math.rint(load.axial() * 1e6) / 1e6)
        .distinct()
        .toList();
  }

  private static Load named(String loading, String name) {
    return design(FOUR + loading).loads().stream()
        .filter(load -> load.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static final String DEAD = "name: Dead, type: D, axial: 1000 kN";
  private static final String DECK = "name: Deck, type: DC, axial: 1000 kN";

  @Test
  void aBuildingTakesEveryEquationWithEachVariableLoadAbsentToo() {
    String loading =
        cases(
            "kds411200",
            DEAD,
            "name: Live, type: L, axial: 100 kN",
            "name: WX, type: W, axial: 10 kN");
    assertThat(axials(loading, Load.LimitState.STRENGTH))
        .containsExactlyInAnyOrder(
            1400.0, 1360.0, 1200.0, 1300.0, 1205.0, 1195.0, 1310.0, 1290.0, 1210.0, 1190.0, 910.0,
            890.0, 900.0);
    assertThat(axials(loading, Load.LimitState.SERVICE))
        .containsExactlyInAnyOrder(
            1000.0, 1100.0, 1075.0, 1006.5, 993.5, 1079.875, 1070.125, 1004.875, 995.125, 606.5,
            593.5, 600.0);
  }

  @Test
  void waterPressureRelievesOnlyWhereItIsSaidToBePermanent() {
    String water = "name: Water, type: H, axial: -100 kN";
    assertThat(axials(cases("kds411200", DEAD, water), Load.LimitState.SERVICE))
        .containsExactlyInAnyOrder(1000.0, 900.0, 600.0, 500.0);
    assertThat(
            axials(cases("kds411200", DEAD, water + ", permanent: true"), Load.LimitState.SERVICE))
        .containsExactlyInAnyOrder(940.0, 900.0, 540.0, 500.0);
  }

  @Test
  void anOldWindIsRaisedAndAnUnstatedOneIsWarnedOf() {
    String wind = "name: WX, type: W, axial: 100 kN";
    assertThat(
            axials(
                cases("{ code: kds411200, wind_return_period: 100 }", DEAD, wind),
                Load.LimitState.STRENGTH))
        .contains(1330.0, 770.0);
    assertThat(warnings(calculate(FOUR + cases("kds411200", DEAD, wind))))
        .contains("loads.building.wind_assumed");
    assertThat(
            warnings(
                calculate(
                    FOUR + cases("{ code: kds411200, wind_return_period: 500 }", DEAD, wind))))
        .doesNotContain("loads.building.wind_assumed");
  }

  @Test
  void shearsAreAddedWithTheirSignsAndABareShearNeverRelieves() {
    String dead = DEAD + ", shear_x: 70 kN";
    Load signed =
        named(
            cases(
                "kds411200",
                dead,
                "name: EX, type: E, axial: 0 kN, shear_x: 100 kN, shear_y: 50 kN"),
            "Dead − 0.7 EX");
    assertThat(List.of(signed.shearX(), signed.shearY(), signed.shear()))
        .containsExactly(0.0, -35.0, 35.0);
    assertThat(signed.seismic()).isTrue();
    Load bare =
        named(
            cases("kds411200", dead, "name: EX, type: E, axial: 0 kN, shear: 100 kN"),
            "Dead − 0.7 EX");
    assertThat(bare.shear()).isCloseTo(140, within(1e-9));
    assertThat(bare.hasShearDirection()).isFalse();
  }

  @Test
  void aBridgeTakesTheModifierOnItsLargestFactorsAndItsInverseOnTheLeast() {
    String loading =
        cases(
            "{ code: kds241211, load_modifier: 1.25 }",
            DECK,
            "name: One, type: LL, axial: 100 kN",
            "name: Two, type: LL, axial: 40 kN");
    // 1.25·1.25, 1.25·1.5 and 0.9/1.25 on the deck; 1.25·1.8 and 1.25·1.4 on one lane case at a
    // time.
    assertThat(axials(loading, Load.LimitState.STRENGTH))
        .containsExactlyInAnyOrder(
            1562.5, 1875.0, 720.0, 1787.5, 1652.5, 945.0, 810.0, 1737.5, 1632.5, 895.0, 790.0);
    assertThat(axials(loading, Load.LimitState.SERVICE))
        .containsExactlyInAnyOrder(1000.0, 1100.0, 1040.0);
    assertThat(
            axials(
                "structure: railway_bridge\n"
                    + cases("kds241211", DECK, "name: Train, type: LL, axial: 100 kN"),
                Load.LimitState.STRENGTH))
        .contains(1435.0)
        .doesNotContain(1430.0);
  }

  @Test
  void aBridgesEarthquakeTakesThirtyPerCentOfTheOtherDirectionAndAsksForItsLiveFactor() {
    String along = "name: EX, type: EQ, axial: 100 kN";
    String across = "name: EY, type: EQ, axial: 10 kN";
    assertThat(axials(cases("kds241211", DECK, along, across), Load.LimitState.EXTREME))
        .hasSize(16)
        .contains(1353.0, 1347.0, 1290.0, 797.0, 860.0);
    assertThat(
            refusedKeys(
                FOUR + cases("kds241211", DECK, along, "name: Lane, type: LL, axial: 1 kN")))
        .containsExactly("combinations.earthquake_live_factor");
  }

  @Test
  void casesOfOneFamilyNeverActTogether() {
    String loading =
        cases(
            "[{ name: C, limit_state: service, factors: { Dead: 1, EX: 0.5 } }]",
            DEAD,
            "name: EX1, family: EX, type: E, axial: 100 kN",
            "name: EX2, family: EX, type: E, axial: 10 kN");
    assertThat(axials(loading, Load.LimitState.SERVICE)).containsExactly(1050.0, 1005.0);
  }

  @Test
  void aSpectrumsForcesEachTakeTheirWorstSign() {
    String quake = "name: RX, type: E, axial: 100 kN, moment_y: 400 kN*m";
    String dead = DEAD + ", moment_y: -200 kN*m";
    // P/4 + |M|/4 for piles at ±1 m: (1070 + 200 + 280)/4, where signed forces give (930 + 480)/4.
    assertThat(
            value(
                calculate(FOUR + cases("kds411200", dead, quake + ", spectrum: true")),
                "load.service_max"))
        .isCloseTo(387.5, within(1e-6));
    assertThat(value(calculate(FOUR + cases("kds411200", dead, quake)), "load.service_max"))
        .isCloseTo(352.5, within(1e-6));
  }

  @Test
  void thePermanentPartFollowsFromTheTypes() {
    Load load =
        named(
            cases("kds411200", DEAD, "name: Live, type: L, axial: 100 kN"), "1.2 Dead + 1.6 Live");
    assertThat(load.fields().get(LoadKeys.PERMANENT_AXIAL).value()).isEqualTo(1200);
    assertThat(load.joinsDrag()).isFalse();
    assertThat(named(cases("kds411200", DEAD), "1.4 Dead").joinsDrag()).isTrue();
  }

  @Test
  void faultsNameTheirKeyAndACaseInNoCombinationIsWarnedOf() {
    assertThat(refusedKeys(FOUR + cases("kds411200", DEAD, "name: Lane, type: LL, axial: 1 kN")))
        .containsExactly("load_cases[1].type");
    assertThat(refusedKeys(FOUR + cases("kds411200", "name: Live, type: L, axial: 1 kN")))
        .containsExactly("load_cases");
    assertThat(refusedKeys(FOUR + cases("", DEAD))).containsExactly("combinations");
    String list = "[{ name: C, limit_state: strength, factors: { %s: 1.4 } }]";
    assertThat(refusedKeys(FOUR + cases(list.formatted("Daed"), DEAD)))
        .containsExactly("combinations[0].factors.Daed");
    assertThat(
            warnings(
                calculate(FOUR + cases(list.formatted("Dead"), DEAD, "name: Live, axial: 1 kN"))))
        .contains("loads.own.unused");
    String[] many =
        Stream.concat(
                Stream.of(DEAD),
                IntStream.range(0, 40).mapToObj(i -> "name: L" + i + ", type: L, axial: 1 kN"))
            .toArray(String[]::new);
    assertThat(refusedKeys(FOUR + cases("kds411200", many))).containsExactly("load_cases");
  }

  @Test
  void givenReactionsReplaceTheRigidCaps() {
    Calculation cases =
        calculate(
            FOUR
                + cases(
                    "kds411200",
                    "name: Dead, type: D, pile_reactions: [100 kN, 300 kN, 200 kN, 200 kN]",
                    "name: Live, type: L, pile_reactions: [200 kN, 0 kN, 0 kN, 0 kN]"));
    // Each pile is combined on its own: 1.2·100 + 1.6·200, and not 1.2·300 + 1.6·200.
    assertThat(value(cases, "load.strength_max")).isCloseTo(440, within(1e-9));
    String range =
        "loads: [{ name: A, limit_state: strength, axial: 1000 kN, pile_max: %s kN, pile_min: 90 kN }]";
    assertThat(value(calculate(FOUR + range.formatted(410)), "load.pile_max")).isEqualTo(410);
    assertThat(refusedKeys(FOUR + range.formatted(200))).containsExactly("loads[0].pile_max");
  }

  private static String randomCases(Random random, String rules, String types) {
    List<String> cases = new ArrayList<>();
    for (String type : types.split(" ", -1)) {
      double sway = type.matches("W.*|E|EQ") ? 1 : 0.15;
      cases.add(
          String.format(
              Locale.ROOT,
              "name: C%d, type: %s, axial: %.0f kN, shear_x: %.0f kN, shear_y: %.0f kN, moment_x: %.0f kN*m, moment_y: %.0f kN*m",
              cases.size(),
              type,
              cases.isEmpty() ? 600 + 3000 * random.nextDouble() : 250 * random.nextGaussian(),
              90 * sway * random.nextGaussian(),
              90 * sway * random.nextGaussian(),
              300 * sway * random.nextGaussian(),
              300 * sway * random.nextGaussian()));
    }
    return cases(rules, cases.toArray(String[]::new));
  }

  @Test
  void screeningChangesNoChecksWorstRatioAndNoResult() {
    Random random = new Random(17);
    List<String> groups =
        List.of(
            "",
            "group: { rows: 1, columns: 2, spacing: 1.5 m }\n",
            "group: { rows: 2, columns: 3, spacing: 1.5 m }\n",
            "group: { piles: [{ x: 0 m, y: 1 m }, { x: -0.9 m, y: -0.5 m }, { x: 1.2 m, y: -0.6 m }] }\n");
    int dropped = 0;
    for (int i = 0; i < 24; i++) {
      String loading =
          i % 3 == 0
              ? randomCases(
                  random, "{ code: kds241211, earthquake_live_factor: 0.5 }", "DC EH LL WS EQ")
              : randomCases(random, "kds411200", "D L W E E");
      String pile =
          i % 5 < 2
              ? PILE
              : PILE.replaceFirst(
                  "pile: .*",
                  "pile: { type: augered, material: phc, prestress_class: A, diameter: 500 mm, hole_diameter: 600 mm, water_cement: 68 %, length: 20 m }\naxial: { formula: sda }");
      Design design =
          design(
              pile
                  + "settlement: { limit: 25 mm }\nlateral: { displacement_limit: 15 mm }\n"
                  + groups.get(i % 4)
                  + loading);
      Calculation screened = Calculator.checksOnly(design);
      Calculation whole = Calculator.checkEachLoad(design);
      assertThat(worst(screened)).as(loading).isEqualTo(worst(whole));
      assertThat(Set.copyOf(unchecked(screened)))
          .as(loading)
          .isEqualTo(Set.copyOf(unchecked(whole)));
      assertThat(Set.copyOf(warnings(screened))).as(loading).isEqualTo(Set.copyOf(warnings(whole)));
      whole.values().keySet().stream()
          .filter(id -> id.startsWith("load."))
          .forEach(id -> assertThat(value(screened, id)).isCloseTo(value(whole, id), within(1e-6)));
      dropped += whole.checks().size() - screened.checks().size();
    }
    assertThat(dropped).isPositive();
  }

  @Test
  void screeningKeepsWhatGovernsWithoutTheTransientAxialForce() {
    Random random = new Random(23);
    String offCentre =
        "group: { piles: [{ x: -0.4 m, y: -1 m }, { x: -0.4 m, y: 1 m }, { x: 1.6 m, y: -1 m }, { x: 1.6 m, y: 1 m }] }\n";
    String liquefying =
        PILE.replace("n: 15,", "n: 8, liquefiable: true,")
                .replace("n: 40,", "n: 40, liquefiable: false,")
            + "seismic: { acceleration: 0.2 g }\n";
    for (int i = 0; i < 30; i++) {
      String rules =
          IntStream.range(0, 12)
              .mapToObj(
                  each ->
                      String.format(
                          Locale.ROOT,
                          "{ name: U%d, limit_state: strength, factors: { Dead: %.2f, Live: %.2f, Turn: %.2f } }",
                          each,
                          0.5 + random.nextDouble(),
                          0.1 + 1.5 * random.nextDouble(),
                          0.1 + random.nextDouble()))
              .collect(Collectors.joining(", ", "[", "]"));
      Design design =
          design(
              (i % 2 == 0 ? PILE + "downdrag: { neutral_plane: 8 m }\n" : liquefying)
                  + offCentre
                  + cases(
                      rules,
                      DEAD,
                      "name: Live, type: L, axial: 1500 kN",
                      "name: Turn, type: D, axial: 0 kN, moment_y: "
                          + (500 * (i % 5) + 500)
                          + " kN*m"));
      assertThat(worst(Calculator.checksOnly(design)))
          .as(rules)
          .isEqualTo(worst(Calculator.checkEachLoad(design)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void screeningUnderTheDisplacementMethodChangesNoWorstRatio(int seed) {
    Design design =
        design(
            PILE
                + "settlement: { limit: 25 mm }\nlateral: { method: displacement }\n"
                + "group: { rows: "
                + (1 + seed % 3)
                + ", columns: 2, spacing: 1.5 m, batter_x: [0, 1:5] }\n"
                + randomCases(new Random(seed), "kds241211", "DC EH LL LL WS"));
    Calculation screened = Calculator.checksOnly(design);
    Calculation whole = Calculator.checkEachLoad(design);
    assertThat(worst(screened)).isEqualTo(worst(whole));
    assertThat(Set.copyOf(unchecked(screened))).isEqualTo(Set.copyOf(unchecked(whole)));
    assertThat(screened.checks()).hasSizeLessThan(whole.checks().size());
  }

  /** A recheck is listed only where it is worse than the plain check, so the two count as one. */
  private static Map<String, Float> worst(Calculation calculation) {
    return calculation.checks().stream()
        .collect(
            Collectors.toMap(
                check -> check.id().replace(".fixing", "").replace(".after_liquefaction", ""),
                check -> (float) check.severity(),
                Math::max));
  }

  @Test
  void thousandsOfCombinationsLeaveShortTablesAndTheSameVerdict() {
    String pier = FOUR + randomCases(new Random(3), "kds241211", "DC DW EV EH LL LL BR WS WS TU");
    Calculation report = calculate(pier);
    assertThat(design(pier).loads()).hasSizeGreaterThan(1_000);
    assertThat(Designs.blocks(report, Table.class))
        .allSatisfy(table -> assertThat(table.rows()).hasSizeLessThan(40));
    assertThat(report.checks()).hasSizeLessThan(200);
    assertThat(worst(report)).isEqualTo(worst(Calculator.checksOnly(design(pier))));
  }

  @Test
  void aPierOfSixteenCasesThatLiftsItsPilesIsNotRefused() {
    String pier =
        PILE
            + "group: { rows: 3, columns: 3, spacing: 1.5 m }\n"
            + randomCases(
                new Random(8),
                "{ code: kds241211, earthquake_live_factor: 0.5 }",
                "DC DW EV EH LL LL LL BR WS WS WL WL TU WA EQ EQ");
    Design design = design(pier.replaceFirst("DC, axial: \\d+", "DC, axial: 700"));
    assertThat(design.loads()).hasSizeGreaterThan(Screening.MOST_ANALYSED);
    assertThat(Designs.checks(Calculator.checksOnly(design), "uplift")).isNotEmpty();
  }

  @Test
  void hundredsOfTypedLoadsKeepTheirChecksButNotTheirRows() {
    Calculation report =
        calculate(
            FOUR
                + "loads:\n"
                + IntStream.range(0, 200)
                    .mapToObj(
                        i ->
                            "  - { name: U%d, limit_state: strength, axial: %d kN }\n"
                                .formatted(i, 1000 + i))
                    .collect(Collectors.joining()));
    assertThat(Designs.checks(report, "axial")).hasSize(200);
    assertThat(Designs.blocks(report, Table.class))
        .allSatisfy(table -> assertThat(table.rows()).hasSizeLessThan(40));
  }

  private static double dragged(String yaml) {
    return calculate(FOUR + "downdrag: { neutral_plane: 8 m }\n" + yaml).checks().stream()
        .filter(check -> check.id().equals("downdrag"))
        .mapToDouble(check -> check.demand().value())
        .max()
        .orElseThrow();
  }

  @Test
  void aCaseThatIsInEveryCombinationLeavesTheDragCheckedThoughItIsNotPermanent() {
    assertThat(
            dragged(
                cases("kds241211", DECK, "name: Stock, type: ES, axial: 80 kN, permanent: false")))
        .isCloseTo(dragged(cases("kds241211", DECK)), within(1e-6));
  }

  @Test
  void aMatsMostLoadedPileIsNotRelievedOfALiveLoadThatOthersCarry() {
    String dead = "name: Dead, type: D, pile_reactions: [900 kN, 100 kN, 100 kN, 100 kN]";
    String live = "name: Live, type: L, pile_reactions: [0 kN, 400 kN, 400 kN, 400 kN]";
    String list = "[{ name: U, limit_state: strength, factors: { Dead: 1%s } }]";
    assertThat(dragged(cases(list.formatted(", Live: 1"), dead, live)))
        .isCloseTo(dragged(cases(list.formatted(""), dead)), within(1e-6));
  }

  @Test
  void theCheckFloodMeetsExtremeTwoWithoutAnyImpact() {
    String loading = cases("kds241211", DECK, "name: Truck, type: LL, axial: 100 kN");
    String flooded =
        FOUR.replace("water_table: 3 m", "water_table: 0 m\n  scour: 1 m\n  extreme_scour: 3 m");
    assertThat(design(flooded + loading).loads(Load.LimitState.EXTREME))
        .extracting(Load::axial)
        .containsExactlyInAnyOrder(1300.0, 1250.0, 950.0, 900.0);
    assertThat(axials(loading, Load.LimitState.EXTREME)).isEmpty();
  }

  @Test
  void allowableStressListsTheWindThatServiceOneLeavesOut() {
    String loading =
        cases("kds241211", DECK, "name: Wind, type: WS, axial: 0 kN, moment_y: 900 kN*m");
    assertThat(unchecked(calculate(FOUR + "basis: allowable_stress\n" + loading)))
        .contains("loads.full_wind");
    assertThat(unchecked(calculate(FOUR + loading))).doesNotContain("loads.full_wind");
  }

  @Test
  void theCodeOfAnotherStructureIsWarnedOf() {
    String loading = cases("kds411200", DEAD);
    assertThat(warnings(calculate(FOUR + "structure: road_bridge\n" + loading)))
        .contains("loads.other_structure");
    assertThat(warnings(calculate(FOUR + "structure: building\n" + loading)))
        .doesNotContain("loads.other_structure");
  }

  @Test
  void anAccidentalTorsionThatNoRuleAddsIsWarnedOf() {
    String[] all = {DEAD, "name: RX, type: E, axial: 90 kN", "name: RX(ES), type: E, axial: 9 kN"};
    assertThat(warnings(calculate(FOUR + cases("kds411200", all)))).contains("loads.companions");
    String list = "[{ name: U, limit_state: strength, factors: { Dead: 1, RX: 1, RX(ES): 1 } }]";
    assertThat(warnings(calculate(FOUR + cases(list, all)))).doesNotContain("loads.companions");
  }
}
