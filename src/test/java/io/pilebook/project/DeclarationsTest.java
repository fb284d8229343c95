package io.pilebook.project;

import static io.pilebook.text.Text.text;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.NotChecked;
import io.pilebook.calc.Verdict;
import io.pilebook.testing.Outcomes;
import io.pilebook.text.Language;
import io.pilebook.text.Wording;
import io.pilebook.units.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeclarationsTest {
  private static final Wording ENGLISH = new Wording(Language.EN, UnitSystem.SI);

  private static Outcome declaring(String limitState, String load, String declarations) {
    return Outcomes.of(
        """
        ground:
          water_table: 2 m
          layers:
            - { soil: sand, thickness: 30 m, unit_weight: 18 kN/m3, n: 30 }
        pile: { type: driven, material: steel_pipe, diameter: 508 mm, thickness: 12 mm, length: 17 m }
        loads:
          - { name: A, limit_state: %s, axial: %s }
        declarations: %s
        """
            .formatted(limitState, load, declarations),
        "");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{ driven.corrosion: { elsewhere: BR-F-102 } }",
        "[{ id: driven.corrosion, elsewhere: BR-F-102 }]"
      })
  void aDeclaredItemStaysInTheList(String declarations) {
    Calculation calculation = declaring("strength", "300 kN", declarations).calculation();
    assertThat(calculation.notChecked())
        .filteredOn(item -> item.declared() != null)
        .extracting(item -> item.id() + " " + ENGLISH.plain(item.declared().sentence()))
        .containsExactly("driven.corrosion Checked separately: BR-F-102");
    assertThat(calculation.outstanding()).hasSize(calculation.notChecked().size() - 1);
  }

  @Test
  void aFailingCheckCannotBeDeclaredAway() {
    Outcome outcome = declaring("strength", "9000 kN", "{ axial: { not_applicable: rock } }");
    assertThat(outcome.verdict()).isEqualTo(Verdict.NG);
    assertThat(outcome.calculation().warnings())
        .contains(text("declarations.checked.advice", "axial"));
  }

  @Test
  void aDeclarationGivesNoVerdict() {
    Outcome outcome = declaring("service", "300 kN", "{ axial: { elsewhere: BR-F-102 } }");
    assertThat(outcome.calculation().outstanding())
        .extracting(NotChecked::id)
        .doesNotContain("axial");
    assertThat(outcome.verdict()).isEqualTo(Verdict.NONE);
  }

  @Test
  void anIdThatMatchesNothingWarnsWithThoseThatWould() {
    assertThat(
            declaring("strength", "300 kN", "{ corosion: { elsewhere: X } }")
                .calculation()
                .warnings())
        .map(ENGLISH::advised)
        .anyMatch(warning -> warning.contains("corosion") && warning.contains("driven.corrosion"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{ head: }",
        "{ head: BR-F-102 }",
        "{ head: { elsewhere: A, not_applicable: B } }",
        "{ head: { not_applicable: false } }",
        "[{ elsewhere: A }]",
        "[{ id: head, elsewhere: A }, { id: head, elsewhere: B }]"
      })
  void anUnclearStatementIsRefused(String declarations) {
    assertThat(declaring("strength", "300 kN", declarations).errors())
        .isNotEmpty()
        .allMatch(error -> error.key().startsWith("declarations"));
  }
}
