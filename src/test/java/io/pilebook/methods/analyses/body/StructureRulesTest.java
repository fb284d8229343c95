package io.pilebook.methods.analyses.body;

import static io.pilebook.methods.analyses.section.Piles.PIPE;
import static io.pilebook.methods.analyses.section.Piles.SAND;
import static io.pilebook.methods.analyses.section.Piles.calculate;
import static io.pilebook.methods.analyses.section.Piles.near;
import static io.pilebook.methods.analyses.section.Piles.wanted;
import static io.pilebook.testing.Designs.only;
import static io.pilebook.testing.Designs.value;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Check;
import io.pilebook.methods.analyses.section.Piles;
import io.pilebook.model.BodyCode;
import io.pilebook.model.Design;
import io.pilebook.model.Structure;
import io.pilebook.testing.Designs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StructureRulesTest {
  private static final String STEEL = PIPE + ", length: 12 m, grade: STP275";
  private static final String PHC =
      "type: augered, water_cement: 59 %, material: phc, diameter: 500 mm, length: 12 m, prestress_class: A";
  private static final String BUILDING = "structure: building";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "structure: 건축물 | BUILDING | KDS411900",
        "structure: 철도교 | RAILWAY_BRIDGE | KDS241450",
        "body: {code: kds241450} | ROAD_BRIDGE | KDS241450",
        "body: {code: kds411900} | BUILDING | KDS411900",
        "body: {code: kds115015} | UNKNOWN | KDS115015"
      })
  void structureAndCodeImplyEachOther(String given, Structure structure, BodyCode code) {
    Design design = Designs.design(Piles.file(List.of(SAND), STEEL, given));
    assertThat(design.structure()).isEqualTo(structure);
    assertThat(BodyCode.of(design.fields())).contains(code);
  }

  private static double increase(String pile, String sections) {
    Calculation result = calculate(SAND, pile, sections, "extreme, axial: 100 kN");
    return only(result, "body.compression").capacity().value() / value(result, "body.allowable");
  }

  @Test
  void increasesFollowTheStructure() {
    near(increase(STEEL, "structure: road_bridge"), 1.5);
    near(increase(STEEL, "structure: railway_bridge"), 1.55);
    near(increase(PHC, "structure: railway_bridge"), 1.4);
    near(increase(STEEL, BUILDING + "\nbody: {code: kds115015, extreme_stress_factor: 1.5}"), 1);
    near(
        only(
                calculate(
                    SAND,
                    PHC,
                    "structure: railway_bridge",
                    "extreme, axial: 0 kN, moment_x: 9 kN*m"),
                "body.bending_tension")
            .capacity()
            .value(),
        3920 + 3000);
  }

  @Test
  void aBuildingIsWarnedOfTheGroundsLowerFactor() {
    String load = "extreme, axial: 100 kN";
    assertThat(Designs.warnings(calculate(SAND, PHC, BUILDING, load)))
        .contains("body.building.ground_factor");
    assertThat(
            Designs.warnings(
                calculate(SAND, PHC, BUILDING + "\naxial: {extreme_safety_factor: 3}", load)))
        .doesNotContain("body.building.ground_factor");
  }

  @Test
  void concreteThatBendsMoreThanByMislocationNeedsStrengthDesign() {
    String service = "service, axial: 400 kN, moment_x: %s kN*m";
    assertThat(
            wanted(calculate(SAND, PHC, BUILDING, service.formatted(29)), "body.strength_design"))
        .isEmpty();
    assertThat(
            wanted(
                calculate(
                    SAND,
                    PHC,
                    BUILDING,
                    service.formatted(31),
                    "strength, axial: 600 kN, moment_x: 1 kN*m"),
                "body.strength_design"))
        .isNotEmpty();
    assertThat(
            wanted(
                calculate(
                    SAND,
                    PHC,
                    BUILDING,
                    service.formatted(31),
                    "strength, axial: 600 kN, moment_x: 45 kN*m"),
                "body.strength_design"))
        .isEmpty();
  }

  @Test
  void mislocationLoadsACornerPileAlongTheDiagonal() {
    String load = "service, axial: 4000 kN";
    Check check =
        only(
            calculate(SAND, PHC, BUILDING + "\ngroup: {rows: 2, columns: 2, spacing: 1.5 m}", load),
            "body.mislocation");
    near(check.demand().value(), 1000 + 4000 * 0.075 / (1.5 * Math.sqrt(2)));
    near(check.capacity().value(), 1.1 * 1730);
    String row = BUILDING + "\ngroup: {rows: 1, columns: 3, spacing: 1.5 m}";
    assertThat(wanted(calculate(SAND, PHC, row, load), "body.mislocation"))
        .containsExactly("body.tie_beams");
    assertThat(wanted(calculate(SAND, PHC, row + "\nbody: {tie_beams: true}", load), "body"))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "road_bridge, 0.6, 1413.72",
    "road_bridge, 1, 2500",
    "road_bridge, 1.5, 4417.86",
    "building, 0.6, 706.86"
  })
  void leastBars(String structure, double diameter, double squareMillimetres) {
    String pile =
        "type: drilled, diameter: %s m, length: 15 m, concrete_strength: 27 MPa, reinforcement: {count: 5, size: D13, cover: 100 mm}"
            .formatted(diameter);
    Calculation result = calculate(SAND, pile, "structure: " + structure);
    near(only(result, "body.bar_area").demand().value(), squareMillimetres / 1e6);
    assertThat(result.checks())
        .filteredOn(check -> check.id().matches("body.bar_(count|size)") && !check.passes())
        .hasSize(structure.equals("building") ? 0 : 2);
  }

  @Test
  void aBuildingsMicropileTakesTheCodesStresses() {
    String pile =
        "type: micropile, diameter: 114.3 mm, thickness: 9 mm, corrosion: 0 mm, hole_diameter: 165 mm, length: 12 m, yield_strength: 600 MPa, grout: {strength: 30 MPa}";
    near(
        value(calculate(SAND, pile, BUILDING), "body.allowable"),
        220e3 * Math.PI * 0.1053 * 0.009 + 9900 * Math.PI * 0.0963 * 0.0963 / 4);
  }

  @Test
  void aBuildingIsWarnedOfTheLowerLateralFactorToo() {
    String axial = BUILDING + "\naxial: {extreme_safety_factor: 3}";
    String load = "extreme, axial: 100 kN, shear: 5 kN";
    assertThat(Designs.warnings(calculate(SAND, PHC, axial, load)))
        .contains("body.building.lateral_factor");
    assertThat(
            Designs.warnings(
                calculate(SAND, PHC, axial + "\nlateral: {extreme_safety_factor: 3}", load)))
        .doesNotContain("body.building.lateral_factor");
  }
}
