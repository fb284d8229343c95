package io.pilebook.report;

import static io.pilebook.calc.Cell.cell;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.calc.Table;
import io.pilebook.prose.Prose;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Nothing is lost, cut or stranded, wherever the page happens to break. */
class PaginationTest {
  private static final String TITLE =
      "남한강 횡단교량 교각 기초의 강관말뚝 연직지지력과 무리효과 검토 ".repeat(2).substring(0, 59) + "끝";
  private static final Pattern HEADING =
      Pattern.compile("(\\d+\\.\\d* |\\(\\d+\\) 구간 |표 \\d+\\.\\d+ ).*");
  private static final Pattern CONTENTS_LINE =
      Pattern.compile("((?:\\d+\\.\\d*|부록 [A-Z]) [^.]+?) ?\\.{3,} ?(\\d+)");

  private static Printed large;

  @BeforeAll
  static void printALargeDesign() {
    StringBuilder design =
        new StringBuilder(
            "document: {detail: full, company: 주식회사 한반도지반구조종합기술단, project: " + TITLE + "}\n");
    design.append("ground:\n  water_table: 2 m\n  layers:\n");
    for (int layer = 1; layer <= 25; layer++) {
      design.append(
          "    - {name: 지층"
              + layer
              + "호, soil: sand, thickness: 1.5 m, unit_weight: 19 kN/m3, n: "
              + (10 + layer)
              + "}\n");
    }
    design.append(
        "pile: {type: driven, material: steel_pipe, diameter: 508 mm, thickness: 12 mm, length: 37 m}\nloads:\n");
    for (int load = 1; load <= 60; load++) {
      design.append(
          "  - {name: 조합" + load + "번, limit_state: strength, axial: " + (500 + load) + " kN}\n");
    }
    large = Reports.pdf(Reports.titled(Reports.of(design.toString(), ""), TITLE));
  }

  @Test
  void nothingPassesTheMargins() {
    large.assertWithinMargins();
  }

  @Test
  void everyPageAfterTheCoverHasTheWholeTitleTheCompanyAndItsNumber() {
    int pages = large.pages().size();
    assertThat(large.margins().get(0)).isBlank();
    for (int page = 2; page <= pages; page++) {
      assertThat(large.margins().get(page - 1).replaceAll("\\s", ""))
          .contains(
              TITLE.replace(" ", ""),
              "한반도지반구조종합기술단",
              page + "/" + pages,
              "Pilebook9.8.7",
              "0123456789ab");
    }
  }

  @Test
  void everyLayerAndLoadIsPrinted() {
    String text = large.text();
    IntStream.rangeClosed(1, 25).forEach(layer -> assertThat(text).contains("지층" + layer + "호"));
    IntStream.rangeClosed(1, 60).forEach(load -> assertThat(text).contains("조합" + load + "번"));
  }

  @Test
  void aLongTableRepeatsItsHeadings() {
    Table.Builder table =
        Table.titled(Text.literal("Long")).column(Text.literal("Moment"), Measure.MOMENT);
    IntStream.rangeClosed(1, 120).forEach(row -> table.row(cell("row " + row)));
    Printed pdf = Reports.pdf(Reports.of(sheet -> sheet.add(table.build())));
    assertThat(pdf.pagesWith("row ")).hasSizeGreaterThan(1).isEqualTo(pdf.pagesWith("(kN·m)"));
  }

  @Test
  void theContentsOfALongReportAreTrue() {
    assertHeadingsAreWhereTheyAreSaidToBe(large);
  }

  @Test
  void shiftingTheTextLineByLineBreaksNothing() {
    Report plain = Reports.of(Reports.MICROPILE + Reports.load("400 kN"), "");
    for (int lines = 1; lines <= 48; lines++) {
      Printed pdf =
          Reports.pdf(
              Reports.withText(
                  plain, Prose.Placement.OVERVIEW, "<p>" + "채움<br>".repeat(lines) + "</p>"));

      assertHeadingsAreWhereTheyAreSaidToBe(pdf);
      assertThat(pdf.pagesWith("지층 및 심도"))
          .as("figure after %d lines", lines)
          .hasSize(1)
          .isEqualTo(pdf.pagesWith("기초 단면과 주상도"));
      for (List<String> page : pdf.pages().subList(2, pdf.pages().size())) {
        assertThat(page.get(page.size() - 1))
            .as("foot of a page after %d lines", lines)
            .doesNotMatch(HEADING);
      }
    }
  }

