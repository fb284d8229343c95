package io.pilebook.methods.piles.driven;

import static io.pilebook.methods.piles.driven.Piles.AREA;
import static io.pilebook.methods.piles.driven.Piles.PERIMETER;
import static io.pilebook.methods.piles.driven.Piles.design;
import static io.pilebook.methods.piles.driven.Piles.pipe;
import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.refusedKeys;
import static io.pilebook.testing.Designs.value;
import static io.pilebook.testing.Designs.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.figure.Point;
import io.pilebook.methods.codes.kds115020_2016.ConeTip;
import io.pilebook.methods.codes.kds115020_2016.Span;
import io.pilebook.methods.codes.kds115020_2016.Trace;
import io.pilebook.model.Design;
import io.pilebook.testing.Designs;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConeTest {
  private static final String SAND = "soil: sand, thickness: 40 m";
  private static final String METHOD = "axial: { sand: cpt, clay: cpt }\n";

  /** Rows are "depth qc fs", in m, MPa and kPa; fs may be left out. */
  private static String sounding(String rows) {
    return "  cpt:\n"
        + Stream.of(rows.split(";"))
            .map(row -> row.strip().split(" "))
            .map(
                row ->
                    "    - { depth: "
                        + row[0]
                        + " m, qc: "
                        + row[1]
                        + " MPa"
                        + (row.length > 2 ? ", fs: " + row[2] + " kPa }\n" : " }\n"))
            .collect(Collectors.joining());
  }

  private static Calculation at(double length, String rows) {
    return calculate(pipe(length, sounding(rows) + METHOD, SAND));
  }

  /** The tip is at 10 m and D is 0.5 m: the windows are 10.35 to 12 m below, and 6 m above. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # uniform
          0 10 50; 30 10 50                                         | 10
          # 1 m into a strong layer: qc1 = 20, qc2 = (20 + 3 x 4)/4
          0 4 50; 9 4 50; 9 20 50; 30 20 50                         | 14
          # weak from 1 m below: down (20 + 4)/2, up 4, qc2 = 4
          0 20 50; 11 20 50; 11 4 50; 30 4 50                       | 6
          # a seam from 10.5 to 11 m governs at its foot: down 11, up 2, qc2 = 2
          0 20 50; 10.5 20 50; 10.5 2 50; 11 2 50; 11 20 50; 30 20 50 | 4.25
          # weak only below 4D
          0 20 50; 12 20 50; 12 1 50; 30 1 50                       | 20
          # a seam 1 m above the tip holds the path down over all that is higher
          0 20 50; 8.5 20 50; 8.5 4 50; 9 4 50; 9 20 50; 30 20 50   | 14
          # a seam within 0.7D: at y = 0.7 both ways average 8, and qc2 = 2
          0 16 50; 10 16 50; 10 2 50; 10.2 2 50; 10.2 16 50; 30 16 50 | 5
          # qc = z: the means are the values at 10.175 and 8 m
          0 0 50; 30 30 50                                          | 9.0875
          # qc = 30 - z: down 19, up 18, qc2 = 18
          0 30 50; 30 0 50                                          | 18.25
          """)
  void followsTheMinimumPath(String rows, double megapascals) {
    assertThat(value(at(10, rows), "axial.tip_unit")).isCloseTo(1000 * megapascals, within(1e-4));
  }

  @Test
  void agreesWithABruteForceSearchOnRandomSteps() {
    Random random = new Random(23);
    for (int trial = 0; trial < 25; trial++) {
      int[] qc = random.ints(65, 1, 30).toArray();
      String rows =
          IntStream.range(0, qc.length)
              .mapToObj(
                  i ->
                      (60 + i) / 10.0
                          + " "
                          + qc[i]
                          + " 50;"
                          + (61 + i) / 10.0
                          + " "
                          + qc[i]
                          + " 50")
              .collect(Collectors.joining(";"));
      Design design = Designs.design(pipe(10, sounding(rows) + METHOD, SAND));
      assertThat(ConeTip.unitResistance(design, new Sheet()).value())
          .isCloseTo(1000 * bruteForce(qc), within(1e-3));
    }
  }

  /** On cells of 25 mm from 6 m down, with the tip at the top of cell 160. */
  private static double bruteForce(int[] qc) {
    double first = Double.MAX_VALUE;
    double start = 0;
    for (int cells = 14; cells <= 80; cells++) {
      double least = Double.MAX_VALUE;
      double sum = 0;
      for (int cell = 160 + cells - 1; cell >= 160; cell--) {
        least = Math.min(least, qc[cell / 4]);
        sum += qc[cell / 4] + least;
      }
      if (sum / (2 * cells) < first - 1e-9) {
        first = sum / (2 * cells);
        start = least;
      }
    }
    double second = 0;
    for (int cell = 159; cell >= 0; cell--) {
      start = Math.min(start, qc[cell / 4]);
      second += start / 160;
    }
    return (first + second) / 2;
  }

  @Test
  void countsNothingAboveTheGround() {
    assertThat(value(at(2, "0 10 50; 30 10 50"), "axial.tip_unit"))
        .isCloseTo((10_000 + 5_000) / 2.0, within(1e-6));
  }

  @Test
  void takesTheLowerOfDuplicatesThatAreOutOfOrder() {
    assertThat(value(at(10, "30 8 50; 10 30 50; 0 8 50; 10 8 50"), "axial.tip_unit"))
        .isCloseTo(8000, within(1e-6));
  }

  @Test
  void rampsTheFrictionOverEightWidths() {
    assertThat(value(at(10, "0 10 50; 30 10 50"), "axial.shaft"))
        .isCloseTo(0.81 * 50 * PERIMETER * (2 + 6), within(1e-6));
    // With fs = 10 z the integrals are 10 x 4³/(3 x 4) and 5 (10² - 4²).
    assertThat(value(at(10, "0 10 0; 30 10 300"), "axial.shaft"))
        .isCloseTo(0.81 * PERIMETER * (160 / 3.0 + 420), within(1e-6));
  }

  @Test
  void readsTheFactorForTheSoilThePileAndTheCone() {
    String rows = sounding("0 5 47.9; 30 5 47.9");
    String concrete = "material: phc, diameter: 500 mm, length: 10 m";
    String clay = "soil: clay, thickness: 4 m";
    Calculation steel = calculate(pipe(10, rows + METHOD + "uplift: {}", clay, SAND));
    double shaft = 47.9 * PERIMETER * (0.72 * 2 + 0.81 * 6);
    assertThat(value(steel, "axial.design")).isCloseTo(0.5 * (shaft + 5000 * AREA), within(1e-6));
    assertThat(value(steel, "uplift.design")).isCloseTo(0.4 * shaft, within(1e-6));
    assertThat(
            value(
                calculate(design(concrete, "  cone: mechanical\n" + rows + METHOD, clay, SAND)),
                "axial.shaft"))
        .isCloseTo(47.9 * PERIMETER * (0.78 * 2 + 0.44 * 6), within(1e-6));
  }

  @Test
  void bridgesAShortGapAndGivesALongOneNoFriction() {
    Calculation brief = at(10, "0 10 50; 6 10 50; 6.1 10; 6.2 10 50; 30 10 50");
    assertThat(value(brief, "axial.shaft")).isCloseTo(0.81 * 50 * PERIMETER * 8, within(1e-6));
    Calculation gap = at(10, "0 10 50; 6 10 50; 7 10; 8 10 50; 30 10 50");
    assertThat(value(gap, "axial.shaft")).isCloseTo(0.81 * 50 * PERIMETER * 6, within(1e-6));
    assertThat(warnings(gap)).contains("driven.cpt.gap");
    assertThat(value(at(10, "5 10 50; 30 10 50"), "axial.shaft"))
        .isCloseTo(0.81 * 50 * PERIMETER * 5, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 10 50; 10.3 10 50",
        "0 10; 30 10",
        "5 10 50",
        "11 10 50; 30 10 50",
        "5 10 50; 5 12 50"
      })
  void refusesASoundingThatCannotServe(String rows) {
    assertThat(refusedKeys(pipe(10, sounding(rows) + METHOD, SAND))).containsOnly("ground.cpt");
  }

  @Test
  void warnsWhenTheSoundingStopsWithinFourWidths() {
    assertThat(warnings(at(10, "0 10 50; 10.35 10 50"))).contains("driven.cpt.partial");
    assertThat(warnings(at(10, "0 10 50; 12 10 50"))).doesNotContain("driven.cpt.partial");
  }

  @Test
  void thinsALongTraceButKeepsItsSpikes() {
    List<Span> spans =
        IntStream.range(0, 50_000)
            .mapToObj(i -> Span.level(i / 1000.0, (i + 1) / 1000.0, i == 31_234 ? 1 : 9))
            .toList();
    assertThat(new Trace(spans).outline())
        .hasSizeLessThanOrEqualTo(600)
        .contains(new Point(1, 31.234));
  }
}
