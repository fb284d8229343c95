package io.pilebook.methods.analyses.section;

import static io.pilebook.methods.analyses.section.Piles.PIPE;
import static io.pilebook.methods.analyses.section.Piles.PIPE_AREA;
import static io.pilebook.methods.analyses.section.Piles.PIPE_MODULUS;
import static io.pilebook.methods.analyses.section.Piles.PIPE_STIFFNESS;
import static io.pilebook.methods.analyses.section.Piles.SAND;
import static io.pilebook.methods.analyses.section.Piles.calculate;
import static io.pilebook.methods.analyses.section.Piles.file;
import static io.pilebook.methods.analyses.section.Piles.near;
import static io.pilebook.methods.analyses.section.Piles.wanted;
import static io.pilebook.testing.Designs.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.pilebook.calc.Calculation;
import io.pilebook.methods.materials.BarSize;
import io.pilebook.testing.Designs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SectionPropertiesTest {
  private static final String H =
      "type: driven, material: steel_h, diameter: 300 mm, flange_width: 300 mm, length: 12 m,"
          + " flange_thickness: 15 mm, web_thickness: 10 mm, corrosion: ";

  @Test
  void barAreasAreThoseOfTheirNominalDiameters() {
    for (BarSize size : BarSize.values()) {
      double diameter = size.diameter("d").value();
      assertThat(size.area("A").value() / (Math.PI * diameter * diameter / 4))
          .isBetween(0.9995, 1.0005);
    }
  }

  @Test
  void pipeCorrodesFromOutsideAndIsWrittenOnce() {
    Calculation result =
        calculate(SAND, PIPE + ", length: 12 m", "", "service, axial: 1 kN, shear: 9 kN");
    near(value(result, "section.area"), PIPE_AREA);
    near(value(result, "section.section_modulus"), PIPE_MODULUS);
    near(value(result, "section.stiffness"), PIPE_STIFFNESS);
    assertThat(result.sections())
        .filteredOn(each -> each.title().key().equals("section.title"))
        .hasSize(1);
  }

  @Test
  void hSectionBendsAboutItsWeakAxis() {
    // Steel tables give 6,750 cm⁴ for H-300×300×10×15.
    assertThat(value(calculate(SAND, H + "0 mm", ""), "section.inertia"))
        .isCloseTo(6_750e-8, withinPercentage(0.1));
    near(value(calculate(SAND, H + "1 mm", ""), "section.area"), (2 * 298 * 13 + 272 * 8) * 1e-6);
    assertThat(Designs.refusedKeys(file(List.of(SAND), H + "5 mm", "")))
        .containsExactly("pile.corrosion");
  }

  @ParameterizedTest
  @CsvSource({"350, 547, 59925", "500, 1056, 241199", "800, 2384, 1455122"})
  void phcTakesTheCatalogueWall(int diameter, double area, double inertia) {
    Calculation result =
        calculate(
            SAND, "type: driven, material: phc, length: 12 m, diameter: " + diameter + " mm", "");
    assertThat(value(result, "section.area") * 1e4).isCloseTo(area, within(0.5));
    assertThat(value(result, "section.inertia") * 1e8).isCloseTo(inertia, within(0.5));
  }

  @Test
  void squareConcreteTakesItsModulusFromItsStrength() {
    Calculation result =
        calculate(
            SAND,
            "type: driven, material: concrete, shape: square, diameter: 400 mm, length: 9 m, concrete_strength: 23 MPa",
            "");
    near(value(result, "section.stiffness"), 8_500e3 * 3 * 0.0256 / 12);
  }

  @Test
  void absentKeysAreAskedFor() {
    String pile = "type: driven, diameter: 520 mm, length: 9 m";
    assertThat(wanted(calculate(SAND, pile, ""), "body"))
        .containsExactly("pile.material", "body.code");
    assertThat(wanted(calculate(SAND, pile + ", material: phc", ""), "body"))
        .containsExactly("pile.thickness", "body.code", "pile.prestress_class");
  }

  @ParameterizedTest
  @CsvSource({"3000, 50", "3000, 900", "0, 500", "-800, 300", "-800, 10"})
  void crackedSectionIsInEquilibriumByStrips(double axial, double moment) {
    CrackedSection.State stresses = new CrackedSection(0.5, 0.4, 0.01, 8).under(axial, moment);
    double force = 0;
    double turning = 0;
    int strips = 20_000;
    for (int i = 0; i < strips; i++) {
      double y = (i + 0.5) / strips - 0.5;
      double concrete =
          Math.max(0, stresses.centre() + stresses.gradient() * y)
              * 2
              * Math.sqrt(0.25 - y * y)
              / strips;
      double bar = 0.4 * Math.cos(2 * Math.PI * i / strips);
      double steel = 8 * (stresses.centre() + stresses.gradient() * bar) * 0.01 / strips;
      force += concrete + steel;
      turning += concrete * y + steel * bar;
    }
    assertThat(force).isCloseTo(axial, within(0.1));
    assertThat(turning).isCloseTo(moment, within(0.1));
  }

  @Test
  void yieldMomentBringsOneMaterialToItsLimit() {
    CrackedSection section = new CrackedSection(0.5, 0.4, 0.01, 8);
    near(section.under(-500, section.momentAt(-500, 23e3, 4e5)).steelTension(), 4e5);
    near(section.under(8_000, section.momentAt(8_000, 23e3, 4e5)).concrete(), 23e3);
    assertThat(section.momentAt(-4_001, 23e3, 4e5)).isZero();
    assertThat(section.momentAt(20_000, 23e3, 4e5)).isZero();
  }
}
