package io.pilebook.report;

import static io.pilebook.text.Text.text;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.steps.LoadChecks;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

/** A standard report is shorter, and loses no verdict, caution or number that another rests on. */
class StandardDetailTest {
  private static final String CLAY =
      """
      ground:
        water_table: 0 m
        water_unit_weight: 10 kN/m3
        layers:
          - { soil: clay, thickness: 4 m, unit_weight: 20 kN/m3, su: 40 kPa }
          - { soil: clay, thickness: 4 m, unit_weight: 20 kN/m3, su: 50 kPa }
          - { soil: clay, thickness: 20 m, unit_weight: 20 kN/m3, su: 60 kPa }
      pile: { type: drilled, diameter: 1 m, length: 14 m, concrete_strength: 27 MPa }
      loads:
        - { name: A, limit_state: strength, axial: 300 kN }
        - { name: B, limit_state: strength, axial: 9000 kN }
      """;

  private static Document page(String design) {
    return Reports.page(Reports.of(design, ""));
  }

  @Test
  void oneSliceOfAKindIsWorkedAndAllAreTabulated() {
    Document standard = page(CLAY);
    assertThat(standard.select("h4:contains(구간)")).hasSize(1);
    assertThat(page(CLAY + "document: { detail: full }").select("h4:contains(구간)")).hasSize(3);
    // 0.55 × 50 kPa and 0.55 × 60 kPa
    assertThat(standard.select(".grid td").eachText()).contains("27.5", "33.0");
  }

  @Test
  void aValueThatNoTableShowsGetsOne() {
    Document page =
        Reports.page(
            Reports.standard(
                sheet -> {
                  for (int slice = 1; slice <= 3; slice++) {
                    sheet.heading(text("common.slice", slice, "sand", "z"));
                    sheet.step(
                        "Q#" + slice,
                        Text.literal("Q"),
                        Reports.force("F#" + slice, 7 * slice).times(2),
                        Measure.FORCE);
                  }
                }));
    assertThat(page.select(".steps tr")).hasSize(1);
    assertThat(page.select("#axial ~ .scroll tbody tr").eachText())
        .containsExactly("구간 2: sand, 심도 z 14.0 28.0", "구간 3: sand, 심도 z 21.0 42.0");
  }

  /** Loads of 1 and 3 kN against a capacity. */
  private static void checkTwoLoads(String title, double capacity, Sheet sheet) {
    LoadChecks.write(
        List.of(1, 3),
        (load, unused) ->
            Check.ofLoad(
                title,
                Text.literal(title),
                "L" + load,
                Reports.force("P", load),
                Reports.force("R", capacity),
                null),
        sheet);
  }

  @Test
  void aChapterHasOneTableOfChecks() {
    Document page =
        Reports.page(
            Reports.standard(
                sheet -> {
                  checkTwoLoads("X", 4, sheet);
                  checkTwoLoads("Y", 2, sheet);
                }));
    assertThat(page.select("#axial ~ .scroll tbody tr").eachText())
        .containsExactly("X 0.250 O.K 0.750 O.K", "Y 0.500 O.K 1.500 N.G");
  }

  @Test
  void twoFootingsNeverShareATableOfChecks() {
    Document page =
        Reports.page(
            Reports.standard(
                sheet -> {
                  sheet.section(Chapter.OTHER_FOOTINGS, Text.literal("F1"));
                  checkTwoLoads("X", 4, sheet);
                  sheet.section(Chapter.OTHER_FOOTINGS, Text.literal("F2"));
                  checkTwoLoads("X", 2, sheet);
                }));
    assertThat(page.select("h3:contains(F1) ~ .scroll tbody tr").eachText())
        .containsExactly(
            "L1 1.0 4.0 0.250 O.K",
            "L3 3.0 4.0 0.750 O.K",
            "L1 1.0 2.0 0.500 O.K",
            "L3 3.0 2.0 1.500 N.G");
  }

