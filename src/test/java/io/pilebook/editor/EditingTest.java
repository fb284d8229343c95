package io.pilebook.editor;

import static io.pilebook.editor.RunningEditor.DESIGN;
import static io.pilebook.site.Browser.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.text.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** The grid's keys and clipboard, Korean composition, and the page beside other programs. */
class EditingTest {
  private static final String LAYERS = "ground.layers";
  private static Tab tab;

  @TempDir Path folder;
  private RunningEditor editor;

  @BeforeAll
  static void openBrowser() {
    tab = new Tab();
  }

  @AfterAll
  static void closeBrowser() {
    if (tab != null) {
      tab.close();
    }
  }

  @BeforeEach
  void start() throws IOException {
    editor = new RunningEditor(folder, Language.EN);
  }

  @AfterEach
  void stop() {
    List<String> complaints = tab.complaints();
    tab.browser.get("about:blank");
    editor.close();
    assertThat(complaints).isEmpty();
  }

  @Test
  void hangulComposesFromTheFirstKeyAndOutlivesASave() throws Exception {
    open(DESIGN, "ground");
    tab.clickCell(LAYERS, 0, "n");
    tab.type("20", Keys.DOWN, Keys.HOME);
    tab.compose("ㅍ", "푸", "풍");
    tab.saved();
    tab.finishSyllable("풍");
    tab.compose("ㅎ", "호", "화");
    tab.composingKey("Enter");
    tab.finishSyllable("화");
    tab.compose("ㅊ", "츠", "층");
    tab.finishSyllable("층");
    tab.type(Keys.ENTER);
    holds(DESIGN.replace("n: 18", "n: 20").replace("풍화토", "풍화층"));
  }

  @Test
  void theKeysOfASpreadsheetAddEditAndUndoRows() throws Exception {
    open(DESIGN, "ground");
    tab.clickCell(LAYERS, 2, "name");
    tab.type(
        "Rock", Keys.TAB, "풍화암", Keys.TAB, "500 cm", Keys.TAB, "21", Keys.TAB, "50/10", Keys.ENTER);
    tab.type(Keys.UP, Keys.F2, Keys.LEFT, "!", Keys.ENTER, Keys.UP, "lost", Keys.ESCAPE);
    String added =
        DESIGN.replace(
            "pile:\n",
            "    - { name: Roc!k, soil: weathered_rock, thickness: 500 cm, unit_weight: 21 kN/m3, n: 50/10 }\npile:\n");
    holds(added);
    assertThat(tab.cell(LAYERS, 2, "thickness").getText()).isEqualTo("500 cm");

    tab.clickCell(LAYERS, 0, "unit_weight");
    tab.holding(Keys.SHIFT, Keys.DOWN, Keys.DOWN);
    tab.control("d");
    holds(added.replaceAll("(19|21) kN/m3", "18 kN/m3"));
    tab.control("z");
    holds(added);
    tab.clickCell(LAYERS, 2, "name");
    tab.press("Delete row");
    holds(DESIGN);
  }

  @Test
  void cellsAreCopiedAndPastedAsExcelDoes() throws Exception {
    open(DESIGN, "ground");
    tab.clickCell(LAYERS, 0, "thickness");
    tab.holding(Keys.SHIFT, Keys.DOWN, Keys.RIGHT);
    tab.control("c");
    assertThat(tab.clipboard()).matches("10\t18\r?\n15\t19");

    tab.clickCell(LAYERS, 1, "name");
    tab.paste("\"상부\n\"\"점토\"\"\"|점성토|１５|17.5\n");
    holds(
        DESIGN.replace(
            "풍화토, soil: residual_soil, thickness: 15 m, unit_weight: 19",
            "상부 \"점토\", soil: clay, thickness: 15 m, unit_weight: 17.5"));
  }

