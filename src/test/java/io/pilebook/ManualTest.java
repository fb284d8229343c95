package io.pilebook;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.calc.Check;
import io.pilebook.testing.Designs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the manual to the files and the program that it describes. */
class ManualTest {
  private static final Pattern CODE = Pattern.compile("(?s)(`+).*?\\1");
  private static final Pattern LINK =
      Pattern.compile("(?:]\\(|src=\")(?![a-z]+:)([^)\"\\s#]*)#?([^)\"\\s]*)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*?)\\r?$");
  private static final Pattern EXAMPLE = Pattern.compile("(?s)```yaml\\R(.*?)```");

  private static final Pattern FENCE = Pattern.compile("(?sm)^(`{3,}).*?^\\1");
  private static final Set<String> FOR_PROGRAMMERS =
      Set.of("architecture.md", "java-api.md", "performance.md");

  static List<Path> pages() throws IOException {
    return Stream.concat(Stream.of(Path.of("README.md")), under("docs").stream()).toList();
  }

  static List<Path> methodPages() throws IOException {
    return under("docs/methods");
  }

  static List<Path> engineersPages() throws IOException {
    return under("docs").stream()
        .filter(page -> !page.toString().endsWith(".ko.md"))
        .filter(page -> !FOR_PROGRAMMERS.contains(page.getFileName().toString()))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("engineersPages")
  void aPageAndItsKoreanTwinHaveTheSameHeadings(Path page) throws IOException {
    assertThat(korean(page)).exists();
    assertThat(outline(korean(page)))
        .as("the levels of the headings in %s", korean(page))
        .isEqualTo(outline(page));
  }

  @ParameterizedTest
  @MethodSource("engineersPages")
  void aPageLinksToItsOwnLanguage(Path page) throws IOException {
    assertThat(targets(korean(page)))
        .as("the links of %s", korean(page))
        .noneMatch(
            target ->
                !target.equals(page) && !isKoreanPage(target) && isKoreanPage(korean(target)));
    assertThat(targets(page))
        .as("the links of %s", page)
        .noneMatch(target -> !target.equals(korean(page)) && isKoreanPage(target));
  }

  @Test
  void everyKoreanPageHasAnEnglishOne() throws IOException {
    assertThat(under("docs").stream().filter(ManualTest::isKoreanPage))
        .allSatisfy(page -> assertThat(Path.of(page.toString().replace(".ko.md", ".md"))).exists());
  }

  @Test
  void bothContentsListEveryPageInOneOrder() throws IOException {
    Path contents = Path.of("docs/README.md");
    List<Path> listed = targets(contents).stream().filter(page -> !isKoreanPage(page)).toList();
    assertThat(under("docs").stream().filter(page -> !isKoreanPage(page) && !page.equals(contents)))
        .isSubsetOf(listed);
    assertThat(targets(korean(contents)))
        .filteredOn(page -> !page.equals(contents))
        .isEqualTo(
            listed.stream().map(page -> isKoreanPage(korean(page)) ? korean(page) : page).toList());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyRelativeLinkResolves(Path page) throws IOException {
    String prose = CODE.matcher(Files.readString(page)).replaceAll("");
    for (MatchResult link : LINK.matcher(prose).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).as("a link in %s", page).exists();
      assertThat(shipped())
          .as("the zip lacks %s, which %s links to", target, page)
          .anyMatch(target.normalize()::startsWith);
      if (!link.group(2).isEmpty()) {
        assertThat(anchors(target))
            .as("a link from %s to %s", page, target)
            .contains(link.group(2));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("methodPages")
  void everyExampleOfAMethodCalculatesAndFailsNoCheck(Path page) throws IOException {
    assertThat(EXAMPLE.matcher(Files.readString(page)).results())
        .isNotEmpty()
        .allSatisfy(
            example ->
                assertThat(
                        Designs.calculate(example.group(1)).checks().stream()
                            .filter(check -> !check.passes())
                            .map(Check::id))
                    .isEmpty());
  }

  private static Path korean(Path page) {
    return Path.of(page.toString().replaceFirst("(\\.ko)?\\.md$", ".ko.md"));
  }

  private static boolean isKoreanPage(Path page) {
    return page.toString().endsWith(".ko.md") && Files.exists(page);
  }

  private static List<Path> targets(Path page) throws IOException {
    return LINK.matcher(CODE.matcher(Files.readString(page)).replaceAll(""))
        .results()
        .filter(link -> !link.group(1).isEmpty())
        .map(link -> page.resolveSibling(link.group(1)).normalize())
        .toList();
  }

  private static List<Integer> outline(Path page) throws IOException {
    return HEADING
        .matcher(FENCE.matcher(Files.readString(page)).replaceAll(""))
        .results()
        .map(heading -> heading.group().indexOf(' '))
        .toList();
  }

  private static List<Path> shipped() throws IOException {
    return Jsoup.parse(Files.readString(Path.of("src/assembly/zip.xml")), Parser.xmlParser())
        .select("include")
        .stream()
        .map(include -> Path.of(include.text().replace("/**", "")))
        .toList();
  }

  private static List<Path> under(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      return files.filter(file -> file.toString().endsWith(".md")).sorted().toList();
    }
  }

  /** As code hosts name them: in lower case, without punctuation, and with hyphens for spaces. */
  private static List<String> anchors(Path page) throws IOException {
    return HEADING
        .matcher(Files.readString(page))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(words -> words.replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-'))
        .toList();
  }
}
