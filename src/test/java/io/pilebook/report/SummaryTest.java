package io.pilebook.report;

import static io.pilebook.report.Reports.check;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.NotChecked;
import io.pilebook.text.Text;
import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The verdict and the checks, as the first page shows them. */
class SummaryTest {
  private static List<String> rows(Document page, String table) {
    return page.select("table[aria-labelledby=table-" + table + "] tbody tr").eachText();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1000    | 1000 | 1,000.0 kN 1,000.0 kN 1.000 O.K     | P = 1,000.0 kN ≤ R = 1,000.0 kN",
        "1000.04 | 1000 | 1,000.04 kN 1,000.0 kN 1.00004 N.G  | P = 1,000.04 kN > R = 1,000.0 kN",
        "100     | -50  | 100.0 kN −50.0 kN – N.G             | P = 100.0 kN > R = −50.0 kN"
      })
  void thePrintedDigitsAgreeWithTheVerdict(
      double demand, double capacity, String row, String line) {
    Document page = Reports.page(Reports.of(sheet -> sheet.add(check("L1", demand, capacity))));
    String verdict = row.substring(row.length() - 3);

    assertThat(rows(page, "1.1")).containsExactly("Axial L1 " + row + " 2.1");
    assertThat(page.select(".check svg").attr("aria-label").replaceAll(" +", " ")).startsWith(line);
    assertThat(page.select(".check .mark").text()).isEqualTo("∴ " + verdict);
    assertThat(page.select(".outcome .verdict").text()).isEqualTo(verdict);
  }

  @Test
  void whatWasNotCheckedIsCountedBesideTheVerdictAndListedWithItsKeys() {
    Document page =
        Reports.page(
            Reports.of(
                sheet -> {
                  sheet.add(check("L1", 1, 2));
                  sheet.notChecked(
                      "lateral", Text.literal("Lateral"), "lateral.head", "pile.modulus");
                  sheet.warn(Text.literal("Soft layer"));
                }));

    assertThat(page.select(".judgement").text()).contains("O.K", "검토 1항목", "미검토 1건", "주의 1건");
    assertThat(page.select(".judgement a").attr("href")).isEqualTo("#not-checked");
    assertThat(rows(page, "3.1")).containsExactly("Lateral 별도 확인 필요");
    assertThat(page.select(".advice").text()).contains("lateral.head, pile.modulus");
    assertThat(page.select(".warning").eachText())
        .containsExactly("주의 Soft layer", "주의 Soft layer");
    assertThat(page.select("#conclusion + .note").text()).contains("검토하지 않은 항목 1건");
  }

  @Test
  void ofManyLoadsEveryFailureIsShown() {
    Document page =
        Reports.page(
            Reports.of(
                sheet ->
                    IntStream.rangeClosed(1, 60)
                        .forEach(load -> sheet.add(check("L" + load, load, 58)))));

    assertThat(rows(page, "1.1"))
        .hasSize(2)
        .allMatch(row -> row.matches("Axial L(59|60) .* N.G 2.1"));
    assertThat(page.select(".counts").text()).contains("검토 1항목", "불만족 1항목");
    assertThat(page.select("#conclusion + .note").text()).contains("1개 항목 중 1개", "Axial (L60)");
  }

  @Test
  void ofManyLoadsThatPassTheWorstIsShown() {
    Document page =
        Reports.page(
            Reports.of(
                sheet ->
                    IntStream.rangeClosed(1, 30)
                        .forEach(load -> sheet.add(check("L" + load, load, 40)))));

    assertThat(rows(page, "1.1")).containsExactly("Axial L30 30.0 kN 40.0 kN 0.750 O.K 2.1");
  }

  @Test
  void checksAreListedInTheOrderOfTheirChapters() {
    Document page =
        Reports.page(
            Reports.of(
                sheet -> {
                  sheet.add(check("later", 1, 2));
                  sheet.section(Chapter.PILE, Text.literal("Pile"));
                  sheet.add(check("earlier", 1, 2));
                }));

    assertThat(rows(page, "1.1"))
        .containsExactly(
            "Axial earlier 1.0 kN 2.0 kN 0.500 O.K 2.1", "Axial later 1.0 kN 2.0 kN 0.500 O.K 3.1");
  }

  @Test
  void aSymbolIsTiedToItsValueAndUnit() {
    Document page = Reports.page(Reports.of(Reports.MICROPILE, ""));

    assertThat(page.select(".judgement .tied").eachText())
        .containsExactly("D = 114.3 mm,", "L = 6.00 m");
  }

  @Test
  void withNoLoadThereAreResistancesAndNoVerdict() {
    Document page = Reports.page(Reports.of(Reports.MICROPILE, ""));

    assertThat(page.select(".outcome .verdict").text()).isEqualTo("판정 없음");
    assertThat(rows(page, "1.1")).anyMatch(row -> row.endsWith("529.4 kN"));
  }

  @Test
  void otherChecksAreListedThoughTheBearingResistanceWasNotChecked() {
    Document page =
        Reports.page(
            Reports.of(
                sheet -> {
                  sheet.add(check("L1", 1, 2));
                  sheet.notChecked(NotChecked.BEARING, Text.literal("Bearing"), "loads");
                }));

    assertThat(page.select(".outcome .verdict").text()).isEqualTo("판정 없음");
    assertThat(rows(page, "1.1")).containsExactly("Axial L1 1.0 kN 2.0 kN 0.500 O.K 2.1");
    assertThat(page.select("#conclusion + .note").text())
        .contains("검토한 1개 항목은 기준을 만족하나", "종합 판정을 내리지 않는다");
    assertThat(page.select(".judgement + .lead").text()).contains("지지력을 하중과 비교하지 않았으므로");
    assertThat(page.select(".judgement, #conclusion + .note").text()).doesNotContain("지배 항목");
  }

  @Test
  void theConclusionNamesTheGoverningCheck() {
    Document page =
        Reports.page(
            Reports.of(
                sheet -> {
                  sheet.add(check("mild", 1, 4));
                  sheet.add(check("worst", 3, 4));
                  sheet.section(Chapter.BODY, Text.literal("Body"));
                  sheet.add(check("body", 2, 4));
                }));

    assertThat(page.select("#conclusion + .note").text())
        .contains("Axial (worst), 검토비 0.750")
        .doesNotContain("mild");
  }

  @Test
  void anEnglishReportInTonnesHasNoKoreanOfItsOwn() {
    String design = "lang: en\nunits: tf\n" + Reports.MICROPILE.replaceAll("name: [^,]+,", "");
    String text = Reports.pdf(Reports.of(design, "")).text();

    assertThat(text.substring(0, text.lastIndexOf("References")))
        .contains("Summary of checks", "53.99 tf")
        .doesNotContainPattern("[가-힣]");
  }

  @Test
  void theEngineersOwnCheckIsMarked() {
    Document page =
        Reports.page(
            Reports.of(Reports.MICROPILE, "```calc\ncheck 600 kN <= axial.design  # 장비 하중\n```"));

    assertThat(page.select("tr.total").eachText())
        .anyMatch(row -> row.startsWith("장비 하중 [설계자 검토]") && row.contains("N.G"));
  }
}
