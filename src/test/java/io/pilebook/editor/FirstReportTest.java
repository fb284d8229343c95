package io.pilebook.editor;

import static io.pilebook.site.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.api.Project;
import io.pilebook.text.Language;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** From an empty folder to the PDF of an apartment on three boreholes, with no YAML. */
class FirstReportTest {
  private static final String STRATA =
      """
      공번,상단심도(m),하단심도(m),지층명,토질
      BH-1,0,2,매립층,실트질 모래
      BH-1,2,9,퇴적층,
      BH-1,9,14,풍화토,
      BH-1,14,30,풍화암,
      BH-2,0,3,매립층,실트질 모래
      BH-2,3,11,퇴적층,
      BH-2,11,17,풍화토,
      BH-2,17,30,풍화암,
      BH-3,0,2,매립층,실트질 모래
      BH-3,2,8,퇴적층,
      BH-3,8,15,풍화토,
      BH-3,15,30,풍화암,
      """;

  @TempDir Path home;
  @TempDir Path survey;

  @Test
  void byMousePasteAndFormAlone() throws Exception {
    try (Editor editor = new Editor(Projects.chosenFrom(home), OptionalInt.of(0), Language.KO);
        Tab tab = new Tab()) {
      tab.open(editor.address(), "");
      startTheDesign(tab);
      dropTheSurvey(tab);
      enterThePilesAndLoads(tab);
      String length = takeTheShortestPile(tab);
      followAnUncheckedItem(tab);

      tab.openPart("text");
      tab.click("textarea.body");
      tab.control("a");
      tab.paste("말뚝은 시추공 3공에서 검토하였다.");
      tab.isAccessible();
      tab.browser.executeCdpCommand(
          "Browser.setDownloadBehavior",
          Map.of("behavior", "allow", "downloadPath", survey.toString()));
      tab.press("PDF 저장");
      Path pdf = survey.resolve("101동 기초.pdf");
      eventually(() -> assertThat(pdf).exists());

      try (PDDocument report = Loader.loadPDF(pdf.toFile())) {
        assertThat(new PDFTextStripper().getText(report).replaceAll("[\\s\\p{Z}]+", " "))
            .contains("101동 기초", "한빛지구 신축공사", "BH-1", "BH-2", "BH-3", "O.K", "D+L", "9,600.0")
            .contains("말뚝은 시추공 3공에서 검토하였다.");
      }
      Path project = home.resolve("한빛지구");
      Path design = project.resolve("content/101동 기초.md");
      assertThat(Files.readString(design))
          .contains(
              "diameter: 600 mm\n",
              "  length: " + length + "  # ",
              "- { hole: BH-2, water_table: 4.1 m }")
          .contains("{ name: 퇴적층, unit_weight: 18.5 kN/m3, soil: sand }");
      assertThat(pdf).hasBinaryContent(Project.open(project).calculate(design).pdf());

      tab.press("설계 목록");
      tab.shows(".designs", "101동 기초", "매입말뚝", "O.K");
      tab.isAccessible();
      assertThat(tab.complaints()).isEmpty();
    }
  }

  private static void startTheDesign(Tab tab) throws Exception {
    tab.shows("h1", "말뚝기초");
    tab.isAccessible();
    tab.press("새 프로젝트");
    tab.type("한빛지구");
    tab.isAccessible();
    tab.press("만들기");
    tab.press("매입말뚝");
    tab.type("101동 기초");
    tab.press("만들기");
    tab.enter("document.project", "한빛지구 신축공사");
    tab.isAccessible();
  }

  private void dropTheSurvey(Tab tab) throws Exception {
    String tests =
        Stream.of("BH-1", "BH-2", "BH-3")
            .flatMap(
                hole ->
                    Stream.of(
                            ",1,7",
                            ",4,12",
                            ",7,18",
                            ",12,35",
                            ",13.5,42",
                            ",18,50/10",
                            ",21,50/8",
                            ",25,50/5")
                        .map(test -> hole + test))
            .collect(Collectors.joining("\r\n", "공번,심도(m),N값\r\n", "\r\n"));
    tab.openPart("ground");
    tab.drop(
        ".drop",
        Files.write(survey.resolve("지층.csv"), STRATA.getBytes("x-windows-949")),
        Files.writeString(survey.resolve("표준관입시험.csv"), tests));
    tab.shows("dialog", "3공 중 3공 선택", "SPT 8회", "9.00 ~ 14.00", "직접 선택");
    tab.isAccessible();
    tab.press("선택한 시추공 사용");
    tab.shows(".verdict", "입력 확인");
    tab.isAccessible();

    tab.clickCell("ground.boreholes", 0, "water_table");
    tab.paste("3.2\n4.1\n2.8\n");
    tab.saved();
    tab.clickCell("ground.layers", 0, "unit_weight");
    tab.paste("18\n18.5\n19\n21\n");
    tab.shows(".results .faults", "고르십시오: 퇴적층");
    tab.saved();
    tab.clickCell("ground.layers", 1, "soil");
    tab.clickCell("ground.layers", 1, "soil");
    tab.isAccessible();
    tab.press("사질토");
    tab.shows(".results", "BH-1", "BH-2", "BH-3", "연직지지력");
    tab.shows(".linked:not([hidden])", "BH-3", "18.5 kN/m³");
  }

  private static void enterThePilesAndLoads(Tab tab) throws Exception {
    tab.openPart("pile");
    tab.enter("pile.diameter", "600");
    tab.enter("pile.length", "8");
    tab.enter("group.rows", "3");
    tab.enter("group.spacing", "1.8");
    tab.enter("group.edge_distance", "0.8");
    tab.isAccessible();
    tab.openPart("loads");
    tab.clickCell("loads", 0, "name");
    tab.paste("하중조합|한계상태|축력(kN)|My(kN·m)\nD+L|사용|9,600|250\nD|사용|7,200|-\n");
    tab.shows(".verdict", "N.G", "D+L");
    tab.isAccessible();
  }

  /** Half a metre less must fail, or it was not the shortest. */
  private static String takeTheShortestPile(Tab tab) throws Exception {
    tab.press("최소 길이 찾기");
    tab.shows("dialog", "최소 길이는");
    tab.isAccessible();
    tab.press("이 길이 적용");
    tab.shows(".verdict", "O.K");
    String length = tab.find(Tab.field("pile.length") + " input").getDomProperty("value");
    tab.enter("pile.length", Double.toString(Double.parseDouble(length) - 0.5));
    tab.shows(".verdict", "N.G");
    tab.click("button[title^='실행 취소']");
    tab.shows(".verdict", "O.K");
    return length + " m";
  }

  private static void followAnUncheckedItem(Tab tab) throws Exception {
    tab.press("허용침하량");
    eventually(() -> tab.find(Tab.field("settlement.limit") + " input:focus"));
    tab.type("100", Keys.ENTER);
    tab.saved();
    assertThat(tab.find(".unchecked").getText()).doesNotContain("허용침하량");
    tab.shows(".verdict", "O.K");
    tab.isAccessible();
  }
}
