package io.pilebook.site.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.cli.Run;
import io.pilebook.files.Folders;
import io.pilebook.project.ProjectKeys;
import io.pilebook.site.Browser;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;

class HtmlManualTest {
  @TempDir static Path folder;
  private static Path manual;
  private static final Map<Path, Document> PAGES = new HashMap<>();

  @BeforeAll
  static void write() throws IOException {
    assertThat(Run.in(folder, "manual").status()).isZero();
    manual = folder.resolve("manual");
    for (Path file : Folders.filesIn(manual)) {
      if (file.toString().endsWith(".html")) {
        PAGES.put(file, Jsoup.parse(file));
      }
    }
  }

  @Test
  void everyLinkLeadsToAFileAndAPlaceWithinTheManual() {
    PAGES.forEach(
        (file, page) -> {
          for (Element link : page.select("[href]:not(a[href^=https]), [src]")) {
            URI target = URI.create(link.attr("href") + link.attr("src"));
            assertThat(target.isAbsolute()).as("%s in %s", target, file).isFalse();
            Path found =
                target.getPath().isEmpty()
                    ? file
                    : file.resolveSibling(target.getPath()).normalize();
            assertThat(found).as("%s in %s", target, file).isRegularFile().startsWithRaw(manual);
            if (target.getFragment() != null) {
              assertThat(PAGES.get(found).getElementById(target.getFragment()))
                  .as("%s in %s", target, file)
                  .isNotNull();
            }
          }
        });
  }

  @Test
  void noMarkdownIsLeftUnread() {
    PAGES.forEach(
        (file, page) -> {
          Element prose = page.body().clone();
          prose.select("code, pre").remove();
          assertThat(prose.text()).as("%s", file).doesNotContain("**", "](", "| --- |", "`");
        });
  }

  @Test
  void eachLanguageHasItsOwnPagesAndLeadsToTheOther() {
    Document korean = PAGES.get(manual.resolve("ko/methods/driven.html"));
    assertThat(korean.title()).isEqualTo("타입말뚝");
    assertThat(korean.select(".beside .here").text()).isEqualTo("타입말뚝");
    assertThat(korean.select(".bar [lang=en]").attr("href")).endsWith("/en/methods/driven.html");
    assertThat(PAGES.get(manual.resolve("en/methods/driven.html")).title())
        .isEqualTo("Driven piles");
    assertThat(PAGES.get(manual.resolve("ko/java-api.html")).select("article").attr("lang"))
        .isEqualTo("en");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ko", "en"})
  void everyKeyHasARowToLinkTo(String language) {
    assertThat(PAGES.get(manual.resolve(language + "/keys.html")).select("tr[id]").eachAttr("id"))
        .containsExactlyInAnyOrderElementsOf(
            ProjectKeys.SCHEMA.keys().stream()
                .filter(key -> !key.isRepeated())
                .map(key -> "key-" + key.path())
                .toList());
  }

  @Test
  void isSearchedFromAFileAndLandsOnTheHit() throws InterruptedException {
    ChromeDriver browser = Browser.open();
    try {
      browser.get(manual.resolve("ko/index.html").toUri().toString());
      browser.findElement(By.name("q")).sendKeys("팽창 파괴 심도\n");
      Browser.eventually(
          () ->
              assertThat(browser.findElement(By.cssSelector("mark.current")).getText())
                  .contains("팽창"));
      assertThat(browser.getCurrentUrl()).contains("/ko/methods/granular.html");
      assertThat(browser.findElement(By.cssSelector("[rel=next]")).getText()).contains("재하시험");
    } finally {
      browser.quit();
    }
  }

  @Test
  void writesOverAnEarlierManualAndNothingElse() throws IOException {
    Path mine =
        Files.writeString(
            Files.createDirectory(folder.resolve("mine")).resolve("index.html"), "mine");
    assertThat(Run.in(folder, "manual", "mine").status()).isEqualTo(2);
    assertThat(Run.in(folder, "manual", "mine/index.html").status()).isEqualTo(2);
    assertThat(mine).hasContent("mine");
    assertThat(Run.in(folder, "manual", "--lang", "ko").out())
        .containsPattern("manual.ko.index.html");
  }
}
