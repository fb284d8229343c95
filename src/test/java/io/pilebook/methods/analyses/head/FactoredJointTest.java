package io.pilebook.methods.analyses.head;

import static io.pilebook.methods.analyses.section.Piles.near;
import static io.pilebook.methods.analyses.section.Piles.wanted;
import static io.pilebook.testing.Designs.only;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.pilebook.calc.Calculation;
import io.pilebook.methods.analyses.section.Fibres;
import io.pilebook.testing.Designs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactoredJointTest {
  private static final String BARRED =
      """
      structure: road_bridge
      pile: { type: driven, material: steel_pipe, grade: STP275, diameter: 600 mm, thickness: 12 mm, corrosion: 2 mm }
      head:
        method: method_b
        cap: { concrete_strength: 27 MPa, thickness_above: 1000 mm, edge_distance: 900 mm }
        anchor_bars: { count: 8, size: D22, allowable_stress: 160 MPa, circle_diameter: 480 mm, length_in_cap: 900 mm, length_in_pile: 900 mm }
        allowable_bond: 1.4 MPa
      """;
  private static final String EMBEDDED =
      BARRED.replace("method_b", "method_a\n  embedment: 600 mm\n  pullout_depth: 400 mm");
  private static final String BOLTED =
      BARRED.replace("method_b", "composite_bolted")
          + """
        plate_area: 1000 cm2
        bolts: { count: 8, diameter: 20 mm, allowable_shear: 200 MPa, shear_strength: 500 MPa }
        support_bars: { count: 4, size: D22, lever_arm: 400 mm, allowable_stress: 150 MPa, length: 700 mm }
      """;
  private static final double TENSILE = 0.65 * 210 * Math.pow(31, 2.0 / 3);
  private static final double BARS = 8 * 387.1e-6;

  private static Calculation loaded(String design, String load) {
    return Designs.calculate(
        design
            + "loads:\n  - { name: S, limit_state: service, axial: 1 kN, shear: 1 kN }\n  - { name: U, limit_state: strength, "
            + load
            + " }");
  }

  private static double ratio(Calculation result, String check) {
    return only(result, "head.strength_" + check).ratio().orElseThrow();
  }

  @Test
  void theCapOfABridge() {
    Calculation result = loaded(BARRED, "axial: 2000 kN, shear: 200 kN");
    near(ratio(result, "bearing"), 2000 / (2 * 0.65 * 0.85 * 27e3 * Math.PI * 0.09));
    near(ratio(result, "punching"), 2000 / (0.4 * TENSILE * (Math.PI * 4.6 / 4 + 1.8)));
    near(ratio(result, "side_bearing"), 200 / (0.06 * 0.65 * 0.85 * 27e3));
    near(ratio(result, "edge_punching"), 200 / (0.6 * 2 * TENSILE));
    assertThat(result.notChecked()).isEmpty();
  }

  @Test
  void punchingInABuilding() {
    double tensile = 0.2 * Math.sqrt(27);
    double cotangent = Math.sqrt(tensile * (tensile + 18)) / tensile;
    double zone = 25 * Math.sqrt(0.005 / 27) - 1.5 / 27;
    double perimeter = Math.PI * 0.4 + 1.8;
    near(
        ratio(loaded(BARRED.replace("road_bridge", "building"), "axial: 2000 kN"), "punching"),
        2 / (0.75 * 0.75 * 1.25 * tensile * cotangent * zone * perimeter));
  }

  @Test
  void theVirtualColumnHasOnlyTheStressThatItsBarsDevelop() {
    double moment = Fibres.solid(0.8, 0.24, BARS, 0.65 * 0.85 * 27e3, 360e3).under(300).moment();
    assertThat(ratio(loaded(BARRED, "axial: 300 kN, moment_x: 250 kN*m"), "column"))
        .isCloseTo(250 / moment, withinPercentage(0.2));
    near(
        ratio(loaded(BARRED.replace("160 MPa", "150 MPa"), "axial: -300 kN"), "column"),
        300 / (270e3 * BARS));
    double developed = 4 * 2.25 * TENSILE * 0.4 / 0.0222;
    near(
        ratio(loaded(BARRED.replace("pile: 900", "pile: 400"), "axial: -300 kN"), "column"),
        300 / (0.9 * developed * BARS));
  }

  @Test
  void compositeConnections() {
    double bolts = 8 * 0.65 * 500e3 * Math.PI * 1e-4;
    double bars = 4 * 0.85 * 300e3 * 387.1e-6;
    near(
        ratio(loaded(BOLTED, "axial: -200 kN, moment_x: 90 kN*m"), "connection"),
        200 / (bolts + bars) + 90 / (0.15 * bolts + 0.1 * bars));
    near(
        ratio(loaded(BOLTED, "axial: 900 kN"), "compression"),
        900 / (0.65 * (0.85 * 2700 + 400e3 * BARS + 4 * 300e3 * 387.1e-6)));
    near(
        ratio(loaded(BOLTED.replace("bolted", "welded"), "axial: -900 kN"), "connection"),
        900 / (0.8 * 0.95 * 275e3 * Math.PI * 0.588 * 0.012));
    assertThat(
            wanted(loaded(BOLTED.replace(", shear_strength: 500 MPa", ""), "axial: 9 kN"), "head"))
        .containsExactly("head.bolts.shear_strength");
  }

  @ParameterizedTest
  @CsvSource({
    "'axial: 9000 kN'",
    "'axial: -3000 kN'",
    "'axial: 0 kN, shear: 1700 kN'",
    "'axial: 0 kN, moment_x: 900 kN*m'"
  })
  void everyActionCanFailEveryKindOfConnection(String action) {
    for (String design : List.of(BARRED, EMBEDDED, BOLTED, BOLTED.replace("bolted", "welded"))) {
      for (String structure :
          List.of("structure: road_bridge", "structure: building", "body: {code: kds115015}")) {
        assertThat(loaded(design.replace("structure: road_bridge", structure), action).checks())
            .as(design)
            .anyMatch(
                check ->
                    !check.passes() && "U".equals(check.load()) && !check.id().endsWith("pipe"));
      }
    }
  }

  @Test
  void extremeLoadsFollowTheBasisAndTheStructure() {
    String loads = "loads: [{ name: E, limit_state: extreme, axial: -300 kN }]";
    Calculation factored = Designs.calculate(BARRED + loads);
    near(ratio(factored, "column"), 300 / (400e3 * BARS));
    assertThat(Designs.unchecked(factored)).doesNotContain("head.extreme");
    String allowable = BARRED.replace("driven", "augered");
    near(
        only(Designs.calculate(allowable.replace("road", "railway") + loads), "head.anchor_tension")
            .capacity()
            .value(),
        1.4 * 160e3 * BARS);
    Calculation building =
        Designs.calculate(
            allowable.replace("road_bridge", "building")
                + "  extreme_stress_factor: 1.5\n"
                + loads);
    near(only(building, "head.anchor_tension").capacity().value(), 160e3 * BARS);
    assertThat(Designs.warnings(building)).contains("body.no_increase.ignored");
    near(only(building, "head.embedment").demand().value(), 0.075);
    near(only(building, "head.overhang").ratio().orElseThrow(), 0.1 / 0.6);
  }
}
