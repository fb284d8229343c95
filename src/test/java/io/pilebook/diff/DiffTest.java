package io.pilebook.diff;

import static io.pilebook.site.ScratchProject.GROUND;
import static io.pilebook.site.ScratchProject.design;
import static io.pilebook.site.ScratchProject.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.pilebook.cli.Run;
import io.pilebook.site.ScratchProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffTest {
  private static final String FILE = "content/교각.md";

  @TempDir Path folder;
  private ScratchProject project;
  private String first;

  @BeforeEach
  void start() throws Exception {
    project =
        new ScratchProject(folder)
            .write("bh.yaml", GROUND)
            .write(FILE, design("P1", 450, "lang: en").replace(GROUND, "../bh.yaml"));
    first = project.commit("Start");
  }

  /**
   * The design resistance is proportional to its factor: 0.30 / 0.45 takes a third off 529.4 kN.
   */
  @Test
  void showsTheInputTheResultAndTheVerdictThatChanged() throws IOException {
    project.edit(FILE, "resistance_factor: 0.45", "resistance_factor: 0.3");
    JsonNode diff = diff(FILE, "HEAD");
    assertThat(diff.at("/before/commit").asText()).startsWith(first);
    assertThat(diff.at("/before/verdict").asText() + diff.at("/after/verdict").asText())
        .isEqualTo("OKNG");
    assertThat(diff.get("inputs").findValuesAsText("key"))
        .containsExactly("axial.resistance_factor");
    assertThat(diff.get("values"))
        .filteredOn(value -> value.get("id").asText().equals("axial.design"))
        .singleElement()
        .satisfies(
            value ->
                assertThat(value.get("relative_change").asDouble())
                    .isCloseTo(-1.0 / 3, within(1e-9)));
    assertThat(diff.get("values").findValuesAsText("id")).doesNotContain("axial.nominal");
    assertThat(diff.at("/checks/0/flipped").asBoolean()).isTrue();
    assertThat(project.run("diff", FILE, "HEAD").out())
        .contains("Verdict: O.K → N.G", "529.4 kN", "−33.3 %", "0.850 O.K", "1.275 N.G", "flipped");
  }

  @Test
  void readsEachRevisionsOwnGroundFileAndFollowsARename() throws Exception {
    project.edit("bh.yaml", "n: 40", "n: 50/12");
    Files.move(project.path(FILE), project.path("content/p1.md"));
    project.commit("Rename, and correct N");
    project.edit("bh.yaml", "n: 30", "n: 5");
    assertThat(diff("content/p1.md", "HEAD~1", "HEAD").get("inputs"))
        .containsExactly(
            json(
                """
            {"key": "ground.layers[1].n", "borehole": null, "before": {"value": 40.0, "unit": ""}, "after": "50/12"}"""));
  }

  @Test
  void seesAChangeInABoreholeThatDoesNotGovern() throws Exception {
    project.write("bh2.yaml", GROUND.replace("BH-1", "BH-2").replace("n: 30", "n: 45"));
    project
        .edit(FILE, "../bh.yaml", "{ boreholes: [../bh.yaml, ../bh2.yaml] }")
        .commit("Two boreholes");
    project.edit("bh2.yaml", "n: 45", "n: 44");
    assertThat(diff(FILE, "HEAD").get("inputs").findValuesAsText("borehole"))
        .containsExactly("BH-2");
  }

  @Test
  void anotherUnitIsNoChangeAndAnInsertedLoadIsOnlyItself() throws IOException {
    project.edit(FILE, "length: 6 m", "length: 6000 mm");
    assertThat(project.run("diff", FILE, "HEAD").out()).contains("Nothing changed");
    project.edit(
        FILE, "loads:\n", "loads:\n  - { name: New, limit_state: strength, axial: 100 kN }\n");
    assertThat(diff(FILE, "HEAD").get("inputs").findValuesAsText("key"))
        .containsExactly("loads[0].name", "loads[0].limit_state", "loads[0].axial");
  }

  @Test
  void saysWhatIsWrongWithARevisionOrAFile(@TempDir Path elsewhere) throws IOException {
    project.write("content/new.md", design("New", 450)).edit(FILE, "450 kN", "450");
    Map<String, Run> runs =
        Map.of(
            "no revision v9", project.run("diff", FILE, "v9"),
            "no revision HEAD~7", project.run("diff", FILE, "HEAD~7"),
            "is not in revision HEAD", project.run("diff", "content/new.md", "HEAD"),
            "교각.md:10:", project.run("diff", FILE, "HEAD"),
            "not in a git repository",
                new ScratchProject(elsewhere)
                    .write("p.md", design("P", 1))
                    .run("diff", "p.md", "HEAD"));
    runs.forEach(
        (message, run) -> {
          assertThat(run.err()).contains(message);
          assertThat(run.status()).isEqualTo(2);
        });
  }

  @Test
  void aReportCanShowTheChangesSinceARevision() throws IOException {
    project
        .edit(FILE, "450 kN", "600 kN")
        .edit(FILE, "lang: en", "lang: en\ndocument: { changes_since: HEAD }")
        .build();
    assertThat(project.page("교각/index.html").text())
        .contains("HEAD (" + first + ")", "O.K → N.G", "loads[0].axial 450 kN 600 kN")
        .doesNotContain("document.changes_since");
    assertThat(project.edit(FILE, "HEAD", "rev-z").run("build").err())
        .contains("교각.md:12:", "no revision rev-z");
  }

  private JsonNode diff(String... arguments) throws IOException {
    Run run =
        project.run(
            Stream.concat(Stream.of("diff", "--json"), Stream.of(arguments))
                .toArray(String[]::new));
    assertThat(run.status()).as(run.err()).isZero();
    return json(run.out());
  }
}
