package io.pilebook.methods.analyses.group;

import static io.pilebook.methods.analyses.reactions.Foundations.SAND;
import static io.pilebook.methods.analyses.reactions.Foundations.assertClose;
import static io.pilebook.methods.analyses.reactions.Foundations.at;
import static io.pilebook.methods.analyses.reactions.Foundations.clay;
import static io.pilebook.methods.analyses.reactions.Foundations.grid;
import static io.pilebook.methods.analyses.reactions.Foundations.ground;
import static io.pilebook.methods.analyses.reactions.Foundations.layer;
import static io.pilebook.methods.analyses.reactions.Foundations.load;
import static io.pilebook.methods.analyses.reactions.Foundations.loads;
import static io.pilebook.methods.analyses.reactions.Foundations.pile;
import static io.pilebook.methods.analyses.reactions.Foundations.wanted;
import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.only;
import static io.pilebook.testing.Designs.unchecked;
import static io.pilebook.testing.Designs.value;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlocksTest {
  private static final String IN_CLAY = ground(layer(40, clay(50)));

  /** 2 m by 3.5 m to the pile faces. */
  private static final String GROUP = grid(2, 3, 1.5, "cap_weight: 300 kN");

  private static final double BASE = 7 * 5 * (1 + 0.2 * 2 / 3.5) * 1.5 * 50;

  @ParameterizedTest
  @CsvSource({
    "driven, strength, 0.6, 0.5",
    "drilled, strength, 0.55, 0.45",
    "augered, service, 0.33333333, 0.33333333",
    "augered, extreme, 0.5, 0.5"
  })
  void blocksInClayTakeTheFactorOfTheirPileType(
      String type, String state, double pressed, double pulled) {
    String design = ground(layer(40, clay(50) + ", n: 8")) + pile(type) + GROUP;
    assertClose(
        only(calculate(design + loads(load(state, 1000))), "group.block").capacity().value(),
        pressed * (11 * 10 * 50 + BASE));
    Check uplift = only(calculate(design + loads(load(state, -1000))), "group.uplift");
    assertClose(uplift.demand().value(), 1300);
    assertClose(uplift.capacity().value(), pulled * (11 * 10 * 50 + 7 * 200 + 300));
  }

  @Test
  void anAugeredGroupTakesTheEngineersSafetyFactorForUplift() {
    String design =
        ground(layer(40, clay(50) + ", n: 8"))
            + pile("augered")
            + GROUP
            + "uplift: { safety_factor: 4 }\n";
    assertClose(
        only(calculate(design + loads(load("service", -100))), "group.uplift").capacity().value(),
        (11 * 10 * 50 + 7 * 200 + 300) / 4.0);
    assertClose(
        only(calculate(design + loads(load("service", 100))), "group.block").capacity().value(),
        (11 * 10 * 50 + BASE) / 3);
  }

  @Test
  void aShallowBlockHasASmallerBearingFactor() {
    Calculation result = calculate(IN_CLAY + pile("driven") + grid(6, 6, 1.5));
    assertClose(value(result, "group.block"), 32 * 10 * 50 + 64 * 6 * (1 + 0.2 * 10 / 8) * 50);
  }

  @Test
  void sandAlongTheBlockCountsOnePilesFriction() {
    Calculation result =
        calculate(ground(layer(4, SAND), layer(30, clay(50))) + pile("driven") + GROUP);
    assertClose(value(result, "group.block"), 11 * (4 * 1.9 * 30 + 6 * 50) + BASE);
  }

  @Test
  void theBlockInSandIsAFrustum() {
    double volume = 10.0 / 6 * (2 * 3.5 + 4 * 4.5 * 6 + 7 * 8.5);
    Calculation result = calculate(ground(layer(40, SAND)) + pile("driven") + GROUP);
    assertClose(value(result, "group.uplift_block"), 20 * volume + 300);
    assertThat(result.values()).doesNotContainKey("group.block");
  }

  @Test
  void softClayOverSandShearsBeforeTheFrustumLifts() {
    Calculation result =
        calculate(
            ground(layer(9, clay(10)), layer(30, SAND))
                + pile("driven")
                + GROUP
                + loads(load("strength", -100)));
    assertClose(
        only(result, "group.uplift").capacity().value(),
        0.5 * (11 * (9 * 10 + 57) + 7 * 200 + 300));
  }

  @Test
  void theRowThatAMomentLiftsIsABlockOfItsOwn() {
    Calculation result =
        calculate(
            IN_CLAY + pile("driven") + GROUP + loads(load("strength", 600, "moment_x: 900 kN*m")));
    // Each of three piles carries 100 − 200 kN, in a row of 0.5 m by 3.5 m.
    Check row = only(result, "group.uplift_part");
    assertClose(row.demand().value(), 300);
    assertClose(row.capacity().value(), 0.5 * (8 * 10 * 50 + 1.75 * 200));
    assertThat(result.checks()).extracting(Check::id).doesNotContain("group.uplift");
  }

  @Test
  void aGroupInCompressionPublishesItsUpliftBlockWithoutAChapter() {
    Calculation result = calculate(IN_CLAY + pile("driven") + GROUP + loads(load("strength", 600)));
    assertClose(value(result, "group.uplift_block"), 11 * 10 * 50 + 7 * 200 + 300);
    assertThat(result.sections()).noneMatch(section -> section.chapter() == Chapter.UPLIFT);
  }

  @Test
  void aClayWithoutStrengthLeavesTheBlockUnchecked() {
    String ground =
        ground(
            layer(4, "soil: clay, unit_weight: 20 kN/m3, beta: 0.3"),
            layer(30, clay(50) + ", beta: 0.3"));
    Calculation result =
        calculate(
            ground
                + pile("driven")
                + "axial: { clay: beta }\n"
                + GROUP
                + loads(load("strength", 100)));
    assertThat(wanted(result, "group.block")).containsExactly("ground.layers[0].su");
    assertThat(unchecked(result)).doesNotContain("group.uplift");
  }

  @Test
  void theFootprintTurnsWithTheLayoutAndNeverExceedsItsOutline() {
    Calculation turned = calculate(IN_CLAY + pile("driven") + at(0, 0, 3, 4, -1.6, 1.2, 1.4, 5.2));
    assertClose(value(turned, "group.width"), 2.5);
    assertClose(value(turned, "group.length"), 5.5);
    Calculation row = calculate(IN_CLAY + pile("driven") + at(0, 0, 3, 4, 6, 8));
    assertClose(value(row, "group.width"), 0.5);
    assertClose(value(row, "group.length"), 10.5);
    Calculation triangle = calculate(IN_CLAY + pile("driven") + at(0, 0, 4, 0, 0, 3));
    assertClose(
        (value(triangle, "group.width") - 0.5) * (value(triangle, "group.length") - 0.5), 6);
  }

  @Test
  void clayOfUnknownStrengthOverSandStillLeavesTheFrustumToCheck() {
    Calculation result =
        calculate(
            ground(layer(4, "soil: clay, unit_weight: 20 kN/m3, n: 6"), layer(30, SAND))
                + pile("augered")
                + GROUP
                + loads(load("service", -100)));
    double volume = 10.0 / 6 * (2 * 3.5 + 4 * 4.5 * 6 + 7 * 8.5);
    assertClose(only(result, "group.uplift").capacity().value(), (20 * volume + 300) / 3);
    assertThat(wanted(result, "group.uplift_shear")).containsExactly("ground.layers[0].su");
  }
}
