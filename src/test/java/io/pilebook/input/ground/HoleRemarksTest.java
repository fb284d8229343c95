package io.pilebook.input.ground;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.input.FileNote;
import io.pilebook.input.MemoryProject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cavities and boulders that are logged for a whole hole, and not for a layer. */
class HoleRemarksTest {
  private static final String LOG = "공번,지층명,하단심도(m),비고¶BH-1,풍화토,5,¶BH-1,연암,15,¶";

  private static List<String> remarks(String content) {
    GroundData data = Logs.read(content);
    assertThat(Sites.warnings(data)).allMatch("input.left.remark"::equals);
    return data.notes().stream()
        .filter(FileNote::warning)
        .map(note -> MemoryProject.english(note.message()))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "공번,풍화토,연암,비고¶BH-1,5,10,%s",
        "공번,BH-1,BH-2¶풍화토,5,6¶연암,10,9¶비고,%s,",
        LOG + "¶공번,표고(m),비고¶BH-1,12.5,%s",
        LOG + "※ %s",
        "BH-1 주상도 (%s)¶지층명,하단심도(m)¶연암,15"
      })
  void eachIsQuotedInAWarning(String table) {
    for (String remark : List.of("연암 구간 공동 발달", "핵석 분포", "cavity in the limestone")) {
      assertThat(remarks(table.formatted(remark))).singleElement().asString().contains(remark);
    }
    for (String harmless : List.of("공동 없음", "공동구 구간", "공동주택 부지", "no voids")) {
      assertThat(remarks(table.formatted(harmless))).isEmpty();
    }
  }

  @Test
  void inARowOfSoilOnlyACavityCounts() {
    assertThat(remarks(LOG.replace("5,¶BH", "5,12~13m 공동¶BH"))).hasSize(1);
    assertThat(remarks(LOG.replace("5,¶BH", "5,핵석 협재¶BH"))).isEmpty();
  }

  @Test
  void whatALayerTakesNeedsNoWarning() {
    assertThat(remarks(LOG.replace("15,", "15,공동 발달"))).isEmpty();
    assertThat(remarks("공번,풍화토,공동,연암¶BH-1,5,1,10")).isEmpty();
  }

  @Test
  void agsRemarksCountAndABrokenGroupOfThemCostsNothing() {
    GroundData data =
        Logs.read(
"""
"GROUP","LOCA"
"HEADING","LOCA_ID","LOCA_REM"
"DATA","A","Void from 12 m to 13 m"
"DATA","B","No voids"
"GROUP","DETL"
"HEADING","LOCA_ID","DETL_DESC"
"DATA","B","Rods dropped in a cavity"
"HEADING","LOCA_ID"
"GROUP","GEOL"
"HEADING","LOCA_ID","GEOL_TOP","GEOL_BASE","GEOL_DESC"
"UNIT","","m","m",""
"DATA","A","0","15","SAND"
""");

    assertThat(Logs.layers(data)).containsExactly("A 0.0-15.0 sand");
    assertThat(Sites.warnings(data)).containsExactly("input.left.remark", "input.left.remark");
    assertThat(data.notes()).extracting(note -> note.position().line()).containsExactly(3, 7);
  }

  @Test
  void aLongRemarkIsQuotedWhereItMatters() {
    assertThat(remarks(LOG + "※ " + "Drilled with water flush. ".repeat(8) + "Void at 12.5 m."))
        .singleElement()
        .asString()
        .contains("\"Void at 12.5 m.\"");
  }
}
