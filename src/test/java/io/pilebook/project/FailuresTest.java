package io.pilebook.project;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.cli.Run;
import io.pilebook.site.ScratchProject;
import io.pilebook.site.Subprocess;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FailuresTest {
  @Test
  void aLackOfMemoryIsKnownInEveryWrapping() {
    Error lack = new OutOfMemoryError("Java heap space");

    assertThat(
            List.of(
                lack,
                new IllegalArgumentException("Self-suppression not permitted", lack),
                new RuntimeException(new ExceptionInInitializerError(lack)),
                new NoClassDefFoundError()
                    .initCause(new ExceptionInInitializerError("Exception " + lack))))
        .allMatch(failure -> Failures.describe(failure).key().equals("site.failure.memory"));
    assertThat(Failures.describe(new IllegalStateException()).key())
        .isEqualTo("site.failure.internal");
  }

  @ParameterizedTest
  @ValueSource(ints = {12, 20})
  void aBuildThatRunsOutOfMemorySaysSo(int megabytes, @TempDir Path folder) throws Exception {
    new ScratchProject(folder).write("content/p1.md", ScratchProject.design("P1", 450));

    Run run =
        Subprocess.run(
            Subprocess.of(folder, List.of("-Xmx" + megabytes + "m"), "build", "--lang", "en"));

    assertThat(run.status()).as(run.out()).isEqualTo(3);
    assertThat(run.out())
        .contains("not enough memory")
        .doesNotContain("Exception", "\tat ", "Internal");
  }
}