  @Test
  void aReportThatEndsAtTheFootOfAPageHasNoBlankPage() {
    Report bare = Reports.of(sheet -> {});
    for (int height = 480; height < 640; height += 4) {
      String ending = "<div style='height:" + height + "pt'></div><p>끝</p>";
      Printed pdf =
          Reports.pdf(Reports.withText(bare, new Prose.Placement(false, "references"), ending));

      assertThat(pdf.pagesWith("끝")).as("after %d pt", height).containsExactly(pdf.pages().size());
    }
  }

  @Test
  void rowsNotesAndListsTallerThanAPageLoseNothing() {
    String words =
        IntStream.range(0, 900).mapToObj(word -> "낱말" + word).collect(Collectors.joining(" "));
    String body =
        "| 가 | 나 |\n|---|---|\n| "
            + words
            + " | "
            + words
            + " |\n\n- 주[^1]\n\n  ```\n  \t탭\n  ```\n\n[^1]: "
            + (words + " ").repeat(2);
    String revisions =
        "document: {revisions: [" + "{description: 개정됨}, ".repeat(49) + "{description: 개정됨}]}\n";
    String headings =
        IntStream.range(0, 30)
            .mapToObj(title -> "\n\n# 제목" + title + "번")
            .collect(Collectors.joining());
    Printed pdf = Reports.pdf(Reports.of(revisions + Reports.MICROPILE, body + headings));
    Map<String, Long> counts =
        Stream.of(pdf.text().split("\\s"))
            .collect(Collectors.groupingBy(word -> word, Collectors.counting()));

    assertThat(words.split(" ")).allSatisfy(word -> assertThat(counts).containsEntry(word, 4L));
    assertThat(counts)
        .containsEntry("개정됨", 50L)
        .containsEntry("제목0번", 2L)
        .containsEntry("제목29번", 2L)
        .containsEntry("탭", 1L);
  }

  @Test
  void aMarkedWordAtTheEndOfALineStaysWhole() {
    Printed pdf =
        Reports.pdf(
            Reports.of(
                Reports.MICROPILE, "값 **1,234,567.8** `pile.reinforcement.cover` ".repeat(30)));

    assertThat(pdf.text().split("\\s"))
        .filteredOn(word -> word.equals("1,234,567.8") || word.equals("pile.reinforcement.cover"))
        .hasSize(60);
  }

  @Test
  void koreanBreaksOnlyAtSpaces() {
    Printed pdf = Reports.pdf(Reports.of(Reports.MICROPILE, "가나다라마바사 ".repeat(60)));

    assertThat(pdf.text().lines().filter(line -> line.contains("가나") || line.contains("바사")))
        .hasSizeGreaterThan(4)
        .allMatch(line -> line.matches("(가나다라마바사 ?)+"));
  }

  @Test
  void wordsWithoutSpacesAreBrokenRatherThanLost() {
    String word = "W".repeat(450) + "끝";
    String document =
        Stream.of("number", "revision", "project", "client", "company", "prepared", "status")
            .map(key -> key + ": " + word)
            .collect(Collectors.joining(", ", "document: {", "}\n"));
    String table =
        "|"
            + " 머리글 |".repeat(14)
            + "\n|"
            + "---|".repeat(14)
            + "\n|"
            + " 1,234,567.8 |".repeat(13)
            + word
            + "|\n";
    Printed pdf =
        Reports.pdf(
            Reports.titled(
                Reports.of(
                    document + Reports.MICROPILE,
                    "# " + word + "\n\n" + word + "\n\n```\n" + word + "\n```\n\n" + table),
                word));

    assertThat(pdf.right()).as("at most one letter past the margin").isLessThan(545);
    assertThat(pdf.text().chars().filter(letter -> letter == '끝').count())
        .isGreaterThanOrEqualTo(13);
  }

  private static void assertHeadingsAreWhereTheyAreSaidToBe(Printed pdf) {
    List<Map.Entry<String, Integer>> contents =
        CONTENTS_LINE
            .matcher(pdf.text(2))
            .results()
            .map(line -> Map.entry(line.group(1), Integer.parseInt(line.group(2))))
            .toList();
    assertThat(contents)
        .hasSizeGreaterThan(10)
        .isSubsetOf(pdf.bookmarks())
        .containsAll(
            pdf.bookmarks().stream()
                .filter(mark -> !mark.getKey().matches("\\d+\\.\\d.*"))
                .toList());
    for (Map.Entry<String, Integer> heading : contents) {
      assertThat(pdf.pages().get(heading.getValue() - 1)).contains(heading.getKey());
    }
  }
}
