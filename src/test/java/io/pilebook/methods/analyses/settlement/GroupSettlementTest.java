package io.pilebook.methods.analyses.settlement;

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
import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.only;
import static io.pilebook.testing.Designs.unchecked;
import static io.pilebook.testing.Designs.value;
import static io.pilebook.testing.Designs.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.codes.kds115020_2016.OverburdenCorrection;
import io.pilebook.units.Measure;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GroupSettlementTest {
  private static final String COMPRESSIBLE = clay(50) + ", compression_index: 0.3, void_ratio: 1";

  /** The footing is 3 m square under 400 kPa; with 3 m in the bearing layer it lies at 9 m. */
  private static final String GROUP =
      pile("driven") + grid(3, 3, 1.25) + loads(load("service", 3600));

  private static final String SANDS = ground(layer(7, LOOSE), layer(30, SAND));
  private static final double INFLUENCE = 1 - 0.125 * 2 / 3;
  private static final double BY_SPT = bySpt(30 * correction(10.5));

  private static double correction(double depth) {
    return 0.77 * Math.log10(1.92 / (0.02 * depth));
  }

  private static double bySpt(double blows) {
    return 30 * 0.4 * INFLUENCE * Math.sqrt(3000) / blows / 1000;
  }

  /** The integral of the strain under a square footing, in thin steps. */
  private static double integral(double top, double bottom, DoubleUnaryOperator added, double ocr) {
    double sum = 0;
    double step = (bottom - top) / 5000;
    for (int i = 0; i < 5000; i++) {
      double depth = top + (i + 0.5) * step;
      double rise = 1 + added.applyAsDouble(depth) / (20 * depth);
      sum +=
          step
              / 2
              * (0.05 * Math.log10(Math.min(rise, ocr))
                  + 0.3 * Math.log10(Math.max(1, rise / ocr)));
    }
    return sum;
  }

  private static DoubleUnaryOperator spread(double load) {
    return depth -> load / Math.pow(3 + depth - 9, 2);
  }

  @Test
  void sandSettlesByTheMeanCorrectedBlowsAgainstTheLimit() {
    Calculation result =
        calculate(
            ground(layer(7, LOOSE), layer(4, SAND), layer(30, SAND.replace("n: 30", "n: 12")))
                + GROUP
                + "settlement: { limit: 25 mm }\n");
    assertClose(
        value(result, "settlement.group"),
        bySpt((2 * 30 * correction(10) + 12 * correction(11.5)) / 3));
    assertThat(only(result, "settlement.group").passes()).isFalse();
  }

  @Test
  void boredPilesUseN60() {
    String ground = SANDS + "  hammer_efficiency: 45 %\n";
    assertClose(value(calculate(ground + GROUP), "settlement.group"), BY_SPT);
    assertClose(
        value(calculate(ground + GROUP.replace("driven", "drilled")), "settlement.group"),
        BY_SPT / 0.75);
  }

  @Test
  void theInfluenceFactorStopsAtAHalf() {
    Calculation result =
        calculate(
            ground(layer(40, SAND))
                + pile("driven")
                + grid(1, 2, 1.5)
                + loads(load("service", 400)));
    assertClose(
        value(result, "settlement.group"),
        30 * 0.4 * 0.5 * Math.sqrt(500) / (30 * correction(20 / 3.0 + 0.25)) / 1000);
  }

  @Test
  void theConeFormulaDividesByTwoAndTheLargerGoverns() {
    String ground =
        SANDS + "  cpt:\n    - { depth: 0 m, qc: 0 MPa }\n    - { depth: 21 m, qc: 20 MPa }\n";
    Calculation result = calculate(ground + GROUP);
    double byCone = 0.4 * 3 * INFLUENCE / (2 * 10);
    assertClose(value(result, "settlement.group"), byCone);
    assertClose(value(result, "settlement.group_cpt_literal"), byCone / 12);
    assertClose(
        value(calculate(ground + GROUP + "settlement: { sand: spt }\n"), "settlement.group"),
        BY_SPT);
    assertThat(wanted(calculate(SANDS + GROUP + "settlement: { sand: cpt }\n"), "settlement.group"))
        .containsExactly("ground.cpt");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.5, 10})
  void clayConsolidatesUnderThePermanentLoad(double ocr) {
    String ground =
        ground(
            layer(7, clay(20)),
            layer(23, COMPRESSIBLE + ", recompression_index: 0.05, ocr: " + ocr));
    Calculation result =
        calculate(ground + GROUP.replace("3600.0 kN", "3600 kN, permanent_axial: 3000 kN"));
    assertThat(value(result, "settlement.group"))
        .isCloseTo(integral(9, 30, spread(3000), ocr), withinPercentage(1.5));
  }

  @Test
  void clayUnderTheBearingSandCountsToo() {
    Calculation result =
        calculate(
            ground(layer(7, LOOSE), layer(6, SAND), layer(4, COMPRESSIBLE), layer(20, SAND))
                + GROUP);
    assertThat(value(result, "settlement.group") - BY_SPT)
        .isCloseTo(integral(13, 17, spread(3600), 1), withinPercentage(1.5));
  }

  @Test
  void clayNeedsDataOnlyWhereItFeelsTheLoad() {
    Calculation near =
        calculate(
            ground(layer(7, LOOSE), layer(9, SAND), layer(20, clay(50) + ", ocr: 2")) + GROUP);
    assertThat(near.values()).doesNotContainKey("settlement.group");
    assertThat(wanted(near, "settlement.group"))
        .containsExactly(
            "ground.layers[2].compression_index",
            "ground.layers[2].recompression_index",
            "ground.layers[2].void_ratio");
    assertClose(
        value(
            calculate(ground(layer(7, LOOSE), layer(10, SAND), layer(20, clay(50))) + GROUP),
            "settlement.group"),
        BY_SPT);
  }

  @Test
  void theLastLayerContinuesBelowAShortLog() {
    Calculation sand = calculate(ground(layer(7, LOOSE), layer(3.5, SAND)) + GROUP);
    assertClose(value(sand, "settlement.group"), BY_SPT);
    Calculation clay = calculate(ground(layer(7, clay(20)), layer(3.5, COMPRESSIBLE)) + GROUP);
    assertThat(value(clay, "settlement.group"))
        .isGreaterThan(0.98 * integral(9, 16.4, spread(3600), 1));
    assertThat(warnings(clay)).contains("common.tip.short_log");
  }

  @Test
  void downdragJoinsThePermanentLoad() {
    Calculation result =
        calculate(
            ground(layer(7, clay(20)), layer(30, SAND))
                + GROUP
                + "downdrag: { neutral_plane: 7 m }\n");
    assertClose(
        value(result, "settlement.group"), BY_SPT * (3600 + 9 * 20 * 7 * Math.PI / 2) / 3600);
  }

  @Test
  void rockSettlesElastically() {
    String rock = "soil: soft_rock, unit_weight: 24 kN/m3, qu: 20 MPa, modulus_ratio: 0.5";
    String group = GROUP.replace("driven", "drilled");
    assertClose(
        value(
            calculate(ground(layer(7, LOOSE), layer(30, rock + ", modulus: 1 GPa")) + group),
            "settlement.group"),
        3600 / 3e6);
    assertThat(
            wanted(calculate(ground(layer(7, LOOSE), layer(30, rock)) + group), "settlement.group"))
        .containsExactly("ground.layers[1].modulus");
  }

  @Test
  void aLimitAndAServiceLoadAreAskedFor() {
    assertThat(wanted(calculate(SANDS + GROUP), "settlement")).containsExactly("settlement.limit");
    assertThat(wanted(calculate(SANDS + GROUP.replace("service", "strength")), "settlement"))
        .containsExactly("loads");
    assertThat(unchecked(calculate(SANDS + GROUP + "settlement: { limit: 25 mm }\n")))
        .noneMatch(id -> id.startsWith("settlement"));
  }

  @ParameterizedTest
  @CsvSource({
    "0.105, 1.99",
    "0.630, 1.39",
    "1.155, 1.19",
    "2.058, 0.99",
    "3.050, 0.86",
    "4.302, 0.75",
    "6.180, 0.62"
  })
  void theOverburdenCorrectionMatchesGec12TableD4(double ksf, double printed) {
    Variable one = Variable.of("N", "common.n", Measure.NUMBER.base(1));
    Variable stress = Variable.of("σ", "common.n", Measure.STRESS.base(ksf * 47.880));
    assertThat(
            OverburdenCorrection.of(
                    "N", one, stress, Sources.KDS.equation("2.2-4"), "", new Sheet())
                .value())
        .isCloseTo(printed, within(0.006));
  }

  @Test
  void weakRockIsSandToADrivenPileWhateverItsModulus() {
    String rock = SAND.replace("sand", "soft_rock") + ", modulus: 1 GPa";
    assertClose(
        value(calculate(ground(layer(7, LOOSE), layer(30, rock)) + GROUP), "settlement.group"),
        BY_SPT);
  }

  /** At 12 m the footing is twice as wide, so q√X is 0.354 of its own: N = 10.6 settles alike. */
  @ParameterizedTest
  @CsvSource({"10, true", "11, false"})
  void looseSandBelowTheMeanIsWarnedAbout(int blows, boolean warned) {
    Calculation result =
        calculate(
            ground(layer(7, LOOSE), layer(5, SAND), layer(20, SAND.replace("n: 30", "n: " + blows)))
                + GROUP);
    assertClose(value(result, "settlement.group"), BY_SPT);
    assertThat(warnings(result).contains("settlement.sand.looser")).isEqualTo(warned);
  }
}
