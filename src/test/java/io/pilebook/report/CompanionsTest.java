package io.pilebook.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.calc.NotChecked;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class CompanionsTest {
  private static final Path FOLDER =
      Path.of("src/test/resources/released/content/bridge/abutment-a1");

  private static Report part(String name, String diameter) throws IOException {
    String inputs = Files.readString(FOLDER.resolve(name)).split("(?m)^---$", 3)[1];
    return Reports.of(inputs.replaceAll("(?m)^title:.*", "").replace("508 mm", diameter), "");
  }

  private static List<String> outstanding(Report... parts) {
    return Companions.informed(List.of(parts)).get(0).calculation().outstanding().stream()
        .map(NotChecked::id)
        .toList();
  }

  @Test
  void onlyTheOneHeadConnectionOfTheSamePileAnswersForAFoundation() throws IOException {
    Report foundation = part("foundation.md", "508 mm");
    Report head = part("head-connection.md", "508 mm");

    assertThat(outstanding(foundation)).contains("head");
    assertThat(outstanding(foundation, head)).doesNotContain("head");
    assertThat(outstanding(foundation, part("head-connection.md", "609.6 mm"))).contains("head");
    assertThat(outstanding(foundation, head, part("foundation.md", "508 mm"))).contains("head");
  }
}
