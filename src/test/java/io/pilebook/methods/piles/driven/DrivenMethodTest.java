package io.pilebook.methods.piles.driven;

import static io.pilebook.methods.piles.driven.Piles.AREA;
import static io.pilebook.methods.piles.driven.Piles.PERIMETER;
import static io.pilebook.methods.piles.driven.Piles.PIPE;
import static io.pilebook.methods.piles.driven.Piles.design;
import static io.pilebook.methods.piles.driven.Piles.pipe;
import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.refusedKeys;
import static io.pilebook.testing.Designs.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Cell;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.testing.Audit;
import io.pilebook.testing.Designs;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrivenMethodTest {
  private static final String SAND = "soil: sand, thickness: 6 m, n: 10";
  private static final String CLAY = "soil: clay, thickness: 30 m, su: 100 kPa, alpha: 0.5";

  private static String rock(String joints) {
    return "soil: hard_rock, thickness: 20 m, qu: 50 MPa, " + joints;
  }

  @Test
  void factorsEachSliceByItsOwnMethod() {
    Calculation result = calculate(pipe(14, "uplift: {}", SAND, CLAY));
    double sand = 19 * PERIMETER * 6;
    double clay = 50 * PERIMETER * 8;
    assertThat(value(result, "axial.design"))
        .isCloseTo(0.3 * sand + 0.35 * (clay + 900 * AREA), within(1e-6));
    assertThat(value(result, "uplift.design")).isCloseTo(0.25 * (sand + clay), within(1e-6));
  }

  @Test
  void anHPileIsABoxThatDisplacesNothing() {
    Calculation result =
        calculate(
            design(
                "material: steel_h, diameter: 300 mm, flange_width: 200 mm, length: 5 m",
                "",
                SAND,
                CLAY));
    assertThat(value(result, "axial.shaft")).isCloseTo(9.6 * 1.0 * 5, within(1e-9));
    assertThat(value(result, "axial.tip"))
        .isCloseTo(400 * 0.77 * Math.log10(19.2) * 10 * 0.06, within(1e-6));
  }

  @Test
  void aFreeLengthCarriesNothing() {
    Calculation result =
        calculate(design(PIPE + ", head_depth: -3 m, length: 8 m", "", SAND, CLAY));
    assertThat(value(result, "axial.shaft")).isCloseTo(19 * PERIMETER * 5, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"6, 1", "7, 1.8", "12, 3.4"})
  void limitsTheDepthFactorInRock(double length, double factor) {
    Calculation result =
        calculate(
            pipe(length, "uplift: {}", SAND, rock("joint_spacing: 500 mm, joint_aperture: 5 mm")));
    double shaft = 19 * PERIMETER * 6;
    assertThat(value(result, "axial.design"))
        .isCloseTo(0.45 * 3 * 50_000 * 0.2 * factor * AREA + 0.3 * shaft, within(1e-6));
    assertThat(value(result, "uplift.design")).isCloseTo(0.25 * shaft, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "301, 301, 6.3, false,",
    "301, 301, 24, true,",
    "300, 301, 1, false, pile.diameter",
    "500, 300, 1, false, ground.layers[1].joint_spacing",
    "500, 400, 6.4, false, ground.layers[1].joint_aperture",
    "500, 400, 25, true, ground.layers[1].joint_aperture"
  })
  void needsEveryConditionOnRock(
      int width, int spacing, double aperture, boolean filled, String key) {
    String joints =
        "joint_spacing: "
            + spacing
            + " mm, joint_aperture: "
            + aperture
            + " mm, joints_filled: "
            + filled;
    assertThat(
            refusedKeys(design("diameter: " + width + " mm, length: 7 m", "", SAND, rock(joints))))
        .isEqualTo(Stream.ofNullable(key).toList());
  }

  @Test
  void comparesEveryMethodThatTheInputsAllow() {
    Calculation result =
        calculate(
            pipe(14, "axial: { resistance_factor: 0.9 }", SAND + ", friction_angle: 32 deg", CLAY));
    Table table =
        result
            .blocks()
            .flatMap(block -> block instanceof Table found ? Stream.of(found) : Stream.empty())
            .filter(found -> found.caption().key().equals("driven.compare.title"))
            .findFirst()
            .orElseThrow();
    // α and λ in clay, each with the SPT and Nordlund in sand; the first is the design's own.
    assertThat(table.rows())
        .extracting(Table.Row::emphasised)
        .containsExactly(true, false, false, false);
    assertThat(((Cell.Value) table.rows().get(0).cells().get(4)).amount().value())
        .isCloseTo(0.3 * 19 * PERIMETER * 6 + 0.35 * (400 * PERIMETER + 900 * AREA), within(1e-6));
  }

  @Test
  void itsProvisionsAreWorded() {
    Audit.wording(new DrivenMethod().provisions());
  }

  @ParameterizedTest
  @CsvSource({"alpha, spt", "beta, nordlund", "lambda, spt"})
  void splittingAUniformLayerChangesNoShaftResistance(String clay, String sand) {
    Random random = new Random(7);
    String methods = "axial: { clay: " + clay + ", sand: " + sand + " }";
    for (int trial = 0; trial < 12; trial++) {
      String upper =
          "soil: sand, n: "
              + random.nextInt(5, 50)
              + ", friction_angle: "
              + random.nextInt(26, 40)
              + " deg, bottom: ";
      String lower =
          "soil: clay, ocr: "
              + random.nextInt(1, 9)
              + ", su: "
              + random.nextInt(20, 200)
              + " kPa, bottom: ";
      String bearing = "soil: sand, n: 40, friction_angle: 38 deg, bottom: 40 m";
      String first = random.nextInt(1, 1200) / 100.0 + " m";
      String second = random.nextInt(1201, 2500) / 100.0 + " m";
      assertThat(
              resistance(
                      pipe(
                          27,
                          methods,
                          upper + first,
                          upper + "12 m",
                          lower + second,
                          lower + "25 m",
                          bearing))
                  .shaft()
                  .value())
          .isCloseTo(
              resistance(pipe(27, methods, upper + "12 m", lower + "25 m", bearing))
                  .shaft()
                  .value(),
              withinPercentage(1e-7));
    }
  }

  @ParameterizedTest
  @CsvSource({"alpha, spt", "beta, nordlund", "lambda, cpt", "cpt, cpt"})
  void otherUnitsChangeNothing(String clay, String sand) {
    Random random = new Random(11);
    for (int trial = 0; trial < 8; trial++) {
      long seed = random.nextLong();
      double metric = resistance(inUnits(seed, clay, sand, "m", 1, "kPa", 1)).design().value();
      assertThat(
              resistance(inUnits(seed, clay, sand, "ft", 0.3048, "tf/m2", 9.80665))
                  .design()
                  .value())
          .isCloseTo(metric, withinPercentage(1e-6));
      assertThat(
              resistance(inUnits(seed, clay, sand, "mm", 0.001, "kgf/cm2", 98.0665))
                  .design()
                  .value())
          .isCloseTo(metric, withinPercentage(1e-6));
    }
  }

  private static String inUnits(
      long seed,
      String clay,
      String sand,
      String length,
      double metres,
      String stress,
      double kilopascals) {
    Random random = new Random(seed);
    Function<Double, String> size = value -> value / metres + " " + length;
    Function<Double, String> pressure = value -> value / kilopascals + " " + stress;
    return design(
        "material: phc, diameter: "
            + size.apply(random.nextInt(35, 80) / 100.0)
            + ", length: "
            + size.apply(random.nextInt(12, 25) * 1.0),
        "  cpt:\n    - { depth: 0 m, qc: "
            + pressure.apply(2000.0)
            + ", fs: "
            + pressure.apply(20.0)
            + " }\n    - { depth: "
            + size.apply(40.0)
            + ", qc: "
            + pressure.apply(20_000.0)
            + ", fs: "
            + pressure.apply(150.0)
            + " }\naxial: { clay: "
            + clay
            + ", sand: "
            + sand
            + " }",
        "soil: clay, ocr: 2, thickness: "
            + size.apply(random.nextInt(3, 13) * 1.0)
            + ", su: "
            + pressure.apply(random.nextInt(3, 12) * 10.0),
        "soil: sand, n: 30, friction_angle: 35 deg, thickness: " + size.apply(40.0));
  }

  private static AxialResistance resistance(String file) {
    return new DrivenMethod().compression(Designs.design(file), new Sheet());
  }
}
