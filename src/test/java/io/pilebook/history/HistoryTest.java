package io.pilebook.history;

import static io.pilebook.site.ScratchProject.GROUND;
import static io.pilebook.site.ScratchProject.design;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.site.ScratchProject;
import io.pilebook.site.Subprocess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.merge.MergeStrategy;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryTest {
  private static final String UNCOMMITTED = "uncommitted changes";

  @TempDir Path folder;
  private ScratchProject project;

  @BeforeEach
  void start() throws IOException {
    project = new ScratchProject(folder).write("content/교대 A1.md", design("A1", 450, "lang: en"));
  }

  @Test
  void aPageListsItsCommitsThroughARename() throws Exception {
    String first = project.commit("첫 설계 <b>🚧</b>");
    String other = project.write("content/p2.md", "# Unrelated").commit("Other");
    Files.move(project.path("content/교대 A1.md"), project.path("content/교대 A2.md"));
    String renamed = project.edit("content/교대 A2.md", "450 kN", "460 kN").commit("Rename");
    project.build();
    assertThat(project.page("교대 A2/index.html").text())
        .containsSubsequence(renamed, "2026-03-04", "Rename", first, "2026-03-02", "첫 설계 <b>🚧</b>")
        .doesNotContain(other, UNCOMMITTED);
  }

  @Test
  void anAuthorAppearsInTheHistoryAndNowhereElse() throws Exception {
    project.commit("Start");
    project.build("--no-pdf");
    Document page = project.page("교대 A1/index.html");
    assertThat(page.select("td:containsOwn(설계팀)"))
        .singleElement()
        .satisfies(cell -> assertThat(cell.parent().text()).contains("Start"));
  }

  @Test
  void aSharedGroundFileCountsButLineEndsDoNot() throws Exception {
    String older = project.write("content/bh.yaml", GROUND + "\n").commit("Borehole");
    project
        .write("content/p2.md", design("P2", 300, "lang: en").replace(GROUND, "bh.yaml"))
        .commit("Design");
    assertThat(pageOf(project.edit("content/p2.md", "\n", "\r\n"), "p2"))
        .doesNotContain(UNCOMMITTED, older);
    assertThat(pageOf(project.edit("content/bh.yaml", "n: 40", "n: 35"), "p2"))
        .contains(UNCOMMITTED);
    String ground = project.edit("content/p2.md", "\r\n", "\n").commit("Correct N");
    assertThat(pageOf(project, "p2")).contains(ground).doesNotContain(UNCOMMITTED);
  }

  @Test
  void worksWithoutARepositoryOrWithoutACommit() throws Exception {
    assertThat(pageOf(project, "교대 A1")).doesNotContain(UNCOMMITTED, "Commit");
    project.git().close();
    assertThat(pageOf(project, "교대 A1")).containsIgnoringCase("commit");
  }

  @Test
  void aShallowCloneShowsTheCommitsThatItHas() throws Exception {
    String first = project.commit("Start");
    String second = project.edit("content/교대 A1.md", "450 kN", "460 kN").commit("Heavier");
    Git.cloneRepository()
        .setURI(folder.toUri().toString())
        .setDirectory(folder.resolve("site/clone").toFile())
        .setDepth(1)
        .call()
        .close();
    assertThat(pageOf(new ScratchProject(folder.resolve("site/clone")), "교대 A1"))
        .contains(second)
        .doesNotContain(first, UNCOMMITTED);
  }

  @Test
  void followsAProjectIntoASubfolder() throws Exception {
    String first = project.commit("Start");
    Files.move(
        project.path("content"), Files.createDirectory(project.path("기초 설계")).resolve("content"));
    String moved = project.commit("Move");
    assertThat(pageOf(new ScratchProject(project.path("기초 설계")), "교대 A1"))
        .contains(first, moved)
        .doesNotContain(UNCOMMITTED);
  }

  @Test
  void aChangeThatAMergeDiscardedIsNotTheReportsCommit() throws Exception {
    String first = project.commit("Start");
    try (Git git = project.git()) {
      git.checkout().setCreateBranch(true).setName("trial").call();
      String discarded = project.edit("content/교대 A1.md", "450 kN", "900 kN").commit("Trial");
      git.checkout().setName("main").call();
      project.write("README.md", "Notes").commit("Notes");
      git.merge()
          .include(git.getRepository().resolve("trial"))
          .setStrategy(MergeStrategy.OURS)
          .call();
      assertThat(pageOf(project, "교대 A1")).contains(first).doesNotContain(discarded);
    }
  }

  @Test
  void aDamagedRepositoryIsAWarning() throws Exception {
    project.commit("Start");
    project.write(".git/refs/heads/main", "1".repeat(40) + "\n");
    assertThat(project.build("--no-pdf").err())
        .contains("warning: The git repository cannot be read");
  }

  @Test
  void readingHistoryWritesNothingToTheRepositoryOrTheHome(@TempDir Path home) throws Exception {
    String commit = project.commit("Start");
    Map<String, String> before = ScratchProject.hashes(project.path(".git"));
    ProcessBuilder build =
        Subprocess.of(folder, List.of("-Duser.home=" + home), "build", "--no-pdf");
    build.environment().putAll(Map.of("HOME", home.toString(), "XDG_CONFIG_HOME", home.toString()));
    assertThat(Subprocess.run(build).status()).isZero();
    assertThat(project.page("교대 A1/index.html").text()).contains(commit);
    assertThat(home).isEmptyDirectory();
    assertThat(ScratchProject.hashes(project.path(".git"))).isEqualTo(before);
  }

  private static String pageOf(ScratchProject project, String name) throws IOException {
    project.build("--no-pdf");
    return project.page(name + "/index.html").text();
  }
}
