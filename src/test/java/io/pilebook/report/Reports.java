package io.pilebook.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Verification;
import io.pilebook.calc.expression.Variable;
import io.pilebook.model.DocumentKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.project.Outcome;
import io.pilebook.prose.Prose;
import io.pilebook.testing.Outcomes;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Reports to test with, made from files written inline or from blocks. */
final class Reports {
  static final Renderer RENDERER = new Renderer(Optional.empty());
  static final Provenance PROVENANCE = new Provenance("9.8.7", "0123456789ab", List.of(), false);
  static final Navigation NAVIGATION =
      new Navigation(
          "../../",
          "Archive",
          List.of(new Navigation.Link(Text.literal("PDF"), "report.pdf")),
          List.of());

  /** The micropile source's design example, whose allowable load is 529.4 kN. */
  static final String MICROPILE =
      """
      ground:
        water_table: 0 m
        water_unit_weight: 10 kN/m3
        layers:
          - {name: 상부 모래, soil: sand, thickness: 3 m, unit_weight: 19 kN/m3, n: 30}
          - {name: 하부 모래, soil: sand, thickness: 5 m, unit_weight: 19 kN/m3, n: 40}
      pile: {type: micropile, diameter: 114.3 mm, hole_diameter: 165 mm, length: 6 m}
      axial:
        end_bearing: true
        tip: {effective_stress: 40.5 kPa, embedment: 1 m, width: 114 mm}
      """;

  private Reports() {}

  static String load(String axial) {
    return "loads: [{name: 상시, limit_state: strength, axial: " + axial + "}]\n";
  }

  static Report of(String frontMatter, String body) {
    return of(frontMatter, body, Map.of());
  }

  static Report of(String frontMatter, String body, Map<String, byte[]> files) {
    Outcome outcome = Outcomes.of(frontMatter, body, files);
    assertThat(outcome.errors()).isEmpty();
    return of(outcome.fields(), outcome.calculation(), outcome.prose());
  }

  /** A full report of what {@code writing} puts in one section. */
  static Report of(Consumer<Sheet> writing) {
    return full(standard(writing));
  }

  static Report full(Report report) {
    return of(
        report.fields().toBuilder().put(DocumentKeys.DETAIL, DocumentKeys.Detail.FULL).build(),
        report.calculation(),
        report.prose());
  }

  static Report standard(Consumer<Sheet> writing) {
    Sheet sheet = new Sheet();
    sheet.section(Chapter.AXIAL, Text.literal("Section"));
    writing.accept(sheet);
    return of(
        Fields.builder()
            .set(DocumentKeys.TITLE, "Test")
            .put(DocumentKeys.VERIFICATION, false)
            .build(),
        sheet.finish(),
        Prose.EMPTY);
  }

  static Report titled(Report report, String title) {
    return of(
        report.fields().toBuilder().set(DocumentKeys.TITLE, title).build(),
        report.calculation(),
        report.prose());
  }

  static Report withText(Report report, Prose.Placement placement, String html) {
    return of(
        report.fields(),
        report.calculation(),
        new Prose(List.of(new Prose.Part(placement, html)), List.of()));
  }

  static Report verified(Report report, List<Verification> examples) {
    return new Report(
        report.fields(),
        report.calculation(),
        report.prose(),
        PROVENANCE,
        List.of(),
        examples,
        Optional.empty());
  }

  static Report of(Fields fields, Calculation calculation, Prose prose) {
    return new Report(
        fields, calculation, prose, PROVENANCE, List.of(), List.of(), Optional.empty());
  }

  static Variable force(String symbol, double kilonewtons) {
    return Variable.of(symbol, Text.literal("force " + symbol), Measure.FORCE.base(kilonewtons));
  }

  static Check check(String load, double demand, double capacity) {
    return Check.ofLoad(
        "axial", Text.literal("Axial"), load, force("P", demand), force("R", capacity), null);
  }

  static Document page(Report report) {
    return parse(RENDERER.typeset(report).html(NAVIGATION));
  }

  static Document parse(Map<String, byte[]> files) {
    return Jsoup.parse(new String(files.get("index.html"), StandardCharsets.UTF_8));
  }

  static Printed pdf(Report report) {
    return Printed.read(RENDERER.typeset(report).pdf());
  }

  /** A small picture with some transparency, in a format that ImageIO writes. */
  static byte[] image(String format) throws IOException {
    BufferedImage image =
        new BufferedImage(
            80,
            40,
            format.equals("png") ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
    image.setRGB(3, 3, 0x80ff0000);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(image, format, out);
    return out.toByteArray();
  }
}
