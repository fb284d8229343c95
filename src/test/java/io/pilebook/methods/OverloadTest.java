package io.pilebook.methods;

import static io.pilebook.methods.analyses.reactions.Foundations.at;
import static io.pilebook.methods.analyses.reactions.Foundations.grid;
import static io.pilebook.methods.analyses.reactions.Foundations.ground;
import static io.pilebook.methods.analyses.reactions.Foundations.layer;
import static io.pilebook.methods.analyses.reactions.Foundations.load;
import static io.pilebook.methods.analyses.reactions.Foundations.loads;
import static io.pilebook.methods.analyses.reactions.Foundations.pile;
import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.unchecked;
import static io.pilebook.testing.Designs.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Verdict;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No action falls between the methods: an absurd one fails, or is named as not checked. */
class OverloadTest {
  /** An action, and the ids of the not-checked items that name it. */
  private record Action(double axial, String lateral, String namedBy) {}

  private static final String AXIAL = "axial\\.(strength|service)_loads";
  private static final String MOMENT =
      "lateral(\\.(resistance|moment|strength_loads))?|granular\\.moment|" + AXIAL;
  private static final List<Action> ACTIONS =
      List.of(
          new Action(9e5, "shear: 2 kN", AXIAL),
          new Action(-9e5, "shear: 2 kN", "uplift"),
          new Action(
              60, "shear: -200 MN", "lateral(\\.(resistance|strength_loads))?|granular\\.shear"),
          new Action(60, "shear: 2 kN, moment_x: 9000 MN*m", MOMENT),
          new Action(60, "shear: 2 kN, moment_y: -9000 MN*m", MOMENT));
  private static final List<String> STATES = List.of("strength", "service", "extreme");
  private static final String SAND =
      ground(layer(40, "soil: sand, unit_weight: 19 kN/m3, n: 30, friction_angle: 33 deg"));
  private static final String STONE_COLUMN =
      ground(
              layer(
                  20,
                  "soil: clay, unit_weight: 18 kN/m3, su: 60 kPa, modulus: 9 MPa, poisson: 0.4, k0: 0.8"))
          + "pile: { type: granular, diameter: 700 mm, length: 6 m, friction_angle: 38 deg, modulus: 90 MPa }\n";

  @ParameterizedTest
  @ValueSource(strings = {"driven", "drilled", "augered", "micropile", "granular"})
  void anAbsurdActionFailsOrIsNamed(String type) {
    Random random = new Random(7);
    for (String state : STATES) {
      for (Action action : ACTIONS) {
        String foundation = foundation(type, random);
        assertThat(calculate(foundation + withOverload("none", action)).verdict())
            .as(foundation)
            .isEqualTo(Verdict.OK);
        String design = foundation + withOverload(state, action);
        Calculation result = calculate(design);
        if (result.verdict() != Verdict.NG) {
          assertThat(unchecked(result)).as(design).anyMatch(id -> id.matches(action.namedBy()));
        }
      }
    }
  }

  @Test
  void aServiceLoadIsListedOnlyBeyondEveryCheckedLoad() {
    String design = SAND + pile("driven") + loads(load("strength", 100), load("extreme", -50));
    for (double axial : new double[] {101, -51}) {
      assertThat(unchecked(calculate(design + load("service", axial))))
          .contains("axial.service_loads");
    }
    for (double axial : new double[] {100, -50}) {
      assertThat(unchecked(calculate(design + load("service", axial))))
          .doesNotContain("axial.service_loads");
    }
  }

  @Test
  void aBodyListsTheStrengthLoadsThatItHasNoStrengthFor() {
    String concrete = SAND + pile("drilled") + "body: { code: kds241450 }\n";
    String steel =
        SAND
            + "pile: { type: driven, material: steel_pipe, diameter: 500 mm, length: 10 m,"
            + " thickness: 12 mm, corrosion: 2 mm, allowable_stress: 140 MPa }\n";
    String strength = loads(load("strength", -100, "shear: 20 kN"));
    String unlike = strength + load("service", 100, "shear: 0 kN");
    assertThat(unchecked(calculate(concrete + unlike))).contains("body.tension");
    assertThat(unchecked(calculate(steel + unlike))).contains("body.strength");
    assertThat(unchecked(calculate(steel + strength + load("service", -70, "shear: 14 kN"))))
        .contains("body.strength");
  }

  @Test
  void aSingleBatterPileWarnsThatItsLoadsAreNotResolved() {
    String design = SAND + pile("driven", "batter: 10 deg") + loads(load("strength", 100));
    assertThat(warnings(calculate(design))).contains("reactions.batter.single");
    assertThat(warnings(calculate(design + grid(2, 2, 2))))
        .doesNotContain("reactions.batter.single");
  }

  private static String foundation(String type, Random random) {
    if (type.equals("granular")) {
      return STONE_COLUMN + (random.nextBoolean() ? "" : grid(3, 3, 1.6));
    }
    List<String> layouts =
        List.of("", grid(1, 3, 3), grid(3, 1, 3), grid(2, 2, 3), at(-2, -1.5, 2, -1.5, 0, 3));
    return SAND + pile(type) + layouts.get(random.nextInt(layouts.size()));
  }

  private static String withOverload(String overloaded, Action action) {
    return loads(
        STATES.stream()
            .map(
                state ->
                    state.equals(overloaded)
                        ? load(state, action.axial(), action.lateral())
                        : load(state, 60, "shear: 2 kN"))
            .toArray(String[]::new));
  }
}
