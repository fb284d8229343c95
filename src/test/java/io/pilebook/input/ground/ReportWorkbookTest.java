package io.pilebook.input.ground;

import static io.pilebook.input.Spreadsheet.Merged.LEFT;
import static io.pilebook.input.Spreadsheet.Merged.UP;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.input.Spreadsheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a ground report holds beside its logs, and what only looks like one. */
class ReportWorkbookTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          N치¶심도,BH-1¶1,5¶¶함수비(%)¶심도,BH-1¶3,35 | BH-1: 1@5 | outside
          미보정 N치¶심도,BH-1¶1,5 | BH-1: 1@5 |
          공번,매립층,풍화토¶A,2,5¶¶지층별 N치¶공번,매립층,풍화토¶A,8,25 | A: 매립층 0~2, 풍화토 2~7 | outside
          공번,지층,심도¶A,점토층,0~8¶¶실내시험 결과¶공번,심도,USCS¶A,3.0~3.8,CL | A: 점토층 0~8 | outside
          시추조사 및 실내시험¶공번,지층,심도¶A,점토층,0.0~8 | A: 점토층 0~8 |
          공번,지층,심도¶A,연암,0~8¶¶암석시험¶공번,지층,qu(MPa)¶A,연암,85¶¶설계지반정수¶지층,qu(MPa)¶연암,20 | A: 연암 0~8 qu=20 | outside
          공번,지층,심도¶A,풍화암,0~8¶¶지층,γt(kN/m3),E(MPa)¶풍화암,21,200 | A: 풍화암 0~8 unit_weight=21 modulus=200 |
          공번,지층,심도,N치¶A,매립층,0~3,10/20/30¶,풍화토,3~9,"12, 25"¶,풍화암,9~12,30-50 | A: 매립층 0~3, 풍화토 3~9, 풍화암 9~12 | range
          공번,지층,심도,N치¶A,풍화토,0~8,30¶,경암,8~9,100/85 | A: 풍화토 0~8 n=30, 경암 8~9 | core
          공번,지층,심도,N치,¶,,,범위,대표¶A,풍화토,0~8,10~50,30 | A: 풍화토 0~8 n=30 | column
          공번,매립층,풍화토¶A,2,1¶평균 두께,2,1¶표준편차,0,0¶구성비(%),67,33 | A: 매립층 0~2, 풍화토 2~3 |
          공번,심도,N치¶A,1,5¶,평균 N,5 | A: 1@5 |
          공번,매립층,풍화토,풍화암¶A,2,9,13¶B,-,5,14 | A: 매립층 0~2, 풍화토 2~11, 풍화암 11~24; B: 풍화토 0~5, 풍화암 5~19 | growing
          공번,풍화토,풍화암,풍화토2¶A,3,2,1 | A: 풍화토 0~3, 풍화암 3~5, 풍화토2 5~6 |
          공번,표고(EL.-m),층후,토질¶A,3.5,2,모래 | A: 모래 0~2 | unreadable
          기초저면 표고: EL.8.5m¶층후,토질¶2,모래 | log: 모래 0~2 |
          공번,층후,토질,지하수위¶A,2,모래,2.5(EL.10.0) | A: 모래 0~2 | unreadable
          공번,지층,층후¶A,매립층,3¶,퇴적층,-¶,풍화토,4 | A: 매립층 0~3, 풍화토 3~7 | absent
          공번,지층,심도¶A,매립층,0.0 ~ 3.0¶,풍화토,~ 9.0¶,연암,9.0~ | A: 매립층 0~3, 풍화토 3~9 | last_layer
          심도,층후,지층,N치¶1,2.5,매립층,5¶2,,,7¶3,2,풍화토,20¶4,,,30 | log: 매립층 0~2.5, 풍화토 2.5~4.5, 1@5, 2@7, 3@20, 4@30 |
          공번,심도,15cm,30cm,45cm¶A,1,3,8,15 | A: 1@23 | increments
          심도,N치¶1,5¶풍화토¶2,9 | log: 1@5, 2@9 | cells
          """)
  void reads(String table, String site, String warning) {
    GroundData data = Logs.read(table);
    assertThat(Sites.of(data)).isEqualTo(site);
    assertThat(String.join(" ", Sites.warnings(data)).replaceAll("input\\.\\w+\\.", ""))
        .isEqualTo(warning == null ? "" : warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TCR/RQD¶심도,BH-1,BH-2¶11,85/20,90/30 | 1:1 input.ground.no_headings
          동적콘관입시험¶공번,심도,타격수¶A,1,15 | 1:1 input.ground.no_headings
          보정 N치¶공번,심도,N치¶A,1,15 | 2:1 input.spt.corrected
          공번,심도,N치¶A,1,15¶※ N치는 에너지 보정값임 | 1:1 input.spt.corrected
          공번,심도,관입량/타격수¶A,1,30/5 | 2:5 input.spt.reversed
          공번,심도,N치¶A,1,30/5¶※ N치: 관입량(cm)/타격수 | 2:5 input.spt.reversed
          공번,심도,N치¶A,1,5¶,2,7¶,1.5,40 | 4:2 input.spt.restarts
          공번,매립층,풍화암,풍화토¶A,2,3,5 | 2:7 input.ground.order
          공번,지층,층후¶A,매립층,NaN¶A,풍화토,4 | 2:7 input.ground.blank
          """)
  void refuses(String table, String error) {
    assertThat(Logs.errors(table)).containsExactly("log.txt:" + error);
  }

  @Test
  void aCavityOrStoneAmongTheRemarksLeavesRockOpen() {
    assertThat(
            Logs.layers(
                Logs.read(
                    "공사명,공번,지층,심도,비고,특이사항¶공동구,A,연암,0~2,공동 (0.5~1.8m),¶공동구,A,경암,2~3,,핵석¶공동구,A,연암,3~4,빈 공간,¶공동구,A,경암,4~6,공동 없음,")))
        .containsExactly("A 0.0-2.0 ?", "A 2.0-3.0 ?", "A 3.0-4.0 ?", "A 4.0-6.0 hard_rock");
  }

  @Test
  void readsDepthsAcrossUnderAMergedHeading() {
    Spreadsheet sheet = new Spreadsheet().row("공번", "심도(m)", LEFT).row(UP, 1, 2).row("BH-1", 5, 7);
    assertThat(Sites.of(GroundData.read(Logs.file(sheet.xlsx(0, 0))))).isEqualTo("BH-1: 1@5, 2@7");
  }

  @Test
  void neverJoinsBlocksThatStandSideBySideUnderOthers() {
    assertThat(
            Logs.errors("BH-1,,,BH-2,¶심도,N치,,심도,N치¶1,5,,1,9¶2,6,,3,12¶BH-3,,,BH-4,¶1.5,15,,2,19"))
        .containsExactly("log.txt:6:1 input.spt.restarts", "log.txt:6:9 input.spt.restarts");
  }
}