  @Test
  void headingsGiveTheColumnsAndUnitsAndAnUnknownOneIsAskedAbout() throws Exception {
    open(DESIGN, "loads");
    tab.clickCell("loads", 0, "name");
    tab.paste("축력|하중조합|한계상태|Twist\n(tf)|||(tf·m)\n1,050.5|LC1|극한|3\n");
    tab.shows("dialog", "no clear place");
    tab.isAccessible();
    assertThat(editor.file).hasContent(DESIGN);
    tab.choose("dialog select[aria-label='Column 4']", "Moment about x (tf·m)");
    tab.press("Paste");
    holds(
        DESIGN.replace(
            "극한 I, limit_state: strength, axial: 500 kN",
            "LC1, limit_state: strength, axial: 1050.5 tf, moment_x: 3 tf*m"));
  }

  @Test
  void aBareNumberTakesTheUnitThatIsShownAndAnErrorShowsAtItsField() throws Exception {
    open(DESIGN.replace("508 mm", "0.508 m"), "pile");
    tab.shows(Tab.field("pile.diameter") + " .unit", "m");
    tab.enter("pile.diameter", "600");
    holds(DESIGN.replace("508 mm", "600 m"));
    tab.shows(Tab.field("pile.diameter"), "25 mm to 6 m");
    tab.shows(".verdict", "Check input");

    tab.openPart("general");
    tab.press("Pile diameter");
    eventually(() -> tab.find(Tab.field("pile.diameter") + " input:focus[aria-invalid=true]"));
    tab.enter("pile.diameter", "508 mm");
    tab.shows(".verdict", "O.K");
  }

  @Test
  void searchFindsAKeyThatTheFormDoesNotShow() throws Exception {
    open(DESIGN, "general");
    tab.click(".search input");
    tab.type("overconsolidation");
    tab.isAccessible();
    tab.type(Keys.ENTER);
    eventually(() -> tab.find(".cell:focus"));
    tab.type("2", Keys.ENTER);
    holds(DESIGN.replace("n: 18", "n: 18, ocr: 2"));
  }

  @Test
  void aDroppedTableOfLoadsIsLinkedAndShown() throws Exception {
    open(DESIGN, "loads");
    tab.drop(
        ".list[data-place=loads]",
        Files.writeString(folder.resolve("p1.csv"), "하중조합,한계상태,축력(kN)\nU9,극한,9000\n"));
    tab.shows(".linked", "U9", "9,000.0 kN");
    tab.shows(".verdict", "N.G");
    assertThat(Files.readString(editor.file)).contains("loads:\n  file: data/p1.csv\n---");
  }

  @Test
  void loadCasesAreCombinedByACodeOrByAGridOfFactors() throws Exception {
    open(DESIGN.replaceFirst("loads:\n.*\n", ""), "loads");
    tab.clickCell("load_cases", 0, "name");
    tab.paste("Dead|고정하중|200\nLive|L|100\n");
    tab.choose(Tab.field("combinations.code") + " select", "KDS 41 12 00 (buildings)");
    // 1.2 × 200 + 1.6 × 100
    tab.shows(".results", "400.0 /");
    tab.isAccessible();

    tab.press("Type it instead");
    tab.saved();
    tab.clickCell("combinations", 0, "name");
    tab.paste("Combination|Limit state|Live|Dead\nU1|strength|1.7|1.4\n");
    tab.shows(".results", "450.0 /");
    assertThat(Files.readString(editor.file))
        .contains("  - { name: U1, limit_state: strength, factors: { Live: 1.7, Dead: 1.4 } }\n");
  }

  @Test
  void aWordStaysWhenItGainsAnOption() throws Exception {
    String design =
        DESIGN.replaceFirst(
            "loads:\n.*\n",
            "load_cases: [{ name: a, type: D, axial: 9 kN }]\ncombinations: kds411200\n");
    open(design, "general");
    tab.click(".search input");
    tab.type("combinations.light", Keys.ENTER);
    tab.choose(Tab.field("combinations.light_live_load") + " select", "Yes");
    holds(design.replace(" kds411200", "\n  code: kds411200\n  light_live_load: true"));
  }

