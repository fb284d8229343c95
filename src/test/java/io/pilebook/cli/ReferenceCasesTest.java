package io.pilebook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Designs whose values come from an independent implementation and from published examples. */
class ReferenceCasesTest {
  private static final Path CASES = Path.of("src/test/resources/cases");
  private static final ObjectMapper JSON = new ObjectMapper();

  static List<String> cases() throws IOException {
    try (Stream<Path> files = Files.walk(CASES)) {
      return files
          .map(file -> CASES.relativize(file).toString())
          .filter(name -> name.endsWith(".expected.json"))
          .map(name -> name.replace(".expected.json", ".md"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void agreesWithTheExpectedResult(String name) throws IOException {
    JsonNode expected =
        JSON.readTree(CASES.resolve(name.replace(".md", ".expected.json")).toFile());
    JsonNode result = JSON.readTree(Run.in(CASES.toAbsolutePath(), "check", name, "--json").out());
    JsonNode verdict = expected.path("verdict");
    if (verdict.isArray()) {
      assertThat(verdict).contains(result.get("verdict"));
    } else if (!verdict.isMissingNode()) {
      assertThat(result.get("verdict")).isEqualTo(verdict);
    }
    if (expected.has("error")) {
      assertThat(result.get("errors")).hasSize(1);
      expected
          .get("error")
          .properties()
          .forEach(
              field ->
                  assertThat(result.get("errors").get(0).get(field.getKey()))
                      .isEqualTo(field.getValue()));
      return;
    }
    assertThat(result.get("errors")).isEmpty();
    if (expected.has("mentions")) {
      assertThat(result.get("warnings").toString() + result.get("not_checked"))
          .containsPattern(expected.get("mentions").asText());
    }
    expected
        .path("values")
        .properties()
        .forEach(field -> agrees(result, field.getKey(), field.getValue().asDouble(), 0.001));
    expected
        .path("published")
        .properties()
        .forEach(
            field ->
                agrees(
                    result,
                    field.getKey(),
                    field.getValue().get("value").asDouble(),
                    field.getValue().get("tolerance").asDouble()));
  }

  private static void agrees(JsonNode result, String id, double wanted, double tolerance) {
    assertThat(result.get("values").path(id).path("value").asDouble(Double.NaN))
        .as(id)
        .isCloseTo(wanted, within(tolerance * Math.abs(wanted) + 1e-9));
  }
}
