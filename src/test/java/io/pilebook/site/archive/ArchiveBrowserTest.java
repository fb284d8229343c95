package io.pilebook.site.archive;

import static io.pilebook.site.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.site.Browser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** The archive in Chromium, opened from a file. */
class ArchiveBrowserTest {
  private static ChromeDriver browser;
  private static String index;

  @BeforeAll
  static void open(@TempDir Path folder) throws IOException {
    browser = Browser.open();
    index = SampleArchive.build(folder.resolve("설계 자료")).path("site/index.html").toUri().toString();
  }

  @AfterAll
  static void close() {
    if (browser != null) {
      browser.quit();
    }
  }

  @BeforeEach
  void showTheIndex() {
    resize(1280);
    browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "screen"));
    browser.get(index);
  }

  @ParameterizedTest
  @CsvSource({"관말뚝의, 교대 A1", "BH-1, 교대 A1", "ｎｘ－７, 교각 P2", "하천교 p2, 교각 P2", "시공순서, 메모"})
  void searchFindsWithinWords(String query, String title) throws InterruptedException {
    browser.findElement(By.name("q")).sendKeys(query);
    eventually(() -> assertThat(titles()).containsExactly(title));
  }

  @Test
  void theBestMatchComesFirstAndTheGroupsReturnAfterIt() throws InterruptedException {
    List<String> grouped = titles();
    WebElement search = browser.findElement(By.name("q"));

    // 교각 P2, which is listed first, has this letter only somewhere in its page.
    search.sendKeys("a");
    eventually(
        () -> assertThat(titles()).startsWith("교대 A1", SampleArchive.AWKWARD).contains("교각 P2"));
    search.sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.BACK_SPACE);
    eventually(() -> assertThat(titles()).isEqualTo(grouped));
  }

  @Test
  void worksByKeyboardAndKeepsTheSearchOnTheWayBack() throws InterruptedException {
    new Actions(browser).sendKeys("/", "강관 말뚝").perform();
    eventually(
        () -> assertThat(browser.findElement(By.className("snippet")).getText()).contains("강관말뚝의"));
    while (!browser.switchTo().activeElement().getText().equals("교대 A1")) {
      new Actions(browser).sendKeys(Keys.TAB).perform();
    }
    new Actions(browser).sendKeys(Keys.ENTER).perform();
    eventually(() -> assertThat(browser.getTitle()).contains("교대 A1"));
    browser.navigate().back();
    eventually(() -> assertThat(titles()).containsExactly("교대 A1"));
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
  }

  @Test
  void filtersAndSaysWhenNothingIsLeft() {
    browser.findElement(By.name("verdict")).sendKeys("N");
    assertThat(titles()).containsExactly("교각 P2");
    browser.findElement(By.name("q")).sendKeys("없는 말(");
    assertThat(browser.findElement(By.className("count")).getText()).isEqualTo("조건에 맞는 문서가 없습니다");
  }

  @Test
  void sortsAcrossGroupsAndBack() {
    List<String> grouped = titles();
    WebElement ratio = browser.findElements(By.cssSelector("th button")).get(3);
    ratio.click();
    assertThat(titles()).startsWith("교각 P2", SampleArchive.AWKWARD, "교대 A1", "고장");
    ratio.click();
    assertThat(titles()).startsWith("교대 A1", SampleArchive.AWKWARD, "교각 P2", "고장");
    ratio.click();
    assertThat(titles()).isEqualTo(grouped);
  }

  @ParameterizedTest
  @ValueSource(strings = {"index.html", "broken/index.html", "awkward/index.html"})
  void fitsAPhone(String page) {
    resize(360);
    browser.get(index.replace("index.html", page));
    assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
        .isLessThanOrEqualTo(360);
  }

  @Test
  void usesItsOwnFontSoThatHangulShowsOnAnySystem() throws InterruptedException {
    String loaded =
        "return [...document.fonts].filter(font => font.status === 'loaded').map(font => font.family).join()";
    eventually(() -> assertThat((String) browser.executeScript(loaded)).contains("Pretendard"));
  }

  @Test
  void printsTheListWithoutItsControls() {
    browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
    assertThat(browser.findElement(By.name("q")).isDisplayed()).isFalse();
    assertThat(titles()).hasSize(6);
  }

  private static void resize(int width) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
  }

  private static List<String> titles() {
    return browser.findElements(By.className("title")).stream()
        .filter(WebElement::isDisplayed)
        .map(WebElement::getText)
        .toList();
  }
}
