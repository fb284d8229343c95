package io.pilebook.methods.basis;

import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.refusedKeys;
import static io.pilebook.testing.Designs.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limits are those of KDS 24 14 51 tables 3.1-2 and 3.1-3, and KDS 11 50 15 4.1.1.4(3). */
class LargestFactorsTest {
  private static final String SITE =
      """
      ground:
        water_table: 3 m
        layers: [{ soil: sand, thickness: 40 m, unit_weight: 19 kN/m3, n: 30, friction_angle: 34 deg }]
      pile: { type: %s, material: concrete, diameter: 600 mm, length: 15 m }
      loads:
        - { name: Down, limit_state: strength, axial: 500 kN }
        - { name: Up, limit_state: strength, axial: -100 kN }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      driven  | 0.50 | axial: { resistance_factor: %s }
      driven  | 0.50 | axial: { resistance_factor: { shaft: %s } }
      drilled | 0.70 | axial: { resistance_factor: { tip: %s } }
      driven  | 0.40 | uplift: { resistance_factor: %s }
      drilled | 0.45 | uplift: { resistance_factor: %s }
      driven  | 0.50 | group: { rows: 2, columns: 2, spacing: 2 m, uplift_resistance_factor: %s }
      driven  | 0.90 | load_tests: { resistance_factor: %s, results: [{ type: static, tip_depth: 15 m, resistance: 3000 kN }] }
      """)
  void aFactorAboveTheTablesLargestIsWarnedOf(String type, double most, String keys) {
    assertThat(warnings(calculate(SITE.formatted(type) + keys.formatted(most))))
        .doesNotContain("common.factor.high");
    assertThat(warnings(calculate(SITE.formatted(type) + keys.formatted(most + 0.01))))
        .contains("common.factor.high");
  }

  @Test
  void aSafetyFactorBelowTwoIsRefused() {
    assertThat(
            refusedKeys(
                SITE.formatted("driven")
                    + "basis: allowable_stress\naxial: { safety_factor: 1.9 }"))
        .containsExactly("axial.safety_factor");
  }
}
