package io.pilebook.site.archive;

import static io.pilebook.site.Browser.eventually;
import static io.pilebook.site.ScratchProject.design;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.site.Browser;
import io.pilebook.site.ScratchProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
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

/** Reading the archive's pages in Chromium, opened from a file, at a desk and on a phone. */
class ReaderBrowserTest {
  private static final int DESK = 1280;
  private static final int PHONE = 360;
  private static final String PIER = "교량/교각 #3/index.html";
  private static final String NOTE = "note/index.html";

  private static ChromeDriver browser;
  private static ScratchProject project;

  @BeforeAll
  static void build(@TempDir Path folder) throws IOException {
    browser = Browser.open();
    String filler = "채움 문단이다.\n\n".repeat(60);
    project =
        new ScratchProject(folder.resolve("설계 자료"))
            .write(
                "content/교량/교각 #3.md",
                Files.readString(
                    Path.of("src/test/resources/released/content/bridge/pier-p3-steel-pipe.md")))
            .copy(Path.of("src/test/resources/released/content/bridge/images"), "content/교량/images")
            .write(
                "content/p2.md",
                design("P2", 900) + "\n```calc\nF = 12 kN\nA = 3 m2\nq = F / A\n```\n")
            .write("content/p10.md", design("고장", 450).replace("length: 6 m", "length: 6"))
            .write(
                "content/note.md",
                "# 메모 <img src=x>\n\n## 처음\n\n왜가리\n\n"
                    + filler
                    + "## 끝\n\n"
                    + filler
                    + "둥지옆 왜가리 닭장 &lt;i&gt;\n\n"
                    + filler);
    assertThat(project.run("build", "--no-pdf").status()).isEqualTo(2);
  }

  @AfterAll
  static void close() {
    if (browser != null) {
      browser.quit();
    }
  }

