package io.pilebook.cli;

import static io.pilebook.site.ScratchProject.design;
import static io.pilebook.site.ScratchProject.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.pilebook.project.Attempt;
import io.pilebook.results.DiagnosticText;
import io.pilebook.site.ScratchProject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
  @TempDir Path folder;
  private ScratchProject project;

  @BeforeEach
  void start() throws IOException {
    project =
        new ScratchProject(folder)
            .write("a/ok.md", design("교각", 450, "units: tf"))
            .write("a/b/ng.md", design("N", 600))
            .write("bad.md", design("B", 450).replace("axial: 450 kN", "axial: 450"));
  }

  @ParameterizedTest
  @CsvSource({"a/ok.md, 0", "a, 1", "., 2", "missing.md, 2"})
  void theWorstOutcomeIsTheExitStatus(String path, int status) {
    assertThat(project.run("check", path).status()).isEqualTo(status);
  }

  @Test
  void resultsAreInBaseUnitsWhateverTheReportsAre() throws IOException {
    JsonNode results = json(project.run("check", "a/ok.md", "--json").out());
    assertThat(results.fieldNames())
        .toIterable()
        .containsExactly(
            "format",
            "source",
            "title",
            "verdict",
            "borehole",
            "values",
            "checks",
            "tables",
            "boreholes",
            "footings",
            "not_checked",
            "warnings",
            "errors");
    assertThat(results.get("source").asText()).isEqualTo("ok.md");
    assertThat(results.get("values").properties().stream().map(Map.Entry::getKey)).isSorted();
    assertThat(results.at("/values/axial.design/value").asDouble()).isCloseTo(529.4, within(0.05));
    assertThat(results.at("/values/axial.design/unit").asText()).isEqualTo("kN");
    assertThat(results.at("/checks/0/demand").asDouble()).isEqualTo(450);
    assertThat(results.at("/checks/0/ratio").asDouble()).isCloseTo(450 / 529.4, within(1e-4));
  }

  @Test
  void oneBadFileStopsNoOtherAndNothingIsWritten() throws IOException {
    project.write("plain.md", "# Notes").write(".hidden/x.md", design("X", 1));
    Map<String, String> before = ScratchProject.hashes(folder);
    List<String> seen = new ArrayList<>();
    for (String line : project.run("check", ".", "--json").out().lines().toList()) {
      seen.add(json(line).get("source").asText() + " " + json(line).get("verdict").asText());
    }
    assertThat(seen).containsExactly("a/b/ng.md NG", "a/ok.md OK", "bad.md ERROR");
    assertThat(ScratchProject.hashes(folder)).isEqualTo(before);
  }

  @Test
  void aProjectsOtherMarkdownIsNotJudged() throws IOException {
    project
        .write("content/p1.md", design("P1", 450))
        .write("docs/help.md", "Write {{ no.such }} or ![](gone.png)");
    assertThat(project.run("check", "docs", "content").status()).isZero();
    assertThat(project.run("check", "docs/help.md").status()).isEqualTo(2);
  }

  /** 극한 takes four cells of the terminal, so the caret stands two further right than its column. */
  @Test
  void theCaretStandsUnderTheFaultInALineWithHangul() {
    List<String> lines = project.run("check", "bad.md").err().lines().toList();
    int at = lines.get(1).indexOf("450");
    assertThat(lines.get(0)).startsWith("bad.md:10:49: error: ").endsWith("[loads[0].axial]");
    assertThat(lines.get(2).indexOf('^')).isEqualTo(at + 2);
    assertThat(lines.get(3)).startsWith("  hint: ");
  }

  @Test
  void aFaultInTheProgramIsOneFilesErrorWithoutAStackTrace() {
    Attempt attempt =
        Attempt.of(
            folder,
            file -> {
              throw new IllegalStateException("broken");
            },
            folder.resolve("p.md"),
            "p.md");
    assertThat(attempt.status().exitCode()).isEqualTo(3);
    assertThat(
            DiagnosticText.error(
                attempt.outcome().errors().get(0), "p.md", attempt.outcome().wording()))
        .startsWith("p.md:1:1: error: ")
        .contains("broken")
        .hasLineCount(2);
  }

  @Test
  void aColumnThatWasLeftOutIsAWarningInTheJson() throws IOException {
    project
        .write("t.csv", "soil,bottom (m),unit_weight (kN/m3),N,Stiffness\nsand,20,19,30,5\n")
        .write(
            "t.md",
            design("T", 450)
                .replaceAll(
                    "(?s)ground:.*?pile:", "ground: { file: t.csv, water_table: none }\npile:"));
    assertThat(json(project.run("check", "t.md", "--json").out()).at("/warnings"))
        .anySatisfy(
            warning -> assertThat(warning.asText()).startsWith("t.csv:").contains("Stiffness"));
  }
}
