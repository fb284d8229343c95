package io.pilebook.history;

import static io.pilebook.site.ScratchProject.GROUND;
import static io.pilebook.site.ScratchProject.design;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.cli.Run;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
  void aGroundFileInASubmoduleIsAsTheProjectPinsIt() throws Exception {
    ScratchProject survey = new ScratchProject(project.path("content/survey"));
    survey.write("bh.yaml", GROUND).commit("Borehole");
    String first = project.edit("content/교대 A1.md", GROUND, "survey/bh.yaml").commit("Start");
    assertThat(pageOf(project, "교대 A1")).contains(first).doesNotContain(UNCOMMITTED);

    survey.edit("bh.yaml", "n: 40", "n: 45").commit("Correct N");
    assertThat(pageOf(project, "교대 A1")).contains(UNCOMMITTED);
    String pinned = project.commit("Take the corrected borehole");
    survey.write("other.yaml", GROUND).commit("Another borehole");
    String unrelated = project.commit("Take the other borehole");

    assertThat(pageOf(project, "교대 A1"))
        .contains(first, pinned)
        .doesNotContain(unrelated, UNCOMMITTED);
    assertThat(project.run("diff", "content/교대 A1.md", first).out()).containsPattern("40 +→ +45");
  }

  /**
   * A treeless clone has every commit, but the trees of the newest alone; a blobless one, the trees
   * too.
   */
  @ParameterizedTest
  @ValueSource(strings = {"HEAD~1^{tree}", "HEAD~1:content/교대 A1.md"})
  void aPartialCloneBuildsAndSaysWhatItCannotCompare(String absent) throws Exception {
    String first = project.commit("Start");
    String second = project.edit("content/교대 A1.md", "450 kN", "460 kN").commit("Heavier");
    deleteObject(absent);

    assertThat(pageOf(project, "교대 A1")).contains(second).doesNotContain(UNCOMMITTED);
    project.edit("content/교대 A1.md", "lang: en", "document: { changes_since: HEAD~1 }");
    for (Run run :
        List.of(project.run("diff", "content/교대 A1.md", "HEAD~1"), project.run("build"))) {
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).contains("partial clone lacks the files of commit " + first);
    }
  }

  private void deleteObject(String revision) throws Exception {
    try (Git git = project.git()) {
      String id = git.getRepository().resolve(revision).name();
      Path object = project.path(".git/objects/" + id.substring(0, 2) + "/" + id.substring(2));
      object.toFile().setWritable(true);
      Files.delete(object);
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
