package io.pilebook.editor;

import static io.pilebook.editor.RunningEditor.DESIGN;
import static io.pilebook.editor.RunningEditor.upload;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.pilebook.text.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which field an error belongs to, which keys are offered, and what a survey's file becomes. */
class FieldsAndFilesTest {
  private static final String LOGS =
      """
      공번,하단심도(m),지층명,토질
      BH-1,8,퇴적층,실트질 모래
      BH-1,25,풍화토,
      BH-2,9,퇴적층,모래 및 점토
      BH-2,25,풍화토,
      """;

  @TempDir Path folder;
  private RunningEditor editor;

  @BeforeEach
  void start() throws IOException {
    editor = new RunningEditor(folder.resolve("project"), Language.EN);
  }

  @AfterEach
  void stop() {
    editor.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      508 mm                    | 508             | pile.diameter
      n: 40                     | n: many         | ground.layers[1].n
      ', unit_weight: 19 kN/m3' | ''              | ground.layers[1].unit_weight
      'water_table: 2 m'        | name: BH-1      | ground.water_table
      17 m                      | 30 m            | pile.length
      ', axial: 500 kN'         | ''              | loads[0].axial
      """)
  void anErrorNamesItsField(String right, String wrong, String place) throws IOException {
    Files.writeString(editor.file, DESIGN.replace(right, wrong));
    assertThat(places(editor.read())).containsExactly(place);
  }

  @Test
  void anErrorInALayerOfAFileGoesToTheRowThatDescribesIt() throws IOException {
    attach(LOGS, "BH-1");
    Files.writeString(
        editor.file,
        Files.readString(editor.file)
            .replaceFirst(
                "(?s)  layers:.*?\n  file",
                """
                  water_table: 2 m
                  layers:
                    - name: 풍화토
                      unit_weight: 99 kN/m3
                      n: 40
                    - { name: 퇴적층, unit_weight: 18 kN/m3, n: 18 }
                  file\
                """));
    assertThat(places(editor.read())).containsExactly("ground.layers[0].unit_weight");
  }

  @Test
  void logsReplaceTheTypedGroundAndAskForWhatTheyLeaveOpen() throws IOException {
    JsonNode state = attach(LOGS, "BH-1", "BH-2");

    // An entry named 퇴적층 alone would make BH-2's mixed layer sand without a word.
    assertThat(Files.readString(editor.file))
        .contains(
            """
            ground:
              layers:
                - { name: 퇴적층 실트질 모래, soil: sand }
                - { name: 퇴적층 모래 및 점토 }
                - { name: 풍화토, soil: residual_soil }
              file: data/logs.csv
              boreholes:
                - { hole: BH-1 }
                - { hole: BH-2 }
            pile:
            """);
    assertThat(state.get("errors").findValuesAsText("message"))
        .contains("Choose the soil of 퇴적층 모래 및 점토 (BH-2, 0 to 9 m)");
    assertThat(places(state))
        .contains(
            "ground.layers", "ground.boreholes[0].water_table", "ground.boreholes[1].water_table");
  }

  @Test
  void aPreviewWritesNothingAndNamesAHoleThatCannotBeUsed() throws IOException {
    String gap = "공번,상단심도(m),하단심도(m),지층명\nA,0,9,풍화토\nB,0,2,풍화토\nB,3,9,풍화암\n";
    JsonNode read =
        editor.ask("read-ground", Map.of("files", List.of(upload("logs.csv", gap)))).json();
    assertThat(read.at("/holes/0/layers/0/depths").asText()).isEqualTo("0.00 ~ 9.00");
    assertThat(read.at("/holes/0/errors")).isEmpty();
    assertThat(read.at("/holes/1/errors/0/line").asInt()).isEqualTo(4);
    assertThat(editor.file.getParent().toFile().list()).containsExactly("a1.md");
  }

  @Test
  void soilParametersJoinTheLogsAndTheirNotesAreShown() throws IOException {
    attach(LOGS, "BH-1");
    Map<String, ?> request =
        Map.of(
            "version", editor.read().get("version"),
            "files", List.of(upload("정수.csv", "지층,단위중량(kN/m3)\n퇴적층,18\n풍화토,19\n연암,24\n")),
            "holes", List.of("BH-1"),
            "keep", true);
    assertThat(editor.ask("read-ground", request).json().get("notes").findValuesAsText("message"))
        .anyMatch(note -> note.contains("연암"));
    editor.ask("attach-ground", request);
    assertThat(
            editor
                .ask("linked", Map.of())
                .json()
                .get("ground.layers")
                .findValuesAsText("unit_weight"))
        .containsExactly("18.0 kN/m³", "19.0 kN/m³");
  }

  @Test
  void testsWithoutALogJoinTheTypedLayers() throws IOException {
    JsonNode state = attach("공번,심도(m),N값\nBH-1,3,15\nBH-1,12,35\n", "BH-1");
    assertThat(state.at("/inputs/ground/layers")).hasSize(2);
    assertThat(state.get("errors")).isEmpty();
    assertThat(editor.ask("linked", Map.of()).json().get("ground.spt").findValuesAsText("n"))
        .containsExactly("15", "35");
  }

  @Test
  void onlyWhatTheTypeOfPileUsesIsOfferedEvenWhileThereIsAnError() throws IOException {
    for (String length : List.of("17 m", "")) {
      Files.writeString(editor.file, DESIGN.replace("17 m", length));
      assertThat(editor.read().get("used"))
          .map(JsonNode::asText)
          .contains("pile.corrosion", "axial.resistance_factor", "document.client", "loads.file")
          .doesNotContain("pile.water_cement", "pile.grout.type", "ground.layers[].bond");
    }
  }

  private JsonNode attach(String table, String... holes) throws IOException {
    return editor
        .ask(
            "attach-ground",
            Map.of(
                "version",
                editor.read().get("version"),
                "files",
                List.of(upload("logs.csv", table)),
                "holes",
                List.of(holes)))
        .json();
  }

  private static List<String> places(JsonNode state) {
    return state.get("errors").findValuesAsText("place");
  }
}
