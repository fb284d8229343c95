package io.pilebook.site.build;

import static io.pilebook.site.ScratchProject.design;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.cli.Run;
import io.pilebook.site.ScratchProject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a build leaves out, it names. */
class NothingSkippedTest {
  private ScratchProject project;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    project = new ScratchProject(folder).write("content/p1.md", design("P1", 450));
  }

  @ParameterizedTest
  @CsvSource({
    "p2.md.txt, p2.md, UTF-8",
    "교각.MD.TXT, 교각.md, x-windows-949",
    "source.txt, source.md, UTF-16",
    "p2.markdown, p2.md, UTF-8",
    "p2, p2.md, UTF-8",
    "p2.md.hwp, p2.md, UTF-8"
  })
  void aDesignUnderAnotherExtensionFailsAStrictRun(String name, String meant, String charset)
      throws IOException {
    Files.write(project.path("content/" + name), design("P2", 9000).getBytes(charset));

    assertThat(project.build("--no-pdf").err())
        .contains(name + ":1:1: warning:", "Rename it to " + meant);
    for (Run run :
        List.of(project.run("build", "--no-pdf", "--strict"), project.run("check", "."))) {
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).containsOnlyOnce("warning:");
    }
  }

  @Test
  void backupsNotesAndTheSitesOwnCopiesAreNotDesigns() throws IOException {
    project
        .write("content/p1.md.bak", design("P1", 9000))
        .write("content/p1.md~", design("P1", 9000))
        .write("content/notes.txt", "title: 회의록\n---\n")
        .write("old/p0.md.txt", design("P0", 9000));

    assertThat(project.build("--no-pdf", "--strict").err()).isEmpty();
    assertThat(project.run("check", ".")).extracting(Run::status, Run::err).containsExactly(0, "");
  }

  @ParameterizedTest
  @CsvSource({
    "cover.html, report/cover.html",
    "report/cover.html.txt, report/cover.html",
    "report/cover.htm, report/cover.html",
    "report/covr.html, report/cover.html",
    "report/theme.css, theme.css"
  })
  void aTemplateThatReplacesNothingIsNamedOnEveryBuild(String name, String meant)
      throws IOException {
    project.write("templates/" + name, "");

    for (int build = 0; build < 2; build++) {
      assertThat(project.build("--no-pdf").err().replace('\\', '/'))
          .contains("templates/" + name + ":1:1: warning:", "Did you mean templates/" + meant);
    }
  }

  @Test
  void aTemplatesOwnPartsAndImagesAreInUse() throws IOException {
    project
        .write("templates/report/provenance.html", "<p th:replace='~{ours/stamp :: line}'></p>")
        .write("templates/ours/stamp.html", "<p th:fragment='line'>우리 회사</p>")
        .write("templates/mark.svg", "<svg/>");

    assertThat(project.build("--no-pdf").err()).isEmpty();
    assertThat(project.page("p1/index.html").text()).contains("우리 회사");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"#absent", "b.md#missing", "p1.md#downdrag", "file:///C:/a.pdf", "/a.pdf"})
  void aLinkThatLeadsNowhereIsNamedWithItsLine(String target) throws IOException {
    project
        .write("content/b.md", "# B\n\n## Real\n")
        .write("content/a.md", "# A\n\n[x](" + target + ")\n");

    for (int build = 0; build < 2; build++) {
      assertThat(project.build("--no-pdf").err())
          .contains("a.md:3:", target)
          .containsOnlyOnce("warning:");
    }
  }

  @Test
  void aHeadingThatIsRenamedLaterIsMissedByACachedPage() throws IOException {
    project
        .write("content/b.md", "# B\n\n## 검토 방법\n\n#### Deep One\n")
        .write(
            "content/a.md",
            "# A\n\n## Own\n\n[x](b.md#검토-방법) [y](b.md#Deep-One) [z](p1.md#axial) [w](#own)\n");
    assertThat(project.build("--no-pdf").err()).isEmpty();

    Run run = project.edit("content/b.md", "검토 방법", "방법").build("--no-pdf");
    assertThat(run.out()).contains("rebuilt 1");
    assertThat(run.err()).contains("a.md:5:", "#검토-방법").containsOnlyOnce("warning:");
  }

  @ParameterizedTest
  @CsvSource({"content/p2.md, 5", "content/p2.md, 21", "pilebook.yaml, 21"})
  void aDesignOfAnySizeIsToldItsOwnLimit(String name, int megabytes) throws IOException {
    Files.write(
        project.path(name),
        "text\n".repeat(megabytes * (1 << 20) / 5).getBytes(StandardCharsets.UTF_8));

    assertThat(project.run("check", "content").err()).contains("4 MB");
  }
}
