package io.pilebook.input.reference;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.project.ProjectKeys;
import io.pilebook.text.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyReferenceTest {
  /** With {@code -Ddocs.update=true} this rewrites the page below its introduction. */
  @ParameterizedTest
  @CsvSource({"docs/keys.md, EN", "docs/keys.ko.md, KO"})
  void theKeysPageIsCurrent(Path file, Language language) throws IOException {
    String page = Files.readString(file).replace("\r\n", "\n");
    String current =
        page.substring(0, page.indexOf("\n## ")) + KeyReference.of(ProjectKeys.SCHEMA, language);
    if (Boolean.getBoolean("docs.update")) {
      Files.writeString(file, current);
    } else {
      assertThat(page.equals(current))
          .as("%s is current; else run mvn test -Dtest=KeyReferenceTest -Ddocs.update=true", file)
          .isTrue();
    }
  }

  @Test
  void listsEveryKeyOnceWithItsRangeAndDefault() {
    String reference = KeyReference.of(ProjectKeys.SCHEMA, Language.EN);
    assertThat(reference.lines().filter(line -> line.startsWith("| `")))
        .hasSameSizeAs(
            ProjectKeys.SCHEMA.keys().stream().filter(key -> !key.isRepeated()).toList());
    assertThat(reference).containsPattern("\\| `refusal_cap` \\|.*\\| 10 to 300 \\| `50` \\|");
  }
}
