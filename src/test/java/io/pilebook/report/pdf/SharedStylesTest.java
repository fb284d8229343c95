package io.pilebook.report.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.api.Project;
import io.pilebook.site.ScratchProject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharedStylesTest {
  /** One selector that does not would slow every PDF, and change nothing else. */
  @ParameterizedTest
  @ValueSource(strings = {"content.css", "pdf.css"})
  void theBuiltInStyleSheetsSuit(String name) throws IOException {
    String css = Files.readString(Path.of("templates", "report", name));

    assertThat(SharedStyles.suit(css.replaceAll("(?s)/\\*.*?\\*/", ""))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#a",
        "a[href^=h]",
        "[href][id]",
        "p + p",
        "tr:nth-child(2)",
        "p ~ p",
        "td:FIRST-CHILD",
        "a:hover",
        "p:not(.a)",
        "p:first-line",
        "p:yet-to-be-invented",
        "p:before-all",
        ".\\31 a",
        "@media print { p + p"
      })
  void selectorsThatTellLikeElementsApartDoNot(String selector) {
    assertThat(SharedStyles.suit(selector + " { color: red }")).isFalse();
  }

  /** An id that nothing has changes no style, but sends the engine down its own path. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "p > b, .grid * { color: red } td.left:before { content: 'a' } a[href]:after { content: 'b' } @media print { .steps td { padding: 2pt } }"
      })
  void sharedStylesPrintWhatTheEngineAloneWould(String added, @TempDir Path folder)
      throws IOException {
    String css = Files.readString(Path.of("templates/report/pdf.css")) + added;
    ScratchProject project = new ScratchProject(folder).copy(Path.of("content"), "content");
    assertThat(SharedStyles.suit(added)).isTrue();

    for (String design : List.of("bridge/pier-p3-steel-pipe.md", "notes/working-platform.md")) {
      project.write("templates/report/pdf.css", css);
      List<String> shared = pages(folder, design);
      project.write("templates/report/pdf.css", css + "#none { color: red }");

      assertThat(shared).hasSizeGreaterThan(2).isEqualTo(pages(folder, design));
    }
  }

  private static List<String> pages(Path project, String design) throws IOException {
    List<String> pages = new ArrayList<>();
    try (PDDocument pdf =
        Loader.loadPDF(Project.open(project).calculate(Path.of("content", design)).pdf())) {
      for (PDPage page : pdf.getPages()) {
        pages.add(new String(page.getContents().readAllBytes(), StandardCharsets.ISO_8859_1));
      }
    }
    return pages;
  }
}
