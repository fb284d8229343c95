package io.pilebook.methods.analyses.axial;

import static io.pilebook.methods.analyses.reactions.Foundations.SAND;
import static io.pilebook.methods.analyses.reactions.Foundations.assertClose;
import static io.pilebook.methods.analyses.reactions.Foundations.clay;
import static io.pilebook.methods.analyses.reactions.Foundations.grid;
import static io.pilebook.methods.analyses.reactions.Foundations.ground;
import static io.pilebook.methods.analyses.reactions.Foundations.layer;
import static io.pilebook.methods.analyses.reactions.Foundations.load;
import static io.pilebook.methods.analyses.reactions.Foundations.loads;
import static io.pilebook.methods.analyses.reactions.Foundations.pile;
import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.checks;
import static io.pilebook.testing.Designs.only;
import static io.pilebook.testing.Designs.unchecked;
import static io.pilebook.testing.Designs.value;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Check;
import io.pilebook.calc.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;

class AxialChecksTest {
  private static final String DRIVEN = ground(layer(40, clay(100))) + pile("driven");
  private static final String AUGERED = ground(layer(40, SAND)) + pile("augered");
  private static final double SHAFT = 100 * Math.PI * 0.5 * 10;
  private static final double NOMINAL = SHAFT + 900 * Math.PI / 16;

  @Test
  void factoredMethodsCheckStrengthAndExtremeLoads() {
    Calculation result =
        calculate(
            DRIVEN
                + "axial: { extreme_resistance_factor: 1 }\n"
                + loads(load("strength", 700), load("service", 9000), load("extreme", 1700)));
    List<Check> checks = checks(result, "axial");
    assertThat(checks).extracting(Check::load).containsExactly("strength", "extreme");
    assertThat(checks).extracting(Check::passes).containsExactly(false, true);
    assertClose(checks.get(0).capacity().value(), 0.35 * NOMINAL);
    assertClose(checks.get(1).capacity().value(), NOMINAL);
  }

  @Test
  void augeredPilesCheckServiceAndExtremeLoads() {
    Calculation result =
        calculate(
            AUGERED + loads(load("strength", 700), load("service", 500), load("extreme", 600)));
    List<Check> checks = checks(result, "axial");
    assertThat(checks).extracting(Check::load).containsExactly("service", "extreme");
    assertClose(checks.get(0).capacity().value(), value(result, "axial.nominal") / 3);
    assertClose(checks.get(1).capacity().value(), value(result, "axial.nominal") / 2);
    assertThat(unchecked(result)).contains("axial.strength_loads");
  }

  @Test
  void loadsOfTheWrongKindLeaveTheResistanceUnchecked() {
    for (String design :
        List.of(
            DRIVEN, DRIVEN + loads(load("service", 100)), AUGERED + loads(load("strength", 100)))) {
      Calculation result = calculate(design);
      assertThat(checks(result, "axial")).isEmpty();
      assertThat(unchecked(result)).contains("axial");
    }
    assertThat(unchecked(calculate(DRIVEN + loads(load("extreme", 100)))))
        .contains("axial.usual_loads");
    assertThat(unchecked(calculate(DRIVEN + loads(load("strength", 100), load("service", -50)))))
        .contains("uplift")
        .doesNotContain("axial");
  }

  @Test
  void aPullIsCheckedAgainstUpliftAlone() {
    Calculation result = calculate(DRIVEN + loads(load("strength", -400)));
    assertThat(checks(result, "axial")).isEmpty();
    assertClose(only(result, "uplift").demand().value(), 400);
    assertClose(only(result, "uplift").capacity().value(), 0.25 * SHAFT);
    assertThat(result.verdict()).isEqualTo(Verdict.NG);
  }

  @Test
  void efficiencyReducesCompressionButNotUplift() {
    Calculation result =
        calculate(
            DRIVEN
                + grid(2, 2, 2, "efficiency: 0.8")
                + loads(load("strength", 400, "moment_x: 800 kN*m")));
    assertClose(only(result, "axial").demand().value(), 300);
    assertClose(only(result, "axial").capacity().value(), 0.8 * 0.35 * NOMINAL);
    assertClose(only(result, "uplift").demand().value(), 100);
    assertClose(only(result, "uplift").capacity().value(), 0.25 * SHAFT);
  }

  @Test
  void compressionThatOnlyAnUncheckedLoadCausesIsListed() {
    assertThat(unchecked(calculate(DRIVEN + loads(load("strength", -100), load("service", 9000)))))
        .contains("axial.compression");
    assertThat(unchecked(calculate(DRIVEN + loads(load("strength", -100)))))
        .doesNotContain("axial.compression");
  }
}
