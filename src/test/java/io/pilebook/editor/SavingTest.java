package io.pilebook.editor;

import static io.pilebook.editor.RunningEditor.DESIGN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.pilebook.api.Project;
import io.pilebook.editor.RunningEditor.Answer;
import io.pilebook.text.Language;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavingTest {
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

  @Test
  void aChangeIsSavedInPlaceAndUndoneToTheSameBytes() throws IOException {
    String windows = "\uFEFF" + DESIGN.replace("\n", "\r\n");
    Files.writeString(editor.file, windows);

    JsonNode state = editor.set(editor.read(), "/loads/0", "axial", "9000 kN").json();
    assertThat(state.at("/results/verdict").asText()).isEqualTo("NG");
    assertThat(Files.readString(editor.file)).isEqualTo(windows.replace("500 kN", "9000 kN"));
    assertThat(editor.file.getParent().toFile().list()).containsExactly("a1.md");

    state = step("undo", state).json();
    assertThat(state.at("/results/verdict").asText()).isEqualTo("OK");
    assertThat(Files.readString(editor.file)).isEqualTo(windows);
    step("redo", state);
    assertThat(Files.readString(editor.file)).contains("9000 kN");
  }

  @Test
  void anotherProgramsChangeIsNeverOverwrittenNotEvenByUndo() throws IOException {
    JsonNode stale = editor.set(editor.read(), "/pile", "length", "18 m").json();
    String theirs = DESIGN.replace("교대 A1", "교대 A2");
    Files.writeString(editor.file, theirs);

    assertThat(editor.set(stale, "/pile", "length", "19 m").status()).isEqualTo(409);
    assertThat(step("undo", stale).status()).isEqualTo(409);
    assertThat(step("undo", editor.read()).json().get("canUndo").asBoolean()).isFalse();
    assertThat(editor.file).hasContent(theirs);
  }

  @Test
  void aChangeBetweenReadingAndWritingIsNoticedToo() throws IOException {
    ProjectWriter writer = new ProjectWriter(editor.project);
    assertThatThrownBy(() -> writer.replace(editor.file, "older".getBytes(UTF_8), new byte[1]))
        .isInstanceOf(ChangedElsewhereException.class);
    assertThat(editor.file).hasContent(DESIGN);
    assertThat(editor.file.getParent().toFile().list()).containsExactly("a1.md");
  }

  @Test
  void aReaderThatHasTheFileOpenSeesAllOfTheOldOneAndPermissionsStay() throws IOException {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Files.setPosixFilePermissions(editor.file, PosixFilePermissions.fromString("rw-rw----"));
    try (InputStream reader = Files.newInputStream(editor.file)) {
      editor.set(editor.read(), "/pile", "length", "18 m");
      assertThat(reader).hasContent(DESIGN);
    }
    assertThat(editor.file).hasContent(DESIGN.replace("17 m", "18 m"));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(editor.file)))
        .isEqualTo("rw-rw----");
  }

  @Test
  void aRunOfTypingIsOneStep() throws IOException {
    JsonNode state = editor.read();
    for (String body : List.of("가", "가나", "가나다")) {
      state =
          editor
              .ask("change", Map.of("version", state.get("version"), "body", body, "run", "1"))
              .json();
    }
    assertThat(Files.readString(editor.file)).endsWith("---\n가나다");
    step("undo", state);
    assertThat(editor.file).hasContent(DESIGN);
  }

  @Test
  void thePdfIsTheOneThatABuildWrites() throws IOException {
    assertThat(editor.get(editor.ask("pdf", Map.of()).json().asText()).body())
        .isEqualTo(Project.open(editor.project).calculate(editor.file).pdf());
  }

  @Test
  void aFileThatIsNoTextIsRefusedAtItsLine() throws IOException {
    Files.write(editor.file, new byte[] {'a', '\n', (byte) 0xFF, (byte) 0xFF});
    assertThat(editor.ask("read", Map.of()).json().at("/errors/0/line").asInt()).isEqualTo(2);
  }

  private Answer step(String action, JsonNode state) throws IOException {
    return editor.ask(action, Map.of("version", state.get("version")));
  }
}
