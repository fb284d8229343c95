package io.pilebook.input.ground;

import static io.pilebook.input.Spreadsheet.Merged.UP;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.input.MemoryProject;
import io.pilebook.input.Spreadsheet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows whose hole is named in a hidden row or column never join the hole above. */
class HiddenHolesTest {
  private static final String OTHERS = "BH-1: 매립층 0~2, 풍화토 2~7; BH-3: 풍화토 0~9";

  private static GroundData read(Spreadsheet sheet) {
    return GroundData.read(Logs.file(sheet.xlsx(0, 0)));
  }

  private static Spreadsheet withHiddenFirstRow(Object again) {
    return new Spreadsheet()
        .row("공번", "지층명", "층후(m)")
        .row("BH-1", "매립층", 2)
        .row(again, "풍화토", 5)
        .hiddenRow(List.of("BH-2", "매립층", 3))
        .row(again, "연암", 4)
        .row(again, "경암", 4)
        .row("BH-3", "풍화토", 9);
  }

  private static List<String> errors(GroundData data, String id) {
    return MemoryProject.summaries(data.refused().get(id));
  }

  @Test
  void aBlankUnderAHiddenNameRefusesThatHoleAlone() {
    Spreadsheet sheet = withHiddenFirstRow("");
    for (byte[] file : List.of(sheet.xlsx(0, 0), sheet.html())) {
      GroundData data = GroundData.read(Logs.file(file));

      assertThat(Sites.of(data)).isEqualTo(OTHERS);
      assertThat(errors(data, "BH-2")).containsExactly("log.txt:4:1 input.ground.hidden_name");
    }
  }

  @Test
  void soDoesADittoMark() {
    GroundData data = read(withHiddenFirstRow("〃"));

    assertThat(Sites.of(data)).isEqualTo(OTHERS);
    assertThat(errors(data, "BH-2")).contains("log.txt:5:1 input.cell.ditto");
  }

  @Test
  void aMergedNameStillShows() {
    GroundData data = read(withHiddenFirstRow(UP));

    assertThat(Sites.of(data)).contains("BH-2: 연암 0~4, 경암 4~8");
    assertThat(Sites.warnings(data)).containsExactly("input.left.hidden_rows");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aHiddenTitleRefusesItsBlock(boolean headedAgain) {
    Spreadsheet sheet =
        new Spreadsheet()
            .row("BH-1")
            .row("지층명", "층후(m)")
            .row("매립층", 2)
            .row("풍화토", 5)
            .hiddenRow(List.of("BH-2"));
    if (headedAgain) {
      sheet.row("지층명", "층후(m)");
    }
    GroundData data = read(sheet.row("연암", 4).row("BH-3").row("지층명", "층후(m)").row("풍화토", 9));

    assertThat(Sites.of(data)).isEqualTo(OTHERS);
    assertThat(errors(data, "BH-2")).containsExactly("log.txt:5:1 input.ground.hidden_name");
  }

  @Test
  void aHiddenColumnOfSeveralHolesRefusesThemAll() {
    Spreadsheet sheet =
        new Spreadsheet()
            .row("공번", "지층명", "층후(m)")
            .row("BH-1", "매립층", 2)
            .row("", "풍화토", 5)
            .hideColumn(0);
    assertThat(Sites.of(read(sheet))).isEqualTo("log: 매립층 0~2, 풍화토 2~7");
    assertThat(Sites.warnings(read(sheet))).containsExactly("input.left.hidden_column");

    assertThat(Logs.errors(sheet.row("BH-2", "연암", 4).xlsx(0, 0)))
        .containsExactly(
            "log.txt:2:1 input.ground.hidden_name", "log.txt:4:1 input.ground.hidden_name");
  }

  @Test
  void whatIsHiddenWholeOrRepeatsItsHoleJoinsNothing() {
    GroundData data =
        read(
            new Spreadsheet()
                .row("공번", "지층명", "층후(m)")
                .row("BH-1", "매립층", 2)
                .hiddenRow(List.of("BH-1", "점토", 1))
                .row("", "풍화토", 5)
                .hiddenRow(List.of("BH-2", "매립층", 3))
                .hiddenRow(List.of("", "연암", 4))
                .row("BH-3", "풍화토", 9));
    assertThat(Sites.of(data)).isEqualTo(OTHERS);
    assertThat(data.refused()).isEmpty();

    assertThat(
            Sites.of(
                read(
                    new Spreadsheet()
                        .hiddenRow(List.of("BH-1"))
                        .row("지층명", "층후(m)")
                        .row("매립층", 2))))
        .isEqualTo("log: 매립층 0~2");
  }
}
