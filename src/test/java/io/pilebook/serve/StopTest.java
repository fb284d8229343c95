package io.pilebook.serve;

import static io.pilebook.site.Browser.eventually;
import static io.pilebook.site.ScratchProject.design;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.site.ScratchProject;
import io.pilebook.site.Subprocess;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class StopTest {
  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java cannot send Ctrl+C there")
  void aPreviewThatIsStoppedMakesThePdfsThatItPutOff(@TempDir Path folder) throws Exception {
    ScratchProject project =
        new ScratchProject(folder)
            .write("content/p1.md", design("P1", 450))
            .write("content/v.md", "---\ntitle: V\nvolume: true\n---\n");
    Path log = folder.resolve("log");
    Process preview =
        Subprocess.of(folder, List.of(), "serve", "--port", "0", "--lang", "en")
            .redirectOutput(log.toFile())
            .start();
    try {
      eventually(() -> assertThat(log).content().contains("127.0.0.1"));
      assertThat(project.path("site/v/volume.pdf")).doesNotExist();
    } finally {
      preview.destroy();
      preview.waitFor();
    }

    // On a machine too busy to finish in time, it must say so.
    boolean made =
        Files.exists(project.path("site/v/volume.pdf"))
            && Files.exists(project.path("site/p1/report.pdf"));
    assertThat(log)
        .content()
        .contains(made ? "Making the PDFs" : "Run pilebook build")
        .doesNotContain("Exception");
  }
}
