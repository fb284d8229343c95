package io.pilebook.prose;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.project.Outcome;
import io.pilebook.testing.Outcomes;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Markdown that would lose text, a link or a check without saying so. */
class NothingLostTest {
  private static Element html(String body) {
    Outcome outcome = Outcomes.of("", body);
    assertThat(outcome.errors()).isEmpty();
    return Jsoup.parseBodyFragment(
            outcome.prose().parts().stream().map(Prose.Part::html).collect(Collectors.joining()))
        .body();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "```cal\ncheck 2 <= 1\n```",
        "```{calc}\ncheck 2 <= 1\n```",
        "```calc check 2 <= 1\n```",
        "'''calc\ncheck 2 <= 1\n'''",
        "₩₩₩calc\ncheck 2 <= 1\n₩₩₩",
        "    ```calc\n    check 2 <= 1\n    ```"
      })
  void aMistypedFenceIsAnError(String block) {
    assertThat(Outcomes.of("", "글\n\n" + block).errors())
        .extracting(error -> error.position().line())
        .containsExactly(6);
  }

  @Test
  void aCalcBlockCanBeShownAsAnExample() {
    assertThat(html("````markdown\n```calc\ncheck 2 <= 1\n```\n````").text()).contains("check 2");
  }

  @Test
  void footnotesAreNumberedInTheOrderOfReading() {
    Element body = html("가[^a] 나[^b] 다[^a]\n\n[^b]: 둘째\n[^a]: 첫째");
    assertThat(body.select("sup > a").eachText()).containsExactly("1", "2", "1");
    assertThat(body.select(".footnotes p").eachText()).containsExactly("1 첫째", "2 둘째");
  }

  @Test
  void aFootnoteKeepsItsCalcBlock() {
    Element body = html("가[^a]\n\n[^a]: 주석\n\n    ```calc\n    x = 1\n    ```");
    assertThat(body.select(".footnotes > div[data-embed]")).hasSize(1);
    assertThat(body.select(".footnotes > p").eachText()).containsExactly("1 주석");
  }

  @Test
  void definitionsThatNothingRefersToStayAsText() {
    assertThat(html("가\n\n[^x]: 안 쓴 각주\n\n[2]: 도로교 설계기준\n\n[//]: # (메모)").text())
        .isEqualTo("가 안 쓴 각주 [2]: 도로교 설계기준");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<b>", "<table>", "<ul>"})
  void anUnclosedTagIsTextAndSwallowsNothing(String tag) {
    Outcome outcome =
        Outcomes.of("", "가 " + tag + "나[^a]\n\n<!-- after: axial -->\n\n다\n\n[^a]: 주석");
    assertThat(outcome.prose().parts())
        .extracting(part -> Jsoup.parse(part.html()).text())
        .containsExactly("가 " + tag + "나1 1 주석", "다");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"2026. 3. 2.", "2026. 3.", "2026.", "508.", "26. 3. 2.", "1. 15.", "26. 3.2."})
  void aLineThatStartsWithADateIsText(String date) {
    String line = date + " 시항타";
    for (String between : new String[] {"\n", "\n\n"}) {
      Element body = html(line + between + line);
      assertThat(body.select("ol")).isEmpty();
      assertThat(body.select("p").eachText()).containsExactly(line, line);
    }
    assertThat(html("- " + line + "\n- " + line).select("li").eachText())
        .containsExactly(line, line);
    assertThat(html("> " + line).text()).isEqualTo(line);
    assertThat(html("1. 가\n" + line).text()).isEqualTo("가 " + line);
  }

  @Test
  void aDateMayBeAnItemOrPartOfASentence() {
    assertThat(html("1. 2026. 3. 2. 시항타\n2. 1.5 m 굴착").select("li").eachText())
        .containsExactly("2026. 3. 2. 시항타", "1.5 m 굴착");
    assertThat(html("시항타는\n2026. 3. 2. 에 하였다.").select("p")).hasSize(1);
  }

  @Test
  void aListKeepsTheNumbersThatWereTyped() {
    assertThat(html("2. 가\n5. 나\n6. 다\n3. 라").select("ol"))
        .extracting(list -> list.attr("start") + " " + list.text())
        .containsExactly("2 가", "5 나 다", "3 라");
    assertThat(html("1. 가\n1. 나").select("ol")).hasSize(1);
  }

  @Test
  void aTableMayFollowALineOfText() {
    Element body = html("결과는 다음과 같다.\n| 가 | 나 |\n|---|---|\n| 1 | 2 |");
    assertThat(body.select("p").text()).isEqualTo("결과는 다음과 같다.");
    assertThat(body.select("td").eachText()).containsExactly("1", "2");
  }

  @Test
  void linksFindHeadingsHoweverTheyAreSpelt() {
    Element body =
        html(
            """
            ## 검토 방법

            ## Pier P3

            [a](#검토-방법) [b](#%EA%B2%80%ED%86%A0-%EB%B0%A9%EB%B2%95) [c](#Pier-P3) [d](#nowhere)
            [e](p4.md#검토-방법) [f](p4.md#axial)
            """);
    assertThat(body.select("a").eachAttr("href"))
        .containsExactly(
            "#text-검토-방법", "#text-검토-방법", "#text-pier-p3", "p4.md#text-검토-방법", "p4.md#axial");
  }

  @Test
  void aCaptionQuotesValuesAndWritesOutMaths() {
    byte[] svg =
        "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><rect width='9' height='9'/></svg>"
            .getBytes(StandardCharsets.UTF_8);
    Outcome outcome =
        Outcomes.of("", "![**단면** \"A\" $\\gamma$ {{ 1 + 2 }}](a.svg)", Map.of("a.svg", svg));
    assertThat(outcome.prose().embeds())
        .filteredOn(Prose.Image.class::isInstance)
        .extracting(image -> ((Prose.Image) image).caption())
        .containsExactly("단면 \"A\" γ 3");
  }
}
