package io.pilebook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the commands make of spreadsheets, and what they say of them. */
class DataFilesTest {
  private static Run run(String... arguments) {
    return Run.in(Path.of("src/test/resources/tables").toAbsolutePath(), arguments);
  }

  private static JsonNode checked(String design) throws IOException {
    return new ObjectMapper().readTree(run("check", design, "--json").out());
  }

  /** In the 3 × 3 group a pile takes P/9 + M × 1.5/13.5. */
  @ParameterizedTest
  @CsvSource({
    "formula-placeholder, 5000",
    "strict-ooxml, 5000",
    "loads-max-row-dropped, 1711.1",
    "loads-merged-force, 1333.3",
    "wide-first-column-dropped, 700"
  })
  void failsUnderTheLoadThatTheSheetShows(String folder, double onAPile) throws IOException {
    JsonNode result = checked(folder + "/design.md");
    assertThat(result.get("verdict").asText()).isEqualTo("NG");
    assertThat(result.at("/values/load.pile_max/value").asDouble())
        .isCloseTo(onAPile, within(0.05));
  }

  @Test
  void refusesLoadsThatAreGivenForOnePile() {
    assertThat(run("check", "heading-second-bracket/design.md").err())
        .contains("l-perpile2.csv:1:11: error", "loads on one pile");
  }

  @Test
  void placesPilesByTheLevelsInAFile() throws IOException {
    assertThat(checked("elevations/stated.md").get("verdict").asText()).isEqualTo("NG");
    assertThat(checked("elevations/unstated.md").get("warnings").toString())
        .contains("head_elevation");
  }

  @Test
  void saysWhatWasReadAndWhichHoleWasNot() {
    for (Run run :
        new Run[] {
          run("check", "one-bad-hole-blocks-all/design.md"),
          run("import", "one-bad-hole-blocks-all/wide.csv")
        }) {
      assertThat(run.err())
          .contains(
              "wide.csv:1: note: read layers by hole from wide, rows 2-3: 공번, 매립층, 풍화토, 풍화암, 시추심도")
          .contains("wide.csv:3:18: warning: left out: borehole BH-2")
          .doesNotContain("error");
    }
    assertThat(run("import", "one-bad-hole-blocks-all/wide.csv", "--hole", "BH-1").out())
        .contains("bottom: 18 m");
    assertThat(run("import", "one-bad-hole-blocks-all/wide.csv", "--hole", "BH-2").err())
        .contains("wide.csv:3:18: error");
  }

  @Test
  void importsATableOfDesignValuesByItself() {
    Run run = run("import", "korean-forms-refused/params-only.csv");
    assertThat(run.out())
        .contains(
            "{ name: 풍화토, soil: residual_soil, unit_weight: 19 kN/m³, friction_angle: 30 °, modulus: 40 MPa, poisson: 0.33 }");
    assertThat(run.err()).contains("left out: \"점착력(kPa)\" in rows 3");
  }

  @Test
  void sizingWarnsOfTheFilesAsCheckingDoes() throws IOException {
    String design = "one-bad-hole-blocks-all/design.md";
    JsonNode sized = new ObjectMapper().readTree(run("size", design, "--json").out());

    for (JsonNode result : List.of(checked(design), sized)) {
      assertThat(result.get("warnings").toString()).containsOnlyOnce("wide.csv:3: ");
    }
    assertThat(run("size", design).err())
        .contains("wide.csv:3:18: warning: left out: borehole BH-2");
  }
}
