package io.pilebook.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateOverrideTest {
  private static final Report REPORT =
      Reports.of("document: {company: 예시기술}\n" + Reports.MICROPILE, "");

  @TempDir Path templates;

  private Renderer with(String name, String content) throws IOException {
    Files.createDirectories(templates.resolve(name).getParent());
    Files.writeString(templates.resolve(name), content);
    return new Renderer(Optional.of(templates));
  }

  private static int pixelsOf(int colour, byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      int[] pixels = new PDFRenderer(document).renderImage(0).getRGB(0, 0, 590, 840, null, 0, 590);
      return (int) Arrays.stream(pixels).filter(pixel -> (pixel & 0xffffff) == colour).count();
    }
  }

  @Test
  void aCoverAndAHeaderOfTheProjectsOwnAreUsed() throws IOException {
    with("report/header.html", "<div class='header'>머리 [[${document.company}]]</div>");
    Renderer renderer =
        with(
            "report/cover.html",
            "\uFEFF<style>.own:after { content: ' 杭' }</style>\r\n<p class='own'>표지 [[${document.title}]]</p>");
    Printed pdf = Printed.read(renderer.typeset(REPORT).pdf());

    assertThat(pdf.text(1)).isEqualTo("표지 Test 杭");
    assertThat(pdf.margins().get(1)).contains("머리 예시기술");
  }

  @Test
  void selectorsMayTellLikeElementsApart() throws IOException {
    Renderer renderer =
        with("report/cover.html", "<style>p + p:after { content: '!' }</style><p>a</p><p>b</p>");

    assertThat(Printed.read(renderer.typeset(REPORT).pdf()).pages().get(0))
        .containsExactly("a", "b!");
  }

  @Test
  void formulasAreBrokenToTheColumnsOfTheProjectsStyleSheet() throws IOException {
    String css = Files.readString(Path.of("templates/report/content.css"));
    Renderer narrow = with("report/content.css", css + "col.what { width: 50% }");

    // Of 480 pt, half goes to the description and 7.5 % to the number.
    assertThat(widestFormula(narrow)).isLessThanOrEqualTo(204);
    assertThat(widestFormula(Reports.RENDERER)).isGreaterThan(204);
  }

  private static double widestFormula(Renderer renderer) {
    return Reports.parse(renderer.typeset(REPORT).html(Reports.NAVIGATION))
        .select(".steps .formula svg")
        .stream()
        .mapToDouble(svg -> Double.parseDouble(svg.attr("viewBox").split(" ")[2]))
        .max()
        .orElseThrow();
  }

  @Test
  void aThemeColoursBothThePageAndThePdf() throws IOException {
    Renderer renderer = with("theme.css", ":root { --accent: #aa3300; }");

    assertThat(new String(renderer.assets().get("assets/base.css").get(), StandardCharsets.UTF_8))
        .containsSubsequence("--ink:", "--accent: #aa3300");
    assertThat(pixelsOf(0xaa3300, renderer.typeset(REPORT).pdf())).isGreaterThan(400);
  }

  @Test
  void aTemplateMayShowAnImageFromItsOwnFolder() throws IOException {
    with(
        "mark.svg",
        "<svg xmlns='http://www.w3.org/2000/svg' width='10' height='10'><rect width='10' height='10' fill='#00ff00'/></svg>");
    Renderer renderer = with("report/cover.html", "<img src='mark.svg' style='width: 100pt'>");

    assertThat(pixelsOf(0x00ff00, renderer.typeset(REPORT).pdf())).isBetween(9_600, 10_400);
  }

  @Test
  void stylesCannotReadAFile(@TempDir Path outside) throws IOException {
    String image = Files.write(outside.resolve("a.jpg"), Reports.image("jpg")).toUri().toString();
    String sheet =
        Files.writeString(outside.resolve("a.css"), "p:after { content: 'leak' }")
            .toUri()
            .toString();
    byte[] pdf =
        with(
                "report/cover.html",
                "<link rel=stylesheet href='"
                    + sheet
                    + "'><style>@import url("
                    + sheet
                    + "); @font-face { font-family: x; src: url("
                    + image
                    + ") }</style>"
                    + "<p style='background: url("
                    + image
                    + ")'>표지</p>")
            .typeset(REPORT)
            .pdf();

    assertThat(Printed.read(pdf).text(1)).isEqualTo("표지");
    assertThat(new String(pdf, StandardCharsets.ISO_8859_1)).doesNotContain("DCTDecode");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "report/cover.html  | <p th:text='${document.title'></p>      | Could not parse",
        "report/cover.html  | <p th:text='${absent.title}'></p>       | absent.title",
        "report/cover.html  | <p th:text='#{report.absent}'></p>      | report.absent",
        "report/cover.html  | <p th:replace='~{report/absent}'></p>   | report/absent",
        "report/cover.html  | <p th:replace='~{../outside}'></p>      | outside",
        "report/cover.html  | <p th:insert='~{report/cover}'></p>     | recursive",
        "report/cover.html  | <p class='open></p>                     | Incomplete",
        "report/cover.html  | <img src='../outside.png'>              | no image",
        "report/header.html | <img src='file:///outside.png'>         | no image",
        "report/pdf.css     | p { colour: red }                       | colour",
        "report/content.css | p { color: var(--absent) }              | --absent",
        "theme.css          | :root { --accent: bluish }              | bluish"
      })
  void aBrokenOverrideNamesItsFileAndLine(String name, String thirdLine, String reason)
      throws IOException {
    Renderer renderer = with(name, "\n\n" + thirdLine);

    assertThatThrownBy(() -> renderer.typeset(REPORT).pdf())
        .isInstanceOfSatisfying(
            TemplateException.class,
            e -> assertThat(e.template() + ":" + e.line()).isEqualTo(name + ":3"))
        .hasMessageContaining(reason);
  }
}
