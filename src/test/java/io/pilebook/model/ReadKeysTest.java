package io.pilebook.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.calc.Calculation;
import io.pilebook.methods.Calculator;
import io.pilebook.testing.Designs;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ReadKeysTest {
  @Test
  void aCalculationRecordsTheKeysThatItsMethodRead() {
    Design design =
        Designs.design(
            """
        ground:
          water_table: 2 m
          layers:
            - { soil: sand, thickness: 30 m, unit_weight: 18 kN/m3, n: 20, drilled_beta: 0.5 }
        pile: { type: driven, diameter: 500 mm, length: 10 m }
        axial: { safety_factor: 4, resistance_factor: 0.3 }
        """);
    Set<String> read = new HashSet<>();
    Calculation unused = Calculator.checksOnly(Design.from(design.fields().recording(read)));
    assertThat(read)
        .contains("ground.layers[0].n", "pile.diameter", "axial.resistance_factor")
        .doesNotContain("ground.layers[0].drilled_beta", "axial.safety_factor");
  }
}
