package io.pilebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpringsFileTest {
  @Test
  void theSpringsArePublishedAndLinkedOnlyWhileTheDesignHasThem(@TempDir Path project)
      throws IOException {
    String design =
        Files.readString(Path.of("src/test/resources/cases/displacement/displacement-2.md"));
    Path source = Files.createDirectory(project.resolve("content")).resolve("pier.md");
    Path page = project.resolve("site/pier");
    Files.writeString(source, design);
    Run unused = Run.in(project, "build");
    assertThat(page.resolve("springs.csv"))
        .content(UTF_8)
        .contains("Kv,Axial spring of a pile,,,178657.");
    assertThat(page.resolve("index.html")).content(UTF_8).contains("href=\"springs.csv\"");

    Files.writeString(source, design.replace("method: displacement", "method: chang"));
    unused = Run.in(project, "build");
    assertThat(page.resolve("springs.csv")).doesNotExist();
  }
}