  @Test
  void anUncheckedItemIsDeclaredInTheFormThatTheFileUses() throws Exception {
    String design = DESIGN.replace("loads:", "declarations:\n  head: { elsewhere: S-1 }\nloads:");
    open(design, "general");
    tab.click(".unchecked [data-id=settlement] .chip:last-child");
    eventually(() -> tab.find(".cell:focus"));
    tab.type("S-2", Keys.ENTER);
    holds(design.replace("loads:", "  settlement:\n    elsewhere: S-2\nloads:"));
  }

  @Test
  void pastedReactionsBecomeFootingsOnceTheirCasesAreNamed() throws Exception {
    open(DESIGN, "loads");
    tab.clickCell("footings", 0, "name");
    tab.paste(
        """
        Node|Load|FX (kN)|FY (kN)|FZ (kN)|MX (kN*m)|MY (kN*m)|MZ (kN*m)
        7|DL|0|0|300|0|0|0
        8|DL|0|0|100|0|0|0
        7|LL|0|0|50|0|0|0
        8|LL|0|0|20|0|0|0
        """);
    eventually(() -> assertThat(tab.cell("footings.cases", 1, "name").getText()).isEqualTo("LL"));
    tab.isAccessible();
    tab.clickCell("footings.cases", 0, "value");
    tab.type("D", Keys.ENTER, "L", Keys.ENTER);
    tab.saved();
    tab.choose(Tab.field("combinations.code") + " select", "KDS 41 12 00 (buildings)");
    // 1.2 × 300 + 1.6 × 50, and 1.2 × 100 + 1.6 × 20
    tab.shows(".results", "of 2 footings", "440.0 /", "152.0 /");
    tab.shows(".linked:not([hidden])", "DL 300.0 kN · LL 50.0 kN");
    assertThat(Files.readString(editor.file))
        .contains("  cases:\n    DL: D\n    LL: L\n")
        .doesNotContain("500 kN");
  }

  @Test
  void aFootingsOwnLoadsAreAGridUnderItsRow() throws Exception {
    String footings =
        """
        footings:
          - name: F1
            loads:
              - { name: U, limit_state: strength, axial: 400 kN }
          - name: F2
            loads:
              - { name: U, limit_state: strength, axial: lots }
        """;
    String design = DESIGN.replaceFirst("loads:\n.*\n", footings);
    open(design, "general");
    tab.click(".results .faults button");
    eventually(
        () -> tab.find(".list[data-place='footings[1].loads'] .cell:focus[aria-invalid=true]"));
    tab.isAccessible();
    tab.type("9000", Keys.ENTER);
    holds(design.replace("lots", "9000 kN"));
    tab.shows(".verdict", "N.G", "F2");
  }

  @Test
  void aLongListIsWorkedToItsEnd() throws Exception {
    String rows =
        IntStream.rangeClosed(1, 900)
            .mapToObj(i -> "    - [" + i + " cm, 20]\n")
            .collect(Collectors.joining());
    String design = DESIGN.replace("pile:\n", "  spt:\n" + rows + "pile:\n");
    open(design, "ground");
    tab.clickCell("ground.spt", 0, "depth");
    tab.control(Keys.END);
    tab.type("33", Keys.ENTER);
    holds(design.replace("[900 cm, 20]", "[900 cm, 33]"));
    assertThat(tab.cell("ground.spt", 899, "n").getText()).isEqualTo("33");
  }

  @Test
  void anotherProgramsChangeIsShownAndAnEntryOverItIsHandedBack() throws Exception {
    open(DESIGN, "pile");
    Files.writeString(editor.file, DESIGN.replace("교대 A1", "A2"));
    tab.shows("h1", "A2");

    tab.click(Tab.field("pile.length") + " input");
    tab.control("a");
    tab.type("19");
    String theirs = DESIGN.replace("교대 A1", "A3");
    Files.writeString(editor.file, theirs);
    tab.type(Keys.ENTER);
    tab.shows("dialog", "Another program", "Pile length: 19 m");
    tab.press("Close");
    tab.shows("h1", "A3");
    assertThat(editor.file).hasContent(theirs);
  }

