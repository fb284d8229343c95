package io.pilebook.methods.analyses.lateral;

import static io.pilebook.methods.analyses.section.Piles.CLAY;
import static io.pilebook.methods.analyses.section.Piles.PIPE;
import static io.pilebook.methods.analyses.section.Piles.PIPE_STIFFNESS;
import static io.pilebook.methods.analyses.section.Piles.SAND;
import static io.pilebook.methods.analyses.section.Piles.calculate;
import static io.pilebook.methods.analyses.section.Piles.file;
import static io.pilebook.methods.analyses.section.Piles.near;
import static io.pilebook.methods.analyses.section.Piles.wanted;
import static io.pilebook.testing.Designs.only;
import static io.pilebook.testing.Designs.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Check;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.reactions.Reactions;
import io.pilebook.model.Design;
import io.pilebook.testing.Designs;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What changes the springs: the N profile, earthquakes, rows, soil above the head and lost support.
 */
class SoilSpringsTest {
  private static final String LONG = PIPE + ", length: 25 m, grade: STP275";
  private static final String LOAD = "service, axial: 0 kN, shear_x: 100 kN";

  @Test
  void changKeepsItsSpringsInAnEarthquakeUnlessAsked() {
    String limited = "lateral: {head: fixed, extreme_displacement_limit: 2 mm";
    String load = LOAD.replace("service", "extreme");
    double normal =
        value(calculate(SAND, LONG, "lateral: {head: fixed}", LOAD), "lateral.displacement");
    Check same = only(calculate(SAND, LONG, limited + "}", load), "lateral.extreme_displacement");
    near(same.demand().value(), normal);
    near(same.capacity().value(), 0.002);
    near(
        value(
            calculate(SAND, LONG, limited + ", seismic_subgrade_factor: 2}", load),
            "lateral.extreme_displacement"),
        normal / Math.pow(2, 0.75));
    assertThat(wanted(calculate(SAND, LONG, "", load), "lateral.extreme_displacement"))
        .containsExactly("lateral.extreme_displacement_limit");
  }

  /** A fixed head presses the soil with βH·exp(−βz)(cos βz + sin βz). */
  @ParameterizedTest
  @CsvSource({"0.9, false", "1.1, true"})
  void linearSpringsPastTheUltimateAreWarnedOf(double share, boolean warned) {
    double beta = Math.pow(20_000 * 0.508 / (4 * PIPE_STIFFNESS), 0.25);
    double x = beta * 0.508;
    double ultimate = (3.5 * 40 + 18 * 0.508) * 0.508;
    double shear = share * ultimate / (beta * Math.exp(-x) * (Math.cos(x) + Math.sin(x)));
    Calculation result =
        calculate(
            CLAY,
            LONG,
            "lateral: {head: fixed, subgrade_modulus: 20000 kN/m3}",
            "service, axial: 0 kN, shear: " + shear + " kN");
    assertThat(Designs.warnings(result).contains("lateral.beyond_linear")).isEqualTo(warned);
  }

  @ParameterizedTest
  @CsvSource({"0.99, true", "1.01, false"})
  void swayThatRotationTakesPastTheLimitIsWarnedOf(double share, boolean warned) {
    String group = "group: {rows: 2, columns: 2, spacing: 1.5 m}\n";
    String load = "service, axial: 2000 kN, shear_x: 400 kN, moment_y: 400 kN*m";
    double turned =
        value(
            calculate(SAND, LONG, group + "lateral: {method: displacement}", load),
            "lateral.displacement");
    Calculation level =
        calculate(
            SAND,
            LONG,
            group + "lateral: {displacement_limit: " + 1000 * share * turned + " mm}",
            load);
    assertThat(only(level, "lateral.displacement").passes()).isTrue();
    assertThat(Designs.warnings(level).contains("lateral.rotation")).isEqualTo(warned);
  }

  /** Each row alone, under the shear that the group gives it, sways as the group does. */
  @Test
  void rowsShareTheShearAtOneSway() {
    String sections =
        "group: {rows: 1, columns: 2, spacing: 2.032 m}\nlateral: {method: py, head: fixed, group_effect: rows}";
    Calculation group = calculate(SAND, LONG, sections, "service, axial: 0 kN, shear_x: 400 kN");
    double leading = value(group, "lateral.shear_max");
    // At four diameters, the multipliers are 0.9 and 0.625.
    Map.of(0.9, leading, 0.625, 400 - leading)
        .forEach(
            (multiplier, shear) ->
                near(
                    value(
                        calculate(
                            SAND,
                            LONG,
                            "lateral: {method: py, head: fixed, group_efficiency: "
                                + multiplier
                                + "}",
                            "service, axial: 0 kN, shear: " + shear + " kN"),
                        "lateral.displacement"),
                    value(group, "lateral.displacement")));
  }

