package io.pilebook.site.build;

import static io.pilebook.site.ScratchProject.GROUND;
import static io.pilebook.site.ScratchProject.design;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.site.ScratchProject;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinkedFilesTest {
  private static final String SVG =
      "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9' onload='hit()'><script>hit()</script><rect width='9' height='9'/></svg>";

  private ScratchProject project;

  @BeforeEach
  void start(@TempDir Path folder) {
    project = new ScratchProject(folder);
  }

  @Test
  void aLinkedSvgLosesItsScriptsAndKeepsItsDrawing() throws IOException {
    assertThat(published("s.SVG", SVG))
        .hasFileName("s.SVG")
        .content()
        .contains("<rect")
        .doesNotContain("hit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      page.html   | text <script>hit()</script>
      조사.HTM    | <p onclick="hit()">
      log.xml     | <a><script xmlns="http://www.w3.org/1999/xhtml">hit()</script></a>
      page.unheard | <html><script>hit()</script>
      cut.svg     | <svg><script>hit()</script>
      """)
  void otherMarkupIsPublishedWholeInAZip(String name, String content) throws IOException {
    Path file = published(name, content);

    assertThat(file).hasFileName(name + ".zip");
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
      assertThat(zip.getNextEntry().getName()).isEqualTo(name);
      assertThat(new String(zip.readAllBytes(), StandardCharsets.UTF_8)).isEqualTo(content);
    }
  }

  @ParameterizedTest
  @CsvSource({"a.pdf, %PDF-1.4", "a.dwg, AC1032", "a.txt, <note>"})
  void anyOtherFileIsCopiedAsItIs(String name, String content) throws IOException {
    assertThat(published(name, content)).hasFileName(name).hasContent(content);
  }

  /** Windows finds each of these, so every system must. */
  @Test
  void aPathInAnotherLetterCaseGivesTheSameSiteAndHistory() throws Exception {
    project
        .write("content/Data/BH-1.yaml", GROUND)
        .write("content/Data/Plan.svg", SVG)
        .write("content/Notes.md", "# Notes")
        .write("templates/Report/Outline.html", "<p>our outline</p>")
        .write(
            "content/p1.md",
            design("P1", 450, "lang: en").replace(GROUND, "data\\bh-1.YAML")
                + "![plan](DATA/plan.svg)\n\n[n](notes.md) [f](data/plan.svg)")
        .commit("Start");
    String changed = project.edit("content/Data/BH-1.yaml", "n: 40", "n: 45").commit("Correct N");

    assertThat(project.build("--no-pdf").err()).isEmpty();
    assertThat(project.page("p1/index.html").text())
        .contains(changed, "our outline")
        .doesNotContain("uncommitted changes");
    assertThat(project.page("p1/index.html").select(".prose a").eachAttr("href"))
        .hasSize(2)
        .contains("../Notes/index.html");
    assertThat(project.run("diff", "content/p1.md", "HEAD~1").out()).contains("40", "45");
  }

  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @ValueSource(strings = {"bh.yaml", "Bh.yaml"})
  void ofTwoNamesThatDifferInCaseOnlyAnExactOneIsTaken(String typed) throws IOException {
    project
        .write("content/bh.yaml", GROUND)
        .write("content/BH.yaml", "broken: [")
        .write("content/p1.md", design("P1", 450).replace(GROUND, typed));

    String errors = project.run("check", "content").err();
    assertThat(errors.contains("same name but for letter case")).isEqualTo(typed.equals("Bh.yaml"));
    assertThat(errors.isEmpty()).isEqualTo(typed.equals("bh.yaml"));
  }

  private Path published(String name, String content) throws IOException {
    project
        .write("content/" + name, content)
        .write("content/a.md", "# A\n\n[file](" + name + ")\n");
    assertThat(project.build("--no-pdf").err()).isEmpty();
    String href = project.page("a/index.html").select(".prose a").attr("href");
    return project.path("site/a/" + URI.create(href).getPath());
  }
}
