package io.pilebook.methods.analyses.site;

import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.only;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Check;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The groups' forces come from a separate frame analysis, with beam elements on springs. */
class AxialShearTest {
  private static final String RAKED = ", batter_x: [-1:4, 1:4]";

  /** 1.8 times a friction of 2N = 30 kPa over the 2 m of crust. */
  private static final double DRAG = 1.8 * 30 * Math.PI * 0.508 * 2;

  private static final String SOLVED = "lateral: {method: displacement}\n";

  private static String site(double liquefied, String pile) {
    return """
        structure: road_bridge
        basis: limit_state
        seismic: {acceleration: 0.2 g}
        body: {extreme_limit: strength}
        ground:
          water_table: 0 m
          layers:
            - {soil: sand, thickness: 2 m, unit_weight: 19 kN/m3, n: 15, friction_angle: 32 deg, liquefiable: false}
            - {soil: sand, thickness: %s m, unit_weight: 19 kN/m3, n: 8, friction_angle: 30 deg, liquefiable: true}
            - {soil: sand, thickness: 30 m, unit_weight: 19 kN/m3, n: 40, friction_angle: 36 deg, liquefiable: false}
        axial: {formula: n250, resistance_factor: 0.4}
        pile: {type: augered, material: steel_pipe, grade: STP355, corrosion: 0 mm, %s}
        """
        .formatted(liquefied, pile);
  }

  private static String group(String batter) {
    return "group: {rows: 3, columns: 2, spacing: 1.5 m" + batter + "}\n";
  }

  private static Calculation settled(String sections) {
    return calculate(
        site(8, "diameter: 508 mm, thickness: 12 mm, length: 22 m")
            + sections
            + "loads: [{name: S, limit_state: strength, axial: 6400 kN, shear_x: 1200 kN}]");
  }

  private static Calculation shaken(String batter, String forces) {
    return calculate(
        site(18, "diameter: 406 mm, thickness: 9 mm, length: 30 m")
            + SOLVED
            + group(batter)
            + "loads: [{name: E, limit_state: extreme, "
            + forces
            + "}]");
  }

  private static double demand(Calculation result, String id) {
    return only(result, id).demand().value();
  }

  @ParameterizedTest
  @CsvSource({"true, 1302.38, false", "false, 1240.16, true"})
  void theDragAfterLiquefactionJoinsTheShearsAxialForce(
      boolean raked, double force, boolean passes) {
    Calculation result = settled(SOLVED + group(raked ? RAKED : ""));

    Check dragged = only(result, "downdrag.after_liquefaction");
    assertThat(dragged.demand().value()).isCloseTo(force + DRAG, within(0.05));
    assertThat(dragged.passes()).isEqualTo(passes);
    assertThat(result.checks())
        .noneMatch(check -> check.id().matches("lateral.*after_liquefaction"));
  }

  @Test
  void andTheForceFromFixingMoments() {
    Calculation result = settled(group(""));

    assertThat(demand(result, "downdrag.fixing.after_liquefaction"))
        .isCloseTo(1303.65 + DRAG, within(0.05));
    assertThat(only(result, "downdrag.fixing.after_liquefaction").passes()).isFalse();
  }

  @Test
  void aBatteredColumnCarriesTheShear() {
    Calculation result = shaken(RAKED, "axial: 3450 kN, shear_x: 250 kN");

    // Vertical piles that each carry the frame's 730.89 kN, over the same length but for the slope.
    double upright =
        demand(shaken("", "axial: " + 6 * 730.89 + " kN"), "body.strength.unsupported");
    double unsheared = demand(shaken(RAKED, "axial: 3450 kN"), "body.strength.unsupported");
    Check column = only(result, "body.strength.unsupported");
    assertThat(column.demand().value()).isGreaterThan(upright);
    assertThat(unsheared).isLessThan(1);
    assertThat(column.passes()).isFalse();
    assertThat(result.warnings().toString()).doesNotContain("leaning_free");
  }

  @Test
  void butNoneAcrossItsBatter() {
    assertThat(
            demand(shaken(RAKED, "axial: 3450 kN, shear_y: 250 kN"), "body.strength.unsupported"))
        .isEqualTo(demand(shaken(RAKED, "axial: 3450 kN"), "body.strength.unsupported"));
  }

  private static Calculation tripod(double shear) {
    return calculate(
        """
            seismic: {acceleration: 0.2 g}
            ground:
              water_table: 0 m
              layers:
                - {soil: sand, thickness: 2 m, unit_weight: 19 kN/m3, n: 15, modulus: 40 MPa, liquefiable: false}
                - {soil: sand, thickness: 4 m, unit_weight: 19 kN/m3, n: 8, modulus: 20 MPa, liquefiable: true}
                - {soil: sand, thickness: 30 m, unit_weight: 19 kN/m3, n: 40, modulus: 90 MPa, liquefiable: false}
            pile: {type: micropile, material: steel_pipe, grade: STP355, diameter: 150 mm, hole_diameter: 200 mm, thickness: 10 mm, corrosion: 0 mm, length: 15 m, batter: 15 deg, tripod: true}
            loads:
              - {name: S, limit_state: strength, axial: 300 kN, shear: %1$s kN}
              - {name: E, limit_state: extreme, axial: 300 kN, shear: %1$s kN}
            """
            .formatted(shear));
  }

  @Test
  void aTripodsLegCarriesItInBoth() {
    Calculation result = tripod(40);

    double angle = Math.toRadians(15);
    double sway = 2 * 40 / (3 * Math.sin(angle));
    assertThat(demand(result, "downdrag.after_liquefaction"))
        .isCloseTo(demand(tripod(0), "downdrag.after_liquefaction") + sway, within(1e-6));
    assertThat(demand(result, "body.buckling.unsupported"))
        .isCloseTo(300 / (3 * Math.cos(angle)) + sway, within(1e-6));
  }
}
