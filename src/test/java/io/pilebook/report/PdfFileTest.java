package io.pilebook.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pilebook.drawing.picture.Pictures;
import io.pilebook.model.DocumentKeys;
import io.pilebook.model.keys.Fields;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TimeZone;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.ValidationResult;

/** The PDF as a file: its conformance, its bytes and its characters. */
class PdfFileTest {
  private static final String SIGNS = "말뚝 φ500 γ′ ㎡ ① ≤ 杭";
  private static final byte[] SVG =
      "<svg xmlns='http://www.w3.org/2000/svg' width='90' height='40'><circle cx='20' cy='20' r='15' fill='red' opacity='0.5'/></svg>"
          .getBytes(StandardCharsets.UTF_8);

  private static Report withEverything() throws IOException {
    String body =
        """
        *기울임* **굵게 杭** `코드` $a^2$ [바깥](https://example.org/a) [이웃](other/index.html) 주석[^1]

        ![사진](a.png)

        ![도면](b.svg)

        ![현장](c.jpg)

        - 항목

        [^1]: 각주
        """;
    Report report =
        Reports.of(
            "date: 2026-03-02\ndocument: {company: A & B <주>, status: draft}\n"
                + Reports.MICROPILE
                + Reports.load("600 kN"),
            body,
            Map.of("a.png", Reports.image("png"), "b.svg", SVG, "c.jpg", Reports.image("jpg")));
    return new Report(
        report.fields(),
        report.calculation(),
        report.prose(),
        report.provenance(),
        List.of(),
        List.of(),
        Optional.of(Pictures.read(SVG)));
  }

  @Test
  void aReportAndAVolumeConformToPdfA2b() throws Exception {
    Report report = withEverything();
    Volume volume =
        new Volume(
            Fields.builder().set(DocumentKeys.TITLE, "합본").build(),
            Reports.PROVENANCE,
            Optional.empty(),
            List.of(report));
    VeraGreenfieldFoundryProvider.initialise();

    for (byte[] pdf :
        List.of(Reports.RENDERER.typeset(report).pdf(), Reports.RENDERER.volume(volume))) {
      try (PDFAParser parser =
          Foundries.defaultInstance().createParser(new ByteArrayInputStream(pdf))) {
        assertThat(parser.getFlavour()).isEqualTo(PDFAFlavour.PDFA_2_B);
        ValidationResult result =
            Foundries.defaultInstance()
                .createValidator(PDFAFlavour.PDFA_2_B, false)
                .validate(parser);
        assertThat(
                result.getTestAssertions().stream()
                    .map(failure -> failure.getRuleId() + " " + failure.getMessage())
                    .distinct())
            .isEmpty();
        assertThat(result.isCompliant()).isTrue();
      }
    }
  }

  @Test
  void theBytesDependOnNeitherZoneLocaleThreadNorWhatCameBefore() throws IOException {
    Report report = withEverything();
    Typeset first = new Renderer(Optional.empty()).typeset(report);
    byte[] pdf = first.pdf();
    byte[] page = first.html(Reports.NAVIGATION).get("index.html");
    TimeZone zone = TimeZone.getDefault();
    Locale locale = Locale.getDefault();
    try {
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      assertThat(Reports.pdf(Reports.of("lang: en\n" + Reports.MICROPILE, "")).pages())
          .isNotEmpty();

      assertThat(
              IntStream.range(0, 4)
                  .parallel()
                  .mapToObj(unused -> Reports.RENDERER.typeset(report).pdf()))
          .allSatisfy(again -> assertThat(again).isEqualTo(pdf));
      assertThat(Reports.RENDERER.typeset(report).html(Reports.NAVIGATION).get("index.html"))
          .isEqualTo(page);
    } finally {
      TimeZone.setDefault(zone);
      Locale.setDefault(locale);
    }
  }

  @Test
  void onlyLinksThatWorkAwayFromTheSiteAreKept() throws IOException {
    List<String> addresses = new ArrayList<>();
    try (PDDocument document = Loader.loadPDF(Reports.RENDERER.typeset(withEverything()).pdf())) {
      for (PDPage page : document.getPages()) {
        for (PDAnnotation annotation : page.getAnnotations()) {
          if (((PDAnnotationLink) annotation).getAction() instanceof PDActionURI action) {
            addresses.add(action.getURI());
          }
        }
      }
    }
    assertThat(addresses).containsExactly("https://example.org/a");
  }

  @Test
  void signsAndHanjaCanBeExtractedFromBodyBoldHeaderAndFigure() {
    Report report =
        Reports.of(
            Reports.MICROPILE.replace("상부 모래", "杭 ① 모래"),
            "본문 " + SIGNS + "\n\n**굵게 " + SIGNS + "**\n\n`코드 " + SIGNS + "`");
    Printed pdf = Reports.pdf(Reports.titled(report, SIGNS));

    assertThat(pdf.text()).contains("본문 " + SIGNS, "굵게 " + SIGNS, "코드 " + SIGNS, "529.4 kN");
    assertThat(pdf.margins().get(2)).contains(SIGNS);
    String figurePage = pdf.text(pdf.pagesWith("기초 단면과 주상도").get(0));
    assertThat(
            figurePage.substring(figurePage.indexOf("지층 및 심도"), figurePage.indexOf("기초 단면과 주상도")))
        .contains("杭 ① 모래");
  }

  @Test
  void everySyllableLeavesInkOnThePage() throws IOException {
    String syllables = "통제청 추 똠 杭";
    List<TextPosition> letters = new ArrayList<>();
    try (PDDocument document =
        Loader.loadPDF(
            Reports.RENDERER
                .typeset(Reports.titled(Reports.of(Reports.MICROPILE, ""), syllables))
                .pdf())) {
      PDFTextStripper stripper =
          new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
              if (syllables.replace(" ", "").contains(letter.getUnicode())) {
                letters.add(letter);
              }
            }
          };
      stripper.setEndPage(1);
      stripper.getText(document);
      BufferedImage cover = new PDFRenderer(document).renderImage(0);

      assertThat(letters)
          .hasSize(6)
          .allSatisfy(letter -> assertThat(ink(cover, letter)).isBetween(0.1, 0.8));
    }
  }

  /** The share of dark pixels in a letter's square. */
  private static double ink(BufferedImage image, TextPosition letter) {
    int size = (int) letter.getWidth();
    int[] pixels =
        image.getRGB((int) letter.getX(), (int) letter.getY() - size, size, size, null, 0, size);
    return Arrays.stream(pixels).filter(pixel -> (pixel & 0xff) < 160).count()
        / (double) pixels.length;
  }

  @Test
  void charactersThatNoFontHasAreAllNamed() {
    String title = "교각 " + Character.toString(0x2A746) + Character.toString(0x1F600);

    assertThat(Renderer.unprintable(title)).containsExactly(0x2A746, 0x1F600);
    assertThat(Renderer.unprintable(SIGNS + " ⌀ ≒")).isEmpty();
    assertThatThrownBy(() -> Reports.pdf(Reports.titled(Reports.of(Reports.MICROPILE, ""), title)))
        .isInstanceOfSatisfying(
            UnprintableException.class,
            e -> assertThat(e.codePoints()).containsExactly(0x2A746, 0x1F600));
  }

  @Test
  void decomposedHangulIsPrintedComposed() {
    Report report =
        Reports.titled(
            Reports.of(Reports.MICROPILE, ""), Normalizer.normalize("교대 기초", Normalizer.Form.NFD));

    assertThat(Reports.pdf(report).text(1)).contains("교대 기초");
  }
}
