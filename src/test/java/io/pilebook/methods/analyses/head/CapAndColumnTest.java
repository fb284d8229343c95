package io.pilebook.methods.analyses.head;

import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.checks;
import static io.pilebook.testing.Designs.value;
import static io.pilebook.testing.Designs.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.pilebook.calc.Block;
import io.pilebook.calc.Calculation;
import io.pilebook.calc.Check;
import io.pilebook.calc.NotChecked;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CapAndColumnTest {
  private static final String METHOD_B =
      """
      pile: { type: augered, material: phc, diameter: 500 mm }
      head:
        method: method_b
        cap: { concrete_strength: 25 MPa, thickness_above: 700 mm, edge_distance: 1 m }
        anchor_bars: { count: 8, size: D22, allowable_stress: 160 MPa, circle_diameter: 260 mm, length_in_cap: 553 mm, length_in_pile: 554 mm }
        allowable_bond: 1.6 MPa
        modular_ratio: 15
      """;
  private static final String METHOD_A =
      METHOD_B.replace("method_b", "method_a") + "  embedment: 600 mm\n  pullout_depth: 300 mm\n";

  private static Calculation loaded(String design, double axial, double shear, double moment) {
    return calculate(
        design
            + "loads: [{ name: A, limit_state: service, axial: %s kN, shear: %s kN, moment_y: %s kN*m }]"
                .formatted(axial, shear, moment));
  }

  private static void expect(Calculation result, String id, double demand, double capacity) {
    assertThat(checks(result, "head." + id))
        .singleElement()
        .satisfies(
            check -> {
              assertThat(check.demand().value()).isCloseTo(demand, within(1e-6 + 2e-4 * demand));
              assertThat(check.capacity().value()).isCloseTo(capacity, withinPercentage(1e-6));
            });
  }

  private static List<String> omitted(Calculation result) {
    return result.notChecked().stream()
        .map(NotChecked::id)
        .filter(id -> id.startsWith("head"))
        .toList();
  }

  @Test
  void methodBOnAPhcPile() {
    Calculation result = loaded(METHOD_B, 1200, 60, 40);
    expect(result, "bearing", 1200 / (Math.PI / 16), 12_500);
    expect(result, "punching", 1200 / ((0.3 * Math.PI + 2) * 0.7), 800);
    expect(result, "side_bearing", 1200, 6250);
    expect(result, "edge_punching", 60 / (0.75 * 2.2), 800);
    // D22 at 160 MPa needs 100 × 387.1 / (22.2 π) = 555.0 mm.
    expect(result, "anchorage_cap", 0.55504, 0.553);
    expect(result, "anchorage_pile", 0.55504, 0.554);
    assertThat(omitted(result)).isEmpty();
  }

  @Test
  void nearAnEdgeBearingSpreadsLessAndPunchingTakesTheCorner() {
    Calculation result = loaded(METHOD_B.replace("1 m }", "400 mm }"), 1200, 0, 0);
    expect(result, "bearing", 1200 / (Math.PI / 16), 1.6 * 6250);
    expect(result, "punching", 1200 / ((0.3 * Math.PI + 0.8) * 0.7), 800);
    expect(
        loaded(METHOD_B.replace(", edge_distance: 1 m", ""), 1200, 0, 0),
        "bearing",
        1200 / (Math.PI / 16),
        6250);
  }

  /** The two perimeters are equal at 3π(D + h)/8 = 1,414 mm from the edges. */
  @ParameterizedTest
  @CsvSource({"599, 2.14048", "601, 2.14448", "1400, 3.74248", "1420, 3.76991"})
  void punchingTakesTheShorterPerimeter(int edge, double perimeter) {
    Calculation result = loaded(METHOD_B.replace("1 m }", edge + " mm }"), 1200, 0, 0);
    expect(result, "punching", 1200 / (perimeter * 0.7), 800);
  }

  @Test
  void theVirtualColumnIsNoWiderThanTheCap() {
    Calculation result = loaded(METHOD_B.replace("1 m }", "300 mm }"), 1200, 0, 0);
    expect(result, "column_concrete", 1200 / (Math.PI * 0.09 + 15 * 8 * 387.1e-6), 10_000);
  }

  @Test
  void aLoadThatGovernsBothMaterialsIsSolvedOnceInPrint() {
    assertThat(loaded(METHOD_B, 300, 0, 90).blocks())
        .filteredOn(Block.Solved.class::isInstance)
        .hasSize(1);
  }

  @Test
  void aRigidJointAnalysedAsAHingeIsWarnedOf() {
    String group =
        METHOD_B.replace("augered,", "driven, length: 30 m,")
            + """
            ground: { water_table: none, layers: [{ soil: sand, thickness: 40 m, unit_weight: 18 kN/m3, n: 20 }] }
            group: { rows: 2, columns: 2, spacing: 2 m, cap_contact: true }
            """;
    assertThat(warnings(loaded(group, 500, 60, 0))).doesNotContain("head.unrestrained");
    assertThat(warnings(loaded(group + "lateral: { head: free }\n", 500, 60, 0)))
        .contains("head.unrestrained");
  }

  @Test
  void methodATakesMomentAndTensionOnTheConcrete() {
    Calculation result = loaded(METHOD_A, -200, 60, 90);
    expect(result, "side_bearing", 4 * 60 / 0.3 + 6 * 90 / 0.18, 6250);
    expect(result, "pullout", 200 / (Math.PI * 0.8 * 0.3), 800);
    assertThat(checks(result, "head.column_steel")).isEmpty();
    assertThat(omitted(result)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"a, 500, true", "a, 499, false", "b, 100, true", "b, 99, false"})
  void embedmentDependsOnTheMethod(String method, int depth, boolean passes) {
    Calculation result =
        calculate(METHOD_B.replace("method_b", method) + "  embedment: " + depth + " mm");
    assertThat(checks(result, "head.embedment")).map(Check::passes).containsExactly(passes);
  }

  /**
   * A plane of stress is summed over thin strips and single bars; the analysis must find it again.
   */
  @ParameterizedTest
  @CsvSource({"3000, 0", "3000, 5000", "500, 20000", "-4000, 30000", "-6000, 9000", "-5000, 0"})
  void theVirtualColumnAgreesWithFibres(double centre, double gradient) {
    double axial = 0;
    double moment = 0;
    int strips = 20_000;
    for (int i = 0; i < strips; i++) {
      double y = -0.35 + 0.7 * (i + 0.5) / strips;
      double force =
          Math.max(0, centre + gradient * y) * 2 * Math.sqrt(0.35 * 0.35 - y * y) * 0.7 / strips;
      axial += force;
      moment += force * y;
    }
    double barStress = 0;
    for (int i = 0; i < 8; i++) {
      double y = 0.13 * Math.cos(Math.PI * i / 4);
      double stress = 15 * (centre + gradient * y);
      axial += stress * 387.1e-6;
      moment += stress * 387.1e-6 * y;
      barStress = Math.max(barStress, Math.abs(stress));
    }
    Calculation result =
        loaded(METHOD_B, Math.rint(axial * 1e3) / 1e3, 0, Math.rint(moment * 1e3) / 1e3);
    expect(result, "column_concrete", Math.max(0, centre + 0.35 * gradient), 10_000);
    expect(result, "column_steel", barStress, 160_000);
    assertThat(result.blocks())
        .noneMatch(block -> block instanceof Block.Solved solved && solved.residual() > 1e-8);
  }

  @Test
  void theColumnsAllowableMomentBringsOneMaterialToItsLimit() {
    Calculation result = loaded(METHOD_B, 0, 0, value(calculate(METHOD_B), "head.column_moment"));
    double highest =
        Stream.of("head.column_concrete", "head.column_steel")
            .mapToDouble(id -> checks(result, id).get(0).severity())
            .max()
            .orElseThrow();
    assertThat(highest).isCloseTo(1, within(1e-9));
  }

  @Test
  void noForceMeansNoStress() {
    expect(loaded(METHOD_B, 0, 0, 0), "column_steel", 0, 160_000);
  }

  @Test
  void anUnknownFixedHeadMomentIsNeverTakenAsZero() {
    Calculation result =
        loaded(METHOD_B + "group: { rows: 2, columns: 2, spacing: 2 m }\n", 2000, 200, 0);
    assertThat(omitted(result)).containsExactly("head.moment");
    assertThat(checks(result, "head.column_steel")).isEmpty();
    expect(result, "side_bearing", 1000, 6250);
  }

  @Test
  void inGroundTheMomentIsThatOfALongPileWithAFixedHead() {
    String design =
        METHOD_A.replace("augered,", "driven, length: 30 m,")
            + "ground: { water_table: none, layers: [{ soil: sand, thickness: 40 m, unit_weight: 18 kN/m3, n: 20 }] }\n";
    Calculation result = loaded(design, 500, 60, 0);
    double moment = 60 / (2 * value(result, "lateral.beta"));
    expect(result, "side_bearing", 4 * 60 / 0.3 + 6 * moment / 0.18, 6250);

    Calculation unanalysed = loaded(design.replace("material: phc, ", ""), 500, 60, 0);
    assertThat(unanalysed.notChecked())
        .filteredOn(item -> item.id().equals("head.moment"))
        .flatMap(NotChecked::keys)
        .contains("pile.material");
  }

  @Test
  void whatLacksInputIsListed() {
    String bare = "pile: { type: driven, material: phc, diameter: 500 mm }\n";
    assertThat(omitted(loaded(bare + "head: { method: b }\n", 100, 10, 0)))
        .containsExactly(
            "head.bearing",
            "head.punching",
            "head.side_bearing",
            "head.edge_punching",
            "head.virtual_column",
            "head.anchorage_cap",
            "head.anchorage_pile");
    assertThat(
            omitted(
                calculate(METHOD_B + "loads: [{ name: A, limit_state: strength, axial: 1 kN }]")))
        .containsExactly("head.service");
    String ground =
        "ground: { water_table: none, layers: [{ soil: sand, thickness: 20 m, unit_weight: 18 kN/m3, n: 20 }] }";
    assertThat(omitted(calculate(bare.replace(" }", ", length: 10 m }") + ground)))
        .containsExactly("head");
  }

  @Test
  void anHPileBearsOnItsPlate() {
    String design = METHOD_A.replace("phc", "steel_h, flange_width: 300 mm");
    assertThat(omitted(loaded(design, 500, 0, 0))).containsExactly("head.bearing");
    expect(loaded(design + "  plate_area: 0.1 m2\n", 500, 0, 0), "bearing", 5000, 6250);
  }
}
