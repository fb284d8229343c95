package io.pilebook.editor;

import static io.pilebook.editor.RunningEditor.DESIGN;
import static io.pilebook.editor.RunningEditor.upload;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.pilebook.editor.RunningEditor.Answer;
import io.pilebook.project.RefusalException;
import io.pilebook.text.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The editor writes files, so only its own page may ask, and only about its project. */
class GuardsTest {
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
  void everyAddressNeedsTheTokenOfThisStart() throws IOException {
    assertThat(editor.address.toString()).matches("http://127\\.0\\.0\\.1:\\d+/[0-9a-f]{32}/");
    assertThat(editor.get("").status()).isEqualTo(200);
    try (RunningEditor other = new RunningEditor(folder.resolve("other"), Language.EN)) {
      for (String path : List.of("/", "/main.js", "/api/start", other.address.getPath())) {
        assertThat(editor.send("GET " + path, List.of(editor.host()), new byte[0]).status())
            .isEqualTo(403);
      }
    }
  }

  @Test
  void aRequestMustNameThisHostAndComeFromThisOrigin() throws IOException {
    String elsewhere = "other.example:" + editor.address.getPort();
    for (List<String> headers :
        List.of(
            List.of(editor.host()),
            List.of(editor.host(), "Origin: null"),
            List.of(editor.host(), "Origin: http://127.0.0.1"),
            List.of(editor.host(), "Origin: http://" + elsewhere),
            List.of("Host: " + elsewhere, "Origin: http://" + elsewhere),
            List.of(editor.origin()))) {
      assertThat(start(headers).status()).as("%s", headers).isEqualTo(403);
    }
    assertThat(start(List.of(editor.host(), editor.origin())).status()).isEqualTo(200);
    assertThat(editor.get("api/quit").status()).isEqualTo(404);
  }

  @Test
  void noFileOfTheProjectIsServedAndThePageRunsOnlyItsOwnScripts() throws IOException {
    editor.ask("store", Map.of("files", List.of(upload("logo.svg", "<svg><script/></svg>"))));
    assertThat(editor.project.resolve("content/data/logo.svg")).exists();
    for (String path :
        List.of(
            "content/data/logo.svg",
            "data/logo.svg",
            "../form/layout.properties",
            "fonts/../version.properties")) {
      assertThat(editor.get(path).status()).as(path).isEqualTo(404);
    }
    assertThat(editor.get("").headers())
        .contains("default-src 'none'; script-src 'self';", "frame-ancestors 'none'", "nosniff");
  }

  @Test
  void nothingOutsideTheProjectIsReadOrWritten() throws IOException {
    Path outside = Files.createDirectory(folder.resolve("outside"));
    Path theirs = Files.writeString(outside.resolve("b.md"), DESIGN);
    Files.createSymbolicLink(editor.file.resolveSibling("link.md"), theirs);
    Files.createSymbolicLink(editor.file.resolveSibling("data"), outside);
    JsonNode version = editor.read().get("version");

    for (String design : List.of("../../outside/b.md", theirs.toString(), "link.md", "data/b.md")) {
      assertThat(
              editor
                  .ask("change", Map.of("design", design, "version", version, "text", "x"))
                  .error())
          .as(design)
          .contains("outside");
    }
    assertThat(editor.ask("store", Map.of("files", List.of(upload("a.csv", "1")))).error())
        .contains("outside");
    for (String action : List.of("folders", "open-project", "new-project")) {
      assertThat(editor.ask(action, Map.of("folder", outside.toString(), "title", "x")).status())
          .isEqualTo(400);
    }
    assertThat(editor.ask("designs", Map.of("project", outside.toString())).status())
        .isEqualTo(400);
    assertThat(outside.toFile().list()).containsExactly("b.md");
    assertThat(theirs).hasContent(DESIGN);
  }

  @ParameterizedTest
  @CsvSource({"../../x, x", "'A1: 교대/P2?', A1 교대 P2", "NUL, _NUL", "..., _", "A1, A1-2"})
  void aTitleGivesAFileNameThatEverySystemCanStore(String title, String name) throws IOException {
    assertThat(editor.ask("copy", Map.of("title", title)).json().asText()).isEqualTo(name + ".md");
    assertThat(editor.ask("summary", Map.of("design", name + ".md")).json().get("title").asText())
        .isEqualTo(title);
    assertThat(editor.file).hasContent(DESIGN);
  }

  @Test
  void uploadsAreLimitedAndNeverReplaceAFile() throws IOException {
    assertThat(store("run.html", "x").error()).contains("kind of file");
    assertThat(store("big.csv", "x".repeat((20 << 20) + 1)).error()).contains("20 MB");
    assertThat(editor.project.resolve("content/data")).doesNotExist();

    assertThat(store("../하중.CSV", "first").json().get(0).asText()).isEqualTo("data/하중.csv");
    assertThat(store("하중.csv", "first").json().get(0).asText()).isEqualTo("data/하중.csv");
    assertThat(store("하중.csv", "second").json().get(0).asText()).isEqualTo("data/하중-2.csv");
    assertThat(editor.project.resolve("content/data/하중.csv")).hasContent("first");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "[]", "{\"a\":", "{\"a\":[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[["})
  void aMalformedRequestIsRefusedInWords(String body) throws IOException {
    assertThat(start(List.of(editor.host(), editor.origin()), body).error())
        .isEqualTo("The request cannot be understood");
  }

  @Test
  void aPortThatIsTakenIsRefused() {
    OptionalInt taken = OptionalInt.of(editor.address.getPort());
    assertThatThrownBy(() -> new Editor(Projects.only(editor.project), taken, Language.EN).close())
        .isInstanceOf(RefusalException.class);
  }

  private Answer store(String name, String content) throws IOException {
    return editor.ask("store", Map.of("files", List.of(upload(name, content))));
  }

  private Answer start(List<String> headers) throws IOException {
    return start(headers, "{}");
  }

  private Answer start(List<String> headers, String body) throws IOException {
    return editor.send(
        "POST " + editor.address.getPath() + "api/start", headers, body.getBytes(UTF_8));
  }
}
