package io.pilebook.methods.analyses.body;

import static io.pilebook.methods.analyses.section.Piles.CLAY;
import static io.pilebook.methods.analyses.section.Piles.PIPE;
import static io.pilebook.methods.analyses.section.Piles.PIPE_AREA;
import static io.pilebook.methods.analyses.section.Piles.PIPE_INERTIA;
import static io.pilebook.methods.analyses.section.Piles.PIPE_MODULUS;
import static io.pilebook.methods.analyses.section.Piles.PIPE_STIFFNESS;
import static io.pilebook.methods.analyses.section.Piles.SAND;
import static io.pilebook.methods.analyses.section.Piles.calculate;
import static io.pilebook.methods.analyses.section.Piles.file;
import static io.pilebook.methods.analyses.section.Piles.near;
import static io.pilebook.methods.analyses.section.Piles.wanted;
import static io.pilebook.testing.Designs.only;
import static io.pilebook.testing.Designs.value;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Verdict;
import io.pilebook.testing.Designs;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BucklingTest {
  private static final String BENT =
      PIPE + ", grade: STP275, length: 25 m, head_depth: -6 m, joints: {count: 0}";
  private static final String BRIDGE = "body: {code: kds241450}";
  private static final String FIXED = "\nlateral: {head: fixed}";
  private static final String MICROPILE =
      "type: micropile, diameter: 114.3 mm, thickness: 9 mm, corrosion: 0 mm, hole_diameter: 165 mm, length: 12 m, yield_strength: 550 MPa";
  private static final double CASING_STIFFNESS =
      2e8 * Math.PI * (Math.pow(0.1143, 4) - Math.pow(0.0963, 4)) / 64;

  /** In the code's own units, MPa and mm. */
  private static double inSand(double growth) {
    return 1.8 * Math.pow(2e5 * PIPE_INERTIA * 1e12 / growth, 0.2) / 1e3;
  }

  @ParameterizedTest
  @CsvSource({
    "10, none, 0.0094",
    "11, none, 0.025",
    "30, none, 0.025",
    "31, none, 0.063",
    "4, 0 m, 0.0047",
    "29, 1 m, 0.013",
    "50, 0 m, 0.031"
  })
  void fixityInSand(int blows, String water, double growth) {
    String design =
        file(List.of(SAND.replace("n: 20", "n: " + blows)), BENT, "").replace("none", water);
    near(value(Designs.calculate(design), "body.fixity_depth"), inSand(growth));
  }

  @Test
  void softestLayerWithinReachSetsTheFixity() {
    double inClay = 1.4 * Math.pow(2e5 * PIPE_INERTIA * 1e12 / (67 * 0.04), 0.25) / 1e3;
    near(
        value(
            Designs.calculate(file(List.of(SAND.replace("80 m", "1 m"), CLAY), BENT, "")),
            "body.fixity_depth"),
        inClay);
    near(
        value(
            Designs.calculate(file(List.of(SAND.replace("80 m", "5 m"), CLAY), BENT, "")),
            "body.fixity_depth"),
        inSand(0.025));
  }

  @Test
  void veryLooseSandAndShallowPiles() {
    assertThat(Designs.warnings(calculate(SAND, BENT, ""))).doesNotContain("body.fixity.short");
    assertThat(Designs.warnings(calculate(SAND, BENT.replace("25 m", "10 m"), "")))
        .contains("body.fixity.short");
    assertThat(wanted(calculate(SAND.replace("n: 20", "n: 3"), BENT, ""), "body.buckling"))
        .containsExactly("ground.layers[0].nh");
    assertThat(only(calculate(SAND, BENT.replace("25 m", "8 m"), ""), "body.fixity").passes())
        .isFalse();
  }

  @Test
  void columnCurveAndSecondOrderMoment() {
    double euler = Math.PI * Math.PI * PIPE_STIFFNESS / Math.pow(6 + inSand(0.025), 2);
    Calculation free =
        calculate(
            SAND,
            BENT,
            "body: {allowable_shear_stress: 9 MPa, code: kds241450, effective_length_factor: 3}");
    near(value(free, "body.buckling"), 0.47 * euler / 9);
    near(value(calculate(SAND, BENT, BRIDGE), "body.critical"), euler / (2.1 * 2.1));
    Calculation fixed =
        calculate(SAND, BENT, BRIDGE + FIXED, "service, axial: 800 kN, shear: 20 kN");
    double elastic = 0.47 * euler / 1.44;
    double kept = 1 - 140e3 * PIPE_AREA / (4 * elastic);
    near(only(fixed, "body.buckling").capacity().value(), kept * 140e3 * PIPE_AREA);
    near(
        only(fixed, "body.bending").demand().value(),
        800 / kept / PIPE_AREA
            + value(fixed, "lateral.moment_max") / (1 - 800 / elastic) / PIPE_MODULUS);
  }

  @ParameterizedTest
  @CsvSource({
    "'type: drilled, concrete_strength: 27 MPa', '', 0, 0.2",
    "'type: drilled, concrete_strength: 27 MPa', 'body: {sustained_load_ratio: 0.6}', 0, 0.25",
    "'type: driven, material: phc, prestress_class: A', '', 0.34, 0.2"
  })
  void concreteCracksAndCreeps(String kind, String body, double bore, double kept) {
    String pile = kind + ", diameter: 500 mm, modulus: 30 GPa, length: 15 m, head_depth: -3 m";
    double stiffness = 3e7 * Math.PI * (Math.pow(0.5, 4) - Math.pow(bore, 4)) / 64;
    double length = 3 + 1.8 * Math.pow(stiffness / 25_000, 0.2);
    near(
        value(calculate(SAND, pile, body), "body.critical"),
        kept * Math.PI * Math.PI * stiffness / Math.pow(2.1 * length, 2));
  }

  @Test
  void engineerChoosesTheShareOfTheBucklingLoad() {
    String body = "body: {code: kds241450, effective_length_factor: 3, buckling_factor: 0.3}";
    near(
        value(calculate(SAND, BENT, body), "body.buckling"),
        0.3 * Math.PI * Math.PI * PIPE_STIFFNESS / Math.pow(3 * (6 + inSand(0.025)), 2));
  }

  @Test
  void loadPastBucklingFailsWithoutAnyMaterialLimits() {
    String pile = PIPE + ", length: 50 m, head_depth: -30 m";
    assertThat(only(calculate(SAND, pile, "", "strength, axial: 300 kN"), "body.strength").passes())
        .isFalse();
    assertThat(
            calculate(SAND, pile + ", grade: STP275", BRIDGE, "service, axial: 300 kN, shear: 1 kN")
                .verdict())
        .isEqualTo(Verdict.NG);
  }

  @Test
  void micropileInSoftSoil() {
    String soft = CLAY + ", modulus: 0.3 MPa";
    double euler = Math.PI * Math.PI * CASING_STIFFNESS / 144;
    double least =
        IntStream.range(1, 50)
            .mapToDouble(n -> n * n * euler + 300 * CASING_STIFFNESS / (n * n * euler))
            .min()
            .orElseThrow();
    near(value(calculate(soft, MICROPILE, FIXED), "body.critical"), least);
    near(value(calculate(soft, MICROPILE, ""), "body.critical"), Math.sqrt(300 * CASING_STIFFNESS));
    near(
        value(calculate(CLAY.replace("40 kPa", "5 kPa"), MICROPILE, ""), "body.critical"),
        Math.sqrt(335 * CASING_STIFFNESS));
    near(
        value(calculate(CLAY + ", modulus: 20 MPa", MICROPILE, ""), "body.critical"),
        Math.sqrt(20_000 * CASING_STIFFNESS));
    assertThat(wanted(calculate(SAND, MICROPILE, ""), "body.buckling"))
        .containsExactly("ground.layers[0].modulus");
    assertThat(
            wanted(
                calculate(SAND.replace("n: 20", "bond: 50 kPa"), MICROPILE, ""), "body.buckling"))
        .containsExactly("ground.layers[0].modulus");
  }

  @Test
  void micropileInAVoid() {
    double euler = Math.PI * Math.PI * CASING_STIFFNESS / 9;
    near(value(calculate(SAND, MICROPILE + ", void_length: 3 m", FIXED), "body.critical"), euler);
    near(value(calculate(SAND, MICROPILE + ", void_length: 3 m", ""), "body.critical"), euler / 4);
  }

  @Test
  void casingRespectsTheGroutsStrain() {
    String load = ", axial: 100 kN, shear: 5 kN";
    Calculation strong =
        calculate(SAND, MICROPILE.replace("550", "800"), "", "service" + load, "strength" + load);
    near(value(strong, "body.allowable"), 0.47 * 600e3 * Math.PI * 0.1053 * 0.009);
  }
}
