package io.pilebook.methods.analyses.group;

import static io.pilebook.methods.analyses.reactions.Foundations.LOOSE;
import static io.pilebook.methods.analyses.reactions.Foundations.SAND;
import static io.pilebook.methods.analyses.reactions.Foundations.assertClose;
import static io.pilebook.methods.analyses.reactions.Foundations.clay;
import static io.pilebook.methods.analyses.reactions.Foundations.grid;
import static io.pilebook.methods.analyses.reactions.Foundations.ground;
import static io.pilebook.methods.analyses.reactions.Foundations.layer;
import static io.pilebook.methods.analyses.reactions.Foundations.load;
import static io.pilebook.methods.analyses.reactions.Foundations.loads;
import static io.pilebook.methods.analyses.reactions.Foundations.pile;
import static io.pilebook.methods.analyses.reactions.Foundations.wanted;
import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.checks;
import static io.pilebook.testing.Designs.only;
import static io.pilebook.testing.Designs.unchecked;
import static io.pilebook.testing.Designs.value;
import static io.pilebook.testing.Designs.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Check;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeakLayerTest {
  private static final String LOADED = pile("driven") + loads(load("strength", 500));

  /** 0.4 Ncorr at 200 kPa, in kPa for each blow. */
  private static final double PER_BLOW = 400 * 0.77 * Math.log10(1.92 / 0.2);

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 2, 4.9})
  void theTipFallsLinearlyToTheClayBelow(double gap) {
    Calculation result = calculate(ground(layer(10 + gap, SAND), layer(20, clay(20))) + LOADED);
    double unit = 180 + (30 * PER_BLOW - 180) * gap / 5;
    assertClose(value(result, "axial.tip_unit"), 30 * PER_BLOW);
    assertClose(value(result, "weak_layer.tip_unit"), unit);
    assertClose(
        only(result, "weak_layer").capacity().value(),
        0.3 * (unit * Math.PI / 16 + 57 * Math.PI * 5));
  }

  @Test
  void aLayerThatIsFarOrNoWeakerIsNoConcern() {
    for (String ground :
        List.of(
            ground(layer(15, SAND), layer(20, clay(20))),
            ground(layer(11, SAND), layer(0.3, SAND), layer(20, SAND)),
            ground(layer(11, SAND), layer(20, "soil: hard_rock, unit_weight: 25 kN/m3")))) {
      Calculation result = calculate(ground + LOADED);
      assertThat(checks(result, "weak_layer")).isEmpty();
      assertThat(unchecked(result)).doesNotContain("weak_layer");
    }
  }

  @Test
  void theWorstOfSeveralLayersGovernsWithTheTipsOwnFactor() {
    Calculation result =
        calculate(
            ground(
                    layer(11, SAND),
                    layer(1, SAND.replace("n: 30", "n: 25")),
                    layer(20, SAND.replace("n: 30", "n: 5")))
                + LOADED
                + "axial: { resistance_factor: { tip: 0.5, shaft: 0.2 } }\n");
    assertClose(
        only(result, "weak_layer").capacity().value(),
        0.5 * 15 * PER_BLOW * Math.PI / 16 + 0.2 * 57 * Math.PI * 5);
  }

  @Test
  void aLayerWithoutDataIsListedAndAShortLogWarned() {
    Calculation result =
        calculate(
            ground(layer(11, SAND), layer(2, "soil: clay, unit_weight: 17 kN/m3"))
                + LOADED
                + grid(2, 2, 1.5));
    assertThat(wanted(result, "weak_layer")).containsExactly("ground.layers[1].su");
    assertThat(wanted(result, "group.weak_layer")).containsExactly("ground.layers[1].su");
    assertThat(warnings(result)).contains("common.tip.short_log");
  }

  @Test
  void aGroupSpreadsItsLoadOntoClayBeyondTheReachOfOnePile() {
    Calculation result =
        calculate(
            ground(layer(7, LOOSE), layer(9, SAND), layer(20, clay(20)))
                + pile("driven")
                + grid(3, 3, 1.25)
                + loads(load("strength", 8000)));
    // The footing is 3 m square at 9 m, so 10 m square at 16 m.
    Check check = only(result, "group.weak_layer");
    assertClose(check.demand().value(), 80);
    assertClose(check.capacity().value(), 0.6 * 6 * 1.32 * 20);
    assertThat(checks(result, "weak_layer")).isEmpty();
  }

  @Test
  void denserGroundAndHardRockBelowAreNotWeak() {
    for (String design :
        List.of(
            ground(
                    layer(11, SAND.replace("n: 30", "n: 50")),
                    layer(20, SAND.replace("n: 30", "n: 55")))
                + LOADED.replace("driven", "drilled"),
            ground(
                    layer(11, SAND.replace("sand", "soft_rock")),
                    layer(20, "soil: hard_rock, unit_weight: 25 kN/m3"))
                + LOADED)) {
      Calculation result = calculate(design);
      assertThat(checks(result, "weak_layer")).isEmpty();
      assertThat(unchecked(result)).doesNotContain("weak_layer");
    }
  }

  @Test
  void aSiltWithAnUndrainedStrengthIsPunchedLikeClay() {
    Calculation result =
        calculate(
            ground(layer(7, LOOSE), layer(9, SAND), layer(20, clay(20).replace("clay", "silt")))
                + pile("driven")
                + grid(3, 3, 1.25)
                + loads(load("strength", 8000)));
    assertClose(only(result, "group.weak_layer").capacity().value(), 0.6 * 6 * 1.32 * 20);
  }
}
