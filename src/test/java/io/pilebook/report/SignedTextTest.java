package io.pilebook.report;

import static io.pilebook.text.Text.text;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.input.DiskFiles;
import io.pilebook.project.Evaluator;
import io.pilebook.project.Outcome;
import io.pilebook.project.ProjectKeys;
import io.pilebook.prose.Prose;
import io.pilebook.text.Bundles;
import io.pilebook.text.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the engineer signs holds no key, no path and no word of the program. */
class SignedTextTest {
  private static final Path MAIN = Path.of("src/main");
  private static final Pattern PROGRAM_TALK =
      Pattern.compile(
          "\\b[a-z]{2,}_[a-z]{2,}|\\b("
              + String.join("|", ProjectKeys.SCHEMA.members(""))
              + ")(\\.[a-z]|\\[|: (none|true|false))"
              + "|\\.(md|ya?ml|csv|xlsx|json|ags|gef)\\b|입력 파일|input file|잔차|경고한다|십시오|세요|(?<!아)니다");

  /** Messages that only the console, the editor and the manual show. */
  private static final Pattern FOR_THE_USER =
      Pattern.compile(
          "\\.(hint|advice)$|^cli\\.|^\\w+\\.(help|provision|import|type|read|size)\\.|\\.help\\.");

  static Stream<Path> designs() throws IOException {
    List<Path> designs = new ArrayList<>();
    for (Path folder :
        List.of(Path.of("content"), MAIN.resolve("resources/io/pilebook/starters"))) {
      try (Stream<Path> files = Files.walk(folder)) {
        files
            .filter(file -> file.toString().endsWith(".md") && !file.endsWith("rehearsal.md"))
            .sorted()
            .forEach(designs::add);
      }
    }
    return designs.stream();
  }

  /** The PDF is the page without its advice. The engineer's own text is theirs to word. */
  @ParameterizedTest
  @MethodSource("designs")
  void inEveryExampleAndStarter(Path file) throws IOException {
    Path root = Path.of("").toAbsolutePath();
    Outcome outcome =
        new Evaluator(root, new DiskFiles(root)).evaluate(root.resolve(file), file.toString());
    assertThat(outcome.errors()).isEmpty();
    Document page =
        Reports.page(
            Reports.full(Reports.of(outcome.fields(), outcome.calculation(), Prose.EMPTY)));
    page.select(".advice, .outline, .facts, .tags, nav, header, footer").remove();
    assertThat(
            PROGRAM_TALK
                .matcher(page.select(".report").text())
                .results()
                .map(found -> found.group()))
        .isEmpty();
  }

  @Test
  void adviceReachesThePageAndNotThePdf() {
    Report report =
        Reports.standard(
            sheet -> {
              sheet.warn(text("group.contact.unknown"));
              sheet.notChecked("head", text("head.title"), "head.method");
            });
    assertThat(Reports.page(report).select(".advice").text())
        .contains("group.cap_contact", "head.method");
    assertThat(Reports.pdf(report).text())
        .contains("밀착되지 않은 것으로 보았다")
        .doesNotContainPattern(PROGRAM_TALK);
  }

  /** A report speaks in the plain form, 한다; the program speaks to its user in the polite one. */
  @Test
  void inEverySentenceThatAReportCanPrint() throws IOException {
    List<String> found = new ArrayList<>();
    try (Stream<Path> bundles = Files.list(MAIN.resolve("resources/io/pilebook/messages"))) {
      for (Path bundle :
          bundles.filter(file -> file.toString().endsWith("_ko.properties")).toList()) {
        for (String line : Files.readAllLines(bundle)) {
          String key = line.split(" = ", 2)[0];
          if (line.matches("[^#].* = .*[^니]다([.(].*)?")
              && !line.matches(".*(니다|십시오|세요).*")
              && !FOR_THE_USER.matcher(key).find()) {
            Stream.of(Language.values())
                .map(language -> Bundles.word(key, language).replaceAll("\\$[^$]+\\$", ""))
                .filter(PROGRAM_TALK.asPredicate())
                .forEach(message -> found.add(key + " = " + message));
          }
        }
      }
    }
    assertThat(found).isEmpty();
  }
}