  /** Reactions are proportional to the multiplier, so the rows sway about as their mean does. */
  @Test
  void rowsFindTheirSwayWhereverTheMeanPileDoes() {
    Random random = new Random(18);
    for (int i = 0; i < 25; i++) {
      String soil = random.nextBoolean() ? SAND : CLAY;
      String pile =
          PIPE
              + ", length: "
              + (8 + random.nextInt(15))
              + " m, head_depth: "
              + -random.nextInt(3)
              + " m";
      String sections =
          "group: {rows: 2, columns: 3, spacing: 2 m}\nlateral: {method: py, head: "
              + (random.nextBoolean() ? "fixed, " : "free, ");
      String load =
          "service, axial: "
              + random.nextInt(2_000)
              + " kN, shear_x: "
              + (1 + random.nextInt(400))
              + " kN";
      double mean =
          value(
              calculate(soil, pile, sections + "group_efficiency: 0.5}", load),
              "lateral.displacement");
      assertThat(
              value(
                  calculate(soil, pile, sections + "row_multipliers: [0.8, 0.4, 0.3]}", load),
                  "lateral.displacement"))
          .isBetween(0.999 * mean, 1.15 * mean);
    }
  }

  @Test
  void khTakesTheReadingsWithinItsOwnLength() {
    String log =
        "ground:\n  water_table: none\n  layers: [{soil: sand, thickness: 40 m, unit_weight: 18 kN/m3, friction_angle: 30 deg}]\n  spt: [{depth: 1 m, n: 20}, {depth: 15 m, n: 50}]\n";
    Calculation result =
        Designs.calculate(
            log + "pile: {" + LONG + "}\nloads: [{name: S, limit_state: " + LOAD + "}]");
    near(value(result, "lateral.beta"), value(calculate(SAND, LONG, "", LOAD), "lateral.beta"));
  }

  @Test
  void multipliersAreAskedForBelowTheTable() {
    String close = "group: {rows: 3, columns: 3, spacing: 1.3 m}\nlateral: {method: py, ";
    assertThat(Designs.refusedKeys(file(List.of(SAND), LONG, close + "group_effect: rows}", LOAD)))
        .containsExactly("lateral.group_effect");
    near(
        value(
            calculate(SAND, LONG, close + "row_multipliers: [0.5]}", LOAD), "lateral.displacement"),
        value(
            calculate(SAND, LONG, close + "group_efficiency: 0.5}", LOAD), "lateral.displacement"));
  }

  @Test
  void soilAboveTheHeadDeepensTheCurves() {
    Design design =
        Designs.design(
            file(
                List.of(CLAY),
                LONG + ", head_depth: 1.5 m",
                "lateral: {method: py, soil_above_head: true}"));
    Spring atHead = PyAnalysis.strata(Embedment.of(design)).get(0).springs().apply(0);
    near(atHead.reaction(1), (3 + 18 * 1.5 / 40 + 0.5 * 1.5 / 0.508) * 40 * 0.508);
  }

  private static Embedment weakened(double top, double rest) {
    return Embedment.of(
        Designs.design(
            file(
                List.of(SAND.replace("80 m", "3 m"), SAND),
                LONG,
                "lateral: {subgrade_modulus: 20000 kN/m3}",
                LOAD)),
        layer -> layer.number() == 1 ? top : rest);
  }

  private static final Variable STIFFNESS =
      Variable.of("EI", Text.EMPTY, Measure.BENDING_STIFFNESS.base(PIPE_STIFFNESS));

  @Test
  void aLayerThatKeepsNothingIsAFreeLength() {
    Embedment ground = weakened(0, 1);
    double beta = Math.pow(20_000 * 0.508 / (4 * PIPE_STIFFNESS), 0.25);
    assertThat(Subgrade.write(ground, STIFFNESS, new Sheet()).normal().swayByShear())
        .isCloseTo(
            (Math.pow(1 + 3 * beta, 3) + 0.5) / (3 * PIPE_STIFFNESS * Math.pow(beta, 3)),
            withinPercentage(0.05));
    assertThat(LimitPressure.of(ground).force(3)).isZero();
    assertThat(PyAnalysis.strata(ground).get(0).springs().apply(2).reaction(0.01)).isZero();
    near(LimitPressure.of(weakened(0.5, 1)).force(3), 0.5 * 1.5 * 3 * 18 * 0.508 * 9);
  }

  @Test
  void groundThatKeepsNothingCarriesNothing() {
    Embedment ground = weakened(0, 0);
    Trial trial =
        new Trial(Reactions.of(ground.design(), new Sheet()).cases().get(0), Restraint.FIXED);
    assertThat(Chang.write(ground, STIFFNESS, new Sheet()).respond(trial, new Sheet())).isEmpty();
    assertThat(PyAnalysis.write(ground, STIFFNESS, new Sheet()).respond(trial, new Sheet()))
        .isEmpty();
    Variable yields = Variable.of("M", Text.EMPTY, Measure.MOMENT.base(500));
    for (Restraint head : Restraint.values()) {
      assertThat(
              new Broms(LimitPressure.of(ground), head, ground.freeLength(), yields)
                  .write(new Sheet())
                  .value())
          .isZero();
    }
  }
}
