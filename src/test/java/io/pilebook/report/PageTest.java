package io.pilebook.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.calc.Block;
import io.pilebook.calc.Verification;
import io.pilebook.methods.codes.Sources;
import io.pilebook.prose.Prose;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A whole page: the order of its chapters, the engineer's text in it, its links and its origin. */
class PageTest {
  private static List<String> chapters(Document page) {
    return page.select("main > h2").eachText().stream()
        .map(title -> title.replaceFirst("^\\d+\\. ", ""))
        .toList();
  }

  @Test
  void textGoesWhereItIsPlacedEvenBesideAChapterThatIsAbsent() {
    String body =
        """
        첫 문단.

        <!-- before: summary -->
        # 제출문

        <!-- before: ground -->
        시추 결과.

        <!-- after: downdrag -->
        # 부마찰력 의견

        <!-- after: conclusion -->
        끝 문단.
        """;
    Document page = Reports.page(Reports.of(Reports.MICROPILE, body));

    assertThat(chapters(page))
        .startsWith("제출문", "검토 결과 요약", "개요", "설계조건")
        .containsSubsequence("연직지지력", "부마찰력 의견", "결론", "참고문헌");
    assertThat(page.select("#ground + .prose").text()).isEqualTo("시추 결과.");
    assertThat(page.select("#conclusion + .note + .prose").text()).isEqualTo("끝 문단.");
  }

  @Test
  void theEngineersHeadingsFiguresAndEquationsAreNumberedWithTheRest() throws IOException {
    String body =
        """
        # 현황
        ## 위치 $x_1$

        ![위치도](a.png)

        $$a = b$$

        - 목록 안의 계산

          ```calc
          W = 2 kN * 3
          ```

        | 공번 | 심도 |
        |---|--:|
        | $q_s$ | 3.0 |
        """;
    Map<String, byte[]> files =
        Reports.RENDERER
            .typeset(Reports.of(Reports.MICROPILE, body, Map.of("a.png", Reports.image("png"))))
            .html(Reports.NAVIGATION);
    Document page = Reports.parse(files);

    assertThat(page.getElementById("section-2.1").text()).startsWith("2.1 위치");
    assertThat(page.getElementById("figure-2.1").text()).isEqualTo("그림 2.1 위치도");
    assertThat(files.get(page.select("img[alt=위치도]").attr("src"))).isEqualTo(Reports.image("png"));
    assertThat(page.select(".display .mark").text()).isEqualTo("(2.1)");
    assertThat(page.select("li .steps td.mark").text()).isEqualTo("(2.2)");
    assertThat(page.select(".grid td svg").attr("aria-label")).isEqualTo("q_s");
    assertThat(page.select("[data-embed], [data-art]")).isEmpty();
  }

  @Test
  void everyLinkAndAssetOfAPageExists() {
    Document page =
        Reports.page(
            Reports.of(
                Reports.MICROPILE + Reports.load("400 kN"),
                "# 현황\n\n[위로](#현황) 주석[^1]\n\n[^1]: 각주"));

    assertThat(page.select("[id]").eachAttr("id")).doesNotHaveDuplicates();
    assertThat(page.select("a[href^=#]").eachAttr("href"))
        .hasSizeGreaterThan(40)
        .allSatisfy(
            link -> assertThat(page.getElementById(link.substring(1))).as(link).isNotNull());
    assertThat(page.select("link[rel=stylesheet]").not("[href$=reader.css]").eachAttr("href"))
        .isNotEmpty()
        .allSatisfy(
            sheet ->
                assertThat(Reports.RENDERER.assets()).containsKey(sheet.replace("../../", "")));
    assertThat(page.select(".bar a").eachAttr("href"))
        .containsExactly("../../index.html", "report.pdf");
  }

  @Test
  void aDesignsTextIsNeverMarkupOrATemplate() {
    String typed = "<b>[[${1+1}]]</b> __${2}__ <img data-art=\"0\"> &amp;";
    String quoted = "'" + typed + "'";
    Report report =
        Reports.titled(
            Reports.of(
                "document: {project: "
                    + quoted
                    + ", notes: ["
                    + quoted
                    + "], client: 'no', number: 'off'}\n"
                    + Reports.MICROPILE.replace("상부 모래", quoted),
                "`" + typed + "`"),
            typed);
    Document page = Reports.page(report);

    for (String place :
        List.of("h1", ".project", "#special-notes + .list", "td.left", "code", "h4")) {
      assertThat(page.select(place).text()).as(place).contains(typed);
    }
    assertThat(page.select("dd").eachText()).containsExactly("off", "no");
    assertThat(Reports.pdf(report).text(2 + 1)).contains(typed);
  }

