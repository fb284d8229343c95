package io.pilebook.methods.analyses.site;

import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.only;
import static io.pilebook.testing.Designs.unchecked;
import static io.pilebook.testing.Designs.value;
import static io.pilebook.testing.Designs.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Cell;
import io.pilebook.calc.Check;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.kds171000_2024.CyclicResistance;
import io.pilebook.testing.Designs;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import org.junit.jupiter.api.Test;

class LiquefactionTest {
  private static final double PERIMETER = Math.PI * 0.5;
  private static final String LOADS =
      """
      loads:
        - { name: U, limit_state: strength, axial: 500 kN, permanent_axial: 400 kN }
        - { name: E, limit_state: extreme, axial: 600 kN }
      """;

  /**
   * A crust, the layer in question, and firm clay with 100 kPa of friction and 900 kPa of bearing.
   */
  private static String site(String ground, String sand) {
    return """
        ground:
          water_table: 3 m
          %s
          layers:
            - { soil: sand, thickness: 3 m, unit_weight: 19 kN/m3, n: 10 }
            - { soil: sand, thickness: 3 m, unit_weight: 19 kN/m3, n: 8, %s }
            - { soil: clay, thickness: 40 m, unit_weight: 19 kN/m3, su: 100 kPa, alpha: 1 }
        pile: { type: driven, material: steel_pipe, grade: STP355, diameter: 500 mm, thickness: 12 mm, corrosion: 0 mm, length: 26 m }
        axial: { resistance_factor: 0.5 }
        """
        .formatted(ground, sand);
  }

  private static Variable stress(double value) {
    return Variable.of("σ′_v", Text.EMPTY, Measure.STRESS.base(value));
  }

  private static CyclicResistance spt(double blows, double fines, double stress) {
    return CyclicResistance.bySpt(
        Variable.of("N", Text.EMPTY, Measure.NUMBER.base(blows)),
        Variable.of("FC", Text.EMPTY, Measure.PERCENT.base(fines)),
        stress(stress),
        stress(stress),
        new Sheet());
  }

  /**
   * A reading of Idriss and Boulanger's log, worked by the code's equations in a separate script.
   */
  @Test
  void theResistanceOfOneReadingFollowsTheCode() {
    CyclicResistance found = spt(13.75, 0.14, 119.4);
    assertThat(found.correction().value()).isCloseTo(0.924, within(5e-4));
    assertThat(found.cleanSand().value()).isCloseTo(15.61, within(5e-3));
    assertThat(found.basic().value()).isCloseTo(0.1613, within(5e-5));
    assertThat(found.overburden().value()).isCloseTo(0.981, within(5e-4));
    assertThat(found.magnitude().value()).isCloseTo(1.126, within(5e-4));
  }

  /** Under one atmosphere CN is 1, and clean sand adds nothing, so that q is qc/Pa = 45. */
  @Test
  void aConeReadingFollowsTheCode() {
    CyclicResistance found =
        CyclicResistance.byCpt(
            stress(45 * 101.3),
            Variable.of("FC", Text.EMPTY, Measure.PERCENT.base(0)),
            stress(101.3),
            stress(101.3),
            new Sheet());
    assertThat(found.basic().value()).isCloseTo(0.0888, within(5e-5));
    assertThat(found.magnitude().value()).isCloseTo(1 + 0.376 * (0.09 + 1 / 64.0), within(1e-9));
  }

  @Test
  void theResistanceNeverFallsAsNRisesPastThePoles() {
    for (double stress : new double[] {5, 30, 100}) {
      double last = 0;
      for (int blows = 0; blows <= 45; blows++) {
        double ratio = spt(blows, 0.35, stress).ratio().value();
        assertThat(ratio).isFinite().isGreaterThanOrEqualTo(last);
        last = ratio;
      }
    }
  }

  @Test
  void theCodesFloorMakesOnlyAScreening() {
    String ground = site("spt: [{ depth: 4.5 m, n: 8 }]", "fines: 10 %");
    Calculation floor =
        calculate(ground + "seismic: { zone: I, return_period: 1000, site_class: S4 }");
    Calculation own = calculate(ground + "seismic: { acceleration: " + 0.154 * 1.492 + " g }");
    assertThat(value(floor, "liquefaction.factor"))
        .isCloseTo(value(own, "liquefaction.factor"), within(1e-9));
    assertThat(warnings(floor)).contains("seismic.only_screening");
    assertThat(warnings(own)).doesNotContain("seismic.only_screening");
  }

