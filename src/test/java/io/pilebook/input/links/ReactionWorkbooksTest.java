package io.pilebook.input.links;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.input.DesignFile;
import io.pilebook.input.FileNote;
import io.pilebook.input.MemoryProject;
import io.pilebook.input.Spreadsheet;
import io.pilebook.model.FootingKeys;
import io.pilebook.testing.Audit;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Exported reactions after someone has worked on them in Excel. */
class ReactionWorkbooksTest {
  private static Spreadsheet headed(String third) {
    return new Spreadsheet()
        .row("Joint", "OutputCase", third, "F1", "F2", "F3", "M1", "M2", "M3")
        .row("Text", "Text", "Text", "KN", "KN", "KN", "KN-m", "KN-m", "KN-m");
  }

  private static Spreadsheet deadLoad() {
    return headed("StepNum").row(1, "DL", "", 0, 0, 900, 0, 0, 0);
  }

  private static DesignFile read(Spreadsheet sheet, String cases) {
    return new MemoryProject()
        .with("r.xlsx", sheet.xlsx(0, 0))
        .design("footings: { file: r.xlsx, cases: { " + cases + " } }");
  }

  private static List<String> warnings(DesignFile design) {
    assertThat(design.errors()).isEmpty();
    List<FileNote> notes = design.dataFiles().notes();
    Audit.wording(notes.stream().map(FileNote::message).toList());
    return notes.stream().filter(FileNote::warning).map(note -> note.message().key()).toList();
  }

  @Test
  void supportsUnderARowOfWordsAreNotLost() {
    Spreadsheet sheet = deadLoad().row().row("Core", "walls").row(2, "DL", "", 0, 0, 4000, 0, 0, 0);

    assertThat(MemoryProject.summaries(read(sheet, "DL: D").errors()))
        .containsExactly("r.xlsx:6:1 input.reactions.stray");
  }

  @Test
  void anotherTableUnderThemIsOnlyLeftOut() {
    DesignFile design =
        read(
            deadLoad()
                .row()
                .row("Joint", "OutputCase", "StepNum", "U1", "U2", "U3")
                .row(2, "DL", "", 0, 0, 0.01),
            "DL: D");

    assertThat(design.fields().items(FootingKeys.FOOTINGS)).hasSize(1);
    assertThat(warnings(design)).containsExactly("input.left.outside");
  }

  @Test
  void aStepThatOneSupportLacksIsWarnedOf() {
    Spreadsheet sheet =
        headed("StepNum")
            .row(1, "EX", 1, -5, 0, 10, 0, 0, 0)
            .row(1, "EX", 2, -6, 0, 40, 0, 0, 0)
            .row(2, "EX", 1, -5, 0, -10, 0, 0, 0);

    assertThat(warnings(read(sheet, "EX: E"))).containsExactly("input.reactions.steps");
    assertThat(warnings(read(sheet.row(2, "EX", 2, -6, 0, -40, 0, 0, 0), "EX: E"))).isEmpty();
  }

  @Test
  void soIsASecondPosition() {
    Spreadsheet sheet = deadLoad().row().row("Joint", "X (m)", "Y (m)").row(1, 2, 3);

    assertThat(warnings(read(sheet.row(1, 2.001, 3), "DL: D"))).isEmpty();
    assertThat(warnings(read(sheet.row(1, 9, 3), "DL: D")))
        .containsExactly("input.reactions.two_places");
  }

  @Test
  void andASpectrumThatHasLostItsType() {
    assertThat(warnings(read(headed("StepNum").row(1, "EY", "", 0, 20, 50, 100, 0, 0), "EY: E")))
        .containsExactly("input.reactions.unsigned");
    assertThat(
            warnings(read(headed("StepNum").row(1, "EY(RS)", "", 0, 20, 50, 100, 0, 0), "EY: E")))
        .isEmpty();
    assertThat(warnings(read(headed("StepNum").row(1, "EY", "", 0, -20, 50, 100, 0, 0), "EY: E")))
        .isEmpty();
  }
}
