package io.pilebook.site.output;

import static io.pilebook.site.ScratchProject.design;
import static io.pilebook.site.ScratchProject.hashes;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.cli.Run;
import io.pilebook.files.Folders;
import io.pilebook.site.ScratchProject;
import io.pilebook.site.Subprocess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputSafetyTest {
  @TempDir Path folder;
  private ScratchProject project;

  @BeforeEach
  void start() throws IOException {
    project =
        new ScratchProject(folder.resolve("project")).write("content/a/p1.md", design("P1", 450));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".",
        "..",
        "content",
        "content/a",
        "content/new",
        "templates",
        ".git/x",
        "mine",
        "mine/notes.txt"
      })
  void buildAndServeRefuseAFolderThatIsNotTheirs(String out) throws IOException {
    project.write("mine/notes.txt", "keep");
    Map<String, String> before = hashes(folder);
    for (Run run :
        List.of(
            project.run("build", "--out", out),
            project.run("serve", "--port", "0", "--out", out))) {
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).contains("output folder", "Nothing was written");
    }
    assertThat(hashes(folder)).isEqualTo(before);
  }

  @Test
  void deletesOnlyWhatItWrote() throws IOException {
    project
        .write("site/.gitignore", "*\n")
        .edit("content/a/p1.md", "title: P1", "title: P1\ntags: [old]")
        .build();
    project.write("site/a/p1/signed.pdf", "mine").write("site/CNAME", "mine");
    Files.delete(project.path("content/a/p1.md"));
    project.write("content/b/p2.md", design("P2", 450)).build();
    assertThat(hashes(project.path("site/a"))).containsOnlyKeys("p1/signed.pdf");
    assertThat(project.path("site/tags")).doesNotExist();
    assertThat(hashes(project.path("site"))).containsKeys(".gitignore", "CNAME", "b/p2/report.pdf");
  }

  @Test
  void doesNotOverwriteAFileThatItDidNotWrite() throws IOException {
    project.build("--no-pdf");
    Run run =
        project
            .write("site/p2/index.html", "mine")
            .write("content/p2.md", design("P2", 450))
            .run("build", "--no-pdf");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("did not write is in the way");
    assertThat(project.read("site/p2/index.html")).isEqualTo("mine");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void neverFollowsALinkOutOfTheOutput() throws IOException {
    project.build("--no-pdf");
    Files.move(project.path("site/a"), folder.resolve("elsewhere"));
    Files.createSymbolicLink(project.path("site/a"), folder.resolve("elsewhere"));
    Map<String, String> before = hashes(folder.resolve("elsewhere"));
    assertThat(project.edit("content/a/p1.md", "450 kN", "400 kN").run("build").status())
        .isEqualTo(2);
    Files.delete(project.path("content/a/p1.md"));
    project.build();
    assertThat(hashes(folder.resolve("elsewhere"))).isEqualTo(before);
  }

  @Test
  void aDamagedLedgerDeletesNothingOutsideOrHalfNamed() throws IOException {
    project.build("--no-pdf");
    project.write("site/notes", "mine");
    project.write(
        "site/.pilebook/files",
        project.read("site/.pilebook/files") + "../content/a/p1.md|\nnotes");
    project.build("--no-pdf");
    assertThat(project.path("content/a/p1.md")).exists();
    assertThat(project.path("site/notes")).exists();
  }

  @Test
  void aRenamedThenBrokenDesignLeavesNoReport() throws IOException {
    project.write("content/p2.md", design("P2", 450)).build();
    Files.move(project.path("content/a/p1.md"), project.path("content/a/p3.md"));
    project.build();
    assertThat(project.path("site/a/p1")).doesNotExist();
    assertThat(project.path("site/a/p3/report.pdf")).exists();

    project.edit("content/a/p3.md", "length: 6 m", "length: 6");
    for (int build = 0; build < 2; build++) {
      Run run = project.run("build");
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).contains("p3.md:4:");
    }
    assertThat(hashes(project.path("site/a/p3"))).containsOnlyKeys("index.html", "results.json");
    assertThat(project.page("a/p3/index.html").text())
        .contains("content/a/p3.md:4:")
        .doesNotContain("O.K");
    assertThat(project.read("site/a/p3/results.json")).contains("\"verdict\": \"ERROR\"");
    assertThat(project.page("index.html").select(".entry").eachAttr("data-verdict"))
        .containsExactly("ok", "error");
    assertThat(project.path("site/p2/report.pdf")).exists();
  }

  /** A folder in the PDF's place makes the move fail, as a viewer's lock does on Windows. */
  @Test
  void aPdfThatCannotBeReplacedIsReportedAndTheNextBuildIsWhole() throws IOException {
    project.build();
    String oldPage = project.read("site/a/p1/index.html");
    Path pdf = project.path("site/a/p1/report.pdf");
    Files.delete(pdf);
    Files.createDirectories(pdf.resolve("lock"));
    Run run = project.edit("content/a/p1.md", "450 kN", "400 kN").run("build");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("report.pdf", "a PDF viewer").doesNotContain("Exception");
    assertThat(project.read("site/a/p1/index.html")).isEqualTo(oldPage);
    assertThat(project.page("index.html").select(".entry a")).isEmpty();
    Files.delete(pdf.resolve("lock"));
    Files.delete(pdf);
    assertNextBuildIsWhole();
  }

  /** The limit on the size of a file makes writes fail part way, as a full disk does. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskLosesNothing() throws Exception {
    project.build();
    Map<String, String> before = hashes(project.path("site/a"));
    project.edit("content/a/p1.md", "450 kN", "400 kN");
    ProcessBuilder build = Subprocess.of(project.path(""), List.of(), "build", "--lang", "en");
    build.command().addAll(0, List.of("sh", "-c", "ulimit -f 16 && exec \"$@\"", "sh"));
    Run run = Subprocess.run(build);
    assertThat(run.status()).as(run.out()).isEqualTo(3);
    assertThat(run.out()).contains("report.pdf", "free space");
    assertThat(hashes(project.path("site/a"))).isEqualTo(before);
    assertNextBuildIsWhole();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskLeavesNoOldVerdictInAList() throws Exception {
    project.edit("content/a/p1.md", "title: P1", "title: P1\ntags: [pier]").build("--no-pdf");
    project.edit("content/a/p1.md", "450 kN", "900 kN");

    for (String blocks : List.of("2", "0")) {
      ProcessBuilder build = Subprocess.of(project.path(""), List.of(), "build", "--no-pdf");
      build
          .command()
          .addAll(0, List.of("sh", "-c", "ulimit -f " + blocks + " && exec \"$@\"", "sh"));

      assertThat(Subprocess.run(build).status()).isEqualTo(3);
      for (String list : List.of("site/index.html", "site/tags/pier.html", "site/summary.csv")) {
        assertThat(Files.exists(project.path(list)) ? project.read(list) : "")
            .doesNotContain("O.K");
      }
    }
    assertNextBuildIsWhole();
  }

  /** The second project may well have files of the same names. */
  @ParameterizedTest
  @CsvSource({"project/site, b.md", "public, b.md", "public, a/p1.md", "other/public, a/p1.md"})
  void anotherProjectsSiteIsRefused(String out, String design) throws IOException {
    ScratchProject other =
        new ScratchProject(folder.resolve("other")).write("content/" + design, design("B", 450));
    project.build("--no-pdf", "--out", "../" + out);
    Map<String, String> before = hashes(folder);

    Run run = other.run("build", "--no-pdf", "--out", "../" + out);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("another project", "Nothing was written");
    assertThat(hashes(folder)).isEqualTo(before);
  }

  @Test
  void whenTheOwnerIsNotToBeFoundThePagesTellWhoseSiteItIs() throws IOException {
    project.build("--no-pdf", "--out", "../public");
    ScratchProject moved =
        new ScratchProject(Files.move(project.path(""), folder.resolve("moved")));
    ScratchProject other =
        new ScratchProject(folder.resolve("other")).write("content/b.md", design("B", 450));

    assertThat(other.run("build", "--no-pdf", "--out", "../public").status()).isEqualTo(2);
    assertThat(moved.build("--no-pdf", "--out", "../public").out()).contains("rebuilt 0");
  }

  @Test
  void whatAKilledBuildWroteIsStillOursToDelete() throws Exception {
    for (int i = 0; i < 40; i++) {
      project.write("content/b/p" + i + ".md", design("P" + i, 400));
    }
    Process build = Subprocess.of(project.path(""), List.of(), "build").start();
    while (build.isAlive() && !Files.exists(project.path("site/b/p0/report.pdf"))) {
      Thread.sleep(5);
    }
    build.destroyForcibly().waitFor();
    assertThat(project.path("site/b/p0/report.pdf")).exists();
    for (Path design : Folders.filesIn(project.path("content/b"))) {
      Files.delete(design);
    }
    assertNextBuildIsWhole();
  }

  private void assertNextBuildIsWhole() throws IOException {
    project.build();
    project.build("--out", "../clean");
    assertThat(hashes(project.path("site"))).isEqualTo(hashes(folder.resolve("clean")));
  }
}