  @Test
  void groundWithoutReadingsOrFinesIsNotChecked() {
    String quake = LOADS + "seismic: { acceleration: 0.2 }";
    assertThat(unchecked(calculate(site("", "fines: 10 %") + quake))).contains("liquefaction");
    assertThat(unchecked(calculate(site("spt: [{ depth: 4.5 m, n: 8 }]", "") + quake)))
        .contains("liquefaction");
    assertThat(unchecked(calculate(site("spt: [{ depth: 3 m, n: 30 }]", "") + quake)))
        .contains("liquefaction");
    assertThat(unchecked(calculate(site("spt: [{ depth: 4.5 m, n: 26 }]", "") + quake)))
        .doesNotContain("liquefaction");
    assertThat(unchecked(calculate(site("", "liquefiable: false") + LOADS)))
        .doesNotContain("liquefaction");
  }

  @Test
  void aLiquefiedLayerLosesItsFrictionAndTheCrustThenDrags() {
    Calculation result = calculate(site("", "liquefiable: true") + LOADS);
    double crust = 1.9 * 10 * 3 * PERIMETER;
    double clay = 100 * 20 * PERIMETER + 900 * Math.PI / 16;
    assertThat(only(result, "axial.liquefied").load()).isEqualTo("E");
    assertThat(only(result, "axial.liquefied").capacity().value())
        .isCloseTo(0.5 * (crust + clay), within(1e-6));
    Check after = only(result, "downdrag.after_liquefaction");
    assertThat(after.demand().value()).isCloseTo(400 + 1.8 * crust, within(1e-6));
    assertThat(after.capacity().value()).isCloseTo(0.5 * clay, within(1e-6));
  }

  @Test
  void aLiquefiedLayerKeepsTheEngineersShare() {
    Calculation result = calculate(site("", "liquefiable: true, liquefied_factor: 0.25") + LOADS);
    double lost = 0.75 * 1.9 * 8 * 3 * PERIMETER;
    assertThat(only(result, "axial.liquefied").capacity().value())
        .isCloseTo(value(result, "axial.design") - 0.5 * lost, within(1e-6));
  }

  @Test
  void aPileCanBuckleWhereItsSupportHasLiquefied() {
    Calculation result =
        calculate(site("", "liquefiable: true") + "body: { code: kds241450 }\n" + LOADS);
    assertThat(result.checks()).anyMatch(check -> check.id().endsWith(".unsupported"));
  }

  @Test
  void extremeLoadsMeetTheirOwnScour() {
    Calculation result =
        calculate(site("scour: 1 m\n  extreme_scour: 3 m", "liquefiable: false") + LOADS);
    double lost = 1.9 * 10 * 2 * PERIMETER;
    assertThat(only(result, "axial.scour").load()).isEqualTo("E");
    assertThat(only(result, "axial.scour").capacity().value())
        .isCloseTo(value(result, "axial.design") - 0.5 * lost, within(1e-6));
    assertThat(Designs.refusedKeys(site("extreme_scour: 3 m", "liquefiable: false") + LOADS))
        .containsExactly("ground.scour");
  }

  /** With nothing from the top 6 m, the pile stands as it would with that much free length. */
  @Test
  void liquefiedGroundGivesNoLateralSupport() {
    String pile =
        """
  pile: { type: driven, material: steel_pipe, diameter: 500 mm, thickness: 12 mm, corrosion: 0 mm, length: 30 m, head_depth: %s }
  group: { rows: 2, columns: 2, spacing: 2 m }
  lateral: { method: displacement, group_efficiency: 0.8, extreme_displacement_limit: 100 mm }
  loads: [{ name: E, limit_state: extreme, axial: 600 kN, shear_x: 100 kN }]
  ground:
    water_table: 0 m
    layers:
  %s
      - { soil: clay, thickness: 40 m, unit_weight: 19 kN/m3, su: 100 kPa, subgrade_modulus: 20000 kN/m3 }
  """;
    String loose =
        "    - { soil: sand, thickness: 6 m, unit_weight: 19 kN/m3, n: 5, friction_angle: 28 deg, subgrade_modulus: 9000 kN/m3, liquefiable: true }";
    Calculation shaken = calculate(pile.formatted("0 m", loose));
    Calculation standing = calculate(pile.formatted("-6 m", ""));
    assertThat(shaken.tables().get("springs_weakened").rows().get(1).cells().get(6))
        .isInstanceOfSatisfying(
            Cell.Value.class,
            sway ->
                assertThat(sway.amount().value())
                    .isCloseTo(value(standing, "spring.seismic_k1"), within(1.0))
                    .isLessThan(value(shaken, "spring.seismic_k1") / 2));
    assertThat(shaken.checks()).anyMatch(check -> check.id().matches("lateral.*liquefied"));
  }
}
