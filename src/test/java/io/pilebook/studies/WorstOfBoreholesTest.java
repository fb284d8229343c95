package io.pilebook.studies;

import static io.pilebook.testing.Designs.value;
import static io.pilebook.testing.Designs.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pilebook.calc.Check;
import io.pilebook.model.GroundKeys;
import io.pilebook.project.Outcome;
import io.pilebook.testing.Designs;
import io.pilebook.testing.Outcomes;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Clay with α = 1, so that a resistance is in proportion to Su. */
class WorstOfBoreholesTest {
  private static final double PER_KPA = Math.PI * 0.5 * 10 + 9 * Math.PI * 0.25 / 4;

  private static Outcome twoHoles(String rest, String body) {
    return Outcomes.of(
        """
        ground:
          water_table: none
          boreholes:
            - name: A
              layers: [{ soil: clay, thickness: 40 m, unit_weight: 18 kN/m3, su: 100 kPa, alpha: 1, n: 2 }]
            - name: B
              layers: [{ soil: clay, thickness: 40 m, unit_weight: 18 kN/m3, su: 60 kPa, alpha: 1, n: 20 }]
        pile: { type: driven, material: steel_pipe, diameter: 500 mm, thickness: 12 mm, corrosion: 0 mm, length: 10 m }
        """
            + rest,
        body);
  }

  private static double inHole(Outcome outcome, int hole, String id) {
    return value(outcome.boreholes().get(hole).calculation(), id);
  }

  @Test
  void theHeadlineIsTheLeastThoughAnotherHoleGoverns() {
    Outcome outcome =
        twoHoles(
            """
        lateral: { displacement_limit: 2 mm }
        loads:
          - { name: U, limit_state: strength, axial: 100 kN }
          - { name: S, limit_state: service, axial: 80 kN, shear: 60 kN }
        """,
            "```calc\nR = axial.nominal\n```\n");
    assertThat(outcome.fields().get(GroundKeys.NAME)).isEqualTo("A");
    assertThat(value(outcome.calculation(), "axial.nominal")).isCloseTo(60 * PER_KPA, within(1e-6));
    Check bearing = Designs.only(outcome.calculation(), "axial");
    assertThat(bearing.borehole()).isEqualTo("B");
    assertThat(bearing.capacity().value()).isCloseTo(0.35 * 60 * PER_KPA, within(1e-6));
    assertThat(Designs.only(outcome.calculation(), "lateral.displacement").borehole()).isNull();
    assertThat(outcome.calculation().values().values())
        .filteredOn(own -> own.symbol().base().equals("R"))
        .singleElement()
        .satisfies(own -> assertThat(own.value()).isCloseTo(60 * PER_KPA, within(1e-6)));
  }

  private static Outcome tested(String borehole) {
    return twoHoles(
        "load_tests: { results: [{ type: static, tip_depth: 10 m, resistance: 3000 kN"
            + borehole
            + " }] }",
        "");
  }

  @Test
  void aTestIsScaledDownToAWeakerHoleAndIsFromTheStrongestUnlessNamed() {
    for (Outcome outcome : List.of(tested(", borehole: A"), tested(""))) {
      assertThat(inHole(outcome, 0, "axial.nominal")).isEqualTo(3000);
      assertThat(inHole(outcome, 1, "axial.nominal")).isCloseTo(1800, within(1e-6));
    }
  }

  @Test
  void aTestIsNeverScaledUp() {
    Outcome outcome = tested(", borehole: B");
    assertThat(inHole(outcome, 0, "axial.nominal")).isEqualTo(3000);
    assertThat(inHole(outcome, 1, "axial.nominal")).isEqualTo(3000);
  }

  @Test
  void aTestInAnUnknownHoleRaisesNothing() {
    Outcome outcome = tested(", borehole: Z");
    assertThat(inHole(outcome, 1, "axial.nominal")).isCloseTo(60 * PER_KPA, within(1e-6));
    assertThat(warnings(outcome.calculation())).contains("loadtest.unlike");
  }
}
