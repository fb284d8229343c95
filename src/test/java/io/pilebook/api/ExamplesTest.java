package io.pilebook.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The designs in content/ are the first that a new user sees. */
class ExamplesTest {
  private static final Path CONTENT = Path.of("content");

  static List<Path> designs() throws IOException {
    try (Stream<Path> files = Files.walk(CONTENT)) {
      return files
          .filter(file -> file.toString().endsWith(".md") && !file.endsWith("volume.md"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("designs")
  void isOkWithoutWarnings(Path design) throws IOException {
    Result result = examples().calculate(design);
    assertThat(result.errors()).isEmpty();
    assertThat(result.verdict()).isEqualTo(Result.Verdict.OK);
    // That one repeats a published calculation, with its source's favourable values at the tip.
    assertThat(result.warnings()).hasSize(design.endsWith("micropile-worked-example.md") ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource({
    "bridge/pier-p3-steel-pipe.md, liquefaction",
    "building/apartment-phc.md, liquefaction",
    "bridge/abutment-a2-battered.md, scour",
    "bridge/pier-p1-river.md,"
  })
  void leavesNothingUncheckedButWhatItDeclares(String design, @Nullable String declared)
      throws IOException {
    assertThat(examples().calculate(CONTENT.resolve(design)).notChecked())
        .isEqualTo(Stream.ofNullable(declared).toList());
  }

  @Test
  void allBuild(@TempDir Path site) throws IOException {
    examples().build(site);
    for (Path design : designs()) {
      String name = CONTENT.relativize(design).toString();
      assertThat(site.resolve(name.substring(0, name.lastIndexOf('.'))).resolve("index.html"))
          .isNotEmptyFile();
    }
    assertThat(site.resolve("bridge/pier-p3-steel-pipe/report.pdf")).isNotEmptyFile();
    assertThat(site.resolve("bridge/abutment-a1/volume/volume.pdf")).isNotEmptyFile();
    assertThat(page(site, "bridge/footbridge-piles-in-clay"))
        .as("block uplift is verified where it is calculated")
        .contains("Uplift of a group in clay");
    assertThat(page(site, "building/soft-clay-group")).doesNotContain("점성토 무리말뚝의 인발");
    assertThat(page(site, "bridge/pier-p2-rock-socket")).doesNotContain("사질토의 현장타설말뚝");
  }

  private static String page(Path site, String name) throws IOException {
    return Files.readString(site.resolve(name).resolve("index.html"));
  }

  private static Project examples() throws IOException {
    return Project.open(Path.of("."));
  }
}
