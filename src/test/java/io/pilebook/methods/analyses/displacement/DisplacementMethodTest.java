package io.pilebook.methods.analyses.displacement;

import static io.pilebook.methods.analyses.section.Piles.PIPE;
import static io.pilebook.methods.analyses.section.Piles.PIPE_STIFFNESS;
import static io.pilebook.methods.analyses.section.Piles.SAND;
import static io.pilebook.methods.analyses.section.Piles.calculate;
import static io.pilebook.methods.analyses.section.Piles.file;
import static io.pilebook.methods.analyses.section.Piles.near;
import static io.pilebook.testing.Designs.only;
import static io.pilebook.testing.Designs.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.pilebook.calc.Block;
import io.pilebook.calc.Calculation;
import io.pilebook.calc.Cell;
import io.pilebook.calc.Check;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Symbol;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Plot;
import io.pilebook.methods.Calculator;
import io.pilebook.methods.analyses.reactions.Foundations;
import io.pilebook.methods.analyses.section.Piles;
import io.pilebook.testing.Designs;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DisplacementMethodTest {
  private static final String PILE = PIPE + ", length: 24 m, grade: STP355";
  private static final String GIVEN =
      "lateral: {method: displacement, group_efficiency: 1, subgrade_modulus: 34000 kN/m3";
  private static final String RIGID = GIVEN + ", head: fixed}\n";
  private static final String BOTH = GIVEN + "}\n";
  private static final String GRID = "group: {rows: 3, columns: 2, spacing: 1.5 m}";
  private static final double SPRING = 34_000 * 0.508;
  private static final double BETA = Math.pow(SPRING / (4 * PIPE_STIFFNESS), 0.25);
  private static final double KV = (0.014 * 24 / 0.508 + 0.72) * Piles.PIPE_AREA * 2e8 / 24;
  private static final List<String> RESULTS =
      List.of(
          "load.pile_max",
          "load.pile_min",
          "lateral.displacement",
          "lateral.head_moment",
          "lateral.moment_max");

  private static Calculation solve(String sections, String load) {
    return calculate(SAND, PILE, sections, "service, " + load);
  }

  private static void same(Calculation first, Calculation second) {
    RESULTS.forEach(id -> near(value(first, id), value(second, id)));
  }

  /** The reference case with a battered row, turned in plan, which couples all six movements. */
  @ParameterizedTest
  @ValueSource(doubles = {30, 90, 135, 180, 251})
  void turningTheWholeDesignChangesNothing(double degrees) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    StringBuilder group = new StringBuilder("group:\n  piles:\n");
    for (double y : new double[] {-1.5, 0, 1.5}) {
      for (double x : new double[] {0.75, -0.75}) {
        double slope = x > 0 ? 0.2 : 0;
        group.append(
            String.format(
                Locale.ROOT,
                "    - {x: %.9f m, y: %.9f m, batter_x: %.9f deg, batter_y: %.9f deg}\n",
                x * cos - y * sin,
                x * sin + y * cos,
                Math.toDegrees(Math.atan(slope * cos)),
                Math.toDegrees(Math.atan(slope * sin))));
      }
    }
    String load =
        String.format(
            Locale.ROOT,
            "axial: 3210 kN, shear_x: %.9f kN, shear_y: %.9f kN, moment_y: %.9f kN*m, moment_x: %.9f kN*m",
            426 * cos,
            426 * sin,
            2316 * cos,
            2316 * sin);
    Calculation result = solve(RIGID + group, load);
    near(value(result, "load.pile_max"), 896.468);
    near(value(result, "load.pile_min"), 184.0681);
    near(value(result, "lateral.displacement"), 0.002589413);
    near(value(result, "lateral.head_moment"), 142.0599);
    near(printed(result, "P_N"), 896.468);
    // The printed formulas for a pile that leans both ways agree with those of one plane.
    Calculation plain =
        solve(
            RIGID + GRID.replace("}", ", batter_x: [0, 1:5]}"),
            "axial: 3210 kN, shear_x: 426 kN, moment_y: 2316 kN*m");
    for (String force : List.of("M_t", "P_H")) {
      near(
          Math.hypot(printed(result, force + "x"), printed(result, force + "y")),
          Math.abs(printed(plain, force + "x")));
    }
  }

  private static double printed(Calculation result, String symbol) {
    return Designs.blocks(result, Block.Step.class)
        .map(Block.Step::result)
        .filter(step -> step.symbol().equals(Symbol.parse(symbol)))
        .mapToDouble(Variable::value)
        .findFirst()
        .orElse(0);
  }

  @Test
  void rowsAreBatteredFromTheNegativeSide() {
    same(
        solve(
            BOTH + "group: {rows: 3, columns: 2, spacing: 1.5 m, batter_x: [0, 1:5]}",
            "axial: 3210 kN, shear_x: 426 kN, moment_y: 2316 kN*m"),
        solve(
            BOTH + "group: {rows: 2, columns: 3, spacing: 1.5 m, batter_y: [-1:5, 0]}",
            "axial: 3210 kN, shear_y: -426 kN, moment_x: -2316 kN*m"));
  }

  /** Hinged vertical piles share a shear and its torque as the bolts of a bracket do. */
  @Test
  void anEccentricShearTwistsTheCap() {
    String piles = Foundations.at(-1, 0, 1, 0, -1, 2, 1, 2);
    Calculation result =
        solve(
            GIVEN + ", head: free}\n" + piles,
            "axial: 2000 kN, moment_x: 2000 kN*m, shear_x: 400 kN");
    double shear = Math.hypot(100 + 400.0 / 8, 400.0 / 8);
    near(value(result, "load.pile_max"), 500);
    near(value(result, "lateral.displacement"), 2 * BETA * shear / SPRING);
    assertThat(value(result, "lateral.moment_max"))
        .isCloseTo(0.3224 * shear / BETA, withinPercentage(0.2));
  }

  @Test
  void aBareShearIsAsBadAsItsWorstDirection() {
    String group = BOTH + "group: {rows: 2, columns: 3, spacing: 1.5 m, batter_x: [0, 0, 1:4]}";
    String rest = "axial: 3000 kN, moment_y: -500 kN*m, moment_x: 300 kN*m, ";
    Calculation bare = solve(group, rest + "shear: 400 kN");
    Map<String, Double> worst = new HashMap<>();
    for (int degrees = 2; degrees < 360; degrees += 8) {
      String shear =
          String.format(
              Locale.ROOT,
              "shear_x: %.6f kN, shear_y: %.6f kN",
              400 * Math.cos(Math.toRadians(degrees)),
              400 * Math.sin(Math.toRadians(degrees)));
      Calculation directed =
          Calculator.checksOnly(
              Designs.design(file(List.of(SAND), PILE, group, "service, " + rest + shear)));
      RESULTS.forEach(
          id -> worst.merge(id, value(directed, id), id.endsWith("min") ? Math::min : Math::max));
    }
    worst.forEach(
        (id, found) -> assertThat(value(bare, id)).as(id).isCloseTo(found, withinPercentage(0.9)));
  }

  @Test
  void aLonePileOrRowTurnsWithItsCap() {
    double free = 2 * BETA * (100 + BETA * 50) / SPRING;
    near(
        value(
            solve(RIGID, "axial: 500 kN, shear_x: 100 kN, moment_y: 50 kN*m"),
            "lateral.displacement"),
        free);
    Calculation row =
        solve(
            RIGID + "group: {rows: 3, columns: 1, spacing: 2 m}",
            "axial: 1500 kN, shear_x: 300 kN, moment_y: 150 kN*m");
    near(value(row, "lateral.displacement"), free);
    near(value(row, "lateral.head_moment"), 50);
    Calculation strength =
        calculate(SAND, PILE, RIGID, "strength, axial: 500 kN, shear_x: 100 kN, moment_y: 50 kN*m");
    near(
        value(strength, "lateral.design"),
        value(
            calculate(
                SAND,
                PILE,
                "lateral: {head: free}",
                "strength, axial: 500 kN, shear: 100 kN, moment_y: 50 kN*m"),
            "lateral.design"));
  }

  /** A rotation α leaves Mt = −H/2β + EIβ·α, so this moment cancels it. */
  @Test
  void theBodyTakesTheHingedMomentWhereRotationCancelsTheFixing() {
    double turn = 100 / (2 * BETA) / (PIPE_STIFFNESS * BETA);
    String load =
        "axial: 6000 kN, shear_x: 600 kN, moment_y: " + KV * 6 * 0.75 * 0.75 * turn + " kN*m";
    Calculation result = solve(BOTH + GRID, load);
    assertThat(value(result, "lateral.head_moment")).isCloseTo(0, within(0.01));
    assertThat(value(result, "lateral.moment_max"))
        .isCloseTo(0.3224 * 100 / BETA, withinPercentage(0.2));
  }

  @Test
  void theForcesReachEveryCheck() {
    String sections = BOTH + GRID + "\nbody: {code: kds241450}";
    String load = "axial: 600 kN, shear_x: 600 kN, moment_y: 900 kN*m";
    Calculation result = calculate(SAND, PILE, sections, "strength, " + load, "service, " + load);
    near(only(result, "axial").demand().value(), value(result, "load.pile_max"));
    near(only(result, "uplift").demand().value(), -value(result, "load.pile_min"));
    near(
        only(result, "body.bending").demand().value(),
        value(result, "load.pile_max") / Piles.PIPE_AREA
            + value(result, "lateral.moment_max") / Piles.PIPE_MODULUS);
    assertThat(result.checks()).noneMatch(check -> check.id().endsWith(".fixing"));
  }

  @ParameterizedTest
  @CsvSource({"300, false, true", "1500, true, true", "200000, true, false"})
  void springsPastTheirRangeAreSaidToBe(double shear, boolean warned, boolean balanced) {
    Calculation result = solve(RIGID + GRID, "axial: 3000 kN, shear_x: " + shear + " kN");
    assertThat(Designs.warnings(result).contains("displacement.beyond_linear")).isEqualTo(warned);
    assertThat(Designs.checks(result, "lateral.equilibrium").isEmpty()).isEqualTo(balanced);
  }

  @Test
  void aTorqueOnALonePileIsListed() {
    String pile = RIGID + "group: {piles: [{x: 0 m, y: 0 m, batter_x: 1:4}]}";
    assertThat(Designs.unchecked(solve(pile, "axial: 300 kN, moment_x: 20 kN*m")))
        .contains("lateral.torsion");
    assertThat(Designs.unchecked(solve(pile, "axial: 300 kN, moment_y: 20 kN*m")))
        .doesNotContain("lateral.torsion");
  }

  /** The heads are 3 m apart, and the piles 24 m long. */
  @ParameterizedTest
  @CsvSource({"'0, -1:5', 0, false", "'0, -1:12', 1, false", "'1:48, -1:48', 2, true"})
  void pilesThatLeanTogetherKeepTheirSpacingAtDepth(String batters, double least, boolean passes) {
    Calculation result =
        solve(
            BOTH + "group: {rows: 2, columns: 2, spacing: 3 m, batter_x: [" + batters + "]}",
            "axial: 1000 kN");
    Check check = only(result, "group.spacing_at_depth");
    assertThat(check.capacity().value()).isCloseTo(least, within(1e-6));
    assertThat(check.passes()).isEqualTo(passes);
    assertThat(Designs.warnings(result)).contains("displacement.converging");
  }

  @Test
  void skewPilesAreClosestWhereTheyPass() {
    String piles = "group: {piles: [{x: 0 m, y: 0 m, batter_x: 1:5}, {x: 2 m, y: 0.9 m}]}";
    near(
        only(solve(BOTH + piles, "axial: 500 kN"), "group.spacing_at_depth").capacity().value(),
        0.9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0, 1:5", "1:5, 1:5", "-1:4, 1:4"})
  void pilesThatKeepApartNeedNoMore(String batters) {
    Calculation result =
        solve(BOTH + GRID.replace("}", ", batter_x: [" + batters + "]}"), "axial: 1000 kN");
    assertThat(Designs.checks(result, "group.spacing_at_depth")).isEmpty();
    assertThat(Designs.warnings(result)).doesNotContain("displacement.converging");
  }

  @ParameterizedTest
  @CsvSource({"shear: 900 kN, true", "shear_x: 900 kN, false", "shear: 20 kN, false"})
  void theBlocksThatABareShearCanLiftAreListed(String shear, boolean listed) {
    Calculation result = calculate(SAND, PILE, BOTH + GRID, "strength, axial: 600 kN, " + shear);
    assertThat(Designs.unchecked(result).contains("group.uplift_directions")).isEqualTo(listed);
  }

  /** A frame of the true lengths sways up to 14 % more at 1:3 with 10 m free. */
  @ParameterizedTest
  @CsvSource({"10, 1:3, true", "10, 1:8, false", "1, 1:3, false"})
  void aLongFreeLengthOnABatterIsWarnedOf(int free, String batter, boolean warned) {
    Calculation result =
        calculate(
            SAND,
            PILE + ", head_depth: -" + free + " m",
            BOTH + GRID.replace("}", ", batter_x: [0, " + batter + "]}"),
            "service, axial: 1000 kN, shear_y: 60 kN");
    assertThat(Designs.warnings(result).contains("displacement.leaning_free")).isEqualTo(warned);
  }

  /** The values are those of a separate space frame of beam elements on the same springs. */
  @Test
  void aSkewGroupWithCrossBattersAgreesWithASpaceFrame() {
    String piles =
        """
        group:
          piles:
            - {x: -1.6 m, y: -1.2 m, batter_x: -1:5, batter_y: -1:8}
            - {x: 1.9 m, y: -1.5 m, batter_x: 1:3}
            - {x: 0.2 m, y: 0.3 m}
            - {x: 2.3 m, y: 1.8 m, batter_x: 1:4, batter_y: 1:4}
            - {x: -1.1 m, y: 2.1 m, batter_y: 1:6}
        """;
    Calculation result =
        solve(
            BOTH + piles,
            "axial: 1500 kN, shear_x: -420 kN, shear_y: 260 kN, moment_x: -700 kN*m, moment_y: -900 kN*m");
    double[] frame = {686.05, -40.84, 0.0031109, 126.43, 126.43};
    for (int i = 0; i < frame.length; i++) {
      assertThat(value(result, RESULTS.get(i))).isCloseTo(frame[i], withinPercentage(0.2));
    }
  }

  @Test
  void aVerticalLoadBendsBatteredPiles() {
    Calculation result =
        solve(
            BOTH + "group: {rows: 2, columns: 2, spacing: 2 m, batter_x: [0, 1:3]}",
            "axial: 3000 kN");
    assertThat(only(result, "lateral.displacement").demand().value()).isGreaterThan(0.001);
    assertThat(value(result, "lateral.moment_max")).isGreaterThan(10);
  }

  @Test
  void anEarthquakeDoublesTheEstimatedSpringsOnly() {
    Calculation estimated = solve("lateral: {method: displacement}\n" + GRID, "axial: 600 kN");
    near(value(estimated, "spring.seismic_k1"), value(estimated, "spring.k1") * Math.pow(2, 0.75));
    Calculation given = calculate(SAND, PILE, BOTH + GRID);
    near(value(given, "spring.seismic_k1"), SPRING / BETA);
    near(value(given, "spring.cap_z_z"), 6 * KV);
    near(value(given, "spring.cap_x_alpha"), -6 * 2 * PIPE_STIFFNESS * BETA * BETA);
    near(
        value(given, "spring.cap_alpha_alpha"), 6 * (KV * 0.75 * 0.75 + 2 * PIPE_STIFFNESS * BETA));
  }

  @Test
  void theNodesHoldAllOfTheGround() {
    Table springs =
        calculate(SAND, PILE.replace("24 m", "23.4 m"), BOTH + GRID).tables().get("springs");
    List<Double> nodes =
        springs.rows().stream()
            .filter(row -> !row.cells().get(3).equals(Cell.NONE))
            .map(row -> ((Cell.Value) row.cells().get(5)).amount().value())
            .toList();
    assertThat(nodes).hasSize(25);
    near(nodes.get(0), SPRING / 2);
    near(nodes.stream().mapToDouble(each -> each).sum(), SPRING * 23.4);
  }

  @Test
  void cuttingALayerChangesLittle() {
    String sections = "lateral: {method: displacement}\n" + GRID;
    String load = "service, axial: 3000 kN, shear_x: 300 kN";
    Calculation cut =
        Designs.calculate(
            file(
                List.of(SAND.replace("80 m", "1.3 m"), SAND.replace("n: 20", "n: 20.1")),
                PILE,
                sections,
                load));
    Calculation whole = calculate(SAND, PILE, sections, load);
    RESULTS.forEach(
        id -> assertThat(value(cut, id)).as(id).isCloseTo(value(whole, id), withinPercentage(0.5)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lateral: {method: py}|group: {rows: 2, columns: 2, spacing: 2 m, batter_x: [0, 1:5]}|group.batter_x",
        "lateral: {method: displacement}|group: {rows: 2, columns: 3, spacing: 2 m, batter_x: [0, 1:5]}|group.batter_x",
        "lateral: {method: displacement}|group: {rows: 2, columns: 2, spacing: 2 m, batter_y: [0, 5:1]}|group.batter_y[1]",
        "lateral: {method: displacement}|group: {piles: [{x: 0 m, y: 0 m}], batter_y: [1:5]}|group.batter_y",
        "lateral: {method: 변위법, head: hinged}|group: {rows: 1, columns: 3, spacing: 2 m}|lateral.head"
      })
  void whatCannotBeSolvedIsRefused(String lateral, String group, String key) {
    assertThat(Designs.refusedKeys(file(List.of(SAND), PILE, lateral + "\n" + group)))
        .containsExactly(key);
  }

  @Test
  void springsThatCannotBeEstimatedAreAskedFor() {
    String shaft = "type: drilled, diameter: 1.5 m, concrete_strength: 30 MPa, length: ";
    assertThat(Designs.refusedKeys(file(List.of(SAND), shaft + "7 m", BOTH)))
        .containsExactly("lateral.axial_spring");
    assertThat(Designs.warnings(calculate(SAND, shaft + "12 m", BOTH)))
        .contains("lateral.kv.short");
    near(
        value(calculate(SAND, shaft + "7 m", GIVEN + ", axial_spring: 400000 kN/m}"), "spring.kv"),
        4e5);
    assertThat(
            Designs.refusedKeys(
                file(
                    List.of(Piles.CLAY.replace("n: 5, ", "")),
                    PILE,
                    "lateral: {method: displacement}")))
        .containsExactly("ground.layers[0].n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shear_x: 426 kN, moment_y: 2316 kN*m",
        "shear_x: 426 kN, shear_y: 150 kN, moment_x: 2316 kN*m"
      })
  void thePlotPeaksAtTheMomentThatIsChecked(String load) {
    for (String joint : List.of(RIGID, BOTH)) {
      Calculation result = solve(joint + GRID, "axial: 3210 kN, " + load);
      Plot.Panels plot =
          Designs.blocks(result, Block.Illustration.class)
              .map(Block.Illustration::figure)
              .filter(Plot.Panels.class::isInstance)
              .map(Plot.Panels.class::cast)
              .findFirst()
              .orElseThrow();
      assertThat(Math.abs(plot.plots().get(1).markers().get(0).point().x()))
          .isCloseTo(value(result, "lateral.moment_max"), Offset.offset(1e-6));
    }
  }
}
