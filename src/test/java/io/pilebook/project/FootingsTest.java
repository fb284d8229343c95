package io.pilebook.project;

import static io.pilebook.testing.Designs.unchecked;
import static io.pilebook.testing.Designs.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pilebook.calc.Block;
import io.pilebook.calc.Calculation;
import io.pilebook.calc.Check;
import io.pilebook.calc.Table;
import io.pilebook.calc.Verdict;
import io.pilebook.input.Diagnostic;
import io.pilebook.model.CustomaryLayout;
import io.pilebook.model.Design;
import io.pilebook.model.Footing;
import io.pilebook.model.Group;
import io.pilebook.model.Loading;
import io.pilebook.model.keys.Fields;
import io.pilebook.results.OfferedTables;
import io.pilebook.studies.footings.FootingResult;
import io.pilebook.testing.Designs;
import io.pilebook.testing.Outcomes;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FootingsTest {
  /** Two boreholes, of which B is the looser. */
  static final String SITE =
      """
      lang: en
      ground:
        boreholes:
          - { name: A, water_table: 3 m, layers: [{ soil: sand, thickness: 40 m, unit_weight: 19 kN/m3, n: 40, friction_angle: 35 deg }] }
          - { name: B, water_table: 3 m, layers: [{ soil: sand, thickness: 40 m, unit_weight: 19 kN/m3, n: 25, friction_angle: 32 deg }] }
      pile: { type: augered, material: phc, prestress_class: A, diameter: 500 mm, water_cement: 68 %, length: 15 m }
      axial: { formula: sda }
      combinations: kds411200
      """;

  private static String footing(String name, double dead, String more) {
    return "  - { name: "
        + name
        + ", load_cases: [{ name: Dead, type: D, axial: "
        + dead
        + " kN }], "
        + more
        + " }\n";
  }

  private static Outcome of(String... footings) {
    return Outcomes.of(SITE + "footings:\n" + String.join("", footings), "");
  }

  private static List<String> messages(Outcome outcome) {
    return outcome.errors().stream()
        .map(error -> outcome.wording().plain(error.message()))
        .toList();
  }

  private static double allowable(String hole) {
    return value(of(footing("F", 1, "borehole: " + hole)).calculation(), "axial.design");
  }

  @Test
  void autoGoesOnPastGroupsThatSettleMoreThanALonePile() {
    String site =
        """
        structure: road_bridge
        downdrag: none
        basis: allowable_stress
        settlement: { limit: 60 mm }
        ground:
          water_table: 1 m
          layers:
            - { soil: gravel, bottom: 5 m, unit_weight: 20 kN/m3, n: 35, modulus: 35 MPa, friction_angle: 37 deg }
            - { soil: clay, bottom: 30 m, unit_weight: 17 kN/m3, n: 14, modulus: 12 MPa, su: 90 kPa, compression_index: 0.5, void_ratio: 0.7 }
        pile: { type: micropile, diameter: 0.1 m, thickness: 5 mm, hole_diameter: 0.19 m, yield_strength: 275 MPa, corrosion: 2 mm, length: 7 m, grout: { type: C, pressure: 1.5 MPa, strength: 30 MPa } }
        footings: [{ name: F, piles: %s, loads: [{ name: S, limit_state: service, axial: 180 kN }] }]
        """;
    FootingResult chosen = Outcomes.of(site.formatted("auto"), "").footings().get(0);
    assertThat(chosen.verdict()).isEqualTo(Verdict.OK);
    assertThat(chosen.piles()).isGreaterThan(6);
    for (int piles : List.of(1, 2, 4, 6)) {
      assertThat(Outcomes.of(site.formatted(piles), "").verdict()).isEqualTo(Verdict.NG);
    }
  }

  @Test
  void autoTakesTheFewestPilesThatPassInEveryBoreholeOfAFooting() {
    double dead = 3.5 * allowable("B");
    Outcome outcome =
        of(
            footing("F1", dead, "piles: auto"),
            footing("F2", dead, "piles: auto, borehole: A"),
            footing("F3", 10, "piles: auto, least_piles: 3"),
            footing("F4", dead, "piles: 3"));
    int inA = (int) Math.ceil(dead / allowable("A"));
    assertThat(inA).isLessThan(4);
    assertThat(outcome.footings()).extracting(FootingResult::piles).containsExactly(4, inA, 3, 3);
    assertThat(outcome.footings())
        .extracting(FootingResult::verdict)
        .containsExactly(Verdict.OK, Verdict.OK, Verdict.OK, Verdict.NG);
    assertThat(outcome.verdict()).isEqualTo(Verdict.NG);
    assertThat(outcome.calculation().governing().orElseThrow())
        .extracting(Check::footing, Check::borehole)
        .containsExactly("F4", "B");
    assertThat(value(outcome.calculation(), "footings.length")).isEqualTo(15.0 * (10 + inA));
  }

  @Test
  void aFootingThatNoLayoutMendsStillGetsEveryCheck() {
    String limit = SITE + "settlement: { limit: 1 mm }\nfootings:\n";
    FootingResult chosen =
        Outcomes.of(limit + footing("F", 3000, "piles: auto"), "").footings().get(0);
    assertThat(chosen.verdict()).isEqualTo(Verdict.NG);
    assertThat(chosen.calculation().checks())
        .extracting(Check::id)
        .contains("axial", "settlement.group", "body.strength");
  }

  @Test
  void theResistanceToAnExtremeLoadIsWorkedThoughOnlyALesserFootingHasOne() {
    Outcome outcome =
        Outcomes.of(
            SITE
                + "basis: allowable_stress\nfootings:\n"
                + footing("Heavy", 2500, "piles: 4")
                + "  - { name: Light, piles: 4, worked: true, loads: [{ name: Q, limit_state: extreme, axial: 10 kN }] }\n",
            "");
    assertThat(Designs.blocks(outcome.calculation(), Block.Step.class))
        .extracting(step -> step.result().symbol().written())
        .containsOnlyOnce("Q_a,e");
  }

  @Test
  void everyCustomaryLayoutIsCentredAndKeepsItsSpacing() {
    Design site =
        Designs.design(
            SITE.replaceFirst(
                "(?s)ground:.*?pile:",
                "ground: { water_table: none, layers: [{ soil: sand, thickness: 40 m, unit_weight: 19 kN/m3, n: 40 }] }\npile:"));
    Footing footing = new Footing(Fields.builder("footings[0]").build());
    for (CustomaryLayout layout : CustomaryLayout.ALL) {
      Group group = footing.in(site, Loading.NONE, Optional.of(layout)).group().orElseThrow();
      assertThat(group.count()).isEqualTo(layout.count());
      assertThat(group.piles().stream().mapToDouble(Group.Position::x).sum())
          .as(layout.name())
          .isCloseTo(0, within(1e-6));
      assertThat(group.piles().stream().mapToDouble(Group.Position::y).sum())
          .as(layout.name())
          .isCloseTo(0, within(1e-6));
      if (group.count() > 1) {
        assertThat(group.spacing()).as(layout.name()).isBetween(1.25, 1.27);
      }
    }
  }

  @Test
  void aFootingAmongManyGetsTheChecksThatItWouldGetAlone() {
    Random random = new Random(5);
    List<String> own =
        IntStream.range(0, 6)
            .mapToObj(
                i ->
                    String.format(
                        Locale.ROOT,
                        "group: { rows: %d, columns: 2, spacing: 1.5 m }, load_cases: [{ name: D, type: D, axial: %.0f kN }, { name: L, type: L, axial: 300 kN },"
                            + " { name: E, type: E, axial: %.0f kN, shear_x: %.0f kN, shear_y: 20 kN, moment_y: %.0f kN*m }]",
                        1 + i % 3,
                        500 + 2000 * random.nextDouble(),
                        400 * random.nextGaussian(),
                        150 * random.nextDouble(),
                        900 * random.nextDouble()))
            .toList();
    String limits =
        "structure: building\nsettlement: { limit: 25 mm }\nlateral: { displacement_limit: 15 mm }\n"
            + "head: { method: method_b, cap: { concrete_strength: 30 MPa, thickness_above: 900 mm }, allowable_bond: 1.4 MPa,"
            + " anchor_bars: { count: 6, size: D19, allowable_stress: 180 MPa, circle_diameter: 260 mm, length_in_cap: 700 mm, length_in_pile: 700 mm } }\n";
    Outcome all =
        Outcomes.of(
            SITE
                + limits
                + "footings:\n"
                + IntStream.range(0, own.size())
                    .mapToObj(i -> "  - { name: F" + i + ", " + own.get(i) + " }\n")
                    .collect(Collectors.joining()),
            "");
    for (int i = 0; i < own.size(); i++) {
      Calculation alone =
          Outcomes.of(SITE + limits + own.get(i).replace(", load_cases", "\nload_cases"), "")
              .calculation();
      Calculation among = all.footings().get(i).calculation();
      assertThat(worst(among)).isEqualTo(worst(alone));
      assertThat(Set.copyOf(unchecked(among))).isEqualTo(Set.copyOf(unchecked(alone)));
      assertThat(unchecked(all.calculation())).containsAll(unchecked(alone));
    }
  }

  private static Map<String, Float> worst(Calculation calculation) {
    return calculation.checks().stream()
        .collect(
            Collectors.toMap(
                check -> check.id().replace(".fixing", ""),
                check -> (float) check.severity(),
                Math::max));
  }

  @Test
  void theCapsWeightIsDeadLoadAndItsHeightTurnsShearIntoMoment() {
    Outcome outcome =
        of(
            """
          - name: F
            weight: 200 kN
            height: 1.5 m
            group: { rows: 2, columns: 2, spacing: 2 m }
            load_cases: [{ name: Dead, type: D, axial: 1000 kN, shear_x: 40 kN, moment_y: 20 kN*m }]
        """);
    // 1.4 × (1,200/4 + (20 + 40 × 1.5)/4)
    assertThat(value(outcome.calculation(), "load.strength_max")).isCloseTo(448, within(1e-6));
  }

  @Test
  void aBadFootingIsNamedAndHidesNoOther() {
    Outcome outcome =
        of(
            footing("F1", 500, "piles: 2"),
            footing("F2", 500, "piles: 2").replace("500.0 kN", "5OO kN"),
            footing("F3", 500, "borehole: C"),
            footing("F1", 500, "piles: 2"),
            footing("F5", 500, "group: { rows: 2 }"),
            footing("F6", 90000, "piles: 2"));
    assertThat(outcome.verdict()).isEqualTo(Verdict.ERROR);
    assertThat(outcome.footings())
        .extracting(FootingResult::verdict)
        .containsExactly(
            Verdict.OK, Verdict.ERROR, Verdict.ERROR, Verdict.ERROR, Verdict.ERROR, Verdict.NG);
    assertThat(outcome.errors())
        .extracting(Diagnostic::key)
        .containsExactly(
            "footings[1].load_cases[0].axial",
            "footings[2].borehole",
            "footings[3].name",
            "footings[4].group.columns",
            "footings[4].group.spacing");
    assertThat(messages(outcome).get(0)).startsWith("Footing F2, load Dead: ");
  }

  @Test
  void whatOnlyALesserFootingLeavesUncheckedOrUnusedIsStillSaid() {
    Outcome outcome =
        of(
            footing("Heavy", 2500, "piles: 4"),
            "  - { name: Light, piles: 4, pile: { taper: 1 deg }, loads: [{ name: Q, limit_state: service, seismic: true, axial: 10 kN }] }\n");
    assertThat(outcome.calculation().notChecked())
        .filteredOn(item -> item.id().startsWith("liquefaction"))
        .extracting(item -> outcome.wording().plain(item.text()))
        .isNotEmpty()
        .allMatch(words -> words.startsWith("Footing Light: "));
    assertThat(outcome.notices()).extracting(Diagnostic::key).contains("pile.taper");
  }

  @Test
  void theEngineersOwnCheckHoldsForEveryFootingAndForAuto() {
    Outcome outcome =
        Outcomes.of(
            SITE + "footings:\n" + footing("F1", 1100, "piles: auto"),
            "```calc\ncheck load.service_max <= 250 kN\n```\n");
    assertThat(messages(outcome)).isEmpty();
    assertThat(outcome.footings().get(0).piles()).isEqualTo(5);
  }

  @Test
  void loadsBesideFootingsAreRefused() {
    Outcome outcome =
        Outcomes.of(
            SITE
                + "loads: [{ name: A, limit_state: service, axial: 1 kN }]\nfootings:\n"
                + footing("F1", 1, "piles: 1"),
            "");
    assertThat(outcome.errors()).extracting(Diagnostic::key).containsExactly("loads");
  }

  @Test
  void sizeFindsTheLengthThatTheWorstFootingNeeds() {
    String heavy = footing("F2", 3600, "piles: 4");
    double length =
        Outcomes.size(
                SITE + "footings:\n" + footing("F1", 900, "piles: 4, borehole: A") + heavy, "")
            .sizing()
            .orElseThrow()
            .length()
            .orElseThrow();
    for (double tried : List.of(length, length - 0.5)) {
      assertThat(
              Outcomes.of(
                      SITE.replace("length: 15 m", "length: " + tried + " m")
                          + "footings:\n"
                          + heavy,
                      "")
                  .verdict())
          .isEqualTo(tried == length ? Verdict.OK : Verdict.NG);
    }
  }

  @Test
  void theScheduleKeepsNamesAsTextForExcel() {
    Outcome outcome = of(footing("\"=1+1\"", 500, "piles: 2"), footing("1-2", 500, "piles: 3"));
    String csv =
        new String(
            OfferedTables.files(outcome.calculation(), outcome.wording()).get("footings.csv"),
            StandardCharsets.UTF_8);
    assertThat(csv).contains("\r\n'=1+1,", "\r\n'1-2,");
  }

  @Test
  void aLoadTestOfTheCommonPileIsWarnedOfUnderAnotherSectionOnly() {
    String tested =
        SITE
            + "load_tests: { adopt: true, results: [{ type: static, tip_depth: 15 m, resistance: 6000 kN }] }\nfootings:\n";
    Map.of("diameter: 400 mm", true, "diameter: 500 mm", false, "length: 17 m", false)
        .forEach(
            (own, warned) -> {
              Outcome outcome =
                  Outcomes.of(tested + footing("F", 900, "pile: { " + own + " }"), "");
              assertThat(outcome.errors()).isEmpty();
              assertThat(Designs.warnings(outcome.calculation()).contains("footings.borrowed"))
                  .as(own)
                  .isEqualTo(warned);
            });
  }

  @Test
  void theScheduleShowsTheReactionWithTheFixingMoments() {
    Outcome outcome =
        of(
            "  - { name: F, borehole: B, piles: 4, load_cases: [{ name: Dead, type: D, axial: 1600 kN, shear_x: 80 kN }] }\n");
    Check fixing =
        outcome.calculation().checks().stream()
            .filter(check -> check.id().equals("axial.fixing"))
            .max(Check.WORSE)
            .orElseThrow();
    assertThat(fixing.demand().value()).isGreaterThan(1600 / 4);
    assertThat(
            Designs.blocks(outcome.calculation(), Table.class)
                .filter(table -> table.caption().key().equals("footings.schedule.title"))
                .flatMap(Table::amounts)
                .map(amount -> amount.quantity()))
        .contains(fixing.demand().quantity());
  }

  @Test
  void aDeclarationAnswersForAllFootings() {
    String footings =
        "footings:\n" + footing("F", 900, "borehole: A") + footing("G", 900, "borehole: B");
    assertThat(Outcomes.of(SITE + footings, "").calculation().outstanding())
        .anyMatch(item -> item.id().equals("head"));
    Outcome declared =
        Outcomes.of(SITE + "declarations: { head: { elsewhere: S-101 } }\n" + footings, "");
    assertThat(declared.calculation().notChecked()).anyMatch(item -> item.id().equals("head"));
    assertThat(declared.calculation().outstanding()).noneMatch(item -> item.id().equals("head"));
  }
}