  @AfterEach
  void noScriptFailed() {
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "1280, p2/index.html",
    "360, p2/index.html",
    "1280, p10/index.html",
    "360, note/index.html"
  })
  void aSearchFromAnyPageLandsOnTheHit(int width, String page) throws InterruptedException {
    open(page, width);
    new Actions(browser).sendKeys("/", "둥지 옆 왜가리").perform();
    eventually(() -> assertThat(texts(".found a")).hasSize(2).first().isEqualTo("메모 <img src=x>"));
    assertThat(texts(".found-hit").get(0)).isEqualTo("끝 둥지옆 왜가리 닭장 <i>");
    new Actions(browser).sendKeys(Keys.ARROW_DOWN, Keys.ARROW_DOWN, Keys.ENTER).perform();

    eventually(() -> assertThat(texts("mark.current")).containsExactly("둥지옆 왜가리"));
    eventually(() -> assertThat(isInView("mark.current")).isTrue());
    assertThat(find(".beside [aria-current]").getDomProperty("textContent").strip()).isEqualTo("끝");
  }

  @ParameterizedTest
  @ValueSource(strings = {"KDS 11 50 20 2.3(11)", "kds115020 2.3(11)", "2.3(11)"})
  void findsAClause(String typed) throws InterruptedException {
    open(NOTE, DESK);
    find("[name=q]").sendKeys(typed, Keys.ENTER);

    eventually(() -> assertThat(find("mark.current").getText()).endsWith("2.3(11)"));
    eventually(() -> assertThat(isInView("mark.current")).isTrue());
    assertThat(browser.getTitle()).contains("교각 P3");
  }

  @Test
  void theIndexFindsAClauseAndLeadsToIt() throws InterruptedException {
    open("index.html", DESK);
    find("[name=q]").sendKeys("KDS 11 50 20 2.3(11)");
    eventually(() -> assertThat(texts(".title")).containsExactly("교각 P3 강관말뚝 기초"));
    find(".entry:not([hidden]) .title").click();

    eventually(() -> assertThat(isInView("mark.current")).isTrue());
  }

  /** Each state is one that a Korean keyboard passes through. */
  @ParameterizedTest
  @CsvSource({
    "index.html, .title, ㄷ 두 둥 둥ㅈ 둥지 둥징 둥지여 둥지옆",
    "index.html, .title, ㅇ 오 왜 왝 왜가 왜갈 왜가리 왜가릳 왜가리다 왜가리달 왜가리닭 왜가리닭ㅈ",
    "p2/index.html, .found-page, ㄷ 두 둥 둥ㅈ 둥지 둥징 둥지여 둥지옆",
    "p2/index.html, .found-page, 둥지옆ㅇ 둥지옆오 둥지옆왜"
  })
  void resultsNeverBlankWhileHangulIsComposed(String page, String result, String states)
      throws InterruptedException {
    open(page, DESK);
    find("[name=q]").click();
    eventually(() -> assertThat(script("return !!window.pilebookPhrases")).isEqualTo(true));
    for (String state : states.split(" ", -1)) {
      browser.executeCdpCommand(
          "Input.imeSetComposition",
          Map.of("text", state, "selectionStart", state.length(), "selectionEnd", state.length()));

      assertThat(find("[name=q]").getDomProperty("value")).isEqualTo(state);
      assertThat(texts(result)).as(state).isNotEmpty();
    }
    assertThat(texts(result)).containsExactly("메모 <img src=x>");
  }

  @Test
  void aWordThatIsNowhereIsSaidToBe() throws InterruptedException {
    open(NOTE, DESK);
    find("[name=q]").sendKeys("황새 [(");

    eventually(() -> assertThat(texts(".found")).containsExactly("조건에 맞는 문서가 없습니다"));
    new Actions(browser).sendKeys(Keys.ESCAPE).perform();
    assertThat(texts(".found")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {DESK, PHONE})
  void theBarStaysInViewAndTheSectionIsMarked(int width) throws InterruptedException {
    open(PIER, width);
    String outline = width == PHONE ? ".folded" : ".beside";
    if (width == PHONE) {
      find(".folded summary").click();
    }
    find(outline + " a[href='#settlement']").click();

    eventually(
        () ->
            assertThat(texts(width == PHONE ? ".now" : ".beside [aria-current]"))
                .containsExactly(find("#settlement").getText()));
    assertThat(isInView("#settlement")).isTrue();
    assertThat(isInView(".bar .home")).isTrue();

    script("document.getElementById('axial').scrollIntoView()");
    eventually(
        () ->
            assertThat(find(outline + " [aria-current]").getDomAttribute("href"))
                .isEqualTo("#axial"));
    Object scrolled = script("return scrollY");
    new Actions(browser).sendKeys("/", "abc").perform();
    assertThat(script("return scrollY")).as("typing does not move the page").isEqualTo(scrolled);
  }

  @ParameterizedTest
  @ValueSource(ints = {DESK, PHONE})
  void theSearchOfTheIndexStaysInView(int width) {
    open("index.html", width);
    script("document.querySelector('#list').style.height = '5000px'; scrollTo(0, 2000)");

    assertThat(isInView("[name=q]")).isTrue();
  }

  @Test
  void previousAndNextFollowTheOrderOfTheIndex() throws InterruptedException {
    open("index.html", DESK);
    List<String> titles = texts(".title");
    assertThat(titles).containsExactly("교각 P3 강관말뚝 기초", "P2", "고장", "메모 <img src=x>");
    open(PIER, DESK);
    assertThat(texts("[rel=prev]")).isEmpty();

    for (int i = 1; i < titles.size(); i++) {
      find("[rel=next]").click();
      String before = titles.get(i - 1);
      eventually(() -> assertThat(find("[rel=prev]").getText()).endsWith(before));
      assertThat(find("h1").getText()).isEqualTo(titles.get(i));
    }
    assertThat(texts("[rel=next]")).isEmpty();
  }

  @Test
  void aFormulaCopiesAsOneReadableLine() {
    open("p2/index.html", DESK);
    String formula =
        "[...document.querySelectorAll('svg')].find(svg => svg.ariaLabel?.startsWith('q = F'))";

    assertThat(
            copied(
                "const texts = "
                    + formula
                    + ".querySelectorAll('text'); getSelection().setBaseAndExtent(texts[1].firstChild, 0, texts[3].firstChild, 1)"))
        .matches("q = F / A = 12(\\.0+)? kN / 3(\\.0+)? m² = 4(\\.0+)? kPa");
    assertThat(copied("getSelection().selectAllChildren(" + formula + ".closest('tbody'))").lines())
        .hasSize(3)
        .first()
        .asString()
        .contains("F = 12 kN");
  }

  @Test
  void aFormulaOfSeveralLinesCopiesWholeAndOnce() {
    open(PIER, DESK);
    String later = "document.querySelector('.formula svg[aria-hidden]')";

    assertThat(copied("getSelection().selectAllChildren(" + later + ")"))
        .isEqualTo(
            script(
                "return "
                    + later
                    + ".parentElement.querySelector('svg').ariaLabel.replaceAll('\\u00a0', ' ')"));
  }

  @ParameterizedTest
  @ValueSource(strings = {PIER, "p2/index.html"})
  void everyVerdictAndTheWholeSummaryFitAPhone(String page) {
    open(page, PHONE);

    assertThat(script("return document.documentElement.scrollWidth <= innerWidth")).isEqualTo(true);
    assertThat(
            (List<?>)
                script(
                    "return [...document.querySelectorAll('.grid .verdict')].map(v => v.getBoundingClientRect().right <= innerWidth)"))
        .isNotEmpty()
        .allMatch(Boolean.TRUE::equals);
    assertThat(
            script(
                "const box = document.querySelector('.scroll:has(td > .verdict)'); return box.scrollWidth - box.clientWidth"))
        .isEqualTo(0L);
  }

  /** What the clipboard gives to a text field after the selection is copied. */
  private static String copied(String selecting) {
    script("document.activeElement.blur(); " + selecting);
    new Actions(browser).keyDown(Keys.CONTROL).sendKeys("c").keyUp(Keys.CONTROL).perform();
    WebElement field =
        (WebElement) script("return document.body.appendChild(document.createElement('textarea'))");
    field.sendKeys(Keys.chord(Keys.CONTROL, "v"));
    return field.getDomProperty("value");
  }

  private static void open(String page, int width) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 740, "deviceScaleFactor", 1, "mobile", false));
    browser.get(project.path("site/" + page).toUri().toString());
    script("return document.fonts.ready.then(() => true)");
  }

  /** On the screen, and with nothing over it. */
  private static boolean isInView(String selector) {
    return (Boolean)
        browser.executeScript(
            "const box = arguments[0].getClientRects()[0]; return arguments[0].contains(document.elementFromPoint(box.left + 9, box.top + 5))",
            find(selector));
  }

  private static Object script(String source) {
    return browser.executeScript(source);
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static List<String> texts(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .filter(WebElement::isDisplayed)
        .map(WebElement::getText)
        .toList();
  }
}
