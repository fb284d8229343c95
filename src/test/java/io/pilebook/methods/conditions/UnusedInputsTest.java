package io.pilebook.methods.conditions;

import static io.pilebook.methods.analyses.reactions.Foundations.SAND;
import static io.pilebook.methods.analyses.reactions.Foundations.grid;
import static io.pilebook.methods.analyses.reactions.Foundations.ground;
import static io.pilebook.methods.analyses.reactions.Foundations.layer;
import static io.pilebook.methods.analyses.reactions.Foundations.pile;
import static io.pilebook.testing.Designs.blocks;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.calc.Table;
import io.pilebook.cli.Run;
import io.pilebook.input.Diagnostic;
import io.pilebook.project.Outcome;
import io.pilebook.testing.Outcomes;
import io.pilebook.text.Language;
import io.pilebook.text.Wording;
import io.pilebook.units.UnitSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnusedInputsTest {
  private static final String GROUND = ground(layer(40, SAND));
  private static final String FACTORS =
      "axial: { safety_factor: 4, resistance_factor: { tip: 0.2, shaft: 0.2 } }\n";

  @Test
  void eachMethodLeavesTheFactorsOfTheOther() {
    assertThat(unused(GROUND + pile("driven") + FACTORS)).containsExactly("axial.safety_factor");
    assertThat(unused(GROUND + pile("augered") + FACTORS))
        .containsExactly("axial.resistance_factor.tip", "axial.resistance_factor.shaft");
  }

  private static List<String> unused(String frontMatter) {
    return Outcomes.of(frontMatter, "").notices().stream().map(Diagnostic::key).toList();
  }

  @Test
  void aCoefficientOfAnotherMethodNamesTheKeyThatWasMeantAndIsNotListed() {
    Outcome outcome =
        Outcomes.of(
            ground(
                    layer(
                        40,
                        "soil: clay, unit_weight: 18 kN/m3, su: 100 kPa, alpha: 0.2, void_ratio: 1"))
                + pile("drilled"),
            "");
    assertThat(
            outcome.calculation().warnings().stream()
                .map(new Wording(Language.EN, UnitSystem.SI)::advised))
        .anyMatch(said -> said.contains("ground.layers[0].alpha (perhaps drilled_alpha was meant)"))
        .noneMatch(said -> said.contains("void_ratio"));
    assertThat(blocks(outcome.calculation(), Table.class).map(Table::toString))
        .anyMatch(table -> table.contains("layers[].void_ratio"))
        .noneMatch(table -> table.contains("layers[].alpha"));
  }

  @Test
  void theEngineersOwnFormulaUsesAKey() {
    assertThat(
            Outcomes.of(
                    GROUND + pile("driven") + "axial: { safety_factor: 4 }",
                    "{{ axial.safety_factor }}")
                .notices())
        .isEmpty();
  }

  @Test
  void theCommandPointsAtTheKey(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("a.md"), "---\ntitle: A\n" + FACTORS + GROUND + pile("driven") + "---\n");
    Run run = Run.in(folder, "check", "a.md", "--lang", "en");
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("a.md:3:", "axial.safety_factor is used by no");
  }

  @Test
  void whatIsOnlyValidatedDrawnOrListedIsNotUsed() {
    assertThat(
            unused(
                GROUND
                    + pile("driven", "bell: { diameter: 1 m }", "flange_width: 300 mm")
                    + grid(2, 2, 2)
                    + "head: { method: method_a, embedment: 500 mm, anchor_bars: { count: 6 }, support_bars: { length: 1 m } }\n"
                    + "load_tests: { results: [{ type: static, tip_depth: 10 m, resistance: 2 MN, yield: 1 MN }] }\n"))
        .containsExactlyInAnyOrder(
            "pile.bell.diameter",
            "pile.flange_width",
            "head.anchor_bars.count",
            "head.support_bars.length",
            "load_tests.results[0].yield");
  }
}
