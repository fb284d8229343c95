package io.pilebook.methods.conditions;

import static io.pilebook.methods.analyses.reactions.Foundations.SAND;
import static io.pilebook.methods.analyses.reactions.Foundations.ground;
import static io.pilebook.methods.analyses.reactions.Foundations.layer;
import static io.pilebook.methods.analyses.reactions.Foundations.pile;
import static io.pilebook.testing.Designs.blocks;
import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.design;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.calc.Block;
import io.pilebook.cli.Run;
import io.pilebook.methods.piles.UnusedInputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnusedInputsTest {
  private static final String GROUND = ground(layer(40, SAND));
  private static final String FACTORS =
      "axial: { safety_factor: 4, resistance_factor: { tip: 0.2, shaft: 0.2 } }\n";

  @Test
  void eachMethodLeavesTheFactorsOfTheOther() {
    assertThat(UnusedInputs.of(design(GROUND + pile("driven") + FACTORS)))
        .containsExactly("axial.safety_factor");
    assertThat(UnusedInputs.of(design(GROUND + pile("augered") + FACTORS)))
        .containsExactly("axial.resistance_factor.tip", "axial.resistance_factor.shaft");
  }

  @Test
  void theReportSaysWhatItPrintedButDidNotUse() {
    String casing = "casing: { length: 3 m }";
    assertThat(blocks(calculate(GROUND + pile("driven", casing)), Block.Note.class))
        .anyMatch(note -> note.text().key().equals("conditions.unused"));
    assertThat(blocks(calculate(GROUND + pile("drilled", casing)), Block.Note.class))
        .noneMatch(note -> note.text().key().equals("conditions.unused"));
  }

  @Test
  void theCommandPointsAtTheKey(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("a.md"), "---\ntitle: A\n" + FACTORS + GROUND + pile("driven") + "---\n");
    Run run = Run.in(folder, "check", "a.md", "--lang", "en");
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("a.md:3:", "axial.safety_factor is not used");
  }
}
