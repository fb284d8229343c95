package io.pilebook.methods.analyses.head;

import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.checks;
import static io.pilebook.testing.Designs.refusedKeys;
import static io.pilebook.testing.Designs.value;
import static io.pilebook.testing.Designs.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.NotChecked;
import io.pilebook.calc.figure.Plot;
import io.pilebook.calc.figure.Point;
import io.pilebook.model.keys.Key;
import io.pilebook.testing.Audit;
import io.pilebook.testing.Designs;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompositeConnectionTest {
  private static final String BOLTED =
      """
      pile: { type: driven, material: steel_pipe, diameter: 500 mm, thickness: 10 mm, corrosion: 2 mm, allowable_stress: 140 MPa }
      head:
        method: composite_bolted
        bolts: { count: 8, diameter: 20 mm, allowable_shear: 200 MPa }
        support_bars: { count: 4, size: D22, lever_arm: 400 mm, allowable_stress: 150 MPa }
        anchor_bars: { count: 8, size: D19, allowable_stress: 150 MPa, circle_diameter: 400 mm }
        plate_area: 1000 cm2
        allowable_bearing: 12 MPa
        cap: { concrete_strength: 27 MPa }
      """;
  private static final double BOLT = 20 * Math.PI;
  private static final double BAR = 58.065;
  private static final double MOMENT = BOLT + 0.4 * BAR;
  private static final double TENSION = 8 * BOLT + 4 * BAR;

  private static Calculation loaded(String design, String state, double axial, double moment) {
    return calculate(
        design
            + "loads: [{ name: A, limit_state: %s, axial: %s kN, moment_x: %s kN*m }]"
                .formatted(state, axial, moment));
  }

  private static boolean passes(Calculation result, String id) {
    return Designs.only(result, id).passes();
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 6, 8, 14})
  void theBoltMomentIsTheSumOverOneSide(int count) {
    double sum =
        IntStream.range(0, count)
            .mapToDouble(i -> Math.cos(0.1 + 2 * Math.PI * i / count))
            .filter(cos -> cos > 0)
            .map(cos -> cos * cos)
            .sum();
    Calculation result = calculate(BOLTED.replace("bolts: { count: 8", "bolts: { count: " + count));
    assertThat(value(result, "head.bolt_moment")).isCloseTo(BOLT * 0.5 * sum, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-300, 0, 600})
  void compressionRaisesTheAllowableMomentAndTensionLowersIt(double axial) {
    double allowed = MOMENT * (1 + axial / TENSION);
    assertThat(passes(loaded(BOLTED, "service", axial, allowed - 0.01), "head.connection"))
        .isTrue();
    assertThat(passes(loaded(BOLTED, "service", axial, -allowed - 0.01), "head.connection"))
        .isFalse();
  }

  /**
   * The anchor bars allow 343.8 kN, the connection 734.9 kN, and compression is limited to 1776.06
   * kN.
   */
  @ParameterizedTest
  @CsvSource({
    "anchor_tension, -343, -344",
    "tension, -734, -735",
    "connection, -734, -735",
    "compression, 1776, 1777",
    "pipe, 1717, 1718",
    "pipe, -1717, -1718"
  })
  void axialLimits(String check, double passing, double failing) {
    assertThat(passes(loaded(BOLTED, "service", passing, 0), "head." + check)).isTrue();
    assertThat(passes(loaded(BOLTED, "service", failing, 0), "head." + check)).isFalse();
  }

  @Test
  void theLeastBoltCountPassesAndTwoFewerFail() {
    int least = (int) value(loaded(BOLTED, "service", -100, 150), "head.least_bolt_count");
    for (int count : List.of(least, least - 2)) {
      Calculation result =
          loaded(
              BOLTED.replace("bolts: { count: 8", "bolts: { count: " + count),
              "service",
              -100,
              150);
      assertThat(passes(result, "head.connection")).isEqualTo(count == least);
    }
    assertThat(loaded(BOLTED, "service", 0, 5000).values())
        .doesNotContainKey("head.least_bolt_count");
  }

  @Test
  void extremeLoadsGetOnlyTheIncreaseThatTheEngineerGives() {
    String raised = BOLTED + "  extreme_stress_factor: 1.5\n";
    Calculation unstated =
        loaded(BOLTED.replace("type: driven", "type: augered"), "extreme", 0, 1.49 * MOMENT);
    assertThat(checks(unstated, "head.connection")).isEmpty();
    assertThat(unstated.notChecked())
        .filteredOn(item -> item.id().equals("head.extreme"))
        .flatMap(NotChecked::keys)
        .containsExactly("head.extreme_stress_factor");
    assertThat(passes(loaded(raised, "extreme", 0, 1.51 * MOMENT), "head.connection")).isFalse();
    assertThat(passes(loaded(raised, "extreme", 0, 1.49 * MOMENT), "head.connection")).isTrue();
    assertThat(passes(loaded(raised, "service", 0, 1.49 * MOMENT), "head.connection")).isFalse();
    assertThat(checks(loaded(raised, "extreme", -1, 0), "head.tension").get(0).capacity().value())
        .isCloseTo(1.5 * TENSION, within(1e-9));
  }

  @Test
  void aWeldHasNinetyFivePercentOfTheUncorrodedPipe() {
    Calculation result = loaded(BOLTED.replace("bolted", "welded"), "service", 500, 100);
    double moment = 0.95 * 140e3 * Math.PI * (Math.pow(0.5, 4) - Math.pow(0.48, 4)) / 16;
    double tension = 0.95 * 140e3 * Math.PI * 0.49 * 0.01;
    assertThat(value(result, "head.moment")).isCloseTo(moment, within(1e-9));
    assertThat(value(result, "head.pipe_moment"))
        .isCloseTo(
            140e3 * Math.PI * (Math.pow(0.496, 4) - Math.pow(0.48, 4)) / 32 / 0.496, within(1e-9));
    assertThat(checks(result, "head.connection").get(0).demand().value())
        .isCloseTo(500 / tension + 100 / moment, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bolted", "welded"})
  void supportBarsNeedTheirAnchorage(String kind) {
    String design =
        BOLTED.replace("bolted", kind).replace("lever_arm", "length: 500 mm, lever_arm")
            + "  allowable_bond: 1.4 MPa\n";
    assertThat(passes(calculate(design), "head.anchorage_support")).isFalse();
  }

  @Test
  void aConnectionWeakerThanTheColumnIsWarnedOf() {
    assertThat(warnings(calculate(BOLTED))).doesNotContain("head.hierarchy.weak");
    assertThat(warnings(calculate(BOLTED.replace("D19", "D32")))).contains("head.hierarchy.weak");
  }

  @Test
  void theDiagramShowsBothExtremePilesOfEachLoad() {
    String group =
        """
        group: { rows: 2, columns: 2, spacing: 2 m }
        loads:
          - { name: A, limit_state: service, axial: 800 kN, moment_x: 400 kN*m }
          - { name: B, limit_state: strength, axial: 900 kN }
        """;
    assertThat(Designs.figures(calculate(BOLTED + group), Plot.class).get(0).series())
        .filteredOn(series -> series.style() == Plot.Style.DOTS)
        .flatMap(Plot.Series::points)
        .containsExactly(new Point(0, 300), new Point(0, 100));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      bolts: { count: 8       | bolts: { count: 7        | head.bolts.count
      bolts: { count: 8       | bolts: { count: 80       | head.bolts.count
      count: 4                | count: 5                 | head.support_bars.count
      lever_arm: 400          | lever_arm: 481           | head.support_bars.lever_arm
      circle_diameter: 400    | circle_diameter: 520     | head.anchor_bars.circle_diameter
      1000 cm2                | 2000 cm2                 | head.plate_area
      steel_pipe              | phc                      | head.method
      method: composite_bolted | embedment: 100 mm       | head.method
      cap: {                  | cap: { edge_distance: 250 mm, | head.cap.edge_distance
      """)
  void whatCannotBeBuiltIsRefused(String from, String to, String key) {
    assertThat(refusedKeys(BOLTED.replace(from, to))).containsExactly(key);
  }

  @Test
  void itsProvisionsAndKeysAreWorded() {
    HeadAnalysis method = new HeadAnalysis();
    Audit.wording(List.of(method.provisions(), method.keys().stream().map(Key::label).toList()));
  }
}
