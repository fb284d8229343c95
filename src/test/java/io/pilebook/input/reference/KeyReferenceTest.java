package io.pilebook.input.reference;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.project.ProjectKeys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class KeyReferenceTest {
  private static final Path PAGE = Path.of("docs/keys.md");

  /** With {@code -Ddocs.update=true} this rewrites the page below its introduction. */
  @Test
  void theKeysPageIsCurrent() throws IOException {
    String page = Files.readString(PAGE).replace("\r\n", "\n");
    String current = page.substring(0, page.indexOf("\n## ")) + KeyReference.of(ProjectKeys.SCHEMA);
    if (Boolean.getBoolean("docs.update")) {
      Files.writeString(PAGE, current);
    } else {
      assertThat(page.equals(current))
          .as(
              "docs/keys.md is current; else run mvn test -Dtest=KeyReferenceTest -Ddocs.update=true")
          .isTrue();
    }
  }

  @Test
  void listsEveryKeyOnceWithItsRangeAndDefault() {
    String reference = KeyReference.of(ProjectKeys.SCHEMA);
    assertThat(reference.lines().filter(line -> line.startsWith("| `")))
        .hasSameSizeAs(
            ProjectKeys.SCHEMA.keys().stream().filter(key -> !key.isRepeated()).toList());
    assertThat(reference).containsPattern("\\| `refusal_cap` \\|.*\\| 10 to 300 \\| `50` \\|");
  }
}
