package io.pilebook.methods.basis;

import static io.pilebook.methods.analyses.reactions.Foundations.SAND;
import static io.pilebook.methods.analyses.reactions.Foundations.ground;
import static io.pilebook.methods.analyses.reactions.Foundations.layer;
import static io.pilebook.methods.analyses.reactions.Foundations.load;
import static io.pilebook.methods.analyses.reactions.Foundations.loads;
import static io.pilebook.methods.analyses.reactions.Foundations.pile;
import static io.pilebook.testing.Designs.blocks;
import static io.pilebook.testing.Designs.calculate;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.calc.Block;
import io.pilebook.calc.expression.Symbol;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExtremeFactorTest {
  private static final String PULLED = loads(load("service", -50));

  private static List<String> printed(String sections) {
    List<Symbol> steps =
        blocks(
                calculate(
                    "basis: allowable_stress\n"
                        + ground(layer(40, SAND))
                        + pile("driven")
                        + sections),
                Block.Step.class)
            .map(step -> step.result().symbol())
            .toList();
    return Stream.of("Q_a,e", "Q_au,e").filter(each -> steps.contains(Symbol.parse(each))).toList();
  }

  @Test
  void isPrintedOnlyWhereItIsUsedOrGiven() {
    assertThat(printed(PULLED)).isEmpty();
    assertThat(printed(PULLED + load("extreme", 100))).containsExactly("Q_a,e", "Q_au,e");
    assertThat(printed(PULLED + "axial: {extreme_safety_factor: 2.5}"))
        .containsExactly("Q_a,e", "Q_au,e");
    assertThat(printed("structure: building\n" + loads(load("service", -50, "seismic: true"))))
        .containsExactly("Q_au,e");
  }
}