  @Test
  void aZeroTermIsLeftOutButNotTwoThatCancel() {
    Variable five = Reports.force("A", 5);
    Document page =
        Reports.page(
            Reports.standard(
                sheet -> {
                  sheet.step(
                      "P",
                      Text.literal("P"),
                      five.times(2).plus(Reports.force("Z", 0).times(3)),
                      Measure.FORCE);
                  sheet.step(
                      "Q",
                      Text.literal("Q"),
                      five.plus(five.minus(Reports.force("B", 5))),
                      Measure.FORCE);
                }));
    List<String> lines = page.select(".formula svg").eachAttr("aria-label");
    assertThat(lines.get(0)).doesNotContain("Z").endsWith("10.0 kN");
    assertThat(lines.get(1)).contains("B");
  }

  @Test
  void comparisonsArePrintedOnRequest() {
    assertThat(page(CLAY).text()).doesNotContain("선단 심도에 따른 지지력");
    assertThat(page(CLAY + "document: { comparisons: true }").text()).contains("선단 심도에 따른 지지력");
  }

  @Test
  void aDepartureMovesToTheAppendixAndLinksBack() {
    Document page =
        Reports.page(
            Reports.standard(
                sheet -> {
                  sheet.given(Reports.force("P", 1));
                  sheet.departure(Text.literal("Misprint"));
                }));
    assertThat(page.select("#limits + .list").text()).contains("Misprint");
    assertThat(page.select("#limits + .list a").attr("href")).isEqualTo("#axial");
  }

  @Test
  void theConditionsListTheCodesAndTheCriteria() {
    Document page = page(CLAY + "structure: building");
    assertThat(page.select("h3:contains(적용기준) + .list").text()).contains("KDS 11 50 20:2016");
    assertThat(page.select("h3:contains(설계 기준값) ~ .scroll").first().text())
        .contains("저항계수", "27 MPa");
    assertThat(page.select(".source").text()).containsPattern("KDS 24 14 51 표 \\S+ 준용");
    assertThat(page.select("#limits + .list").text()).containsOnlyOnce("2021년에 개정");
  }

  @Test
  void anAllowableStressDesignHasNoWordOfLimitStates() {
    String text =
        page(CLAY.replace("strength, axial", "service, axial") + "basis: allowable_stress")
            .select(".report")
            .text();
    assertThat(text).contains("상시(장기)", "극한 주면마찰력").doesNotContain("사용한계상태", "공칭 주면마찰력");
  }

  @Test
  void anEquationStandsOnlyForOneWithItsSymbols() {
    assertThat(twice("F").text()).contains("에 의함");
    assertThat(twice("G").text()).doesNotContain("에 의함");
  }

  private static Document twice(String secondSymbol) {
    return Reports.page(
        Reports.standard(
            sheet -> {
              double size = 7;
              for (String symbol : List.of("F", secondSymbol)) {
                Variable force = sheet.given(Reports.force(symbol, size++));
                sheet.step(
                    "Q",
                    "group.uplift.nominal",
                    force.times(2).plus(force.over(3)).minus(force.times(4).over(5)).plus(force),
                    Measure.FORCE);
              }
            }));
  }

  @Test
  void theHeadAndTheTipAreMeasuredFromOneSurface() {
    String scoured =
        CLAY.replace("water_table: 0 m", "water_table: 0 m\n  scour: 2 m")
            .replace("length: 14 m", "length: 14 m, head_depth: 3 m");
    assertThat(page(scoured).text()).contains("말뚝 두부 심도 1.00 m", "말뚝 선단 심도 15.00 m");
  }

  @Test
  void theLoadsShowTheirPermanentPartAndTheReactionsNoColumnOfZeros() {
    Document page =
        page(
            CLAY.replace("axial: 300 kN", "axial: 300 kN, permanent_axial: 217 kN")
                + "group: { rows: 2, columns: 2, spacing: 4 m }");
    assertThat(page.select(".grid td").eachText()).contains("217.0");
    assertThat(page.select("table:has(th:contains(최대 반력)) th").eachText()).hasSize(4);
  }
}
