package io.pilebook.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pilebook.text.Language;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** An editor on a scratch project that holds one design, asked as its page would ask. */
final class RunningEditor implements AutoCloseable {
  static final String DESIGN =
      """
      ---
      title: 교대 A1
      ground:
        water_table: 2 m  # 우기
        layers:
          - { name: 퇴적층, soil: sand, thickness: 10 m, unit_weight: 18 kN/m3, n: 18 }
          - { name: 풍화토, soil: residual_soil, thickness: 15 m, unit_weight: 19 kN/m3, n: 40 }
      pile:
        type: driven
        material: steel_pipe
        diameter: 508 mm
        thickness: 12 mm
        length: 17 m  # 두부에서
      loads:
        - { name: 극한 I, limit_state: strength, axial: 500 kN }
      ---

      본문.
      """;
  private static final ObjectMapper JSON = new ObjectMapper();

  /** A reply as it came. */
  record Answer(int status, String headers, String content) {
    byte[] body() {
      return content.getBytes(StandardCharsets.ISO_8859_1);
    }

    JsonNode json() throws IOException {
      return JSON.readTree(body());
    }

    String error() throws IOException {
      return json().at("/errors/0/message").asText();
    }
  }

  final Path project;
  final Path file;
  final URI address;
  private final Editor editor;

  RunningEditor(Path folder, Language language) throws IOException {
    project = Files.createDirectories(folder).toRealPath();
    file = Files.createDirectories(project.resolve("content")).resolve("a1.md");
    Files.writeString(file, DESIGN);
    editor = new Editor(Projects.only(project), OptionalInt.of(0), language);
    address = editor.address();
  }

  static Map<String, String> upload(String name, String content) {
    byte[] bytes = content.getBytes(StandardCharsets.UTF_8);
    return Map.of("name", name, "content", Base64.getEncoder().encodeToString(bytes));
  }

  String host() {
    return "Host: " + address.getAuthority();
  }

  String origin() {
    return "Origin: http://" + address.getAuthority();
  }

  JsonNode read() throws IOException {
    return ask("read", Map.of()).json();
  }

  /** Sets one value of the inputs in {@code state}. */
  Answer set(JsonNode state, String mapping, String key, String value) throws IOException {
    JsonNode inputs = state.get("inputs").deepCopy();
    ((ObjectNode) inputs.at(mapping)).put(key, value);
    return ask("change", Map.of("version", state.get("version"), "inputs", inputs));
  }

  Answer ask(String action, Map<String, ?> request) throws IOException {
    ObjectNode body =
        JSON.createObjectNode().put("project", project.toString()).put("design", "a1.md");
    body.setAll(JSON.<ObjectNode>valueToTree(request));
    return send(
        "POST " + address.getPath() + "api/" + action,
        List.of(host(), origin()),
        JSON.writeValueAsBytes(body));
  }

  Answer get(String path) throws IOException {
    return send("GET " + address.getPath() + path, List.of(host()), new byte[0]);
  }

  /** Java's HTTP client would not let a test choose the Host header. */
  Answer send(String request, List<String> headers, byte[] body) throws IOException {
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      String head =
          String.join(
              "\r\n",
              request + " HTTP/1.1",
              String.join("\r\n", headers),
              "Connection: close",
              "Content-Length: " + body.length,
              "",
              "");
      socket.getOutputStream().write(head.getBytes(StandardCharsets.UTF_8));
      socket.getOutputStream().write(body);
      String[] reply =
          new String(socket.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1)
              .split("\r\n\r\n", 2);
      return new Answer(Integer.parseInt(reply[0].substring(9, 12)), reply[0], reply[1]);
    }
  }

  @Override
  public void close() {
    editor.close();
  }
}
