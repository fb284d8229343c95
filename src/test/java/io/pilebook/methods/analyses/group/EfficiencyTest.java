package io.pilebook.methods.analyses.group;

import static io.pilebook.methods.analyses.reactions.Foundations.SAND;
import static io.pilebook.methods.analyses.reactions.Foundations.assertClose;
import static io.pilebook.methods.analyses.reactions.Foundations.at;
import static io.pilebook.methods.analyses.reactions.Foundations.clay;
import static io.pilebook.methods.analyses.reactions.Foundations.grid;
import static io.pilebook.methods.analyses.reactions.Foundations.ground;
import static io.pilebook.methods.analyses.reactions.Foundations.layer;
import static io.pilebook.methods.analyses.reactions.Foundations.pile;
import static io.pilebook.methods.analyses.reactions.Foundations.wanted;
import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.only;
import static io.pilebook.testing.Designs.value;
import static io.pilebook.testing.Designs.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.calc.Calculation;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EfficiencyTest {
  private static final String IN_SAND = ground(layer(40, SAND));
  private static final String IN_ROCK =
      ground(
          layer(8, SAND),
          layer(30, "soil: soft_rock, unit_weight: 24 kN/m3, qu: 20 MPa, modulus_ratio: 0.5"));

  private static double efficiency(String design) {
    return value(calculate(design), "group.efficiency");
  }

  @ParameterizedTest
  @CsvSource({
    "94, 1.25, false, 0.65",
    "94, 2.125, false, 0.825",
    "94, 3, false, 1",
    "94, 5, false, 1",
    "95, 1.25, false, 1",
    "94, 1.25, true, 1"
  })
  void onlyACapOffSoftClayReducesIt(
      double strength, double spacing, boolean contact, double expected) {
    for (String type : List.of("driven", "drilled")) {
      assertClose(
          efficiency(
              ground(layer(40, clay(strength)))
                  + pile(type)
                  + grid(2, 2, spacing, "cap_contact: " + contact)),
          expected);
    }
  }

  @Test
  void unknownOrImpossibleContactTakesTheSafeSide() {
    String clay = ground(layer(40, clay(40)));
    Calculation unknown = calculate(clay + pile("driven") + grid(2, 2, 1.25));
    assertClose(value(unknown, "group.efficiency"), 0.65);
    assertThat(warnings(unknown)).contains("group.contact.unknown");
    assertClose(
        efficiency(
            clay + pile("driven", "head_depth: -1 m") + grid(2, 2, 1.25, "cap_contact: true")),
        0.65);
  }

  @ParameterizedTest
  @CsvSource({"1.25, 0.65", "1.375, 0.725", "1.5, 0.8", "1.75, 0.9", "2, 1", "3, 1"})
  void drilledShaftsInSandLoseByTheirSpacing(double spacing, double expected) {
    assertClose(
        efficiency(IN_SAND + pile("drilled") + grid(2, 2, spacing, "cap_contact: true")), expected);
  }

  @Test
  void aThinCrustOverSoftClayIsWarnedAbout() {
    String piles = pile("driven") + grid(2, 2, 1.25, "cap_contact: false");
    Calculation thin = calculate(ground(layer(0.5, SAND), layer(40, clay(20))) + piles);
    assertClose(value(thin, "group.efficiency"), 1);
    assertThat(warnings(thin)).contains("group.crust");
    assertThat(warnings(calculate(ground(layer(2, SAND), layer(40, clay(20))) + piles)))
        .doesNotContain("group.crust");
  }

  @Test
  void otherGroupsOutsideClayLoseNothing() {
    for (String design :
        List.of(IN_SAND + pile("driven"), IN_SAND + pile("augered"), IN_ROCK + pile("drilled"))) {
      assertClose(efficiency(design + grid(2, 2, 1.5)), 1);
    }
  }

  @Test
  void micropilesFollowTheirOwnSource() {
    String pile = pile("micropile");
    assertClose(efficiency(IN_SAND + pile + grid(2, 2, 0.4)), 1 - Math.atan(0.5) / (Math.PI / 2));
    assertClose(
        efficiency(IN_SAND + pile + at(0, 0, 0.4, 0, 0, 0.4)), 1 - Math.atan(0.5) / (Math.PI / 2));
    assertClose(efficiency(ground(layer(40, clay(50))) + pile + grid(2, 2, 0.4)), 0.75);
    assertClose(efficiency(IN_SAND + pile + grid(2, 2, 0.6)), 1);
    assertClose(
        efficiency(
            ground(layer(40, "soil: soft_rock, unit_weight: 24 kN/m3")) + pile + grid(2, 2, 0.4)),
        1);
    assertClose(efficiency(IN_SAND + pile("micropile", "grout: { type: B }") + grid(2, 2, 0.4)), 1);
  }

  @ParameterizedTest
  @CsvSource({
    "driven, 1.25, 0.475, true, true",
    "driven, 1.24, 0.474, false, false",
    "augered, 1.25, 0.625, true, true",
    "augered, 1.24, 0.62, false, false"
  })
  void spacingAndEdgeDistanceHaveMinima(
      String type, double spacing, double edge, boolean spaced, boolean clear) {
    Calculation result =
        calculate(IN_SAND + pile(type) + grid(2, 2, spacing, "edge_distance: " + edge + " m"));
    assertThat(only(result, "group.spacing").passes()).isEqualTo(spaced);
    assertThat(only(result, "group.edge_distance").passes()).isEqualTo(clear);
  }

  @Test
  void thinDrivenPilesNeed750Millimetres() {
    Calculation result =
        calculate(IN_SAND + pile("driven").replace("500 mm", "250 mm") + grid(2, 2, 0.7));
    assertClose(only(result, "group.spacing").demand().value(), 0.75);
    assertThat(wanted(result, "group.edge_distance")).containsExactly("group.edge_distance");
  }

  @Test
  void closeShaftsPassOnlyOnceTheirInteractionIsEvaluated() {
    String shaft = pile("drilled");
    assertThat(warnings(calculate(IN_SAND + shaft + grid(2, 2, 1.5))))
        .doesNotContain("group.spacing.close");
    Calculation close = calculate(IN_SAND + shaft + grid(2, 2, 1.25));
    assertThat(only(close, "group.spacing").passes()).isTrue();
    assertThat(warnings(close)).contains("group.spacing.close");
    assertThat(only(calculate(IN_SAND + shaft + grid(2, 2, 1.2)), "group.spacing").passes())
        .isFalse();
    assertThat(only(calculate(IN_ROCK + shaft + grid(2, 2, 1.25)), "group.spacing").passes())
        .isFalse();
    assertThat(
            only(calculate(IN_ROCK + shaft + grid(2, 2, 1.25, "efficiency: 0.9")), "group.spacing")
                .passes())
        .isTrue();
  }
}