  @Test
  void brokenSourceLocksTheFormUntilItIsMended() throws Exception {
    open(DESIGN, "source");
    tab.click("textarea.text");
    tab.control(Keys.HOME);
    tab.type(Keys.DOWN, "[");
    tab.shows(".pane", "cannot be used");
    assertThat(tab.find(".tab[value=pile]").isEnabled()).isFalse();
    tab.isAccessible();
    tab.type(Keys.BACK_SPACE);
    holds(DESIGN);
    tab.openPart("pile");
  }

  @Test
  void anErrorInTheTextLeadsToItsLineAndAResultCanBeQuoted() throws Exception {
    open(DESIGN + "{{ nothing }}\n", "pile");
    tab.press("Text, line 3");
    eventually(() -> tab.find("textarea.body:focus"));
    tab.type(Keys.DELETE);
    tab.shows(".verdict", "O.K");
    tab.click(".pane option[value='axial.design']");
    holds(DESIGN + "{{ axial.design }}\n");
  }

  @Test
  void markupInADesignStaysText() throws Exception {
    String markup = "<img src=x onerror=alert(1)>";
    open(DESIGN.replaceAll("교대 A1|퇴적층|극한 I", markup), "ground");
    tab.shows("h1", markup);
    tab.shows(".verdict", markup);
    assertThat(tab.cell(LAYERS, 0, "name").getText()).isEqualTo(markup);
    assertThat(tab.find(".figures svg.drawing").getDomProperty("textContent")).contains("<img");
    assertThat(tab.browser.findElements(By.tagName("img"))).isEmpty();
  }

  @Test
  void withoutItsServerThePageGivesNoVerdictOnAnUnsavedEntry() throws Exception {
    open(DESIGN, "pile");
    editor.close();
    tab.click(Tab.field("pile.length") + " input");
    tab.type("0", Keys.ENTER);
    tab.shows(".banner", "not running");
    assertThat(tab.find(".verdict").getText()).doesNotContain("O.K");
    tab.press("Discard");
    tab.shows(".verdict", "O.K");
  }

  @Test
  void theFormulasDefaultIsThatOfThePilesType() throws Exception {
    String unchosen = Tab.field("axial.formula") + " option:checked";
    open(DESIGN, "pile");
    tab.shows(unchosen, "Default: the methods of KDS 11 50 20");
    open(DESIGN.replace("type: driven", "type: augered"), "pile");
    tab.shows(unchosen, "Default: SDA formula");
  }

  @Test
  void theFootingsScheduleIsSavedForExcel() throws Exception {
    String footings =
        "footings:\n  - { name: 기초1, loads: [{ name: U, limit_state: strength, axial: 400 kN }] }\n";
    open(DESIGN.replaceFirst("loads:\n.*\n", footings), "general");
    tab.browser.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString()));
    tab.click(".downloads button");
    tab.isAccessible();

    eventually(
        () ->
            assertThat(folder.resolve("a1-footings.csv"))
                .exists()
                .content(UTF_8)
                .startsWith("\uFEFF")
                .contains("\r\n기초1,", "O.K"));
    assertThat(editor.ask("table", Map.of("name", "springs.csv")).status()).isEqualTo(400);
  }

  private void open(String design, String part) throws Exception {
    Files.writeString(editor.file, design);
    tab.open(editor.address, "#design=a1.md");
    tab.openPart(part);
  }

  private void holds(String design) throws InterruptedException {
    eventually(() -> assertThat(editor.file).content(UTF_8).isEqualTo(design));
    tab.saved();
  }
}
