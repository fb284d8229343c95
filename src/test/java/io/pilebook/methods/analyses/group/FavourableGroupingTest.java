package io.pilebook.methods.analyses.group;

import static io.pilebook.methods.analyses.reactions.Foundations.LOOSE;
import static io.pilebook.methods.analyses.reactions.Foundations.SAND;
import static io.pilebook.methods.analyses.reactions.Foundations.clay;
import static io.pilebook.methods.analyses.reactions.Foundations.grid;
import static io.pilebook.methods.analyses.reactions.Foundations.ground;
import static io.pilebook.methods.analyses.reactions.Foundations.layer;
import static io.pilebook.methods.analyses.reactions.Foundations.load;
import static io.pilebook.methods.analyses.reactions.Foundations.loads;
import static io.pilebook.methods.analyses.reactions.Foundations.pile;
import static io.pilebook.testing.Designs.blocks;
import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.calc.Block;
import io.pilebook.calc.expression.Symbol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FavourableGroupingTest {
  private static final String LOADED =
      pile("driven") + loads(load("strength", 900), load("service", 600));
  private static final String OVER_CLAY =
      ground(layer(7, LOOSE), layer(5, SAND), layer(20, clay(30)));

  private static boolean warns(String ground, String given, String of) {
    return warnings(calculate(ground + LOADED + grid(2, 2, 1.25, given)))
        .contains("group.own." + of);
  }

  /** At 2.5D in soft clay the code has 0.65. */
  @ParameterizedTest
  @CsvSource({"0.5, false", "0.68, false", "0.69, true", "1, true"})
  void anEfficiencyAboveTheCodes(double given, boolean warned) {
    assertThat(warns(ground(layer(40, clay(40))), "efficiency: " + given, "efficiency"))
        .isEqualTo(warned);
  }

  /** The log has 3 m. A higher footing spreads its load wider. */
  @ParameterizedTest
  @CsvSource({"1, false", "3, false", "9, true"})
  void aLongerBearingLengthOverAWeakLayer(double given, boolean warned) {
    assertThat(warns(OVER_CLAY, "bearing_length: " + given + " m", "punching")).isEqualTo(warned);
  }

  /** The log has all 10 m. A lower footing loads clay that is under more stress already. */
  @ParameterizedTest
  @CsvSource({"1, true", "10, false"})
  void aShorterOneInClay(double given, boolean warned) {
    String clay = ground(layer(40, clay(60) + ", compression_index: 0.3, void_ratio: 1"));

    assertThat(warns(clay, "bearing_length: " + given + " m", "settlement")).isEqualTo(warned);
  }

  @Test
  void theFootingsLengthHasASymbolOfItsOwn() {
    assertThat(
            blocks(calculate(OVER_CLAY + LOADED + grid(2, 2, 1.25)), Block.Step.class)
                .map(Block.Step::result)
                .filter(step -> step.symbol().equals(Symbol.parse("D_b,g"))))
        .isNotEmpty()
        .allMatch(step -> step.value() == 3);
  }
}
