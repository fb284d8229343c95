package io.pilebook.cli;

import static io.pilebook.site.ScratchProject.design;
import static io.pilebook.site.ScratchProject.hashes;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.site.ScratchProject;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplatesCommandTest {
  private ScratchProject project;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    project = new ScratchProject(folder).write("content/p1.md", design("P1", 450));
  }

  @ParameterizedTest
  @CsvSource({"templates, templates", "templates ., templates", "templates 원본, 원본"})
  void copiesEveryBuiltInFile(String command, String folder) throws IOException {
    assertThat(project.run(command.split(" ")).status()).isZero();

    assertThat(hashes(project.path(folder))).isEqualTo(hashes(Path.of("templates")));
    assertThat(project.build("--no-pdf").err()).isEmpty();
  }

  @Test
  void replacesNothing() throws IOException {
    Run run = project.write("templates/theme.css", "ours").run("templates");

    assertThat(run.out().lines())
        .filteredOn(line -> line.contains("theme.css"))
        .singleElement()
        .asString()
        .containsIgnoringCase("kept");
    assertThat(project.read("templates/theme.css")).isEqualTo("ours");
    assertThat(project.run("templates", "content/p1.md").status()).isEqualTo(2);
  }
}
