package io.pilebook.methods.analyses.body;

import static io.pilebook.methods.analyses.section.Piles.PIPE;
import static io.pilebook.methods.analyses.section.Piles.PIPE_AREA;
import static io.pilebook.methods.analyses.section.Piles.PIPE_MODULUS;
import static io.pilebook.methods.analyses.section.Piles.SAND;
import static io.pilebook.methods.analyses.section.Piles.calculate;
import static io.pilebook.methods.analyses.section.Piles.near;
import static io.pilebook.methods.analyses.section.Piles.wanted;
import static io.pilebook.testing.Designs.only;
import static io.pilebook.testing.Designs.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.pilebook.calc.Calculation;
import io.pilebook.methods.analyses.section.Fibres;
import io.pilebook.methods.analyses.section.Piles;
import io.pilebook.testing.Designs;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignStrengthTest {
  private static final String PLAIN =
      "type: drilled, diameter: 1 m, length: 20 m, concrete_strength: 27 MPa";
  private static final String SHAFT =
      PLAIN + ", reinforcement: {count: 20, size: D25, cover: 100 mm}";
  private static final String HOOPED =
      SHAFT.replace("100 mm", "100 mm, hoops: {size: D16, spacing: 200 mm}");
  private static final String PHC =
      "type: driven, material: phc, diameter: 500 mm, length: 12 m, prestress_class: A";
  private static final String STEEL = PIPE + ", length: 12 m, grade: STP275";
  private static final String BRIDGE = "structure: road_bridge";
  private static final String BUILDING = "structure: building";
  private static final double BARS = 20 * 506.7e-6;
  private static final double AREA = Math.PI / 4;
  private static final double PHC_AREA = Math.PI * 0.42 * 0.08;

  private static double use(Calculation result) {
    return only(result, "body.strength").demand().value();
  }

  private static double shear(String pile, String structure, String load) {
    return only(calculate(SAND, pile, structure, load + ", shear: 10 kN"), "body.strength_shear")
        .capacity()
        .value();
  }

  private static void carries(
      String pile, String structure, String state, double axial, double moment) {
    Calculation result =
        calculate(
            SAND,
            pile,
            structure,
            "%s, axial: %s kN, moment_x: %s kN*m".formatted(state, (float) axial, (float) moment));
    assertThat(use(result))
        .isCloseTo(value(result, "lateral.moment_max") / moment, withinPercentage(0.2));
  }

  @ParameterizedTest
  @CsvSource({
    "strength, 0.65, 0.9, -2000",
    "strength, 0.65, 0.9, 0",
    "strength, 0.65, 0.9, 4000",
    "strength, 0.65, 0.9, 10000",
    "extreme, 1, 1, 4000"
  })
  void bridgeFactorsItsMaterials(String state, double concrete, double steel, double axial) {
    Fibres section = Fibres.solid(1, 0.4, BARS, concrete * 0.85 * 27e3, steel * 400e3);
    carries(SHAFT, BRIDGE, state, axial, section.under(axial).moment());
  }

  @ParameterizedTest
  @CsvSource({"0.15", "0.3", "0.45", "0.8"})
  void buildingFactorsItsSectionByStrain(double depth) {
    Fibres.Forces nominal = Fibres.solid(1, 0.4, BARS, 0.85 * 27e3, 400e3).at(depth);
    double factor = Math.max(0.65, Math.min(0.85, 0.65 + 0.2 * (nominal.strain() - 0.002) / 0.003));
    carries(SHAFT, BUILDING, "strength", factor * nominal.axial(), factor * nominal.moment());
  }

  @Test
  void axialLimitsAndTheLesserCodeForAnUnknownStructure() {
    double tied = 0.8 * 0.65 * (0.85 * 27e3 * (AREA - BARS) + 400e3 * BARS);
    near(use(calculate(SAND, SHAFT, BUILDING, "strength, axial: 9000 kN")), 9000 / tied);
    near(use(calculate(SAND, SHAFT, "", "strength, axial: 9000 kN")), 9000 / tied);
    near(use(calculate(SAND, SHAFT, BRIDGE, "strength, axial: -1000 kN")), 1000 / (360e3 * BARS));
    near(use(calculate(SAND, SHAFT, "", "strength, axial: -1000 kN")), 1000 / (340e3 * BARS));
    double squash = 0.65 * 0.85 * 27e3 * (AREA - BARS) + 360e3 * BARS;
    assertThat(
            use(
                calculate(
                    SAND,
                    SHAFT,
                    BRIDGE,
                    "strength, axial: %s kN".formatted((int) (0.97 * squash)))))
        .as("the least eccentricity")
        .isGreaterThan(1);
  }

  @Test
  void tendonsKeepTheirEffectiveForce() {
    Fibres ring =
        new Fibres(0.5, 0.34, 0.21, 0, 0.65 * 0.85 * 80e3, 0, 1.2 + 1.5 / 81, 0.0024, 0.0029);
    carries(PHC, BRIDGE, "strength", 800, ring.under(800 + 0.9 * 3920 * PHC_AREA).moment());
    near(
        use(calculate(SAND, PHC, BUILDING, "strength, axial: -100 kN")),
        100 / (0.85 * 3920 * PHC_AREA));
    near(
        shear(PHC, BUILDING, "strength, axial: 500 kN"),
        0.75 * (290 * 8.4 + 0.3 * 3920) * 0.16 * 0.4);
    near(
        shear(PHC, BUILDING, "strength, axial: 500 kN, moment_x: 200 kN*m"),
        0.75 * 8400 / 6 * 0.16 * 0.4);
    Calculation bent =
        calculate(SAND, PHC, BUILDING, "strength, axial: 500 kN, shear: 1 kN, moment_x: 115 kN*m");
    double limit = only(bent, "body.strength_shear").capacity().value();
    double cracking = 241_199e-8 / 0.25 * (4200 + 3920 + 500 / PHC_AREA);
    near(limit, 0.75 * (420 * 0.16 * 0.4 + limit * cracking / value(bent, "lateral.moment_max")));
    double tensile = 0.65 * 210 * Math.pow(86, 2.0 / 3);
    near(
        shear(PHC, BRIDGE, "strength, axial: 0 kN"),
        PHC_AREA / 2 * Math.sqrt(tensile * (tensile + 3920)));
  }

  @Test
  void aPileBetweenTheExtremesMayLieInTheDiagramsDent() {
    Fibres ring = new Fibres(0.5, 0.34, 0.21, 0, 0.85 * 80e3, 0, 1.2 + 1.5 / 81, 0.0024, 0.0029);
    Fibres.Forces balanced = ring.at(0.46 * 0.0029 / 0.0049);
    int axial = (int) (0.65 * (balanced.axial() - 3920 * PHC_AREA));
    String row = BUILDING + "\ngroup: {rows: 1, columns: 3, spacing: 2 m}";
    Calculation result =
        calculate(
            SAND,
            PHC,
            row,
            "strength, axial: %s kN, moment_y: 800 kN*m, moment_x: 600 kN*m".formatted(3 * axial));
    assertThat(use(result)).isCloseTo(200 / (0.65 * balanced.moment()), withinPercentage(0.3));
  }

  @Test
  void plainConcreteIsCheckedUntilItNeedsBars() {
    double cracking = 250 * Math.sqrt(27) * Math.PI / 32;
    String load = "strength, axial: 3000 kN, moment_x: %s kN*m";
    Calculation whole = calculate(SAND, PLAIN, BUILDING, load.formatted((int) cracking));
    near(use(whole), (3000 + 8 * (int) cracking) / (0.8 * 0.55 * 0.85 * 27e3 * AREA));
    assertThat(wanted(whole, "body.bending")).isEmpty();
    assertThat(
            wanted(
                calculate(SAND, PLAIN, BUILDING, load.formatted((int) cracking + 1)),
                "body.bending"))
        .contains("pile.reinforcement.count");
  }

  @Test
  void shearOfABridgeShaft() {
    double interlock = 850 * 0.65 * 1.5 * Math.cbrt(BARS / 1.6 * 27);
    double floor = 0.4 * 0.65 * 210 * Math.pow(31, 2.0 / 3);
    near(
        shear(SHAFT, BRIDGE, "strength, axial: 1000 kN"),
        (Math.max(interlock, floor) + 150 / AREA) * 0.8);
    near(shear(HOOPED, BRIDGE, "strength, axial: 0 kN"), 360e3 * 397.2e-6 * 0.72 / 0.2 * 2.5);
    double struts = 0.6 * (1 - 27.0 / 250) * 0.65 * 27e3 * 0.72 / 2;
    near(
        shear(
            HOOPED.replace("D16, spacing: 200", "D32, spacing: 50"),
            BRIDGE,
            "strength, axial: 0 kN"),
        struts);
  }

  @Test
  void shearOfABuildingShaftAndHoopsThatAreTooLight() {
    double concrete = 1e3 * Math.sqrt(27) / 6 * 0.8;
    near(
        shear(HOOPED, BUILDING, "strength, axial: 1100 kN"),
        0.75 * (concrete * (1 + 1.1 / AREA / 14) + 397.2e-6 * 400e3 * 0.8 / 0.2));
    near(
        shear(SHAFT, BUILDING, "strength, axial: -1100 kN"),
        0.75 * concrete * (1 - 1.1 / AREA / 3.5));
    String light = HOOPED.replace("200 mm", "450 mm");
    near(shear(light, BUILDING, "strength, axial: 0 kN"), 0.75 * concrete);
    assertThat(
            Designs.warnings(
                calculate(SAND, light, BUILDING, "strength, axial: 0 kN, shear: 9 kN")))
        .contains("body.hoops.light");
    assertThat(
            Designs.refusedKeys(
                Piles.file(List.of(SAND), HOOPED.replace(", spacing: 200 mm", ""), "")))
        .containsExactly("pile.reinforcement.hoops.spacing");
  }

  @Test
  void hoopsRaiseTheAllowableShear() {
    near(
        only(calculate(SAND, HOOPED, BRIDGE, "service, axial: 900 kN, shear: 9 kN"), "body.shear")
            .capacity()
            .value(),
        80 * Math.sqrt(27) + 397.2e-6 * 160e3 / 0.2);
  }

  @Test
  void pipeUnderAxialForceAndBending() {
    double squash = 275e3 * PIPE_AREA;
    double plastic = 275e3 * (Math.pow(0.504, 3) - Math.pow(0.484, 3)) / 6;
    String load = "strength, axial: %s kN, moment_x: 400 kN*m";
    near(
        use(calculate(SAND, STEEL, BRIDGE, load.formatted(1500))),
        1500 / (0.8 * squash) + 8 * 400 / (9 * 8e8 / (50.4 * 50.4) * PIPE_MODULUS));
    near(
        use(calculate(SAND, STEEL, BUILDING, load.formatted(-300))),
        150 / (0.9 * squash) + 400 / (0.9 * plastic));
    near(
        use(calculate(SAND, STEEL.replace("STP275", "STP355"), BRIDGE, load.formatted(0))),
        400 / (355e3 * PIPE_MODULUS));
    near(
        use(
            calculate(
                SAND, STEEL, BRIDGE + "\nbody: {hard_driving: true}", "strength, axial: 900 kN")),
        900 / (0.6 * squash));
    near(use(calculate(SAND, STEEL, BRIDGE, "extreme, axial: 900 kN")), 900 / squash);
    near(shear(STEEL, BUILDING, "strength, axial: 0 kN"), 0.9 * 0.3 * squash);
  }

  @Test
  void aStrongerOrThickerPipeNeverCarriesLess() {
    for (String structure : List.of(BRIDGE, BUILDING)) {
      String load = "strength, axial: 0 kN, moment_x: 100 kN*m";
      assertThat(
              IntStream.range(10, 20)
                  .mapToObj(
                      step ->
                          use(
                              calculate(
                                  SAND,
                                  STEEL + ", yield_strength: %s MPa".formatted(25 * step),
                                  structure,
                                  load)))
                  .toList())
          .isSortedAccordingTo(Comparator.reverseOrder());
      assertThat(
              IntStream.range(4, 16)
                  .mapToObj(
                      wall ->
                          use(
                              calculate(
                                  SAND, STEEL.replace("12 mm", wall + " mm"), structure, load)))
                  .toList())
          .isSortedAccordingTo(Comparator.reverseOrder());
    }
  }

  @Test
  void thinPlatesBuckleLocallyAndAColumnAsAWhole() {
    double area = Math.PI * 0.5 * 0.004;
    near(
        use(calculate(SAND, STEEL.replace("12 mm", "6 mm"), BUILDING, "strength, axial: 900 kN")),
        900 / (0.9 * 275e3 * area * (0.038 * 2e5 / 275 / 126 + 2.0 / 3)));
    String section =
        "type: driven, material: steel_h, diameter: 300 mm, flange_width: 300 mm, flange_thickness: 15 mm, web_thickness: 10 mm, corrosion: 2 mm, length: 12 m, grade: SHP275";
    double root = 1.31 * 1.49 * Math.sqrt(2e5 / 275) / (274.0 / 6);
    double effective = 2 * 0.296 * 0.011 + 0.274 * 0.006 * (1 - 0.18 * root) * root;
    near(
        use(calculate(SAND, section, BRIDGE, "strength, axial: 900 kN, moment_x: 1 kN*m")),
        900 / (0.6 * 275e3 * effective));
    Calculation standing =
        calculate(
            SAND,
            STEEL.replace("12 m,", "25 m, head_depth: -4 m,"),
            BUILDING,
            "strength, axial: 900 kN");
    double squash = 275e3 * PIPE_AREA;
    near(
        use(standing),
        900 / (0.9 * squash * Math.pow(0.658, squash / value(standing, "body.critical"))));
  }

  /** However small the like action of the service load, a factored one decides the verdict. */
  @ParameterizedTest
  @CsvSource({
    "'axial: 90000 kN'",
    "'axial: -9000 kN'",
    "'axial: 500 kN, shear: 6000 kN'",
    "'axial: 500 kN, moment_x: 9000 kN*m'"
  })
  void everyActionOfAFactoredLoadCanFail(String action) {
    for (String pile : List.of(STEEL, PHC, PLAIN, HOOPED)) {
      for (String structure : List.of(BRIDGE, BUILDING, "")) {
        Calculation result =
            calculate(
                SAND, pile, structure, "service, axial: -1 kN, shear: 1 kN", "strength, " + action);
        boolean fails =
            result.checks().stream()
                .anyMatch(check -> check.id().startsWith("body.strength") && !check.passes());
        assertThat(fails || (pile.equals(PLAIN) && !wanted(result, "body.tension").isEmpty()))
            .as(pile + structure)
            .isTrue();
      }
    }
  }

  @Test
  void extremeLoadsMayMeetTheDesignStrengthAlone() {
    String load = "extreme, axial: 900 kN, shear: 250 kN";
    assertThat(Designs.checks(calculate(SAND, HOOPED, BRIDGE, load), "body.bending")).hasSize(1);
    Calculation result =
        calculate(SAND, HOOPED, BRIDGE + "\nbody: {extreme_limit: strength}", load);
    assertThat(Designs.checks(result, "body.bending")).isEmpty();
    assertThat(Designs.checks(result, "body.strength")).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"chang", "displacement"})
  void aCombinationBetweenTwoOthersMayLieInTheDiagramsDent(String method) {
    Fibres ring = new Fibres(0.5, 0.34, 0.21, 0, 0.85 * 80e3, 0, 1.2 + 1.5 / 81, 0.0024, 0.0029);
    Fibres.Forces balanced = ring.at(0.46 * 0.0029 / 0.0049);
    String cases =
        """
        lateral: {method: %s, head: fixed}
        load_cases: [{name: D, type: D, axial: %d kN, moment_x: %d kN*m}, {name: L, type: L, axial: 200 kN}]
        combinations:
          - {name: Less, limit_state: strength, factors: {D: 1, L: -1}}
          - {name: More, limit_state: strength, factors: {D: 1, L: 1}}
          - {name: Between, limit_state: strength, factors: {D: 1}}
        """
            .formatted(
                method,
                (int) (0.65 * (balanced.axial() - 3920 * PHC_AREA)),
                (int) (0.6 * balanced.moment()));
    assertThat(Designs.checks(calculate(SAND, PHC, BUILDING + "\n" + cases), "body.strength"))
        .filteredOn(check -> check.load().equals("Between"))
        .singleElement()
        .satisfies(
            check -> assertThat(check.severity()).isCloseTo(0.6 / 0.65, withinPercentage(1)));
  }

  /** A round section cracks at e = D/8, when its edge carries twice the mean stress. */
  @ParameterizedTest
  @CsvSource({"499.9", "520"})
  void crackingDoesNotRelieveTheEdge(double moment) {
    Calculation result =
        calculate(
            SAND, SHAFT, BRIDGE, "service, axial: 4000 kN, moment_x: %s kN*m".formatted(moment));
    assertThat(Designs.only(result, "body.bending").demand().value())
        .isCloseTo(2 * 4000 / AREA, withinPercentage(0.1));
  }
}
