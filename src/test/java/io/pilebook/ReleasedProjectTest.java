package io.pilebook;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.pilebook.cli.Run;
import io.pilebook.site.ScratchProject;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * The examples, templates and API example of the first release keep working. The files under {@code
 * released/} are copies of that release's, and are never brought up to date.
 */
class ReleasedProjectTest {
  private static final Path RELEASED = Path.of("src/test/resources/released");
  private static final String PIER = "bridge/pier-p3-steel-pipe/";

  @TempDir static Path folder;
  private static ScratchProject project;
  private static Run build;

  @BeforeAll
  static void buildWithEveryTemplateOverridden() throws IOException {
    project =
        new ScratchProject(folder)
            .copy(RELEASED.resolve("content"), "content")
            .copy(RELEASED.resolve("templates"), "templates");
    build = project.run("build");
  }

  @Test
  void theProjectBuildsAndNoTemplateIsComplainedOf() {
    assertThat(build.status()).as(build.err()).isZero();
    assertThat(build.err()).doesNotContain("templates");
  }

  /** Only the ids are held, since a wrong number may be corrected. */
  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/released/ids.txt", delimiter = '|')
  void anExampleGivesEveryIdThatItGave(String source, String values, String checks)
      throws IOException {
    JsonNode results =
        ScratchProject.json(project.read("site/" + source.replace(".md", "/results.json")));

    assertThat(results.get("errors")).isEmpty();
    assertThat(results.get("format").asInt()).isEqualTo(1);
    assertThat(results.fieldNames())
        .toIterable()
        .contains("source", "title", "verdict", "borehole", "not_checked", "warnings");
    assertThat(results.get("values").fieldNames()).toIterable().containsAll(ids(values));
    assertThat(results.get("checks").findValuesAsText("id")).containsAll(ids(checks));
    assertThat(results.get("checks"))
        .allSatisfy(
            check ->
                assertThat(check.fieldNames())
                    .toIterable()
                    .contains(
                        "title",
                        "load",
                        "demand",
                        "capacity",
                        "unit",
                        "ratio",
                        "verdict",
                        "clause"));
  }

  /** A variable that is no longer given would print nothing, and raise no error. */
  @Test
  void theReleasedPageTemplatesAreGivenTheirVariables() throws IOException {
    Document page = project.page(PIER + "index.html");

    assertThat(page.select("h1").text()).isEqualTo("교각 P3 강관말뚝 기초");
    assertThat(page.select(".facts dd").eachText())
        .contains("BR-F-103", "1", "2026-03-24", "예제", "예제 발주처", "예제 엔지니어링");
    assertThat(page.select(".bar a").eachAttr("href"))
        .contains("../../index.html", "report.pdf", "results.json", "source.txt");
    assertThat(page.select(".tags a").eachText()).contains("교량", "강관말뚝");
    assertThat(page.select("#revisions").text()).contains("최초 작성", "2026-02-10");
    assertThat(page.select(".provenance").text()).containsPattern("[0-9a-f]{16}");
    for (String part :
        List.of(
            ".logo img",
            ".beside a.entry2",
            ".steps .formula svg",
            ".steps .check",
            ".symbols .name",
            "figure svg",
            ".grid td",
            ".judgement .verdict")) {
      assertThat(page.select(part)).as(part).isNotEmpty();
    }
  }

  @Test
  void theReleasedIndexTemplateListsEveryDesign() throws IOException {
    Document index = project.page("index.html");

    assertThat(index.select(".designs .entry")).hasSize(16);
    assertThat(index.select(".entry[data-source=bridge/pier-p3-steel-pipe.md]").text())
        .contains("교각 P3 강관말뚝 기초", "BR-F-103", "2026-03-24", "PDF")
        .containsPattern("\\d\\.\\d{3}");
    assertThat(project.read("site/assets/search.js"))
        .as("the released script makes a Map of these pairs")
        .startsWith("window.pilebookSearch = [[\"")
        .contains("항타 중에는 인접한 제방의");
  }

  @Test
  void theReleasedPdfTemplatesPrintAReportAndAVolume() throws IOException {
    assertThat(text(project.path("site/" + PIER + "report.pdf")))
        .contains("교각 P3 강관말뚝 기초", "BR-F-103", "지반설계팀", "최초 작성", "BH-3");
    assertThat(text(project.path("site/bridge/abutment-a1/volume/volume.pdf")))
        .contains(
            project.page("bridge/abutment-a1/foundation/index.html").title(),
            project.page("bridge/abutment-a1/head-connection/index.html").title());
  }

  @Test
  void theReleasedApiExampleCompilesAndRuns(@TempDir Path out) throws Exception {
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                out.toString(),
                RELEASED.resolve("PrintReport.java").toString());
    assertThat(status).isZero();

    String[] arguments = {
      folder.toString(),
      "content/building/micropile-worked-example.md",
      out.resolve("a.pdf").toString()
    };
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {out.toUri().toURL()}, getClass().getClassLoader())) {
      loader
          .loadClass("PrintReport")
          .getMethod("main", String[].class)
          .invoke(null, (Object) arguments);
    }
    assertThat(text(out.resolve("a.pdf")))
        .contains(project.page("building/micropile-worked-example/index.html").title());
  }

  private static List<String> ids(String listed) {
    return Stream.ofNullable(listed).flatMap(words -> Stream.of(words.split(" "))).toList();
  }

  private static String text(Path pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
      return new PDFTextStripper().getText(document);
    }
  }
}