  @ParameterizedTest
  @CsvSource({
    "Draft, true",
    "for review, true",
    "검토 중, true",
    "초안(2차), true",
    "reviewed, false",
    "최종, false",
    "검토 완료, false"
  })
  void theStatusDecidesTheDraftMark(String status, boolean draft) {
    Report report = Reports.of("document: {status: " + status + "}\n" + Reports.MICROPILE, "");

    assertThat(Reports.page(report).select(".stamp")).hasSize(draft ? 1 : 0);
    assertThat(Reports.pdf(report).margins().stream().skip(1))
        .allMatch(margin -> margin.contains("초안") == draft);
  }

  @Test
  void theCoverAndRevisionTableShowTheDocumentKeys() {
    String document =
        """
        date: 2026-03-02
        document:
          number: '016'
          revision: 1.10
          client: 발주기관
          checked: 구조팀
          engineer: {qualification: 토질및기초기술사, registration: 00-123}
          revisions: [{revision: '0', date: 2026-01-05, description: 최초 작성}]
        """;
    Printed pdf = Reports.pdf(Reports.of(document + Reports.MICROPILE, ""));

    assertThat(pdf.text(1))
        .contains("작성 검토 승인", "구조팀", "문서번호 016", "개정번호 1.10", "발주기관", "토질및기초기술사", "00-123", "(인)");
    assertThat(pdf.text(2)).contains("0 2026-01-05 최초 작성", "1.10 2026-03-02 구조팀");
  }

  @Test
  void aCommitIsNamedButItsAuthorNeverSigns() {
    Report plain = Reports.of(Reports.MICROPILE, "");
    Provenance provenance =
        new Provenance(
            "1",
            "f00d",
            List.of(
                new Provenance.Commit(
                    "abc1234", LocalDate.of(2026, 1, 2), "committer", "Lengthen <the> pile")),
            true);
    List<Block> changes =
        List.of(new Block.Note(Block.Note.Kind.PLAIN, Text.literal("Since v1"), null));
    Report report =
        new Report(
            plain.fields(),
            plain.calculation(),
            Prose.EMPTY,
            provenance,
            changes,
            List.of(),
            Optional.empty());
    Document page = Reports.page(report);

    assertThat(page.select(".provenance").text()).contains("f00d", "abc1234", "커밋하지 않은 변경");
    assertThat(page.select("#history tbody").text())
        .isEqualTo("abc1234 2026-01-02 committer Lengthen <the> pile");
    assertThat(page.select("#changes + p").text()).isEqualTo("Since v1");
    assertThat(Reports.pdf(report).text())
        .contains("abc1234", "커밋하지 않은 변경", "Since v1")
        .doesNotContain("committer");
  }

  @Test
  void theVerificationAppendixShowsAgreementAndCanBeLeftOut() {
    List<Verification> examples =
        List.of(
            new Verification(
                Text.literal("Example"),
                Sources.KDS_ALLOWABLE.whole(),
                List.of(line(100.5, null), line(101, null), line(97, null), line(125, 0.25))));
    Element table =
        Reports.page(Reports.verified(Reports.of(Reports.MICROPILE, ""), examples))
            .selectFirst("[aria-labelledby=table-B.1]");
    Report without =
        Reports.verified(
            Reports.of("document: {verification: false}\n" + Reports.MICROPILE, ""), examples);

    assertThat(table.select("tbody tr").eachText())
        .satisfiesExactly(
            row ->
                assertThat(row)
                    .startsWith("Example")
                    .endsWith("Q 100.0 kN 101.0 kN +1.00 2.00 독립 일치"),
            row -> assertThat(row).endsWith("Q 100.0 kN 97.0 kN −3.00 2.00 독립 불일치"),
            row -> assertThat(row).endsWith("Q 100.0 kN 125.0 kN +25.00 2.00 독립 차이 1)"));
    assertThat(table.ownerDocument().text()).contains("1) Another chart");
    assertThat(Reports.page(without).select("#verification")).isEmpty();
    assertThat(
            Reports.page(Reports.verified(Reports.of(Reports.MICROPILE, ""), List.of()))
                .select("#verification"))
        .isEmpty();
  }

  private static Verification.Line line(double computed, Double known) {
    return new Verification.Line(
        Text.literal("Q"),
        Measure.FORCE.base(100),
        Measure.FORCE.base(computed),
        0.02,
        Verification.Kind.INDEPENDENT,
        known == null ? null : Text.literal("Another chart"),
        known);
  }

  @Test
  void aPlainPageHasNoNumbersAndNoVerdict() {
    Document page =
        Reports.parse(
            Reports.RENDERER.plainPage(Reports.of("", "# 안내\n\n본문 $a$"), Reports.NAVIGATION));

    assertThat(page.select("h2").text()).isEqualTo("안내");
    assertThat(page.select(".prose svg")).hasSize(1);
    assertThat(page.select(".judgement")).isEmpty();
  }
}
