package io.pilebook.editor;

import static io.pilebook.site.Browser.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.site.Browser;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The editor in Chromium, worked by mouse, keyboard and clipboard. */
final class Tab implements AutoCloseable {
  final ChromeDriver browser = Browser.open();

  void open(URI address, String fragment) {
    browser.get("about:blank");
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 1440, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    browser.executeCdpCommand("Emulation.setFocusEmulationEnabled", Map.of("enabled", true));
    browser.executeCdpCommand(
        "Browser.grantPermissions",
        Map.of("permissions", List.of("clipboardReadWrite", "clipboardSanitizedWrite")));
    browser.get(address + fragment);
  }

  WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  void shows(String selector, String... words) throws InterruptedException {
    eventually(() -> assertThat(find(selector).getText()).contains(words));
  }

  /** Presses the visible button or menu item whose text starts with these words. */
  void press(String words) throws InterruptedException {
    String starts = "starts-with(normalize-space(), '" + words + "')";
    eventually(
        () ->
            browser.findElements(By.xpath("(//button|//li[@role]|//a)[" + starts + "]")).stream()
                .filter(WebElement::isDisplayed)
                .reduce((first, last) -> last)
                .orElseThrow(() -> new AssertionError("no button " + words))
                .click());
  }

  void click(String selector) throws InterruptedException {
    eventually(() -> find(selector).click());
  }

  void openPart(String id) throws InterruptedException {
    click(".tab[value=" + id + "]");
    eventually(() -> find(".tab[value=" + id + "][aria-current=true]"));
  }

  static String field(String place) {
    return ".field[data-place='" + place + "']";
  }

  void enter(String place, String text) throws InterruptedException {
    click(field(place) + " input");
    control("a");
    type(text, Keys.ENTER);
    saved();
  }

  void choose(String selector, String label) throws InterruptedException {
    eventually(() -> find(selector).findElement(By.xpath(".//option[.='" + label + "']")).click());
    saved();
  }

  WebElement cell(String list, int row, String key) {
    String grid = ".list[data-place='" + list + "'] .grid ";
    String column = find(grid + "[data-key='" + key + "']").getDomAttribute("data-column");
    return find(grid + "[data-row='" + row + "'] [data-column='" + column + "']");
  }

  void clickCell(String list, int row, String key) throws InterruptedException {
    eventually(() -> cell(list, row, key).click());
  }

  void type(CharSequence... keys) {
    new Actions(browser).sendKeys(keys).perform();
  }

  void holding(Keys modifier, CharSequence... keys) {
    new Actions(browser).keyDown(modifier).sendKeys(keys).keyUp(modifier).perform();
  }

  void control(CharSequence key) {
    holding(Keys.CONTROL, key);
  }

  /** As an input method does: each step replaces the syllable that is being composed. */
  void compose(String... steps) {
    for (String step : steps) {
      composingKey("Process");
      browser.executeCdpCommand(
          "Input.imeSetComposition", Map.of("text", step, "selectionStart", 1, "selectionEnd", 1));
    }
  }

  void composingKey(String key) {
    browser.executeCdpCommand(
        "Input.dispatchKeyEvent",
        Map.of("type", "rawKeyDown", "key", key, "windowsVirtualKeyCode", 229));
  }

  void finishSyllable(String syllable) {
    browser.executeCdpCommand("Input.insertText", Map.of("text", syllable));
  }

  /** Cells are parted by {@code |} here, and reach the clipboard as Excel puts them there. */
  void paste(String table) {
    browser.executeScript(
        "return navigator.clipboard.writeText(arguments[0])",
        table.replace('|', '\t').replace("\n", "\r\n"));
    control("v");
  }

  String clipboard() {
    return (String) browser.executeScript("return navigator.clipboard.readText()");
  }

  void drop(String selector, Path... files) {
    Rectangle target = find(selector).getRect();
    List<String> paths = Stream.of(files).map(Path::toString).toList();
    for (String type : List.of("dragEnter", "dragOver", "drop")) {
      browser.executeCdpCommand(
          "Input.dispatchDragEvent",
          Map.of(
              "type",
              type,
              "x",
              target.x + 10,
              "y",
              target.y + 10,
              "data",
              Map.of("items", List.of(), "files", paths, "dragOperationsMask", 1)));
    }
  }

  void saved() throws InterruptedException {
    eventually(() -> find("body:not(.busy) .saved[data-state=saved]"));
  }

  /** axe finds nothing serious on the screen as it is now. */
  void isAccessible() throws IOException {
    if (browser.executeScript("return window.axe === undefined").equals(true)) {
      try (InputStream axe = Tab.class.getResourceAsStream("/axe.min.js")) {
        browser.executeScript(new String(axe.readAllBytes(), UTF_8));
      }
    }
    Object found =
        browser.executeScript(
            """
            return axe.run({ preload: false, resultTypes: ["violations"] }).then(({ violations }) => violations
              .filter(({ impact }) => impact === "serious" || impact === "critical")
              .map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`))
            """);
    assertThat((List<?>) found).isEmpty();
  }

  /** Refusals are expected at times; a script's error or a breach of the policy never is. */
  List<String> complaints() {
    return browser.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .filter(message -> !message.matches(".*/api/.*Failed to load resource.*"))
        .toList();
  }

  @Override
  public void close() {
    browser.quit();
  }
}
