package io.pilebook.methods.analyses.downdrag;

import static io.pilebook.methods.analyses.reactions.Foundations.SAND;
import static io.pilebook.methods.analyses.reactions.Foundations.at;
import static io.pilebook.methods.analyses.reactions.Foundations.clay;
import static io.pilebook.methods.analyses.reactions.Foundations.ground;
import static io.pilebook.methods.analyses.reactions.Foundations.layer;
import static io.pilebook.methods.analyses.reactions.Foundations.load;
import static io.pilebook.methods.analyses.reactions.Foundations.loads;
import static io.pilebook.methods.analyses.reactions.Foundations.pile;
import static io.pilebook.testing.Designs.blocks;
import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.only;
import static io.pilebook.testing.Designs.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pilebook.calc.Block;
import io.pilebook.calc.Calculation;
import io.pilebook.calc.expression.Symbol;
import org.junit.jupiter.api.Test;

/** Where piles do not share the transient axial force equally. */
class PermanentForceTest {
  private static final String SETTLING =
      ground(layer(4, clay(30)), layer(30, SAND)) + "downdrag: {neutral_plane: 4 m}\n";

  private static double permanent(Calculation result) {
    return only(result, "downdrag").demand().value() - value(result, "downdrag.factored");
  }

  /** A separate frame analysis, with beam elements on springs, gives 887.03 kN under 4,200 kN. */
  @Test
  void theCapIsSolvedWithoutItAndThatIsPrinted() {
    Calculation result =
        calculate(
            """
            basis: limit_state
            axial: {formula: n250, resistance_factor: 0.4}
            lateral: {method: displacement}
            pile: {type: augered, material: steel_pipe, grade: STP355, diameter: 508 mm, thickness: 12 mm, corrosion: 0 mm, length: 22 m}
            ground:
              water_table: 0 m
              layers:
                - {soil: sand, thickness: 2 m, unit_weight: 19 kN/m3, n: 15, friction_angle: 32 deg}
                - {soil: sand, thickness: 8 m, unit_weight: 19 kN/m3, n: 8, friction_angle: 30 deg}
                - {soil: sand, thickness: 30 m, unit_weight: 19 kN/m3, n: 40, friction_angle: 36 deg}
            downdrag: {neutral_plane: 10 m}
            group: {rows: 3, columns: 2, spacing: 1.5 m, batter_x: [0, 1:3]}
            loads:
              - {name: S, limit_state: strength, axial: 8000 kN, permanent_axial: 4200 kN, shear_x: 900 kN, moment_y: 900 kN*m}
            """);

    assertThat(permanent(result)).isCloseTo(887.03, within(0.05));
    assertThat(only(result, "downdrag").passes()).isFalse();
    assertThat(blocks(result, Block.Step.class).map(Block.Step::result))
        .filteredOn(step -> step.symbol().equals(Symbol.parse("P_D,max")))
        .singleElement()
        .satisfies(step -> assertThat(step.value()).isCloseTo(887.03, within(0.05)));
  }

  /**
   * By the lever rule, the pile at 1.5 m takes a quarter of the axial force and half the moment.
   */
  @Test
  void aPileFarFromTheLoadIsSparedLess() {
    Calculation result =
        calculate(
            SETTLING
                + pile("driven")
                + at(-0.5, 0, 1.5, 0)
                + loads(load("strength", 1000, "permanent_axial: 400 kN", "moment_y: 600 kN*m")));

    assertThat(permanent(result)).isCloseTo(400.0 / 4 + 600.0 / 2, within(1e-6));
  }

  @Test
  void aTransientPullDoesNotRelieveATripod() {
    Calculation result =
        calculate(
            SETTLING
                + pile("micropile", "batter: 15 deg", "tripod: true")
                + loads(load("strength", 100, "permanent_axial: 300 kN")));

    assertThat(permanent(result)).isCloseTo(300 / (3 * Math.cos(Math.toRadians(15))), within(1e-6));
  }
}
