package io.pilebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsArgumentsTest {
  @TempDir Path folder;

  @Test
  void aQuotedFolderMayEndInABackslash() {
    assertThat(WindowsArguments.split("build  \"C:\\말뚝 설계\\\" --strict\t--out=\"D:\\\"", folder))
        .containsExactly("build", "C:\\말뚝 설계\\", "--strict", "--out=D:\\");
  }

  @Test
  void quotesMayBeEmptyDoubledOrLeftOpen() {
    assertThat(WindowsArguments.split("\"\" \"6\"\" & B\" \"a b", folder))
        .containsExactly("", "6\" & B", "a b");
    assertThat(WindowsArguments.split(" ", folder)).isEmpty();
  }

  @Test
  void wildcardsOutsideQuotesAreExpanded() throws IOException {
    Path content = Files.createDirectory(folder.resolve("content"));
    for (String name : List.of("p[2].MD", "p[1].md", "p[1].csv")) {
      Files.createFile(content.resolve(name));
    }
    assertThat(WindowsArguments.split("content/p[?]*.md \"content/*\" none/* *.x", folder))
        .containsExactly("content/p[1].md", "content/p[2].MD", "content/*", "none/*", "*.x");
  }
}
